//! A workbook's number as text: every digit that was typed, and none of a float's noise.

use std::str::FromStr;

use bigdecimal::BigDecimal;

use super::header::lone_unit;

/// What a format code such as `0.000" mm"` or `0.0%` says about a number.
#[derive(Clone, Default)]
pub(super) struct NumberFormat {
    decimals: i64,
    is_percent: bool,
    unit: Option<String>,
}

impl NumberFormat {
    pub fn parse(code: &str) -> Self {
        let (mut signs, mut literal) = (String::new(), String::new());
        let mut characters = code.chars();
        while let Some(character) = characters.next() {
            match character {
                ';' => break,
                '"' => literal.extend(characters.by_ref().take_while(|next| *next != '"')),
                '\\' => literal.extend(characters.next()),
                '[' => drop(characters.find(|next| *next == ']')),
                '_' | '*' => drop(characters.next()),
                _ if character.is_ascii() => signs.push(character),
                _ => literal.push(character),
            }
        }
        let fraction =
            signs.split_once('.').filter(|_| !signs.contains(['E', 'e'])).unwrap_or_default().1;
        Self {
            decimals: fraction.bytes().take_while(|sign| *sign == b'0').take(30).count() as i64,
            is_percent: signs.contains('%'),
            unit: lone_unit(&literal),
        }
    }

    /// Adds the zeros that the format shows, but never rounds away digits that it hides.
    pub fn show(&self, value: f64, is_calculated: bool) -> String {
        // Spreadsheets keep 15 digits.
        let at = |digits: usize| {
            let text = format!("{value:.*e}", digits - 1);
            BigDecimal::from_str(&text).ok().map(|number| number.normalized())
        };
        // A difference such as 70.012 - 70 has its noise in earlier digits: 0.0120000000000005.
        let may_be_noisy = is_calculated && value.abs() < 1e3 && self.decimals < 9;
        let short = at(9).filter(|number| may_be_noisy && number.digits() <= 5);
        let Some(mut number) = short.or_else(|| at(15)) else { return format!("#{value}") };
        if self.is_percent {
            number = (number * BigDecimal::from(100)).normalized();
        }
        let text = match number.fractional_digit_count() {
            decimals @ -15..=30 => number.with_scale(decimals.max(self.decimals)).to_plain_string(),
            _ => number.to_scientific_notation(),
        };
        match (self.is_percent, &self.unit) {
            (true, _) => text + " %",
            (false, Some(unit)) => format!("{text} {unit}"),
            (false, None) => text,
        }
    }
}
