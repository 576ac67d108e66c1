//! "No solution" is exact just where trying every step finds none.

use countdown_api::{Options, check};
use countdown_core::{Exact, Op};

/// Whether some steps on the `table` make the target. Each value has its count of tiles.
fn reaches(table: &[(Exact, usize)], target: i128, least: usize, options: &Options) -> bool {
    let ops = options.conditions.ops;
    let fractions = options.rules.fractions;
    let is_target = |value: &Exact| {
        *value == target.into()
            || (fractions && ops.has(Op::Sub) && value.negated() == target.into())
    };
    if table.iter().any(|(value, tiles)| *tiles >= least && is_target(value)) {
        return true;
    }
    let pairs = (0..table.len()).flat_map(|a| (0..table.len()).map(move |b| (a, b)));
    pairs.filter(|(a, b)| a != b).any(|(a, b)| {
        let steps = Op::ALL.into_iter().filter(|&op| ops.has(op));
        let results = steps.filter_map(|op| table[a].0.apply(op, &table[b].0));
        results.filter(|value| fractions || (value.is_whole() && !value.is_negative())).any(
            |value| {
                let mut next = Vec::from_iter(
                    (0..table.len()).filter(|&at| at != a && at != b).map(|at| table[at].clone()),
                );
                next.push((value, table[a].1 + table[b].1));
                reaches(&next, target, least, options)
            },
        )
    })
}

#[test]
fn with_zeros_negative_targets_and_conditions_too() {
    let hands: [&[u64]; 9] = [
        &[0],
        &[0, 0, 7],
        &[0, 2, 5],
        &[0, 3, 3, 8],
        &[1, 1, 1],
        &[3, 7, 29],
        &[2, 5, 7, 41],
        &[6, 35, 10, 21],
        &[1, 5, 5, 5],
    ];
    let mut options = Options::default();
    options.reading.accept_none = true;
    for ops in ["+-*/", "+-*", "+-", "+*", "+", "*/", "*", "+*/"] {
        for (use_all, fractions, least) in
            [(false, false, 1), (true, false, 1), (true, true, 1), (false, true, 2)]
        {
            options.conditions.ops = ops.parse().unwrap();
            options.rules.use_all = use_all;
            options.rules.fractions = fractions;
            options.conditions.min_tiles = Some(least);
            for tiles in hands.into_iter().filter(|tiles| tiles.len() >= least) {
                let table = Vec::from_iter(tiles.iter().map(|&tile| (i128::from(tile).into(), 1)));
                let least = if use_all { tiles.len() } else { least };
                for target in
                    [-3, 0, 1, 3, 7, 24].into_iter().filter(|&target| fractions || target >= 0)
                {
                    let judged =
                        check(target, tiles, r"\boxed{\text{No solution}}", &options).unwrap();
                    let wanted = !reaches(&table, target, least, &options);
                    assert_eq!(judged.unsolvable, wanted, "{target} from {tiles:?}, {options:?}");
                }
            }
        }
    }
}
