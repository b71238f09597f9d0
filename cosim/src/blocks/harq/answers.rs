//! What a case's events draw from the model or from a core, in one form.

use nr_models::ConfigError;
use nr_models::harq::host;
use nr_models::harq::ports::status;
use nr_models::harq::{Config, Event, Forecast, Packer, Report};
use nr_models::word::Beats;

#[derive(Clone, Debug, Default)]
pub(super) struct Answers {
    pub reports: Vec<String>,
    pub forecasts: Vec<Forecast>,
    pub stray_result: bool,
}

/// Runs the model, and hands each report or query to `take`. Gives the index of each result that found nothing pending.
pub(super) fn pack(
    config: &Config,
    events: &[Event],
    mut take: impl FnMut(&Event, Report),
) -> Result<Vec<usize>, ConfigError> {
    let mut packer = Packer::new(config)?;
    let mut strays = Vec::new();
    for (index, event) in events.iter().enumerate() {
        let refused = |refusal| ConfigError::from(refusal).under(format_args!("events[{index}]"));
        packer.push(event).map_err(refused)?.into_iter().for_each(|report| take(event, report));
        strays.extend((packer.stray_results() > strays.len()).then_some(index));
    }
    Ok(strays)
}

impl Answers {
    /// The model's, and the index of each result that found nothing pending.
    pub(super) fn of_model(config: &Config, events: &[Event]) -> Result<(Self, Vec<usize>), ConfigError> {
        let mut answers = Self::default();
        let strays = pack(config, events, |event, report| match event {
            Event::Query(_) => answers.forecasts.push(report.forecast),
            _ => answers.reports.push(report.bit_string()),
        })?;
        answers.stray_result = !strays.is_empty();
        Ok((answers, strays))
    }

    /// Those in the beats that a core sent.
    pub(super) fn of_core(beats: &Beats) -> Result<Self, String> {
        let (mut answers, mut words) = (Self::default(), Vec::new());
        for (index, beat) in beats.iter().enumerate() {
            words.push(beat[0]);
            answers.stray_result |= status::STRAY_RESULT.get(&beat[1..]) == 1;
            if beats.is_last(index) && status::FORECAST.get(&beat[1..]) == 1 {
                let problem = |problem| format!("queries[{}]: {problem}", answers.forecasts.len());
                answers.forecasts.push(host::decode_forecast(beat[0], beat[1]).map_err(problem)?);
                words.clear();
            } else if beats.is_last(index) {
                let bits = host::decode(&std::mem::take(&mut words), beat[1]);
                let bits = bits.map_err(|problem| format!("reports[{}]: {problem}", answers.reports.len()))?;
                answers.reports.push(bits.iter().map(|bit| if *bit { '1' } else { '0' }).collect());
            }
        }
        if words.is_empty() { Ok(answers) } else { Err(format!("reports[{}] has no tlast", answers.reports.len())) }
    }
}
