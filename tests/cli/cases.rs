//! The frozen format 1 files in `tests/cases`. Each says in comments what it must give:
//!
//! ```text
//! # expect budgets.0.uc = 0.0243695        to 1e-5 of its size, or `+- 0.01`
//! # expect printed U = "differs"           the class of that printed figure
//! key: value  # refused here               exit 2, naming this line
//! ```

use std::fs;

use serde_json::Value;

use crate::support::{files, gumdoc, repository};

fn look_up<'a>(results: &'a Value, path: &str) -> Option<&'a Value> {
    match path.strip_prefix("printed ") {
        Some(figure) => results["findings"]
            .as_array()?
            .iter()
            .find(|finding| finding["figure"] == figure)?
            .get("class"),
        None => results.pointer(&format!("/{}", path.replace('.', "/"))),
    }
}

fn fault(case: &str) -> Option<String> {
    let folder = repository().join("tests/cases");
    // The expectations are ASCII in any encoding, except for the labels of points.
    let text = String::from_utf8_lossy(&fs::read(folder.join(case)).unwrap()).into_owned();
    let run = gumdoc(&folder, &["eval", case, "--json"]);
    let refused: Vec<usize> = (1..)
        .zip(text.lines())
        .filter(|(_, line)| line.contains("# refused here"))
        .map(|(number, _)| number)
        .collect();
    let is_placed = refused.iter().any(|line| run.stderr.contains(&format!(".yaml:{line}:")));
    if !refused.is_empty() || run.status != 0 {
        return (run.status != 2 || !is_placed)
            .then(|| format!("exit {}: {}", run.status, run.stderr));
    }
    let results = run.json();
    let expectations: Vec<&str> =
        text.lines().filter_map(|line| line.strip_prefix("# expect ")).collect();
    assert!(!expectations.is_empty(), "{case} expects nothing");
    expectations.into_iter().find_map(|expectation| {
        let (path, wanted) = expectation.trim().split_once(" = ").unwrap();
        let (wanted, tolerance) = wanted
            .split_once(" +- ")
            .map_or((wanted, None), |(wanted, tolerance)| (wanted, tolerance.parse().ok()));
        let (wanted, found): (Value, _) =
            (serde_json::from_str(wanted).unwrap(), look_up(&results, path));
        let holds = match wanted.as_f64().zip(found.and_then(Value::as_f64)) {
            Some((wanted, found)) => {
                (found - wanted).abs() <= tolerance.unwrap_or(1e-5 * wanted.abs())
            }
            None => found == Some(&wanted),
        };
        (!holds).then(|| format!("{path} is {found:?}, not {wanted}"))
    })
}

#[test]
fn every_case_gives_what_it_expects() {
    let mut cases = files(&repository().join("tests/cases"));
    cases.retain(|case| case.ends_with(".yaml") && !case.contains("/_"));
    assert!(cases.len() >= 41);
    let faults: Vec<String> =
        cases.iter().filter_map(|case| Some(format!("{case}: {}", fault(case)?))).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
