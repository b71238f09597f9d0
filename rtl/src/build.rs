//! One build of a block's hardware.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use nr_models::ConfigError;
use nr_models::word::Interface;

use crate::generator::{Budget, Generator, NamedBuild, Parameter, Values};
use crate::hdl::Block;

/// Every block that has hardware.
const GENERATORS: &[&Generator] =
    &[&crate::dmrs::GENERATOR, &crate::deici::GENERATOR, &crate::harq::GENERATOR, &crate::rx::GENERATOR];

/// Whether Verilog, SystemVerilog or a core's ports have taken `name`.
pub(crate) fn is_reserved(name: &str) -> bool {
    static WORDS: LazyLock<BTreeSet<&str>> =
        LazyLock::new(|| include_str!("reserved_words.txt").split_whitespace().collect());
    WORDS.contains(name)
}

/// A block's hardware with all its parameters chosen.
#[derive(Clone)]
pub struct Core {
    name: String,
    generator: &'static Generator,
    /// The named build that this one is, or was derived from.
    base: &'static NamedBuild,
    values: Values,
    interface: Interface,
}

impl Core {
    /// The named builds, each block's smallest first.
    pub fn all() -> Vec<Core> {
        let named = |generator: &'static Generator, base: &'static NamedBuild| {
            let values = Values(generator.parameters.iter().copied().zip(base.values.iter().copied()).collect());
            let interface = (generator.interface)(&values).expect("a named build has valid parameters");
            Core { name: base.name.into(), generator, base, values, interface }
        };
        GENERATORS
            .iter()
            .flat_map(|&generator| generator.builds.iter().map(move |base| named(generator, base)))
            .collect()
    }

    /// The named build `name`.
    pub fn named(name: &str) -> Result<Core, ConfigError> {
        let mut cores = Self::all();
        let names: Vec<&str> = cores.iter().map(Core::name).collect();
        ConfigError::check_one_of("core", name, &names)?;
        cores.retain(|core| core.name == name);
        Ok(cores.remove(0))
    }

    /// For each block a build that is quick to synthesise and simulate, named `BLOCK_small`.
    pub fn small() -> Vec<Core> {
        let small = |generator: &&Generator| {
            let changes: Vec<_> =
                generator.parameters.iter().map(|p| p.name).zip(generator.small.iter().copied()).collect();
            Self::named(generator.builds[0].name)?.with(&changes)?.renamed(&format!("{}_small", generator.block))
        };
        GENERATORS.iter().map(small).collect::<Result<_, _>>().expect("a small build has valid parameters")
    }

    /// The named or the small build `name`.
    #[doc(hidden)]
    pub fn named_or_small(name: &str) -> Result<Core, ConfigError> {
        Self::small().into_iter().find(|core| core.name == name).map_or_else(|| Self::named(name), Ok)
    }

    /// The build that these [arguments](Self::arguments) choose, as in `deici_x1 --max-taps 7`.
    #[doc(hidden)]
    pub fn of_arguments(line: &str) -> Result<Core, ConfigError> {
        let mut words = line.split_whitespace();
        let (mut core, mut changes) = (Self::named_or_small(words.next().unwrap_or_default())?, Vec::new());
        while let Some(flag) = words.next() {
            let (name, value) = (flag.trim_start_matches('-').replace('-', "_"), words.next().unwrap_or_default());
            match value.parse() {
                _ if name == "module" => core = core.renamed(value)?,
                Ok(value) => changes.push((name, value)),
                Err(_) => return Err(ConfigError::new(name, format!("found {value:?}; allowed: a whole number"))),
            }
        }
        core.with(&changes.iter().map(|(name, value)| (name.as_str(), *value)).collect::<Vec<_>>())
    }

    /// This build with some parameters changed. Values that cannot work are refused.
    pub fn with(mut self, changes: &[(&str, usize)]) -> Result<Core, ConfigError> {
        for &(name, value) in changes {
            let Some(slot) = self.values.0.iter_mut().find(|(parameter, _)| parameter.name == name) else {
                let known: Vec<&str> = self.generator.parameters.iter().map(|parameter| parameter.name).collect();
                let reason = format!("{} has no such parameter; it has {}", self.name, known.join(", "));
                return Err(ConfigError::new(name, reason));
            };
            slot.1 = value;
        }
        self.interface = (self.generator.interface)(&self.values)?;
        Ok(self)
    }

    /// This build with another name for its top module, which also prefixes all the others.
    pub fn renamed(self, module: &str) -> Result<Core, ConfigError> {
        let shaped = module.len() <= 64
            && module.starts_with(|c: char| c.is_ascii_alphabetic())
            && module.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
            && !module.contains("__");
        if !shaped {
            let allowed = "a letter, then up to 63 letters, digits and single underscores";
            return Err(ConfigError::new("module", format!("{module:?} is no module name; allowed: {allowed}")));
        }
        let is_port = |stream: &nr_models::word::Stream| module.starts_with(&format!("{}_", stream.name()));
        if is_reserved(module) || self.interface.streams().iter().any(is_port) {
            return Err(ConfigError::new(
                "module",
                format!("{module:?} is a Verilog keyword or a port; choose another"),
            ));
        }
        Ok(Core { name: module.into(), ..self })
    }

    /// The name of the top module.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The `block` of the case files that it runs.
    pub fn block(&self) -> &'static str {
        self.generator.block
    }

    /// What it does, in a sentence.
    pub fn purpose(&self) -> &'static str {
        self.generator.purpose
    }

    /// The clock that it is designed for.
    pub fn clock_mhz(&self) -> f64 {
        self.generator.clock_mhz
    }

    /// The most logic levels that it may have between registers.
    #[doc(hidden)]
    pub fn max_levels(&self) -> usize {
        self.generator.max_levels
    }

    /// The budget of the named build with these parameters. Other builds have none: even a smaller one can need more
    /// LUTs, when its memories leave block RAM.
    #[doc(hidden)]
    pub fn budget(&self) -> Option<Budget> {
        let values: Vec<usize> = self.parameters().map(|(_, value)| value).collect();
        self.generator.builds.iter().find(|build| build.values == values).map(|build| build.budget)
    }

    /// Whether `module` of its Verilog belongs to another block's core inside it.
    #[doc(hidden)]
    pub fn embeds(&self, module: &str) -> bool {
        self.generator.embedded.iter().any(|path| module.starts_with(&format!("{}_{path}", self.name)))
    }

    /// Its streams and their words.
    pub fn interface(&self) -> &Interface {
        &self.interface
    }

    /// Its parameters and their values.
    pub fn parameters(&self) -> impl Iterator<Item = (Parameter, usize)> {
        self.values.0.iter().copied()
    }

    /// The value of one parameter.
    ///
    /// # Panics
    /// If the block has none of this name.
    pub fn parameter(&self, name: &str) -> usize {
        self.values.get(name)
    }

    /// The command-line arguments that choose this build: the named core, then what differs from it.
    #[doc(hidden)]
    pub fn arguments(&self) -> Vec<String> {
        let mut arguments = vec![self.base.name.to_string()];
        for ((parameter, value), _) in self.parameters().zip(self.base.values).filter(|((_, own), base)| own != *base) {
            arguments.extend([format!("--{}", parameter.name.replace('_', "-")), value.to_string()]);
        }
        if self.name != self.base.name {
            arguments.extend(["--module".into(), self.name.clone()]);
        }
        arguments
    }

    /// What lies inside its top module.
    pub(crate) fn logic(&self) -> Box<dyn Block> {
        (self.generator.logic)(&self.values).expect("a core has valid parameters")
    }
}

impl std::fmt::Debug for Core {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "Core({})", self.arguments().join(" "))
    }
}
