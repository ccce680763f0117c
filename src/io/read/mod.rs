//! Opens scenes and other programs' mesh files, recognised by their content.

mod cursor;
mod diagonals;
mod encoding;
mod freefem;
mod gmsh;
mod gmsh_types;
mod listing;
mod medit;
mod obj;
mod off;
mod plane;
mod polygon;
mod recognise;
mod triangle;

use std::borrow::Cow;

use super::{Scene, check_size};
use crate::error::{Error, ErrorKind, Result, refuse};
use crate::mesh::Mesh;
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
            let bytes = encoding::to_utf8(self.bytes);
            Ok(Source { name: self.name, kind: Kind::of(self.name, &bytes)?, bytes })
        };
        recognise().map_err(|error| in_file(self.name, &error))
    }
}

/// Reads a scene, or a mesh from Gmsh, Triangle, TetGen, FreeFEM, Medit, OFF or OBJ files.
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
    let is_secondary =
        |source: &&Source| (source.kind == Kind::Node, matches!(source.kind, Kind::Poly { .. }));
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
    let mut opened = main.read(nodes)?;
    let is_used = |name: &str| name == main.name || nodes.is_some_and(|nodes| nodes.name == name);
    let unused: Vec<&str> = files.iter().map(|file| file.name).filter(|name| !is_used(name)).collect();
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

    fn read(&self, partner: Option<&Source>) -> Result<Opened> {
        let nodes =
            partner.map(|file| triangle::nodes(&file.bytes).map_err(|error| in_file(file.name, &error)));
        self.read_with(nodes.transpose()?.unwrap_or_default()).map_err(|error| in_file(self.name, &error))
    }

    fn scene(&self, mesh: Option<Mesh>) -> Result<Scene> {
        match str::from_utf8(&self.bytes) {
            Err(_) if self.kind == Kind::Scene => {
                refuse!("The scene is in an unknown encoding. Save it as UTF-8.")
            }
            text => Scene::from_json_on(text.unwrap_or_default(), mesh),
        }
    }

    fn read_with(&self, nodes: listing::Listing) -> Result<Opened> {
        let (bytes, mut notes) = (&self.bytes[..], Vec::new());
        let mesh: Mesh = match self.kind {
            Kind::Scene => return Ok(Opened { scene: self.scene(None)?, is_scene: true, notes }),
            Kind::Poly { .. } => triangle::outline(bytes, nodes, &mut notes)?,
            Kind::Node | Kind::Ele => triangle::cells(bytes, nodes)?.into_mesh(&mut notes)?,
            Kind::Gmsh => gmsh::read(bytes)?.into_mesh(&mut notes)?,
            Kind::FreeFem { dimension } => freefem::read(bytes, dimension)?.into_mesh(&mut notes)?,
            Kind::Medit => medit::read(bytes)?.into_mesh(&mut notes)?,
            Kind::Off => off::read(bytes)?.into_mesh(&mut notes)?,
            Kind::Obj => obj::read(bytes)?.into_mesh(&mut notes)?,
        };
        Ok(Opened { scene: Scene::new(mesh), is_scene: false, notes })
    }
}
