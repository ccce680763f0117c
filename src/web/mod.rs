//! The WebAssembly interface.
