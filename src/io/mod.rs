//! The scene and the file formats.

mod by_name;
mod json;
mod json_error;
mod problem;
mod read;
mod scene;
#[cfg(test)]
mod tests;

pub use by_name::ByName;
pub use problem::{Condition, Material, Problem};
pub use read::{InputFile, Opened, open};
pub use scene::{Lifting, Method, Scene};

use crate::error::{Result, refuse};

/// The largest file or scene that is read.
pub(crate) const MAX_BYTES: usize = 64 << 20;

/// In a VTU file, a name after one of these is a cell array that is 1 on the name's members and 0 elsewhere.
pub(crate) const REGION_ARRAY: &str = "region:";
pub(crate) const BOUNDARY_ARRAY: &str = "boundary:";

fn check_size(bytes: usize) -> Result<()> {
    if bytes > MAX_BYTES {
        refuse!(Limit: "The file is larger than the limit of 64 MB.");
    }
    Ok(())
}
