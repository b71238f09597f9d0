//! What each block tells about its hardware: parameters, named builds and how to construct one.

use nr_models::ConfigError;
use nr_models::word::Interface;

use crate::hdl::Block;

pub(crate) struct Generator {
    /// The `block` of its case files.
    pub block: &'static str,
    /// One sentence.
    pub purpose: &'static str,
    pub clock_mhz: f64,
    /// The most logic levels between registers at that clock.
    pub max_levels: usize,
    pub parameters: &'static [Parameter],
    /// The named builds, smallest first.
    pub builds: &'static [NamedBuild],
    /// Parameter values, in the order of `parameters`, of a build that is quick to synthesise yet has all the logic.
    pub small: &'static [usize],
    /// The instances that are another block's core, as their paths stand in the names of their modules.
    pub embedded: &'static [&'static str],
    /// Refuses parameters that cannot work, or gives the streams.
    pub interface: fn(&Values) -> Result<Interface, ConfigError>,
    /// The logic, with the ports that `emit::shell` describes.
    pub logic: fn(&Values) -> Result<Box<dyn Block>, ConfigError>,
}

pub(crate) struct NamedBuild {
    pub name: &'static str,
    /// In the order of the generator's `parameters`.
    pub values: &'static [usize],
    pub budget: Budget,
}

/// A size that can be chosen when a core is generated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Parameter {
    /// Its name in snake case. The command-line flag has dashes.
    pub name: &'static str,
    /// What it sets, and its range.
    pub doc: &'static str,
}

/// The most that a named core may cost under Yosys's UltraScale+ mapping.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Budget {
    /// LUTs, those used as memory included.
    pub luts: usize,
    /// DSP48E2 slices.
    pub dsps: usize,
    /// RAMB36 blocks; a RAMB18 counts as half.
    pub ramb36: usize,
}

/// A value for each of a generator's parameters.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Values(pub Vec<(Parameter, usize)>);

impl Values {
    pub(crate) fn get(&self, name: &str) -> usize {
        let found = self.0.iter().find(|(parameter, _)| parameter.name == name);
        found.unwrap_or_else(|| panic!("the generator has no parameter {name}")).1
    }
}
