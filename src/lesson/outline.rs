//! What the page around the stage needs to know of a lesson, in plain text.

use serde::Serialize;

use super::catalogue::TOPICS;
use super::claim::Role;
use super::figure::Figure;
use super::{Lesson, Page, Reason, Reasons, Source};
use crate::facade::markup::plain;
use crate::story::{Action, StepInfo, Story, Table};
use crate::text::RichText;
use crate::text::number::brief;

#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
pub struct Outline {
    pub pages: Vec<StepInfo>,
    /// How many of them play in turn.
    pub steps: usize,
    /// Each page's words and claim, as they are read aloud.
    pub spoken: Vec<String>,
    pub offers: Vec<Offer>,
    pub polls: Vec<Poll>,
}

/// A question. The page after its own settles it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Poll {
    pub page: usize,
    pub labels: Vec<String>,
    /// The settling page as it is read aloud after each guess.
    pub spoken: Vec<String>,
}

/// What “Why?” plays on a step.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Offer {
    /// The step's page.
    pub host: usize,
    pub question: &'static str,
    /// The id of the first reason.
    pub first: &'static str,
    /// Empty until the reasons are worked out.
    pub pages: Vec<usize>,
}

impl Lesson {
    /// The id and the words of each page, in plain text.
    pub fn pages(&self) -> Vec<StepInfo> {
        (0..self.page_count()).map(|page| self.info(page)).collect()
    }

    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    pub(crate) fn outline(&self) -> Outline {
        let all = 0..self.page_count();
        let steps = all.len() - if self.told.how == Reasons::Woven { 0 } else { self.told.reasons.len() };
        let poll = |page: usize| {
            let Page::Asking(question) = self.page(page) else { return None };
            let labels = question.options.iter().map(|option| plain(&option.label)).collect();
            let spoken =
                (0..question.options.len()).map(|guess| speak(Page::Settling(question, Some(guess))));
            Some(Poll { page, labels, spoken: spoken.collect() })
        };
        Outline {
            pages: self.pages(),
            steps,
            polls: all.clone().filter_map(poll).collect(),
            spoken: all.map(|page| speak(self.page(page))).collect(),
            offers: self.offers(),
        }
    }

    pub(crate) fn offers(&self) -> Vec<Offer> {
        let pages = &self.told.pages;
        let mut offers: Vec<Offer> = Vec::new();
        for (index, topic) in TOPICS.iter().enumerate() {
            let tells =
                |&page: &usize| matches!(pages[page], Source::Reason(at) if self.told.reasons[at].0 == index);
            let own: Vec<usize> = (0..pages.len()).filter(tells).collect();
            let hosts = topic.place(&self.story.steps).hosts.into_iter();
            for host in hosts.filter_map(|step| pages.iter().position(|&page| page == Source::Step(step))) {
                match offers.iter_mut().find(|offer| offer.host == host) {
                    Some(offer) => offer.pages.extend(&own),
                    None => offers.push(Offer {
                        host,
                        question: topic.question,
                        first: topic.id,
                        pages: own.clone(),
                    }),
                }
            }
        }
        offers
    }

    fn info(&self, page: usize) -> StepInfo {
        let (topic, reason) = match self.source(page) {
            Source::Step(step) => return StepInfo::new(&self.story, &self.story.steps[step]),
            Source::Asking(index) => return StepInfo::new(&self.story, &self.told.questions[index].asking),
            Source::Settling(index) => {
                return StepInfo::new(&self.story, &self.told.questions[index].settling);
            }
            Source::Reason(index) => (&TOPICS[self.told.reasons[index].0], &self.told.reasons[index].1),
        };
        let host = &self.story.steps[topic.place(&self.story.steps).hosts[0]];
        let [title, caption, note] = self.page(page).words().map(plain);
        StepInfo {
            id: reason.id.clone(),
            title,
            caption,
            note,
            seconds: self.page(page).timing().1,
            per_machine: topic.per_machine && self.story.machines.len() > 1,
            action: (reason.figure == Figure::Squares { climbs: false }).then_some(Action::Drag),
            ..StepInfo::new(&self.story, host)
        }
    }

    /// A page's numbers. A reason's are its claim, line by line in exact numbers, and then its terms.
    pub fn table(&self, page: usize) -> Table {
        match self.page(page) {
            Page::Reason(reason, story) => tabulate(reason, story),
            Page::Step(step) => self.story.table_of(step),
            Page::Asking(question) => self.story.table_of(&question.asking),
            Page::Settling(question, _) => self.story.table_of(&question.settling),
        }
    }
}

fn speak(page: Page) -> String {
    let [title, caption, note] = page.words();
    let mut said = format!("{title}. {caption} {note}");
    if let Page::Reason(reason, _) = page {
        for line in &reason.claim {
            said += &format!(" {}", line.in_words());
        }
        said.extend(reason.stand_in.iter().map(|(_, cause)| format!(" A stand-in is shown: {cause}.")));
    }
    RichText::from(said).spoken()
}

fn tabulate(reason: &Reason, story: &Story) -> Table {
    let mut rows: Vec<[String; 2]> =
        reason.claim.iter().map(|line| [plain(&line.general()), line.here(true)]).collect();
    for cell in reason.claim.iter().flat_map(|line| &line.cells) {
        if let Role::Term(_, meaning) = &cell.role
            && !meaning.is_empty()
        {
            rows.push([plain(&format!("{}: {meaning}", cell.symbol)), cell.number(true)]);
        }
    }
    match &reason.figure {
        Figure::Profits(prices, _) => {
            rows.extend(
                story
                    .jobs
                    .iter()
                    .zip(prices)
                    .map(|(job, u)| [format!("The price of {}", job.name), u.exact.clone()]),
            );
        }
        Figure::Pool(pool) => rows.extend(pool.rounds.iter().zip(1..).map(|(round, number)| {
            [format!("The bounds after round {number}"), round.bounds.map(brief).join(" to ")]
        })),
        Figure::Blend(blend) | Figure::Mixture(blend) => {
            rows.extend(
                blend
                    .parts
                    .iter()
                    .map(|part| [plain(&format!("Ratio: {}", part.name)), part.ratio.exact.clone()]),
            );
        }
        _ => {}
    }
    Table {
        caption: reason.title.clone(),
        head: vec!["What".into(), "Here".into()],
        rows: rows.into_iter().map(Vec::from).collect(),
    }
}
