//! Reading a unit from folded text.
//!
//! ```text
//! unit     = ["/"] named { "·" named | "/" named | "/(" named { "·" named } ")" }
//! named    = name [exponent]
//! exponent = superscripts | "^" whole | "^(" whole ")"
//! ```

use super::unit::{Factor, Unit};
use super::unit_table::{SIGNS, look_up};

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
const MOST_FACTORS: usize = 16;
const LARGEST_POWER: f64 = 99.0;
/// The powers of ten of all factors, without their signs, so that no order of them overflows.
const MOST_DECADES: f64 = 149.0;

pub fn superscript(number: i64) -> String {
    let raise =
        |digit: char| digit.to_digit(10).map_or('⁻', |digit| SUPERSCRIPTS[digit as usize]);
    number.to_string().chars().map(raise).collect()
}

/// A whole exponent at the start of `text`, and its length.
pub fn read_exponent(text: &[char]) -> Option<(i32, usize)> {
    let raised = |character: &char| SUPERSCRIPTS.iter().position(|digit| digit == character);
    let lower = |character: &char| match character {
        '⁻' => Some('-'),
        '⁺' => Some('+'),
        other => raised(other).and_then(|digit| char::from_digit(digit as u32, 10)),
    };
    let lowered: String = text.iter().map_while(lower).collect();
    if !lowered.is_empty() {
        return Some((lowered.parse().ok()?, lowered.len()));
    }
    let bracketed = text.starts_with(&['^', '(']);
    let rest = text.strip_prefix(&['^'])?.get(usize::from(bracketed)..)?;
    let signed = usize::from(matches!(rest.first(), Some('-' | '+')));
    let length = signed + rest[signed..].iter().take_while(|digit| digit.is_ascii_digit()).count();
    let ends = match rest[length..] {
        [')', ..] => true,
        ['.' | '^', ..] | ['e' | 'E', '0'..='9' | '-' | '+', ..] => false,
        _ => !bracketed,
    };
    let exponent = rest[..length].iter().collect::<String>().parse().ok().filter(|_| ends)?;
    Some((exponent, 1 + length + 2 * usize::from(bracketed)))
}

/// One named unit with its power: its name, its factors and its length.
fn named(text: &[char]) -> Option<(String, Vec<Factor>, usize)> {
    let is_word = |character: &&char| {
        character.is_alphabetic() || matches!(character, '0'..='9' | '_' | '₀'..='₉')
    };
    text.first()?;
    let sign =
        SIGNS.iter().find(|sign| sign.chars().eq(text.iter().copied().take(sign.chars().count())));
    let name: String = match sign {
        Some(sign) => (*sign).to_owned(),
        None => text.iter().take_while(is_word).collect(),
    };
    let mut length = name.chars().count();
    // m2, m3/h and m/s2, as typed without superscripts.
    let flat = [("2", 2), ("3", 3)].into_iter().find_map(|(digit, power)| {
        name.strip_suffix(digit)
            .filter(|base| base.ends_with('m') || *base == "s")
            .map(|base| (base, power))
    });
    let (base, mut power) = flat.unwrap_or((&name, 1));
    let mut factors = look_up(base)?;
    if let Some((exponent, extra)) = read_exponent(&text[length..]) {
        power = exponent.saturating_mul(power);
        length += extra;
    }
    factors.iter_mut().for_each(|factor| factor.power *= f64::from(power));
    Some((name, factors, length))
}

/// `(m·K)`, unless every name in it is a declared symbol.
fn bracketed(text: &[char], is_declared: &dyn Fn(&str) -> bool) -> Option<(Vec<Factor>, usize)> {
    let (mut all, mut length, mut symbols) = (Vec::new(), 0, true);
    while all.len() < MOST_FACTORS
        && text.get(length) == Some(if length == 0 { &'(' } else { &'·' })
    {
        let (name, factors, extra) = named(&text[length + 1..])?;
        symbols &= is_declared(&name);
        all.extend(factors);
        length += 1 + extra;
    }
    (text.get(length) == Some(&')') && !symbols).then_some((all, length + 1))
}

/// The unit at the start of `text`, which follows a number, and its length. It runs on while
/// there is no space and the names are units. A leading `/` starts a unit only before a name that
/// is not declared.
pub fn read_unit(text: &[char], is_declared: &dyn Fn(&str) -> bool) -> Option<(Unit, usize)> {
    let (mut all, mut length) = match text {
        ['/', rest @ ..] if named(rest).is_none_or(|(name, ..)| !is_declared(&name)) => {
            (Vec::new(), 0)
        }
        _ => named(text).map(|(_, factors, length)| (factors, length))?,
    };
    let mut stroke = all.iter().any(|factor| factor.power < 0.0) && all.len() > 1;
    while let Some(&joint @ ('/' | '·')) = text.get(length).filter(|_| all.len() < MOST_FACTORS) {
        let rest = &text[length + 1..];
        let next = match named(rest) {
            // In `2 g/m2`, a declared m2 is not a square metre.
            Some((name, ..)) if name.ends_with(['2', '3']) && is_declared(&name) => None,
            Some((_, factors, extra)) => Some((factors, extra)),
            None if joint == '/' => bracketed(rest, is_declared),
            None => None,
        };
        let Some((mut factors, extra)) = next else { break };
        if joint == '/' {
            stroke = true;
            factors.iter_mut().for_each(|factor| factor.power = -factor.power);
        }
        all.extend(factors);
        length += 1 + extra;
    }
    let stroke = stroke || all.iter().all(|factor| factor.power > 0.0);
    (length > 0 && is_within_limits(&all)).then(|| (Unit::new(all, stroke), length))
}

fn is_within_limits(factors: &[Factor]) -> bool {
    let decades = |factor: &Factor| (factor.power * libm::log10(factor.size.float())).abs();
    factors.len() <= MOST_FACTORS
        && factors.iter().all(|factor| factor.power.abs() <= LARGEST_POWER)
        && factors.iter().map(decades).sum::<f64>() <= MOST_DECADES
}

/// With no symbols about, spaces, `*` and `.` can join factors too.
pub(super) fn read_whole_unit(text: &[char]) -> Option<Unit> {
    let text = match text {
        ['1'] | [] => return Some(Unit::none()),
        ['1', '/', ..] => &text[1..],
        _ => text,
    };
    let whole =
        |text: &[char]| read_unit(text, &|_| false).filter(|(_, length)| *length == text.len());
    let mut joined: Vec<char> = Vec::new();
    for &character in text {
        let character = if matches!(character, ' ' | '*' | '.' | '×') { '·' } else { character };
        match (joined.last(), character) {
            (Some('·' | '/' | '('), '·') => continue,
            (Some('·'), '/' | ')') => drop(joined.pop()),
            // min⁻¹ as it is pasted without its superscript.
            (Some(last), '-') if !matches!(last, '^' | '(') => joined.push('^'),
            _ => {}
        }
        joined.push(character);
    }
    whole(text).or_else(|| whole(&joined)).map(|(unit, _)| unit)
}
