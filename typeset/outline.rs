//! What RaTeX lays out, as outlines in thousandths of an em, with y pointing down. Each is kept once,
//! as a list of the `PathSegment`s of `src/maths/outline.rs`.

use ratex_font::{FontId, katex_ttf_glyph_char};
use ratex_types::display_item::DisplayItem;
use ratex_types::path_command::PathCommand;
use ttf_parser::{Face, OutlineBuilder};

use crate::Result;

/// Thousandths of an em.
pub fn units(ems: f64) -> i16 {
    (1000.0 * ems).round() as i16
}

/// The distinct outlines so far, each as Rust code.
#[derive(Default)]
pub struct Glyphs(Vec<String>);

impl Glyphs {
    /// A `Glyph` as Rust code. `baseline` is the formula's, measured from its top.
    pub fn place(&mut self, item: &DisplayItem, baseline: f64) -> Result<String> {
        let mut writer = OutlineWriter { code: String::new(), scale: [1.0; 2] };
        let (x, y, scale) = match *item {
            DisplayItem::GlyphPath { x, y, scale, ref font, char_code, .. } => {
                writer.glyph(font, char_code)?;
                (x, y, scale)
            }
            DisplayItem::Line { x, y, width, thickness, .. } => {
                writer.bar(width as f32, thickness as f32);
                (x, y - thickness / 2.0, 1.0)
            }
            DisplayItem::Path { x, y, ref commands, fill: true, .. } => {
                commands.iter().for_each(|&command| writer.follow(command));
                (x, y, 1.0)
            }
            _ => return Err(format!("{item:?} cannot be drawn").into()),
        };
        let outline = self.0.iter().position(|known| *known == writer.code).unwrap_or_else(|| {
            self.0.push(writer.code);
            self.0.len() - 1
        });
        Ok(format!(
            "Glyph {{ outline: {outline}, at: {:?}, scale: {} }}",
            [x, y - baseline].map(units),
            units(scale)
        ))
    }

    pub fn code(&self) -> String {
        self.0.iter().map(|outline| format!("&[{outline}],\n")).collect()
    }
}

/// Writes one outline as Rust code.
struct OutlineWriter {
    code: String,
    /// Converts the coordinates that it is given to ems.
    scale: [f64; 2],
}

impl OutlineWriter {
    fn glyph(&mut self, font: &str, code: u32) -> Result<()> {
        let missing = || format!("KaTeX's fonts lack U+{code:04X} in {font}");
        let bytes = ratex_katex_fonts::ttf_bytes(&format!("KaTeX_{font}.ttf")).ok_or_else(missing)?;
        let face = Face::parse(&bytes, 0)?;
        let character = katex_ttf_glyph_char(FontId::parse(font).ok_or_else(missing)?, code);
        let em = f64::from(face.units_per_em());
        self.scale = [1.0 / em, -1.0 / em];
        face.outline_glyph(face.glyph_index(character).ok_or_else(missing)?, self);
        Ok(())
    }

    /// Clockwise on the page, as the fonts' outlines are, so that an overlap with one is filled.
    fn bar(&mut self, width: f32, height: f32) {
        self.move_to(0.0, 0.0);
        self.line_to(width, 0.0);
        self.line_to(width, height);
        self.line_to(0.0, height);
        self.close();
    }

    fn follow(&mut self, command: PathCommand) {
        match command {
            PathCommand::MoveTo { x, y } => self.move_to(x as f32, y as f32),
            PathCommand::LineTo { x, y } => self.line_to(x as f32, y as f32),
            PathCommand::QuadTo { x1, y1, x, y } => self.quad_to(x1 as f32, y1 as f32, x as f32, y as f32),
            PathCommand::CubicTo { x1, y1, x2, y2, x, y } => {
                self.curve_to(x1 as f32, y1 as f32, x2 as f32, y2 as f32, x as f32, y as f32);
            }
            PathCommand::Close => self.close(),
        }
    }

    fn write(&mut self, variant: &str, points: &[[f32; 2]]) {
        let in_units = |point: &[f32; 2]| [0, 1].map(|axis| units(f64::from(point[axis]) * self.scale[axis]));
        let points: Vec<String> = points.iter().map(|point| format!("{:?}", in_units(point))).collect();
        self.code += &format!("PathSegment::{variant}({}), ", points.join(", "));
    }
}

impl OutlineBuilder for OutlineWriter {
    fn move_to(&mut self, x: f32, y: f32) {
        self.write("Move", &[[x, y]]);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.write("Line", &[[x, y]]);
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.write("Quadratic", &[[x1, y1], [x, y]]);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.write("Cubic", &[[x1, y1], [x2, y2], [x, y]]);
    }

    fn close(&mut self) {
        self.code += "PathSegment::Close, ";
    }
}
