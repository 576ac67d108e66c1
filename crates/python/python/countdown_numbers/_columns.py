"""A batch as TRL passes it: a keyword for each column of the data set, with options among them."""

import itertools
from collections.abc import Iterable, Iterator, Mapping, Sized
from numbers import Number
from typing import Any

from countdown_numbers._inputs import target_and_numbers


def is_column(value: object) -> bool:
    """Whether it has a value for each row: a list, an array or the like."""
    is_single = isinstance(value, str | tuple) or getattr(value, "ndim", None) == 0
    return isinstance(value, Sized) and not is_single


def split_options(keywords: Mapping[str, Any], names: frozenset[str]) -> dict[str, Any]:
    """The keywords with these names that are no columns. A list of tiles to `require` is none."""
    return {
        name: value
        for name, value in keywords.items()
        if name in names and (not is_column(value) or (name == "require" and _are_tiles(value)))
    }


def rows(
    completions: Iterable[Any], columns: Mapping[str, Any]
) -> Iterator[tuple[Any, Any, Any] | None]:
    """The completion, target and numbers of each row, or `None` if it has no puzzle."""
    targets, first_choices = target_and_numbers(columns)
    # Data sets that were joined may have both `numbers` and `nums`, each null in the other's rows.
    second_choices = columns.get("nums")
    if second_choices is None or second_choices is first_choices:
        second_choices = itertools.repeat(None)
    whole_rows = zip(completions, targets, first_choices, strict=True)
    for (completion, target, first), second in zip(whole_rows, second_choices, strict=False):
        numbers = second if _is_null(first) else first
        yield None if _is_null(target) and _is_null(numbers) else (completion, target, numbers)


def _are_tiles(values: Iterable[object]) -> bool:
    return all(isinstance(value, Number) for value in values)


def _is_null(value: object) -> bool:
    """pandas and NumPy have NaN for a missing number."""
    return value is None or (isinstance(value, float) and value != value)
