//! The numbers that a file gives to its elements, and their names.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use crate::mesh::Part;

/// More labels than this are values, such as a coefficient for each cell, and no one would pick among them.
const MOST_NAMES: usize = 1000;
/// Bounds the memory that a short file can claim by giving many labels to many elements.
const MOST_MEMBERS: usize = 1 << 23;
const LONGEST_NAME: usize = 256;

#[derive(Default)]
pub(super) struct Labels {
    /// A label and an element's position.
    members: Vec<(i64, usize)>,
    is_overfull: bool,
    names: FxHashMap<i64, Vec<String>>,
}

impl Labels {
    pub fn add(&mut self, element: usize, labels: &[i64]) {
        self.is_overfull |= self.members.len() + labels.len() > MOST_MEMBERS;
        if !self.is_overfull {
            self.members.extend(labels.iter().map(|&label| (label, element)));
        }
    }

    /// A label may have several names, and a name several labels. A blank name hides its label.
    pub fn name(&mut self, label: i64, name: &str) {
        let name = name.chars().take(LONGEST_NAME).map(|c| if c.is_control() { ' ' } else { c }).collect();
        self.names.entry(label).or_default().push(name);
    }

    pub fn name_once(&mut self, label: i64, name: &str) {
        if !self.names.contains_key(&label) {
            self.name(label, name);
        }
    }

    pub fn without_members(&self) -> Self {
        Self { names: self.names.clone(), ..Self::default() }
    }

    /// The names that are given to labels in use.
    pub fn given_names(&self) -> Vec<&str> {
        let mut labels: Vec<i64> = self.members.iter().map(|member| member.0).collect();
        labels.sort_unstable();
        labels.dedup();
        labels.iter().filter_map(|label| self.names.get(label)).flatten().map(String::as_str).collect()
    }

    /// The elements of each name, in the order of the labels. A label without a name is named by its number.
    /// An unnamed 0 means "no label", except on cells beside other labels.
    pub fn parts(&self, are_cells: bool, notes: &mut Vec<String>) -> Vec<Part> {
        let mut by_label: BTreeMap<i64, Vec<usize>> = BTreeMap::new();
        self.members.iter().for_each(|&(label, element)| by_label.entry(label).or_default().push(element));
        let is_zero_a_label = self.names.contains_key(&0) || are_cells && by_label.len() > 1;
        if !is_zero_a_label {
            by_label.remove(&0);
        }
        let (mut parts, mut positions, mut total) = (Vec::<Part>::new(), FxHashMap::default(), 0);
        for (label, elements) in by_label {
            let number = [label.to_string()];
            for name in self.names.get(&label).map_or(&number[..], Vec::as_slice) {
                total += elements.len();
                if self.is_overfull || total > MOST_MEMBERS || parts.len() > MOST_NAMES {
                    break;
                } else if !name.trim().is_empty() {
                    let position = *positions.entry(name.clone()).or_insert(parts.len());
                    if position == parts.len() {
                        parts.push(Part { name: name.clone(), members: Vec::new() });
                    }
                    parts[position].members.extend(&elements);
                }
            }
        }
        if self.is_overfull || total > MOST_MEMBERS || parts.len() > MOST_NAMES {
            let owners = if are_cells { "cells" } else { "sides" };
            notes.push(format!(
                "Left out the labels of the {owners}: there are too many. The limit is 1,000 names."
            ));
            return Vec::new();
        }
        parts.iter_mut().for_each(|part| sort_distinct(&mut part.members));
        parts
    }
}

pub(super) fn sort_distinct(members: &mut Vec<usize>) {
    members.sort_unstable();
    members.dedup();
}
