//! A module uses only those before it, as `docs/architecture.md` says.

use std::fs;
use std::path::{Path, PathBuf};

/// `facade` is not among them: it stands beside all, and converts their types to the released ones.
const LAYERS: &str = "error exact random sort instance lp rounding proof compare api explore maths text story draw paint \
                      pictures lesson practice talk scene wasm";

fn sources(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| sources(&entry.unwrap().path())).collect(),
        Err(_) => Vec::from_iter(path.extension().is_some_and(|it| it == "rs").then(|| path.to_owned())),
    }
}

/// The files of the importer that `file` names in its `use` statements.
fn used_files(file: &Path, all: &[PathBuf]) -> Vec<PathBuf> {
    let text = fs::read_to_string(file).unwrap();
    let uses = text.split("\nuse ").skip(1).map(|rest| rest.split(';').next().unwrap());
    let words: Vec<&str> =
        uses.flat_map(|path| path.split(|c: char| !c.is_alphanumeric() && c != '_')).collect();
    let is_named = |other: &&PathBuf| {
        let [stem, folder] = [other.file_stem(), other.parent().unwrap().file_name()]
            .map(|name| name.unwrap().to_str().unwrap());
        let is_near = other.parent() == file.parent() || words.contains(&folder);
        *other != file && is_near && words.contains(&stem)
    };
    all.iter().filter(is_named).cloned().collect()
}

#[test]
fn the_files_of_the_importer_form_no_cycle() {
    for folder in ["src/instance/import", "src/instance/grid"] {
        let mut left = sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join(folder));
        assert!(left.iter().map(|file| used_files(file, &left).len()).sum::<usize>() > 10);
        while let Some(leaf) = left.iter().position(|file| used_files(file, &left).is_empty()) {
            left.remove(leaf);
        }
        assert!(left.is_empty(), "there is a cycle among {left:#?}");
    }
}

#[test]
fn no_module_uses_one_that_comes_after_it() {
    let layer = |name: &str| LAYERS.split(' ').position(|layer| layer == name);
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let mut uses = 0;
    for file in sources(&root).into_iter().filter(|file| !file.ends_with("tests.rs")) {
        let top = Path::new(file.strip_prefix(&root).unwrap().iter().next().unwrap());
        let module = top.file_stem().unwrap().to_str().unwrap();
        if ["lib", "facade"].contains(&module) {
            continue;
        }
        let own = layer(module).unwrap_or_else(|| panic!("{module} has no layer"));
        let text = fs::read_to_string(&file).unwrap();
        let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
        for path in code.split("crate::").skip(1) {
            // `crate::{a, b}` names several modules.
            let heads =
                path.strip_prefix('{').map_or(path.split([':', ';']).next(), |list| list.split('}').next());
            for used in heads.unwrap().split([',', ' ', '\n']).filter_map(layer) {
                assert!(used <= own, "{} uses {}", file.display(), LAYERS.split(' ').nth(used).unwrap());
                uses += 1;
            }
        }
    }
    assert!(uses > 500, "only {uses} uses were found");
}
