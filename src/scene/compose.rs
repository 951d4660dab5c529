//! A frame put together: the page's words, its picture, and the motion from the page before.

use super::Frame;
use super::layout::{self, PageLayout};
use crate::draw::display::DisplayList;
use crate::draw::flatten::DisplayListBuilder;
use crate::draw::geometry::Rect;
use crate::draw::shape::{Item, Key};
use crate::draw::theme::{Theme, Tone};
use crate::draw::tween::{Change, blend, keep_in_place, phase};
use crate::draw::{Scene, View};
use crate::lesson::{Lesson, Page};
use crate::talk::TalkPage;

/// A point in the motion from one page to the next.
#[derive(Clone, Copy)]
pub struct Moment<'a> {
    pub page: TalkPage<'a>,
    /// It may be a page of another lesson.
    pub before: Option<TalkPage<'a>>,
    /// From 0, `before` at rest, to 1, `page` at rest.
    pub progress: f64,
    pub highlighted_tone: Option<Tone>,
    /// The matching whose column of the overview is pointed at.
    pub highlighted_schedule: Option<usize>,
    /// During a drag, the scales of the frame in which it began.
    pub frozen: &'a [(Key, f64)],
}

impl<'a> Moment<'a> {
    pub fn new(page: TalkPage<'a>, before: Option<TalkPage<'a>>, progress: f64) -> Self {
        Self { page, before, progress, highlighted_tone: None, highlighted_schedule: None, frozen: &[] }
    }

    pub fn of(lesson: &'a Lesson, page: usize, before: Option<usize>, progress: f64) -> Self {
        Self::new(TalkPage::of(lesson, page), before.map(|before| TalkPage::of(lesson, before)), progress)
    }

    /// As it is for a reader who made this guess at the question that one of the two pages answers.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    pub fn after_guess(self, guess: Option<usize>) -> Self {
        Self {
            page: self.page.after_guess(guess),
            before: self.before.map(|page| page.after_guess(guess)),
            ..self
        }
    }

    /// The page before was an answer that played this step's motion, so it is not played again.
    fn repeats_answer(&self) -> bool {
        let pages = (self.before.and_then(TalkPage::lesson_page), self.page.lesson_page());
        matches!(pages, (Some(Page::Answer(question, _)), Some(Page::Step(step))) if question.answer.picture == step.picture)
    }

    /// `t` runs from 0 to 1 through the picture's own motion.
    pub(super) fn picture(&self, page: TalkPage<'a>, view: &View, area: Rect, t: f64) -> Scene<'a> {
        let story = if let Some(Page::Reason(_, story)) = page.lesson_page() { story } else { page.story() };
        let mut scene = Scene::new(story, Theme::of(view.dark), view.is_narrow(), view.point);
        (scene.highlighted_tone, scene.frozen) = (self.highlighted_tone, self.frozen);
        scene.highlighted_schedule = self.highlighted_schedule;
        page.draw(scene, area, t)
    }

    /// Pixels to a stage unit. The overview has a scale of its own.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    pub fn scale(&self, view: &View) -> f64 {
        layout::fit(view, self.before.filter(|_| self.progress <= 0.0).unwrap_or(self.page)).1
    }

    /// What lies `morph` of the way from the shapes of an earlier frame to this moment's.
    pub fn frame(self, view: &View, from: &[Item], morph: f64) -> Frame {
        if let Some(page) = self.before.filter(|_| self.progress <= 0.0) {
            return Self { page, before: None, progress: 1.0, ..self }.frame(view, from, morph);
        }
        let (story, theme) = (self.page.story(), Theme::of(view.dark));
        let mut words = Scene::new(story, theme, view.is_narrow(), view.point);
        words.frozen = self.frozen;
        let layout = PageLayout::new(&words, view, self.page);
        let (scale, is_overview) = (layout.scale, self.page.is_overview());
        let caption = words.frozen_in_drag("caption", layout.caption_height(self.page));
        layout.draw_title(&mut words, self.page);
        layout.draw_caption(&mut words, self.page, caption);

        let (lead_in, whole) = self.page.timing();
        let seconds = self.progress * whole;
        let own =
            if lead_in < whole && !self.repeats_answer() { phase(seconds, lead_in, whole) } else { 1.0 };
        let Scene {
            mut items,
            handle,
            mut hotspots,
            guess_targets,
            mut links,
            schedule_areas,
            mut edges,
            mut scales,
            ..
        } = self.picture(self.page, view, layout.picture(caption), own);
        if !is_overview && (self.progress < 1.0 || !matches!(self.page.lesson_page(), Some(Page::Step(_)))) {
            edges.clear();
        }
        if self.page.words.ask.is_some() {
            edges.clear();
            links.clear();
        }
        scales.append(&mut words.scales);
        if seconds < lead_in {
            let rest = |page| {
                let own = PageLayout::new(&words, view, page);
                let items = self.picture(page, view, own.picture(own.caption_height(page)), 1.0).items;
                Vec::from_iter(items.into_iter().map(|item| item.scaled(own.scale / scale)))
            };
            items = blend(&self.before.map(rest).unwrap_or_default(), items, seconds / lead_in, Change::Step);
        }
        if morph < 1.0 && is_overview {
            let mut from = from.to_vec();
            keep_in_place(&mut from, &mut items);
            items = blend(&from, items, morph, Change::Edit);
        } else if morph < 1.0 {
            items = blend(from, items, morph, Change::Edit);
        }

        // A drag is there to be watched, so it dims nothing. Nor does a job dim the schedule that it is part of.
        let dims_others = self.frozen.is_empty() && self.highlighted_schedule.is_none();
        let mut builder = DisplayListBuilder {
            highlight: view.highlight,
            dims_others,
            lowest_named: self.page.lowest_named_block(),
            ..DisplayListBuilder::new(theme, &story.jobs, scale)
        };
        builder.add(&items);
        builder.add(&words.items);
        hotspots.append(&mut words.hotspots);
        let list = DisplayList {
            width: view.width,
            height: view.height,
            background: theme.background,
            ops: builder.ops,
        };
        Frame {
            list,
            items,
            handle,
            scale,
            hits: builder.hits,
            hotspots,
            guess_targets,
            links,
            schedule_areas,
            edges,
            scales,
        }
    }
}
