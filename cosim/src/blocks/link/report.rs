//! A link's results as text and as files.

use nr_files::output::File;
use nr_link::{Curve, Point, Results};

use super::expected::Expected;
use crate::plot::{Mark, Plot, Series};

/// The files beside `result.json`.
pub(super) fn files(results: &Results) -> Vec<File> {
    let mut points = String::from("receiver,label,snr_db,slots,block_errors,bler,evm_db,spectral_efficiency\n");
    let mut receivers = String::from(
        "receiver,label,pilots,multiplies,snr_db_at_10pct_bler,low_db,high_db,gap_db,snr_db_at_1pct_bler\n",
    );
    for (index, curve) in results.receivers.iter().enumerate() {
        // A label has commas, but no text of the user's.
        let name = format!("{index},\"{}\"", curve.label);
        for p in &curve.points {
            let (snr, efficiency) = (p.snr_db, p.spectral_efficiency);
            points += &format!("{name},{snr},{},{},{},{},{efficiency}\n", p.slots, p.block_errors, p.bler, p.evm_db);
        }
        let bound = |side: usize| curve.confidence_interval_db.map(|bounds| bounds[side]);
        let figures = [curve.snr_db_at_10pct_bler, bound(0), bound(1), curve.gap_db, curve.snr_db_at_1pct_bler];
        let figures = figures.map(|figure| figure.map_or(String::new(), |figure| figure.to_string())).join(",");
        receivers += &format!("{name},{},{},{figures}\n", curve.pilots, curve.multiplies);
    }
    let efficiency = svg(results, "Spectral efficiency (bit/s/Hz)", Mark::Curves, |point| point.spectral_efficiency);
    let files = [
        ("points.csv", points),
        ("receivers.csv", receivers),
        ("bler.svg", svg(results, "BLER", Mark::LogCurves, |point| point.bler)),
        ("spectral_efficiency.svg", efficiency),
    ];
    files.map(|(name, text)| (name.into(), text.into_bytes())).into()
}

/// Each receiver's `quantity` against the SNR.
fn svg(results: &Results, axis: &str, mark: Mark, quantity: fn(&Point) -> f64) -> String {
    let series = results.receivers.iter().map(|curve| {
        let snr = curve.snr_db_at_10pct_bler.map_or(String::new(), |snr| format!(": {snr:.1} dB"));
        Series::new(format!("{}{snr}", curve.label), curve.points.iter().map(|point| (point.snr_db, quantity(point))))
    });
    Plot::new(&results.title, ["SNR (dB)", axis], mark, series.collect()).svg().expect("a string takes it")
}

/// A line for each receiver.
pub(super) fn table(results: &Results, expected: &[Expected]) -> String {
    let width = results.receivers.iter().map(|curve| curve.label.len()).fold(8, usize::max);
    let has_tails = results.receivers.iter().any(|curve| curve.snr_db_at_1pct_bler.is_some());
    let line = |[label, multiplies, snr, tail, gap, quoted]: [&str; 6]| {
        let tail = if has_tails { format!("  {tail:>11}") } else { String::new() };
        format!("{label:width$}  {multiplies:>10}  {snr:>20}{tail}  {gap:>15}  {quoted:>8}").trim_end().to_string()
            + "\n"
    };
    let quoted = |index: usize| expected.get(index).and_then(|expected| expected.snr_db);
    let last = if (0..expected.len()).any(|index| quoted(index).is_some()) { "expected" } else { "" };
    let mut text = format!("{}\n", results.title);
    text += &line(["receiver", "multiplies", "SNR for 10% BLER, dB", "for 1%", "gap to baseline", last]);
    for (index, curve) in results.receivers.iter().enumerate() {
        let snr_for = |bler, snr: Option<f64>, interval: Option<[f64; 2]>| match snr.zip(interval) {
            Some((snr, [_, high])) => format!("{snr:.2} ±{:.2}", high - snr),
            None => beyond(curve, bler),
        };
        let snr = snr_for(0.1, curve.snr_db_at_10pct_bler, curve.confidence_interval_db);
        let tail = snr_for(0.01, curve.snr_db_at_1pct_bler, curve.confidence_interval_1pct_db);
        let gap =
            curve.gap_db.zip(curve.gap_interval_db).map(|(gap, [_, high])| format!("{gap:+.3} ±{:.3}", high - gap));
        let quoted = quoted(index).map(|snr| format!("{snr:.1}"));
        let multiplies = curve.multiplies.to_string();
        text += &line([&curve.label, &multiplies, &snr, &tail, &gap.unwrap_or_default(), &quoted.unwrap_or_default()]);
    }
    text
}

/// On which side of its points a curve would cross `bler`.
fn beyond(curve: &Curve, bler: f64) -> String {
    match (curve.points.first(), curve.points.last()) {
        (Some(first), _) if first.bler <= bler => format!("below {}", first.snr_db),
        (_, Some(last)) => format!("not by {}", last.snr_db),
        _ => String::new(),
    }
}
