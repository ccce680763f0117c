//! Values by name, which JSON holds as an object.

use std::fmt;
use std::marker::PhantomData;
use std::ops::Deref;

use serde::de::{Deserialize, Deserializer, Error, MapAccess, Visitor};
use serde::{Serialize, Serializer};

/// Each name once, in the order in which they were given. It reads as a slice of pairs.
#[derive(Clone, Debug, PartialEq)]
pub struct ByName<T>(Vec<(String, T)>);

/// Names are looked up one by one, which is quick only while they are few.
const MOST_NAMES: usize = 10_000;

impl<T> ByName<T> {
    /// The value under a name.
    pub fn get(&self, name: &str) -> Option<&T> {
        self.0.iter().find(|(own, _)| own == name).map(|(_, value)| value)
    }

    /// Sets the value under a name. A new name goes last.
    pub fn insert(&mut self, name: &str, value: T) {
        match self.0.iter_mut().find(|(own, _)| own == name) {
            Some((_, old)) => *old = value,
            None => self.0.push((name.into(), value)),
        }
    }

    /// Takes a name out, and returns its value.
    pub fn remove(&mut self, name: &str) -> Option<T> {
        let index = self.0.iter().position(|(own, _)| own == name)?;
        Some(self.0.remove(index).1)
    }

    /// Whether there is no name.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl<T> Default for ByName<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T> Deref for ByName<T> {
    type Target = [(String, T)];

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<T> FromIterator<(String, T)> for ByName<T> {
    fn from_iter<Pairs: IntoIterator<Item = (String, T)>>(pairs: Pairs) -> Self {
        let mut all = Self::default();
        pairs.into_iter().for_each(|(name, value)| all.insert(&name, value));
        all
    }
}

impl<T: Serialize> Serialize for ByName<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(name, value)| (name, value)))
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for ByName<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Entries(PhantomData))
    }
}

struct Entries<T>(PhantomData<T>);

impl<'de, T: Deserialize<'de>> Visitor<'de> for Entries<T> {
    type Value = ByName<T>;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("an object with a key for each name")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut object: A) -> Result<ByName<T>, A::Error> {
        let mut all = ByName::default();
        while let Some((name, value)) = object.next_entry::<String, T>()? {
            if all.get(&name).is_some() {
                return Err(A::Error::custom(format!("the name \"{name}\" is given twice")));
            } else if all.len() == MOST_NAMES {
                return Err(A::Error::custom("there are more than 10,000 names"));
            }
            all.0.push((name, value));
        }
        Ok(all)
    }
}
