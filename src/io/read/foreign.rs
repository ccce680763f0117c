//! Formats that are recognised but not read, each with a way to convert it that has been tried.

pub(super) const MESHIO: &str = "Convert it with `meshio convert FILE mesh.vtu`.";
pub(super) const GMSH: &str = "Convert it with `gmsh FILE -save -o mesh.msh`.";
const MESH_IT: &str = "Mesh it with `gmsh FILE -2 -o mesh.msh`, or with -3 for a solid.";
const NO_REMEDY: &str = "It cannot be read: save it from its program as a Gmsh or VTK file.";

/// Text near the start of a file, what that makes it, and the remedy. A `\n` stands for the start of a line.
const SIGNATURES: &[(&[&str], &str, &str)] = &[
    (&["\n*keyword"], "an LS-DYNA keyword file", NO_REMEDY),
    (&["\n*heading", "\n*node", "\n*part"], "an Abaqus input file", MESHIO),
    (&["\nbegin bulk", "\ngrid ", "\ngrid*", "\ngrid,"], "a Nastran file", GMSH),
    (&["\n-1\n2411\n", "\n-1\n151\n", "\n-1\n164\n"], "an I-DEAS universal file", GMSH),
    (&["\nndime"], "an SU2 mesh", MESHIO),
    (&["\nfacet normal"], "an STL surface", MESHIO),
    (&["\nply\nformat"], "a PLY surface", MESHIO),
    (&["<xdmf"], "an XDMF file", MESHIO),
    (&["<dolfin"], "a DOLFIN XML file", MESHIO),
    (&["\n(10 (", "\n(10("], "an ANSYS Fluent mesh", MESHIO),
    (&["\nvariables"], "a Tecplot file", MESHIO),
    (&["\n$nod\n"], "a Gmsh file of version 1", GMSH),
    (&["by comsol"], "a COMSOL mesh", NO_REMEDY),
    (&["\nfoamfile"], "part of an OpenFOAM case", NO_REMEDY),
    (&["\niso-10303-21"], "a STEP geometry, not a mesh", MESH_IT),
    (&["\ncascade topology"], "an OpenCASCADE geometry, not a mesh", MESH_IT),
    (&["s0000001\n", "s      1\n"], "an IGES geometry, not a mesh", MESH_IT),
    (&["\npoint(", "\npoint (", "\nsetfactory"], "a Gmsh geometry script, not a mesh", MESH_IT),
    (&["\nversion https://git-lfs"], "only a Git LFS pointer", "Run `git lfs pull` to get the file itself."),
];

/// What a file is and what to do with it, if its format is known but cannot be read.
pub(super) fn explain(name: &str, bytes: &[u8]) -> Option<String> {
    let (what, remedy) = by_magic_number(&name.to_ascii_lowercase(), bytes).or_else(|| by_text(bytes))?;
    Some(format!("This is {what}. {remedy}"))
}

fn by_magic_number(name: &str, bytes: &[u8]) -> Option<(&'static str, &'static str)> {
    let triangles =
        bytes.get(80..).and_then(<[u8]>::first_chunk).map(|count| u64::from(u32::from_le_bytes(*count)));
    let named = |extensions: &[&str]| extensions.iter().any(|extension| name.ends_with(extension));
    Some(match bytes {
        [0x1f, 0x8b, ..] | [b'P', b'K', 3, 4, ..] => ("a compressed archive", "Unpack it first."),
        [1, 0, 0, 0, 1..=4, 0, 0, 0, ..] => ("a binary Medit file", MESHIO),
        [b'C', b'D', b'F', 1 | 2 | 5, ..] => ("a netCDF file, such as an Exodus mesh", MESHIO),
        [0x89, b'H', b'D', b'F', ..] if named(&[".med"]) => ("a MED file", GMSH),
        [0x89, b'H', b'D', b'F', ..] if named(&[".cgns"]) => ("a CGNS file", GMSH),
        [0x89, b'H', b'D', b'F', ..] if named(&[".e", ".exo", ".ex2"]) => ("an Exodus mesh", MESHIO),
        [0x89, b'H', b'D', b'F', ..] => {
            ("an HDF5 file", "If an .xdmf file belongs to it, run `meshio convert FILE.xdmf mesh.vtu`.")
        }
        _ if triangles.is_some_and(|count| 84 + 50 * count == bytes.len() as u64) => {
            ("an STL surface", MESHIO)
        }
        _ => return None,
    })
}

fn by_text(bytes: &[u8]) -> Option<(&'static str, &'static str)> {
    let start = super::encoding::text(&bytes[..bytes.len().min(4096)]).to_ascii_lowercase();
    let lines: String = start.lines().flat_map(|line| ["\n", line.trim()]).collect();
    let (_, what, remedy) =
        SIGNATURES.iter().find(|(marks, ..)| marks.iter().any(|mark| lines.contains(mark)))?;
    Some((what, remedy))
}
