//! `gumdoc diff`: what it lists, in which order, and what it matches.

use std::path::Path;
use std::process::Command;

use serde_json::{Value, json};

use crate::support::{Project, Run, assert_close};

/// U is √(0.01² + 0.2²) = 0.20 mm in the first table, and √(0.20² + 0.1²) = 0.22 mm in the second.
pub const CHAIN: &str = "\
language: en
title: Gauges
combine: limits
unit: mm
sections:
  - id: master
    title: Master
    text: The master is compared with a gauge block once a year.
    components:
      - {source: Gauge, limit: 0.01 mm}
      - {source: Gap, limit: 0.2 mm}
  - id: working
    title: Working gauge
    components:
      - {source: Master, from: master}
      - {source: Reading, limit: 0.1 mm}
    target: {U: 0.23 mm}
";
pub const A: &str = "procedures/a.yaml";

/// Without the machine's own settings.
#[track_caller]
pub fn git(folder: &Path, arguments: &[&str]) -> String {
    let mut command = Command::new("git");
    for (name, _) in
        std::env::vars_os().filter(|(name, _)| name.to_string_lossy().starts_with("GIT_"))
    {
        command.env_remove(name);
    }
    command
        .current_dir(folder)
        .env("GIT_CONFIG_NOSYSTEM", "1")
        .env("GIT_CONFIG_GLOBAL", folder.join("none"));
    command.args(["-c", "user.name=Author", "-c", "user.email=author@example.invalid"]);
    Run::of(command.args(arguments)).exits(0).stdout
}

pub fn commit(project: &Project) {
    git(project.root(), &["init", "--quiet", "--initial-branch=main"]);
    git(project.root(), &["add", "--all"]);
    git(project.root(), &["commit", "--quiet", "--message=Revise"]);
}

pub fn committed(files: &[(&str, &str)]) -> Project {
    let project = Project::new(files);
    commit(&project);
    project
}

/// A repository whose working tree has these edits.
#[track_caller]
pub fn edited(procedure: &str, edits: &[(&str, &str)]) -> Project {
    let project = committed(&[(A, procedure)]);
    edits.iter().for_each(|(old, new)| project.edit(A, old, new));
    project
}

#[track_caller]
pub fn review(project: &Project, status: i32) -> Value {
    project.run(&["diff", "--format", "json"]).exits(status).json()
}

/// Some fields of each member of a list, by their JSON pointers.
pub fn fields(list: &Value, pointers: &[&str]) -> Value {
    let fields =
        |own: &Value| pointers.iter().map(|at| own.pointer(at).cloned()).collect::<Value>();
    list.as_array().unwrap().iter().map(fields).collect()
}

const WORDING: &[&str] = &["/input", "/old", "/new"];

#[test]
fn no_change() {
    let project = committed(&[(A, CHAIN)]);
    assert_eq!(project.run(&["diff"]).exits(0).stdout, "HEAD → working tree\nNo differences.\n");
    assert_eq!(
        review(&project, 0),
        json!({"format": 1, "results": [], "wording": [], "documents": []})
    );
}

#[test]
fn a_flipped_verdict_leads_and_names_the_input_behind_its_chain() {
    let project = edited(CHAIN, &[("0.01 mm", "0.09 mm")]);
    let text = project.run(&["diff"]).exits(1).stdout.replace('\u{A0}', " ");
    let manual =
        std::fs::read_to_string(crate::support::repository().join("docs/diff.md")).unwrap();
    assert!(manual.contains(&format!("$ gumdoc diff\n{text}```")), "{text}");
    let results = &review(&project, 1)["results"];
    assert_eq!(
        fields(results, &["/id", "/change", "/verdicts", "/figures/U/causes/0/through/0/clause"]),
        json!([
            ["working", "verdict", {"target": {"old": true, "new": false}}, "Table 1"],
            ["master", "stated", {}, null],
        ])
    );
    assert_close(&results[0]["figures"]["U"]["new"]["value"], 0.241_660_919);
}

#[test]
fn the_gravest_comes_first_wherever_it_stands() {
    let budget = |id: &str, u: &str| {
        format!("  - {{id: {id}, components: [{{source: a, u: {u} mm}}], target: {{U: 5 mm}}}}\n")
    };
    let budgets =
        [budget("slight", "1.001"), budget("stated", "1.5"), budget("missed", "2.4")].concat();
    let edits = [("Old", "New"), ("1.001", "1.002"), ("1.5", "1.6"), ("2.4", "2.6")];
    let project = edited(&format!("title: Old\nsections:\n{budgets}"), &edits);
    assert_eq!(
        fields(&review(&project, 1)["results"], &["/id", "/change"]),
        json!([["missed", "verdict"], ["stated", "stated"], ["slight", "unstated"]])
    );
    let text = project.run(&["diff"]).stdout.replace('\u{A0}', " ");
    let places =
        ["Verdicts", "Stated", "too small", "U: 2.0 mm (2.002 mm) → 2.0 mm (2.004 mm)", "Wording"]
            .map(|own| text.find(own).expect(&text));
    assert!(places.is_sorted(), "{text}");
}

#[test]
fn a_chain_is_followed_across_files_and_stops_where_rounding_absorbs_it() {
    let user =
        "combine: limits\nid: user\ncomponents: [{source: Working gauge, from: a.yaml#working}]\n";
    let project = committed(&[(A, CHAIN), ("procedures/b.yaml", user)]);
    project.edit(A, "0.01 mm", "0.02 mm");
    assert_eq!(
        fields(&review(&project, 1)["results"], &["/id", "/change"]),
        json!([["master", "unstated"]])
    );
    project.edit(A, "0.02 mm", "0.09 mm");
    let cause = &review(&project, 1)["results"][2]["figures"]["U"]["causes"][0];
    assert_eq!(cause["component"], "Gauge");
    assert_eq!(
        fields(&cause["through"], &["/file", "/name"]),
        json!([[A, "Working gauge"], [A, "Master"]])
    );
    let alone = project.run(&["diff", "procedures/b.yaml", "--format", "json"]).exits(1).json();
    assert_eq!(
        fields(&alone["results"], &["/id", "/figures/U/causes/0/component"]),
        json!([["user", "Gauge"]])
    );
}

#[test]
fn a_change_of_wording_alone() {
    let project = edited(CHAIN, &[("once a year", "twice a year")]);
    let found = review(&project, 1);
    assert_eq!(found["results"], json!([]));
    let sentence = |often| format!("The master is compared with a gauge block {often} a year.");
    assert_eq!(
        fields(&found["wording"], WORDING),
        json!([["text", sentence("once"), sentence("twice")]])
    );
}

#[test]
fn a_value_quoted_in_prose_is_wording_only_when_no_result_moves() {
    let procedure = "constants: {t: 20 ℃, a: 1 mm}\ntext: At {{ t }}, within {{ a }}.\ncomponents: [{source: a, u: a}]\n";
    let found = review(&edited(procedure, &[("20 ℃", "23 ℃"), ("1 mm", "2 mm")]), 1);
    assert_eq!(
        fields(&found["wording"], &["/name", "/old", "/new"]),
        json!([["t", "20 ℃", "23 ℃"]])
    );
}

#[test]
fn reordering_renumbering_reformatting_and_respelling_are_no_differences() {
    let project = committed(&[(A, CHAIN)]);
    project.write(
        A,
        "# Rewritten.\nunit: mm\ncombine: LIMITS\nlanguage: en\nappendix: C\ntitle: 'Gauges'\nconstants: {g: 200 μm}\nsections:\n\
         - {id: master, title: Working gauge, target: {U: 230 um}, components: [{limit: 0.10㎜, source: Reading}, {source: Master, from: first}]}\n\
         - id: first\n  title: Master\n  text: |\n    The master is compared\n    with a gauge block once a year.\n  components:\n  \
         - source: Gap\n    limit: g\n  - source: Gauge\n    limit: ±10 μm\n",
    );
    let run = project.run(&["diff"]).exits(0);
    assert!(
        run.stdout.contains("Only order, numbering or notation differs in procedures/a.yaml"),
        "{}",
        run.stdout
    );
}

#[test]
fn the_noise_of_sums_and_of_sampling_is_no_difference() {
    let mut components: Vec<String> = (1..=30)
        .map(|n| format!("  - {{source: c{n}, half_width: 0.{n}7 mm, dof: {n}}}\n"))
        .collect();
    let procedure = |components: &[String], readings: &str| {
        format!(
            "coverage: {{p: 0.95}}\nmonte_carlo: {{trials: 10000}}\ncomponents:\n{}  - {{source: r, readings: [{readings}], unit: mm, averaged: 1}}\n",
            components.concat()
        )
    };
    let project = committed(&[(A, &procedure(&components, "0.1, 0.7, 0.23, 0.31, 0.9"))]);
    components.reverse();
    project.write(A, procedure(&components, "0.9, 0.31, 0.1, 0.23, 0.7"));
    assert_eq!(review(&project, 0)["results"], json!([]));
}

#[test]
fn an_added_and_a_removed_budget() {
    let project = committed(&[(A, CHAIN)]);
    let kept = CHAIN.split("  - id: working").next().unwrap();
    project.write(A, format!("{kept}  - {{id: torque, title: Wrench, components: [{{source: Lever, limit: 2 mm}}]}}\n"));
    let found = review(&project, 1);
    assert_eq!(
        fields(
            &found["results"],
            &[
                "/id",
                "/old/clause",
                "/new/clause",
                "/figures/U/old/stated",
                "/figures/U/new/stated"
            ]
        ),
        json!([
            ["torque", null, "Table 2", null, "2.0"],
            ["working", "Table 2", null, "0.22", null]
        ])
    );
    assert_eq!(found["wording"], json!([]));
}

#[test]
fn a_renamed_budget_and_a_renamed_component_are_wording() {
    let edits = [
        ("id: working", "id: shop"),
        ("Working gauge", "Shop standard"),
        ("source: Gap", "source: Clearance"),
    ];
    let found = review(&edited(CHAIN, &edits), 1);
    assert_eq!(found["results"], json!([]));
    assert_eq!(
        fields(&found["wording"], WORDING),
        json!([["source", "Gap", "Clearance"], ["title", "Working gauge", "Shop standard"]])
    );
}

#[test]
fn a_component_that_is_renamed_and_resized_is_matched_by_id_or_likeness() {
    for (old, new) in [
        ("id: g, source: Gap", "id: g, source: Play"),
        ("source: 样板的间隙", "source: 一级样板的间隙"),
    ] {
        let project =
            edited(&CHAIN.replace("source: Gap", old), &[(old, new), ("0.2 mm", "0.15 mm")]);
        let causes = &review(&project, 1)["results"][0]["figures"]["U"]["causes"];
        assert_eq!(fields(causes, WORDING), json!([["limit", "0.2 mm", "0.15 mm"]]));
    }
}

#[test]
fn a_budget_that_moves_to_another_file_keeps_its_history() {
    let other = "language: en\ntitle: Shop\ncombine: limits\nsections:\n  - {title: Scope, text: For the shop.}\n";
    let project = committed(&[(A, CHAIN), ("procedures/b.yaml", other)]);
    let (kept, moved) = CHAIN.split_at(CHAIN.find("  - id: working").unwrap());
    project.write(A, kept);
    project.write(
        "procedures/b.yaml",
        format!("{other}{}", moved.replace("from: master", "from: a.yaml#master")),
    );
    let found = review(&project, 1);
    assert_eq!(found["results"], json!([]));
    assert_eq!(
        fields(&found["wording"], WORDING),
        json!([["place", "a.yaml Table 2", "b.yaml Table 1"]])
    );
    project.edit("procedures/b.yaml", "0.1 mm", "0.05 mm");
    assert_eq!(
        fields(
            &review(&project, 1)["results"],
            &["/old/file", "/new/file", "/figures/U/causes/0/component"]
        ),
        json!([[A, "procedures/b.yaml", "Reading"]])
    );
}

#[test]
fn a_renamed_file_is_matched_by_what_it_holds() {
    let project =
        committed(&[(A, CHAIN), ("procedures/other.yaml", "components: [{source: x, u: 1}]")]);
    std::fs::remove_file(project.path(A)).unwrap();
    project.write("procedures/量规/样板.yaml", CHAIN.replace("0.1 mm", "0.05 mm"));
    for arguments in
        [&["diff", "--format=json"][..], &["diff", "procedures/量规/样板.yaml", "--format=json"]]
    {
        let found = project.run(arguments).exits(1).json();
        assert_eq!(fields(&found["results"], &["/id", "/old/file"]), json!([["working", A]]));
        assert_eq!(
            fields(&found["wording"], WORDING),
            json!([["file", A, "procedures/量规/样板.yaml"]])
        );
    }
}

#[test]
fn points_are_matched_by_label() {
    let procedure = "components: [{source: a, u: a}]\npoints:\n  - {label: low, constants: {a: 1 mm}}\n  - {label: high, constants: {a: 3 mm}}\n";
    let edits = [
        ("  - {label: low", "  - {label: zero, constants: {a: 0.5 mm}}\n  - {label: low"),
        ("3 mm", "4 mm"),
    ];
    assert_eq!(
        fields(
            &review(&edited(procedure, &edits), 1)["results"],
            &["/point", "/figures/U/old/stated", "/figures/U/new/stated"]
        ),
        json!([["zero", null, "1.0"], ["high", "6.0", "8.0"]])
    );
}

#[test]
fn a_qualification_flips_for_a_reason_in_its_budget() {
    // A third of the tolerance is 0.233 mm, which 0.22 mm meets and 0.24 mm does not.
    let procedure = format!("{CHAIN}  - qualification: {{of: working, tolerance: 0.7 mm}}\n");
    let found = review(
        &edited(&procedure, &[("0.01 mm", "0.09 mm"), ("    target: {U: 0.23 mm}\n", "")]),
        1,
    );
    let first = &found["results"][0];
    assert_eq!(first["criterion"], "tolerance");
    assert_eq!(first["verdicts"], json!({"qualification": {"old": true, "new": false}}));
    assert_eq!(
        fields(
            &first["figures"]["found"]["causes"],
            &["/component", "/through/0/name", "/through/1/name"]
        ),
        json!([["Gauge", "Working gauge", "Master"]])
    );
}

#[test]
fn a_monte_carlo_validation_flips() {
    // A rectangle's 95 % interval is ±1.65u, and not the ±1.96u of the GUM.
    let procedure = "monte_carlo: {trials: 100000}\ncomponents: [{source: a, half_width: 2 mm, distribution: normal, k: 2}]\n";
    let found = review(&edited(procedure, &[("normal, k: 2", "rectangular")]), 1);
    assert_eq!(
        found["results"][0]["verdicts"],
        json!({"monte_carlo": {"old": true, "new": false}})
    );
    assert_eq!(
        fields(&found["results"][0]["figures"]["U"]["causes"], WORDING),
        json!([["distribution", "normal, k = 2", "rectangular"]])
    );
}
