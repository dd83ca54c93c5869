//! The symbols that names print as.

use std::collections::BTreeMap;

use crate::document::math::Math;
use crate::language::is_chinese;

/// The declared names, each with its `symbol` if it has one.
#[derive(Clone, Debug, Default)]
pub struct Symbols(pub BTreeMap<String, Option<Math>>);

impl Symbols {
    pub fn get(&self, name: &str) -> Math {
        if let Some(Some(symbol)) = self.0.get(name) {
            return symbol.clone();
        }
        if let Some((above, below)) = name.strip_prefix('∂').and_then(|rest| rest.rsplit_once("/∂"))
        {
            return self.derivative(above, below);
        }
        let (stem, primes) = (name.replace('′', ""), name.matches('′').count());
        let mut parts = stem.split('_').filter(|part| !part.is_empty());
        let base = match parts.next().unwrap_or_default() {
            word if word.contains(is_chinese) => Math::upright(word),
            letters => Math::symbol(letters),
        };
        let scripts: Vec<Math> = parts.map(|script| self.script(script)).collect();
        let symbol =
            if scripts.is_empty() { base } else { base.subscript(super::joined(',', scripts)) };
        if primes == 0 {
            symbol
        } else {
            symbol.superscript(Math::Row(vec![Math::Operator('′'); primes]))
        }
    }

    /// A subscript that is a quantity or an index is italic, and one that describes is upright.
    fn script(&self, script: &str) -> Math {
        if script.chars().all(|character| character.is_ascii_digit()) {
            Math::number(script)
        } else if !script.contains(is_chinese)
            && (self.0.contains_key(script) || ["i", "j", "x", "y", "z"].contains(&script))
        {
            Math::symbol(script)
        } else {
            Math::upright(script)
        }
    }

    pub fn derivative(&self, above: &str, below: &str) -> Math {
        let [above, below] =
            [above, below].map(|name| Math::row([Math::Operator('∂'), self.get(name)]));
        above.over(below)
    }

    /// A symbol of gumdoc's own, with a prime if the procedure uses the same for something else.
    pub fn free(&self, letter: &str, index: &str) -> Math {
        let (symbol, name) = if index.is_empty() {
            (Math::symbol(letter), letter.to_owned())
        } else {
            (indexed(letter, index), format!("{letter}_{index}"))
        };
        if self.0.get(&name).is_some_and(Option::is_none) {
            symbol.superscript(Math::Operator('′'))
        } else {
            symbol
        }
    }
}

/// `index` is a number, or several with commas.
pub fn indexed(letter: &str, index: &str) -> Math {
    Math::symbol(letter).subscript(super::joined(',', index.split(',').map(Math::number)))
}

/// With a descriptive subscript, as in u_c.
pub fn subscripted(letter: &str, word: &str) -> Math {
    Math::symbol(letter).subscript(Math::upright(word))
}

/// u(x).
pub fn of(function: Math, argument: Math) -> Math {
    Math::Row(vec![function, argument.fenced('(', ')')])
}
