//! Unbounded proofs of the cells that every core relies on.

use nr_rtl::proved::{self, Queue};

use super::Finding;
use crate::tool::{self, ABC, YOSYS};
use crate::{Error, cache};

/// Proves each cell.
pub fn proofs() -> Result<Vec<Finding>, Error> {
    proved::queues().iter().map(prove_queue).collect()
}

/// Property-directed reachability finds the invariant itself, so the properties need only the cell's ports.
fn prove_queue(queue: &Queue) -> Result<Finding, Error> {
    let Queue { name, width, depth, verilog, .. } = queue;
    let properties = include_str!("queue.sv");
    let script = format!(
        "read_verilog cell.v; read_verilog -formal -sv -DWIDTH={width} -DDEPTH={depth} properties.sv; \
         prep -flatten -top properties; memory_map; setundef -anyseq; techmap; opt_clean; dffunmap; aigmap; opt_clean; \
         write_aiger -zinit model.aig"
    );
    cache::value("proof", &[verilog, properties, &script, &YOSYS.version()?], |scratch| {
        tool::write(&scratch.join("cell.v"), verilog)?;
        tool::write(&scratch.join("properties.sv"), properties)?;
        YOSYS.run(scratch, ["-q", "-p", &script])?;
        let log = ABC.run(scratch, ["-c", "read_aiger model.aig; fold; strash; pdr -T 600"])?;
        let subject = format!("{name}, {depth} beats of {width} bits");
        Ok(match log.lines().find(|line| line.contains("was asserted")) {
            None if log.contains("Property proved") => {
                Finding::new(true, &subject, "proved: no beat is lost, repeated or reordered, and a stalled beat holds")
            }
            Some(refutation) => Finding::new(false, &subject, format!("refuted: {refutation}")),
            None => return Err(Error::Tool(format!("yosys-abc reached no verdict on the {name}:\n{log}"))),
        })
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_queue_with_a_planted_fault_is_refuted() {
        for (index, from, to) in [
            (0, "head_next = spare;", "head_next = in_data;"),
            (0, "spare_free_next = 1'b0;", "spare_free_next = 1'b1;"),
            (0, "head_valid <= 1'h0;", ""),
            (1, "room_next = stored != almost_full;", "room_next = 1'b1;"),
            (2, "ram_read_enable = advance;", "ram_read_enable = 1'b1;"),
        ] {
            let mut queue = proved::queues().swap_remove(index);
            assert!(queue.verilog.contains(from), "{from}");
            queue.verilog = queue.verilog.replace(from, to);
            let finding = prove_queue(&queue).unwrap();
            assert!(!finding.passed && finding.text.contains("refuted"), "{to}: {finding:?}");
        }
    }
}
