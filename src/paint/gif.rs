//! Painted frames as an animated GIF. A frame stores only the pixels that changed.

use std::collections::HashMap;
use std::hash::BuildHasherDefault;
use std::ops::Range;

use gif::{DisposalMethod, Encoder, EncodingError, Frame, Repeat};

use crate::draw::shape::Key;
use crate::{Error, Result};

type Rgb = [u8; 3];
type ColorMap<T> = HashMap<Rgb, T, BuildHasherDefault<Key>>;

/// The palette's first entry is transparent, and leaves the pixel as it was.
const UNCHANGED: u8 = 0;
const MOST_COLORS: usize = 255;

pub struct Gif {
    encoder: Encoder<Vec<u8>>,
    width: usize,
    height: usize,
    shown: Vec<[u8; 4]>,
}

fn failure(fault: EncodingError) -> Error {
    Error::solver(format!("The GIF could not be written: {fault}"))
}

impl Gif {
    pub fn new(width: u16, height: u16) -> Result<Self> {
        let mut encoder = Encoder::new(Vec::new(), width, height, &[]).map_err(failure)?;
        encoder.set_repeat(Repeat::Infinite).map_err(failure)?;
        Ok(Self { encoder, width: width.into(), height: height.into(), shown: Vec::new() })
    }

    /// `rgba` is opaque, row by row; it shows for `delay` hundredths of a second.
    pub fn add_frame(&mut self, rgba: &[u8], delay: u16) -> Result<()> {
        let (pixels, _) = rgba.as_chunks::<4>();
        if pixels.len() != self.width * self.height {
            return Err(Error::invalid("A frame must have the size of the GIF."));
        }
        let (columns, rows) = self.changed(pixels);
        let width = self.width;
        let places = || rows.clone().flat_map(|y| y * width + columns.start..y * width + columns.end);
        let color = |at: usize| {
            let [r, g, b, _] = pixels[at];
            (self.shown.get(at) != Some(&pixels[at])).then_some([r, g, b])
        };
        let mut counts = ColorMap::default();
        places().filter_map(color).for_each(|rgb| *counts.entry(rgb).or_default() += 1);
        let (palette, index_of) = quantise(counts);
        let frame = Frame {
            delay,
            dispose: DisposalMethod::Keep,
            transparent: Some(UNCHANGED),
            left: columns.start as u16,
            top: rows.start as u16,
            width: columns.len() as u16,
            height: rows.len() as u16,
            palette: Some(palette.concat()),
            buffer: places().map(|at| color(at).map_or(UNCHANGED, |rgb| index_of[&rgb])).collect(),
            ..Frame::default()
        };
        self.shown = pixels.into();
        self.encoder.write_frame(&frame).map_err(failure)
    }

    pub fn finish(self) -> Result<Vec<u8>> {
        self.encoder.into_inner().map_err(failure)
    }

    /// The columns and rows that differ from the frame before; one pixel if none does.
    fn changed(&self, pixels: &[[u8; 4]]) -> (Range<usize>, Range<usize>) {
        if self.shown.is_empty() {
            return (0..self.width, 0..self.height);
        }
        let (mut columns, mut rows) = (self.width..0, self.height..0);
        for (y, (new, old)) in pixels.chunks(self.width).zip(self.shown.chunks(self.width)).enumerate() {
            let differs = |&x: &usize| new[x] != old[x];
            if let Some((first, last)) =
                (0..self.width).find(differs).and_then(|x| Some((x, (x..self.width).rfind(differs)?)))
            {
                columns = columns.start.min(first)..columns.end.max(last + 1);
                rows = rows.start.min(y)..y + 1;
            }
        }
        if rows.is_empty() { (0..1, 0..1) } else { (columns, rows) }
    }
}

/// The palette, and each colour's entry. The colour that is worst served, by count and distance, is
/// added next. That keeps flat fills exact, where a quantiser made for photographs would shift them
/// from frame to frame.
fn quantise(counts: ColorMap<u64>) -> (Vec<Rgb>, ColorMap<u8>) {
    let mut colors: Vec<_> =
        counts.into_iter().map(|(rgb, count)| (rgb, count, u64::from(u32::MAX), 0)).collect();
    let mut palette = vec![[0; 3]];
    while palette.len() <= MOST_COLORS {
        let worst = colors.iter().max_by_key(|&&(rgb, count, distance, _)| (count * distance, rgb));
        let Some(&(chosen, ..)) = worst.filter(|worst| worst.2 > 0) else { break };
        for (rgb, _, distance, entry) in &mut colors {
            let apart: u64 = rgb.iter().zip(chosen).map(|(a, b)| u64::from(a.abs_diff(b)).pow(2)).sum();
            if apart < *distance {
                (*distance, *entry) = (apart, palette.len() as u8);
            }
        }
        palette.push(chosen);
    }
    (palette, colors.into_iter().map(|(rgb, _, _, entry)| (rgb, entry)).collect())
}
