//! A series in time for ParaView: a `.vtu` file for each frame, and a `.pvd` file that lists them.

use super::{escaped, push_line, vtu};
use crate::study::Probe;

impl Probe {
    /// `u` and `lifted_gradient` as the text of a `.vtu` file.
    pub fn to_vtu(&self) -> String {
        vtu::write(&self.mesh, &[("u", &self.u), ("lifted_gradient", &self.gradient)])
    }
}

/// The text of a `.pvd` file, which ParaView plays. Each frame is a time and the name of a `.vtu` file beside it.
pub fn paraview_series(frames: &[(f64, String)]) -> String {
    let mut text = String::from(
        "<?xml version=\"1.0\"?>\n<VTKFile type=\"Collection\" version=\"0.1\">\n<Collection>\n",
    );
    for (time, file) in frames {
        let file = escaped(file);
        push_line!(text, "<DataSet timestep=\"{time:?}\" part=\"0\" file=\"{file}\"/>");
    }
    text + "</Collection>\n</VTKFile>\n"
}
