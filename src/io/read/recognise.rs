//! Tells a file's format from its content.

use super::cursor::{Cursor, parse_integer};
use crate::error::{Result, refuse};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Scene,
    Gmsh,
    Medit,
    Off,
    Obj,
    FreeFem { dimension: usize },
    Node,
    Ele,
    Poly { has_points: bool },
}

const FORMATS: &str = "LDG Lab reads its own scenes and Gmsh, Triangle, TetGen, FreeFEM, Medit, OFF and OBJ meshes; \
                       meshio can convert others to Gmsh.";

impl Kind {
    pub fn of(name: &str, bytes: &[u8]) -> Result<Self> {
        match bytes {
            [0x1f, 0x8b, ..] | [b'P', b'K', 3, 4, ..] => refuse!("The file is compressed. Unpack it first."),
            [1, 0, 0, 0, 1..=4, 0, 0, 0, ..] => {
                refuse!("This is a binary Medit file. Save it as text (.mesh).")
            }
            _ => {}
        }
        let Some(first) = Cursor::new(bytes).word() else { refuse!("The file is empty.") };
        let is = |word: &str| first.eq_ignore_ascii_case(word.as_bytes());
        let starts_line = |word: &[u8]| {
            let mut cursor = Cursor::new(bytes);
            std::iter::from_fn(|| cursor.word().inspect(|_| cursor.skip_line()))
                .take(100)
                .any(|first| first == word)
        };
        Ok(match first {
            [b'{', ..] => Self::Scene,
            [b'$', ..] => Self::Gmsh,
            _ if is("MeshVersionFormatted") || is("Dimension") => Self::Medit,
            _ if first.iter().skip_while(|letter| b"STCN".contains(letter)).take(3).eq(b"OFF") => Self::Off,
            _ if parse_integer(first).is_some() => return Self::of_table(name, bytes),
            _ if ["mtllib", "o", "g", "vt", "vn"].into_iter().any(is) || starts_line(b"v") => Self::Obj,
            _ if starts_line(b"$MeshFormat") => Self::Gmsh,
            _ if starts_line(b"MeshVersionFormatted") => Self::Medit,
            _ if starts_line(b"{") => {
                refuse!("A scene is plain JSON, with no comment or other text before its {{.")
            }
            _ if first.starts_with(b"//")
                || first.starts_with(b"Point(")
                || first.starts_with(b"SetFactory") =>
            {
                refuse!(
                    "This seems to be a geometry script, not a mesh. Run `gmsh -2` on it and open the .msh file."
                )
            }
            _ if first.starts_with(b"version") && bytes.starts_with(b"version https://git-lfs") => {
                refuse!("This is only a Git LFS pointer. Run `git lfs pull` to get the file itself.")
            }
            _ => refuse!("The format is not recognised. {FORMATS}"),
        })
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
        let later_width = cursor.row().len();
        // Triangles and points in space can look exactly alike, and only then does the name decide.
        let named = |extension: &str| name.to_ascii_lowercase().ends_with(extension);
        let may_be_cells = first_row.len() as i64 > *second
            && first_row.iter().take(4).all(|word| parse_integer(word).is_some())
            && (named(".ele") || header.len() < 4 && !named(".node"));
        Ok(match (header.len(), *second, first_row.len(), later_width) {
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
