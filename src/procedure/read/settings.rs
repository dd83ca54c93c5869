//! The keys that hold for a section and all below it.

use std::sync::Arc;

use super::Reader;
use super::fields::Fields;
use super::values::is_word;
use crate::diagnostic::{Spanned, say};
use crate::procedure::{Constant, Coverage, Rounding, Settings, keys};
use crate::quantity::{Mode, Precision, Rule};
use crate::source::Node;

impl Reader<'_> {
    pub(super) fn settings(
        &mut self,
        fields: &Fields<'_>,
        outer: &Settings,
        constants: Arc<[Constant]>,
    ) -> Settings {
        let mut settings = outer.clone();
        if !constants.is_empty() {
            settings.constants.push(constants);
        }
        settings.unit = self.optional(fields, "unit", Self::unit).or(settings.unit);
        settings.combine = self
            .optional(fields, "combine", |reader, node| reader.keyword(node, keys::COMBINES))
            .unwrap_or(settings.combine);
        settings.coverage = self.optional(fields, "coverage", Self::coverage).or(settings.coverage);
        settings.rounding = self
            .optional(fields, "rounding", |reader, node| reader.rounding(node, &outer.rounding))
            .unwrap_or(settings.rounding);
        settings
    }

    fn coverage(&mut self, node: &Node) -> Option<Coverage> {
        let fields = self.fields(node, &[keys::COVERAGE])?;
        let (key, number) = self.one_of(&fields, &["k", "p"])?;
        if key == "k" {
            self.forbid(&fields, &["shape"], &say!("it gives k from `p`", "它用于由 `p` 求 k"));
            return self.expression(number).map(Coverage::Factor);
        }
        let shape = self.optional(&fields, "shape", |reader, node| {
            Some(Spanned::new(reader.keyword(node, keys::SHAPES)?, &node.span))
        });
        Some(Coverage::Probability(self.expression(number)?, shape))
    }

    /// Each of its four keys holds until it is set again.
    fn rounding(&mut self, node: &Node, outer: &Rounding) -> Option<Rounding> {
        let fields = self.fields(node, &[keys::ROUNDING])?;
        let carries_stated = self
            .optional(&fields, "carry", |reader, node| reader.keyword(node, keys::CARRIES))
            .unwrap_or(outer.carries_stated);
        let mut rule = |key: &str, outer: &Option<Spanned<Rule>>| {
            self.optional(&fields, key, Self::rule).or_else(|| outer.clone())
        };
        Some(Rounding {
            carries_stated,
            components: rule("components", &outer.components),
            combined: rule("combined", &outer.combined),
            expanded: rule("expanded", &outer.expanded),
        })
    }

    fn rule(&mut self, node: &Node) -> Option<Spanned<Rule>> {
        let fields = self.fields(node, &[keys::RULE])?;
        let mode = self
            .optional(&fields, "mode", |reader, node| reader.keyword(node, keys::MODES))
            .unwrap_or(Mode::HalfEven);
        if fields.among(&["digits", "to"]).is_empty() {
            return Some(Spanned::new(Rule { precision: Precision::Default, mode }, &node.span));
        }
        let (key, value) = self.one_of(&fields, &["digits", "to"])?;
        let precision = match key {
            "digits" if is_word(value, "auto") => Precision::Automatic,
            "digits" => Precision::Digits(self.whole(value, 1..=12)? as u32),
            _ => match self.amount(value)?.value {
                interval if interval.number.float() > 0.0 => Precision::Interval(interval),
                _ => {
                    return self.refuse(
                        &value.span,
                        say!("the interval must be greater than 0", "修约间隔须大于 0"),
                        say!("write it as in `to: 0.01 mm`", "请写成 `to: 0.01 mm` 的形式"),
                    );
                }
            },
        };
        Some(Spanned::new(Rule { precision, mode }, &value.span))
    }
}
