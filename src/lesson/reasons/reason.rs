//! What a reason declares: where it belongs in the story, and how its pages are worked out.

use super::page::{Faint, StandInNote};
use super::{ReasonPage, StandIn};
use crate::lesson::subject::Subject;
use crate::story::Step;

/// A reason's pages, or why the subject has nothing to show.
pub type Pages = Result<Vec<ReasonPage>, String>;

pub struct Reason {
    /// The id of its first page. Further pages add `-2`, `-3`.
    pub id: &'static str,
    /// What it answers. The parts of one argument share their question.
    pub question: &'static str,
    /// The steps that offer it under “Why?”. An id that ends in `-` stands for all that begin so. The first
    /// of them that the story has gives it its chapter, and is where `step` opens it.
    pub offered_by: &'static [&'static str],
    pub woven: Woven,
    /// It depends on the machine in focus.
    pub per_machine: bool,
    /// The instance that it is shown on when the reader's has nothing to show.
    pub stand_in: StandIn,
    pub pages: fn(&Subject) -> Pages,
}

/// Where a reason stands among the steps with `why=1`. Those step lists are released, so a new reason is `Never`.
#[derive(PartialEq)]
pub enum Woven {
    /// Before the first of these steps that the story has.
    Before(&'static [&'static str]),
    AtEnd,
    Never,
}

impl Reason {
    pub fn is_woven(&self) -> bool {
        self.woven != Woven::Never
    }

    /// The index of the step that it is woven in before.
    pub fn position(&self, steps: &[Step]) -> Option<usize> {
        let find = |id: &&str| steps.iter().position(|step| step.id == *id);
        match self.woven {
            Woven::Before(ids) => Some(ids.iter().find_map(find).unwrap_or(steps.len())),
            Woven::AtEnd => Some(steps.len()),
            Woven::Never => None,
        }
    }

    /// The indices of the steps that offer it. If the story has none of those that it names, the step at its
    /// position does, if it has one.
    pub fn hosts(&self, steps: &[Step]) -> Vec<usize> {
        let names = |host: &str, id: &str| id == host || host.ends_with('-') && id.starts_with(host);
        let named = |host: &&'static str| {
            let host = *host;
            (0..steps.len()).filter(move |&step| names(host, &steps[step].id))
        };
        let mut hosts: Vec<usize> = self.offered_by.iter().flat_map(named).collect();
        if hosts.is_empty() {
            hosts.extend(self.position(steps).map(|position| position.min(steps.len() - 1)));
        }
        hosts
    }

    /// Its pages on the reader's instance, followed by those on the stand-in where they are needed.
    pub fn work_out(&self, own: &Subject) -> Vec<ReasonPage> {
        let (mut pages, cause, words) = match (self.pages)(own) {
            Ok(pages) if self.stand_in.is_extreme => {
                (pages, Some("made to show how bad it can get".into()), None)
            }
            Ok(mut pages) => match pages.iter_mut().find_map(|page| page.too_faint.take()) {
                Some(Faint { cause, title, caption }) => (pages, Some(cause), Some((title, caption))),
                None => (pages, None, None),
            },
            Err(cause) => (Vec::new(), Some(cause), None),
        };
        if let Some(cause) = cause {
            let shown = (self.pages)(&self.stand_in.subject()).expect("a stand-in has something to show");
            pages.extend(shown.into_iter().map(|mut page| {
                if let Some((title, caption)) = words.clone() {
                    (page.title, page.caption) = (title.into(), caption.into());
                }
                let (first, rest) = page.caption.as_markup().split_at(1);
                ReasonPage {
                    caption: format!("On a stand-in: {}{rest}", first.to_lowercase()).into(),
                    stand_in: Some(StandInNote { name: self.stand_in.name.into(), cause: cause.clone() }),
                    ..page
                }
            }));
        }
        for (page, number) in pages.iter_mut().zip(1..) {
            page.id = if number == 1 { self.id.into() } else { format!("{}-{number}", self.id) };
        }
        pages
    }
}
