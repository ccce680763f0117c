//! Physical groups: their names, and in version 4 the entities that are in them.

use super::{Reader, Version};
use crate::error::Result;

impl Reader<'_> {
    /// Always text. Version 2.0 gave a name no dimension.
    pub(super) fn physical_names(&mut self) -> Result<()> {
        for _ in 0..self.count_line("the number of names")? {
            let line = self.cursor.text_line();
            let (numbers, name) =
                line.split_at(line.find('"').or_else(|| line.rfind(' ')).unwrap_or_default());
            let name =
                name.trim().strip_prefix('"').and_then(|name| name.strip_suffix('"')).unwrap_or(name.trim());
            // A name that came from a MED file is padded to 80 characters.
            let name = if name.len() == 80 { name.trim_end() } else { name };
            match numbers.split_whitespace().map(|word| word.parse().ok()).collect::<Vec<Option<i64>>>()[..] {
                [Some(dimension), Some(tag)] => self.contents.name(dimension as usize, tag, name),
                [Some(tag)] => (0..4).for_each(|dimension| self.contents.name(dimension, tag, name)),
                _ => return Err(self.cursor.fault("expected a dimension, a number and a name in quotes")),
            }
        }
        Ok(())
    }

    fn ints(&mut self, what: &str) -> Result<Vec<i64>> {
        (0..self.size(what)?).map(|_| self.int("a tag")).collect()
    }

    pub(super) fn entities(&mut self, are_partitioned: bool) -> Result<()> {
        if are_partitioned {
            self.size("the number of partitions")?;
            for _ in 0..self.size("the number of ghosts")? {
                self.int("a tag").and_then(|_| self.int("a partition"))?;
            }
        }
        let counts = (0..4).map(|_| self.size("a number of entities")).collect::<Result<Vec<_>>>()?;
        for (dimension, count) in (0..).zip(counts) {
            for _ in 0..count {
                let (tag, mut parent_dimension) = (self.int("a tag")?, dimension);
                if are_partitioned {
                    (parent_dimension, _) = (self.int("a dimension")?, self.int("a tag")?);
                    self.ints("a number of partitions")?;
                }
                // A point, or a box that may be infinite.
                for _ in 0..if dimension == 0 && self.version == Version::FourOne { 3 } else { 6 } {
                    if self.is_binary {
                        self.real()?;
                    } else {
                        self.cursor.word();
                    }
                }
                // A sign only gives an orientation. Where partitions meet, a line repeats its surface's groups.
                let groups = self.ints("a number of groups")?.into_iter().map(i64::saturating_abs);
                self.groups
                    .insert([dimension, tag], groups.filter(|_| parent_dimension == dimension).collect());
                if dimension > 0 {
                    self.ints("a number of bounding entities")?;
                }
            }
        }
        Ok(())
    }
}
