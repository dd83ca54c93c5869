//! The data that qualify a measurement standard.

use super::Reader;
use super::values::items;
use crate::diagnostic::say;
use crate::procedure::{Comparison, Qualification, Settings, Standard, keys};
use crate::source::Node;

impl Reader<'_> {
    /// Gives its index among the document's qualifications.
    pub(super) fn qualification(&mut self, node: &Node, settings: &Settings) -> Option<usize> {
        let fields = self.fields(node, &[keys::QUALIFICATION])?;
        let link = self.required(
            &fields,
            "of",
            say!("give the id of the standard's budget", "请写出该计量标准评定的 id"),
            |reader, node| reader.link(node, &fields),
        );
        let repeatability = self.optional(&fields, "repeatability", Self::readings);
        let comparisons: Vec<Comparison> = fields
            .get("verification")
            .map_or(&[][..], items)
            .iter()
            .filter_map(|item| self.comparison(item))
            .collect();
        let tolerance = self.optional(&fields, "tolerance", Self::expression);
        if repeatability.is_none()
            && comparisons.is_empty()
            && tolerance.is_none()
            && self.errors.is_empty()
        {
            return self.refuse(
                &node.span,
                say!("there is nothing to judge", "没有可考核的内容"),
                say!(
                    "give `repeatability`, `verification` or `tolerance`",
                    "请给出 `repeatability`、`verification` 或 `tolerance`"
                ),
            );
        }
        self.qualifications.push(Qualification {
            link: link?,
            constants: settings.constants.clone(),
            repeatability,
            comparisons,
            tolerance,
        });
        Some(self.qualifications.len() - 1)
    }

    fn comparison(&mut self, node: &Node) -> Option<Comparison> {
        let fields = self.fields(node, &[keys::COMPARISON])?;
        let source = self.optional(&fields, "source", Self::prose);
        let value = self.required(
            &fields,
            "value",
            say!("it is what this standard measured", "它是本计量标准的测得值"),
            Self::expression,
        );
        let (key, other) = self.one_of(&fields, &["higher", "equal", "reference"])?;
        let standard = if key == "reference" {
            Standard::Reference(self.required(
                &fields,
                "U",
                say!(
                    "it is the reference value's expanded uncertainty",
                    "它是参考值的扩展不确定度"
                ),
                Self::expression,
            )?)
        } else {
            self.forbid(
                &fields,
                &["U"],
                &say!("it goes with `reference`", "它与 `reference` 一起使用"),
            );
            if key == "higher" { Standard::Higher } else { Standard::Equal }
        };
        Some(Comparison { source, other: self.expression(other)?, value: value?, standard })
    }
}
