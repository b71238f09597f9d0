//! MATLAB's `.mat` files of versions 5 to 7: a header, then a tagged element for each variable.

mod element;
mod write;

use std::fs::File;

use super::scale::Coding;
use super::stored::{Data, Stored};
use super::workspace::{self, Array, Variable};
use super::{Source, binary, shape};
use element::Place;
pub(super) use write::encode;

const HEADER: u64 = 128;

pub(super) fn read(file: &File, size: u64, source: &Source) -> Result<Stored, String> {
    let big_endian = match binary::bytes_at(file, HEADER - 4, 4)?[..] {
        [0, 1, b'I', b'M'] => false,
        [1, 0, b'M', b'I'] => true,
        [0, 2, b'I', b'M'] | [2, 0, b'M', b'I'] => {
            return Err("it is MATLAB v7.3 (HDF5): write it with `save -v7`".into());
        }
        _ => return Err("it is not a MATLAB file of v5 to v7: write it with `save -v7`".into()),
    };
    let (mut variables, mut places, mut at) = (Vec::new(), Vec::new(), HEADER);
    while at < size {
        let place = Place::at(&source.file, at, big_endian)?;
        at = place.end();
        let description = place.open()?.description()?;
        let is_signed = description.number().is_some_and(|number| !matches!(number.coding(), Coding::Unsigned(_)));
        let is_array = is_signed && description.shape.iter().any(|&length| length > 1);
        // The workspace of MATLAB's objects has no name.
        if !description.name.is_empty() {
            variables.push(Variable { name: description.name, is_array, complex: description.complex });
            places.push(place);
        }
    }
    let open = |path: &str| {
        let mut steps = path.split('.');
        let name = steps.next().unwrap_or(path);
        let found = variables.iter().rposition(|variable| variable.name == name);
        let place = &places[found.ok_or_else(|| workspace::missing(name, &variables))?];
        array(place, steps)
    };
    workspace::read(&variables, open, source)
}

/// The array that these `fields` of a variable lead to. Its numbers are not inflated yet.
fn array<'a>(place: &Place, mut fields: impl Iterator<Item = &'a str>) -> Result<Array, String> {
    let mut elements = place.open()?;
    fields.try_for_each(|field| elements.enter(field))?;
    let (description, number) = elements.numeric_description()?;
    let (shape, complex) = (shape::vector_as_flat(description.shape.clone()), description.complex);
    let data = Data::whole(move || elements.numbers(&description));
    Ok(Array { stored: Stored::new(shape, data, number.coding()), complex })
}
