use super::*;
use crate::language::Language;
use crate::render::{Templates, assets, sample};

/// As on a machine with no fonts at all.
fn bare_engine(command: Option<TypstCommand>) -> PdfEngine {
    let fonts = Fonts::find(&[], &fontdb::Database::new()).unwrap();
    PdfEngine { command, is_automatic: false, fonts }
}

fn refusal(engine: &PdfEngine, typst: &str, assets: &[Asset]) -> (String, String) {
    let error = engine.compile("a.typ", typst, assets).unwrap_err().remove(0);
    (error.span.map(|span| span.to_string()).unwrap_or_default(), error.message.english().into())
}

fn compile(engine: &PdfEngine, document: &crate::document::tree::Document) -> Vec<u8> {
    let source = crate::render::typst(&Templates::default(), document, "a").unwrap();
    engine.compile("a.typ", &source, &assets(document, "a")).unwrap()
}

fn holds(pdf: &[u8], text: &str) -> bool {
    pdf.windows(text.len()).any(|window| window == text.as_bytes())
}

#[test]
fn the_sample_needs_no_installed_font() {
    let pdf = compile(&bare_engine(None), &sample::document(Language::Chinese));
    assert!(pdf.starts_with(b"%PDF-"));
    assert!(holds(&pdf, "NewCMMath"));
    assert!(!holds(&pdf, "CreationDate"));
}

#[test]
fn hostile_text_compiles() {
    let engine = bare_engine(None);
    for seed in 0..2 {
        assert!(compile(&engine, &sample::hostile(seed).0).starts_with(b"%PDF-"));
    }
}

#[test]
fn a_character_without_a_font_is_named() {
    let engine = bare_engine(None);
    let expected = "no font has the character `𓀀` (U+13000)";
    assert_eq!(refusal(&engine, "轨\n距𓀀", &[]), ("a.typ:2:2".into(), expected.into()));
    let drawing = "<svg><desc>𓀁</desc>\n<text>&#x13000;</text></svg>";
    let assets = [("a.assets/b.svg".to_owned(), drawing.as_bytes().into())];
    assert_eq!(refusal(&engine, "", &assets), ("a.assets/b.svg:2:7".into(), expected.into()));
}

#[test]
fn the_built_in_engine_reads_only_the_assets() {
    let engine = bare_engine(None);
    let (place, message) = refusal(&engine, "\n#read(\"Cargo.toml\")", &[]);
    assert_eq!(place, "a.typ:2:7");
    assert!(message.contains("file not found"), "{message}");
    let (_, message) = refusal(&engine, "#import \"@local/a:1.0.0\"", &[]);
    assert!(message.contains("packages are not available"), "{message}");
}

#[test]
fn a_project_font_comes_first_and_a_broken_one_is_refused() {
    let folder = tempfile::tempdir().unwrap();
    let paths = [folder.path().join("own.ttf")];
    let mut font =
        mupdf_fonts_droid::find_by_name("DroidSansFallback", false, false).unwrap().data.to_vec();
    command::add_postscript_name(&mut font).unwrap();
    std::fs::write(&paths[0], font).unwrap();
    let fonts = Fonts::find(&paths, &fontdb::Database::new()).unwrap();
    assert_eq!(fonts.select("", [].into()).inputs[1], ("hei", "Droid Sans Fallback".into()));

    std::fs::write(&paths[0], "not a font").unwrap();
    let errors = Fonts::find(&paths, &fontdb::Database::new()).err().unwrap();
    assert!(errors[0].message.english().contains("own.ttf"));
}

#[test]
fn a_missing_command_is_an_error() {
    let folder = tempfile::tempdir().unwrap();
    let engine = bare_engine(TypstCommand::at(folder.path().join("gone")).ok());
    assert!(refusal(&engine, "a", &[]).1.contains("gone` failed"));
    assert!(refusal(&engine, "#import \"b.typ\"", &[]).1.contains("download a package"));
}

#[cfg(unix)]
#[test]
fn the_command_is_heard_and_timed() {
    use std::os::unix::fs::PermissionsExt;
    let folder = tempfile::tempdir().unwrap();
    let pretend = |name: &str, script: &str| {
        let path = folder.path().join(name);
        std::fs::write(&path, format!("#!/bin/sh\n{script}\n")).unwrap();
        std::fs::set_permissions(&path, std::fs::Permissions::from_mode(0o755)).unwrap();
        TypstCommand::at(path).unwrap()
    };
    let copying = pretend("a b;c", "cat main.typ x.assets/y > main.pdf");
    let failing = pretend("failing", "echo 'main.typ:2:1: error: unknown variable: b' >&2; exit 1");
    let crashing = pretend("crashing", "echo out of memory >&2; exit 3");
    let mut hanging = pretend("hanging", "exec sleep 600");
    hanging.time_limit = std::time::Duration::ZERO;

    let assets = [("x.assets/y".to_owned(), b"1.7".as_slice().into())];
    assert_eq!(bare_engine(Some(copying)).compile("a", "%PDF-", &assets).unwrap(), b"%PDF-1.7");
    let refused = |command| refusal(&bare_engine(Some(command)), "a\n#b", &[]);
    assert_eq!(refused(failing), ("a.typ:2:2".into(), "Typst: unknown variable: b".into()));
    assert!(refused(crashing).1.contains("made no PDF: out of memory"));
    assert!(refused(hanging).1.contains("did not finish"));
}
