//! Link cases: their files, the cores, and an interrupted sweep.

use std::process::{Command, Stdio};
use std::time::Duration;

use nr_rtl::Core;

use crate::{Desk, NRCOSIM, project};

fn desk_with_case() -> Desk {
    let desk = Desk::new();
    std::fs::copy(project("tests/cases/link/cliff.json"), desk.path("link.json")).unwrap();
    desk
}

#[test]
fn the_model_is_the_default_and_the_cores_change_no_result() {
    let desk = desk_with_case();
    desk.nrcosim("run link.json --out model").expect(0, &["slots decoded", "phase 5", "(model)"]);
    desk.nrcosim("run link.json --engine both").expect(0, &["dmrs_x1 + deici_x1"]);
    let (model, both) = (desk.json("model/result.json"), desk.json("out/result.json"));
    assert_eq!((&model["receivers"], model.get("rtl")), (&both["receivers"], None));
    for core in [0, 1].map(|index| &both["cores"][index]) {
        assert!(core["matches"] == true && core["beats"].as_u64().unwrap() > 0, "{core}");
    }
    assert_eq!((desk.read("out/points.csv").lines().count(), desk.read("out/receivers.csv").lines().count()), (7, 4));
    assert!(
        ["bler", "spectral_efficiency"].iter().all(|name| desk.read(&format!("out/{name}.svg")).contains("phase 5"))
    );

    desk.nrcosim("run link.json --engine rtl").expect(2, &["use model or both"]);
    desk.nrcosim("run link.json --core deici_x4 --max-taps 3").expect(2, &["taps", "--max-taps"]);
    desk.edit("link.json", "506", "507");
    desk.nrcosim("run link.json").expect(1, &["receivers[0].multiplies is 506, expected 507"]);
}

#[test]
fn a_wrong_bit_in_either_core_fails_the_link() {
    let desk = desk_with_case();
    for name in ["dmrs_x1", "deici_x1"] {
        desk.plant_output_fault(&Core::named(name).unwrap());
        let line = format!("run link.json --engine both --core {name} --verilog {name}.v");
        desk.nrcosim(&line).expect(1, &[&format!("FAIL {name}"), "receivers[0] in slot 0"]);
    }
}

#[test]
fn a_killed_sweep_keeps_its_points_and_resumes() {
    let desk = desk_with_case();
    desk.edit("link.json", "\"slots\": 64", "\"slots\": 640");
    let mut command = Command::new(NRCOSIM);
    let mut run = command.args(["run", "link.json"]).current_dir(&desk.0).stderr(Stdio::null()).spawn().unwrap();
    while !desk.path("out/result.json").exists() && run.try_wait().unwrap().is_none() {
        std::thread::sleep(Duration::from_millis(1));
    }
    run.kill().unwrap();
    run.wait().unwrap();
    let partial = desk.json("out/result.json");
    assert!(partial["complete"] == false && partial["receivers"][0]["points"][0]["bler"] == 1.0, "{partial}");

    desk.nrcosim("run link.json").expect(0, &["resuming from"]);
    desk.write("sweep.checkpoint", "damaged");
    desk.nrcosim("run link.json --out .").expect(0, &["starting afresh"]);
    assert_eq!(desk.read("out/result.json"), desk.read("result.json"));
    assert!(!desk.path("out/sweep.checkpoint").exists());
}
