//! An SVG made to stand alone, and its bitmap for programs that show no SVG.

use std::sync::{Arc, LazyLock};

use fontdb::{FaceInfo, ID, Source};
use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::{ImageHrefResolver, Options, Tree, WriteOptions};

/// 216 dots an inch. As a picture fits on a page, the bitmap is at most 1361 by 1860.
const PIXELS_PER_POINT: f64 = 3.0;
const LATIN_FACE: &str = "Libertinus Serif";

/// Built-in faces only, so that the result is the same on every machine.
static FONTS: LazyLock<Arc<fontdb::Database>> = LazyLock::new(|| {
    let mut fonts = fontdb::Database::new();
    for data in typst_assets::fonts() {
        fonts.load_font_source(Source::Binary(Arc::new(data)));
    }
    // The Chinese face has no PostScript name, without which `fontdb` would not load it.
    if let Some(font) = mupdf_fonts_droid::cjk_font(0, true) {
        fonts.push_face_info(FaceInfo {
            id: ID::dummy(),
            source: Source::Binary(Arc::new(font.data)),
            index: 0,
            families: vec![(font.name.into(), fontdb::Language::English_UnitedStates)],
            post_script_name: font.name.replace(' ', ""),
            style: Default::default(),
            weight: Default::default(),
            stretch: Default::default(),
            monospaced: false,
        });
    }
    fonts.set_serif_family(LATIN_FACE);
    fonts.set_monospace_family("DejaVu Sans Mono");
    Arc::new(fonts)
});

pub struct Drawing {
    /// SVG with its text as outlines, and with no script or link to another file.
    pub outlines: String,
    pub png: Vec<u8>,
}

/// `points` is the size at which it is shown.
pub fn convert(svg: &[u8], points: [f64; 2]) -> Result<Drawing, String> {
    let options = Options {
        font_family: LATIN_FACE.into(),
        fontdb: Arc::clone(&FONTS),
        image_href_resolver: ImageHrefResolver {
            resolve_string: Box::new(|_, _| None),
            ..ImageHrefResolver::default()
        },
        ..Options::default()
    };
    let tree = Tree::from_data(svg, &options).map_err(|error| error.to_string())?;
    let [width, height] = points.map(|length| ((length * PIXELS_PER_POINT).ceil() as u32).max(1));
    let mut pixels = Pixmap::new(width, height).ok_or("it has no size")?;
    let size = tree.size();
    let scale = Transform::from_scale(width as f32 / size.width(), height as f32 / size.height());
    resvg::render(&tree, scale, &mut pixels.as_mut());
    let png = pixels.encode_png().map_err(|error| error.to_string())?;
    let precision = WriteOptions { coordinates_precision: 3, ..WriteOptions::default() };
    Ok(Drawing { outlines: tree.to_string(&precision), png })
}
