//! The arguments that choose a build of a core.

use std::path::PathBuf;

use clap::{Arg, ArgMatches, Args, Command, FromArgMatches};
use nr_cosim::{Error, Target};
use nr_rtl::Core;

/// Generator parameters and the module name. The flags come from the generators' own lists.
#[derive(Clone, Default)]
pub struct Parameters {
    values: Vec<(&'static str, usize)>,
    module: Option<String>,
}

/// Each parameter's name, with its meaning for each block that has it.
fn known_parameters() -> Vec<(&'static str, String)> {
    let mut known: Vec<(&str, String)> = Vec::new();
    let mut cores = Core::all();
    cores.dedup_by_key(|core| core.block());
    for core in cores {
        for (parameter, _) in core.parameters() {
            let help = format!("{}: {}", core.block(), parameter.doc);
            match known.iter_mut().find(|(name, _)| *name == parameter.name) {
                Some((_, text)) => *text += &format!("\n{help}"),
                None => known.push((parameter.name, help)),
            }
        }
    }
    known
}

impl Args for Parameters {
    fn augment_args(command: Command) -> Command {
        let flag =
            |name: &'static str| Arg::new(name).long(name.replace('_', "-")).help_heading("Generator parameters");
        let number = |(name, help)| flag(name).value_name("N").value_parser(clap::value_parser!(usize)).help(help);
        let module = flag("module").value_name("NAME").help("The name of the top module, and the prefix of all others");
        command.args(known_parameters().into_iter().map(number)).arg(module)
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for Parameters {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let given = known_parameters().into_iter().filter_map(|(name, _)| Some((name, *matches.get_one(name)?)));
        Ok(Self { values: given.collect(), module: matches.get_one("module").cloned() })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|parsed| *self = parsed)
    }
}

impl Parameters {
    fn is_empty(&self) -> bool {
        self.values.is_empty() && self.module.is_none()
    }

    /// The core `name` with these parameters. `BLOCK_small` stands for the small build of a block.
    pub fn core(&self, name: &str) -> Result<Core, Error> {
        let small = Core::small().into_iter().find(|core| core.name() == name);
        self.apply(small.map_or_else(|| Core::named(name), Ok)?)
    }

    /// `core` with these parameters.
    pub fn apply(&self, core: Core) -> Result<Core, Error> {
        let core = core.with(&self.values)?;
        Ok(match &self.module {
            Some(module) => core.renamed(module)?,
            None => core,
        })
    }

    /// The cores `names` with these parameters; all the named cores if there is no name.
    pub fn cores(&self, names: &[String]) -> Result<Vec<Core>, Error> {
        if !self.is_empty() && names.len() != 1 {
            return Err(Error::Input("generator parameters and --module need exactly one core to start from".into()));
        }
        if names.is_empty() { Ok(Core::all()) } else { names.iter().map(|name| self.core(name)).collect() }
    }
}

/// The core to simulate.
#[derive(Args)]
pub struct TargetArgs {
    /// The core to simulate, or to start from when parameters are given
    #[arg(long, value_name = "NAME")]
    core: Option<String>,
    /// Simulate this file in place of the generated Verilog: a hand-tuned core, a netlist, a mutant
    #[arg(long, value_name = "FILE", requires = "core")]
    verilog: Option<PathBuf>,
    #[command(flatten)]
    parameters: Parameters,
}

impl TargetArgs {
    /// The chosen build, if any. Without `--core`, parameters apply to the core that `fallback` gives.
    pub fn target(&self, fallback: impl FnOnce() -> Result<Option<Core>, Error>) -> Result<Option<Target>, Error> {
        let core = match &self.core {
            Some(name) => self.parameters.core(name)?,
            None if self.parameters.is_empty() => return Ok(None),
            None => self
                .parameters
                .apply(fallback()?.ok_or(Error::Input("generator parameters and --module need --core".into()))?)?,
        };
        let mut target = Target::from(core);
        target.verilog = self.verilog.clone();
        Ok(Some(target))
    }
}

/// The cores to put through a check.
#[derive(Args)]
pub struct CoreList {
    /// The cores; BLOCK_small is a block's small build [default: all the named cores]
    #[arg(value_name = "CORE")]
    cores: Vec<String>,
    /// Take the small build of every block
    #[arg(long, conflicts_with = "cores")]
    small: bool,
    /// Take this file in place of the generated Verilog of the one CORE
    #[arg(long, value_name = "FILE")]
    verilog: Option<PathBuf>,
    #[command(flatten)]
    parameters: Parameters,
}

impl CoreList {
    pub fn targets(&self) -> Result<Vec<Target>, Error> {
        if self.verilog.is_some() && self.cores.len() != 1 {
            return Err(Error::Input("--verilog needs exactly one core".into()));
        }
        let named = self.parameters.cores(&self.cores)?;
        let target = |core| {
            let mut target = Target::from(core);
            target.verilog = self.verilog.clone();
            target
        };
        Ok(if self.small { Core::small() } else { named }.into_iter().map(target).collect())
    }
}
