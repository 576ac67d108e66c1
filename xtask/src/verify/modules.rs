//! No modules import each other, directly or around a longer ring.
//!
//! An import counts between the two modules that stand side by side above its ends: one from
//! `search::term` to `normal::padding` is from `search` to `normal`. What a parent defines itself
//! stands beside its children.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use anyhow::{Context, Result, bail};
use serde_json::Value;
use syn::visit::{self, Visit};

/// The segments of a path. That of a module starts after `crate`.
type Segments = Vec<String>;

/// What one file names, outside its tests.
#[derive(Default)]
struct Module {
    paths: Vec<Segments>,
    /// The names that its `use` items bring in.
    aliases: BTreeMap<String, Segments>,
}

#[derive(Default)]
struct Modules(BTreeMap<Segments, Module>);

/// Takes the output of `cargo metadata`, and returns the number of modules checked.
pub(super) fn check(metadata: &Value) -> Result<usize> {
    let mut count = 0;
    for package in metadata["packages"].as_array().context("no packages")? {
        let manifest = Path::new(package["manifest_path"].as_str().context("no manifest")?);
        let mut modules = Modules::default();
        modules.read(&manifest.with_file_name("src"), &[])?;
        modules.refuse_rings().with_context(|| format!("in {}", package["name"]))?;
        count += modules.0.len();
    }
    Ok(count)
}

impl Modules {
    fn read(&mut self, folder: &Path, parent: &[String]) -> Result<()> {
        for entry in folder.read_dir()? {
            let path = entry?.path();
            let stem = path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
            let is_parent = ["lib", "main", "mod"].contains(&&*stem);
            let name = if is_parent { parent.to_vec() } else { [parent, &[stem]].concat() };
            if path.is_dir() {
                self.read(&path, &name)?;
            } else if path.extension().is_some_and(|ending| ending == "rs") {
                self.add(name, &std::fs::read_to_string(path)?)?;
            }
        }
        Ok(())
    }

    fn add(&mut self, name: Segments, source: &str) -> Result<()> {
        self.0.entry(name).or_default().visit_file(&syn::parse_file(source)?);
        Ok(())
    }

    /// The module that a `path` in `from` leads to, unless that is in another crate. What the
    /// `importer` takes from one of its own parents is followed to where that parent has it from.
    fn resolve(&self, importer: &[String], from: &[String], path: &[String]) -> Option<Segments> {
        let mut here = from.to_vec();
        for (place, segment) in path.iter().enumerate() {
            let child = [&here[..], std::slice::from_ref(segment)].concat();
            match segment.as_str() {
                "crate" => here.clear(),
                "super" => drop(here.pop()),
                "self" => {}
                _ if self.0.contains_key(&child) => here = child,
                _ if place == 0 => return None,
                name => match self.0.get(&here)?.aliases.get(name) {
                    Some(alias) if importer.starts_with(&here) => {
                        return self.resolve(importer, &here, alias);
                    }
                    _ => break,
                },
            }
        }
        Some(here)
    }

    fn refuse_rings(&self) -> Result<()> {
        let mut imports = BTreeMap::<String, BTreeSet<String>>::new();
        for (name, module) in &self.0 {
            for other in module.paths.iter().filter_map(|path| self.resolve(name, name, path)) {
                let shared = name.iter().zip(&other).take_while(|(a, b)| a == b).count();
                let side = |path: &[String]| match path.get(..=shared) {
                    Some(child) => child.join("::"),
                    None => format!("the parent file of '{}'", path.join("::")),
                };
                if *name != other {
                    imports.entry(side(name)).or_default().insert(side(&other));
                }
            }
        }
        // A module that imports nothing that is left is in no ring.
        loop {
            let left = BTreeSet::from_iter(imports.keys().cloned());
            imports.retain(|_, others| !others.is_disjoint(&left));
            let imported = BTreeSet::from_iter(imports.values().flatten().cloned());
            imports.retain(|name, _| imported.contains(name));
            if imports.is_empty() {
                return Ok(());
            } else if imports.len() == left.len() {
                bail!("these import each other: {}", Vec::from_iter(left).join(", "));
            }
        }
    }
}

impl Module {
    fn add_use(&mut self, before: &[String], tree: &syn::UseTree) {
        let with = |last: &syn::Ident| [before, &[last.to_string()]].concat();
        let (alias, path) = match tree {
            syn::UseTree::Path(inner) => return self.add_use(&with(&inner.ident), &inner.tree),
            syn::UseTree::Group(group) => {
                return group.items.iter().for_each(|item| self.add_use(before, item));
            }
            syn::UseTree::Glob(_) => return self.paths.push(before.to_vec()),
            syn::UseTree::Name(name) => (&name.ident, with(&name.ident)),
            syn::UseTree::Rename(name) => (&name.rename, with(&name.ident)),
        };
        self.aliases.insert(alias.to_string(), path.clone());
        self.paths.push(path);
    }
}

impl Visit<'_> for Module {
    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        self.add_use(&[], &item.tree);
    }

    fn visit_path(&mut self, path: &syn::Path) {
        if path.segments.len() > 1 {
            self.paths.push(path.segments.iter().map(|each| each.ident.to_string()).collect());
        }
        visit::visit_path(self, path);
    }

    fn visit_item_mod(&mut self, item: &syn::ItemMod) {
        if item.ident != "tests" {
            visit::visit_item_mod(self, item);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn ring(files: &[(&str, &str)]) -> Option<String> {
        let mut modules = Modules::default();
        for (name, source) in files {
            modules.add(name.split_terminator('/').map(String::from).collect(), source).unwrap();
        }
        modules.refuse_rings().err().map(|error| error.to_string())
    }

    #[test]
    fn a_ring_is_found_through_children_and_names_that_the_root_passes_on() {
        let mut files = vec![
            ("", "pub use a::A; pub use other::Far;"),
            ("a", "mod inner; pub struct A;"),
            ("a/inner", "fn f() { crate::b::g() }"),
            ("b", "use crate::{Far, c}; mod tests { use crate::A; }"),
            ("c", ""),
        ];
        assert_eq!(ring(&files), None);
        files[4].1 = "use super::A;";
        assert_eq!(ring(&files).unwrap(), "these import each other: a, b, c");
    }
}
