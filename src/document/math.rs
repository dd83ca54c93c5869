//! The maths tree that feeds LaTeX, Typst, MathML and Word.

/// Between groups of three digits, in `Math::Number` and in text.
pub const DIGIT_GAP: char = '\u{202F}';
/// Between a number and its unit in text.
pub const UNIT_GAP: char = '\u{A0}';

/// Any string here may hold any character of the user's: writers escape them all.
#[derive(Clone, Debug, PartialEq)]
pub enum Math {
    Row(Vec<Math>),
    /// Digits, a point and `DIGIT_GAP`s. A sign is an `Operator` before it.
    Number(String),
    /// A quantity's symbol, of one letter or several: italic, Greek capitals too.
    Symbol(String),
    /// Units, descriptive subscripts and words, Chinese included: upright, spaces kept.
    Upright(String),
    /// `sin`, `max`: upright, and spaced as a function.
    Function(String),
    /// `+ − × · / = ≈ ≤ ± , ∞ ∂ …` and brackets that do not stretch or have no partner on the line.
    Operator(char),
    Space(Space),
    Fraction(Box<Math>, Box<Math>),
    Root {
        radicand: Box<Math>,
        index: Option<Box<Math>>,
    },
    Scripts {
        base: Box<Math>,
        below: Option<Box<Math>>,
        above: Option<Box<Math>>,
    },
    /// Brackets that stretch around their content.
    Fenced {
        open: Option<char>,
        content: Box<Math>,
        close: Option<char>,
    },
    /// `∑ ∏ ∫` with limits.
    Large {
        sign: char,
        below: Option<Box<Math>>,
        above: Option<Box<Math>>,
        operand: Box<Math>,
    },
    Accent(Accent, Box<Math>),
    Bold(Box<Math>),
    /// Rows of cells, without brackets: a matrix, cases, or equations aligned at `&`.
    Grid {
        rows: Vec<Vec<Math>>,
        alignment: GridAlignment,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Space {
    /// Between a number and its unit.
    Thin,
    /// One em.
    Wide,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Accent {
    Bar,
    Hat,
    Tilde,
    Dot,
    DoubleDot,
    Arrow,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GridAlignment {
    Centre,
    Left,
    /// Columns are right and left in turn, with no gap inside a pair.
    Equations,
}

impl Math {
    pub const EMPTY: Self = Self::Row(Vec::new());

    /// Nested rows are flattened, and a row of one is that one.
    pub fn row(parts: impl IntoIterator<Item = Self>) -> Self {
        let mut flat: Vec<Self> = parts.into_iter().flat_map(Self::into_parts).collect();
        if flat.len() == 1 { flat.remove(0) } else { Self::Row(flat) }
    }

    pub fn into_parts(self) -> Vec<Self> {
        match self {
            Self::Row(parts) => parts,
            single => vec![single],
        }
    }

    pub fn symbol(name: impl Into<String>) -> Self {
        Self::Symbol(name.into())
    }

    pub fn upright(text: impl Into<String>) -> Self {
        Self::Upright(text.into())
    }

    pub fn number(digits: impl ToString) -> Self {
        Self::Number(digits.to_string())
    }

    pub fn over(self, denominator: Self) -> Self {
        Self::Fraction(Box::new(self), Box::new(denominator))
    }

    pub fn root(self) -> Self {
        Self::Root { radicand: Box::new(self), index: None }
    }

    pub fn fenced(self, open: char, close: char) -> Self {
        Self::Fenced { open: Some(open), content: Box::new(self), close: Some(close) }
    }

    pub fn subscript(self, script: Self) -> Self {
        let below = Some(Box::new(script));
        match self {
            Self::Scripts { base, below: None, above } => Self::Scripts { base, below, above },
            base => Self::Scripts { base: Box::new(base), below, above: None },
        }
    }

    pub fn superscript(self, script: Self) -> Self {
        let above = Some(Box::new(script));
        match self {
            Self::Scripts { base, below, above: None } => Self::Scripts { base, below, above },
            base => Self::Scripts { base: Box::new(base), below: None, above },
        }
    }
}
