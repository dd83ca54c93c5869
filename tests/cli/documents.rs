//! What the generated sentences, numbers and references say.

use std::fs;

use crate::support::{Project, markdown, repository};

const BUDGET: &str = "
language: en
unit: mm
components: [{source: gauge, half_width: 0.03 mm}]
target: {mpe: 0.15 mm, ratio: 1/3}
";

#[test]
fn the_conclusion_follows_the_verdict() {
    // U = 2 × 0.03/√3 = 0.035, and 2 × 0.06/√3 = 0.069, against 0.05.
    assert!(markdown(BUDGET).contains("so the method meets the requirement"));
    let missed = BUDGET.replace("0.03 mm", "0.06 mm");
    assert!(markdown(&missed).contains("so the method does not meet the requirement"));
    assert!(markdown(&missed.replace("language: en", "")).contains("测量方法不满足要求"));
}

#[test]
fn a_miss_that_rounding_hides_is_shown_with_more_digits() {
    let text = markdown(
        "{language: en, unit: mm, components: [{source: a, u: 0.1002 mm}], target: {U: 0.20 mm}}",
    );
    assert!(text.contains("Before rounding, $U = 0.2004"), "{text}");
}

#[test]
fn a_table_leaves_out_the_columns_that_say_nothing() {
    let header =
        |text: String| text.lines().find(|line| line.starts_with("| Symbol")).unwrap().to_owned();
    assert_eq!(header(markdown(BUDGET)), "| Symbol | Source | Type | Distribution | $u_i$/mm |");
    assert!(
        header(markdown(&BUDGET.replace("0.03 mm}", "0.03 mm, sensitivity: 2}"))).contains("$c_i$")
    );
}

const LINKED: &str = "
language: en
appendix: C
constants: {L: 70.0 mm}
sections:
  - title: Scope
    text: 'See [@gauge], [@gauge.model] and [@gauge.table]: {{ gauge.U }} at {{ L }}, {{ 2 * L }}.'
  - id: gauge
    title: Gauge
    model: y = x
    quantities: {x: {value: L}}
    components: [{source: a, of: x, u: 0.021 mm}]
";

#[test]
fn references_renumber_themselves_and_values_carry_their_units() {
    let sentence = |text: String| {
        text.lines().find(|line| line.starts_with("See ")).unwrap().replace('\u{A0}', " ")
    };
    assert_eq!(
        sentence(markdown(LINKED)),
        "See [C.2](#clause_c_2), [Formula (C.1)](#formula_c_1) and [Table C.1](#table_c_1): 0.042 mm at 70.0 mm, 140 mm."
    );
    let inserted = LINKED
        .replace("  - id: gauge", "  - {title: First, text: '$$a = b$$ {#first}'}\n  - id: gauge");
    assert!(
        sentence(markdown(&inserted))
            .starts_with("See [C.3](#clause_c_3), [Formula (C.2)](#formula_c_2)")
    );
}

#[test]
fn a_dangling_reference_and_an_unknown_value_are_errors_at_their_line() {
    for (old, new, said) in [
        ("[@gauge],", "[@guage],", "did you mean `gauge`"),
        ("gauge.U", "gauge.Uu", "has no `Uu`"),
        ("2 * L", "2 * M", "`M` is not declared"),
    ] {
        let run =
            Project::with(&LINKED.replace(old, new)).run(&["build", "--format", "md"]).exits(2);
        assert!(run.stderr.contains("a.yaml:7:") && run.stderr.contains(said), "{}", run.stderr);
    }
}

#[test]
fn every_kind_of_clause_reads_as_reviewed_in_both_languages() {
    let procedure = fs::read_to_string(repository().join("tests/clauses.yaml")).unwrap();
    for language in ["zh-CN", "en"] {
        insta::assert_snapshot!(
            format!("clauses-{language}"),
            markdown(&format!("language: {language}\n{procedure}"))
        );
    }
}

#[test]
fn every_case_that_evaluates_makes_a_document_with_no_stray_figure() {
    let project = Project::new(&[]);
    for kind in ["core", "gum", "limits"] {
        for entry in fs::read_dir(repository().join("tests/cases").join(kind))
            .unwrap()
            .flatten()
            .filter(|entry| entry.path().is_file())
        {
            let text = fs::read_to_string(entry.path()).unwrap();
            if !text.contains("# refused here") && !text.contains("monte_carlo") {
                project.write(
                    &format!("procedures/{kind}/{}", entry.file_name().to_str().unwrap()),
                    text,
                );
            }
        }
    }
    project.run(&["build", "--format", "md"]).exits(0);
    for path in
        crate::support::files(&project.path("output")).iter().filter(|path| path.ends_with(".md"))
    {
        let text = project.read(&format!("output/{path}"));
        assert!(
            !["NaN", "inf ", "@", "[]("].iter().any(|stray| text.contains(stray)),
            "{path}:\n{text}"
        );
    }
}

#[test]
fn monte_carlo_says_when_it_draws_inputs_in_another_shape() {
    let text = markdown(
        "language: en
model: y = a - b
quantities: {a: {value: 10 g}, b: {value: 5 g}}
components: [{source: balance, of: [a, b], half_width: 1 mg}]
correlations: [{between: [a, b], r: 0.5}]
monte_carlo: {trials: 10000}",
    );
    assert!(text.contains("drawn from a joint normal distribution"));
    assert!(!text.contains("independently"));
}

#[test]
fn a_derivative_is_printed_with_its_common_factors_cancelled() {
    let text = markdown(
        "model: y = sqrt(1 + 4 * B * x) / (2 * B)
constants: {B: 2}
quantities: {x: {value: 1}}
components: [{source: a, of: x, u: 0.1}]",
    );
    // 1/√9
    assert!(text.contains(r"= \frac{1}{\sqrt{1 + 4 B \cdot x}} ="), "{text}");
    assert!(text.contains("= 0.3333"));
}
