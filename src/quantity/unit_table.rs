//! The units that gumdoc knows: the SI, and what calibration laboratories use beside it.

use super::Real;
use super::unit::{Dimension, Factor, Kind};

/// Powers of m, kg, s, A, K, mol and cd.
type Powers = [i8; 7];

const ONE: Powers = [0; 7];
const LENGTH: Powers = [1, 0, 0, 0, 0, 0, 0];
const MASS: Powers = [0, 1, 0, 0, 0, 0, 0];
const TIME: Powers = [0, 0, 1, 0, 0, 0, 0];
const RATE: Powers = [0, 0, -1, 0, 0, 0, 0];
const TEMPERATURE: Powers = [0, 0, 0, 0, 1, 0, 0];
const FORCE: Powers = [1, 1, -2, 0, 0, 0, 0];
const PRESSURE: Powers = [-1, 1, -2, 0, 0, 0, 0];
const ENERGY: Powers = [2, 1, -2, 0, 0, 0, 0];
const POWER: Powers = [2, 1, -3, 0, 0, 0, 0];
const CHARGE: Powers = [0, 0, 1, 1, 0, 0, 0];
const DOSE: Powers = [2, 0, -2, 0, 0, 0, 0];
const LIGHT: Powers = [0, 0, 0, 0, 0, 0, 1];

/// Symbol, size in SI as digits and a power of ten, and dimension.
type Row = (&'static str, i128, i32, Powers);

const WITH_PREFIXES: &[Row] = &[
    ("m", 1, 0, LENGTH),
    ("g", 1, -3, MASS),
    ("s", 1, 0, TIME),
    ("A", 1, 0, [0, 0, 0, 1, 0, 0, 0]),
    ("K", 1, 0, TEMPERATURE),
    ("mol", 1, 0, [0, 0, 0, 0, 0, 1, 0]),
    ("cd", 1, 0, LIGHT),
    ("rad", 1, 0, ONE),
    ("sr", 1, 0, ONE),
    ("Hz", 1, 0, RATE),
    ("N", 1, 0, FORCE),
    ("Pa", 1, 0, PRESSURE),
    ("J", 1, 0, ENERGY),
    ("W", 1, 0, POWER),
    ("C", 1, 0, CHARGE),
    ("V", 1, 0, [2, 1, -3, -1, 0, 0, 0]),
    ("F", 1, 0, [-2, -1, 4, 2, 0, 0, 0]),
    ("Ω", 1, 0, [2, 1, -3, -2, 0, 0, 0]),
    ("S", 1, 0, [-2, -1, 3, 2, 0, 0, 0]),
    ("Wb", 1, 0, [2, 1, -2, -1, 0, 0, 0]),
    ("T", 1, 0, [0, 1, -2, -1, 0, 0, 0]),
    ("H", 1, 0, [2, 1, -2, -2, 0, 0, 0]),
    ("lm", 1, 0, LIGHT),
    ("lx", 1, 0, [-2, 0, 0, 0, 0, 0, 1]),
    ("Bq", 1, 0, RATE),
    ("Gy", 1, 0, DOSE),
    ("Sv", 1, 0, DOSE),
    ("kat", 1, 0, [0, 0, -1, 0, 0, 1, 0]),
    ("L", 1, -3, [3, 0, 0, 0, 0, 0, 0]),
    ("bar", 1, 5, PRESSURE),
    ("eV", 1_602_176_634, -28, ENERGY),
    ("Wh", 3600, 0, ENERGY),
    ("Ah", 3600, 0, CHARGE),
    ("VA", 1, 0, POWER),
    ("var", 1, 0, POWER),
    ("Torr", 133_322_368_421_052_631_578_947_368, -24, PRESSURE),
    ("Gal", 1, -2, [1, 0, -2, 0, 0, 0, 0]),
];

const WITHOUT_PREFIXES: &[Row] = &[
    ("min", 60, 0, TIME),
    ("h", 3600, 0, TIME),
    ("d", 86400, 0, TIME),
    ("t", 1, 3, MASS),
    ("r", 1, 0, ONE),
    ("℃", 1, 0, TEMPERATURE),
    ("%", 1, -2, ONE),
    ("‰", 1, -3, ONE),
    ("ppm", 1, -6, ONE),
    ("ppb", 1, -9, ONE),
    ("%RH", 1, -2, ONE),
    ("dB", 1, 0, ONE),
    ("kgf", 980_665, -5, FORCE),
    ("atm", 101_325, 0, PRESSURE),
    ("mmHg", 133_322_387_415, -9, PRESSURE),
    ("psi", 6_894_757_293_168_361_336_722_673, -21, PRESSURE),
    ("in", 254, -4, LENGTH),
    ("Å", 1, -10, LENGTH),
];

/// How many of each make π rad.
const ANGLES: &[(&str, f64)] = &[("°", 180.0), ("′", 10_800.0), ("″", 648_000.0)];

const PREFIXES: &[(&str, i32)] = &[
    ("Q", 30),
    ("R", 27),
    ("Y", 24),
    ("Z", 21),
    ("E", 18),
    ("P", 15),
    ("T", 12),
    ("G", 9),
    ("M", 6),
    ("k", 3),
    ("h", 2),
    ("da", 1),
    ("d", -1),
    ("c", -2),
    ("m", -3),
    ("μ", -6),
    ("u", -6),
    ("n", -9),
    ("p", -12),
    ("f", -15),
    ("a", -18),
    ("z", -21),
    ("y", -24),
    ("r", -27),
    ("q", -30),
];

/// Other spellings of a symbol.
const SPELLINGS: &[(&str, &str)] = &[
    ("ohm", "Ω"),
    ("Ohm", "Ω"),
    ("l", "L"),
    ("°C", "℃"),
    ("degC", "℃"),
    ("deg", "°"),
    ("arcmin", "′"),
    ("'", "′"),
    ("arcsec", "″"),
    ("\"", "″"),
    ("%rh", "%RH"),
    ("% RH", "%RH"),
    ("′′", "″"),
    ("''", "″"),
    ("° C", "℃"),
    ("毫米", "mm"),
    ("微米", "μm"),
    ("米", "m"),
    ("厘米", "cm"),
    ("纳米", "nm"),
    ("千克", "kg"),
    ("克", "g"),
    ("毫克", "mg"),
    ("摄氏度", "℃"),
    ("伏", "V"),
    ("毫伏", "mV"),
    ("毫安", "mA"),
    ("毫升", "mL"),
    ("毫秒", "ms"),
];

/// Symbols that begin with a sign rather than a letter, longest first.
pub(super) const SIGNS: &[&str] =
    &["% RH", "%RH", "%rh", "° C", "°C", "′′", "''", "%", "‰", "℃", "°", "′", "″", "'", "\""];

/// For "did you mean".
pub fn common_symbols() -> impl Iterator<Item = &'static str> {
    let prefixed = [
        "mm", "μm", "nm", "km", "kg", "mg", "mL", "mV", "kV", "mA", "kN", "kPa", "MPa", "kHz",
        "MHz", "kW", "kΩ", "kWh", "km/h", "r/min", "%RH",
    ];
    prefixed.into_iter().chain(WITH_PREFIXES.iter().chain(WITHOUT_PREFIXES).map(|row| row.0))
}

fn respell(name: &str) -> &str {
    SPELLINGS.iter().find(|(typed, _)| *typed == name).map_or(name, |(_, symbol)| symbol)
}

fn factor(prefix: &str, base: &str, size: Real, powers: Powers) -> Factor {
    let kind = match base {
        "%" | "‰" | "ppm" | "ppb" => Kind::Ratio,
        "rad" | "°" | "′" | "″" => Kind::Angle,
        "dB" => Kind::Decibel,
        "%RH" => Kind::Humidity,
        "℃" => Kind::Celsius,
        "K" => Kind::Kelvin,
        _ => Kind::Plain,
    };
    let dimension: Dimension = powers.map(f64::from);
    Factor {
        symbol: format!("{}{base}", prefix.replace('u', "μ")),
        size,
        dimension,
        kind,
        power: 1.0,
    }
}

fn single(name: &str) -> Option<Factor> {
    let name = respell(name);
    if let Some((symbol, count)) = ANGLES.iter().find(|(symbol, _)| *symbol == name) {
        return Some(factor("", symbol, Real::PI / Real::from(*count), ONE));
    }
    let build = |prefix: &str, shift: i32, &(base, digits, exponent, powers): &Row| {
        factor(prefix, base, Real::decimal(digits, exponent + shift), powers)
    };
    if let Some(row) = WITH_PREFIXES.iter().chain(WITHOUT_PREFIXES).find(|row| row.0 == name) {
        return Some(build("", 0, row));
    }
    PREFIXES.iter().find_map(|&(prefix, shift)| {
        let base = respell(name.strip_prefix(prefix)?);
        WITH_PREFIXES.iter().find(|row| row.0 == base).map(|row| build(prefix, shift, row))
    })
}

/// The factors that a name stands for: one, except in `rpm` and `Nm`.
pub(super) fn look_up(name: &str) -> Option<Vec<Factor>> {
    let pair = |first: &str, second: &str, power: f64| {
        Some(vec![single(first)?, Factor { power, ..single(second)? }])
    };
    match name {
        // A humidity that lost its %, not a ronnahenry.
        "RH" => None,
        "rpm" => pair("r", "min", -1.0),
        "Nm" | "kNm" | "mNm" | "cNm" => pair(name.strip_suffix('m')?, "m", 1.0),
        _ => single(name).map(|factor| vec![factor]),
    }
}
