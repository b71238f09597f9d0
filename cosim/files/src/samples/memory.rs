//! An array in a host program's memory, which stands for a sample file.

use std::sync::Arc;

use nr_models::sample::{self, FULL_SCALE, Sample};

use super::binary::Layout;
use super::scale::NOTABLE_SHARE_OF_POWER;
use super::stored::{Data, Stored, room_for};
use super::{Source, npy, shape};

/// What a `.npy` file in C order would hold.
#[derive(Clone)]
pub struct Array {
    /// NumPy's name for the type, such as `<c8`.
    pub dtype: String,
    /// The length of each axis.
    pub shape: Vec<usize>,
    /// The elements, with the last axis running fastest.
    pub bytes: Arc<dyn AsRef<[u8]> + Send + Sync>,
}

impl Array {
    pub(crate) fn bytes(&self) -> &[u8] {
        (*self.bytes).as_ref()
    }

    pub(super) fn stored(&self, source: &Source) -> Result<Stored, String> {
        let dtype = self.dtype.parse().map_err(|_| format!("the type {} is not a type of numbers", self.dtype))?;
        let (number, complex) = npy::element_of(&npyz::DType::Plain(dtype))?;
        let (layout, count, array) = (Layout::dense(number, complex), shape::count(&self.shape)?, self.clone());
        let data = Data::whole(move || {
            let mut samples = room_for(count)?;
            layout.read(array.bytes(), count, &mut samples).map(|()| samples)
        });
        npy::samples(Stored::new(self.shape.clone(), data, number.coding()), complex, &self.dtype, source)
    }

    /// Its samples in Q1.15, in one pass, if they are floats that call for no scale and no note: none is clamped, and
    /// they are too strong for those that round to zero to matter.
    pub(crate) fn plain_samples(&self) -> Option<Vec<Sample>> {
        let samples = match &*self.dtype {
            "<c8" => sample::from_singles(self.bytes().as_chunks().0),
            "<c16" => sample::from_doubles(self.bytes().as_chunks().0),
            _ => None,
        }?;
        // Each sample that rounds to zero has less than half a squared code.
        let mut wanted = samples.len() as f64 / NOTABLE_SHARE_OF_POWER / FULL_SCALE.powi(2);
        let is_strong = samples.iter().any(|&x| {
            wanted -= sample::to_float(x).norm_sqr();
            wanted < 0.0
        });
        is_strong.then_some(samples)
    }
}
