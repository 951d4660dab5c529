//! What the page around the stage needs to know of a lesson, in plain text.

use serde::Serialize;

use super::detour::Detour;
use super::{Lesson, Page, PageRef, PageText};
use crate::story::{StepInfo, Story, Table};

#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
pub(crate) struct Outline {
    pub listed: Vec<StepInfo>,
    pub unlisted: Vec<StepInfo>,
    pub detours: Vec<Detour>,
    pub questions: Vec<QuestionInfo>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct QuestionInfo {
    /// The page of the prompt. The answer is the next one.
    pub page: usize,
    /// Of the options.
    pub labels: Vec<String>,
    /// For each option, the answer as it is read aloud after that guess.
    pub spoken: Vec<String>,
}

impl Lesson {
    /// The id and the words of each page, in plain text.
    pub fn pages(&self) -> Vec<StepInfo> {
        (0..self.page_count()).map(|page| self.info(page)).collect()
    }

    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    pub(crate) fn outline(&self) -> Outline {
        let question_info = |page: usize| {
            let Page::Prompt(question) = self.page(page) else { return None };
            let labels = question.options.iter().map(|option| option.label.plain()).collect();
            let spoken = (0..question.options.len())
                .map(|guess| Page::Answer(question, Some(guess)))
                .map(|answer| answer.spoken(answer.text(), None));
            Some(QuestionInfo { page, labels, spoken: spoken.collect() })
        };
        let mut listed = self.pages();
        Outline {
            unlisted: listed.split_off(self.contents.listed.len()),
            listed,
            detours: self.detours(),
            questions: (0..self.page_count()).filter_map(question_info).collect(),
        }
    }

    /// The instance that a page's button opens, with the ring at `point`.
    #[cfg(any(target_arch = "wasm32", test))]
    pub(crate) fn linked_instance(&self, page: usize, point: Option<[f64; 2]>) -> Option<crate::Instance> {
        let Page::Reason(page, story) = self.page(page) else { return None };
        page.figure.linked_instance(story, point)
    }

    fn info(&self, page: usize) -> StepInfo {
        let Self { story, contents, .. } = self;
        let (reason, own) = match self.page_ref(page) {
            PageRef::Step(step) => return StepInfo::new(story, &story.steps[step]),
            PageRef::Overview => return self.overview().info(),
            PageRef::Prompt(at) => return StepInfo::new(story, &contents.questions[at].prompt),
            PageRef::Answer(at) => return StepInfo::new(story, &contents.questions[at].answer),
            PageRef::Reason(at) => (self.reason_of(at), &contents.reason_pages[at].1),
        };
        // A reason is in the chapter of the first step that offers it.
        let host = reason.hosts(&story.steps).first().copied().unwrap_or(0);
        StepInfo {
            id: own.id.clone(),
            title: own.title.plain(),
            caption: own.caption.plain(),
            note: own.note.plain(),
            seconds: self.page(page).timing().1,
            per_machine: reason.per_machine && story.machines.len() > 1,
            action: own.figure.action(),
            ..StepInfo::new(story, &story.steps[host])
        }
    }

    /// A page's numbers. A reason's are its claim, line by line in exact numbers, and then its terms.
    pub fn table(&self, page: usize) -> Table {
        self.table_at(page, None)
    }

    /// With the ring at `point`.
    pub(crate) fn table_at(&self, page: usize, point: Option<[f64; 2]>) -> Table {
        self.page(page).table(&self.story, point)
    }
}

impl Page<'_> {
    /// `story` is the lesson's.
    pub(super) fn table(self, story: &Story, point: Option<[f64; 2]>) -> Table {
        match self {
            Page::Reason(page, own_story) => page.table(own_story, point),
            Page::Overview(overview) => overview.table(story),
            Page::Step(step) => story.table_of(step),
            Page::Prompt(question) => story.table_of(&question.prompt),
            Page::Answer(question, _) => story.table_of(&question.answer),
        }
    }

    /// These words and the page's claim, as they are read aloud, with the ring at `point`.
    pub(crate) fn spoken(
        self,
        PageText { title, caption, note }: PageText,
        point: Option<[f64; 2]>,
    ) -> String {
        let mut said = format!("{}. {} {}", title.spoken(), caption.spoken(), note.spoken());
        if let Page::Overview(overview) = self {
            said += &format!(" {}", overview.spoken_costs());
        }
        if let Page::Reason(page, story) = self {
            said.extend(page.figure.words().map(|words| format!(" {}", words.spoken())));
            said.extend(
                page.claim_at(story, point, 1.0).iter().map(|line| format!(" {}", line.in_words().spoken())),
            );
            said.extend(page.stand_in.iter().map(|note| format!(" A stand-in is shown: {}.", note.cause)));
        }
        said
    }
}
