//! `nrcosim compare`, on captures that are made from the beats of the simulated core.

use nr_cosim::sim::{Dut, Job, Simulation, Traffic};
use nr_models::dmrs::{Occasion, ports};
use nr_models::word::{Beats, Stream};
use nr_rtl::Core;

use super::*;

/// The export of an ILA on `stream`, with a stall before each beat.
pub fn export(stream: &Stream, prefix: &str, beats: &[&[u32]]) -> String {
    let wires = stream.wires();
    let names: String = wires.iter().map(|wire| format!(",{prefix}_{}[{}:0]", wire.suffix, wire.bits - 1)).collect();
    let mut text = format!("Sample in Buffer,Sample in Window,TRIGGER,{prefix}_tvalid,{prefix}_tready{names}\n");
    for (clock, beat) in beats.iter().flat_map(|beat| [beat; 2]).enumerate() {
        text += &format!("{clock},{clock},0,1,{}", clock % 2);
        for wire in &wires {
            let words = beat[wire.word..][..wire.bits.div_ceil(32)].iter().rev();
            let digits: String = words.map(|word| format!("{word:08x}")).collect();
            text += &format!(",{}", &digits[digits.len() - wire.bits.div_ceil(4)..]);
        }
        text += "\n";
    }
    text
}

/// What `dmrs_x1` sends for [`dmrs_case`].
pub fn simulated() -> (Stream, Beats) {
    let core = Core::named("dmrs_x1").unwrap();
    let mut keys = dmrs_case("");
    keys.as_object_mut().unwrap().retain(|key, _| key != "block" && key != "input");
    let config = ports::pack_config(&Occasion::new(serde_json::from_value(keys).unwrap()).unwrap());
    let mut job = Job::new(core.interface());
    job.beats_mut(ports::CONFIG).append(&config);
    words().enumerate().for_each(|(index, word)| job.beats_mut(ports::SAMPLES).push(index % 12 == 11)[0] = word);
    *job.beats_mut(ports::ESTIMATES) = ports::answer(1, 275, config.beat(0), job.beats(ports::SAMPLES));
    let dut = Dut::of_core(&core).build().unwrap();
    let trace = Simulation::new(&dut, 1).run(&[job], Traffic::default().recorded());
    (core.interface().stream(ports::ESTIMATES).clone(), trace.stream(ports::ESTIMATES).received.clone())
}

#[test]
fn each_captured_stream_of_a_core_is_compared_and_the_others_are_named() {
    let folder = Folder::new();
    folder.write("zeros.sc16", [0; 48]);
    folder.write("pilot.sc16", [0; 4]);
    let case = json!({
        "block": "deici", "taps": 1, "pilot_subcarriers": [3], "input": "zeros.sc16", "reference": "pilot.sc16",
    });
    folder.write("case.json", case.to_string());
    // With no signal the filter is bypassed: status 2, reason 1.
    let compare = |status: &str, options: &[&str]| {
        let mut text = "Sample in Buffer,u/m_axis_tdata[95:0],u/m_axis_tvalid,\
                        u/m_axis_status_tdata[31:0],u/m_axis_status_tvalid\n"
            .to_string();
        text.extend(
            (0..13).map(|clock| format!("{clock},{:024},{},{status},{}\n", 0, u8::from(clock < 12), clock / 12)),
        );
        folder.write("ila.csv", text);
        folder.nrcosim(&[&["compare", "case.json", "ila.csv"], options].concat())
    };
    let (status, printed) = compare("00000012", &[]);
    let said = ["m_axis: 12 of the model's 12", "m_axis_status: 1 of the model's 1", "m_axis_taps was not compared"];
    assert!(status == 0 && said.iter().all(|words| printed.contains(words)), "{printed}");
    let (status, printed) = compare("00000022", &[]);
    assert!(status == 1 && printed.contains("mismatch in tdata.status.reason: model 1, capture 2"), "{printed}");
    assert_eq!(compare("00000022", &["--stream", "m_axis"]).0, 0);
    assert_eq!(compare("00000012", &["--antennas", "1"]).0, 2);
}

#[test]
fn a_capture_passes_only_if_it_has_every_beat_and_every_bit_right() {
    let folder = Folder::new();
    let case = folder.write("case.json", dmrs_case(json!(data("c8.npy"))).to_string());
    let (stream, received) = simulated();
    let beats: Vec<&[u32]> = received.iter().collect();
    let check = |text: String, options: &[&str], status: i32, words: &str| {
        folder.write("ila data.csv", text);
        let printed = folder.nrcosim(&[&["compare", "case.json", "ila data.csv"], options].concat());
        assert!(printed.0 == status && printed.1.contains(words), "{options:?}: {printed:?}");
    };
    let of = |beats: &[&[u32]]| export(&stream, "top/dmrs/m_axis", beats);
    check(of(&beats), &[], 0, "12 of the model's 12 beats agree in tdata, tuser, tlast");
    check(export(&stream, "system_ila_0/inst/net_slot_0_axis", &beats), &[], 0, "12 of the model's 12");
    check(of(&beats).replace("_tuser", "_other"), &[], 0, "tuser has no probe, so it was not compared");
    check(of(&beats), &["--core", "dmrs_x4"], 2, "check --core");
    check(of(&beats), &["--stream", "s_axis"], 2, "outputs are: m_axis");
    check("I,Q\n".into(), &[], 2, "line 1: `I,Q` is not a number in base 16");

    check(of(&[]), &["--partial"], 1, "nothing was compared");
    check(of(&beats[..9]), &[], 1, "--partial");
    check(of(&beats[..9]), &["--partial"], 0, "9 of the model's 12");
    check(of(&[&beats[..], &beats[..1]].concat()), &[], 1, "the capture has 13");
    check(of(&beats[2..]), &[], 1, "they line up with --first-beat 2");
    check(of(&beats[2..]), &["--first-beat", "2"], 0, "10 of the model's 12");
    check(of(&[&beats[9..], &beats].concat()), &[], 1, "they line up with --offset 3");
    check(of(&[&beats[9..], &beats].concat()), &["--offset", "3"], 0, "12 of the model's 12");

    for (wire, bit) in stream.wires().iter().flat_map(|wire| (0..wire.bits).map(move |bit| (wire, bit))) {
        let mut faulty = received.clone();
        faulty.beat_mut(5)[wire.word + bit / 32] ^= 1 << (bit % 32);
        let capture = folder.write("faulty.csv", of(&faulty.iter().collect::<Vec<_>>()));
        let failures = case::compare(&case, &capture, &Default::default()).unwrap().failures;
        assert!(
            failures[0].starts_with(&format!("m_axis: beat 5, line 13: mismatch in {}", wire.suffix)),
            "{failures:?}"
        );
    }
}

#[test]
fn a_port_that_lost_some_bits_is_compared_on_the_others() {
    let folder = Folder::new();
    folder.write("case.json", dmrs_case(json!(data("c8.npy"))).to_string());
    let (stream, received) = simulated();
    let tuser = stream.wires()[1].word;
    let compare = |beats: &Beats, constant: &str, options: &[&str]| {
        let mut text = format!(
            "Sample in Buffer,m_axis_tdata[31:0],m_axis_tuser_1[12:7],{constant},m_axis_tuser[4:0],m_axis_tvalid\n"
        );
        for beat in beats.iter() {
            text += &format!("0,{:08x},{:02x},0,{:02x},1\n", beat[0], beat[tuser] >> 7 & 0x3F, beat[tuser] & 0x1F);
        }
        folder.write("ila.csv", text);
        folder.nrcosim(&[&["compare", "case.json", "ila.csv"], options].concat())
    };
    let (status, printed) = compare(&received, "<const0>", &[]);
    let said = [
        "32 of 96 bits of tdata, 11 of 24 bits of tuser",
        "tdata[95:32] has no probe",
        "tuser[23:13], [6:5] has no probe",
    ];
    assert!(status == 0 && said.iter().all(|words| printed.contains(words)), "{printed}");
    assert_eq!(compare(&received, "other", &[]).0, 2);
    assert_eq!(compare(&received, "other", &["--probe", "m_axis_tdata[31:0]"]).0, 0);
    for (word, bit, options, status) in [
        (tuser, 4, &[][..], 1),
        (tuser, 7, &[], 1),
        (tuser, 12, &[], 1),
        (0, 8, &["--probe", "m_axis_tdata[23:8]"], 1),
        (0, 7, &["--probe", "m_axis_tdata[23:8]"], 0),
    ] {
        let mut faulty = received.clone();
        faulty.beat_mut(5)[word] ^= 1 << bit;
        assert_eq!(compare(&faulty, "<const0>", options).0, status, "bit {bit} of word {word}");
    }
}
