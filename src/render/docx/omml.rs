//! The maths tree as Office Math (ECMA-376 part 1, 22.1).
//!
//! LibreOffice reads the text of a run as its own formula language unless the run is marked
//! literal or as normal text. Whatever that language would misread is therefore marked.

use super::xml::escape;
use crate::document::math::{Accent, GridAlignment, Math, Space};

/// Word shows an empty argument as a dotted box, and LibreOffice as an error.
const NOTHING: &str = "\u{200B}";
const THIN_SPACE: &str = "\u{2009}";
const UPRIGHT: &str = "<m:nor/>";

pub fn inline(math: &Math) -> String {
    format!("<m:oMath>{}</m:oMath>", Equation { bold: false }.content(math))
}

/// `side` is `left`, `center` or `right`.
pub fn displayed(math: &Math, side: &str) -> String {
    let placing = format!("<m:oMathParaPr>{}</m:oMathParaPr>", property("jc", side));
    format!("<m:oMathPara>{placing}{}</m:oMathPara>", inline(math))
}

fn property(name: &str, value: impl ToString) -> String {
    format!(r#"<m:{name} m:val="{}"/>"#, escape(&value.to_string()))
}

fn object(name: &str, properties: &str, arguments: &[String]) -> String {
    format!("<m:{name}><m:{name}Pr>{properties}</m:{name}Pr>{}</m:{name}>", arguments.concat())
}

#[derive(Clone, Copy)]
struct Equation {
    bold: bool,
}

impl Equation {
    fn content(self, math: &Math) -> String {
        let content = self.row(std::slice::from_ref(math));
        if content.is_empty() { self.run(UPRIGHT, NOTHING) } else { content }
    }

    fn argument(self, name: &str, math: &Math) -> String {
        format!("<m:{name}>{}</m:{name}>", self.content(math))
    }

    /// An argument that may be absent, and the property that hides it then.
    fn optional(self, name: &str, math: Option<&Math>) -> (String, String) {
        match math {
            Some(math) => (self.argument(name, math), String::new()),
            None => (format!("<m:{name}/>"), property(&format!("{name}Hide"), 1)),
        }
    }

    fn row(self, parts: &[Math]) -> String {
        let is_operand = |part: Option<&Math>| match part {
            Some(Math::Operator(sign)) => !sign.is_ascii(),
            other => other.is_some(),
        };
        // A space and the unit after it share a run, as LibreOffice puts a gap between runs.
        let (mut xml, mut upright) = (String::new(), String::new());
        for (index, part) in parts.iter().enumerate() {
            let (before, after) = (parts[..index].last(), parts.get(index + 1));
            match upright_text(part) {
                Some(text) => upright += text,
                None => {
                    xml += &self.run(UPRIGHT, &std::mem::take(&mut upright));
                    xml += &self.part(part, is_operand(before) && is_operand(after));
                }
            }
            if after.is_some_and(|after| is_apart(part, after)) {
                upright += THIN_SPACE;
            }
        }
        xml + &self.run(UPRIGHT, &upright)
    }

    fn part(self, math: &Math, is_between_operands: bool) -> String {
        match math {
            Math::Row(parts) => self.row(parts),
            Math::Number(digits) => {
                let is_plain = digits.chars().all(|digit| digit.is_ascii_digit() || digit == '.');
                self.styled(digits, !is_plain, false)
            }
            // Letter by letter, so that no name is taken for a keyword such as `in`.
            Math::Symbol(name) => name
                .chars()
                .map(|letter| self.styled(&letter.to_string(), !letter.is_alphanumeric(), true))
                .collect(),
            Math::Upright(_) | Math::Function(_) | Math::Space(_) => self.content(math),
            Math::Operator(sign) => {
                let is_understood = match sign {
                    '+' | '=' | '<' | '>' => is_between_operands,
                    _ => !sign.is_ascii(),
                };
                self.styled(&sign.to_string(), !is_understood, false)
            }
            Math::Fraction(above, below) => {
                object("f", "", &[self.argument("num", above), self.argument("den", below)])
            }
            Math::Root { radicand, index } => {
                let (index, hidden) = self.optional("deg", index.as_deref());
                object("rad", &hidden, &[index, self.argument("e", radicand)])
            }
            Math::Scripts { base, below, above } => {
                let name = match (below, above) {
                    (None, None) => return self.content(base),
                    (Some(_), None) => "sSub",
                    (None, Some(_)) => "sSup",
                    (Some(_), Some(_)) => "sSubSup",
                };
                let mut arguments = vec![self.argument("e", base)];
                arguments.extend(below.iter().map(|script| self.argument("sub", script)));
                arguments.extend(above.iter().map(|script| self.argument("sup", script)));
                object(name, "", &arguments)
            }
            Math::Fenced { open, content, close } => {
                let [open, close] = [open, close].map(String::from_iter);
                let brackets = property("begChr", open) + &property("endChr", close);
                object("d", &brackets, &[self.argument("e", content)])
            }
            Math::Large { sign, below, above, operand } => {
                let (below, below_hidden) = self.optional("sub", below.as_deref());
                let (above, above_hidden) = self.optional("sup", above.as_deref());
                let limits = property("limLoc", if *sign == '∫' { "subSup" } else { "undOvr" });
                let properties = [property("chr", sign), limits, below_hidden, above_hidden];
                object("nary", &properties.concat(), &[below, above, self.argument("e", operand)])
            }
            Math::Accent(accent, base) => {
                object("acc", &property("chr", mark(*accent)), &[self.argument("e", base)])
            }
            Math::Bold(content) => Self { bold: true }.content(content),
            Math::Grid { rows, alignment } => self.grid(rows, *alignment),
        }
    }

    /// Aligned equations are a matrix too: LibreOffice prints the `&` of an equation array.
    fn grid(self, rows: &[Vec<Math>], alignment: GridAlignment) -> String {
        let count = rows.iter().map(Vec::len).max().unwrap_or(0);
        if count == 0 {
            return String::new();
        }
        let side = |column: usize| match alignment {
            GridAlignment::Centre => "center",
            GridAlignment::Equations if column.is_multiple_of(2) => "right",
            _ => "left",
        };
        let column = |column| {
            let properties = property("count", 1) + &property("mcJc", side(column));
            object("mc", &properties, &[])
        };
        let mut properties = property("plcHide", 1);
        if alignment == GridAlignment::Equations {
            properties += &(property("cGpRule", 3) + &property("cGp", 20));
        }
        properties += &format!("<m:mcs>{}</m:mcs>", String::from_iter((0..count).map(column)));
        let cell = |row: &[Math], column: usize| {
            // LibreOffice centres a cell unless it starts with text, which also gives a leading
            // `=` something to stand after.
            let start = (side(column) == "left").then(|| Math::upright(NOTHING));
            self.argument("e", &Math::row(start.into_iter().chain(row.get(column).cloned())))
        };
        let line = |row: &Vec<Math>| {
            format!("<m:mr>{}</m:mr>", String::from_iter((0..count).map(|at| cell(row, at))))
        };
        object("m", &properties, &Vec::from_iter(rows.iter().map(line)))
    }

    fn styled(self, text: &str, is_literal: bool, is_italic: bool) -> String {
        let style = match (self.bold, is_italic) {
            (false, false) => "p",
            (false, true) if text.is_ascii() && !is_literal => return self.run("", text),
            (false, true) => "i",
            (true, false) => "b",
            (true, true) => "bi",
        };
        let literal = if is_literal { "<m:lit/>" } else { "" };
        self.run(&format!("{literal}{}", property("sty", style)), text)
    }

    fn run(self, properties: &str, text: &str) -> String {
        if text.is_empty() {
            return String::new();
        }
        let bold = if self.bold && properties == UPRIGHT { "<w:b/>" } else { "" };
        let properties = if properties.is_empty() {
            String::new()
        } else {
            format!("<m:rPr>{properties}</m:rPr>")
        };
        format!(
            "<m:r>{properties}\
             <w:rPr><w:rFonts w:ascii=\"Cambria Math\" w:hAnsi=\"Cambria Math\"/>{bold}</w:rPr>\
             <m:t xml:space=\"preserve\">{}</m:t></m:r>",
            escape(text)
        )
    }
}

fn upright_text(math: &Math) -> Option<&str> {
    match math {
        Math::Upright(text) | Math::Function(text) => Some(text),
        Math::Space(Space::Thin) => Some(THIN_SPACE),
        Math::Space(Space::Wide) => Some("\u{2003}"),
        _ => None,
    }
}

/// A function's name is set off from its neighbours, but not from a sign or its own bracket.
fn is_apart(first: &Math, second: &Math) -> bool {
    let is_spaced = |math: &Math| match math {
        Math::Upright(text) => text == NOTHING,
        other => matches!(other, Math::Operator(_) | Math::Space(_)),
    };
    let takes_argument = is_function(first) && !matches!(second, Math::Fenced { .. });
    !is_spaced(first) && !is_spaced(second) && (takes_argument || is_function(second))
}

fn is_function(math: &Math) -> bool {
    match math {
        Math::Scripts { base, .. } => is_function(base),
        other => matches!(other, Math::Function(_)),
    }
}

fn mark(accent: Accent) -> char {
    match accent {
        Accent::Bar => '\u{305}',
        Accent::Hat => '\u{302}',
        Accent::Tilde => '\u{303}',
        Accent::Dot => '\u{307}',
        Accent::DoubleDot => '\u{308}',
        Accent::Arrow => '\u{20D7}',
    }
}
