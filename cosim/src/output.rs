//! Writes a set of files so that a failure leaves earlier ones whole.

use std::io::Write;
use std::path::Path;

use crate::Error;

/// A file's path below its folder, and its contents.
pub type File = (String, Vec<u8>);

/// Writes all `files` beside their places in `folder`, then renames them into place in order.
pub fn write_files(folder: &Path, files: &[File]) -> Result<(), Error> {
    let mut staged = Vec::new();
    for (name, contents) in files {
        let path = folder.join(name);
        let parent = path.parent().unwrap_or(folder);
        let unwritable = |error| Error::in_file(&path, format!("cannot write it: {error}"));
        if path.is_dir() {
            return Err(Error::in_file(&path, "cannot write it: a folder has that name"));
        }
        std::fs::create_dir_all(parent).map_err(unwritable)?;
        // Made by `File::create_new` to get the usual permissions, not a temporary file's private ones.
        let mut file =
            tempfile::Builder::new().make_in(parent, |at| std::fs::File::create_new(at)).map_err(unwritable)?;
        file.write_all(contents).map_err(unwritable)?;
        staged.push((file.into_temp_path(), path));
    }
    for (file, path) in staged {
        file.persist(&path).map_err(|error| Error::in_file(&path, format!("cannot write it: {}", error.error)))?;
    }
    Ok(())
}

/// Whether both paths lead to one file that exists.
pub(crate) fn same_file(a: &Path, b: &Path) -> bool {
    a.canonicalize().is_ok_and(|a| b.canonicalize().is_ok_and(|b| a == b))
}
