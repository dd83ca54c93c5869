//! The maths of the sample document.

use crate::document::math::Math::{self, Operator};
use crate::document::math::{Accent, GridAlignment, Space};

pub fn amount(digits: &str, unit: &str) -> Math {
    Math::row([Math::number(digits), Math::Space(Space::Thin), Math::upright(unit)])
}

pub fn indexed(name: &str, index: &str) -> Math {
    let is_number = index.starts_with(|first: char| first.is_ascii_digit());
    Math::symbol(name).subscript(if is_number { Math::number(index) } else { Math::upright(index) })
}

pub fn joined(sign: char, parts: impl IntoIterator<Item = Math>) -> Math {
    Math::row(parts.into_iter().flat_map(|part| [Operator(sign), part]).skip(1))
}

fn squared(base: Math) -> Math {
    base.superscript(Math::number(2))
}

pub fn model() -> Math {
    joined('=', [Math::symbol("Δ"), joined('−', [indexed("v", "0"), indexed("v", "c")])])
}

pub fn worked() -> Math {
    let divided = |width: Math| width.over(Math::number(3).root());
    let width = joined('×', [amount("0.05", "%"), amount("296.88", "km/h")]);
    let steps = [divided(Math::symbol("a")), divided(width), amount("0.086", "km/h")];
    joined('=', [indexed("u", "1")].into_iter().chain(steps))
}

pub fn combined() -> Math {
    let symbols = ["1", "2", "重复"].map(|index| squared(indexed("u", index)));
    let numbers = ["0.086", "0.000\u{202F}29", "0.031"]
        .map(|digits| squared(amount(digits, "km/h").fenced('(', ')')));
    let line = |left, right| vec![left, Math::row([Operator('='), right])];
    let rows = vec![
        line(indexed("u", "c"), joined('+', symbols).root()),
        line(Math::EMPTY, joined('+', numbers).root()),
        line(Math::EMPTY, amount("0.091", "km/h")),
    ];
    Math::Grid { rows, alignment: GridAlignment::Equations }
}

pub fn deviation() -> Math {
    let reading = Math::symbol("x").subscript(Math::symbol("i"));
    let mean = Math::Accent(Accent::Bar, Box::new(Math::symbol("x")));
    let sum = Math::Large {
        sign: '∑',
        below: Some(Box::new(joined('=', [Math::symbol("i"), Math::number(1)]))),
        above: Some(Box::new(Math::symbol("n"))),
        operand: Box::new(squared(joined('−', [reading, mean]).fenced('(', ')'))),
    };
    let degrees = joined('−', [Math::symbol("n"), Math::number(1)]);
    joined('=', [Math::symbol("s"), sum.over(degrees).root()])
}

pub fn parallax() -> Math {
    joined('·', [Math::symbol("b"), Math::symbol("h")]).over(Math::symbol("a"))
}

/// Signs and units that writers tend to get wrong.
pub fn units() -> Math {
    let minus = |digits| Math::row([Operator('−'), Math::number(digits)]);
    let expansion = Math::row([
        joined('×', [Math::number("11.5"), Math::number(10).superscript(minus(6))]),
        Math::Space(Space::Thin),
        Math::upright("℃").superscript(minus(1)),
    ]);
    let angle = [("1", "°"), ("2", "′"), ("30", "″")]
        .map(|(digits, unit)| Math::row([Math::number(digits), Math::upright(unit)]));
    let slope = Math::row([Operator('∂'), Math::symbol("f")])
        .over(Math::row([Operator('∂'), Math::symbol("δθ")]));
    let limit = joined('≤', [slope.fenced('|', '|'), Operator('∞')]);
    let resistance = Math::row([Operator('±'), amount("100", "Ω")]);
    let ratio = joined('/', [Math::symbol("MPE"), Math::number(3)]);
    joined(',', [expansion, amount("5", "μm"), resistance, Math::row(angle), limit, ratio])
}

/// The kinds of node that a budget seldom needs.
pub fn rarities() -> Math {
    use Accent::{Arrow, Dot, DoubleDot, Hat, Tilde};
    let x = || Math::symbol("x");
    let accents = [Hat, Tilde, Dot, DoubleDot, Arrow].map(|mark| Math::Accent(mark, Box::new(x())));
    let rows = vec![vec![Math::number(1), x()], vec![x(), Math::number(1)]];
    let matrix = Math::Grid { rows, alignment: GridAlignment::Centre }.fenced('[', ']');
    let rows = vec![
        vec![Math::row([Math::Function("sin".into()), x()]), Math::upright("新制的")],
        vec![
            Math::Root { radicand: Box::new(x()), index: Some(Box::new(Math::number(3))) },
            Math::upright("in use"),
        ],
    ];
    let content = Box::new(Math::Grid { rows, alignment: GridAlignment::Left });
    Math::row([
        joined('=', [Math::Bold(Box::new(Math::symbol("R"))), matrix]),
        Math::Space(Space::Wide),
        joined('≈', [Math::row(accents), Math::Fenced { open: Some('{'), content, close: None }]),
    ])
}
