//! Unbounded proofs about whole cores: that queues whose writer does not look at `ready` never overflow, and that a
//! packet has one `tlast`. They hold for any inputs and any power-up state, from the second clock after the first reset.
//!
//! The claims are in the `.sv` files here. The text below `// in TYPE` goes into each module of that Rust type, where:
//!
//! | Text | Means |
//! |---|---|
//! | `` `CLAIM(step_NAME, holds) `` | All of these together are proved by induction, so each may lean on the others |
//! | `` `CLAIM(search_NAME, holds) `` | Proved alone, by property-directed reachability, which finds its own invariant |
//! | `` `PROBE \child.signal ; `` | Makes a signal of a child visible |
//! | `` `FREE \child.signal ; `` | Lets it take any value, which spares the solver the logic behind it |
//! | `SUM(name)` | The sum of the one-bit registers `name_0`, `name_1` and so on |

use nr_error::Error;
use nr_rtl::Core;
use nr_testbench::cache;
use nr_testbench::tool::{self, ABC, YOSYS};

use super::Finding;

/// The longest induction. The despreader needs most of it: a burst, and the clocks that its sequencer takes to stop.
const STEPS: usize = 24;

const MACROS: &str = "`define PROBE (* hierconn *) wire\n`define FREE (* hierconn, free *) wire\n\
                      `define CLAIM(name, holds) always @(*) if (age[1]) name: assert (holds);\n";

/// Counts the first two clocks. The top module is reset in the first, and its logic in the second.
const AGE: &str = "reg [1:0] age = 0;\nalways @(posedge aclk) age <= {age[0], 1'b1};\n";

/// The receiver's queues for which [`STEPS`] are too few.
const BEYOND_REACH: [&str; 3] = ["outputs.llrs", "outputs.symbols", "reporter.arrived"];

/// Proves the claims about `core`, which is the small build of its block.
pub fn flow(core: &Core) -> Result<Finding, Error> {
    prove(core, &core.plain_verilog())
}

fn prove(core: &Core, verilog: &str) -> Result<Finding, Error> {
    let own = match core.block() {
        "dmrs" => include_str!("dmrs.sv"),
        "deici" => include_str!("deici.sv"),
        "harq" => include_str!("harq.sv"),
        "rx" => include_str!("rx.sv"),
        other => return Err(Error::Input(format!("there are no claims about the block {other}"))),
    };
    if let Some((rust_type, _)) = sections(own).find(|(rust_type, _)| !is_from(verilog, rust_type)) {
        return Ok(Finding::new(false, core.name(), format!("not proved: no module comes from {rust_type}")));
    }
    let (top, text) = (core.name(), with_claims(verilog, &[include_str!("cells.sv"), own].concat()));
    let searched =
        own.split("`CLAIM(").filter_map(|claim| claim.split(',').next()).filter(|name| name.starts_with("search_"));
    let groups: Vec<&str> = ["step_"].into_iter().chain(searched).collect();
    let skipped: String = BEYOND_REACH.iter().map(|queue| format!(" c:*{queue}.step_*")).collect();
    // Products and memories give any value. So nothing here depends on what a queue holds.
    let mut script = format!(
        "read_verilog -formal -sv dut.v; hierarchy -top {top}; proc; flatten; delete -output; check -assert; \
         cutpoint a:free; opt_clean; chformal -remove{skipped}; memory_collect; cutpoint t:$mul t:$mem_v2; \
         opt -fast -keepdc; techmap; opt -fast -keepdc; setundef -undriven -anyseq; dffunmap; aigmap; \
         tee -q -o /dev/stdout select -list t:$assert; design -save all"
    );
    for group in &groups {
        let claims = format!("t:$assert c:*.{group}* %i");
        script += &format!(
            "; design -load all; select -assert-any {claims}; chformal -assert -remove t:$assert {claims} %d; opt_clean; \
             write_aiger -zinit {group}.aig"
        );
    }
    cache::value("flow", &[&text, &script, &STEPS.to_string(), &YOSYS.version()?], |scratch| {
        tool::write(&scratch.join("dut.v"), &text)?;
        let claims = YOSYS.run(scratch, ["-q", "-p", &script])?.lines().filter(|line| line.starts_with(top)).count();
        for group in &groups {
            let (engine, proved): (String, &[&str]) = match *group {
                "step_" => {
                    (format!("bmc3 -F {STEPS}; ind -F {STEPS} -T 600"), &["No output asserted", "are equivalent"])
                }
                _ => ("pdr -T 600".into(), &["Property proved"]),
            };
            let log =
                ABC.run(scratch, ["-c", &format!("read_aiger {group}.aig; fold; strash; orpos; scleanup; {engine}")])?;
            if log.to_lowercase().contains("timeout") {
                return Err(Error::Tool(format!("yosys-abc reached no verdict on {group} of {top}:\n{log}")));
            } else if !proved.iter().all(|phrase| log.contains(phrase)) {
                return Ok(Finding::new(false, top, format!("not proved: {}", group.trim_end_matches('_'))));
            }
        }
        Ok(Finding::new(true, top, format!("proved {claims} claims about its queues and packets")))
    })
}

/// Each Rust type that `claims` are about, with its text.
fn sections(claims: &str) -> impl Iterator<Item = (&str, &str)> {
    claims.split("// in ").skip(1).filter_map(|section| section.split_once('\n'))
}

fn is_from(verilog: &str, rust_type: &str) -> bool {
    verilog.contains(&format!("// Source: {rust_type} in "))
}

/// `verilog` with each section of `claims` at the end of the modules that it is for.
fn with_claims(verilog: &str, claims: &str) -> String {
    let mut text = String::from(MACROS);
    for (index, module) in verilog.split_inclusive("endmodule").enumerate() {
        let own = sections(claims).find(|(rust_type, _)| is_from(module, rust_type));
        let top = (index == 0).then_some("always @(*) assume (age[0] || !aresetn);\n");
        let Some(section) = top.or(own.map(|(_, section)| section)) else {
            text += module;
            continue;
        };
        let with_sum = |section: String, name: &str| {
            let registers =
                (0..).map(|n| format!("{name}_{n}")).take_while(|name| module.contains(&format!("reg {name};")));
            section
                .replace(&format!("SUM({name})"), &registers.fold("0".into(), |sum: String, name| sum + " + " + &name))
        };
        let section = ["reading", "stage"].into_iter().fold(section.into(), with_sum);
        text += &module.replace("endmodule", &format!("{AGE}{section}endmodule"));
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_queue_that_can_overflow_a_misplaced_tlast_and_a_lost_claim_are_not_proved() {
        for (name, from, to, claim) in [
            ("dmrs_small", "LIMIT = 6'd42;", "LIMIT = 6'd50;", "step"),
            ("deici_small", "credits <= 6'd32;", "credits <= 6'd33;", "step"),
            ("deici_small", "JOBS = 2'd2;", "JOBS = 2'd3;", "step"),
            ("deici_small", ".d(control_keep && control_last)", ".d(control_keep)", "search_"),
            ("deici_small", "// Source: Solver in ", "// Source: Renamed in ", "no module comes from Solver"),
        ] {
            let core = Core::named_or_small(name).unwrap();
            let verilog = core.plain_verilog();
            assert!(verilog.contains(from), "{from}");
            let finding = prove(&core, &verilog.replace(from, to)).unwrap();
            assert!(!finding.passed && finding.text.contains(&format!("not proved: {claim}")), "{to}: {finding:?}");
        }
    }
}
