//! The pages that play in place of a step and then return to it: its reasons under “Why?”, a question, or the
//! overview.

use serde::Serialize;

use super::reasons::{self, Reason};
use super::{Lesson, PageRef, overview};

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Detour {
    /// The page of the step that it belongs to. With none, it opens over any step.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub host: Option<usize>,
    /// For reasons, the question that the first one answers.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub why: Option<&'static str>,
    /// Its step has a “Why?” button for it.
    pub offered: bool,
    /// The id of the first page.
    pub first: String,
    /// Empty until they are worked out.
    pub pages: Vec<usize>,
}

/// Released links open `why-grow` over this step, but a button there would give away the next question's answer.
const STEP_WITHOUT_WHY: &str = "grow-t";

impl Lesson {
    /// For each step that offers reasons, all of them together, whether they are woven in or not.
    pub(crate) fn offered_reasons(&self) -> Vec<Detour> {
        Vec::from_iter(self.reason_detours(|_| true).into_iter().filter(|detour| detour.offered))
    }

    /// How each unlisted page is reached.
    pub(super) fn detours(&self) -> Vec<Detour> {
        let mut detours = self.reason_detours(|reason| !self.contents.weaving.lists_reason(reason));
        for page in self.contents.listed.len()..self.page_count() {
            if self.page_ref(page) == PageRef::Overview {
                detours.push(Detour {
                    host: None,
                    why: None,
                    offered: false,
                    first: overview::ID.into(),
                    pages: vec![page],
                });
            }
            if let PageRef::Prompt(at) = self.page_ref(page) {
                let question = &self.contents.questions[at];
                let host = Some(self.page_of_step(question.before));
                detours.push(Detour {
                    host,
                    why: None,
                    offered: false,
                    first: question.prompt.id.clone(),
                    pages: vec![page, page + 1],
                });
            }
        }
        detours
    }

    fn reason_detours(&self, wanted: impl Fn(&Reason) -> bool) -> Vec<Detour> {
        let mut detours: Vec<Detour> = Vec::new();
        for (index, reason) in reasons::all().enumerate().filter(|(_, reason)| wanted(reason)) {
            let is_own = |&page: &usize| matches!(self.page_ref(page), PageRef::Reason(at) if self.contents.reason_pages[at].0 == index);
            let pages: Vec<usize> = (0..self.page_count()).filter(is_own).collect();
            let detour = |host: Option<usize>| Detour {
                host,
                why: Some(reason.question),
                offered: host.is_some_and(|page| self.page(page).id() != STEP_WITHOUT_WHY),
                first: reason.id.into(),
                pages: pages.clone(),
            };
            let hosts = reason.hosts(&self.story.steps);
            let anywhere = hosts.is_empty().then_some(None);
            for host in hosts.into_iter().map(|step| Some(self.page_of_step(step))).chain(anywhere) {
                // Reasons that no step offers go together if they answer one question.
                let joins = |other: &&mut Detour| {
                    other.host == host && (host.is_some() || other.why == Some(reason.question))
                };
                match detours.iter_mut().find(joins) {
                    Some(other) => other.pages.extend(&pages),
                    None => detours.push(detour(host)),
                }
            }
        }
        detours
    }
}
