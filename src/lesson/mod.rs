//! A story with its reasons, which are drawn arguments for why its steps hold, and with its questions.
//!
//! A [`Lesson`] numbers its *pages* from 0. First come the *listed* pages, which play in turn: the story's steps, and
//! the reasons and questions that are woven in. Any others are *unlisted*. They follow, so that they move no index,
//! and are opened by their ids.

mod description;
mod detour;
mod outline;
mod overview;
mod page;
mod proof_stages;
mod questions;
mod reasons;
mod register;
#[cfg(any(target_arch = "wasm32", test))]
mod speaker;
mod subject;
#[cfg(test)]
mod tests;

use std::ops::Range;

use serde::{Deserialize, Serialize};

#[cfg(target_arch = "wasm32")]
pub(crate) use self::outline::Outline;
use self::overview::Overview;
pub(crate) use self::page::{Page, PageText};
pub(crate) use self::proof_stages::{PROOF_STAGES, proof_stage};
use self::questions::{Question, QuestionTemplate};
use self::reasons::{Reason, ReasonPage};
use self::subject::Subject;
use crate::api::Analysis;
use crate::compare::Optimum;
use crate::sort::StableSort;
use crate::story::{self, Story, Telling};

/// What a lesson does with the reasons.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Reasons {
    /// They are offered, but not worked out.
    #[default]
    Later,
    /// They follow the story's steps.
    Aside,
    /// They play between the story's steps.
    Woven,
}

/// What is woven in between the story's steps.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Weaving {
    pub reasons: bool,
    pub questions: bool,
}

/// Unlisted pages that are worked out together, and only when one of them is asked for.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub(crate) enum Unlisted {
    Reasons,
    Questions,
    Overview,
}

impl Weaving {
    fn lists_reason(self, reason: &Reason) -> bool {
        self.reasons && reason.is_woven()
    }

    fn lists_question(self, question: &QuestionTemplate) -> bool {
        self.questions && question.is_woven
    }

    /// The unlisted pages among which this id is to be looked for. `None` if it names a listed page, or no page.
    pub fn unlisted(self, id: &str) -> Option<Unlisted> {
        if id == overview::ID {
            return Some(Unlisted::Overview);
        }
        let unnumbered = id
            .rsplit_once('-')
            .filter(|&(_, last)| last == "last" || last.parse::<u8>().is_ok())
            .map_or(id, |(start, _)| start);
        if reasons::all().any(|reason| [id, unnumbered].contains(&reason.id) && !self.lists_reason(reason)) {
            return Some(Unlisted::Reasons);
        }
        question_of(id).filter(|question| !self.lists_question(question)).map(|_| Unlisted::Questions)
    }
}

/// The question whose prompt or answer has this id.
fn question_of(id: &str) -> Option<&'static QuestionTemplate> {
    questions::all().find(|question| question.id == id.strip_suffix("-answer").unwrap_or(id))
}

/// The id of the step that follows the question whose prompt or answer has this id.
pub(crate) fn step_after_question(id: &str) -> Option<&'static str> {
    question_of(id).map(|question| question.before)
}

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Lesson {
    story: Story,
    /// The stories of the stand-ins that its reasons use, by name.
    stand_ins: Vec<(String, Story)>,
    contents: Contents,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Contents {
    weaving: Weaving,
    /// Each with the index of its reason in [`reasons::all`].
    reason_pages: Vec<(usize, ReasonPage)>,
    questions: Vec<Question>,
    overview: Option<Overview>,
    listed: Vec<PageRef>,
    unlisted: Vec<PageRef>,
}

/// The overview, or an index into the story's steps, the reasons' pages or the questions.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
enum PageRef {
    Overview,
    Step(usize),
    Reason(usize),
    Prompt(usize),
    Answer(usize),
}

impl Lesson {
    pub fn new(analysis: &Analysis, telling: &Telling, how: Reasons) -> Self {
        let story = story::tell(analysis, telling);
        let weaving = Weaving { reasons: how == Reasons::Woven, questions: false };
        let (reason_pages, questions, overview, listed, unlisted) = Default::default();
        let contents = Contents { weaving, reason_pages, questions, overview, listed, unlisted };
        let mut lesson = Self { story, stand_ins: Vec::new(), contents };

        let mut listed = Vec::new();
        if weaving.reasons {
            let woven = lesson.add_reasons(analysis, Reason::is_woven);
            listed.extend(
                woven.map(|at| (lesson.reason_of(at).position(&lesson.story.steps), PageRef::Reason(at))),
            );
        }
        listed.extend((0..lesson.story.steps.len()).map(|step| (Some(step), PageRef::Step(step))));
        // The sort is stable, so a reason comes before the step at its position.
        listed.stable_sort_by_key(|&(position, _)| position);
        lesson.contents.listed = listed.into_iter().map(|(_, page)| page).collect();
        if how == Reasons::Aside { lesson.with_unlisted(analysis, Unlisted::Reasons) } else { lesson }
    }

    /// Weaves in the questions that the instance allows. `analysis` is what the lesson was made from.
    pub fn with_quiz(mut self, analysis: &Analysis) -> Self {
        if std::mem::replace(&mut self.contents.weaving.questions, true) {
            return self;
        }
        for index in self.add_questions(analysis, |question| question.is_woven) {
            let (before, listed) = (self.contents.questions[index].before, &self.contents.listed);
            // A reason for a step that is still to come would give the answer away.
            let spoils = |page: &&PageRef| matches!(**page, PageRef::Reason(at) if self.reason_of(at).hosts(&self.story.steps)[0] >= before);
            let step = self.page_of_step(before);
            let at = step - listed[..step].iter().rev().take_while(spoils).count();
            self.contents.listed.splice(at..at, [PageRef::Prompt(index), PageRef::Answer(index)]);
        }
        self
    }

    /// Lists the overview before all other pages. `analysis` and `telling` are what the lesson was made from.
    pub fn with_overview(self, analysis: &Analysis, telling: &Telling) -> Self {
        let optimum = (!analysis.instance.one_machine).then(|| analysis.optimum());
        self.with_overview_page(analysis, telling, optimum.as_ref(), true)
    }

    /// Adds the overview, once: first if it `is_listed`, and otherwise last. The optimum can take long to find, so
    /// the page can go without it.
    pub(crate) fn with_overview_page(
        mut self,
        analysis: &Analysis,
        telling: &Telling,
        optimum: Option<&Optimum>,
        is_listed: bool,
    ) -> Self {
        let Contents { overview, listed, unlisted, .. } = &mut self.contents;
        match overview.replace(Overview::new(analysis, telling.machine, optimum)) {
            Some(_) => {}
            None if is_listed => listed.insert(0, PageRef::Overview),
            None => unlisted.push(PageRef::Overview),
        }
        self
    }

    /// Works out those reasons or questions that are not woven in.
    pub(crate) fn with_unlisted(mut self, analysis: &Analysis, kind: Unlisted) -> Self {
        let weaving = self.contents.weaving;
        let pages: Vec<PageRef> = match kind {
            Unlisted::Reasons => self
                .add_reasons(analysis, |reason| !weaving.lists_reason(reason))
                .map(PageRef::Reason)
                .collect(),
            Unlisted::Questions => (self
                .add_questions(analysis, |question| !weaving.lists_question(question)))
            .flat_map(|at| [PageRef::Prompt(at), PageRef::Answer(at)])
            .collect(),
            Unlisted::Overview => Vec::new(),
        };
        self.contents.unlisted.extend(pages);
        self
    }

    /// Returns the indices of the new pages in `reason_pages`.
    fn add_reasons(&mut self, analysis: &Analysis, wanted: impl Fn(&Reason) -> bool) -> Range<usize> {
        let proof = analysis.prove(self.story.focus);
        let subject = Subject { analysis, story: &self.story, proof: &proof, is_stand_in: false };
        let start = self.contents.reason_pages.len();
        for (index, reason) in reasons::all().enumerate().filter(|(_, reason)| wanted(reason)) {
            let (pages, stand_in) = (reason.work_out(&subject), &reason.stand_in);
            let is_new = self.stand_ins.iter().all(|(name, _)| name != stand_in.name);
            if is_new && pages.iter().any(|page| page.stand_in.is_some()) {
                self.stand_ins.push((stand_in.name.into(), stand_in.subject().story.clone()));
            }
            self.contents.reason_pages.extend(pages.into_iter().map(|page| (index, page)));
        }
        start..self.contents.reason_pages.len()
    }

    /// Returns the indices of the new ones in `questions`.
    fn add_questions(
        &mut self,
        analysis: &Analysis,
        wanted: impl Fn(&QuestionTemplate) -> bool,
    ) -> Range<usize> {
        let proof = analysis.prove(self.story.focus);
        let subject = Subject { analysis, story: &self.story, proof: &proof, is_stand_in: false };
        let start = self.contents.questions.len();
        let templates = questions::all().filter(|template| wanted(template));
        self.contents.questions.extend(templates.filter_map(|template| (template.ask)(&subject)));
        start..self.contents.questions.len()
    }

    pub fn story(&self) -> &Story {
        &self.story
    }

    /// The reason that an entry of `reason_pages` belongs to.
    fn reason_of(&self, at: usize) -> &'static Reason {
        reasons::all().nth(self.contents.reason_pages[at].0).expect("a page belongs to a reason")
    }

    fn overview(&self) -> &Overview {
        self.contents.overview.as_ref().expect("the overview is a page only once it is worked out")
    }

    fn page_of_step(&self, step: usize) -> usize {
        self.contents
            .listed
            .iter()
            .position(|&page| page == PageRef::Step(step))
            .expect("every step is listed")
    }

    pub(crate) fn page_count(&self) -> usize {
        self.contents.listed.len() + self.contents.unlisted.len()
    }

    /// The last page stands for any beyond it.
    fn page_ref(&self, page: usize) -> PageRef {
        let (page, Contents { listed, unlisted, .. }) = (page.min(self.page_count() - 1), &self.contents);
        page.checked_sub(listed.len()).map_or_else(|| listed[page], |at| unlisted[at])
    }

    pub(crate) fn page(&self, page: usize) -> Page<'_> {
        match self.page_ref(page) {
            PageRef::Step(step) => Page::Step(&self.story.steps[step]),
            PageRef::Overview => Page::Overview(self.overview()),
            PageRef::Prompt(at) => Page::Prompt(&self.contents.questions[at]),
            PageRef::Answer(at) => Page::Answer(&self.contents.questions[at], None),
            PageRef::Reason(at) => {
                let page = &self.contents.reason_pages[at].1;
                let find = |name: &str| self.stand_ins.iter().find(|(other, _)| other == name);
                let stand_in = page.stand_in.as_ref().and_then(|note| find(&note.name));
                Page::Reason(page, stand_in.map_or(&self.story, |(_, story)| story))
            }
        }
    }
}

#[cfg(any(target_arch = "wasm32", test))]
impl Lesson {
    /// For passing between threads of one build; this is no file format.
    pub(crate) fn to_bytes(&self) -> Vec<u8> {
        let stand_ins: Vec<_> = self.stand_ins.iter().map(|(name, story)| (name, story.to_bytes())).collect();
        let mut bytes = postcard::to_allocvec(&(&self.contents, stand_ins)).expect("a lesson is plain data");
        bytes.extend(self.story.to_bytes());
        bytes
    }

    pub(crate) fn from_bytes(bytes: &[u8]) -> crate::Result<Self> {
        let ((contents, stand_ins), story) =
            postcard::take_from_bytes::<(Contents, Vec<(String, &[u8])>)>(bytes)
                .map_err(|_| crate::Error::invalid("These bytes are not a lesson."))?;
        let stand_ins = stand_ins.into_iter().map(|(name, bytes)| Ok((name, Story::from_bytes(bytes)?)));
        Ok(Self {
            story: Story::from_bytes(story)?,
            stand_ins: stand_ins.collect::<crate::Result<_>>()?,
            contents,
        })
    }
}
