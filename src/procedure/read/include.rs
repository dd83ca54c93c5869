//! Sections that are read from part files.

use super::Reader;
use super::fields::Fields;
use super::section::Place;
use crate::diagnostic::{Span, say};
use crate::procedure::{Section, Settings, keys};
use crate::source::{Node, ProjectPath};

const MOST_PARTS: usize = 1000;
const MOST_INCLUDED_BYTES: usize = 8 << 20;

impl Reader<'_> {
    /// The section is the part's. Settings beside `include` are those around it.
    pub(super) fn include(
        &mut self,
        typed: &Node,
        beside: &Fields<'_>,
        outer: &Settings,
        place: Place,
    ) -> Option<Section> {
        let constants = self.constants(beside.get("constants"));
        let settings = self.settings(beside, outer, constants);
        let scalar = self.scalar(typed)?;
        let path = self.keep(self.file().join_relative(&scalar))?;
        if self.open_parts.iter().any(|part| self.parts[*part] == path) {
            let chain: Vec<&str> = self
                .open_parts
                .iter()
                .map(|part| self.parts[*part].as_str())
                .chain([path.as_str()])
                .collect();
            let chain = chain.join(" → ");
            return self.refuse(
                &typed.span,
                say!("`include` goes round in a circle: {chain}", "`include` 构成循环：{chain}"),
                say!("remove this one", "请删去这一处"),
            );
        }
        let node = self.part_yaml(&path, &typed.span)?;
        let mut fields = self.top_level(&node)?;
        self.forbid(
            &fields,
            &["number", "cover", "contents"],
            &say!("it belongs in the document, not in a part", "它应写在主文件中，而不是分文件中"),
        );
        if self
            .optional(&fields, "language", |reader, node| reader.keyword(node, keys::LANGUAGES))
            .is_some_and(|own| own != self.language)
        {
            self.forbid(
                &fields,
                &["language"],
                &say!("a part is in its document's language", "分文件的语言须与主文件相同"),
            );
        }
        let is_outer = |name: &str| {
            name == "include" || keys::SETTINGS.contains(&name) || keys::DOCUMENT.contains(&name)
        };
        for entry @ (name, key, _) in beside.entries.iter().filter(|(name, ..)| !is_outer(name)) {
            if fields.get(name).is_some() || !["id", "title", "appendix", "chapter"].contains(name)
            {
                self.complain(
                    &key.span,
                    say!(
                        "`{name}` cannot stand beside this `include`",
                        "`{name}` 不能与此 `include` 同时使用"
                    ),
                    say!("write it in `{path}` alone", "请只写在 `{path}` 中"),
                );
            } else {
                fields.entries.push(*entry);
            }
        }
        self.open_parts.push(self.parts.len());
        self.parts.push(path);
        let section = self.section(&fields, &settings, place);
        self.open_parts.pop();
        section
    }

    fn part_yaml(&mut self, path: &ProjectPath, at: &Span) -> Option<Node> {
        let file = self.keep(self.project.text(path, Some(at)))?;
        self.included_bytes += file.text.len();
        if self.parts.len() > MOST_PARTS || self.included_bytes > MOST_INCLUDED_BYTES {
            self.work = usize::MAX;
            let size = MOST_INCLUDED_BYTES >> 20;
            return self.refuse(
                at,
                say!(
                    "a document includes at most {MOST_PARTS} parts, of {size} MiB in all",
                    "一个文件最多引入 {MOST_PARTS} 个分文件，合计不超过 {size} MiB"
                ),
                say!("split it into several documents", "请拆成几个文件"),
            );
        }
        self.keep(crate::source::parse_yaml(&file))
    }
}
