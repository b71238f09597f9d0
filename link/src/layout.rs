//! Where pilots and data lie in a slot, and the grids that the layers send.

use std::f32::consts::SQRT_2;
use std::ops::Range;

use nr_models::{ConfigError, dmrs};
use num_complex::Complex32;

use crate::coding::{Mcs, Transport};
use crate::pilots::PtrsKind;
use crate::precoder::Precoder;
use crate::{Config, START_SYMBOL, SYMBOLS, narrow};

/// The DM-RS amplitude: 3 dB up, since neither CDM group carries data (TS 38.214 Table 4.1-1).
pub(crate) const DMRS_AMPLITUDE: f32 = SQRT_2;

/// What a symbol carries.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Row {
    Dmrs,
    Data,
    /// Data and PT-RS.
    Ptrs,
}

/// A slot with one MCS and one kind of PT-RS. With transform precoding, its data and PT-RS lie before the DFT.
pub(crate) struct Layout {
    pub kind: PtrsKind,
    pub mcs: Mcs,
    pub transport_block_size: usize,
    pub rows: [Row; SYMBOLS],
    pub subcarriers: usize,
    /// The subcarriers with PT-RS on each layer. The other layer is silent there.
    pub pilots: [Vec<usize>; 2],
    /// The runs of subcarriers with data, in a row without PT-RS and in a row with it.
    data: [Vec<Range<usize>>; 2],
    pub data_amplitude: f32,
    pub pilot_amplitude: f32,
    pub precoder: Option<Precoder>,
    pub transport: Transport,
}

/// What a layout sends in one slot.
pub(crate) struct Transmission {
    pub payload: Vec<u8>,
    /// The modulation symbols, at unit power.
    pub symbols: Vec<Complex32>,
    /// The PT-RS as each layer sends it.
    pub pilots: [Vec<Complex32>; 2],
}

impl Layout {
    /// `dmrs` is the occasions of any one slot.
    pub(crate) fn new(config: &Config, kind: PtrsKind, dmrs: &[dmrs::Occasion], mcs: Mcs) -> Result<Self, ConfigError> {
        let n = config.subcarriers();
        let dmrs_symbols: Vec<usize> = dmrs.iter().map(|occasion| occasion.config().dmrs_symbols[0]).collect();
        let mut rows = [Row::Data; SYMBOLS];
        dmrs_symbols.iter().for_each(|symbol| rows[symbol - START_SYMBOL] = Row::Dmrs);
        let ptrs_rows = kind.rows(&dmrs_symbols);
        ptrs_rows.iter().for_each(|&row| rows[row] = Row::Ptrs);

        let places =
            |layer| kind.pilots(layer, &dmrs[0], mcs.order).map(|all| all.iter().map(|pilot| pilot.0).collect());
        let pilots: [Vec<usize>; 2] = [places(0)?, places(1)?];
        let mut taken = pilots.concat();
        taken.sort_unstable();
        let runs = |taken: &[usize]| {
            let starts = [0].into_iter().chain(taken.iter().map(|k| k + 1));
            starts.zip(taken.iter().chain([&n])).map(|(start, &end)| start..end).filter(|run| !run.is_empty()).collect()
        };
        // A boost keeps the power of the symbol. With two layers the pilot may also take the power of the silent one
        // (TS 38.214 Table 4.1-2).
        let boost = 10f64.powf(kind.boost_db / 10.0);
        let data_power = n as f64 / (n as f64 + (boost - 1.0) * taken.len() as f64);
        let layer_boost = if kind.layer_boost { config.layers as f64 } else { 1.0 };
        let elements = (SYMBOLS - dmrs.len()) * n - ptrs_rows.len() * taken.len();
        let transport_block_size = transport_block_size(config, mcs);
        Ok(Self {
            kind,
            mcs,
            transport_block_size,
            rows,
            subcarriers: n,
            pilots,
            data: [runs(&[]), runs(&taken)],
            data_amplitude: data_power.sqrt() as f32,
            pilot_amplitude: (data_power * boost * layer_boost).sqrt() as f32,
            precoder: config.transform_precoding.then(|| Precoder::new(n)),
            transport: Transport::new(mcs, transport_block_size, elements, config.layers),
        })
    }

    /// The rows of data behind each DM-RS symbol, up to the next.
    pub(crate) fn stretches(&self) -> impl Iterator<Item = Range<usize>> {
        let next_dmrs = |after: usize| (after + 1..SYMBOLS).find(|&row| self.rows[row] == Row::Dmrs);
        std::iter::successors(Some(0), move |&row| next_dmrs(row))
            .map(move |row| row + 1..next_dmrs(row).unwrap_or(SYMBOLS))
    }

    fn data(&self, row: usize) -> &[Range<usize>] {
        &self.data[usize::from(self.rows[row] == Row::Ptrs)]
    }

    /// Appends the data among `values`, which are those of `row` by layer and subcarrier, in the order of the codeword.
    pub(crate) fn take_data<T: Copy>(&self, row: usize, values: &[T], data: &mut Vec<T>) {
        let n = self.subcarriers;
        for run in self.data(row) {
            match values.len() / n {
                1 => data.extend_from_slice(&values[run.clone()]),
                _ => data.extend(run.clone().flat_map(|k| [values[k], values[n + k]])),
            }
        }
    }

    /// It sends as many of the `bytes` as its transport block has.
    pub(crate) fn transmission(&self, dmrs: &[dmrs::Occasion], bytes: &[u8]) -> Transmission {
        let values = |layer| {
            let pilots = self.kind.pilots(layer, &dmrs[0], self.mcs.order).expect("they fit in every slot alike");
            pilots.iter().map(|(_, value)| value * self.pilot_amplitude).collect()
        };
        let payload = bytes[..self.transport_block_size / 8].to_vec();
        Transmission { symbols: self.transport.encode(&payload), payload, pilots: [0, 1].map(values) }
    }

    /// The grid of each layer, by symbol and subcarrier (TS 38.211 clauses 7.3.1.3 and 7.3.1.5).
    pub(crate) fn grids(&self, dmrs: &[dmrs::Occasion], sent: &Transmission) -> Vec<Vec<Complex32>> {
        let (n, ports) = (self.subcarriers, &dmrs[0].config().ports);
        let grid = |(layer, &port): (usize, &usize)| {
            let mut grid = vec![Complex32::ZERO; SYMBOLS * n];
            let mut symbols = sent.symbols[layer..].iter().step_by(ports.len());
            for (occasion, stretch) in dmrs.iter().zip(self.stretches()) {
                let values = &mut grid[(stretch.start - 1) * n..];
                occasion.pilots(port, 0).for_each(|(k, pilot)| values[k] = narrow(pilot) * DMRS_AMPLITUDE);
                if let Some(precoder) = &self.precoder {
                    precoder.dmrs_factors(occasion).for_each(|(k, factor)| values[k] *= factor);
                }
                for (row, values) in stretch.zip(values[n..].chunks_mut(n)) {
                    for run in self.data(row) {
                        let places = values[run.clone()].iter_mut();
                        places.zip(&mut symbols).for_each(|(x, symbol)| *x = symbol * self.data_amplitude);
                    }
                    if self.rows[row] == Row::Ptrs {
                        self.pilots[layer].iter().zip(&sent.pilots[layer]).for_each(|(&k, &pilot)| values[k] = pilot);
                    }
                    self.precoder.iter().for_each(|precoder| precoder.spread(values));
                }
            }
            grid
        };
        ports.iter().enumerate().map(grid).collect()
    }
}

/// The TBS ignores PT-RS (*xOverhead* is 0), so pilots raise the code rate.
pub(crate) fn transport_block_size(config: &Config, mcs: Mcs) -> usize {
    let data_symbols = SYMBOLS - 1 - config.dmrs_additional_position;
    mcs.transport_block_size(data_symbols * config.subcarriers() * config.layers)
}
