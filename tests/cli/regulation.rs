//! JJG(铁道)162—96 as a whole, and what its tables of limits are made of.

use serde_json::Value;

use crate::support::{Project, assert_close, evaluated, files, markdown};

const REGULATION: &str = "procedures/jjg-162-96.yaml";
const TRACK_GAUGE: &str = "procedures/jjg-162-96/_3-track-gauge.yaml";

/// Each budget and point: the exact U, U by rule 9.3, and U as the 1996 edition printed it.
const TABLES: [(&str, f64, &str, &str); 28] = [
    ("back-gauge-checker", 0.0431741, "0.04", "0.04"),
    ("back-gauge-rule", 0.156617, "0.16", "0.16"),
    ("profile-grade-0", 0.02, "0.020", "0.02"),
    ("profile-grade-1", 0.0282843, "0.028", "0.03"),
    ("profile-grade-1", 0.0360555, "0.04", "0.04"),
    ("profile-grade-2", 0.0565685, "0.06", "0.06"),
    ("profile-grade-2", 0.0721110, "0.07", "0.07"),
    ("profile-working", 0.122066, "0.12", "0.12"),
    ("profile-working", 0.211896, "0.21", "0.21"),
    ("flangeless-master", 0.02, "0.020", "0.02"),
    ("flangeless-working", 0.101980, "0.10", "0.1"),
    ("flangeless-working", 0.200998, "0.20", "0.2"),
    ("lm-master", 0.02, "0.020", "0.02"),
    ("lm-working", 0.101980, "0.10", "0.1"),
    ("lm-working", 0.200998, "0.20", "0.2"),
    ("track-gauge-checker", 0.0787337, "0.08", "0.06"),
    ("track-gauge-rule", 0.219773, "0.22", "0.21"),
    ("tester-checker-voltage", 0.146602, "0.15", "0.14"),
    ("tester-checker-current", 0.0519711, "0.05", "0.05"),
    ("tester-voltage", 1.12911, "1.1", "1.1"),
    ("tester-current", 1.75784, "1.8", "1.8"),
    ("alarm-display", 5.11859, "5", "5.1"),
    ("sensor-checker", 1.77222, "1.8", "1.8"),
    ("alarm-sensor", 5.61160, "6", "5.6"),
    ("flaw-detector-checker", 0.223850, "0.22", "0.2"),
    ("rail-thermometer-checker", 0.246779, "0.25", "0.25"),
    ("torque-standard", 0.202237, "0.20", "0.2"),
    ("torque-tester", 0.328634, "0.3", "0.33"),
];

fn results(project: &Project) -> Value {
    project.run(&["eval", REGULATION, "--json"]).exits(0).json()
}

fn budget<'r>(results: &'r Value, id: &str) -> &'r Value {
    results["budgets"].as_array().unwrap().iter().find(|budget| budget["id"] == id).unwrap()
}

fn document(project: &Project) -> String {
    project.run(&["build", REGULATION, "--format", "md"]).exits(0);
    project.read("output/jjg-162-96.md").replace('\u{A0}', " ")
}

/// The line of a document that has this text.
#[track_caller]
fn line<'d>(document: &'d str, text: &str) -> &'d str {
    let found = document.lines().find(|line| line.contains(text));
    found.unwrap_or_else(|| panic!("no {text} in {document}"))
}

#[test]
fn every_table_follows_from_its_raw_data() {
    let results = results(&Project::of_examples());
    let budgets = results["budgets"].as_array().unwrap();
    let findings = results["findings"].as_array().unwrap().iter();
    let totals: Vec<&Value> = findings.filter(|finding| finding["figure"] == "U").collect();
    assert_eq!((budgets.len(), totals.len()), (TABLES.len(), TABLES.len()));
    for ((budget, total), (id, exact, stated, printed)) in budgets.iter().zip(totals).zip(TABLES) {
        assert_eq!(budget["id"], id);
        assert_close(&budget["U"], exact);
        assert_eq!(budget["stated"]["U"], stated, "{id}");
        assert_eq!(total["printed"], printed, "{id}");
    }
    assert_eq!(budget(&results, "alarm-display")["second_unit"]["stated"], "1.2");
    assert_eq!(budget(&results, "alarm-sensor")["second_unit"]["stated"], "1.3");
}

#[test]
fn the_sensor_checker_comes_to_1_77226_with_its_ammeter_row_as_printed() {
    let project = Project::of_examples();
    let part = "procedures/jjg-162-96/_4-axle-alarm.yaml";
    project.edit(part, "limit: 0.31 μA, sensitivity: c_I", "limit: 0.14 mV");
    assert_close(&budget(&results(&project), "sensor-checker")["U"], 1.77226);
}

#[test]
fn with_its_errata_the_project_passes_check() {
    let project = Project::of_examples();
    project.run(&["check"]).exits(0);
    let run = project.run(&["check", REGULATION]).exits(0);
    assert!(run.stdout.ends_with("1 by rounding, 5 differ\nto mend: 0; to consider: 0\n"));
}

#[test]
fn without_its_errata_check_finds_the_term_left_out_and_what_inherited_it() {
    let project = Project::of_examples();
    for path in files(project.root()).iter().filter(|path| path.contains("jjg-162-96")) {
        let text = project.read(path);
        let kept: Vec<&str> = text.lines().filter(|line| !line.contains("erratum:")).collect();
        project.write(path, kept.join("\n"));
    }
    let text = project.run(&["check", REGULATION]).exits(1).stdout;
    assert!(text.contains("U: printed 0.06 mm, computed 0.079 mm"), "{text}");
    let report = project.run(&["check", REGULATION, "--json"]).exits(1).json();
    let failing = report["findings"].as_array().unwrap().iter().filter(|one| one["fails"] == true);
    let found: Vec<_> = failing
        .inspect(|one| assert_eq!(one["file"], TRACK_GAUGE))
        .map(|one| (one["printed"].as_str().unwrap(), one["cause"].as_str()))
        .collect();
    let inherited = Some("the misprint of “轨距尺检定器” was inherited");
    let expected = [
        ("0.06", Some("the fifth term (活动测块的径向窜动) was left out")),
        ("0.06", inherited),
        ("0.10", Some("the divisor was forgotten")),
        ("0.10", None),
        ("0.21", inherited),
    ];
    assert_eq!(found, expected);
}

#[test]
fn table_2_of_appendix_3_follows_the_gauge_of_table_1() {
    let project = Project::of_examples();
    project.edit(TRACK_GAUGE, "Δ_量规: 0.01 mm", "Δ_量规: 0.10 mm");
    let results = results(&project);
    // √0.016099, which is stated as 0.13; then √(0.13² + 0.0419).
    assert_close(&budget(&results, "track-gauge-checker")["U"], 0.126882);
    assert_close(&budget(&results, "track-gauge-rule")["U"], 0.242487);
    let document = document(&project);
    let table = &document[document.find("id=\"table_a3_2\"").unwrap()..];
    assert!(line(table, "| 检具误差").ends_with("| 0.13 |"));
    assert!(line(table, "| 不确定度").ends_with("| 0.24 |"));
}

#[test]
fn the_document_has_its_cover_clauses_appendices_and_errata() {
    let document = document(&Project::of_examples());
    let anchors = |start: &str| document.matches(&format!("id=\"{start}")).count();
    assert!(document.contains("复算示例，非正式文本"));
    assert_eq!((anchors("chapter_"), anchors("appendix_"), anchors("table_a")), (4, 7, 21));
    assert!((1..=12).all(|clause| anchors(&format!("clause_{clause}\"")) == 1));
    assert_eq!(anchors("clause_13"), 0);
    assert!(line(&document, "附录 3 表 1").contains("| 0.06 mm | 0.08 mm | 只合成了前四项"));
    assert_eq!(document.matches("[附录 3 表 ").count(), 5);
}

#[test]
fn rows_show_their_formulas_data_and_factors() {
    let document = document(&Project::of_examples());
    let rows = [
        ("| 视差", "明视距离"),
        ("| 视差", "\\frac{b \\cdot h}{a}"),
        ("| 温度误差", "| 略 |"),
        ("| 一级样板与", "新制的：0.02 mm<br>使用中：0.03 mm"),
        ("| 电压表误差", "1235"),
        ("| 标准温度计误差", "4.35"),
        ("| 测量电流不确定度", "| 0.05 μA |"),
        // The column's 0.14 and 0.03 would give 0.14.
        ("| 测量电压不确定度", "{0.144}^2"),
        ("（1.2 ℃）", "| 5 mV"),
    ];
    for (row, text) in rows {
        let row = line(&document, row);
        assert!(row.contains(text), "no {text} in {row}");
    }
    assert!(!line(&document, "| 水槽温场误差").contains("4.35"), "a factor is given once");
}

#[test]
fn rules_9_3_and_9_4_round_u() {
    let cases = [
        ("0.125", "0.12"),
        ("0.135", "0.14"),
        ("0.1251", "0.13"),
        ("0.35", "0.4"),
        ("0.45", "0.4"),
    ];
    let sections = cases.map(|(limit, _)| format!("- components: [{{source: a, limit: {limit}}}]"));
    let results = evaluated(&format!("combine: limits\nsections:\n{}", sections.join("\n")));
    for (index, (_, stated)) in cases.into_iter().enumerate() {
        assert_eq!(results["budgets"][index]["stated"]["U"], stated);
    }
}

#[test]
fn known_errors_add_with_their_signs_and_stay_out_of_u() {
    let procedure = "language: en\ncombine: limits\nunit: mm\ncomponents:
  - {source: Wear, known_error: -0.05 mm}
  - {source: Gauge, limit: 0.03 mm}
  - {source: Offset, known_error: 20 um}
  - {source: Reading, limit: 0.04 mm}";
    assert_close(&evaluated(procedure)["budgets"][0]["U"], 0.05);
    let document = markdown(procedure);
    assert!(line(&document, "$e = ε_1 + ε_2$").ends_with("| −0.03 |"));
    assert!(line(&document, "$A = e \\pm U$").ends_with("| −0.03 ± 0.05 |"));
}

#[test]
fn a_lettered_appendix_puts_its_letter_in_every_number() {
    let document = markdown(
        "combine: limits\nsections:\n- text: 见[@a.table]。\n- appendix: C\n  title: 量具\n  sections:
  - {id: a, title: 卡尺, components: [{source: 示值误差, limit: 0.02 mm}]}",
    );
    assert!(
        document.contains("C.1 卡尺") && document.contains("[表 C.1](#table_c_1)"),
        "{document}"
    );
}

const STANDARD: &str = "title: 标准\nid: standard\ncombine: limits\nunit: mm
points: [{label: 新制的, constants: {g: 0.034 mm}}, {label: 使用中, constants: {g: 0.064 mm}}]
components: [{source: 间隙, limit: g}]";

#[test]
fn from_takes_the_stated_u_of_another_file_point_by_point() {
    let project = Project::new(&[
        ("procedures/standards/b.yaml", STANDARD),
        (
            "procedures/a.yaml",
            "combine: limits\nunit: mm\npoints: [{label: 新制的}, {label: 使用中}]\ncomponents:
  - {source: 标准误差, from: 'standards/b.yaml#standard', point: same}
  - {source: 读数, limit: 0.04 mm}",
        ),
    ]);
    let results = project.run(&["eval", "procedures/a.yaml", "--json"]).exits(0).json();
    assert_close(&results["budgets"][0]["U"], 0.05);
    assert_close(&results["budgets"][1]["U"], 0.0721110);
    project.run(&["build", "--format", "md"]).exits(0);
    assert!(project.read("output/a.md").contains("《标准》（使用中）"));

    project.edit("procedures/a.yaml", ", point: same", "");
    assert!(project.run(&["check"]).exits(2).stderr.contains("新制的, 使用中"));
}

#[test]
fn a_cycle_across_files_is_refused_with_its_chain() {
    let link = |id: &str, from: &str| {
        format!("id: {id}\ncombine: limits\nunit: mm\ncomponents: [{{source: x, from: '{from}'}}]")
    };
    let project = Project::new(&[
        ("procedures/a.yaml", &link("first", "b.yaml#second")),
        ("procedures/b.yaml", &link("second", "c.yaml#third")),
        ("procedures/c.yaml", &link("third", "a.yaml#first")),
    ]);
    let errors = project.run(&["check", "procedures/a.yaml"]).exits(2).stderr;
    let chain = line(&errors, "→");
    assert_eq!(chain.matches('→').count(), 3, "{errors}");
    assert!(["first", "second", "third"].iter().all(|id| chain.contains(id)), "{errors}");
}
