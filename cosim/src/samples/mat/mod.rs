//! MATLAB's `.mat` files of versions 5 to 7: a header, then a tagged element for each variable.

mod element;

use std::fs::File;

use super::stored::{Data, Stored};
use super::{Source, binary, heading};
use crate::text::{excerpt, list};
use element::{Array, Description, Element, Elements};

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
    let bytes = binary::bytes_at(file, HEADER, size)?;
    let workspace = Workspace::of(Elements { rest: &bytes, big_endian })?;
    let (names, note) = match (&source.variable, &source.columns) {
        (None, None) => workspace.choose()?,
        (Some(name), None) => (vec![name.clone()], None),
        (None, Some(parts)) if parts.len() == 2 => (parts.clone(), None),
        _ => return Err("set the option `variable` to the samples, or else `columns` to an I and a Q variable".into()),
    };
    let mut array = workspace.array(&names[0])?;
    if let [i, q] = &names[..] {
        let other = workspace.array(q)?;
        if array.complex || other.complex || (&array.shape, array.number) != (&other.shape, other.number) {
            return Err(format!("`{}` and `{}` must be real, and of one shape and type", excerpt(i), excerpt(q)));
        }
        array.data.iter_mut().zip(other.data).for_each(|(sample, q)| sample.im = q.re);
        array.complex = true;
    }
    let Array { shape, data, complex, number } = array;
    source
        .allow_only("this MATLAB variable", if complex { &["variable", "columns"] } else { &["variable", "pairs"] })?;
    let stored = match complex {
        true => Stored::new(shape, Data::Loaded(data), number.full_scale()),
        false => Stored::of_reals(shape, data, number.full_scale(), source)?,
    };
    Ok(Stored { notes: note.into_iter().collect(), ..stored })
}

/// The variables of a file, still unread.
struct Workspace<'a> {
    file: Elements<'a>,
    variables: Vec<(Description, Element<'a>)>,
}

impl<'a> Workspace<'a> {
    fn of(mut file: Elements<'a>) -> Result<Self, String> {
        let mut variables = Vec::new();
        while !file.rest.is_empty() {
            let element = file.next()?;
            let start = file.contents(element, None)?;
            let description = file.of(&start).description()?;
            // The workspace of MATLAB's objects has no name.
            variables.extend((!description.name.is_empty()).then_some((description, element)));
        }
        Ok(Self { file, variables })
    }

    fn names(&self) -> String {
        list(self.variables.iter().map(|(variable, _)| &variable.name))
    }

    /// The only variable that looks like samples, or the two that are named as I and Q; and a note on the choice.
    fn choose(&self) -> Result<(Vec<String>, Option<String>), String> {
        let is_array = |it: &Description| it.number().is_some() && it.shape.iter().any(|&length| length > 1);
        let arrays = self.variables.iter().map(|(it, _)| it).filter(|it| is_array(it) || self.variables.len() == 1);
        let names: Vec<String> = arrays.clone().map(|it| it.name.clone()).collect();
        let complex: Vec<String> = arrays.filter(|it| it.complex).map(|it| it.name.clone()).collect();
        match (&names[..], &complex[..], heading::find_iq(&names)) {
            ([_], ..) => Ok((names, None)),
            (_, [only], _) => {
                Ok((complex.clone(), Some(format!("`{}` was read, as its only complex array", excerpt(only)))))
            }
            (_, [], Ok(Some(parts))) => {
                let parts = parts.map(|part| names[part].clone());
                Ok((parts.to_vec(), Some(format!("I and Q were read from {}", list(&parts)))))
            }
            _ => Err(format!(
                "set the option `variable` to the one with the samples, or `columns` to an I and a Q; it has: {}",
                self.names()
            )),
        }
    }

    /// The array `variable` or `variable.field`.
    fn array(&self, path: &str) -> Result<Array, String> {
        let mut steps = path.split('.');
        let name = steps.next().unwrap_or(path);
        let found = self.variables.iter().rfind(|(variable, _)| variable.name == name);
        let (description, element) =
            found.ok_or_else(|| format!("it has no variable `{}`; it has: {}", excerpt(name), self.names()))?;
        let contents = self.file.contents(*element, Some(description.most_bytes()?))?;
        steps.try_fold(self.file.of(&contents), Elements::field)?.numbers()
    }
}
