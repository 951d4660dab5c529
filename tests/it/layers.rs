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
