//! A framed plotting area with its axes, and the key above it.

use super::Axis;
use super::scale::Scale;
use super::svg::{Anchor, Pen, Point, Svg, WIDTH};
use super::text::{HALF_HEIGHT, LINE_HEIGHT, SIZE, Text, wrap};

/// Between the image's edge and anything drawn.
pub const MARGIN: f64 = 4.0;

/// Between the frame and a label.
pub const GAP: f64 = 4.0;

/// The top of a panel that has a key above it.
pub const BELOW_KEY: f64 = 22.0;

/// Of a chart's main panel.
pub const HEIGHT: f64 = 160.0;

const TICK: f64 = 3.0;

#[derive(Clone, Copy)]
pub struct Panel {
    pub left: f64,
    pub right: f64,
    pub top: f64,
    pub bottom: f64,
}

impl Panel {
    /// Leaves room at the left for a title and the labels of any of these scales.
    pub fn beside(scales: &[Scale], top: f64) -> Self {
        let labels = scales.iter().map(|scale| scale.label_width()).fold(0.0, f64::max);
        let left = MARGIN + LINE_HEIGHT + GAP + labels + GAP;
        Self { left, right: WIDTH - MARGIN, top, bottom: top + HEIGHT }
    }

    /// A horizontal scale for the values. The panel narrows so that its end labels stay whole.
    pub fn fit_scale(&mut self, values: impl IntoIterator<Item = f64>) -> Scale {
        let scale = Scale::across(values, self.width() - 30.0);
        let overhang = MARGIN + scale.label_width() / 2.0;
        (self.left, self.right) = (self.left.max(overhang), self.right.min(WIDTH - overhang));
        scale
    }

    pub fn width(self) -> f64 {
        self.right - self.left
    }

    pub fn x(self, scale: Scale, value: f64) -> f64 {
        scale.place(value, [self.left, self.right])
    }

    pub fn y(self, scale: Scale, value: f64) -> f64 {
        scale.place(value, [self.bottom, self.top])
    }

    pub fn point(self, scales: [Scale; 2], [x, y]: Point) -> Point {
        [self.x(scales[0], x), self.y(scales[1], y)]
    }

    pub fn frame(self, svg: &mut Svg) {
        svg.rectangle([self.left, self.top], [self.right, self.bottom], Pen::Thin);
    }

    pub fn vertical_line(self, svg: &mut Svg, x: f64, pen: Pen) {
        svg.line(&[[x, self.bottom], [x, self.top]], pen);
    }

    pub fn horizontal_line(self, svg: &mut Svg, y: f64, pen: Pen) {
        svg.line(&[[self.left, y], [self.right, y]], pen);
    }

    pub fn left_axis(self, svg: &mut Svg, scale: Scale, axis: &Axis) {
        for (value, label) in scale.ticks() {
            let y = self.y(scale, value);
            svg.line(&[[self.left, y], [self.left + TICK, y]], Pen::Thin);
            svg.text([self.left - GAP, y + HALF_HEIGHT], Anchor::End, &label);
        }
        let title = axis.title(self.bottom - self.top + LINE_HEIGHT);
        svg.upward_text([MARGIN + SIZE, self.top.midpoint(self.bottom)], &title);
    }

    pub fn bottom_tick(self, svg: &mut Svg, x: f64) {
        svg.line(&[[x, self.bottom], [x, self.bottom - TICK]], Pen::Thin);
    }

    /// The baseline of a line of text under the panel, counted from 0.
    pub fn baseline(self, line: usize) -> f64 {
        self.bottom + GAP + SIZE + line as f64 * LINE_HEIGHT
    }

    /// Returns the height of the image.
    pub fn bottom_axis(self, svg: &mut Svg, scale: Scale, axis: &Axis) -> f64 {
        for (value, label) in scale.ticks() {
            let x = self.x(scale, value);
            self.bottom_tick(svg, x);
            svg.text([x, self.baseline(0)], Anchor::Middle, &label);
        }
        self.bottom_title(svg, axis, 1)
    }

    /// Under this many lines of labels. Returns the height of the image.
    pub fn bottom_title(self, svg: &mut Svg, axis: &Axis, lines: usize) -> f64 {
        let (title, y) = (axis.title(self.width()), self.baseline(lines) + GAP);
        svg.text([self.left.midpoint(self.right), y], Anchor::Middle, &title);
        HALF_HEIGHT + MARGIN + if title.width() > 0.0 { y } else { y - GAP - LINE_HEIGHT }
    }

    /// One row, centred above the panel. An entry with no words is left out, and the symbol of
    /// `axis` is italic where it stands as a word.
    pub fn key(self, svg: &mut Svg, axis: &Axis, entries: &[(Sample, &str)]) {
        const SAMPLE: f64 = 22.0;
        const SPACING: f64 = 16.0;
        let room = self.width() / entries.len() as f64 - SAMPLE - GAP - SPACING / 2.0;
        let fitted = |(sample, words): &(Sample, &str)| {
            Some((*sample, Text::naming(&axis.symbol, wrap(words, room, 1).first()?)))
        };
        let entries: Vec<_> = entries.iter().filter_map(fitted).collect();
        let advance = |text: &Text| SAMPLE + GAP + text.width() + SPACING;
        let total = entries.iter().map(|(_, text)| advance(text)).sum::<f64>() - SPACING;
        let (mut x, y) = (self.left + (self.width() - total) / 2.0, BELOW_KEY / 2.0);
        for (sample, text) in entries {
            let ends = [[x, y], [x + SAMPLE, y]];
            match sample {
                Sample::Bar => svg.rectangle([x, y - 3.5], [x + SAMPLE, y + 3.5], Pen::Grey),
                Sample::Dashes => svg.line(&ends, Pen::Dashed),
                Sample::Dots => {
                    svg.line(&ends, Pen::Solid);
                    svg.dot([x + SAMPLE / 2.0, y]);
                }
            }
            svg.text([x + SAMPLE + GAP, y + HALF_HEIGHT], Anchor::Start, &text);
            x += advance(&text);
        }
    }
}

/// How a series looks in the key.
#[derive(Clone, Copy)]
pub enum Sample {
    Bar,
    Dashes,
    Dots,
}
