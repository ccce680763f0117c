//! Geometry checked against volumes, areas and the fields themselves.
