//! The last pass over a document: everything is numbered, and each reference finds its target.

use std::collections::BTreeMap;

use super::numbering::{Numbers, Target};
use super::outline::key;
use super::{Composer, Owner};
use crate::diagnostic::{Diagnostic, say};
use crate::document::tree::{Block, Inline, Name, Reference};

fn each_block(block: &mut Block, visit: &mut dyn FnMut(&mut Block)) {
    visit(block);
    match block {
        Block::List { items, .. } => {
            items.iter_mut().flatten().for_each(|inner| each_block(inner, visit))
        }
        Block::Quote(blocks) => blocks.iter_mut().for_each(|inner| each_block(inner, visit)),
        _ => {}
    }
}

fn each_reference(inlines: &mut [Inline], visit: &mut dyn FnMut(&mut Reference)) {
    for inline in inlines {
        match inline {
            Inline::Reference(reference) => visit(reference),
            Inline::Strong(content) | Inline::Emphasis(content) | Inline::Link { content, .. } => {
                each_reference(content, visit)
            }
            _ => {}
        }
    }
}

fn texts(block: &mut Block) -> Vec<&mut Vec<Inline>> {
    match block {
        Block::Heading(heading) => vec![&mut heading.title],
        Block::Paragraph(inlines) => vec![inlines],
        Block::Legend(legend) => legend.entries.iter_mut().map(|(_, meaning)| meaning).collect(),
        Block::Table(table) => table
            .header
            .iter_mut()
            .chain(table.rows.iter_mut().flatten())
            .map(|cell| &mut cell.content)
            .chain([&mut table.caption])
            .collect(),
        Block::Figure(figure) => vec![&mut figure.caption],
        _ => Vec::new(),
    }
}

impl Composer<'_> {
    /// Gives what a reference to each section reads.
    pub(super) fn number(&mut self, title: &mut [Inline]) -> BTreeMap<usize, String> {
        let (mut blocks, mut numbers) =
            (std::mem::take(&mut self.blocks), Numbers::new(self.language));
        let owner_of = |index: usize| {
            self.owners[self.owners.partition_point(|(first, _)| *first <= index) - 1].1
        };
        let appendix_of = |index: usize| {
            self.appendices.iter().find(|(range, _)| range.contains(&index)).map(|(_, mark)| mark)
        };
        for (index, block) in blocks.iter_mut().enumerate() {
            numbers.appendix = appendix_of(index).cloned();
            each_block(block, &mut |block| numbers.block(block));
        }
        for Name { text, span } in numbers.repeated.iter().chain(
            numbers.names.values().filter(|name| self.procedure.ids.contains_key(&name.text)),
        ) {
            self.keep::<()>(Err(Diagnostic::error(
                span,
                say!(
                    "the id `{text}` is used twice in this document",
                    "id `{text}` 在本文件中用了两次"
                ),
            )
            .hint(say!("rename one", "请改名其中一个"))));
        }
        each_reference(title, &mut |reference| self.refer(&numbers, reference, owner_of(0), None));
        for (index, block) in blocks.iter_mut().enumerate() {
            let mut refer = |reference: &mut Reference| {
                self.refer(&numbers, reference, owner_of(index), appendix_of(index))
            };
            each_block(block, &mut |block| {
                texts(block).into_iter().for_each(|text| each_reference(text, &mut refer))
            });
        }
        let place = |section: &crate::procedure::Section| {
            let is_table = section
                .budget
                .is_some_and(|budget| self.procedure.budgets[budget].settings.is_limits());
            let target = self
                .target_of(&numbers, &key(section.serial, if is_table { "table" } else { "" }))?;
            Some((
                section.serial,
                format!("{}{}{}", numbers.lead(target, None), target.number, target.after),
            ))
        };
        let places = self.procedure.root.walk().into_iter().filter_map(place).collect();
        self.blocks = blocks;
        places
    }

    fn target_of<'n>(&self, numbers: &'n Numbers, key: &str) -> Option<&'n Target> {
        numbers.targets.get(key).or_else(|| numbers.targets.get(self.aliases.get(key)?))
    }

    /// An `{#id}`, a section, something in the owner's own budget, or `section.something`.
    fn named<'n>(
        &self,
        numbers: &'n Numbers,
        Name { text, span }: &Name,
        owner: Owner,
    ) -> Result<&'n Target, Diagnostic> {
        let in_section = |id: &str, name: &str| {
            self.procedure
                .find(id, owner.part, span)
                .map(|named| self.target_of(numbers, &key(named.section, name)))
        };
        let own = numbers
            .targets
            .get(&format!("#{text}"))
            .or_else(|| self.target_of(numbers, &key(owner.section, text)));
        let (id, name) = text
            .rsplit_once('.')
            .filter(|_| !self.procedure.ids.contains_key(text))
            .unwrap_or((text, ""));
        match own {
            Some(target) if !self.procedure.ids.contains_key(text) => Ok(target),
            _ => in_section(id, name).map_err(|error| error.suggest(text, numbers.names.keys().map(String::as_str)))?.ok_or_else(|| {
                Diagnostic::error(span, say!("`{text}` has no number to refer to", "`{text}` 没有可供引用的编号"))
                    .hint(say!("a section needs a `title` or a `text`; in a budget, use `model`, `table`, `uc`, `points` or a component's id", "章节须有 `title` 或 `text`；评定中可引用 `model`、`table`、`uc`、`points` 或分量的 id"))
            }),
        }
    }

    fn refer(
        &self,
        numbers: &Numbers,
        reference: &mut Reference,
        owner: Owner,
        appendix: Option<&String>,
    ) {
        let target = match &reference.name {
            Some(name) => self.keep(self.named(numbers, name, owner)),
            None => self.target_of(numbers, &reference.anchor),
        };
        if let Some(target) = target {
            *reference = Reference {
                name: reference.name.take(),
                anchor: target.anchor.clone(),
                before: numbers.lead(target, appendix),
                number: target.number.clone(),
                after: target.after.clone(),
            };
        }
    }
}
