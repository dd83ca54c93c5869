//! The files in `tests/wrong`, each beside a snapshot of what gumdoc says about it.

use crate::support::{Run, command, files, gumdoc, repository};

fn names() -> Vec<String> {
    let mut names = files(&repository().join("tests/wrong"));
    names.retain(|name| name.ends_with(".yaml"));
    assert!(names.len() > 50);
    names
}

#[test]
fn every_message_reads_as_reviewed_and_has_a_place_and_a_hint() {
    let folder = repository().join("tests/wrong");
    for name in names() {
        let run = gumdoc(&folder, &["eval", &name]).exits(2);
        assert_eq!(run.stdout, "");
        for error in run.stderr.trim_end().split("\n\n") {
            assert!(error.contains("--> ") && error.contains("= hint: "), "{error}");
        }
        insta::with_settings!(
            {snapshot_path => &folder, prepend_module_to_snapshot => false, omit_expression => true},
            { insta::assert_snapshot!(name.trim_end_matches(".yaml"), run.stderr) }
        );
    }
}

#[test]
fn every_message_is_there_in_chinese() {
    let folder = repository().join("tests/wrong");
    for name in names() {
        let run = Run::of(command(&folder).args(["--lang", "zh-CN", "eval", &name])).exits(2);
        let said = run.stderr.lines().filter_map(|line| {
            line.strip_prefix("错误: ").or_else(|| line.trim_start().strip_prefix("= 提示: "))
        });
        let is_chinese = |line: &str| line.contains(|found| ('一'..='龥').contains(&found));
        assert!(said.clone().count() >= 2 && said.into_iter().all(is_chinese), "{}", run.stderr);
    }
}
