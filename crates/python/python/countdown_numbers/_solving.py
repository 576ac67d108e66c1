"""Solving, listing and counting."""

from collections.abc import Iterable
from typing import Literal, SupportsIndex, overload

from countdown_numbers import _native
from countdown_numbers._inputs import Numbers, Puzzle, Range, as_row, ends
from countdown_numbers._options import (
    CountOptions,
    Limits,
    ListOptions,
    SearchOptions,
    SolveOptions,
    Unpack,
    known,
)
from countdown_numbers._results import Answer, FirstMiss

_TELEVISION = (100, 999)


def solve(target: SupportsIndex, numbers: Numbers, **options: Unpack[SolveOptions]) -> Answer:
    """The closest answer with the fewest tiles; with `simplest`, the first of `solutions`.

    With `natural` it is the closest answer that people find most readily, and its `steps` are in
    the easiest order. `rate` adds the `chance` that people solve the puzzle, and its `difficulty`.

    `game` names the rules, as `"24"`. In `"mathador"` the answer has the most `points`.

    If a limit stops the search, this is the best so far, and its `proven` is false.
    """
    return _native.solve(target, numbers, known(options, SolveOptions))


def solve_many(puzzles: Iterable[Puzzle], **options: Unpack[SolveOptions]) -> list[Answer]:
    """`solve` for each `(target, numbers)`, in order, on all threads. `timeout` is for each.

    A puzzle may also be an `Answer`, or a row of a data set, as `countdown batch` reads it.
    """
    return _native.solve_many(map(as_row, puzzles), known(options, SolveOptions))


def solutions(
    target: SupportsIndex,
    numbers: Numbers,
    limit: int | None = None,
    **options: Unpack[ListOptions],
) -> list[Answer]:
    """Every distinct solution at the best distance, simplest first, or the first `limit`.

    With `natural`, those that people find most readily come first.

    Raises `Incomplete` if the time or the memory runs out.
    """
    return _native.solutions(target, numbers, limit, known(options, ListOptions))


def count(target: SupportsIndex, numbers: Numbers, **options: Unpack[CountOptions]) -> int:
    """How many `solutions` there are. Raises `Incomplete` if the time or the memory runs out."""
    return _native.count(target, numbers, known(options, CountOptions))


@overload
def targets(
    numbers: Numbers,
    *,
    range: Range = ...,
    first_miss: Literal[False] = ...,
    **options: Unpack[SearchOptions],
) -> list[Answer]: ...


@overload
def targets(
    numbers: Numbers, *, first_miss: Literal[True], **options: Unpack[SearchOptions]
) -> FirstMiss: ...


def targets(
    numbers: Numbers,
    *,
    range: Range = _TELEVISION,
    first_miss: bool = False,
    **options: Unpack[SearchOptions],
) -> list[Answer] | FirstMiss:
    """The best answer for each target in `range`. Of a pair, both ends are included.

    Raises `Incomplete` if the time or the memory runs out.

    With `first_miss` it gives only the smallest number from 1 up that is out of reach, or after a
    limit, how far it has proved that there is none.
    """
    if not first_miss:
        return _native.targets(numbers, ends(range), known(options, SearchOptions))
    if range is not _TELEVISION:
        raise ValueError("first_miss starts at 1 and has no end, so it takes no range")
    return FirstMiss(*_native.first_miss(numbers, known(options, SearchOptions)))


def inspiration(cards: Numbers, target: SupportsIndex, **options: Unpack[Limits]) -> str | None:
    """A line that uses every card once and gives the target, worked strictly left to right.

    `None` if there is none. Raises `Incomplete` if the time or the memory runs out.
    """
    return _native.inspiration(cards, target, known(options, Limits))
