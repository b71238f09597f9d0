//! The arguments that choose a build of a core.

use std::path::{Path, PathBuf};

use clap::{Arg, ArgMatches, Args, Command, FromArgMatches};
use nr_cosim::{Error, Sources, Target};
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
        self.apply(Core::named_or_small(name)?)
    }

    /// The same for a `name` that may be left to the block of the `case` file.
    pub fn core_for_case(&self, name: Option<&str>, case: &Path) -> Result<Option<Core>, Error> {
        match name {
            Some(name) => self.core(name).map(Some),
            None => nr_cosim::case::default_core(case)?.map(|core| self.apply(core)).transpose(),
        }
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

/// The user's own Verilog for a core.
#[derive(Args)]
pub struct SourceArgs {
    /// Take this file in place of the generated Verilog: a hand-tuned core, a netlist, a mutant. Repeat it for more
    #[arg(long, value_name = "FILE")]
    verilog: Vec<PathBuf>,
    /// Take the files, folders and macros of a simulator's file list
    #[arg(short = 'f', value_name = "LIST")]
    lists: Vec<PathBuf>,
    /// Look for included files in this folder
    #[arg(short = 'I', value_name = "DIR")]
    includes: Vec<PathBuf>,
    /// Define a macro
    #[arg(short = 'D', value_name = "NAME[=TEXT]")]
    defines: Vec<String>,
}

impl SourceArgs {
    /// They stand in for one core, so `has_one_core` must hold if there are any.
    fn sources(&self, has_one_core: bool) -> Result<Sources, Error> {
        let mut sources = Sources::default();
        self.lists.iter().try_for_each(|list| sources.add_list(list))?;
        sources.files.extend(self.verilog.iter().cloned());
        sources.includes.extend(self.includes.iter().cloned());
        sources.defines.extend(self.defines.iter().cloned());
        match sources.files.is_empty() {
            true if self.lists.len() + self.includes.len() + self.defines.len() > 0 => {
                Err(Error::Input("-f, -I and -D need a Verilog file, in the list or as --verilog".into()))
            }
            false if !has_one_core => Err(Error::Input("--verilog needs exactly one core, as --core or CORE".into())),
            _ => Ok(sources),
        }
    }
}

/// The core to simulate.
#[derive(Args)]
pub struct TargetArgs {
    /// The core to simulate, or to start from when parameters are given
    #[arg(long, value_name = "NAME")]
    core: Option<String>,
    #[command(flatten)]
    sources: SourceArgs,
    #[command(flatten)]
    parameters: Parameters,
}

impl TargetArgs {
    /// The chosen build, if any. Without `--core`, parameters apply to the core that `fallback` gives.
    pub fn target(&self, fallback: impl FnOnce() -> Result<Option<Core>, Error>) -> Result<Option<Target>, Error> {
        let sources = self.sources.sources(self.core.is_some())?;
        let core = match &self.core {
            Some(name) => self.parameters.core(name)?,
            None if self.parameters.is_empty() => return Ok(None),
            None => self
                .parameters
                .apply(fallback()?.ok_or(Error::Input("generator parameters and --module need --core".into()))?)?,
        };
        Ok(Some(Target::with_sources(core, sources)))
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
    #[command(flatten)]
    sources: SourceArgs,
    #[command(flatten)]
    parameters: Parameters,
}

impl CoreList {
    pub fn targets(&self) -> Result<Vec<Target>, Error> {
        let sources = self.sources.sources(self.cores.len() == 1)?;
        let named = self.parameters.cores(&self.cores)?;
        let target = |core| Target::with_sources(core, sources.clone());
        Ok(if self.small { Core::small() } else { named }.into_iter().map(target).collect())
    }
}
