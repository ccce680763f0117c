//! What to write instead of the things that other languages have and formulas lack.

use super::names::{is_among, look_up};

pub(super) const NO_MATRICES: &str = "vectors and matrices are not supported";

const GREEK: &str = "alpha beta gamma delta epsilon varepsilon zeta eta iota kappa lambda mu nu xi rho sigma \
                     tau phi varphi chi psi omega";

const NAMES: &[(&str, &str)] = &[
    ("auto", "it stands alone, and only for f, g or flux"),
    ("i j im re real imag conj", "complex numbers are not supported"),
    ("phi varphi φ ϕ", "the polar angle is theta"),
    ("u", "data cannot depend on the solution"),
    ("t", "data cannot depend on time"),
    ("array as_matrix as_vector as_tensor matrix eye diag identity dot inner", NO_MATRICES),
    ("mathbf boldsymbol bm vec norm linalg", "there are no vectors: write x and y, or r for the length"),
    ("begin piecewise which select", "write cases as if(test, then, else); matrices are not supported"),
    ("diff grad div nabla partial laplacian dx dy", "write derivatives out, or let \"auto\" derive the data"),
    ("sum int prod integrate", "write sums, products and integrals out"),
    ("ones zeros ones_like zeros_like full_like", "write a constant as a number"),
    ("expression function def const double float", "paste only the formula itself"),
    ("rand randn random", "random numbers are not supported"),
    ("sind cosd tand degree deg circ", "angles are in radians"),
    ("sinc", "write sin(x)/x, or sin(pi x)/(pi x) for that of NumPy and MATLAB"),
    ("fmod rem", "mod(a, b) is like it, but has the sign of b"),
    ("xor", "write != between the two tests"),
    ("square exp2 nthroot surd root", "write a power with ^"),
    ("over", "write \\frac{a}{b}"),
    ("bessely besseli besselk bessel_y bessel_i bessel_k yn yv iv kv", "the only Bessel function is J"),
    ("log1p expm1 erfi erfcx erfinv acot asec acsc arccot arcsec arccsc", "that function is not supported"),
    ("dirac diracdelta", "use a narrow bump, such as exp(-100 r^2)"),
];

/// For a word in lower case.
pub(super) fn for_name(word: &str, is_called: bool) -> Option<&'static str> {
    if is_called && is_among(word, "gamma beta zeta delta") {
        return Some("there is no such function");
    }
    look_up(word, NAMES)
}

pub(super) fn is_greek(word: &str) -> bool {
    is_among(word, GREEK)
}

pub(super) fn for_character(character: char) -> Option<&'static str> {
    Some(match character {
        '%' => "write mod(a, b) for a remainder, and leave out comments",
        '#' => "leave out comments",
        ';' => "a formula is one value; statements and matrices are not supported",
        '\'' | '′' | '∂' | '∇' | '∆' => "write derivatives out",
        '°' => "angles are in radians",
        '@' => NO_MATRICES,
        '"' | '$' => "paste only the formula itself",
        '_' => "a subscript is letters or digits after a name, as in T_0",
        _ => return None,
    })
}
