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
        let respelt = |key: &String| {
            let same = format!("#/definitions/{}/properties/{key}", self.name);
            (key_pattern(key), json!({"$ref": same}))
        };
        let may_be_empty = self.required.is_empty() && self.one_of.is_empty();
        let mut schema = json!({
            "type": if may_be_empty { json!(["object", "null"]) } else { json!("object") },
            "properties": properties,
            "patternProperties": properties.keys().map(respelt).collect::<Map<_, _>>(),
            "additionalProperties": false,
        });
        let rules = self.rules();
        if !rules.is_empty() {
            // A key that is spelt another way would count as missing.
            schema["if"] = json!({"propertyNames": {"enum": Vec::from_iter(properties.keys())}});
            schema["then"] = rules.into();
        }
        schema
    }

    /// Which keys must stand together.
    fn rules(&self) -> Map<String, Value> {
        let rules = [
            ("required", (!self.required.is_empty()).then(|| json!(self.required))),
            (
                "oneOf",
                (!self.one_of.is_empty()).then(|| each_required(self.one_of.iter().copied())),
            ),
            ("dependencies", dependencies(self.name)),
        ];
        rules.into_iter().filter_map(|(name, rule)| Some((name.to_owned(), rule?))).collect()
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

/// Matches a word in any case and width. The patterns of JSON Schema have no flags.
fn any_form(word: &str, separator: &str) -> String {
    let wide = |letter: char| char::from_u32(u32::from(letter) + 0xFEE0).unwrap_or(letter);
    let forms = |letter: char| match (letter, letter.to_ascii_uppercase()) {
        ('a'..='z', capital) => format!("[{letter}{capital}{}{}]", wide(letter), wide(capital)),
        ('_' | '-', _) => separator.to_owned(),
        _ => letter.to_string(),
    };
    word.chars().map(forms).collect()
}

fn key_pattern(key: &str) -> String {
    match key {
        "u" => "^[uｕ]$".to_owned(),
        "U" => "^[UＵ]$".to_owned(),
        "uc" => format!("^{}$", any_form("u_c", "[-_ ]?")),
        _ => format!("^{}$", any_form(key, "[-_ ]")),
    }
}

/// A pattern, since editors would offer every item of a list.
fn other_spellings<T>(keywords: Keywords<T>, suffix: &str) -> Value {
    let spellings = keywords.iter().flat_map(|(_, spellings)| spellings.iter());
    let words: Vec<String> = spellings.map(|word| any_form(word, "[-_ ]?")).collect();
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
