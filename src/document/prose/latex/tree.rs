//! Builds the maths tree from pulldown-latex's events.

use pulldown_latex::event::{
    ArrayColumn, ColumnAlignment, Content, Dimension, DimensionUnit, EnvironmentFlow, Event, Font,
    Grouping, ScriptPosition, ScriptType, StateChange, Visual,
};
use unicode_normalization::char::compose;

use super::character::{append, leaf};
use crate::diagnostic::{Message, say};
use crate::document::math::{Accent, GridAlignment, Math, Space};

/// Every writer walks the tree by recursion. A fraction or script with its braces counts two.
const DEEPEST: usize = 48;

pub fn build(events: &[Event]) -> Result<Math, Message> {
    Builder { events, font: None, depth: 0 }.row()
}

struct Builder<'a> {
    events: &'a [Event<'a>],
    font: Option<Font>,
    depth: usize,
}

impl<'a> Builder<'a> {
    fn next(&mut self) -> Option<&'a Event<'a>> {
        self.events.split_off_first()
    }

    /// Reads to the end of the group or cell.
    fn row(&mut self) -> Result<Math, Message> {
        let font = self.font;
        let row = self.row_while(|_| true);
        self.font = font;
        row
    }

    fn row_while(&mut self, mut belongs: impl FnMut(&[Event]) -> bool) -> Result<Math, Message> {
        let mut row = Vec::new();
        loop {
            match self.events.first() {
                None | Some(Event::End | Event::EnvironmentFlow(_)) => break,
                Some(Event::StateChange(change)) => {
                    if let StateChange::Font(font) = change {
                        self.font = *font;
                    }
                    self.next();
                }
                Some(_) if !belongs(self.events) => break,
                Some(_) => {
                    for part in self.nested(Self::term)?.into_parts() {
                        append(&mut row, part);
                    }
                }
            }
        }
        Ok(Math::row(row))
    }

    fn nested(&mut self, read: fn(&mut Self) -> Result<Math, Message>) -> Result<Math, Message> {
        if self.depth == DEEPEST {
            return Err(say!("the formula is nested too deeply", "公式嵌套过深"));
        }
        self.depth += 1;
        let math = read(self);
        self.depth -= 1;
        math
    }

    fn argument(&mut self) -> Result<Math, Message> {
        self.nested(Self::element)
    }

    /// An element of a row, where a sum or integral takes what follows as its operand.
    fn term(&mut self) -> Result<Math, Message> {
        let Some(Content::LargeOp { content: sign, .. }) = nucleus(self.events) else {
            return self.element();
        };
        let (below, above) = match self.element()? {
            Math::Scripts { below, above, .. } => (below, above),
            _ => (None, None),
        };
        let (mut brackets, mut first) = (0_usize, true);
        let operand = self.row_while(|events| {
            let ends = match nucleus(events) {
                Some(Content::Delimiter { content: '(' | '[' | '{', .. }) => {
                    brackets += 1;
                    false
                }
                Some(Content::Delimiter { content: ')' | ']' | '}', .. }) if brackets == 0 => true,
                Some(Content::Delimiter { content: ')' | ']' | '}', .. }) => {
                    brackets -= 1;
                    false
                }
                Some(Content::BinaryOp { content: '+' | '−' | '±' | '∓', .. }) => !first,
                Some(Content::Relation { .. } | Content::Punctuation(',' | ';')) => true,
                _ => false,
            };
            first = false;
            !ends || brackets > 0
        })?;
        Ok(Math::Large { sign, below, above, operand: Box::new(operand) })
    }

    fn element(&mut self) -> Result<Math, Message> {
        match self.next() {
            Some(Event::Content(content)) => leaf(*content, self.font),
            Some(Event::Begin(grouping)) => self.group(grouping),
            Some(Event::Visual(visual)) => self.visual(*visual),
            Some(Event::Script { ty, position }) => self.scripts(*ty, *position),
            Some(Event::Space { width, .. }) => Ok(width.map_or(Math::EMPTY, space)),
            _ => Err(say!("an argument needs braces around it", "参数需要用花括号括起")),
        }
    }

    fn visual(&mut self, visual: Visual) -> Result<Math, Message> {
        let first = self.argument()?;
        Ok(match visual {
            Visual::SquareRoot => first.root(),
            Visual::Root => {
                Math::Root { radicand: Box::new(first), index: Some(Box::new(self.argument()?)) }
            }
            Visual::Fraction(None) => first.over(self.argument()?),
            // `\binom`, whose bar has no thickness.
            Visual::Fraction(Some(_)) => Math::Grid {
                rows: vec![vec![first], vec![self.argument()?]],
                alignment: GridAlignment::Centre,
            },
            Visual::Negation => match first {
                Math::Operator(sign) => compose(sign, '\u{338}').map(Math::Operator),
                _ => None,
            }
            .ok_or_else(|| say!("`\\not` cannot strike this through", "`\\not` 不能用于此符号"))?,
        })
    }

    fn scripts(&mut self, kind: ScriptType, position: ScriptPosition) -> Result<Math, Message> {
        let has_limits = matches!(
            self.events.first(),
            Some(Event::Content(Content::LargeOp { .. } | Content::Function(_)))
        );
        let base = self.argument()?;
        if position == ScriptPosition::AboveBelow {
            match self.events.first().and_then(accent).filter(|_| kind == ScriptType::Superscript) {
                Some(accent) => {
                    self.next();
                    return Ok(Math::Accent(accent, Box::new(base)));
                }
                None if has_limits => {}
                None => return Err(say!("this accent is not supported", "不支持这种顶标或底标")),
            }
        }
        let mut script = |present: bool| present.then(|| self.argument().map(Box::new)).transpose();
        let below = script(kind != ScriptType::Superscript)?;
        let above = script(kind != ScriptType::Subscript)?;
        Ok(Math::Scripts { base: Box::new(base), below, above })
    }

    fn group(&mut self, grouping: &Grouping) -> Result<Math, Message> {
        let mut rows = self.cells()?;
        let left = ArrayColumn::Column(ColumnAlignment::Left);
        let alignment = match grouping {
            Grouping::Normal | Grouping::Equation { .. } | Grouping::LeftRight(..) => None,
            Grouping::Align { .. } | Grouping::Aligned | Grouping::Split => {
                Some(GridAlignment::Equations)
            }
            Grouping::Array(columns)
                if columns.iter().any(|column| matches!(column, ArrayColumn::Separator(_))) =>
            {
                return Err(no_rules());
            }
            Grouping::Array(columns) if columns.first() == Some(&left) => Some(GridAlignment::Left),
            Grouping::Cases { .. } | Grouping::Matrix { alignment: ColumnAlignment::Left } => {
                Some(GridAlignment::Left)
            }
            _ => Some(GridAlignment::Centre),
        };
        let content = match alignment {
            Some(alignment) => {
                let columns = rows.iter().map(Vec::len).max().unwrap_or(0);
                rows.iter_mut().for_each(|row| row.resize(columns, Math::EMPTY));
                Math::Grid { rows, alignment }
            }
            None => Math::row(rows.into_iter().flatten()),
        };
        let bracket = |sign: Option<char>| sign.map(|sign| if sign == '∥' { '‖' } else { sign });
        let (open, close) = match *grouping {
            Grouping::LeftRight(open, close) => (bracket(open), bracket(close)),
            Grouping::Cases { left: true } => (Some('{'), None),
            Grouping::Cases { left: false } => (None, Some('}')),
            _ => return Ok(content),
        };
        Ok(Math::Fenced { open, content: Box::new(content), close })
    }

    /// The rows of a group, through its end. A plain group is one cell.
    fn cells(&mut self) -> Result<Vec<Vec<Math>>, Message> {
        let (mut rows, mut row) = (Vec::new(), Vec::new());
        loop {
            row.push(self.row()?);
            match self.next() {
                Some(Event::EnvironmentFlow(EnvironmentFlow::Alignment)) => {}
                Some(Event::EnvironmentFlow(EnvironmentFlow::NewLine {
                    horizontal_lines, ..
                })) if horizontal_lines.is_empty() => {
                    rows.push(std::mem::take(&mut row));
                }
                Some(Event::EnvironmentFlow(_)) => return Err(no_rules()),
                _ => break,
            }
        }
        if rows.is_empty() || row != [Math::EMPTY] {
            rows.push(row);
        }
        Ok(rows)
    }
}

fn no_rules() -> Message {
    say!(
        "an array cannot have rules; use a Markdown table",
        "array 不能带框线，请改用 Markdown 表格"
    )
}

/// The next element's character, whether or not it has scripts.
fn nucleus<'a>(events: &[Event<'a>]) -> Option<Content<'a>> {
    match events {
        [Event::Content(content), ..] | [Event::Script { .. }, Event::Content(content), ..] => {
            Some(*content)
        }
        _ => None,
    }
}

fn accent(event: &Event) -> Option<Accent> {
    let Event::Content(Content::Ordinary { content, .. }) = event else { return None };
    Some(match content {
        '‾' => Accent::Bar,
        '^' => Accent::Hat,
        '~' => Accent::Tilde,
        '˙' => Accent::Dot,
        '¨' => Accent::DoubleDot,
        '→' => Accent::Arrow,
        _ => return None,
    })
}

/// The nearest of the tree's spaces. A negative space is none.
fn space(width: Dimension) -> Math {
    let ems = width.value
        * match width.unit {
            DimensionUnit::Mu => 1.0 / 18.0,
            DimensionUnit::Pt | DimensionUnit::Bp => 1.0 / 12.0,
            DimensionUnit::Mm => 0.24,
            DimensionUnit::Ex => 0.45,
            DimensionUnit::Cm => 2.4,
            _ => 1.0,
        };
    match ems {
        0.5.. => Math::row(vec![Math::Space(Space::Wide); ems.round().min(4.0) as usize]),
        0.01.. => Math::Space(Space::Thin),
        _ => Math::EMPTY,
    }
}
