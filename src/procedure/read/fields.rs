//! A map whose keys are the format's.

use super::Reader;
use crate::diagnostic::{Diagnostic, Message, Span, say};
use crate::procedure::keys::{Keys, SIZES};
use crate::quantity::typed::fold;
use crate::source::{Content, Node, Scalar};

#[derive(Clone)]
pub(super) struct Fields<'n> {
    pub span: Span,
    pub entries: Vec<(&'static str, &'n Scalar, &'n Node)>,
    /// A missing key is not reported beside a misspelt one.
    pub has_unknown: bool,
}

impl<'n> Fields<'n> {
    fn entry(&self, key: &str) -> Option<&(&'static str, &'n Scalar, &'n Node)> {
        self.entries.iter().find(|(name, ..)| *name == key)
    }

    pub fn get(&self, key: &str) -> Option<&'n Node> {
        self.entry(key).map(|(.., node)| *node)
    }

    /// The place of the key itself.
    pub fn key(&self, key: &str) -> Option<&'n Span> {
        self.entry(key).map(|(_, typed, _)| &typed.span)
    }

    /// Those of `keys` that are there, in file order.
    pub fn among(&self, keys: &[&str]) -> Vec<(&'static str, &'n Span)> {
        self.entries
            .iter()
            .filter(|(name, ..)| keys.contains(name))
            .map(|(name, typed, _)| (*name, &typed.span))
            .collect()
    }
}

/// Keys ignore case, except that `U` and `u` are different things.
fn known(typed: &str, tables: &[Keys]) -> Option<&'static str> {
    let folded = fold(typed).trim().replace(['-', ' '], "_");
    let folded = if folded.eq_ignore_ascii_case("u_c") { "uc" } else { &folded };
    let matches = |key: &&str| {
        if key.eq_ignore_ascii_case("u") {
            *key == folded
        } else {
            key.eq_ignore_ascii_case(folded)
        }
    };
    tables.iter().copied().flatten().copied().find(matches)
}

pub(super) fn quoted(keys: impl IntoIterator<Item = &'static str>) -> String {
    keys.into_iter().map(|key| format!("`{key}`")).collect::<Vec<String>>().join(", ")
}

fn unknown_key(key: &Scalar, tables: &[Keys]) -> Diagnostic {
    let (typed, all) = (&key.text, || tables.iter().copied().flatten().copied());
    let error = Diagnostic::error(
        &key.span,
        say!("`{typed}` is not a key here", "此处没有 `{typed}` 这个键"),
    );
    if typed == "U" && all().any(|key| key == "expanded") {
        return error.hint(say!(
            "an expanded uncertainty is `expanded`, with `k`; a standard one is `u`",
            "扩展不确定度写 `expanded` 并给出 `k`；标准不确定度写 `u`"
        ));
    }
    let error = error.suggest(typed, all());
    let keys = quoted(all());
    if error.hints.is_empty() {
        error.hint(say!("the keys here are {keys}", "此处可用的键有 {keys}"))
    } else {
        error
    }
}

impl Reader<'_> {
    /// A map of the author's own names.
    pub(super) fn entries<'n>(&mut self, node: &'n Node) -> Option<&'n [(Scalar, Node)]> {
        match &node.content {
            Content::Map(entries) => Some(entries),
            Content::Empty => Some(&[]),
            _ => self.refuse(
                &node.span,
                say!("`key: value` pairs are needed here", "此处应是 `键: 值` 形式的内容"),
                say!(
                    "write each on an indented line, with a space after the colon",
                    "请每项一行并缩进，冒号后留一个空格"
                ),
            ),
        }
    }

    pub(super) fn fields<'n>(&mut self, node: &'n Node, tables: &[Keys]) -> Option<Fields<'n>> {
        let mut fields =
            Fields { span: node.span.clone(), entries: Vec::new(), has_unknown: false };
        if let (Content::Scalar(_), [keys]) = (&node.content, tables) {
            let (first, all) = (keys[0], quoted(keys.iter().copied()));
            return self.refuse(
                &node.span,
                say!("this value needs a key before it", "这个值前面缺少键"),
                say!(
                    "write it as in `{{{first}: …}}`; the keys here are {all}",
                    "请写成 `{{{first}: …}}` 的形式；此处可用的键有 {all}"
                ),
            );
        }
        for (key, value) in self.entries(node)? {
            match known(&key.text, tables) {
                Some(name) if fields.get(name).is_some() => {
                    self.complain(
                        &key.span,
                        say!("`{name}` is given twice", "`{name}` 写了两次"),
                        say!("remove one", "请删去一个"),
                    );
                }
                Some(name) => fields.entries.push((name, key, value)),
                None => {
                    fields.has_unknown = true;
                    self.errors.push(unknown_key(key, tables));
                }
            }
        }
        Some(fields)
    }

    /// Reads a key's value if the key is there.
    pub(super) fn optional<'n, T>(
        &mut self,
        fields: &Fields<'n>,
        key: &str,
        read: impl FnOnce(&mut Self, &'n Node) -> Option<T>,
    ) -> Option<T> {
        read(self, fields.get(key)?)
    }

    pub(super) fn required<'n, T>(
        &mut self,
        fields: &Fields<'n>,
        key: &str,
        hint: Message,
        read: impl FnOnce(&mut Self, &'n Node) -> Option<T>,
    ) -> Option<T> {
        match fields.get(key) {
            Some(node) => read(self, node),
            None if fields.has_unknown => None,
            None => self.refuse(&fields.span, say!("`{key}` is missing", "缺少 `{key}`"), hint),
        }
    }

    /// The one of `keys` that is there.
    pub(super) fn one_of<'n>(
        &mut self,
        fields: &Fields<'n>,
        keys: Keys,
    ) -> Option<(&'static str, &'n Node)> {
        let all = quoted(keys.iter().copied());
        let hint = say!("give exactly one of {all}", "{all} 中须写且只写一个");
        match fields.among(keys).as_slice() {
            [(key, _)] => Some((key, fields.get(key)?)),
            [] if fields.has_unknown => None,
            [] => {
                let message = match keys {
                    [first, second] => {
                        say!("`{first}` or `{second}` is missing", "缺少 `{first}` 或 `{second}`")
                    }
                    _ if keys == SIZES => say!("this component has no size", "此分量没有给出大小"),
                    _ => say!("a key is missing here", "此处缺少一个键"),
                };
                self.refuse(&fields.span, message, hint)
            }
            [(first, _), (second, span), ..] => self.refuse(
                span,
                say!(
                    "`{second}` cannot stand beside `{first}`",
                    "`{second}` 不能与 `{first}` 同时使用"
                ),
                hint,
            ),
        }
    }

    /// Refuses keys that would have no effect. `reason` says where they belong.
    pub(super) fn forbid(&mut self, fields: &Fields<'_>, keys: &[&str], reason: &Message) {
        for (key, span) in fields.among(keys) {
            self.complain(
                span,
                say!("`{key}` has no use here", "`{key}` 不能用在此处"),
                reason.clone(),
            );
        }
    }
}
