//! A story with its reasons, which are drawn arguments for why its steps hold, and with its questions.
//!
//! A [`Lesson`] numbers its *pages* from 0. The steps that play in turn come first; reasons that are
//! only offered, behind “Why?”, follow them.

mod catalogue;
pub(crate) mod claim;
pub(crate) mod figure;
pub(crate) mod outline;
pub(crate) mod quiz;
mod reason;
pub(crate) mod reasons;
#[cfg(any(target_arch = "wasm32", test))]
mod script;
mod subject;
#[cfg(test)]
mod tests;

pub(crate) use reason::Reason;
use serde::{Deserialize, Serialize};

use self::catalogue::{Placed, TOPICS};
use self::quiz::Question;
use self::subject::{StandIn, Subject};
use crate::api::Analysis;
use crate::story::{self, Step, Story, Telling};

/// What a lesson does with the reasons.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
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

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Lesson {
    story: Story,
    stand_ins: Vec<(StandIn, Story)>,
    told: Told,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Told {
    how: Reasons,
    /// Each with its place in [`TOPICS`].
    reasons: Vec<(usize, Reason)>,
    questions: Vec<Question>,
    pages: Vec<Source>,
}

/// A position among the story's steps, the reasons or the questions.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
enum Source {
    Step(usize),
    Reason(usize),
    Asking(usize),
    Settling(usize),
}

#[derive(Clone, Copy)]
pub(crate) enum Page<'a> {
    Step(&'a Step),
    /// With the story that it draws on, which may be a stand-in's.
    Reason(&'a Reason, &'a Story),
    Asking(&'a Question),
    /// With the reader's guess, if there was one.
    Settling(&'a Question, Option<usize>),
}

impl<'a> Page<'a> {
    /// A question's pages are told like steps.
    fn told(self) -> Result<&'a Step, &'a Reason> {
        match self {
            Self::Step(step) => Ok(step),
            Self::Asking(question) => Ok(&question.asking),
            Self::Settling(question, _) => Ok(&question.settling),
            Self::Reason(reason, _) => Err(reason),
        }
    }

    pub fn id(self) -> &'a str {
        self.told().map_or_else(|reason| &reason.id, |step| &step.id)
    }

    /// Title, caption and note.
    pub fn words(self) -> [&'a str; 3] {
        match (self, self.told()) {
            (Self::Settling(question, Some(guess)), Ok(step)) => {
                [&question.options[guess].verdict, &step.caption, &question.options[guess].remark]
            }
            (_, Ok(step)) => [&step.title, &step.caption, &step.note],
            (_, Err(reason)) => [&reason.title, &reason.caption, &reason.note],
        }
    }

    /// The seconds of moving into the picture, and of the whole page.
    pub fn timing(self) -> (f64, f64) {
        match self.told() {
            Ok(step) => (step.lead_in, step.seconds),
            Err(reason) => (Reason::LEAD_IN, Reason::LEAD_IN + reason.motion),
        }
    }

    /// The page as it is for a reader who made this guess. Only one that settles a question changes.
    pub fn after_guess(self, guess: Option<usize>) -> Self {
        match self {
            Self::Settling(question, _) => {
                Self::Settling(question, guess.filter(|&guess| guess < question.options.len()))
            }
            other => other,
        }
    }
}

impl Lesson {
    pub fn new(analysis: &Analysis, telling: &Telling, how: Reasons) -> Self {
        let story = story::tell(analysis, telling);
        let mut reasons = Vec::new();
        if how != Reasons::Later {
            let proof = analysis.prove(story.focus);
            let own = Subject { analysis, story: &story, proof: &proof, stands_in: false };
            for (index, topic) in TOPICS.iter().enumerate() {
                reasons.extend(topic.tell(&own).into_iter().map(|reason| (index, reason)));
            }
        }
        let used = |id: &StandIn| {
            reasons.iter().any(|(_, reason)| reason.stand_in.as_ref().is_some_and(|it| it.0 == *id))
        };
        let stand_ins =
            StandIn::ALL.into_iter().filter(used).map(|id| (id, id.subject().story.clone())).collect();

        let places: Vec<Placed> = TOPICS.iter().map(|topic| topic.place(&story.steps)).collect();
        let steps = (0..story.steps.len()).map(|step| (step, Source::Step(step)));
        let asides = reasons.iter().enumerate().map(|(index, &(topic, _))| {
            (if how == Reasons::Woven { places[topic].before } else { usize::MAX }, Source::Reason(index))
        });
        let mut pages: Vec<(usize, Source)> = asides.chain(steps).collect();
        pages.sort_by_key(|page| page.0);
        let pages = pages.into_iter().map(|page| page.1).collect();
        Self { story, stand_ins, told: Told { how, reasons, questions: Vec::new(), pages } }
    }

    /// Weaves in the questions that the instance allows. `analysis` is what the lesson was made from.
    pub fn with_quiz(mut self, analysis: &Analysis) -> Self {
        let proof = analysis.prove(self.story.focus);
        let questions = quiz::ask(&Subject { analysis, story: &self.story, proof: &proof, stands_in: false });
        let Told { reasons, pages, .. } = &mut self.told;
        pages.retain(|page| matches!(page, Source::Step(_) | Source::Reason(_)));
        for (index, question) in questions.iter().enumerate() {
            // A reason for what is still to come would give the answer away.
            let tells = |page: &Source| match *page {
                Source::Reason(at) => {
                    TOPICS[reasons[at].0].place(&self.story.steps).hosts[0] >= question.before
                }
                _ => false,
            };
            let step = pages.iter().position(|&page| page == Source::Step(question.before)).unwrap_or(0);
            let at = step - pages[..step].iter().rev().take_while(|page| tells(page)).count();
            pages.splice(at..at, [Source::Asking(index), Source::Settling(index)]);
        }
        self.told.questions = questions;
        self
    }

    pub fn story(&self) -> &Story {
        &self.story
    }

    pub(crate) fn page_count(&self) -> usize {
        self.told.pages.len()
    }

    fn source(&self, page: usize) -> Source {
        self.told.pages[page.min(self.page_count() - 1)]
    }

    /// The last page stands for any beyond it.
    pub(crate) fn page(&self, page: usize) -> Page<'_> {
        match self.source(page) {
            Source::Step(step) => Page::Step(&self.story.steps[step]),
            Source::Asking(index) => Page::Asking(&self.told.questions[index]),
            Source::Settling(index) => Page::Settling(&self.told.questions[index], None),
            Source::Reason(index) => {
                let reason = &self.told.reasons[index].1;
                let wanted = reason.stand_in.as_ref().map(|it| it.0);
                let stand_in = self.stand_ins.iter().find(|it| Some(it.0) == wanted);
                Page::Reason(reason, stand_in.map_or(&self.story, |it| &it.1))
            }
        }
    }
}

#[cfg(any(target_arch = "wasm32", test))]
impl Lesson {
    /// For passing between threads of one build; this is no file format.
    pub(crate) fn to_bytes(&self) -> Vec<u8> {
        let stand_ins: Vec<_> = self.stand_ins.iter().map(|(id, story)| (id, story.to_bytes())).collect();
        let mut bytes = postcard::to_allocvec(&(&self.told, stand_ins)).expect("a lesson is plain data");
        bytes.extend(self.story.to_bytes());
        bytes
    }

    pub(crate) fn from_bytes(bytes: &[u8]) -> crate::Result<Self> {
        let ((told, stand_ins), story) = postcard::take_from_bytes::<(Told, Vec<(StandIn, &[u8])>)>(bytes)
            .map_err(|_| crate::Error::invalid("These bytes are not a lesson."))?;
        let stand_ins = stand_ins.into_iter().map(|(id, bytes)| Ok((id, Story::from_bytes(bytes)?)));
        Ok(Self {
            story: Story::from_bytes(story)?,
            stand_ins: stand_ins.collect::<crate::Result<_>>()?,
            told,
        })
    }
}
