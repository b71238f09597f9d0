use rand::{Rng as _, SeedableRng};
use serde_json::{Value, json};

use super::search::{Request, Search};
use super::statistics::{Estimate, TAIL_TARGET, TARGET, Tallies, Tally, db};
use crate::random::Rng;
use crate::testing::{config, sweep};
use crate::{BATCH, Checkpoint, Link};

/// The search on slots that each need an SNR drawn from a logistic law of this `scale`, of which the share
/// `target` needs more than `truth`.
fn search(target: f64, truth: f64, scale: f64, seed: u64) -> Option<Estimate> {
    let mut rng = Rng::seed_from_u64(seed);
    let (precision_db, most_batches) = if target == TARGET { (0.15, 256) } else { (0.3, 1024) };
    let needs: Vec<f64> = (0..most_batches * BATCH)
        .map(|_| truth + scale * (rng.random::<f64>().recip() - 1.0).ln() - scale * (target.recip() - 1.0).ln())
        .collect();
    let mut measure = |requests: &[Request], all: &mut [Tallies]| {
        for request in requests {
            let lost = |batch: &[f64]| batch.iter().filter(|&&need| need > db(request.snr)).count() as u32;
            let batches = needs.chunks(BATCH).take(request.batches);
            all[0].insert(request.snr, batches.map(|batch| Tally { lost: lost(batch), ..Tally::default() }).collect());
        }
        Ok::<(), ()>(())
    };
    let mut all = [Tallies::new()];
    let batches = Search { target, starts: vec![14_000], stride: 2000, precision_db, most_batches }
        .run(&mut all, &mut measure)
        .unwrap();
    Estimate::crossing(&all[0], batches, target)
}

#[test]
fn intervals_hold_the_truth_on_steep_and_shallow_curves() {
    let tails = [0.1, 0.6].map(|scale| (TAIL_TARGET, scale));
    for (target, scale) in [0.03, 0.3, 1.0, 4.0].map(|scale| (TARGET, scale)).into_iter().chain(tails) {
        let holds = |&seed: &u64| {
            let truth = 5.0 + seed as f64 * 0.0731;
            let estimate = search(target, truth, scale, seed).unwrap();
            assert!(
                estimate.half_width() <= if target == TARGET { 0.15 } else { 0.3 } || scale > 1.0,
                "{scale}: {}",
                estimate.half_width()
            );
            (estimate.value - truth).abs() <= estimate.half_width()
        };
        let count = (0..200).filter(holds).count();
        assert!(count >= 182, "{count} of 200 at {scale} for {target}");
    }
}

#[test]
fn a_target_out_of_reach_ends_the_search() {
    assert!(search(TARGET, 60.0, 1.0, 1).is_none() && search(TARGET, -60.0, 1.0, 1).is_none());
}

#[test]
fn flat_fading_crosses_where_two_rayleigh_branches_do() {
    let needed = |channel: &str| {
        let keys = json!({"channel": channel, "delay_spread_ns": 0, "ptrs_spacing": 0, "channel_estimation": "ideal", "precision_db": 0.1});
        sweep(keys).receivers[0].snr_db_at_10pct_bler.unwrap()
    };
    let (awgn, fading) = (needed("awgn"), needed("tdl-a"));
    // 64QAM at a rate of 0.65 has a BICM limit of 12.3 dB, which two antennas lower by 3 dB.
    assert!((10.0..10.8).contains(&awgn), "{awgn}");
    // A tenth of the time, their mean power is 5.75 dB down. The code's median lies a little below its 10 % point.
    assert!((5.3..5.8).contains(&(fading - awgn)), "{fading} against {awgn}");
}

#[test]
fn one_percent_lies_where_two_rayleigh_branches_put_it_and_moves_nothing_else() {
    let mut keys = json!({
        "channel": "tdl-a", "delay_spread_ns": 0, "ptrs_spacing": 0, "channel_estimation": "ideal", "n_prb": 4,
        "precision_db": 0.2,
    });
    let plain = sweep(keys.clone()).receivers.remove(0);
    (keys["also_1pct"], keys["crossings_only"]) = (true.into(), true.into());
    let both = sweep(keys).receivers.remove(0);
    assert_eq!((plain.snr_db_at_10pct_bler, plain.snr_db_at_1pct_bler), (both.snr_db_at_10pct_bler, None));
    assert_eq!(both.points.len(), 4);
    // Their power is below 0.532 a tenth of the time, and below 0.149 a hundredth: 5.54 dB less.
    let step = both.snr_db_at_1pct_bler.unwrap() - both.snr_db_at_10pct_bler.unwrap();
    assert!((step - 5.54).abs() < 0.5, "{step}");
}

#[test]
fn a_receiver_with_its_own_mcs_is_measured_against_the_first_with_that_mcs() {
    let receivers = json!([{"estimator": "none"}, {"estimator": "none", "mcs": 4}, {"estimator": "cpe", "mcs": 4}]);
    let mixed = sweep(json!({"slots": 64, "receivers": receivers})).receivers;
    let alone = sweep(json!({"slots": 64, "mcs": 4})).receivers.remove(0);
    let [high, low, cpe] = [0, 1, 2].map(|index| mixed[index].snr_db_at_10pct_bler.unwrap());
    assert!(high > low + 10.0 && (low - alone.snr_db_at_10pct_bler.unwrap()).abs() < 0.2, "{high}, {low}");
    assert!(mixed[1].gap_db.is_none() && (mixed[2].gap_db.unwrap() - (cpe - low)).abs() < 0.002);
    assert_eq!(mixed[1].points.last().unwrap().spectral_efficiency, alone.points.last().unwrap().spectral_efficiency);
}

fn small(seed: u64) -> Value {
    let receivers = json!([{"estimator": "cpe"}, {"estimator": "phase", "taps": 3, "ptrs_spacing": 1}]);
    json!({"n_prb": 4, "mcs": 12, "channel": "tdl-d", "phase_noise": true, "slots": 128, "seed": seed, "receivers": receivers})
}

#[test]
fn results_depend_on_the_seed_and_not_on_the_threads() {
    let on = |threads, seed| {
        rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap().install(|| sweep(small(seed)))
    };
    assert_eq!(on(1, 1), on(3, 1));
    assert_ne!(on(1, 1), on(1, 2));
}

#[test]
fn a_resumed_sweep_skips_its_finished_work_and_ends_the_same() {
    let (link, other) = (Link::new(config(small(1))).unwrap(), Link::new(config(small(2))).unwrap());
    let run = |link: &Link, checkpoint| {
        let mut decoded = 0;
        let count = |progress: &super::Progress| {
            decoded = progress.decoded;
            Ok::<(), ()>(())
        };
        (link.sweep(checkpoint, count).unwrap(), decoded)
    };
    let stop = |progress: &super::Progress| match progress.decoded {
        ..700 => Ok(()),
        decoded => Err((serde_json::to_string(progress.checkpoint).unwrap(), decoded)),
    };
    let (stored, saved) = link.sweep(Checkpoint::default(), stop).unwrap_err();
    let (whole, decoded) = run(&link, Checkpoint::default());
    assert_eq!(run(&link, serde_json::from_str(&stored).unwrap()), (whole, decoded - saved));
    assert_eq!(run(&other, serde_json::from_str(&stored).unwrap()), run(&other, Checkpoint::default()));
}
