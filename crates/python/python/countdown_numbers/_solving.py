"""Solving, listing and counting."""

from collections.abc import Iterable
from typing import Literal, SupportsIndex, overload

from countdown_numbers import _native
from countdown_numbers._inputs import Numbers, Puzzle, Range, ends, pair
from countdown_numbers._results import Answer, FirstMiss

_TELEVISION = (100, 999)


def solve(
    target: SupportsIndex,
    numbers: Numbers,
    *,
    simplest: bool = False,
    natural: bool = False,
    rate: bool = False,
    algorithm: str | None = None,
    game: str | None = None,
    use_all: bool = False,
    fractions: bool = False,
    require: Numbers | None = None,
    min_tiles: int | None = None,
    max_tiles: int | None = None,
    ops: str | None = None,
    timeout: float | None = None,
    threads: int | None = None,
    max_memory: int | None = None,
) -> Answer:
    """The closest answer with the fewest tiles; with `simplest`, the first of `solutions`.

    With `natural` it is the closest answer that people find most readily, and its `steps` are in
    the easiest order. `rate` adds the `chance` that people solve the puzzle, and its `difficulty`.

    `game` names the rules, as `"24"`. In `"mathador"` the answer has the most `points`.

    If a limit stops the search, this is the best so far, and its `proven` is false.
    """
    limits = _native.Limits(timeout=timeout, threads=threads, max_memory=max_memory)
    rules = _native.Rules(
        game=game,
        use_all=use_all,
        fractions=fractions,
        require=require,
        min_tiles=min_tiles,
        max_tiles=max_tiles,
        ops=ops,
    )
    choice = _native.Choice(algorithm=algorithm, simplest=simplest, natural=natural, rate=rate)
    return _native.solve(target, numbers, choice, rules, limits)


def solve_many(
    puzzles: Iterable[Puzzle],
    *,
    simplest: bool = False,
    natural: bool = False,
    rate: bool = False,
    algorithm: str | None = None,
    game: str | None = None,
    use_all: bool = False,
    fractions: bool = False,
    require: Numbers | None = None,
    min_tiles: int | None = None,
    max_tiles: int | None = None,
    ops: str | None = None,
    timeout: float | None = None,
    threads: int | None = None,
    max_memory: int | None = None,
) -> list[Answer]:
    """`solve` for each `(target, numbers)`, in order, on all threads. `timeout` is for each.

    A puzzle may also be an `Answer`, or a row with `target`, and `numbers` or `nums`.
    """
    limits = _native.Limits(timeout=timeout, threads=threads, max_memory=max_memory)
    rules = _native.Rules(
        game=game,
        use_all=use_all,
        fractions=fractions,
        require=require,
        min_tiles=min_tiles,
        max_tiles=max_tiles,
        ops=ops,
    )
    choice = _native.Choice(algorithm=algorithm, simplest=simplest, natural=natural, rate=rate)
    return _native.solve_many(map(pair, puzzles), choice, rules, limits)


def solutions(
    target: SupportsIndex,
    numbers: Numbers,
    limit: int | None = None,
    *,
    natural: bool = False,
    rate: bool = False,
    algorithm: str | None = None,
    game: str | None = None,
    use_all: bool = False,
    fractions: bool = False,
    require: Numbers | None = None,
    min_tiles: int | None = None,
    max_tiles: int | None = None,
    ops: str | None = None,
    timeout: float | None = None,
    threads: int | None = None,
    max_memory: int | None = None,
) -> list[Answer]:
    """Every distinct solution at the best distance, simplest first, or the first `limit`.

    With `natural`, those that people find most readily come first.

    Raises `Incomplete` if the time or the memory runs out.
    """
    limits = _native.Limits(timeout=timeout, threads=threads, max_memory=max_memory)
    rules = _native.Rules(
        game=game,
        use_all=use_all,
        fractions=fractions,
        require=require,
        min_tiles=min_tiles,
        max_tiles=max_tiles,
        ops=ops,
    )
    choice = _native.Choice(algorithm=algorithm, natural=natural, rate=rate)
    return _native.solutions(target, numbers, limit, choice, rules, limits)


def count(
    target: SupportsIndex,
    numbers: Numbers,
    *,
    algorithm: str | None = None,
    game: str | None = None,
    use_all: bool = False,
    fractions: bool = False,
    require: Numbers | None = None,
    min_tiles: int | None = None,
    max_tiles: int | None = None,
    ops: str | None = None,
    timeout: float | None = None,
    threads: int | None = None,
    max_memory: int | None = None,
) -> int:
    """How many `solutions` there are. Raises `Incomplete` if the time or the memory runs out."""
    rules = _native.Rules(
        game=game,
        use_all=use_all,
        fractions=fractions,
        require=require,
        min_tiles=min_tiles,
        max_tiles=max_tiles,
        ops=ops,
    )
    limits = _native.Limits(timeout=timeout, threads=threads, max_memory=max_memory)
    return _native.count(target, numbers, _native.Choice(algorithm=algorithm), rules, limits)


@overload
def targets(
    numbers: Numbers,
    *,
    range: Range = ...,
    first_miss: Literal[False] = ...,
    game: str | None = ...,
    use_all: bool = ...,
    fractions: bool = ...,
    require: Numbers | None = ...,
    min_tiles: int | None = ...,
    max_tiles: int | None = ...,
    ops: str | None = ...,
    timeout: float | None = ...,
    threads: int | None = ...,
    max_memory: int | None = ...,
) -> list[Answer]: ...


@overload
def targets(
    numbers: Numbers,
    *,
    first_miss: Literal[True],
    game: str | None = ...,
    use_all: bool = ...,
    fractions: bool = ...,
    require: Numbers | None = ...,
    min_tiles: int | None = ...,
    max_tiles: int | None = ...,
    ops: str | None = ...,
    timeout: float | None = ...,
    threads: int | None = ...,
    max_memory: int | None = ...,
) -> FirstMiss: ...


def targets(
    numbers: Numbers,
    *,
    range: Range = _TELEVISION,
    first_miss: bool = False,
    game: str | None = None,
    use_all: bool = False,
    fractions: bool = False,
    require: Numbers | None = None,
    min_tiles: int | None = None,
    max_tiles: int | None = None,
    ops: str | None = None,
    timeout: float | None = None,
    threads: int | None = None,
    max_memory: int | None = None,
) -> list[Answer] | FirstMiss:
    """The best answer for each target in `range`. Of a pair, both ends are included.

    Raises `Incomplete` if the time or the memory runs out.

    With `first_miss` it gives only the smallest number from 1 up that is out of reach, or after a
    limit, how far it has proved that there is none.
    """
    limits = _native.Limits(timeout=timeout, threads=threads, max_memory=max_memory)
    rules = _native.Rules(
        game=game,
        use_all=use_all,
        fractions=fractions,
        require=require,
        min_tiles=min_tiles,
        max_tiles=max_tiles,
        ops=ops,
    )
    if not first_miss:
        return _native.targets(numbers, ends(range), rules, limits)
    if range is not _TELEVISION:
        raise ValueError("first_miss starts at 1 and has no end, so it takes no range")
    return FirstMiss(*_native.first_miss(numbers, rules, limits))


def inspiration(
    cards: Numbers,
    target: SupportsIndex,
    *,
    timeout: float | None = None,
    threads: int | None = None,
    max_memory: int | None = None,
) -> str | None:
    """A line that uses every card once and gives the target, worked strictly left to right.

    `None` if there is none. Raises `Incomplete` if the time or the memory runs out.
    """
    limits = _native.Limits(timeout=timeout, threads=threads, max_memory=max_memory)
    return _native.inspiration(cards, target, limits)
