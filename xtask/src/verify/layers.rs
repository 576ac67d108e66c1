//! The layers of the workspace. A crate depends on none above it, and some on less than that.

use anyhow::{Context, Result, ensure};
use serde_json::Value;

/// From the top down.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Layer {
    Task,
    FrontEnd,
    FrontDoor,
    Job,
    Algorithm,
    /// Only tests and tasks use it.
    Reference,
    Ground,
}

/// A crate that is registered in `solvers` is an algorithm without being named here.
const LAYERS: [(Layer, &[&str]); 7] = [
    (Layer::Task, &["xtask", "fuzz"]),
    (Layer::FrontEnd, &["cli", "python", "web"]),
    (Layer::FrontDoor, &["api"]),
    (Layer::Job, &["records", "grade", "human", "deal", "trace", "game", "solvers"]),
    (Layer::Algorithm, &["census", "inspiration", "mathador"]),
    (Layer::Reference, &["contract"]),
    (Layer::Ground, &["core"]),
];

/// What a front end may name: the front door, the ground, files, and the registry of subcommands.
const DOORS: [&str; 4] = ["api", "core", "records", "solvers"];

struct Crate<'a> {
    name: &'a str,
    /// Those of the workspace, but for any that only its tests have.
    dependencies: Vec<&'a str>,
}

/// Takes the output of `cargo metadata`, and returns the number of crates checked.
pub(super) fn check(metadata: &Value) -> Result<usize> {
    let crates = Vec::from_iter(items(&metadata["packages"]).map(Crate::new));
    let solvers = crates.iter().find(|each| each.name == "solvers").context("no registry")?;
    let is_registered = |name| name != "core" && solvers.dependencies.contains(&name);
    let layer_of = |name| {
        let listed = LAYERS.iter().find(|(_, names)| names.contains(&name));
        let layer = listed.map(|&(layer, _)| layer);
        layer.or(is_registered(name).then_some(Layer::Algorithm)).with_context(|| {
            format!("{name} is in no layer: register it in solvers, or add it to {}", file!())
        })
    };
    for Crate { name, dependencies } in &crates {
        let layer = layer_of(name)?;
        for &other in dependencies {
            let other_layer = layer_of(other)?;
            let is_allowed = match layer {
                Layer::Task => true,
                Layer::FrontEnd => DOORS.contains(&other),
                // An engine is reached through the trait.
                _ if is_registered(other) => *name == "solvers",
                Layer::FrontDoor | Layer::Job => {
                    other_layer >= layer && other_layer != Layer::Reference
                }
                Layer::Algorithm | Layer::Reference => other == "core",
                Layer::Ground => false,
            };
            ensure!(is_allowed, "{name} depends on {other}");
        }
    }
    Ok(crates.len())
}

impl<'a> Crate<'a> {
    fn new(package: &'a Value) -> Self {
        let is_own = |other: &&Value| other["path"].is_string() && other["kind"] != "dev";
        let dependencies = items(&package["dependencies"]).filter(is_own).map(short_name);
        Self { name: short_name(package), dependencies: dependencies.collect() }
    }
}

fn short_name(package: &Value) -> &str {
    package["name"].as_str().unwrap_or_default().trim_start_matches("countdown-")
}

fn items(list: &Value) -> impl Iterator<Item = &Value> {
    list.as_array().into_iter().flatten()
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn a_dependency_against_the_layers_is_caught() {
        let actual = crate::workspace::metadata().unwrap();
        assert!(check(&actual).is_ok());
        for (name, other) in
            [("meet", "census"), ("cli", "census"), ("deal", "meet"), ("grade", "api")]
        {
            let mut metadata = actual.clone();
            let mut packages = metadata["packages"].as_array_mut().unwrap().iter_mut();
            let package = packages.find(|package| short_name(package) == name).unwrap();
            package["dependencies"][0] = json!({"name": other, "path": other});
            let error = check(&metadata).unwrap_err();
            assert_eq!(error.to_string(), format!("{name} depends on {other}"));
        }
    }

    #[test]
    fn a_crate_in_no_layer_is_caught() {
        let mut metadata = crate::workspace::metadata().unwrap();
        metadata["packages"].as_array_mut().unwrap().push(json!({"name": "countdown-stray"}));
        assert!(check(&metadata).unwrap_err().to_string().starts_with("stray is in no layer"));
    }
}
