//! Points, rectangles and paths, in CSS pixels with y pointing down.

pub fn lerp(from: f64, to: f64, t: f64) -> f64 {
    // This form is exact at both ends, so a finished motion equals the resting picture.
    from * (1.0 - t) + to * t
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

pub fn point(x: f64, y: f64) -> Point {
    Point { x, y }
}

impl Point {
    pub fn lerp(self, to: Self, t: f64) -> Self {
        point(lerp(self.x, to.x, t), lerp(self.y, to.y, t))
    }

    pub fn moved(self, dx: f64, dy: f64) -> Self {
        point(self.x + dx, self.y + dy)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub x: f64,
    pub y: f64,
    pub w: f64,
    pub h: f64,
}

/// Negative extents become zero.
pub fn rect(x: f64, y: f64, w: f64, h: f64) -> Rect {
    Rect { x, y, w: w.max(0.0), h: h.max(0.0) }
}

impl Rect {
    pub fn around(centre: Point, w: f64, h: f64) -> Self {
        rect(centre.x - w / 2.0, centre.y - h / 2.0, w, h)
    }

    pub fn right(self) -> f64 {
        self.x + self.w
    }

    pub fn bottom(self) -> f64 {
        self.y + self.h
    }

    pub fn centre(self) -> Point {
        point(self.x + self.w / 2.0, self.y + self.h / 2.0)
    }

    pub fn area(self) -> f64 {
        self.w * self.h
    }

    pub fn contains(self, p: Point) -> bool {
        (self.x..=self.right()).contains(&p.x) && (self.y..=self.bottom()).contains(&p.y)
    }

    /// The smallest rectangle that contains both.
    pub(crate) fn union(self, other: Self) -> Self {
        let (x, y) = (self.x.min(other.x), self.y.min(other.y));
        rect(x, y, self.right().max(other.right()) - x, self.bottom().max(other.bottom()) - y)
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.x < other.right() && other.x < self.right() && self.y < other.bottom() && other.y < self.bottom()
    }

    pub fn moved(self, dx: f64, dy: f64) -> Self {
        Self { x: self.x + dx, y: self.y + dy, ..self }
    }

    /// Margins in the order of CSS.
    pub fn inset(self, top: f64, right: f64, bottom: f64, left: f64) -> Self {
        rect(self.x + left, self.y + top, self.w - left - right, self.h - top - bottom)
    }

    pub fn shrunk(self, by: f64) -> Self {
        self.inset(by, by, by, by)
    }

    /// Side by side, with widths in the given proportions.
    pub fn columns<const N: usize>(self, parts: [f64; N], gap: f64) -> [Self; N] {
        let unit = (self.w - gap * (N - 1) as f64) / parts.iter().sum::<f64>();
        let mut x = self.x;
        parts.map(|part| {
            let column = rect(x, self.y, part * unit, self.h);
            x += column.w + gap;
            column
        })
    }

    /// One above another, with heights in the given proportions.
    pub fn rows<const N: usize>(self, parts: [f64; N], gap: f64) -> [Self; N] {
        self.transposed().columns(parts, gap).map(Self::transposed)
    }

    /// Cell `index` of a grid, counted row by row.
    pub fn cell(self, index: usize, columns: usize, rows: usize, gap: Point) -> Self {
        let w = (self.w - gap.x * (columns - 1) as f64) / columns as f64;
        let h = (self.h - gap.y * (rows - 1) as f64) / rows as f64;
        let (column, row) = ((index % columns) as f64, (index / columns) as f64);
        rect(self.x + column * (w + gap.x), self.y + row * (h + gap.y), w, h)
    }

    pub fn lerp(self, to: Self, t: f64) -> Self {
        rect(lerp(self.x, to.x, t), lerp(self.y, to.y, t), lerp(self.w, to.w, t), lerp(self.h, to.h, t))
    }

    fn transposed(self) -> Self {
        Self { x: self.y, y: self.x, w: self.h, h: self.w }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Segment {
    Move(Point),
    Line(Point),
    /// A cubic Bézier curve: two control points, then the end.
    Curve(Point, Point, Point),
    Close,
}

impl Segment {
    pub(crate) fn mapped(self, map: impl Fn(Point) -> Point) -> Self {
        match self {
            Self::Move(p) => Self::Move(map(p)),
            Self::Line(p) => Self::Line(map(p)),
            Self::Curve(a, b, c) => Self::Curve(map(a), map(b), map(c)),
            Self::Close => Self::Close,
        }
    }
}

pub fn polyline(points: impl IntoIterator<Item = Point>) -> Vec<Segment> {
    let segment = |(index, p)| if index == 0 { Segment::Move(p) } else { Segment::Line(p) };
    points.into_iter().enumerate().map(segment).collect()
}

/// The outline of a rectangle with rounded corners; a circle when the radius is half its side.
pub fn rounded(r: Rect, radius: f64) -> Vec<Segment> {
    /// How far from the corner the control points of a quarter circle lie, in radii.
    const HANDLE: f64 = 0.447_715;
    let radius = radius.min(r.w / 2.0).min(r.h / 2.0);
    let corners = [
        (point(r.right(), r.y), (-1.0, 0.0), (0.0, 1.0)),
        (point(r.right(), r.bottom()), (0.0, -1.0), (-1.0, 0.0)),
        (point(r.x, r.bottom()), (1.0, 0.0), (0.0, -1.0)),
        (point(r.x, r.y), (0.0, 1.0), (1.0, 0.0)),
    ];
    let mut path = vec![Segment::Move(point(r.x + radius, r.y))];
    for (corner, before, after) in corners {
        let along = |(dx, dy): (f64, f64), by: f64| corner.moved(dx * by * radius, dy * by * radius);
        path.push(Segment::Line(along(before, 1.0)));
        path.push(Segment::Curve(along(before, HANDLE), along(after, HANDLE), along(after, 1.0)));
    }
    path.push(Segment::Close);
    path
}
