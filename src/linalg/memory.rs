//! The limit on a task's memory.

use std::sync::OnceLock;

use crate::error::{Result, refuse};

const MEMORY_LIMIT: f64 = (2_u64 << 30) as f64;

/// Hears of each estimate in bytes that is within the limit, for a caller that has a smaller budget of its own.
pub(crate) static ON_MEMORY_ESTIMATE: OnceLock<fn(f64)> = OnceLock::new();

/// Refuses a task whose estimated memory is past the limit, before any of it is allocated.
pub(crate) fn check_memory(task: &str, bytes: f64) -> Result<()> {
    if bytes > MEMORY_LIMIT {
        let gibibytes = bytes / f64::from(1 << 30);
        refuse!(
            Limit: "{task} would need about {gibibytes:.1} GiB of memory, and the limit is 2 GiB. \
             Use a coarser mesh or a lower degree."
        );
    }
    if let Some(listener) = ON_MEMORY_ESTIMATE.get() {
        listener(bytes);
    }
    Ok(())
}
