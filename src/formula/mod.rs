//! Formulas as people type them: parse, evaluate, differentiate.
