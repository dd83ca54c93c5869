//! Each component's share of the variance.

use super::Axis;
use super::panel::{GAP, MARGIN, Panel};
use super::scale::decimal;
use super::svg::{Anchor, Pen, Svg, WIDTH};
use super::text::{HALF_HEIGHT, LINE_HEIGHT, Text, width, wrap};
use crate::document::tree::Image;

/// More than this would not fit on a page.
const MOST_BARS: usize = 20;
const LABEL_ROOM: f64 = 160.0;
const BAR_HEIGHT: f64 = 9.0;

/// Each bar is a label and a fraction of the variance, which may be negative. They are drawn in
/// percent, in the order given. When there are too many, the smallest share a last bar.
pub fn shares(bars: &[(String, f64)], axis: &Axis) -> Image {
    let rows: Vec<_> = largest(bars)
        .into_iter()
        .map(|(label, share)| (wrap(label, LABEL_ROOM, 2), 100.0 * share))
        .collect();
    let row_height = |lines: &[String]| lines.len().max(1) as f64 * LINE_HEIGHT + 5.0;
    let labels = rows.iter().flat_map(|(lines, _)| lines).map(|line| width(line));
    let figures = rows.iter().map(|(_, percent)| figure(*percent).width());
    let mut panel = Panel {
        left: MARGIN + labels.fold(0.0, f64::max) + GAP,
        right: WIDTH - MARGIN - figures.fold(0.0, f64::max) - GAP,
        top: MARGIN,
        bottom: MARGIN + rows.iter().map(|(lines, _)| row_height(lines)).sum::<f64>() + 2.0 * GAP,
    };
    let scale = panel.fit_scale(rows.iter().map(|(_, percent)| *percent).chain([0.0]));

    let mut svg = Svg::default();
    for (value, _) in scale.ticks() {
        panel.vertical_line(&mut svg, panel.x(scale, value), Pen::Grid);
    }
    let (zero, mut top) = (panel.x(scale, 0.0), panel.top + GAP);
    for (lines, percent) in &rows {
        let middle = top + row_height(lines) / 2.0;
        for (index, line) in lines.iter().enumerate() {
            let y = middle + (index as f64 - (lines.len() - 1) as f64 / 2.0) * LINE_HEIGHT;
            svg.text([panel.left - GAP, y + HALF_HEIGHT], Anchor::End, &Text::plain(line));
        }
        let end = [panel.x(scale, *percent), middle + BAR_HEIGHT / 2.0];
        let pen = if *percent < 0.0 { Pen::White } else { Pen::Grey };
        svg.rectangle([zero, middle - BAR_HEIGHT / 2.0], end, pen);
        svg.text([WIDTH - MARGIN, middle + HALF_HEIGHT], Anchor::End, &figure(*percent));
        top += row_height(lines);
    }
    panel.vertical_line(&mut svg, zero, Pen::Thin);
    panel.frame(&mut svg);
    let height = panel.bottom_axis(&mut svg, scale, axis);
    svg.finish(height)
}

fn largest(bars: &[(String, f64)]) -> Vec<(&str, f64)> {
    let bar = |index: usize| {
        let (label, share) = &bars[index];
        (label.as_str(), if share.is_finite() { *share } else { 0.0 })
    };
    let mut order: Vec<_> = (0..bars.len()).collect();
    let mut rest = None;
    if bars.len() > MOST_BARS {
        order.sort_by(|a, b| bar(*b).1.abs().total_cmp(&bar(*a).1.abs()));
        rest = Some(("…", order.drain(MOST_BARS - 1..).map(|index| bar(index).1).sum()));
        order.sort_unstable();
    }
    order.into_iter().map(bar).chain(rest).collect()
}

fn figure(percent: f64) -> Text {
    Text::plain(&format!("{} %", decimal((percent * 10.0).round_ties_even() as i64, -1)))
}
