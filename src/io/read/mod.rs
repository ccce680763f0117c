//! Opens scenes and other programs' mesh files, recognised by their content.

mod boundaries;
mod build;
mod contents;
mod cursor;
mod diagonals;
mod encoding;
mod foreign;
mod freefem;
mod gambit;
mod gmsh;
mod gzip;
mod labels;
mod medit;
mod mfem;
mod netgen;
mod obj;
mod off;
mod plane;
mod poly;
mod polygon;
mod recognise;
mod triangle;
mod vtk;

use std::borrow::Cow;

use super::{Scene, check_size};
use crate::error::{Error, ErrorKind, Result, refuse};
use crate::mesh::Mesh;
use contents::Contents;
use recognise::Kind;

/// A file's name and content. The name serves in messages, and to pair a `.node` file with its partner.
#[derive(Clone, Copy, Debug)]
pub struct InputFile<'a> {
    name: &'a str,
    bytes: &'a [u8],
}

/// What [`open`] found.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Opened {
    /// For a mesh file, its mesh with the default settings.
    pub scene: Scene,
    /// Whether the file was a whole scene, not just a mesh.
    pub is_scene: bool,
    /// What was changed or left out on the way, in sentences for the user.
    pub notes: Vec<String>,
}

impl Opened {
    /// Keeps the mesh, and takes everything else from a scene file, which need not have a mesh.
    pub fn with_settings(self, file: InputFile) -> Result<Self> {
        let scene =
            file.recognised()?.scene(Some(self.scene.mesh)).map_err(|error| in_file(file.name, &error))?;
        Ok(Self { scene, is_scene: true, notes: self.notes })
    }
}

impl<'a> InputFile<'a> {
    /// The size in bytes past which a file is refused.
    pub const MAX_BYTES: usize = super::MAX_BYTES;

    /// A file from its name and its bytes.
    pub fn new(name: &'a str, bytes: &'a [u8]) -> Self {
        Self { name, bytes }
    }

    /// The name of the file that must be opened with this one, if it needs one.
    pub fn partner(&self) -> Option<String> {
        self.recognised().ok()?.partner()
    }

    fn recognised(&self) -> Result<Source<'a>> {
        let recognise = || {
            check_size(self.bytes.len())?;
            let bytes = if self.bytes.starts_with(&gzip::MAGIC) {
                Cow::Owned(encoding::to_utf8(&gzip::unpack(self.bytes)?).into_owned())
            } else {
                encoding::to_utf8(self.bytes)
            };
            Ok(Source { name: self.name, kind: Kind::of(self.name, &bytes)?, bytes })
        };
        recognise().map_err(|error| in_file(self.name, &error))
    }
}

/// Reads a scene, or a mesh with its names from Gmsh, Triangle, TetGen, FreeFEM, Medit, Gambit, Netgen, MFEM, VTK,
/// OFF or OBJ files. Any of them may be compressed with gzip.
///
/// ```
/// use ldg_lab::{InputFile, open};
///
/// let square = "v 0 0 0\n v 1 0 0\n v 1 1 0\n v 0 1 0\n f 1 2 3 4";
/// let opened = open(&[InputFile::new("square.obj", square.as_bytes())])?;
/// assert_eq!(opened.scene.mesh.cell_count(), 2);
/// # Ok::<(), ldg_lab::Error>(())
/// ```
pub fn open(files: &[InputFile]) -> Result<Opened> {
    let (mut sources, mut refusal) = (Vec::new(), None);
    for file in files {
        match file.recognised() {
            Ok(source) => sources.push(source),
            Err(error) => refusal = refusal.or(Some(error)),
        }
    }
    // Triangle writes several files for one mesh, and of those the cells matter most.
    let is_secondary = |source: &&Source| match source.kind {
        Kind::Sides { .. } => 3,
        Kind::Node => 2,
        Kind::Poly { .. } => 1,
        _ => 0,
    };
    let Some(main) = sources.iter().min_by_key(is_secondary) else {
        return Err(refusal.unwrap_or_else(|| Error::new("There is no file to open.")));
    };
    let mut nodes = None;
    if let Some(wanted) = main.partner() {
        let candidates = sources.iter().filter(|source| source.kind == Kind::Node && main.kind != Kind::Node);
        nodes = candidates.min_by_key(|source| source.name != wanted);
        if nodes.is_none() {
            refusal.map_or(Ok(()), Err)?;
            let lack = if main.kind == Kind::Node { "vertices but no cells" } else { "no coordinates" };
            refuse!(File: "{} has {lack}. Its partner {wanted} is missing: open the two together.", main.name);
        }
    }
    let (mut contents, mut used) = (Contents::default(), vec![main.name]);
    if let Some(nodes) = nodes {
        contents = triangle::nodes(&nodes.bytes).map_err(|error| in_file(nodes.name, &error))?;
        used.push(nodes.name);
    }
    for source in sources.iter().filter(|_| main.kind == Kind::Ele) {
        if source.add_sides(&mut contents).map_err(|error| in_file(source.name, &error))? {
            used.push(source.name);
        }
    }
    let mut opened = main.read(contents).map_err(|error| in_file(main.name, &error))?;
    let unused: Vec<&str> = files.iter().map(|file| file.name).filter(|name| !used.contains(name)).collect();
    if !unused.is_empty() {
        opened.notes.push(format!("Opened {}, and not {}.", main.name, unused.join(", ")));
    }
    Ok(opened)
}

fn in_file(name: &str, error: &Error) -> Error {
    error.reworded(format!("{name}: {error}")).or_kind(ErrorKind::File)
}

struct Source<'a> {
    name: &'a str,
    kind: Kind,
    bytes: Cow<'a, [u8]>,
}

impl Source<'_> {
    fn partner(&self) -> Option<String> {
        let extension = match self.kind {
            Kind::Node => "ele",
            Kind::Ele | Kind::Poly { has_points: false } => "node",
            _ => return None,
        };
        let (stem, own) = self.name.rsplit_once('.').unwrap_or((self.name, ""));
        let shouts = matches!(own, "NODE" | "ELE" | "POLY");
        Some(format!("{stem}.{}", if shouts { extension.to_ascii_uppercase() } else { extension.into() }))
    }

    /// Whether this file had markers for the sides of an `.ele` file's cells.
    fn add_sides(&self, contents: &mut Contents) -> Result<bool> {
        match self.kind {
            Kind::Sides { corners } => triangle::sides(&self.bytes, corners, false, contents),
            Kind::Poly { .. } => triangle::sides(&self.bytes, 2, true, contents),
            _ => Ok(false),
        }
    }

    fn scene(&self, mesh: Option<Mesh>) -> Result<Scene> {
        match str::from_utf8(&self.bytes) {
            Err(_) if self.kind == Kind::Scene => {
                refuse!("The scene is in an unknown encoding. Save it as UTF-8.")
            }
            text => Scene::from_json_on(text.unwrap_or_default(), mesh),
        }
    }

    /// `partners` holds what the files that go with this one list.
    fn read(&self, partners: Contents) -> Result<Opened> {
        let (bytes, mut notes) = (&self.bytes[..], Vec::new());
        let contents = match self.kind {
            Kind::Scene => return Ok(Opened { scene: self.scene(None)?, is_scene: true, notes }),
            Kind::Sides { .. } => {
                refuse!("This file lists only sides. Open it with the .node and .ele files.")
            }
            Kind::Poly { .. } => triangle::outline(bytes, partners),
            Kind::Node | Kind::Ele => triangle::cells(bytes, partners),
            Kind::Gmsh => gmsh::read(bytes),
            Kind::FreeFem { dimension } => freefem::read(bytes, dimension),
            Kind::Medit => medit::read(bytes),
            Kind::Gambit => gambit::read(bytes),
            Kind::Netgen => netgen::read(bytes),
            Kind::Mfem => mfem::read(bytes),
            Kind::LegacyVtk => vtk::legacy::read(bytes),
            Kind::XmlVtk => vtk::xml::read(bytes),
            Kind::Off => off::read(bytes),
            Kind::Obj => obj::read(bytes),
        };
        Ok(Opened { scene: Scene::new(contents?.into_mesh(&mut notes)?), is_scene: false, notes })
    }
}
