//! An algorithm crate depends on the core, and on nothing else in the workspace.

use anyhow::{Result, bail};
use serde_json::Value;

const CORE: &str = "countdown-core";

/// The algorithms that are not in the registry.
const ENGINES: [&str; 3] = ["countdown-meet", "countdown-census", "countdown-inspiration"];

/// Takes the output of `cargo metadata`, and returns the number of crates checked.
pub(super) fn check(metadata: &Value) -> Result<usize> {
    let registered = dependencies(metadata, "countdown-solvers")
        .filter(|&(name, is_for_tests)| name != CORE && !is_for_tests);
    let algorithms: Vec<&str> = registered.map(|(name, _)| name).chain(ENGINES).collect();
    for algorithm in &algorithms {
        for (name, is_for_tests) in dependencies(metadata, algorithm) {
            if name != CORE && !(is_for_tests && name == "countdown-contract") {
                bail!("{algorithm} depends on {name}");
            }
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
    fn a_dependency_between_algorithms_is_caught() {
        let mut metadata = crate::metadata().unwrap();
        assert_eq!(check(&metadata).unwrap(), countdown_solvers::ALL.len() + ENGINES.len());
        let mut packages = metadata["packages"].as_array_mut().unwrap().iter_mut();
        let meet = packages.find(|package| package["name"] == "countdown-meet").unwrap();
        meet["dependencies"][0] =
            serde_json::json!({"name": "countdown-census", "path": "../census"});
        assert_eq!(
            check(&metadata).unwrap_err().to_string(),
            "countdown-meet depends on countdown-census"
        );
    }
}
