//! The JSON Schema of format 1, for editors. The reader alone decides what is accepted.

mod budget;
mod component;
mod section;

use serde_json::{Map, Value, json};

use super::FORMAT;
use super::keys::{self, Keys, Keywords};
use crate::language::Language;

/// What a key takes.
#[derive(Clone, Copy)]
enum Takes {
    /// Text, a number or an expression.
    Scalar,
    /// Text that may be left blank.
    Prose,
    /// A number or an expression, or this word.
    ScalarOr(&'static str),
    Switch,
    Keyword(fn() -> Value),
    /// The map of this name.
    Table(&'static str),
    /// One item needs no brackets.
    List(&'static Takes),
    /// A map whose keys the author chooses.
    Named(&'static Takes),
    Either(&'static Takes, &'static Takes),
}

/// A key, what it takes, and its help in English and in Chinese.
type Field = (&'static str, Takes, &'static str, &'static str);

/// A map whose keys are the format's.
struct Table {
    name: &'static str,
    fields: &'static [&'static [Field]],
    required: Keys,
    /// Exactly one of these is given.
    one_of: Keys,
}

impl Table {
    const fn new(name: &'static str, fields: &'static [&'static [Field]]) -> Self {
        Self { name, fields, required: &[], one_of: &[] }
    }

    const fn requiring(self, required: Keys) -> Self {
        Self { required, ..self }
    }

    const fn with_one_of(self, one_of: Keys) -> Self {
        Self { one_of, ..self }
    }

    fn schema(&self, language: Language) -> Value {
        let property = |(key, takes, english, chinese): &Field| {
            let mut schema = takes.schema();
            schema["description"] = language.pick(*english, *chinese).into();
            // Visual Studio Code shows backquotes as code only in this one.
            schema["markdownDescription"] = schema["description"].clone();
            ((*key).to_owned(), schema)
        };
        let properties: Map<String, Value> =
            self.fields.iter().copied().flatten().map(property).collect();
        let may_be_empty = self.required.is_empty() && self.one_of.is_empty();
        let mut schema = json!({
            "type": if may_be_empty { json!(["object", "null"]) } else { json!("object") },
            "properties": properties,
            "additionalProperties": false,
        });
        if !self.required.is_empty() {
            schema["required"] = json!(self.required);
        }
        if !self.one_of.is_empty() {
            schema["oneOf"] = each_required(self.one_of.iter().copied());
        }
        if let Some(dependencies) = dependencies(self.name) {
            schema["dependencies"] = dependencies;
        }
        schema
    }
}

impl Takes {
    fn schema(self) -> Value {
        match self {
            Self::Scalar => json!({"type": ["string", "number"]}),
            Self::Prose => json!({"type": ["string", "number", "null"]}),
            Self::ScalarOr(word) => json!({"type": ["string", "number"], "examples": [word]}),
            Self::Switch => {
                json!({"anyOf": [{"type": "boolean"}, other_spellings(keys::SWITCH, "")]})
            }
            Self::Keyword(schema) => schema(),
            // Draft 7 ignores a description that stands beside `$ref`.
            Self::Table(name) => json!({"allOf": [{"$ref": format!("#/definitions/{name}")}]}),
            Self::List(item) => {
                json!({"anyOf": [{"type": ["array", "null"], "items": item.schema()}, item.schema()]})
            }
            Self::Named(value) => {
                json!({"type": ["object", "null"], "additionalProperties": value.schema()})
            }
            Self::Either(first, second) => json!({"anyOf": [first.schema(), second.schema()]}),
        }
    }
}

fn each_required<'a>(keys: impl Iterator<Item = &'a str>) -> Value {
    keys.map(|key| json!({"required": [key]})).collect()
}

/// The keys of a table that need another beside them.
fn dependencies(table: &str) -> Option<Value> {
    let with_size = |detail: &&str| {
        let sizes = keys::SIZES.iter().filter(|size| keys::details_of(size).contains(detail));
        ((*detail).to_owned(), json!({"anyOf": each_required(sizes.copied())}))
    };
    let needs = |keys: Keys, other: &'static str| {
        keys.iter()
            .filter(move |key| **key != other)
            .map(move |key| ((*key).to_owned(), json!([other])))
    };
    let pairs: Map<String, Value> = match table {
        "document" | "section" => needs(keys::BUDGET, "components").collect(),
        "component" => needs(&["readings", "series", "s"], "averaged")
            .chain(keys::DETAILS.iter().map(with_size))
            .collect(),
        "target" => needs(&["mpe"], "ratio").chain(needs(&["ratio"], "mpe")).collect(),
        "coverage" => needs(&["shape"], "p").collect(),
        _ => return None,
    };
    Some(pairs.into())
}

/// Editors offer the documented spellings, and accept the others.
fn keywords<T>(keywords: Keywords<T>, suffix: &str) -> Value {
    let documented = keywords.iter().map(|(_, spellings)| usual_case(spellings[0]));
    json!({"anyOf": [{"type": "string", "enum": documented.collect::<Value>()}, other_spellings(keywords, suffix)]})
}

fn usual_case(spelling: &str) -> String {
    match spelling {
        "zh-cn" => Language::Chinese.tag().to_owned(),
        "a" | "b" => spelling.to_uppercase(),
        _ => spelling.to_owned(),
    }
}

/// A pattern, since editors would offer every item of a list. Patterns cannot ignore case.
fn other_spellings<T>(keywords: Keywords<T>, suffix: &str) -> Value {
    let any_form = |letter: char| match letter {
        'a'..='z' => format!("[{letter}{}]", letter.to_ascii_uppercase()),
        '_' | '-' => "[-_ ]?".to_owned(),
        _ => letter.to_string(),
    };
    let spellings = keywords.iter().flat_map(|(_, spellings)| spellings.iter());
    let words: Vec<String> = spellings.map(|word| word.chars().map(any_form).collect()).collect();
    let suffix = if suffix.is_empty() { String::new() } else { format!("( ?{suffix})?") };
    json!({"type": "string", "pattern": format!("^({}){suffix}$", words.join("|"))})
}

/// Draft 7, which editors support best, with the help in one language.
pub fn schema(language: Language) -> Value {
    let tables = [section::TABLES, budget::TABLES, component::TABLES].into_iter().flatten();
    let definitions: Map<String, Value> =
        tables.map(|table| (table.name.to_owned(), table.schema(language))).collect();
    let title = language.pick("gumdoc procedure, format", "gumdoc 规程文件，格式");
    json!({
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": format!("{title} {FORMAT}"),
        "type": "object",
        "allOf": [{"$ref": "#/definitions/document"}],
        "definitions": definitions,
    })
}
