//! Draws an instance's steps as SVG files, with a page that shows them side by side.
//!
//! cargo run --example storyboard -- FOLDER EXAMPLE_OR_FILE [size=1030x630] [steps=PREFIX,…]
//!     [at=0.5,1] [machine=NAME] [slide] [dark] [why] [quiz] [aside] [overview]
//!
//! `why` and `quiz` weave the reasons and the questions in. `aside` draws every reason, after the steps.
//! `overview` draws the overview, before them.

use std::error::Error;
use std::fs;

use roundsmith::api::Analysis;
use roundsmith::instance::examples;
use roundsmith::lesson::{Lesson, Reasons};
use roundsmith::lp::Choice;
use roundsmith::scene::{View, lesson_frame};
use roundsmith::story::Telling;
use roundsmith::{Instance, paint};

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [folder, source, options @ ..] = &arguments[..] else {
        return Err("give a folder, then an example's id or a JSON document".into());
    };
    let option = |name: &str| options.iter().find_map(|option| option.strip_prefix(name)?.strip_prefix('='));
    let flag = |name: &str| options.iter().any(|option| option == name);

    let instance = match fs::read_to_string(source) {
        Ok(text) => Instance::from_json(&text)?,
        Err(_) => examples::load(source, None)?,
    };
    let analysis = Analysis::of(instance, Choice::Auto)?;
    let machine = option("machine").map(|name| analysis.machine(name)).transpose()?;
    let telling = Telling { example: Some(source.clone()), machine, seed: 1, best: false };
    let reasons = match (flag("why"), flag("aside")) {
        (true, _) => Reasons::Woven,
        (_, true) => Reasons::Aside,
        _ => Reasons::Later,
    };
    let lesson = Lesson::new(&analysis, &telling, reasons);
    let lesson = if flag("quiz") { lesson.with_quiz(&analysis) } else { lesson };
    let lesson = if flag("overview") { lesson.with_overview(&analysis, &telling) } else { lesson };
    let (width, height) =
        option("size").unwrap_or("1030x630").split_once('x').ok_or("size is WIDTHxHEIGHT")?;
    let view =
        View { slide: flag("slide"), dark: flag("dark"), ..View::page(width.parse()?, height.parse()?) };

    fs::create_dir_all(folder)?;
    let mut page = String::from(
        "<!doctype html><body style='margin:0;background:#888;display:flex;flex-wrap:wrap;gap:4px'>",
    );
    for (index, step) in lesson.pages().iter().enumerate() {
        if option("steps")
            .is_none_or(|prefixes| prefixes.split(',').any(|prefix| step.id.starts_with(prefix)))
        {
            for progress in option("at").unwrap_or("1").split(',') {
                let name = format!("{index:02}-{}-{progress}.svg", step.id);
                fs::write(
                    format!("{folder}/{name}"),
                    paint::svg(&lesson_frame(&lesson, index, progress.parse()?, &view).list),
                )?;
                page += &format!("<img src='{name}'>");
            }
        }
    }
    Ok(fs::write(format!("{folder}/index.html"), page)?)
}
