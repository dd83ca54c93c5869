//! Sections, and the order of a budget's clauses.

use super::sheet::Sheet;
use super::{Composer, Owner};
use crate::document::notation::Symbols;
use crate::document::phrases as p;
use crate::document::tree::{Block, HeadingKind};
use crate::evaluate::scope_of;
use crate::procedure::{Constant, Role, Section};

impl<'a> Composer<'a> {
    /// Makes a section's names those that prose and formulas mean.
    pub(super) fn enter(&mut self, section: &'a Section) {
        self.owner = Owner { section: section.serial, part: section.part, budget: section.budget };
        self.owners.push((self.blocks.len(), self.owner));
        self.explained.clear();
        let sheet = section.budget.map(|budget| self.sheet(budget));
        let constants = || section.constants.iter().flat_map(|layer| layer.iter());
        self.scope = sheet
            .map(|sheet| sheet.case.scope.clone())
            .or_else(|| self.keep(scope_of(constants())))
            .unwrap_or_default();
        self.symbols = Symbols::default();
        self.declare(constants());
        if let Some(Sheet { budget, .. }) = sheet {
            self.declare(budget.points[0].constants.iter());
            self.symbols
                .0
                .extend(budget.model.iter().map(|equation| (equation.left.value.clone(), None)));
            for quantity in &budget.quantities {
                self.symbols.0.insert(
                    quantity.name.value.clone(),
                    quantity.symbol.as_ref().and_then(|symbol| self.latex(symbol)),
                );
            }
        }
    }

    pub(super) fn declare<'c>(&mut self, constants: impl Iterator<Item = &'c Constant>) {
        for constant in constants {
            let symbol = constant.symbol.as_ref().and_then(|symbol| self.latex(symbol));
            // A point may set a constant again without repeating its symbol.
            let known = self.symbols.0.entry(constant.name.value.clone()).or_default();
            *known = symbol.or(known.take());
        }
    }

    pub(super) fn section(&mut self, section: &'a Section) {
        self.enter(section);
        let is_gum = section
            .budget
            .is_some_and(|budget| !self.procedure.budgets[budget].settings.is_limits());
        let default = [
            (is_gum, p::EVALUATION),
            (section.qualification.is_some(), p::QUALIFICATION),
            (section.has_errata, p::ERRATA),
        ]
        .into_iter()
        .find(|(applies, _)| *applies);
        let title = section
            .title
            .as_ref()
            .map(|title| self.inlines(title))
            .or(default.map(|(_, title)| self.words(title)));
        let body = |composer: &mut Self| {
            if !is_gum {
                composer.prose(section.text.as_ref());
            }
            composer.body(section);
        };
        match (&section.role, title) {
            (Role::Appendix(mark), title) => self.appendix(mark, title.unwrap_or_default(), body),
            (Role::Chapter, title) => self.chapter(title.unwrap_or_default(), body),
            _ if section.serial == 0 => body(self),
            (_, Some(title)) => self.clause(HeadingKind::Clause, title, self.key(""), body),
            (_, None) => self.untitled(section),
        }
    }

    /// Its first paragraph runs in after its number. With no text, it has no number either.
    fn untitled(&mut self, section: &'a Section) {
        let mut blocks = self.read_prose(section.text.as_ref());
        let Some(Block::Paragraph(first)) = blocks.first().cloned() else {
            self.blocks.extend(blocks);
            return self.body(section);
        };
        self.clause(HeadingKind::RunIn, first, self.key(""), |composer| {
            composer.blocks.extend(blocks.drain(1..));
            composer.body(section);
        });
    }

    fn body(&mut self, section: &'a Section) {
        match section.budget.map(|budget| self.sheet(budget)) {
            Some(sheet) if sheet.budget.settings.is_limits() => {
                self.limits(section, std::slice::from_ref(section))
            }
            Some(sheet) => self.evaluation(section, sheet),
            None => {}
        }
        if section.shares_table {
            self.limits(section, &section.sections);
        }
        if let Some(index) = section.qualification {
            self.qualification(index);
        }
        if section.has_errata {
            self.errata();
        }
        if !section.shares_table {
            section.sections.iter().for_each(|inner| self.section(inner));
        }
    }

    fn evaluation(&mut self, section: &'a Section, sheet: Sheet<'a>) {
        let budget = sheet.budget;
        for (title, text) in [(p::PURPOSE, &section.text), (p::METHOD, &budget.method)] {
            if text.is_some() {
                self.subclause(title, |composer| composer.prose(text.as_ref()));
            }
        }
        if !budget.model.is_empty() {
            self.subclause(p::MODEL, |composer| composer.model(sheet));
        }
        self.subclause(p::COMPONENTS, |composer| composer.components(sheet));
        self.subclause(p::COMBINED, |composer| composer.combined(sheet));
        self.subclause(p::EXPANDED, |composer| composer.expanded(sheet));
        if sheet.cases.len() > 1 {
            self.subclause(p::POINTS, |composer| composer.points(sheet));
        }
        if budget.monte_carlo.is_some() {
            self.subclause(p::MONTE_CARLO, |composer| composer.monte_carlo(sheet));
        }
        self.subclause(p::CONCLUSION, |composer| composer.conclusion(sheet));
    }
}
