//! What can go wrong in typing YAML, and what to type instead.

use super::{DEEPEST_NESTING, MOST_NODES};
use crate::diagnostic::{Diagnostic, Message, Span, say};

#[derive(Clone, Copy)]
pub(super) enum Slip {
    Invisible(char),
    Indentation(char),
    FullWidthColon,
    FullWidthComma,
    NoSpaceAfterColon,
    NoSpaceAfterDash,
    MissingColon,
    MissingComma,
    ColonInText,
    KeyUnderText,
    CutAtHash,
    CutAtComma,
    StartsWith(char),
    AfterList,
    CodeFence,
    FullWidthBrace,
    OddSpaceAfterColon,
    BracketInText,
    Backslash,
    DecimalComma,
    Unclosed(char),
    Misaligned,
    KeyIsNotText,
    UnknownAlias,
    BadMerge,
    SecondDocument,
    TooDeep,
    TooMany,
}

impl Slip {
    pub fn at(self, span: &Span) -> Diagnostic {
        Diagnostic::error(span, self.message()).hint(self.hint())
    }

    fn message(self) -> Message {
        match self {
            Self::Invisible(character) => {
                let code = u32::from(character);
                say!(
                    "an invisible control character, U+{code:04X}",
                    "此处有不可见的控制字符 U+{code:04X}"
                )
            }
            Self::Indentation('\t') => say!("a tab in the indentation", "缩进中有制表符（Tab）"),
            Self::Indentation('\u{3000}') => {
                say!("a full-width space in the indentation", "缩进中有全角空格")
            }
            Self::Indentation(_) => say!(
                "a no-break or other special space in the indentation",
                "缩进中有不间断空格或其他特殊空格"
            ),
            Self::FullWidthColon => {
                say!("a full-width colon `：` after a key", "键后面是全角冒号 `：`")
            }
            Self::FullWidthComma => say!(
                "full-width punctuation between entries in brackets",
                "括号中的各项之间用了全角标点"
            ),
            Self::NoSpaceAfterColon => say!("no space after the colon", "冒号后缺少空格"),
            Self::NoSpaceAfterDash => {
                say!("no space after the dash of a list item", "列表项的短横线后缺少空格")
            }
            Self::MissingColon => {
                say!("this line has no `key: ` before its text", "此行缺少 `键: `")
            }
            Self::MissingComma => say!("no comma between these entries", "两项之间缺少逗号"),
            Self::ColonInText => say!(
                "YAML takes a colon and a space in text for another key",
                "YAML 会把文字中的冒号加空格当作另一个键"
            ),
            Self::KeyUnderText => say!(
                "this line continues the value above it, but has a colon like a key",
                "此行是上一行的值的延续，却像键一样带有冒号"
            ),
            Self::CutAtHash => say!(
                "YAML takes ` #` for a comment and would drop the rest of this text",
                "YAML 会把 ` #` 当作注释，丢掉其后的文字"
            ),
            Self::CutAtComma => {
                say!("inside `{{ }}` a comma ends the text", "在 `{{ }}` 中，逗号会截断文字")
            }
            Self::StartsWith(sign) => say!(
                "YAML gives `{sign}` at the start of a value a meaning of its own",
                "值开头的 `{sign}` 在 YAML 中有特殊含义"
            ),
            Self::AfterList => {
                say!("there is more after this list has ended", "列表结束之后还有内容")
            }
            Self::CodeFence => {
                say!("this line is a Markdown code fence", "此行是 Markdown 的代码围栏")
            }
            Self::FullWidthBrace => {
                say!("a full-width brace `｛` around keys", "键的两侧是全角花括号 `｛`")
            }
            Self::OddSpaceAfterColon => say!(
                "the space after this colon is a full-width or no-break one",
                "冒号后是全角空格或不间断空格"
            ),
            Self::BracketInText => say!(
                "inside `{{ }}` or `[ ]` a bracket ends the text",
                "在 `{{ }}` 或 `[ ]` 中，括号会截断文字"
            ),
            Self::Backslash => say!(
                "in double quotes YAML takes a backslash for an escape",
                "在双引号中，YAML 会把反斜杠当作转义符"
            ),
            Self::DecimalComma => say!(
                "this comma splits what looks like one number in two",
                "这个逗号把一个数拆成了两个"
            ),
            Self::Unclosed(sign) => say!("this `{sign}` is not closed", "这个 `{sign}` 没有闭合"),
            Self::Misaligned => {
                say!("this line does not line up with those above it", "此行与上面各行没有对齐")
            }
            Self::KeyIsNotText => say!("a key must be a name", "键必须是一个名称"),
            Self::UnknownAlias => say!(
                "YAML takes `*` for an alias, and no anchor of this name is complete above it",
                "YAML 把 `*` 当作别名，但前面没有完整定义的同名锚点"
            ),
            Self::BadMerge => {
                say!("`<<` merges keys, and this value has none", "`<<` 用于合并键，但这个值不含键")
            }
            Self::SecondDocument => {
                say!("a second YAML document starts here", "此处开始了第二个 YAML 文档")
            }
            Self::TooDeep => say!(
                "nested more than the limit of {DEEPEST_NESTING} levels deep",
                "嵌套超过了 {DEEPEST_NESTING} 层的上限"
            ),
            Self::TooMany => say!(
                "past the limit of {MOST_NODES} keys and values in a file, with aliases expanded",
                "展开别名后，文件中的键和值超过了 {MOST_NODES} 个的上限"
            ),
        }
    }

    pub fn hint(self) -> Message {
        match self {
            Self::Invisible(_) => say!(
                "delete it; it may have come with pasted text",
                "请删除它；它可能是随粘贴的文字带入的"
            ),
            Self::Indentation(_) => say!("indent with ordinary spaces", "请用半角空格缩进"),
            Self::AfterList => say!(
                "a unit goes on each number, or in `unit`; text that starts with `[` goes in single quotes, '…'",
                "单位请写在每个数之后，或写在 `unit` 中；以 `[` 开头的文字请放在半角单引号 '…' 中"
            ),
            Self::CodeFence => say!(
                "delete it; it came with the copied text",
                "请删去此行；它是随复制的文字带入的"
            ),
            Self::FullWidthBrace => {
                say!("type ASCII braces, as in `{{k: 2}}`", "请输入半角花括号，如 `{{k: 2}}`")
            }
            Self::FullWidthColon | Self::NoSpaceAfterColon | Self::OddSpaceAfterColon => say!(
                "type an ASCII colon and a space, as in `unit: mm`",
                "请输入半角冒号加一个空格，如 `unit: mm`"
            ),
            Self::FullWidthComma | Self::MissingComma => say!(
                "type an ASCII comma and a space, as in `{{k: 2, dof: 9}}`",
                "请输入半角逗号加一个空格，如 `{{k: 2, dof: 9}}`"
            ),
            Self::NoSpaceAfterDash => say!(
                "type an ASCII hyphen and a space, as in `- source: …`",
                "请输入半角短横线加一个空格，如 `- source: …`"
            ),
            Self::MissingColon => say!(
                "write `key: value`; if the line continues the text above, indent it further",
                "请写成 `键: 值`；若此行接续上面的文字，请增加缩进"
            ),
            Self::KeyUnderText => say!(
                "line a key up with the keys beside it; for text of several lines, type `|` after its key and start on the next line",
                "若是键，请与同级的键对齐；若是多行文字，请在键后输入 `|`，从下一行写起"
            ),
            Self::CutAtHash => say!(
                "put the whole text in single quotes, '…'; for a comment, type two spaces before `#` and one after it",
                "请把整段文字放在半角单引号 '…' 中；若是注释，请在 `#` 前留两个空格、后留一个空格"
            ),
            Self::ColonInText | Self::CutAtComma | Self::StartsWith(_) | Self::BracketInText => {
                say!(
                    "put the whole text in single quotes, '…'",
                    "请把整段文字放在半角单引号 '…' 中"
                )
            }
            Self::UnknownAlias => say!(
                "put text in single quotes, '…'; for an alias, mark an earlier value with `&name`",
                "若是文字，请放在半角单引号 '…' 中；若是别名，请先用 `&名称` 标记前面的值"
            ),
            Self::Backslash => say!(
                "use single quotes, '…', which keep backslashes as typed",
                "请改用半角单引号 '…'，其中的反斜杠保持原样"
            ),
            Self::DecimalComma => say!(
                "write a decimal point, as in 70.012, with no decimal comma or thousands comma; between two numbers, type a space after the comma",
                "请用小数点，如 70.012，不要用逗号作小数点或千位分隔符；若是两个数，请在逗号后加空格"
            ),
            Self::Unclosed(sign) => {
                let closer = match sign {
                    '[' => ']',
                    '{' => '}',
                    quote => quote,
                };
                say!("end it with an ASCII `{closer}`", "请用半角的 `{closer}` 结束")
            }
            Self::Misaligned => say!(
                "start the keys of one map, and the dashes of one list, in the same column",
                "同级的键、同一列表的短横线应从同一列开始"
            ),
            Self::KeyIsNotText => say!(
                "write `key: value`, and put text with brackets in single quotes",
                "请写成 `键: 值`；带括号的文字请放在半角单引号中"
            ),
            Self::BadMerge => say!(
                "write `<<: *name`, where `&name` marks a map",
                "请写成 `<<: *名称`，并用 `&名称` 标记一组键值"
            ),
            Self::SecondDocument => say!(
                "a file holds one procedure: remove the `---` or split the file",
                "一个文件只写一个规程：请删去 `---` 或拆分文件"
            ),
            Self::TooDeep => {
                say!("look for brackets that are not closed", "请检查是否有未闭合的括号")
            }
            Self::TooMany => say!(
                "use fewer aliases, or move readings to a data file",
                "请少用别名，或把读数移到数据文件中"
            ),
        }
    }
}
