//! The size of the stage, and the scale and arrangement that follow from it.

use serde::Deserialize;

/// Where and how a frame is shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct View {
    /// In CSS pixels.
    pub width: f64,
    pub height: f64,
    /// Everything scales with the frame, and text is at least 18 px at 1280 × 720.
    pub slide: bool,
    pub dark: bool,
    /// Pixels kept free to the right of the title.
    pub reserve: f64,
    /// The job that is pointed at.
    #[serde(default)]
    pub highlight: Option<usize>,
    /// Where the reader has dragged the picture's handle to.
    #[serde(default)]
    pub point: Option<[f64; 2]>,
}

impl View {
    pub fn page(width: f64, height: f64) -> Self {
        Self { width, height, ..Self::default() }
    }

    pub fn slide(width: f64, height: f64) -> Self {
        Self { slide: true, ..Self::page(width, height) }
    }

    /// The arrangement, and the pixels to a stage unit. A page takes whichever gives it the larger text.
    pub(crate) fn fit(&self) -> (Arrangement, f64) {
        let fit = |width: f64, height: f64| (self.width / width).min(self.height / height).max(0.01);
        let narrow = (Arrangement::Narrow, fit(340.0, 520.0).max(fit(400.0, 470.0)).min(1.0));
        if self.slide {
            let upright = self.width < 560.0 && self.height > 0.9 * self.width;
            return if upright { narrow } else { (Arrangement::Wide, fit(750.0, 525.0)) };
        }
        let wide = (Arrangement::Wide, fit(640.0, 500.0).min(fit(1040.0, 630.0).max(1.0)));
        let low = (Arrangement::Low, fit(680.0, 280.0).min(1.0));
        let others = [(self.width < 560.0, narrow), (self.height < 400.0, low)];
        others
            .into_iter()
            .fold(wide, |best, (suits, other)| if suits && other.1 > best.1 { other } else { best })
    }

    /// The picture has no more than a phone's width.
    pub(crate) fn is_narrow(&self) -> bool {
        match self.fit() {
            (Arrangement::Low, scale) => self.width / scale < 1120.0,
            (arrangement, _) => arrangement == Arrangement::Narrow,
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Arrangement {
    /// Title, picture and caption one under another, on at least 640 × 500 units.
    Wide,
    /// The same on 340 × 520 or 400 × 470.
    Narrow,
    /// The words stand to the left of the picture, on 680 × 280.
    Low,
}
