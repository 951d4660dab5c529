//! Chart series, laid out by plotters and recorded into the scene so that every painter gets them.

use std::convert::Infallible;

use plotters::coord::types::RangedCoordf64;
use plotters::prelude::{
    Cartesian2d, ChartBuilder, ChartContext, Circle, IntoDrawingArea, LineSeries, Polygon, RGBAColor,
    Rectangle, ShapeStyle,
};
use plotters_backend::{BackendColor, BackendCoord, BackendStyle, DrawingBackend, DrawingErrorKind};

use super::Scene;
use super::display::{Color, Stroke};
use super::geometry::{Point, Rect, point, polyline, rect};
use super::plot::Plot;

/// Plotters counts whole pixels; it is given this many to a stage unit, so that motion is smooth.
const SUBPIXELS: f64 = 64.0;

struct Recorder<'s, 'a> {
    scene: &'s mut Scene<'a>,
    area: Rect,
}

type Drawn = Result<(), DrawingErrorKind<Infallible>>;
type Context<'c, 's, 'a> = ChartContext<'c, Recorder<'s, 'a>, Cartesian2d<RangedCoordf64, RangedCoordf64>>;

impl Recorder<'_, '_> {
    fn at(&self, (x, y): BackendCoord) -> Point {
        point(self.area.x + f64::from(x) / SUBPIXELS, self.area.y + f64::from(y) / SUBPIXELS)
    }
}

fn color(BackendColor { rgb: (r, g, b), alpha }: BackendColor) -> Color {
    Color { rgb: [r, g, b], alpha }
}

fn style(Color { rgb: [r, g, b], alpha }: Color, width: f64) -> ShapeStyle {
    ShapeStyle { color: RGBAColor(r, g, b, alpha), filled: true, stroke_width: (width * SUBPIXELS) as u32 }
}

impl DrawingBackend for Recorder<'_, '_> {
    type ErrorType = Infallible;

    fn get_size(&self) -> (u32, u32) {
        ((self.area.w * SUBPIXELS) as u32 + 2, (self.area.h * SUBPIXELS) as u32 + 2)
    }

    fn ensure_prepared(&mut self) -> Drawn {
        Ok(())
    }

    fn present(&mut self) -> Drawn {
        Ok(())
    }

    fn draw_pixel(&mut self, at: BackendCoord, paint: BackendColor) -> Drawn {
        self.draw_circle(at, 1, &paint, true)
    }

    fn draw_rect<S: BackendStyle>(&mut self, a: BackendCoord, b: BackendCoord, style: &S, _: bool) -> Drawn {
        let (a, b) = (self.at(a), self.at(b));
        self.scene.rect(rect(a.x, a.y, b.x - a.x, b.y - a.y), 0.0, Some(color(style.color())), None);
        Ok(())
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        path: I,
        style: &S,
    ) -> Drawn {
        let stroke = color(style.color()).line(f64::from(style.stroke_width()) / SUBPIXELS);
        self.scene.path(polyline(path.into_iter().map(|p| self.at(p))), None, Some(stroke));
        Ok(())
    }

    fn fill_polygon<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        path: I,
        style: &S,
    ) -> Drawn {
        self.scene.path(polyline(path.into_iter().map(|p| self.at(p))), Some(color(style.color())), None);
        Ok(())
    }

    fn draw_circle<S: BackendStyle>(
        &mut self,
        centre: BackendCoord,
        radius: u32,
        style: &S,
        _: bool,
    ) -> Drawn {
        self.scene.dot(self.at(centre), f64::from(radius) / SUBPIXELS, color(style.color()));
        Ok(())
    }
}

/// Values outside the plot are pulled to its edge.
impl Plot {
    fn chart(self, scene: &mut Scene, series: impl FnOnce(&mut Context)) {
        let root = Recorder { scene, area: self.area }.into_drawing_area();
        if let Ok(mut chart) =
            ChartBuilder::on(&root).build_cartesian_2d(self.x.0..self.x.1, self.y.0..self.y.1)
        {
            series(&mut chart);
        }
    }

    /// A solid line through the points.
    pub fn curve(self, scene: &mut Scene, points: &[(f64, f64)], stroke: Stroke) {
        let style = style(stroke.color, stroke.width);
        self.chart(scene, |chart| drop(chart.draw_series(LineSeries::new(points.iter().copied(), style))));
    }

    /// The inside of a closed line.
    pub fn region(self, scene: &mut Scene, outline: &[(f64, f64)], color: Color) {
        self.chart(scene, |chart| drop(chart.draw_series([Polygon::new(outline, style(color, 0.0))])));
    }

    pub fn dots(self, scene: &mut Scene, points: &[(f64, f64)], radius: f64, color: Color) {
        let series = points.iter().map(|&at| Circle::new(at, (radius * SUBPIXELS) as i32, style(color, 0.0)));
        self.chart(scene, |chart| drop(chart.draw_series(series)));
    }

    /// Filled rectangles, each given by two opposite corners.
    pub fn bars(self, scene: &mut Scene, bars: &[([(f64, f64); 2], Color)]) {
        let series = bars.iter().map(|&(corners, color)| Rectangle::new(corners, style(color, 0.0)));
        self.chart(scene, |chart| drop(chart.draw_series(series)));
    }
}
