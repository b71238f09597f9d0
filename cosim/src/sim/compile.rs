//! Compiles Verilator's C++ into a shared library.
//!
//! Verilator's own makefile refuses paths with spaces and rebuilds the runtime for every core, so it is not used.

use std::path::{Path, PathBuf};
use std::sync::Mutex;

use crate::tool::{self, CXX, VERILATOR};
use crate::{Error, cache};

/// Source bytes per compiler run: few runs save parsing headers, small ones keep the compiler under 2 GB.
const UNIT_BYTES: u64 = 3 << 20;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Features {
    pub waves: bool,
    pub coverage: bool,
    /// Trades simulation speed for build time, for huge or short-lived builds.
    pub quick_build: bool,
}

/// The compiler flags that every file gets, and the optimisation of the code that runs each clock.
pub(super) fn recipe(features: Features) -> (Vec<String>, &'static str) {
    let fixed = "-std=gnu++17 -w -fPIC -fvisibility=hidden -faligned-new -fcf-protection=none \
                 -DVL_USER_FINISH -DVL_USER_STOP -DVL_USER_FATAL -DVM_SC=0 -DVM_TRACE_VCD=0";
    let mut flags: Vec<String> = fixed.split_whitespace().map(String::from).collect();
    let Features { waves, coverage, quick_build } = features;
    for (name, on) in [("TRACE", waves), ("TRACE_FST", waves), ("COVERAGE", coverage)] {
        flags.push(format!("-DVM_{name}={}", u8::from(on)));
    }
    if cfg!(target_arch = "aarch64") {
        flags.retain(|flag| !flag.starts_with("-fcf-protection"));
    }
    (flags, if quick_build || waves { "-O1" } else { "-O2" })
}

/// Builds `output` from the C++ files in `sources`. `tools` names the versions in use.
pub(super) fn library(sources: &Path, output: &Path, features: Features, tools: &str) -> Result<(), Error> {
    let include = Path::new(VERILATOR.run(sources, ["--getenv", "VERILATOR_ROOT"])?.trim()).join("include");
    let (mut flags, optimise) = recipe(features);
    flags.extend([include.clone(), include.join("vltstd")].map(|folder| format!("-I{}", folder.display())));
    let compile = |folder: &Path, source: &str, optimise: &str, object: &Path| {
        let own = [optimise, "-c", source, "-o"].map(std::ffi::OsStr::new);
        CXX.run(folder, flags.iter().map(AsRef::as_ref).chain(own).chain([object.as_os_str()])).map(drop)
    };

    let mut parts = vec!["verilated.cpp", "verilated_threads.cpp"];
    parts.extend(features.waves.then_some("verilated_fst_c.cpp"));
    parts.extend(features.coverage.then_some("verilated_cov.cpp"));
    let runtime = cache::entry("runtime", &[tools, &flags.join(" ")], |scratch, kept| {
        tool::write(&scratch.join("runtime.cpp"), includes(&parts))?;
        compile(scratch, "runtime.cpp", "-O2", &kept.join("runtime.o"))
    })?;

    let mut objects = vec![runtime.join("runtime.o")];
    let mut work = Vec::new();
    for (index, (files, is_slow)) in units(sources)?.into_iter().enumerate() {
        let source = format!("unit{index}.cpp");
        tool::write(&sources.join(&source), includes(&files))?;
        objects.push(sources.join(&source).with_extension("o"));
        work.push((source, if is_slow { "-O0" } else { optimise }, objects[index + 1].clone()));
    }
    // Plain threads: a pool's worker could pick up another build here, and wait for the lock that this one holds.
    let threads = rayon::current_num_threads().min(work.len());
    let work = Mutex::new(work.into_iter());
    let next = || work.lock().expect("no holder panics").next();
    std::thread::scope(|scope| {
        let worker =
            || std::iter::from_fn(next).try_for_each(|(cpp, level, object)| compile(sources, &cpp, level, &object));
        let workers: Vec<_> = (0..threads).map(|_| scope.spawn(worker)).collect();
        workers.into_iter().try_for_each(|worker| worker.join().expect("no worker panics"))
    })?;

    objects.extend(["-shared", "-pthread", "-o"].map(PathBuf::from).into_iter().chain([output.into()]));
    objects.extend(features.waves.then(|| "-lz".into()));
    CXX.run(sources, objects).map(drop)
}

fn includes(files: &[impl AsRef<str>]) -> String {
    files.iter().map(|file| format!("#include \"{}\"\n", file.as_ref())).collect()
}

/// The C++ files in groups to compile together, and whether a group runs only at start-up.
fn units(sources: &Path) -> Result<Vec<(Vec<String>, bool)>, Error> {
    let unreadable = |error| Error::in_work_file(sources, error);
    let mut files = Vec::new();
    for entry in sources.read_dir().map_err(unreadable)? {
        let entry = entry.map_err(unreadable)?;
        let name = entry.file_name().to_string_lossy().into_owned();
        if name.ends_with(".cpp") {
            files.push((name.ends_with("__Slow.cpp"), name, entry.metadata().map_err(unreadable)?.len()));
        }
    }
    files.sort();
    let (mut units, mut filled): (Vec<(Vec<String>, bool)>, u64) = (Vec::new(), 0);
    for (is_slow, name, bytes) in files {
        filled += bytes;
        match units.last_mut() {
            Some((unit, kind)) if *kind == is_slow && filled <= UNIT_BYTES => unit.push(name),
            _ => {
                units.push((vec![name], is_slow));
                filled = bytes;
            }
        }
    }
    Ok(units)
}
