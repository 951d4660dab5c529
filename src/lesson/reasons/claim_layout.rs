//! A claim, laid out in rows: symbols above, the instance's numbers below.

use super::claim::{CellKind, ClaimCell, ClaimLine};
use crate::draw::font::CAP_HEIGHT;
use crate::draw::geometry::{Point, point, rect};
use crate::draw::shape::Layer;
use crate::draw::text::{SMALL, Style};
use crate::draw::{Hotspot, Scene, Term};

/// The styles of symbols and of numbers, and the space between cells.
#[derive(Clone, Copy)]
struct Styles {
    symbols: Style,
    numbers: Style,
    space: f64,
}

/// Cells with their left edges and widths.
type ClaimRow<'a> = Vec<(&'a ClaimCell, f64, f64)>;

pub struct ClaimLayout<'a> {
    styles: Styles,
    rows: Vec<ClaimRow<'a>>,
    room: f64,
    pub height: f64,
}

impl Styles {
    fn of(self, cell: &ClaimCell) -> [Style; 2] {
        if cell.kind == CellKind::Label {
            [self.numbers.size(SMALL); 2]
        } else {
            [self.symbols, self.numbers]
        }
    }

    fn width(self, cell: &ClaimCell) -> f64 {
        let [above, below] = self.of(cell);
        above.width(cell.symbol.as_markup()).max(below.width(cell.value.as_markup()))
            + if cell.kind == CellKind::Label { self.space / 2.0 } else { 0.0 }
    }

    /// Lines share a row where they fit. One that is too long for any row is broken.
    fn rows(self, lines: &[ClaimLine], room: f64) -> Vec<ClaimRow<'_>> {
        let (mut rows, mut x): (Vec<ClaimRow>, f64) = (Vec::new(), f64::INFINITY);
        for line in lines {
            let mut needs =
                line.cells.iter().map(|cell| self.width(cell) + self.space).sum::<f64>() - self.space;
            for (index, cell) in line.cells.iter().enumerate() {
                if index > 0 {
                    // A sign stays with what follows it.
                    let next = line.cells.get(index + 1).filter(|_| cell.kind == CellKind::Sign);
                    needs = self.width(cell) + next.map_or(0.0, |next| self.space + self.width(next));
                }
                if x + needs > room && x > 0.0 {
                    rows.push(Vec::new());
                    x = 0.0;
                }
                rows.last_mut().expect("the first cell opens a row").push((cell, x, self.width(cell)));
                x += self.width(cell) + self.space;
            }
            x += 3.5 * self.space;
        }
        rows
    }

    /// How far a row's symbols reach over and under their baseline, and the height of the whole row.
    fn reach(self, row: &ClaimRow) -> [f64; 3] {
        let reaches = row.iter().map(|(cell, ..)| self.of(cell)[0].reach(cell.symbol.as_markup()));
        let [over, under] =
            reaches.fold([0.0; 2], |most: [f64; 2], reach| [most[0].max(reach[0]), most[1].max(reach[1])]);
        [over, under, over + under + 1.25 * self.numbers.size + 6.0]
    }
}

impl<'a> ClaimLayout<'a> {
    /// With the largest type that takes no more rows than the smallest.
    pub fn new(scene: &Scene, lines: &'a [ClaimLine], room: f64) -> Self {
        let sizes: &[(f64, f64)] =
            if scene.narrow { &[(14.5, 6.0), (13.0, 3.0)] } else { &[(17.0, 9.0), (15.0, 6.0)] };
        let set = |&(size, space): &(f64, f64)| {
            let symbols = scene.small().size(size).centred().color(scene.theme.text);
            let styles =
                Styles { symbols, numbers: scene.small().size((size - 2.0).max(SMALL)).centred(), space };
            (styles, styles.rows(lines, room))
        };
        let (styles, rows) =
            sizes.iter().map(set).min_by_key(|(_, rows)| rows.len()).expect("there are two sizes");
        Self { height: rows.iter().map(|row| styles.reach(row)[2]).sum(), styles, rows, room }
    }

    pub fn draw(&self, scene: &mut Scene, corner: Point) {
        let mut y = corner.y;
        for (number, row) in self.rows.iter().enumerate() {
            let [over, under, height] = self.styles.reach(row);
            let left = corner.x + (self.room - row.last().map_or(0.0, |(_, x, width)| x + width)) / 2.0;
            for (index, &(cell, x, width)) in row.iter().enumerate() {
                scene.group(("claim", number, index));
                let [mut above, mut below] = self.styles.of(cell);
                let place = rect(left + x - 3.0, y - 2.0, width + 6.0, height - 1.0);
                if let CellKind::Term(tone, meaning) = &cell.kind {
                    let color = tone.map_or(scene.theme.text, |tone| scene.tone_color(tone));
                    (above, below) = (above.color(color), below.bold().color(color));
                    if tone.is_some() && scene.highlighted_tone == *tone {
                        scene.rect(place, 6.0, Some(color.faded(0.12)), None).layer(Layer::Under);
                    }
                    if !meaning.is_empty() {
                        let term = Term {
                            name: cell.symbol.clone(),
                            meaning: format!("{meaning}. Here {}.", cell.value.exact()),
                        };
                        scene.hotspots.push(Hotspot { rect: place, tone: *tone, term: Some(term) });
                    }
                }
                let middle = place.centre().x;
                scene.text(point(middle, y + over - CAP_HEIGHT * above.size / 2.0), &cell.symbol, above);
                scene.text(
                    point(middle, y + over + under + 2.0 + 0.6 * self.styles.numbers.size),
                    &cell.value,
                    below,
                );
            }
            y += height;
        }
    }
}
