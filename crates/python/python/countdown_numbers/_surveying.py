"""Totals over many puzzles: the audit of data sets, and the census of a whole game."""

import json
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, TypedDict

from countdown_numbers import _native
from countdown_numbers._inputs import Numbers, Puzzle, Range, as_row, ends, listed_pool
from countdown_numbers._options import CensusOptions, SearchOptions, Unpack, known
from countdown_numbers._results import as_record


@dataclass(slots=True)
class Audit:
    """What is wrong with one data set. Each figure is a number of its `records`.

    `shared` has those whose puzzle is in each other set. For the `undecided` a limit stopped the
    search, and `complete` is false if one stopped the audit. `examples` names the first few rows
    with each fault, counted from 0.
    """

    file: str
    records: int
    bad: int
    repeats: int
    unsolvable: int
    shared: dict[str, int]
    undecided: int
    complete: bool
    examples: list[str] = field(repr=False)

    def to_dict(self) -> dict[str, Any]:
        """The record that `countdown audit --json` prints."""
        return as_record(
            self, examples=False, undecided=self.undecided > 0, complete=not self.complete
        )


class Group(TypedDict):
    """The selections with so many `large` tiles. `by_distance` is 0 to 10 away, then further."""

    large: int
    selections: int
    solvable: int
    by_distance: list[int]


@dataclass(slots=True)
class Census:
    """Every selection against every target. `perfect` counts the selections that reach them all.

    `by_target` has how many selections reach each target. If `complete` is false, a limit stopped
    the census, and the figures are those of the `selections` so far.
    """

    selections: int
    puzzles: int
    solvable: int
    perfect: int
    by_large: list[Group] = field(repr=False)
    by_target: dict[int, int] = field(repr=False)
    complete: bool = True

    def to_dict(self) -> dict[str, Any]:
        """The record that `countdown census --json` prints, in which a target is a string."""
        by_target = {str(target): count for target, count in self.by_target.items()}
        return as_record(self, complete=not self.complete) | {"by_target": by_target}


def audit(
    data_sets: Mapping[str, Iterable[Puzzle]], **options: Unpack[SearchOptions]
) -> dict[str, Audit]:
    """The bad rows, repeats, unsolvable puzzles and leaks of each data set, by its name.

    A row is as for `solve_many`. One that is no puzzle counts as `bad`, and raises nothing.
    `timeout` is for each puzzle.
    """
    if not isinstance(data_sets, Mapping):
        raise TypeError("the data sets need names, as in audit({'train': puzzles})")
    sets = [(str(name), _rows(name, puzzles)) for name, puzzles in data_sets.items()]
    results = {}
    for name, fields in zip(
        data_sets, _native.audit(sets, known(options, SearchOptions)), strict=True
    ):
        others = [other for other in data_sets if other != name]
        fields["shared"] = dict(zip(others, fields["shared"], strict=True))
        results[name] = Audit(**fields)
    return results


def _rows(name: str, puzzles: Iterable[Puzzle]) -> Iterator[object]:
    """Each row, or the error that it is none."""
    for puzzle in puzzles:
        # That is what a path, a data frame or a mapping of columns gives.
        if isinstance(puzzle, str):
            raise TypeError(
                f"{name!r} holds the string {puzzle[:40]!r} where a row is needed:"
                " a (target, numbers) pair, or a mapping with those names"
            )
        try:
            yield as_row(puzzle)
        except (TypeError, ValueError) as error:
            yield error


def census(
    *,
    tiles: int | None = None,
    pool: Numbers | None = None,
    range: Range | None = None,
    **options: Unpack[CensusOptions],
) -> Census:
    """Every different selection of `tiles` from the `pool`, against every target in `range`.

    The defaults are those of `generate`: the `game`'s, or else television's.
    """
    targets = None if range is None else ends(range)
    fields = json.loads(
        _native.census(tiles, listed_pool(pool), targets, known(options, CensusOptions))
    )
    fields["by_target"] = {int(target): count for target, count in fields["by_target"].items()}
    return Census(**fields)
