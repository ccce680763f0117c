//! VTK's types of number, and arrays of them in binary.

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Signed,
    Unsigned,
    Float,
}

#[derive(Clone, Copy)]
pub(super) struct NumberType {
    kind: Kind,
    /// In bytes.
    pub size: usize,
}

impl NumberType {
    /// By its name in either format, such as `unsigned_char`, `vtktypeint64` or `Float32`.
    pub fn named(name: &str) -> Option<Self> {
        let name = name.to_ascii_lowercase();
        let name = name.trim_start_matches("vtktype").trim_start_matches("signed_");
        let unsigned = name.strip_prefix("unsigned_").or_else(|| name.strip_prefix('u'));
        let integer = if unsigned.is_some() { Kind::Unsigned } else { Kind::Signed };
        let (kind, size) = match unsigned.unwrap_or(name) {
            "char" | "int8" => (integer, 1),
            "short" | "int16" => (integer, 2),
            "int" | "int32" | "vtkidtype" => (integer, 4),
            "long" | "int64" => (integer, 8),
            "float" | "float32" => (Kind::Float, 4),
            "double" | "float64" => (Kind::Float, 8),
            _ => return None,
        };
        Some(Self { kind, size })
    }

    pub fn unsigned(size: usize) -> Self {
        Self { kind: Kind::Unsigned, size }
    }

    pub fn is_integer(self) -> bool {
        self.kind != Kind::Float
    }

    pub fn decode(self, bytes: &[u8], is_big_endian: bool) -> Vec<f64> {
        let value = |bytes: &[u8]| {
            let shift_in = |bits: u64, byte: &u8| bits << 8 | u64::from(*byte);
            let bits =
                if is_big_endian { bytes.iter().fold(0, shift_in) } else { bytes.iter().rfold(0, shift_in) };
            let unused = 64 - 8 * self.size;
            match (self.kind, self.size) {
                (Kind::Float, 4) => f32::from_bits(bits as u32).into(),
                (Kind::Float, _) => f64::from_bits(bits),
                (Kind::Unsigned, _) => bits as f64,
                (Kind::Signed, _) => ((bits << unused) as i64 >> unused) as f64,
            }
        };
        bytes.chunks_exact(self.size).map(value).collect()
    }
}
