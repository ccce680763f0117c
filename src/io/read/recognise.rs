//! Tells a file's format from its content.

use super::cursor::{Cursor, parse_integer};
use super::foreign;
use crate::error::{Error, Result, refuse};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Scene,
    Gmsh,
    Medit,
    Off,
    Obj,
    Gambit,
    Netgen,
    Mfem,
    LegacyVtk,
    XmlVtk,
    FreeFem {
        dimension: usize,
    },
    Node,
    Ele,
    /// Triangle's and TetGen's `.edge` and `.face`.
    Sides {
        corners: usize,
    },
    Poly {
        has_points: bool,
    },
}

const FORMATS: &str = "LDG Lab reads its own scenes, and meshes from Gmsh, Triangle, TetGen, FreeFEM, Medit, Gambit, \
                       Netgen, MFEM, VTK, OFF and OBJ files.";

impl Kind {
    pub fn of(name: &str, bytes: &[u8]) -> Result<Self> {
        Self::of_readable(name, bytes)
            .map_err(|error| foreign::explain(name, bytes).map_or(error, Error::new))
    }

    fn of_readable(name: &str, bytes: &[u8]) -> Result<Self> {
        let Some(first) = Cursor::new(bytes).word() else { refuse!("The file is empty.") };
        let is = |word: &str| first.eq_ignore_ascii_case(word.as_bytes());
        let near_start =
            |text: &str| Cursor::new(&bytes[..bytes.len().min(2048)]).skip_past(text.as_bytes()).is_some();
        let starts_line = |word: &[u8]| {
            let mut cursor = Cursor::new(bytes);
            std::iter::from_fn(|| cursor.word().inspect(|_| cursor.skip_line()))
                .take(100)
                .any(|first| first == word)
        };
        Ok(match first {
            [b'{', ..] => Self::Scene,
            _ if near_start("vtk DataFile Version") => Self::LegacyVtk,
            _ if near_start("<VTKFile") => Self::XmlVtk,
            _ if is("CONTROL") || near_start("GAMBIT NEUTRAL") => Self::Gambit,
            _ if first.starts_with(b"$Mesh")
                || is("$Comments")
                || is("$Nodes")
                || starts_line(b"$MeshFormat") =>
            {
                Self::Gmsh
            }
            _ if is("mesh3d") => Self::Netgen,
            _ if is("MFEM") => Self::Mfem,
            _ if is("MeshVersionFormatted") || is("Dimension") => Self::Medit,
            _ if first.iter().skip_while(|letter| b"STCN".contains(letter)).take(3).eq(b"OFF") => Self::Off,
            _ if parse_integer(first).is_some() => return Self::of_table(name, bytes),
            _ if ["mtllib", "o", "g", "vt", "vn"].into_iter().any(is) || starts_line(b"v") => Self::Obj,
            _ if starts_line(b"MeshVersionFormatted") => Self::Medit,
            _ if starts_line(b"{") => {
                refuse!("A scene is plain JSON, with no comment or other text before its {{.")
            }
            _ => refuse!("The format is not recognised. {FORMATS}"),
        })
    }

    /// Whether the rows after the vertices are those of an OFF file that lacks its keyword. FreeFEM's look alike
    /// if every triangle starts at vertex 3, but it counts from 1 and goes on with the boundary.
    fn has_off_faces(mut cursor: Cursor, header: &[i64], is_named_off: bool) -> bool {
        let (mut count, mut is_certain) = (0, is_named_off || header.get(2) != Some(&0));
        while let [first, rest @ ..] = &cursor.row()[..] {
            let corners = parse_integer(first).and_then(|corners| usize::try_from(corners).ok()).unwrap_or(0);
            if corners < 3 || rest.len() < corners || rest.len() > corners && !is_named_off {
                return false;
            }
            is_certain |= corners > 3 || rest[..2].contains(&&b"0"[..]);
            count += 1;
        }
        count == header[1] && count > 0 && is_certain
    }

    /// The formats of bare numbers differ in the shape of their header and rows.
    fn of_table(name: &str, bytes: &[u8]) -> Result<Self> {
        let mut cursor = Cursor::new(bytes);
        let header: Option<Vec<i64>> = cursor.row().into_iter().map(parse_integer).collect();
        let Some(header @ [count, second, ..]) = header.as_deref().filter(|header| header.len() <= 4) else {
            refuse!("The format is not recognised from its first line. {FORMATS}");
        };
        let first_row = cursor.clone().row();
        for _ in 0..*count {
            if cursor.word().is_none() {
                break;
            }
            cursor.skip_line();
        }
        // The first row after as many rows as the header announces.
        let later_width = cursor.clone().row().len();
        // Triangles and points in space can look exactly alike, and only then does the name decide.
        let named = |extension: &str| name.to_ascii_lowercase().ends_with(extension);
        let may_be_cells = first_row.len() as i64 > *second
            && first_row.iter().take(4).all(|word| parse_integer(word).is_some())
            && (named(".ele") || header.len() < 4 && !named(".node"));
        if header.len() <= 3 && first_row.len() == 3 && Self::has_off_faces(cursor, header, named(".off")) {
            return Ok(Self::Off);
        } else if named(".neigh") {
            refuse!("This file lists only the cells' neighbours. Open the .node and .ele files.");
        }
        Ok(match (header.len(), *second, first_row.len(), later_width) {
            (2, 0 | 1, width @ 3.., 0) => {
                let is_face = named(".face") || width as i64 - second > 3 && !named(".edge");
                Self::Sides { corners: if is_face { 3 } else { 2 } }
            }
            (3, _, 3, 4..) => Self::FreeFem { dimension: 2 },
            (3, _, 4, 5..) if !named(".ele") => Self::FreeFem { dimension: 3 },
            (_, 3 | 4 | 6 | 10, ..) if may_be_cells || named(".ele") && *count == 0 => Self::Ele,
            (_, 2 | 3, _, 1..=2) => Self::Poly { has_points: *count > 0 },
            (4, 2 | 3, ..) if named(".poly") => Self::Poly { has_points: *count > 0 },
            (4, 2 | 3, ..) | (_, 2, 3.., 0) | (_, 3, 4.., 0) => Self::Node,
            (3, _, 4, _) => Self::FreeFem { dimension: 3 },
            (3, ..) => Self::FreeFem { dimension: 2 },
            _ => refuse!("The format is not recognised from its first lines. {FORMATS}"),
        })
    }
}
