//! The mesh's boundaries and regions as JSON objects, whose keys keep their order.

use std::fmt;
use std::marker::PhantomData;

use serde::de::{Deserializer, MapAccess, Visitor};
use serde::{Deserialize, Serializer};

use super::{Row, whole};
use crate::error::{Result, refuse};
use crate::mesh::{Mesh, Part};

/// An object's entries in order, with any repeats.
pub(super) struct Entries<T>(Vec<(String, Vec<T>)>);

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Entries<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(EntriesVisitor(PhantomData))
    }
}

struct EntriesVisitor<T>(PhantomData<T>);

impl<'de, T: Deserialize<'de>> Visitor<'de> for EntriesVisitor<T> {
    type Value = Entries<T>;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("an object with a list for each name")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut object: A) -> Result<Entries<T>, A::Error> {
        let mut entries = Vec::new();
        while let Some(entry) = object.next_entry()? {
            entries.push(entry);
        }
        Ok(Entries(entries))
    }
}

pub(super) fn named(mesh: Mesh, sides: Option<Entries<Row>>, cells: Option<Entries<f64>>) -> Result<Mesh> {
    let (mut boundaries, mut regions) = (Vec::new(), Vec::new());
    let dimension = mesh.dimension();
    for (name, rows) in sides.map(|entries| entries.0).unwrap_or_default() {
        let mut numbers = Vec::new();
        for (side, row) in rows.iter().enumerate() {
            if row.length != dimension {
                let count = row.length;
                refuse!(
                    "Side {side} of the boundary \"{name}\" has {count} vertices, but needs {dimension}."
                );
            }
            numbers.extend(&row.numbers[..dimension]);
        }
        boundaries.push(part("boundary", name, &numbers)?);
    }
    for (name, numbers) in cells.map(|entries| entries.0).unwrap_or_default() {
        regions.push(part("region", name, &numbers)?);
    }
    mesh.with_names(boundaries, regions)
}

fn part(kind: &str, name: String, numbers: &[f64]) -> Result<Part> {
    let mut members = Vec::with_capacity(numbers.len());
    for &number in numbers {
        let Some(index) = whole(number) else {
            refuse!("The {kind} \"{name}\" has the index {number}, but indices are whole numbers from 0.");
        };
        members.push(index);
    }
    Ok(Part { name, members })
}

pub(super) fn write_boundaries<S: Serializer>(mesh: &&Mesh, serializer: S) -> Result<S::Ok, S::Error> {
    let parts = mesh.boundaries().iter();
    serializer
        .collect_map(parts.map(|it| (&it.name, it.members.chunks(mesh.dimension()).collect::<Vec<_>>())))
}

pub(super) fn write_regions<S: Serializer>(mesh: &&Mesh, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(mesh.regions().iter().map(|part| (&part.name, &part.members)))
}
