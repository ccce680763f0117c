//! Pictures checked pixel by pixel.
