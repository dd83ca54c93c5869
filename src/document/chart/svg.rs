//! Writes SVG, one element to a line, in points.

use std::fmt::Write;

use super::text::{SIZE, Text, width};
use crate::document::tree::{Image, ImageKind};

pub const WIDTH: f64 = 400.0;

/// Latin faces first, so that only Chinese falls to the Song faces.
const FONTS: &str = "'Times New Roman', 'Liberation Serif', 'Libertinus Serif', SimSun, \
    'Songti SC', 'Noto Serif CJK SC', 'Source Han Serif SC', 'Droid Sans Fallback', serif";

pub type Point = [f64; 2];

/// Told apart by weight, dashes and fill, never by colour.
#[derive(Clone, Copy)]
pub enum Pen {
    Grid,
    Thin,
    Solid,
    Dashed,
    Grey,
    White,
}

impl Pen {
    fn attributes(self) -> &'static str {
        match self {
            Self::Grid => r##"fill="none" stroke="#ccc" stroke-width="0.4""##,
            Self::Thin => r##"fill="none" stroke="#000" stroke-width="0.5""##,
            Self::Solid => r##"fill="none" stroke="#000" stroke-width="0.9""##,
            Self::Dashed => {
                r##"fill="none" stroke="#000" stroke-width="0.9" stroke-dasharray="4 2""##
            }
            Self::Grey => r##"fill="#ccc" stroke="#000" stroke-width="0.5""##,
            Self::White => r##"fill="#fff" stroke="#000" stroke-width="0.5""##,
        }
    }
}

#[derive(Clone, Copy)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

#[derive(Default)]
pub struct Svg {
    elements: String,
}

impl Svg {
    pub fn line(&mut self, points: &[Point], pen: Pen) {
        self.path(points, "", pen);
    }

    pub fn rectangle(&mut self, [left, top]: Point, [right, bottom]: Point, pen: Pen) {
        self.path(&[[left, top], [right, top], [right, bottom], [left, bottom]], "Z", pen);
    }

    fn path(&mut self, points: &[Point], close: &str, pen: Pen) {
        if points.len() > 1 {
            let pairs = points.iter().map(|[x, y]| format!("{},{}", number(*x), number(*y)));
            let (pairs, pen) = (pairs.collect::<Vec<_>>().join(" "), pen.attributes());
            let _ = writeln!(self.elements, r#"<path d="M{pairs}{close}" {pen}/>"#);
        }
    }

    pub fn dot(&mut self, centre: Point) {
        let [x, y] = centre.map(number);
        let _ = writeln!(self.elements, r#"<circle cx="{x}" cy="{y}" r="2"/>"#);
    }

    /// `place` is on the baseline.
    pub fn text(&mut self, place: Point, anchor: Anchor, text: &Text) {
        self.turned_text(place, "", anchor, text);
    }

    /// Reads upwards, centred on `place`.
    pub fn upward_text(&mut self, place: Point, text: &Text) {
        let [x, y] = place.map(number);
        let turn = format!(r#" transform="rotate(-90 {x} {y})""#);
        self.turned_text(place, &turn, Anchor::Middle, text);
    }

    fn turned_text(&mut self, [x, y]: Point, turn: &str, anchor: Anchor, text: &Text) {
        let (attribute, part_before) = match anchor {
            Anchor::Start => ("", 0.0),
            Anchor::Middle => (r#" text-anchor="middle""#, 0.5),
            Anchor::End => (r#" text-anchor="end""#, 1.0),
        };
        // Typst and resvg set a whole element in the face that its Chinese needs, which has no
        // italic. The two parts run away from their joint, so they never overlap.
        if let Some((words, symbol)) = text.split_after_chinese() {
            let joint = x - part_before * text.width() + words.width();
            self.turned_text([joint - width(" "), y], turn, Anchor::End, &words);
            self.turned_text([joint, y], turn, Anchor::Start, &symbol);
        } else if !text.is_empty() {
            let ([x, y], markup) = ([x, y].map(number), text.markup());
            let _ = writeln!(
                self.elements,
                r#"<text x="{x}" y="{y}"{turn}{attribute}>{markup}</text>"#
            );
        }
    }

    /// On white, so that it can be read on a dark page.
    pub fn finish(self, height: f64) -> Image {
        let (height, elements) = (height.ceil(), self.elements);
        let svg = format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{WIDTH}pt\" height=\"{height}pt\" \
             viewBox=\"0 0 {WIDTH} {height}\" font-family=\"{FONTS}\" font-size=\"{SIZE}\">\n\
             <rect width=\"{WIDTH}\" height=\"{height}\" fill=\"#fff\"/>\n{elements}</svg>\n"
        );
        let bytes = svg.into_bytes().into();
        Image { name: String::new(), kind: ImageKind::Svg, bytes, size: [WIDTH, height] }
    }
}

/// To a tenth of a point, which is finer than print and keeps diffs quiet.
fn number(value: f64) -> String {
    ((value * 10.0).round() / 10.0 + 0.0).to_string()
}
