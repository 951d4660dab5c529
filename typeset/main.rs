//! The crate's build script. It typesets every `tex!(r"…")` in `src/` with RaTeX, so that the page
//! carries outlines and no TeX engine. `src/maths` includes what it writes.

mod outline;
mod reading;

use std::collections::BTreeSet;
use std::error::Error;
use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

use ratex_layout::{LayoutOptions, layout, to_display_list};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn main() -> Result<()> {
    println!("cargo::rerun-if-changed=src");
    let mut sources = BTreeSet::new();
    collect(Path::new("src"), &mut sources)?;

    let mut glyphs = outline::Glyphs::default();
    let (mut formulas, mut rules) = (String::new(), String::new());
    for (index, source) in sources.iter().enumerate() {
        let formula = typeset(source, &mut glyphs).map_err(|fault| format!("In {source}: {fault}"))?;
        writeln!(formulas, "{formula},")?;
        writeln!(rules, r#"(r"{source}") => {{ $crate::maths::Formula({index}) }};"#)?;
    }
    let code = format!(
        "static OUTLINES: &[&[PathSegment]] = &[\n{}];\nstatic FORMULAS: &[Typeset] = &[\n{formulas}];\n\
         macro_rules! tex {{\n{rules}}}\npub(crate) use tex;\n",
        glyphs.code()
    );
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("formulas.rs"), code)?)
}

fn collect(folder: &Path, sources: &mut BTreeSet<String>) -> Result<()> {
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            collect(&path, sources)?;
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let code = fs::read_to_string(&path)?;
            // The formatter may put the literal on a line of its own.
            let calls = code.split("tex!(").skip(1).filter_map(|rest| rest.trim_start().strip_prefix("r\""));
            sources.extend(calls.filter_map(|rest| Some(rest.split_once('"')?.0.to_owned())));
        }
    }
    Ok(())
}

/// A `Typeset` as Rust code.
fn typeset(source: &str, glyphs: &mut outline::Glyphs) -> Result<String> {
    let nodes = ratex_parser::parse(source)?;
    let list = to_display_list(&layout(&nodes, &LayoutOptions::default()));
    let parts: Vec<String> =
        list.items.iter().map(|item| glyphs.place(item, list.height)).collect::<Result<_>>()?;
    let reading::Reading { plain, spoken } = reading::of(&nodes)?;
    Ok(format!(
        "Typeset {{ plain: {plain:?}, spoken: {spoken:?}, extent: {:?}, glyphs: &[{}] }}",
        [list.width, list.height, list.depth].map(outline::units),
        parts.join(", ")
    ))
}
