//! Word's own counting gives the document's numbers.

use super::reader::value;
use super::*;
use crate::document::tree::HeadingKind::{self, Appendix, Chapter, Clause, RunIn};
use crate::document::tree::{Heading, Label, Number, Reference};

fn number(before: &str, text: &str, path: &[u32]) -> Number {
    let series = text.split_once('.').map(|(first, _)| first.to_owned());
    let series = series.filter(|first| first.parse::<u32>().is_err());
    Number {
        before: before.into(),
        text: text.into(),
        series,
        path: path.into(),
        after: String::new(),
    }
}

pub fn heading(kind: HeadingKind, text: &str, path: &[u32], title: &str, anchor: &str) -> Block {
    Block::Heading(Heading {
        kind,
        level: if matches!(kind, Chapter | Appendix) { 1 } else { path.len() + 1 },
        number: Some(number(if kind == Appendix { "附录 " } else { "" }, text, path)),
        title: vec![Inline::text(title)],
        listed: true,
        anchor: anchor.into(),
    })
}

pub fn table(text: &str, counter: u32, content: &str, anchor: &str) -> Block {
    let label = Label { anchor: anchor.into(), number: number("表 ", text, &[counter]), id: None };
    let rows = vec![vec![vec![Inline::text(content)].into()]];
    Block::Table(Table {
        label: Some(label),
        columns: vec![Alignment::Left],
        rows,
        ..Table::default()
    })
}

pub fn reference(anchor: &str, before: &str, number: &str) -> Block {
    let (anchor, before, number) = (anchor.into(), before.into(), number.into());
    let reference = Reference { anchor, before, number, ..Reference::default() };
    Block::Paragraph(vec![Inline::Reference(Box::new(reference))])
}

/// Checks the numbers, and gives the file and how many lists it took.
fn counted(outline: &[(HeadingKind, &str, &[u32])]) -> (File, usize) {
    let headings = outline.iter().enumerate();
    let blocks = headings
        .map(|(at, (kind, text, path))| heading(*kind, text, path, "题", &format!("h{at}")));
    let file = write(&of_blocks(Vec::from_iter(blocks)));
    let lines = file.read(Revisions::Accept);
    let numbers = lines[1..].iter().map(|line| line.number.trim_start_matches("附录 "));
    assert_eq!(Vec::from_iter(numbers), Vec::from_iter(outline.iter().map(|entry| entry.1)));
    let lists = all(&file.xml("word/numbering.xml"), "num").count();
    (file, lists)
}

#[test]
fn clauses_run_through_chapters_and_restart_in_numbered_appendices() {
    let (_, lists) = counted(&[
        (Chapter, "一", &[1]),
        (Clause, "1", &[1]),
        (Chapter, "二", &[2]),
        (RunIn, "2", &[2]),
        (RunIn, "2.1", &[2, 1]),
        (Clause, "2.2", &[2, 2]),
        (Appendix, "1", &[1]),
        (Clause, "1", &[1]),
        (Clause, "1.1", &[1, 1]),
        (Appendix, "2", &[2]),
        (Appendix, "3", &[3]),
        (Clause, "1", &[1]),
    ]);
    assert_eq!(lists, 3);
}

#[test]
fn lettered_appendices_share_a_list_that_the_styles_are_tied_to() {
    let (file, lists) = counted(&[
        (Appendix, "C", &[3]),
        (Clause, "C.1", &[1]),
        (Clause, "C.1.1", &[1, 1]),
        (Appendix, "D", &[4]),
        (Appendix, "E", &[5]),
        (Clause, "E.1", &[1]),
    ]);
    assert_eq!(lists, 1);
    let (styles, numbering) = (file.xml("word/styles.xml"), file.xml("word/numbering.xml"));
    let style =
        all(&styles, "style").find(|style| value(*style, "name") == Some("Appendix Heading 3"));
    assert_eq!(value(style.unwrap(), "pPr/numPr/ilvl"), Some("2"));
    assert_eq!(value(all(&numbering, "lvl").nth(2).unwrap(), "pStyle"), Some("AppendixHeading3"));
}

#[test]
fn irregular_numbers_are_still_exact() {
    counted(&[
        (Chapter, "十二", &[12]),
        (Chapter, "IV", &[4]),
        (Clause, "3.4", &[3, 4]),
        (Clause, "4", &[4]),
        (Clause, "4.1", &[4, 1]),
        (Clause, "1.1.1.1.1.1.1.1.1.2", &[1, 1, 1, 1, 1, 1, 1, 1, 1, 2]),
        (Clause, "B.1", &[1]),
        (Appendix, "A", &[1]),
        (Appendix, "F", &[6]),
        (Clause, "F.2", &[2]),
        (Appendix, "AA", &[27]),
        (Clause, "AA.1", &[1]),
        (Appendix, "甲", &[]),
    ]);
}

#[test]
fn tables_count_anew_in_each_appendix_and_references_are_fields() {
    let file = write(&of_blocks([
        table("1", 1, "a", "first"),
        heading(Appendix, "3", &[3], "题", "three"),
        table("1", 1, "b", "again"),
        table("2", 2, "c", "second"),
        heading(Appendix, "C", &[3], "题", "lettered"),
        heading(Clause, "C.1", &[1], "题", "clause"),
        table("C.1", 1, "d", "in_series"),
        reference("second", "表 ", "2"),
        reference("in_series", "表 ", "C.1"),
        reference("lettered", "见附录 ", "C"),
        reference("three", "", "3"),
        reference("clause", "", "C.1"),
    ]));
    let lines = file.read(Revisions::Accept);
    let of_style = |style| {
        Vec::from_iter(lines.iter().filter(|line| line.style == style).map(|line| &line.text))
    };
    assert_eq!(of_style("TableCaption"), ["表 1", "表 1", "表 2", "表 C.1"]);
    assert_eq!(of_style("BodyText"), ["表 2", "表 C.1", "见附录 C", "3", "C.1"]);
    let main = file.text("word/document.xml");
    assert_eq!([" SEQ ", " REF ", r"\r"].map(|word| main.matches(word).count()), [4, 5, 0]);
}
