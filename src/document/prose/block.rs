//! Paragraphs, lists, tables and the other blocks.

use std::collections::VecDeque;

use pulldown_cmark::{Event, Tag, TagEnd};

use super::caption::{self, Item};
use super::inline::{Piece, is_blank, trim};
use super::reader::Reader;
use super::token::Token;
use super::{image, latex, legend, part};
use crate::diagnostic::{Diagnostic, say};
use crate::document::tree::{
    Alignment, Block, Cell, Figure, Formula, Heading, HeadingKind, Label, Name, Table,
};
use crate::source::Scalar;

/// What `{#id width=8cm}` says.
#[derive(Default)]
struct Attributes {
    id: Option<Name>,
    width: Option<Scalar>,
}

impl<'a> Reader<'a> {
    /// Reads to the end of the quote, list item or text.
    pub fn blocks(&mut self) -> Vec<Block> {
        let mut items = Vec::new();
        loop {
            // The items of a tight list hold text with no paragraph around it.
            let pieces = self.pieces();
            self.paragraph(pieces, &mut items);
            let block = match self.events.next() {
                None | Some((Event::End(TagEnd::Item | TagEnd::BlockQuote(_)), _)) => break,
                Some((Event::Rule, _)) => Block::Rule,
                Some((Event::Start(Tag::BlockQuote(_)), _)) => Block::Quote(self.blocks()),
                Some((Event::Start(Tag::List(start)), _)) => self.list(start),
                Some((Event::Start(Tag::CodeBlock(_)), _)) => self.code(),
                Some((Event::Start(Tag::Table(columns)), _)) => self.table(&columns),
                Some((Event::Start(Tag::Heading { level, .. }), _)) => Block::Heading(Heading {
                    kind: HeadingKind::Clause,
                    level: level as usize,
                    number: None,
                    title: self.content(),
                    listed: false,
                    anchor: String::new(),
                }),
                Some(_) => continue,
            };
            items.push(Item::Block(block));
        }
        legend::gather(self.attach_captions(items))
    }

    /// Formulas and images are lifted out, and split the paragraph.
    fn paragraph(&mut self, pieces: Vec<Piece<'a>>, items: &mut Vec<Item<'a>>) {
        if caption::starts(&pieces) {
            return items.push(Item::Caption(pieces));
        }
        let mut pieces = VecDeque::from(pieces);
        while !pieces.is_empty() {
            let in_line =
                |piece: &&Piece| !matches!(piece, Piece::Formula(_) | Piece::Image { .. });
            let length = pieces.iter().take_while(in_line).count();
            let text = trim(self.flatten(pieces.drain(..length).collect()));
            items.extend((!text.is_empty()).then_some(Item::Block(Block::Paragraph(text))));
            let lifted = pieces.pop_front();
            let attributes = take_attributes(&mut pieces);
            let block = match lifted {
                Some(Piece::Formula(token)) => {
                    let label = self.id(&attributes).map(|id| label(Some(id)));
                    let math = self.report(latex::parse(self.source, token.content.clone()));
                    math.map(|math| Block::Formula(Formula { math, label }))
                }
                Some(Piece::Image { path, caption }) => {
                    let Attributes { id, width } = self.attributes(&attributes);
                    let label = (id.is_some() || !caption.is_empty()).then(|| label(id));
                    let image = self.report(image::load(&path, width.as_ref(), self.context));
                    image.map(|image| Block::Figure(Figure { label, caption, image }))
                }
                _ => None,
            };
            items.extend(block.map(Item::Block));
        }
    }

    fn attributes(&mut self, tokens: &[&Token]) -> Attributes {
        let mut attributes = Attributes::default();
        for token in tokens {
            let mut start = token.content.start;
            for word in self.source.text[token.content.clone()].split_inclusive(char::is_whitespace)
            {
                let end = start + word.trim_end().len();
                let repeated = if word.starts_with('#') {
                    let Scalar { text, span } = part(self.source, &self.places, start + 1..end);
                    attributes.id.replace(Name { text, span }).is_some()
                } else if word.starts_with("width=") {
                    let width = part(self.source, &self.places, start + "width=".len()..end);
                    attributes.width.replace(width).is_some()
                } else {
                    false
                };
                if repeated {
                    let message = say!("a second id or width", "重复的 id 或宽度");
                    let error = Diagnostic::error(&self.places.span_of(start..end), message);
                    self.errors.push(error.hint(say!("keep one of the two", "请只保留一个")));
                }
                start += word.len();
            }
        }
        attributes
    }

    /// The attributes of a formula or table.
    pub fn id(&mut self, tokens: &[&Token]) -> Option<Name> {
        let Attributes { id, width } = self.attributes(tokens);
        self.errors.extend(width.map(|width| {
            Diagnostic::error(
                &width.span,
                say!("only an image has a width", "只有图片可以指定宽度"),
            )
            .hint(say!("remove `width`", "请删去 `width`"))
        }));
        id
    }

    fn list(&mut self, start: Option<u64>) -> Block {
        let mut items = Vec::new();
        while let Some((Event::Start(_), _)) = self.events.next() {
            items.push(self.blocks());
        }
        Block::List { start, items }
    }

    fn code(&mut self) -> Block {
        let mut code = String::new();
        while let Some((Event::Text(text), _)) = self.events.next() {
            code.push_str(&self.masked.restore(&text));
        }
        Block::Code(code.trim_end_matches('\n').to_owned())
    }

    fn table(&mut self, columns: &[pulldown_cmark::Alignment]) -> Block {
        let columns = columns.iter().map(|column| match column {
            pulldown_cmark::Alignment::Left => Alignment::Left,
            pulldown_cmark::Alignment::Right => Alignment::Right,
            _ => Alignment::Centre,
        });
        let mut table = Table { columns: columns.collect(), ..Table::default() };
        while let Some((Event::Start(tag), range)) = self.events.next() {
            let row = self.row(range);
            if tag != Tag::TableHead {
                table.rows.push(row);
            } else if row.iter().any(|cell| !cell.content.is_empty()) {
                table.header = row;
            }
        }
        Block::Table(table)
    }

    fn row(&mut self, row: std::ops::Range<usize>) -> Vec<Cell> {
        let (mut cells, mut end) = (Vec::new(), row.start);
        while let Some((Event::Start(_), cell)) = self.events.next() {
            cells.push(Cell::from(self.content()));
            end = cell.end;
        }
        // Markdown drops the cells that the header has no column for.
        let beyond = self.masked.text.get(end..row.end).unwrap_or_default();
        if beyond.contains(|character: char| character != '|' && !character.is_whitespace()) {
            let count = cells.len();
            let message = say!(
                "this row has more cells than the table's {count} columns",
                "此行的单元格多于表格的 {count} 列"
            );
            self.errors.push(Diagnostic::error(&self.line_at(row.start), message).hint(say!(
                "add a column to the header, or write `\\|` for a bar in a cell",
                "请在表头增加一列；单元格内的竖线请写成 `\\|`"
            )));
        }
        cells
    }
}

pub fn label(id: Option<Name>) -> Label {
    Label { id, ..Label::default() }
}

/// Takes the attributes that come next, blanks aside.
fn take_attributes<'a>(pieces: &mut VecDeque<Piece<'a>>) -> Vec<&'a Token> {
    let mut tokens = Vec::new();
    while let Some(piece) = pieces.front() {
        match piece {
            Piece::Attributes(token) => tokens.push(*token),
            Piece::SoftBreak => {}
            Piece::Inline(inline) if is_blank(inline) => {}
            _ => break,
        }
        pieces.pop_front();
    }
    tokens
}
