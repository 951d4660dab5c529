//! Checks a talk, and writes it in normal form. Every message names the scene and the field.

use serde_json::{Map, Value};

use super::page_ids::PageId;
use crate::instance::json::{JsonObject, JsonValue};
use crate::instance::names::{capitalised, list, quote};
use crate::instance::{examples, limits, link};
use crate::lesson::{Unlisted, Weaving};
use crate::practice::Kind;
use crate::{Error, Instance, Result};

const VERSION: u32 = 1;
pub(super) const MOST_SCENES: usize = 200;

const TALK: &str = "the talk";
const TEXTS: [&str; 5] = ["title", "caption", "ask", "notes", "section"];
const FLAGS: [&str; 6] = ["why", "quiz", "best", "editor", "autoplay", "loop"];
const CHOICES: [(&str, &[&str]); 2] =
    [("solution", &["auto", "vertex", "spread"]), ("theme", &["light", "dark", "auto"])];
/// The fields that make a scene show an instance's pages.
const PAGE_FIELDS: [&str; 7] = ["example", "document", "doc", "size", "step", "from", "to"];
const OTHER_FIELDS: [&str; 8] =
    ["text", "practice", "seed", "machine", "point", "speed", "solution", "theme"];

/// In normal form a document is normal too and never packed, `text` is a list, and a flag is `true` or `false`.
pub fn normal_form(text: &str) -> Result<String> {
    if text.len() > limits::TEXT_BYTES {
        let bytes = text.len();
        return Err(Error::limit(format!(
            "The talk has {bytes} bytes, and the limit is 1 MB. Split it in two."
        )));
    }
    let talk = JsonValue::parse(text.trim_start_matches('\u{feff}'))?.object(TALK)?;
    // A newer version may have fields that this one does not know, so it is checked first.
    check_version(talk.require("talk", TALK, "1")?)?;
    talk.allow_only(&["talk", "title", "scenes"], TALK)?;
    let scenes = talk.require("scenes", TALK, r#"[{ "example": "tour" }]"#)?.list("\"scenes\"")?;
    if scenes.is_empty() {
        return Err(Error::invalid("The talk's \"scenes\" is empty. Add a scene."));
    }
    if scenes.len() > MOST_SCENES {
        let count = scenes.len();
        return Err(Error::limit(format!(
            "The talk has {count} scenes, and the limit is {MOST_SCENES}. Split it in two."
        )));
    }
    let title = talk.get("title").map(|title| title.text("the talk's \"title\"")).transpose()?;
    let title = title.map_or(String::new(), |title| format!(r#""title":{},"#, Value::from(title)));
    let scenes = scenes.into_iter().zip(1..).map(|(scene, number)| SceneReader::read(scene, number));
    let scenes = scenes.collect::<Result<Vec<_>>>()?.join(",");
    Ok(format!(r#"{{"talk":{VERSION},{title}"scenes":[{scenes}]}}"#))
}

fn check_version(version: JsonValue) -> Result<()> {
    match version.source().parse::<u32>() {
        Ok(VERSION) => Ok(()),
        Ok(newer) if newer > VERSION => Err(Error::invalid(format!(
            "The talk has format version {newer}, and this Roundsmith reads version {VERSION}. Open it in a newer Roundsmith."
        ))),
        _ => Err(version.expected("the version, \"talk\",", "1")),
    }
}

struct SceneReader<'a> {
    given: JsonObject<'a>,
    /// Counted from 1.
    number: usize,
    normal: Map<String, Value>,
    /// As JSON text, since a `Value` would round its numbers.
    document: Option<String>,
}

impl<'a> SceneReader<'a> {
    fn read(scene: JsonValue<'a>, number: usize) -> Result<String> {
        let name = format!("scene {number}");
        let given = scene.object(&name)?;
        given.allow_only(&[&PAGE_FIELDS[..], &TEXTS, &FLAGS, &OTHER_FIELDS].concat(), &name)?;
        let mut reader = Self { given, number, normal: Map::new(), document: None };
        reader.check_kind()?;
        reader.read_words()?;
        reader.read_options()?;
        reader.read_instance()?;
        reader.read_pages()?;
        let fields = reader.normal.iter().map(|(field, value)| format!("\"{field}\":{value}"));
        let document = reader.document.iter().map(|document| format!("\"document\":{document}"));
        Ok(format!("{{{}}}", Vec::from_iter(fields.chain(document)).join(",")))
    }

    fn name(&self, field: &str) -> String {
        format!("\"{field}\" of scene {}", self.number)
    }

    /// Says where an error from another reader arose.
    fn within(&self, field: &str, Error { code, message }: Error) -> Error {
        Error { code, message: format!("In {}: {message}", self.name(field)) }
    }

    fn has(&self, field: &str) -> bool {
        self.given.get(field).is_some()
    }

    /// Reads a field, if the scene has it, and keeps it in the normal form.
    fn keep<T: Clone + Into<Value>>(
        &mut self,
        field: &str,
        read: impl FnOnce(JsonValue<'a>, &str) -> Result<T>,
    ) -> Result<Option<T>> {
        let value = self.given.get(field).map(|value| read(value, &self.name(field))).transpose()?;
        self.normal.extend(value.clone().map(|value| (field.into(), value.into())));
        Ok(value)
    }

    /// A scene is a page of words, a page, a range or an exercise, and only one of them.
    fn check_kind(&self) -> Result<()> {
        let conflicts: [(&str, &[&str]); 5] = [
            ("text", &PAGE_FIELDS),
            ("text", &["practice"]),
            ("practice", &PAGE_FIELDS),
            ("step", &["from", "to"]),
            ("document", &["doc"]),
        ];
        for (field, others) in conflicts {
            if let Some(other) = others.iter().find(|other| self.has(field) && self.has(other)) {
                return Err(Error::invalid(format!(
                    "Scene {} has both \"{field}\" and \"{other}\". Remove one, or make two scenes of it.",
                    self.number
                )));
            }
        }
        if PAGE_FIELDS.iter().chain(&["title", "caption", "text", "ask", "practice"]).any(|it| self.has(it)) {
            return Ok(());
        }
        Err(Error::invalid(format!(
            "Scene {} shows nothing. Give it a \"title\", a \"step\", a \"from\" and a \"to\", or a \"practice\".",
            self.number
        )))
    }

    fn read_words(&mut self) -> Result<()> {
        for field in TEXTS {
            self.keep(field, JsonValue::text)?;
        }
        self.keep("text", |value, name| {
            let lines = if value.is_text() { vec![value] } else { value.list(name)? };
            lines.into_iter().map(|line| line.text(&format!("a line in {name}"))).collect::<Result<Vec<_>>>()
        })?;
        Ok(())
    }

    fn read_options(&mut self) -> Result<()> {
        for field in FLAGS {
            self.keep(field, |value, name| match value.source().trim_matches('"') {
                "true" | "1" => Ok(true),
                "false" | "0" => Ok(false),
                _ => Err(value.expected(name, "true or false")),
            })?;
        }
        let kinds = Vec::from_iter(Kind::ALL.iter().map(|kind| kind.name()));
        for (field, words) in [CHOICES[0], CHOICES[1], ("practice", &kinds)] {
            self.keep(field, |value, name| {
                let word = value.text(name).ok().filter(|word| words.contains(&word.as_str()));
                word.ok_or_else(|| value.expected(name, &format!("one of {}", list(words))))
            })?;
        }
        for field in ["seed", "size"] {
            self.keep(field, |value, name| {
                let number = value.source().trim_matches('"').parse::<u32>();
                number.map_err(|_| value.expected(name, &format!("a whole number from 0 to {}", u32::MAX)))
            })?;
        }
        let numbers = |value: JsonValue, least: f64, most: f64| -> Option<Vec<f64>> {
            let parts = value.source().trim_matches(['"', '[', ']']).split(',');
            let read = |part| serde_json::from_str(part).ok().filter(|it| (least..=most).contains(it));
            parts.map(read).collect()
        };
        self.keep("speed", |value, name| match numbers(value, 0.1, 10.0).as_deref() {
            Some(&[speed]) => Ok(speed),
            _ => Err(value.expected(name, "a number from 0.1 to 10")),
        })?;
        self.keep("point", |value, name| {
            let pair = numbers(value, 0.0, 1000.0).filter(|pair| pair.len() == 2);
            pair.ok_or_else(|| value.expected(name, "two numbers, such as [0.3, 0.4]"))
        })?;
        Ok(())
    }

    fn read_instance(&mut self) -> Result<()> {
        let example = self.keep("example", JsonValue::text)?;
        let id = example.as_deref().unwrap_or(examples::DEFAULT);
        let size = self.normal.get("size").and_then(Value::as_u64).map(|size| size as u32);
        let is_known = examples::all().iter().any(|known| known.id == id);
        let member = || {
            examples::load(id, size).map_err(|it| self.within(if is_known { "size" } else { "example" }, it))
        };
        let inline = self.given.get("document").map(|it| ("document", Instance::from_json(it.source())));
        let packed = self.given.get("doc").map(|it| ("doc", it.text("it").and_then(|it| link::decode(&it))));
        let instance = match inline.or(packed) {
            Some((field, document)) => {
                example.as_ref().map(|_| member()).transpose()?;
                let instance = document.map_err(|error| self.within(field, error))?;
                self.document = Some(instance.to_json());
                instance
            }
            None => member()?,
        };
        let machines = Vec::from_iter(instance.machines.iter().map(|machine| machine.name.as_str()));
        self.keep("machine", |value, name| {
            let machine = value.text(name).ok().filter(|machine| machines.contains(&machine.as_str()));
            machine.ok_or_else(|| value.expected(name, &format!("one of its machines: {}", list(&machines))))
        })?;
        Ok(())
    }

    fn read_pages(&mut self) -> Result<()> {
        let example = self.normal.get("example").and_then(Value::as_str).map(str::to_owned);
        let mut page = |field| {
            self.keep(field, |value, name| {
                let unknown = || value.expected(name, "the id of a step, a chapter, a reason or a question");
                let id = value.text(name).map_err(|_| unknown())?;
                match PageId::of(&id).ok_or_else(unknown)?.example() {
                    Some(own) if Some(own) != example.as_deref() => Err(Error::invalid(format!(
                        "{} is {}, which only one example has. Add \"example\": \"{own}\".",
                        capitalised(name),
                        quote(&id)
                    ))),
                    _ => Ok(id),
                }
            })
        };
        let (_, from, to) = (page("step")?, page("from")?, page("to")?);
        self.check_range(from.as_deref(), to.as_deref())
    }

    /// Both ends are listed pages, in order; or both are unlisted pages of one kind.
    fn check_range(&self, from: Option<&str>, to: Option<&str>) -> Result<()> {
        let is_on = |flag| self.normal.get(flag) == Some(&Value::Bool(true));
        let weaving = Weaving { reasons: is_on("why"), questions: is_on("quiz") };
        let unlisted = |id: Option<&str>| weaving.unlisted(id?).filter(|&kind| kind != Unlisted::Overview);
        if unlisted(from) != unlisted(to) {
            let (field, id) = if unlisted(from).is_some() { ("from", from) } else { ("to", to) };
            let woven = Weaving { reasons: true, questions: true }.unlisted(id.unwrap_or_default()).is_none();
            let flag = if unlisted(id) == Some(Unlisted::Reasons) { "why" } else { "quiz" };
            return Err(Error::invalid(format!(
                "{} is {}, which is not among that scene's steps. {}",
                self.name(field),
                quote(id.unwrap_or_default()),
                if woven { format!("Add \"{flag}\": true.") } else { "Give it a scene of its own.".into() }
            )));
        }
        let order = |id: Option<&str>, at_end| PageId::of(id?)?.order(at_end);
        match order(from, false).zip(order(to, true)) {
            Some((first, last)) if first > last => Err(Error::invalid(format!(
                "Scene {} ends before it starts. Swap \"from\" and \"to\".",
                self.number
            ))),
            _ => Ok(()),
        }
    }
}
