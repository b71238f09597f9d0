//! The HARQ-ACK codebook packer (TS 38.213 9.1.1 to 9.1.4).
//!
//! Each DCI or SPS PDSCH becomes a record in a store. Reports are built by walking the store from the newest record to
//! the oldest, one record a clock:
//!
//! | Step | Blocks | Work |
//! |---|---|---|
//! | survey | `survey`, `releases`, `plan` | resolve non-numeric K1s, find what is due, choose the kind of report |
//! | select | `select`, `groups`, `dai`, `ledger` | age, follow NFIs, count DAIs, free records |
//! | rank | `sps` | order the SPS bits |
//! | size | `type1`, `type2`, `type3` | open the report's sections; Type-3 is complete after this |
//! | place | `marks`, `type1`, `type2`, `placer`, `forecast` | bundle each record's results, and write its bits |
//! | send | `sender`, `ledger` | stream the report, and note its processes as reported |
//!
//! A packet in a new slot runs the first two steps, so the store never holds a slot number that could wrap.
//!
//! Results are kept apart from the records, which move as the store closes its holes. Whether one comes with its DCI
//! (`ingest`) or later (`late`), it passes `verdict` and goes to its process (`processes`) and to the place that its
//! record's *ticket* names (`marks`). So a result needs no walk.

mod dai;
mod forecast;
mod groups;
mod ingest;
mod late;
mod ledger;
mod marks;
mod occasions;
mod parser;
mod phases;
mod placer;
mod plan;
mod processes;
mod record;
mod releases;
mod scratchpad;
mod select;
mod sender;
mod sequencer;
mod sps;
mod store;
mod survey;
mod sweep;
mod tables;
mod tally;
mod top;
mod type1;
mod type2;
mod type3;
mod verdict;
mod words;

use nr_models::harq::ports;

use crate::generator::{Budget, Generator, NamedBuild, Parameter};

const NAMED: ports::Build = ports::Build::NAMED;

pub(crate) const GENERATOR: Generator = Generator {
    block: "harq",
    purpose: "Packs HARQ-ACK codebooks of Type-1, Type-2, enhanced Type-2 and Type-3 (TS 38.213 9.1).",
    clock_mhz: 245.76,
    max_levels: 8,
    parameters: &[
        Parameter { name: "cells", doc: "The most serving cells, 1 to 16" },
        Parameter { name: "processes", doc: "The most HARQ processes of a cell: 2, 4, 8, 16 or 32" },
        Parameter { name: "records", doc: "The most DCIs and SPS PDSCHs held at once: a power of two, 16 to 4096" },
        Parameter { name: "tdra_rows", doc: "The most TDRA rows of a cell: a power of two, 2 to 64" },
        Parameter { name: "occasion_words", doc: "Depth of the Type-1 occasion table, 16 to 65536" },
        Parameter { name: "tdd_period", doc: "The longest TDD period under Type-1, 1 to 2047 slots" },
    ],
    builds: &[NamedBuild {
        name: "harq",
        values: &[NAMED.cells, NAMED.processes, NAMED.records, NAMED.tdra_rows, NAMED.occasion_words, NAMED.tdd_period],
        budget: Budget { luts: 6900, dsps: 0, ramb36: 34 },
    }],
    small: &[3, 16, 64, 8, 1024, 10],
    embedded: &[],
    interface: |values| ports::Build::from_parameters(|name| values.get(name)).map(|_| ports::interface()),
    logic: |values| {
        let build = ports::Build::from_parameters(|name| values.get(name))?;
        Ok(Box::new(top::Harq::new(&build)))
    },
};
