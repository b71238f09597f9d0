//! Bad input exits with 2 and writes nothing; a missing tool exits with 3.

use std::process::Command;

use crate::{Desk, NRCOSIM, project};

#[test]
fn an_invalid_case_names_file_and_key_and_writes_nothing() {
    let desk = Desk::new();
    desk.nrcosim("example dmrs").expect(0, &[]);
    let mut case = desk.json("dmrs.json");
    case["n_prb"] = 276.into();
    desk.write("bad.json", case.to_string());
    for command in ["run", "cosim"] {
        desk.nrcosim(&format!("{command} bad.json")).expect(2, &["bad.json", "n_prb", "1 to 275"]);
        desk.nrcosim(&format!("{command} absent.json")).expect(2, &["absent.json"]);
    }
    assert!(!desk.path("out").exists());

    case["expected"] = serde_json::json!({"refused": "n_prb"});
    desk.write("bad.json", case.to_string());
    desk.nrcosim("run bad.json").expect(2, &["n_prb"]);
    desk.nrcosim("cosim bad.json").expect(0, &[]);
    desk.edit("bad.json", r#""refused":"n_prb""#, r#""refused":"bad.json""#);
    desk.nrcosim("cosim bad.json").expect(1, &["expected a refusal"]);
    // The message lists `n_prb` among the valid keys, but that is not why the case is refused.
    case["slott"] = 1.into();
    desk.write("bad.json", case.to_string());
    desk.nrcosim("cosim bad.json").expect(1, &["expected a refusal", "unknown key"]);
}

#[test]
fn a_misspelt_expectation_does_not_pass_unchecked() {
    let desk = Desk::new();
    desk.nrcosim("example harq").expect(0, &[]);
    desk.edit("harq.json", r#""reports""#, r#""report""#);
    desk.nrcosim("run harq.json").expect(2, &["expected.report: unknown key", "`reports`", "line "]);
}

#[test]
fn builds_that_cannot_work_and_runs_that_would_test_nothing_are_refused() {
    let desk = Desk::new();
    desk.nrcosim("example ptrs_pattern").expect(0, &[]);
    desk.nrcosim("example dmrs").expect(0, &[]);
    for (line, phrase) in [
        ("verilog dmrs_x3", "not one of dmrs_x1"),
        ("verilog dmrs_x1 --lanes 3", "lanes"),
        ("verilog --lanes 2", "exactly one core"),
        ("verilog dmrs_x1 --module module", "keyword"),
        ("verilog dmrs_x1 --module a;b", "no module name"),
        ("export dmrs_x1 --part x}[exit]", "no part name"),
        ("run dmrs.json --max-prb 1", "raise --max-prb"),
        ("run dmrs.json --core dmrs_x1 --verilog absent.v", "absent.v"),
        ("run ptrs_pattern.json --engine rtl", "has no hardware"),
        ("run ptrs_pattern.json --core dmrs_x1", "runs dmrs cases"),
        ("cosim --core dmrs_x1 --random 0", "nothing ran"),
        ("check proofs dmrs_x1 --verilog mine.v", "read no file"),
        ("cosim --shard 3/2", "K from 1 to N"),
    ] {
        desk.nrcosim(line).expect(2, &[phrase]);
    }
    assert!(!desk.path("out").exists());
}

#[test]
fn a_missing_tool_exits_with_3_and_the_line_that_installs_it() {
    let desk = Desk::new();
    for (line, package) in
        [("cosim --core dmrs_x1", "verilator"), ("synth dmrs_x1", "yosys"), ("check four-state dmrs_small", "iverilog")]
    {
        let ended = desk.finish(Command::new(NRCOSIM).args(line.split(' ')).env("PATH", desk.path("empty")));
        ended.expect(3, &[&format!("sudo apt-get install {package}")]);
    }
}

#[test]
fn a_tool_that_is_killed_leaves_no_verdict_in_the_cache() {
    let desk = Desk::new();
    let real = desk.shell("command -v iverilog").expect(0, &[]);
    desk.write("iverilog", format!("#!/bin/sh\n[ \"$1\" = -V ] || kill -9 $$\nexec '{}' -V\n", real.trim()));
    let lint = format!("NRCOSIM_CACHE=cache '{NRCOSIM}' check lint dmrs_small");
    desk.shell(&format!("chmod +x iverilog && PATH=\"$PWD:$PATH\" {lint}")).expect(3, &["iverilog failed", "signal"]);
    desk.shell(&lint).expect(0, &["PASS"]);
}

#[test]
fn set_up_names_what_is_missing_and_can_be_told_not_to_install() {
    let mut setup = Command::new(project("scripts/setup.sh"));
    setup.args(["sh", "a-tool-that-is-absent"]).env("NRCOSIM_NO_INSTALL", "1");
    Desk::new().finish(&mut setup).expect(3, &["Missing packages: a-tool-that-is-absent"]);
}

#[test]
fn an_example_or_export_never_overwrites_a_users_file() {
    let desk = Desk::new();
    desk.write("dmrs.json", "mine");
    desk.nrcosim("example dmrs").expect(2, &["dmrs.json"]);
    desk.write("README.md", "mine");
    desk.nrcosim("export dmrs_small --board zcu208 --out .").expect(2, &["README.md"]);
    assert_eq!([desk.read("dmrs.json"), desk.read("README.md")], ["mine"; 2]);
    for _ in 0..2 {
        desk.nrcosim("export dmrs_small --board zcu208").expect(0, &[]);
    }
}

#[test]
fn an_output_goes_through_a_link_and_replaces_no_pipe() {
    let desk = Desk::new();
    desk.write("x.csv", "0.5,0.25");
    desk.shell("mkfifo pipe.csv && touch real.csv && ln -s real.csv link.csv").expect(0, &[]);
    desk.nrcosim("convert x.csv pipe.csv").expect(2, &["pipe or device"]);
    desk.nrcosim("convert x.csv link.csv").expect(0, &[]);
    assert_eq!(desk.read("real.csv"), "I,Q\n0.5,0.25\n");
}
