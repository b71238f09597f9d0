//! Groups a module's ports into streams.

use nr_models::word::{Direction, Stream};

use crate::ports::PortSpec;

const SUFFIXES: [&str; 9] = ["tvalid", "tready", "tdata", "tkeep", "tstrb", "tid", "tdest", "tuser", "tlast"];

/// A stream, and the ports that the module has for it.
pub(super) struct Found {
    pub stream: Stream,
    pub ports: Vec<StreamPort>,
}

pub(super) struct StreamPort {
    pub suffix: &'static str,
    /// The module's port, which several streams may share.
    pub name: String,
    /// This stream's share of it.
    pub bits: usize,
}

impl Found {
    pub(super) fn has(&self, suffix: &str) -> bool {
        self.ports.iter().any(|port| port.suffix == suffix)
    }
}

/// A stream for each port whose name ends in `tvalid`, in either case. One of N bits stands for N streams, `NAME_0`
/// lowest.
pub(super) fn find(ports: &[PortSpec]) -> Result<Vec<Found>, String> {
    let mut streams = Vec::new();
    for valid in ports {
        let lower = valid.name.to_lowercase();
        let Some(prefix) = lower.strip_suffix("tvalid").filter(|prefix| prefix.len() > 1) else { continue };
        let own = |suffix: &'static str| {
            Some((suffix, ports.iter().find(|port| port.name.to_lowercase() == format!("{prefix}{suffix}"))?))
        };
        let (own, count): (Vec<_>, _) = (SUFFIXES.into_iter().filter_map(own).collect(), valid.bits);
        for &(suffix, port) in &own {
            let is_one_bit = ["tready", "tlast"].contains(&suffix);
            let runs_forward = port.is_input == valid.is_input;
            if runs_forward == (suffix == "tready") || port.bits % count != 0 || (is_one_bit && port.bits != count) {
                return Err(format!("has `{port}`, which does not go with `{valid}`"));
            }
        }
        let name = valid.name[..prefix.len()].trim_end_matches('_');
        for index in 0..count {
            let name = if count == 1 { name.into() } else { format!("{name}_{index}") };
            let share = |&(suffix, port): &(_, &PortSpec)| StreamPort {
                suffix,
                name: port.name.clone(),
                bits: port.bits / count,
            };
            let ports: Vec<StreamPort> = own.iter().map(share).collect();
            let payload = ports.iter().filter(|port| !["tvalid", "tready", "tlast"].contains(&port.suffix));
            let payload = payload.map(|port| (port.suffix, port.bits)).collect();
            let direction = if valid.is_input { Direction::Input } else { Direction::Output };
            let has_ready = ports.iter().any(|port| port.suffix == "tready");
            // The names of streams live as long as the program, and so does every library that is loaded.
            streams.push(Found { stream: Stream::plain(name.leak(), direction, payload, has_ready), ports });
        }
    }
    match streams.iter().any(|found| found.stream.direction() == Direction::Output) {
        true => Ok(streams),
        false => Err("has no output stream; a stream's ports are NAME_tvalid, NAME_tdata and so on".into()),
    }
}
