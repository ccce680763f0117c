//! Fields and reports to pictures.
