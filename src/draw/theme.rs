//! Colours by role, light and dark.

use serde::{Deserialize, Serialize};

use super::display::{Color, Stroke};

/// The colour that ties a term of a formula to its area in the figure. Within a page, one tone is one quantity.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub(crate) enum Tone {
    Blue,
    Orange,
    Green,
    Purple,
    /// The bound.
    Red,
}

#[derive(Debug, PartialEq)]
pub struct Theme {
    pub background: Color,
    pub panel: Color,
    pub text: Color,
    /// Secondary text.
    pub muted: Color,
    /// Walls, guides and what is yet to come.
    pub faint: Color,
    /// Grid lines.
    pub rule: Color,
    pub accent: Color,
    /// Limits: the guarantee, a cap.
    pub bound: Color,
    pub liquid: Color,
    pub wave: Color,
    jobs: [Color; 12],
    /// Orange, green and purple, each dark or light enough for text.
    tones: [Color; 3],
}

const fn palette(values: [u32; 12]) -> [Color; 12] {
    let mut colors = [Color::hex(0); 12];
    let mut index = 0;
    while index < 12 {
        colors[index] = Color::hex(values[index]);
        index += 1;
    }
    colors
}

static LIGHT: Theme = Theme {
    background: Color::hex(0xffffff),
    panel: Color::hex(0xf5f6f8),
    text: Color::hex(0x1b2330),
    muted: Color::hex(0x5c677d),
    faint: Color::hex(0xaab2c0),
    rule: Color::hex(0xe4e7ec),
    accent: Color::hex(0x2456c9),
    bound: Color::hex(0xc4312e),
    liquid: Color::hex(0xdcecf9),
    wave: Color::hex(0x7fb0dc),
    jobs: palette([
        0x3b6fb6, 0xeb9c2f, 0x1a8073, 0xc4456a, 0x7c5ca8, 0xa3b53f, 0x66b8e3, 0x9c6640, 0xe99ac0, 0x4a5a72,
        0xe6c84a, 0x7fcbb0,
    ]),
    tones: [Color::hex(0xb4530a), Color::hex(0x0f7b55), Color::hex(0x8b3fb5)],
};

static DARK: Theme = Theme {
    background: Color::hex(0x12161d),
    panel: Color::hex(0x1b212b),
    text: Color::hex(0xe8ebf0),
    muted: Color::hex(0x9da8ba),
    faint: Color::hex(0x5a6577),
    rule: Color::hex(0x2a323f),
    accent: Color::hex(0x7fa6ff),
    bound: Color::hex(0xff8078),
    liquid: Color::hex(0x1c3a55),
    wave: Color::hex(0x4f8cc0),
    jobs: palette([
        0x4074bd, 0xe39a35, 0x1a8073, 0xc4456a, 0x8564b4, 0x9db042, 0x62b2dc, 0x9c6640, 0xe094b9, 0x627490,
        0xdcc04c, 0x79c3a9,
    ]),
    tones: [Color::hex(0xf0a85c), Color::hex(0x5fd0a0), Color::hex(0xcf9bf0)],
};

impl Theme {
    pub fn of(dark: bool) -> &'static Self {
        if dark { &DARK } else { &LIGHT }
    }

    pub(crate) fn tone(&self, tone: Tone) -> Color {
        match tone {
            Tone::Blue => self.accent,
            Tone::Orange => self.tones[0],
            Tone::Green => self.tones[1],
            Tone::Purple => self.tones[2],
            Tone::Red => self.bound,
        }
    }

    /// Neighbours differ in lightness as well as hue, and a job always carries its name too.
    pub fn job(&self, index: usize) -> Color {
        self.jobs.get(index).copied().unwrap_or_else(|| further_job(index))
    }
}

/// Past the palette, hues step round by the golden angle. The lightnesses keep clear of the middle,
/// where neither white nor black text would read.
fn further_job(index: usize) -> Color {
    const LIGHTNESS_AND_CHROMA: [(f64, f64); 5] =
        [(0.51, 0.11), (0.78, 0.11), (0.69, 0.13), (0.47, 0.08), (0.84, 0.08)];
    let ((lightness, chroma), hue) =
        (LIGHTNESS_AND_CHROMA[index % LIGHTNESS_AND_CHROMA.len()], index as f64 * 137.508_f64.to_radians());
    oklab(lightness, chroma * hue.cos(), chroma * hue.sin())
}

/// From Björn Ottosson's Oklab space, in which equal steps look about equal; clipped to sRGB.
fn oklab(lightness: f64, a: f64, b: f64) -> Color {
    const CONES: [[f64; 2]; 3] = [[0.3963, 0.2158], [-0.1056, -0.0639], [-0.0895, -1.2915]];
    const CHANNELS: [[f64; 3]; 3] =
        [[4.0767, -3.3077, 0.2310], [-1.2684, 2.6098, -0.3413], [-0.0042, -0.7034, 1.7076]];
    let [long, medium, short] = CONES.map(|[p, q]| (lightness + p * a + q * b).powi(3));
    let channel = |[p, q, r]: [f64; 3]| {
        let linear = (p * long + q * medium + r * short).clamp(0.0, 1.0);
        (255.0 * (1.055 * linear.powf(1.0 / 2.4) - 0.055)).round() as u8
    };
    Color { rgb: CHANNELS.map(channel), alpha: 1.0 }
}

impl Color {
    /// White or near black, whichever reads better on this colour.
    pub fn ink(self) -> Self {
        let [r, g, b] = self.rgb.map(|channel| (f64::from(channel) / 255.0).powi(2));
        Self::hex(if 0.2126 * r + 0.7152 * g + 0.0722 * b > 0.27 { 0x14_1a24 } else { 0xff_ffff })
    }

    pub fn line(self, width: f64) -> Stroke {
        Stroke { color: self, width, dash: 0.0 }
    }

    pub fn dashed(self, width: f64) -> Stroke {
        Stroke { color: self, width, dash: 4.5 }
    }
}
