//! An algorithm crate depends on the core, and on nothing else in the workspace. A front end reaches
//! the algorithms and the jobs only through the front door.

use anyhow::{Result, ensure};
use serde_json::Value;

const CORE: &str = "countdown-core";

/// The algorithms that are not in the registry.
const ENGINES: [&str; 3] = ["countdown-meet", "countdown-census", "countdown-inspiration"];

const FRONT_ENDS: [&str; 3] = ["countdown-cli", "countdown-python", "countdown-web"];

/// What a front end may name: the front door, the ground, files, and the registry of subcommands.
const DOORS: [&str; 4] = ["countdown-api", CORE, "countdown-records", "countdown-solvers"];

/// Takes the output of `cargo metadata`, and returns the number of algorithms checked.
pub(super) fn check(metadata: &Value) -> Result<usize> {
    let registered = dependencies(metadata, "countdown-solvers")
        .filter(|&(name, is_for_tests)| name != CORE && !is_for_tests);
    let algorithms: Vec<&str> = registered.map(|(name, _)| name).chain(ENGINES).collect();
    for algorithm in &algorithms {
        for (name, is_for_tests) in dependencies(metadata, algorithm) {
            let is_reference = is_for_tests && name == "countdown-contract";
            ensure!(name == CORE || is_reference, "{algorithm} depends on {name}");
        }
    }
    for front_end in FRONT_ENDS {
        for (name, _) in dependencies(metadata, front_end) {
            ensure!(DOORS.contains(&name), "{front_end} depends on {name}");
        }
    }
    Ok(algorithms.len())
}

/// The workspace crates that `package` depends on, each with whether only its tests do.
fn dependencies<'a>(
    metadata: &'a Value,
    package: &'a str,
) -> impl Iterator<Item = (&'a str, bool)> {
    let items = |list: &'a Value| list.as_array().into_iter().flatten();
    let all = items(&metadata["packages"])
        .filter(move |own| own["name"] == package)
        .flat_map(move |own| items(&own["dependencies"]));
    all.filter(|other| other["path"].is_string())
        .filter_map(|other| Some((other["name"].as_str()?, other["kind"] == "dev")))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_dependency_on_an_algorithm_is_caught() {
        let actual = crate::workspace::metadata().unwrap();
        assert_eq!(check(&actual).unwrap(), countdown_solvers::ALL.len() + ENGINES.len());
        for name in ["countdown-meet", "countdown-cli"] {
            let mut metadata = actual.clone();
            let mut packages = metadata["packages"].as_array_mut().unwrap().iter_mut();
            let package = packages.find(|package| package["name"] == name).unwrap();
            package["dependencies"][0] =
                serde_json::json!({"name": "countdown-census", "path": "../census"});
            let error = check(&metadata).unwrap_err();
            assert_eq!(error.to_string(), format!("{name} depends on countdown-census"));
        }
    }
}
