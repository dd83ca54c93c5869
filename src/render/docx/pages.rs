//! The sections of the file: cover, contents and body, with their header and page numbers.

use std::collections::BTreeMap;
use std::mem::take;

use super::blocks::{Setting, heading_style};
use super::levels::LEVELS;
use super::measure::TEXT_WIDTH;
use super::tables::{cell_xml, table_xml};
use super::targets::sides;
use super::writer::{Format, Writer};
use super::xml::part;
use crate::document::redline::{Change, Pair};
use crate::document::tree::{Cover, Document, Heading, HeadingKind, Inline};

/// A4 with margins of 25 mm at the sides, which leave `measure::TEXT_WIDTH`.
const PAGE: &str = r#"<w:pgSz w:w="11906" w:h="16838"/><w:pgMar w:top="1701" w:right="1418" w:bottom="1418" w:left="1418" w:header="1021" w:footer="794" w:gutter="0"/>"#;

/// In twips: the part of the cover above the dates, which stand near the foot of the page.
const COVER_HEIGHT: usize = 11_700;

/// A section with the header, and page numbers from 1 in this format.
fn numbered_section(format: &str) -> String {
    format!(
        "<w:sectPr><w:headerReference w:type=\"default\" r:id=\"header\"/>\
         <w:footerReference w:type=\"default\" r:id=\"footer\"/>{PAGE}\
         <w:pgNumType w:fmt=\"{format}\" w:start=\"1\"/></w:sectPr>"
    )
}

impl<'a> Writer<'a> {
    pub fn document(&mut self, document: Pair<&'a Document>) -> String {
        let mut body = String::new();
        if let Some(cover) = document.map(|document| document.cover.as_ref()).present() {
            body += &self.cover(cover);
        }
        if let Some(title) = document.map(|document| document.contents.as_deref()).present() {
            body += &self.contents(title);
        }
        body += &self.optional("Title", document.map(|document| &document.title[..]));
        body += &self.blocks(document.map(|document| &document.blocks[..]), Setting::BODY);
        // A file must end in a paragraph, and one that no revision removes.
        if !body.ends_with("</w:p>") || !std::ptr::eq(document.old, document.new) {
            body += &self.styled(Change::Kept, "SectionEnd", "");
        }
        part("document", &format!("<w:body>{body}{}</w:body>", numbered_section("decimal")))
    }

    pub fn header(&mut self, document: Pair<&Document>) -> String {
        let text = document.map(|document| document.header.as_deref());
        let style =
            text.map(|text| Format::style(if text.is_some() { "Header" } else { "Normal" }));
        let content = self.words(text.map(Option::unwrap_or_default));
        part("hdr", &self.paragraph(style, &content))
    }

    pub fn footer(&mut self) -> String {
        let page = self.stretch(Change::Kept, |runs| runs.field("PAGE", &runs.text("1")));
        part("ftr", &self.styled(Change::Kept, "Footer", &page))
    }

    fn cover(&mut self, cover: Pair<&Cover>) -> String {
        let line = |writer: &mut Self, style, text: fn(&Cover) -> &Option<String>| {
            let text = cover.map(|cover| Vec::from_iter(text(cover).iter().map(Inline::text)));
            writer.optional(style, text.as_ref().map(|text| &text[..]))
        };
        // These two paragraphs carry the rules, so they stand even when they are empty.
        let number = self.words(cover.map(|cover| cover.number.as_deref().unwrap_or_default()));
        let dates = [
            self.words(cover.map(|cover| cover.issued.as_deref().unwrap_or_default())),
            self.tab(cover.change),
            self.words(cover.map(|cover| cover.effective.as_deref().unwrap_or_default())),
        ];
        let upper = [
            line(self, "CoverSeries", |cover| &cover.series),
            self.styled(cover.change, "CoverNumber", &number),
            self.optional("CoverTitle", cover.map(|cover| &cover.title[..])),
            line(self, "CoverEnglishTitle", |cover| &cover.english_title),
            line(self, "CoverNote", |cover| &cover.note),
            self.styled(cover.change, "SectionEnd", ""),
        ];
        let height = format!(r#"<w:trHeight w:val="{COVER_HEIGHT}" w:hRule="atLeast"/>"#);
        let row =
            self.row_xml(cover.change, &height, &cell_xml(&[TEXT_WIDTH], "top", &upper.concat()));
        let page = [
            table_xml("Layout", Setting::BODY, &[TEXT_WIDTH], false, &row),
            self.styled(cover.change, "CoverDates", &dates.concat()),
            line(self, "CoverIssuer", |cover| &cover.issuer),
            self.section_end(cover.change, "", &format!("<w:sectPr>{PAGE}</w:sectPr>")),
        ];
        page.concat()
    }

    fn section_end(&mut self, change: Change, content: &str, section: &str) -> String {
        self.closing_paragraph(Pair::only(change, Format::style("SectionEnd")), content, section)
    }

    /// Only the program that lays out the pages knows their numbers, so the entries come without
    /// them. Updating the field adds them.
    fn contents(&mut self, title: Pair<&str>) -> String {
        let words = self.words(title);
        let mut xml = self.styled(title.change, "TOCHeading", &words);
        let listed = |heading: &Pair<&'a Heading>| {
            let (heading, page) = (sides(*heading), sides(title));
            let entries = Pair::kept(page.old.and(heading.old), page.new.and(heading.new));
            entries.map(|entry| entry.filter(|heading| heading.listed)).present()
        };
        let entries: Vec<_> = self.headings.iter().filter_map(listed).collect();
        let instruction = self.contents_instruction(&entries);
        let mut start = self.stretch(title.change, |runs| runs.field_start(&instruction));
        let mut end = self.stretch(title.change, |runs| runs.field_mark("end"));
        let count = entries.len();
        for (index, entry) in entries.into_iter().enumerate() {
            let number = entry.map(|heading| {
                let gap = if heading.title.is_empty() { "" } else { self.gap() };
                heading.number.as_ref().map(|number| number.whole() + gap).unwrap_or_default()
            });
            let text = self.replaced(number, |runs, number| runs.text(&number))
                + &self.text(entry.map(|heading| &heading.title[..]));
            let bookmark = self.bookmark_of(entry);
            let link = format!(r#"<w:hyperlink w:anchor="{bookmark}">{text}</w:hyperlink>"#);
            let style = entry.map(|heading| format!("TOC{}", heading.level.clamp(1, LEVELS)));
            // LibreOffice loses the footer if the field is open in the section's last paragraph.
            let end = if index + 1 == count { take(&mut end) } else { String::new() };
            xml += &self.paragraph(style.map(Format::style), &(take(&mut start) + &link + &end));
        }
        xml + &self.section_end(title.change, &(start + &end), &numbered_section("upperRoman"))
    }

    /// Collects the listed headings by outline level if that is exact, else by style.
    fn contents_instruction(&self, entries: &[Pair<&Heading>]) -> String {
        let deepest =
            entries.iter().map(|entry| entry.new.level).max().unwrap_or(1).clamp(1, LEVELS);
        let is_exact = self.headings.iter().map(|heading| heading.new).all(|heading| {
            let is_outlined =
                heading.kind != HeadingKind::RunIn && (heading.number.is_some() || heading.listed);
            heading.listed == (is_outlined && heading.level <= deepest)
        });
        if is_exact {
            return format!(r#"TOC \o "1-{deepest}" \h \z \u"#);
        }
        let (mut depth, mut named) = (1, BTreeMap::new());
        for entry in entries {
            let (edition, heading) = self.in_edition(*entry).new;
            let (style, level) = (heading_style(edition, heading), heading.level.clamp(1, LEVELS));
            if style.starts_with("Heading") {
                depth = level.max(depth);
            } else {
                let name = style.replace("Heading", " Heading ").replace("InClause", "-in Clause");
                named.entry(name).or_insert(level);
            }
        }
        let named = Vec::from_iter(named.iter().map(|(name, level)| format!("{name},{level}")));
        let named =
            if named.is_empty() { String::new() } else { format!(r#" \t "{}""#, named.join(",")) };
        format!(r#"TOC \o "1-{depth}" \h \z{named}"#)
    }
}
