//! An axis's range and its ticks.

use super::text::{Style, Text};

/// Values are clamped to this, so that no difference overflows.
const LARGEST: f64 = 1e300;

/// Runs from one tick to another, in steps of 1, 2 or 5 times a power of ten.
#[derive(Clone, Copy)]
pub struct Scale {
    /// The ends and the step are whole numbers of 10^`exponent`, so labels have no float noise.
    first: i64,
    last: i64,
    step: i64,
    exponent: i32,
}

impl Scale {
    /// Covers the finite values with at most `most` steps, or two if that is more.
    pub fn covering(values: impl IntoIterator<Item = f64>, most: usize) -> Self {
        let [low, high] = extent(values);
        let mut exponent = libm::log10((high - low) / most.max(2) as f64).floor() as i32;
        loop {
            for step in [1, 2, 5] {
                let size = step as f64 * libm::exp10(exponent.into());
                // An end that is a tick but for rounding gets no further step.
                let first = (low / size + 1e-9).floor() as i64;
                let last = ((high / size - 1e-9).ceil() as i64).max(first + 1);
                if last - first <= most.max(2) as i64 {
                    return Self { first: first * step, last: last * step, step, exponent };
                }
            }
            exponent += 1;
        }
    }

    /// With as many ticks as have room for their labels side by side.
    pub fn across(values: impl IntoIterator<Item = f64>, room: f64) -> Self {
        let ends = extent(values);
        let fits = |scale: &Self| {
            let steps = (scale.last - scale.first) / scale.step;
            (scale.label_width() + 10.0) * steps as f64 <= room
        };
        let mut scales = (3..=10).rev().map(|most| Self::covering(ends, most));
        scales.find(fits).unwrap_or_else(|| Self::covering(ends, 2))
    }

    fn value(self, count: i64) -> f64 {
        count as f64 * libm::exp10(self.exponent.into())
    }

    pub fn ends(self) -> [f64; 2] {
        [self.value(self.first), self.value(self.last)]
    }

    /// Where `value` lies between the positions of the two ends; at an end if it is outside.
    pub fn place(self, value: f64, [from, to]: [f64; 2]) -> f64 {
        let [low, high] = self.ends();
        let fraction = (value - low) / (high - low);
        from + (to - from) * if fraction.is_nan() { 0.0 } else { fraction.clamp(0.0, 1.0) }
    }

    pub fn ticks(self) -> impl Iterator<Item = (f64, Text)> {
        let counts = (self.first..=self.last).step_by(self.step as usize);
        counts.map(move |count| (self.value(count), self.label(count)))
    }

    pub fn label_width(self) -> f64 {
        self.ticks().map(|(_, label)| label.width()).fold(0.0, f64::max)
    }

    /// All of a scale's labels share their power of ten, and have one only to save many zeros.
    fn label(self, count: i64) -> Text {
        let largest = self.first.unsigned_abs().max(self.last.unsigned_abs());
        let power = self.exponent + largest.max(1).ilog10() as i32;
        if count == 0 {
            Text::plain("0")
        } else if power < -4 || self.exponent > 4 {
            let mantissa = decimal(count, self.exponent - power);
            Text::plain(&format!("{mantissa}×10"))
                .then(Style::Superscript, &decimal(power.into(), 0))
        } else {
            Text::plain(&decimal(count, self.exponent))
        }
    }
}

/// The least and the greatest finite value, moved apart if floats cannot put ticks between them.
fn extent(values: impl IntoIterator<Item = f64>) -> [f64; 2] {
    let finite = values.into_iter().filter(|value| value.is_finite());
    let ends = finite.map(|value| [value.clamp(-LARGEST, LARGEST); 2]);
    let [low, high] = ends.reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])]).unwrap_or([0.0; 2]);
    let size = low.abs().max(high.abs());
    if size < 1e-280 {
        return [0.0, 1.0];
    }
    let margin = if low == high { size / 10.0 } else { (size * 1e-14 - (high - low)).max(0.0) };
    [low - margin, high + margin]
}

/// `count` × 10^`exponent`, with a true minus, and thin gaps where more than four digits meet.
pub fn decimal(count: i64, exponent: i32) -> String {
    let places = exponent.min(0).unsigned_abs() as usize;
    let zeros = "0".repeat(exponent.max(0) as usize);
    let digits = format!("{:01$}{zeros}", count.unsigned_abs(), places + 1);
    let (whole, fraction) = digits.split_at(digits.len() - places);
    let is_long = whole.len() > 4 || fraction.len() > 4;
    let mut text = String::from(if count < 0 { "−" } else { "" });
    for (index, digit) in digits.chars().enumerate() {
        if index == whole.len() {
            text.push('.');
        } else if is_long && index > 0 && index.abs_diff(whole.len()).is_multiple_of(3) {
            text.push('\u{2009}');
        }
        text.push(digit);
    }
    text
}
