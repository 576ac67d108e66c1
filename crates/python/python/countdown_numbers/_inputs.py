"""The forms in which puzzles and ranges may be given."""

import json
import operator
from collections.abc import Iterable, Mapping
from typing import Any, SupportsIndex, cast

from countdown_numbers._results import Answer

Numbers = Iterable[SupportsIndex] | str
Forms = Iterable[str] | str
Puzzle = tuple[SupportsIndex, Numbers] | Mapping[str, Any] | Answer
Range = tuple[SupportsIndex, SupportsIndex] | range | str


def target_and_numbers(record: Mapping[str, Any]) -> tuple[Any, Any]:
    """The `target` of a record, and its `numbers` or `nums`."""
    numbers = record.get("numbers")
    if numbers is None:
        numbers = record.get("nums")
    if numbers is None or "target" not in record:
        raise ValueError(f"'target', and 'numbers' or 'nums', are needed, not {list(record)}")
    return record["target"], numbers


def as_row(puzzle: Puzzle) -> tuple[Any, Any] | str:
    """The target and the numbers of a puzzle, or a mapping as JSON for the reader of files."""
    if isinstance(puzzle, Answer):
        return puzzle.target, puzzle.numbers
    # A tuple is the usual case, and far quicker to recognise than a mapping.
    if isinstance(puzzle, tuple) or not isinstance(puzzle, Mapping):
        target, numbers = puzzle
        return target, numbers
    return _JSON.encode(puzzle)


def _plain(value: Any) -> object:
    """What JSON has for a value of NumPy's, or any other."""
    if hasattr(value, "tolist"):
        return value.tolist()
    if isinstance(value, Mapping):
        return dict(value)
    if isinstance(value, Iterable) and not isinstance(value, bytes | bytearray):
        return list(value)
    return operator.index(value) if isinstance(value, SupportsIndex) else repr(value)


_JSON = json.JSONEncoder(skipkeys=True, default=_plain)


def ends(values: Range) -> tuple[SupportsIndex, SupportsIndex]:
    """The first and the last value of `(100, 999)`, `range(100, 1000)` or `"100..999"`."""
    if isinstance(values, range):
        if values.step != 1:
            raise ValueError(f"{values} has gaps; its step must be 1")
        return values.start, values.stop - 1
    if isinstance(values, str):
        low, _, high = values.partition("..")
        return int(low), int(high or low)
    first, last = values
    return first, last


def ends_or_one(values: SupportsIndex | Range) -> tuple[SupportsIndex, SupportsIndex]:
    """Like `ends`, and one number is both."""
    is_range = isinstance(values, Iterable) and getattr(values, "ndim", None) != 0
    return ends(cast(Range, values)) if is_range else (cast(SupportsIndex, values),) * 2


def spelled_range(values: SupportsIndex | Range) -> str:
    """A number or a range of them, as the command line spells it."""
    if isinstance(values, str):
        return values
    first, last = map(operator.index, ends_or_one(values))
    return str(first) if first == last else f"{first}..{last}"


def listed_pool(pool: Numbers | None) -> str | None:
    """`[1, 2, 25]` as `"1 2 25"`."""
    if pool is None or isinstance(pool, str):
        return pool
    return " ".join(str(operator.index(tile)) for tile in pool)
