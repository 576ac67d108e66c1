"""The keywords that the functions share. One that is not given is off, or has no limit."""

import sys
from collections.abc import Mapping, Set
from typing import TYPE_CHECKING, Any, Literal, TypedDict

from countdown_numbers._inputs import Forms, Numbers

if sys.version_info >= (3, 11):
    from typing import Unpack as Unpack
elif TYPE_CHECKING:
    from typing_extensions import Unpack as Unpack
else:
    Unpack = list  # Python 3.10 lacks it, and at run time any generic type will do.


class Limits(TypedDict, total=False):
    """`timeout` is in seconds, and `max_memory` in bytes."""

    timeout: float | None
    threads: int | None
    max_memory: int | None


class Switches(TypedDict, total=False):
    """`game` names the rules, as `"24"`. The other two add to them."""

    game: str | None
    use_all: bool
    fractions: bool


class Arithmetic(Switches, total=False):
    """`ops` has the signs that may be used, as `"+-"`."""

    ops: str | None


class Rules(Arithmetic, total=False):
    """Which tiles an answer must use, and how many."""

    require: Numbers | None
    min_tiles: int | None
    max_tiles: int | None


class Rating(TypedDict, total=False):
    """`natural` prefers what people find, and `rate` says how likely they are to find any."""

    natural: bool
    rate: bool


class Reading(TypedDict, total=False):
    """How an answer is found and read."""

    strict: bool
    extract: bool
    find: Forms | None
    final: bool
    thinking: bool
    accept_none: bool


class CensusOptions(Switches, Limits):
    """The keywords of `census`."""


class PlayOptions(Arithmetic, Limits):
    """The keywords of `Game` and `hint`."""


class TraceOptions(PlayOptions, total=False):
    """The keywords of `trace`."""

    accept_none: bool


class DealOptions(PlayOptions, Rating):
    """The keywords of `generate`."""


class SearchOptions(Rules, Limits):
    """The keywords of `targets` and `audit`."""


class CountOptions(SearchOptions, total=False):
    """The keywords of `count`."""

    algorithm: str | None


class ListOptions(CountOptions, Rating):
    """The keywords of `solutions`."""


class SolveOptions(ListOptions, total=False):
    """The keywords of `solve` and `solve_many`."""

    simplest: bool


class CheckOptions(Rules, Reading, total=False):
    """The keywords of `check`."""

    details: bool


class RewardOptions(Rules, Reading, total=False):
    """The keywords of every reward function.

    `score` (1.0) is for an exact answer, and `format_score` (0.1) for a legal miss, or with
    `format_for="found"` for any answer that is found. With `closeness` a legal miss also earns
    `1 / (2 + 2 * distance)` of the gap between the two scores. The others are `check`'s, but
    `extract`, `use_all` and `fractions` are on unless they are turned off. With a `game`, the
    last two are that game's.
    """

    score: float
    format_score: float
    format_for: Literal["found", "legal"]
    closeness: bool


def refuse_unknown(options: Mapping[str, Any], names: Set[str]) -> None:
    """Raises `TypeError` for a keyword that is not one of the `names`."""
    if not options.keys() <= names:
        unknown = options.keys() - names
        raise TypeError(f"no such option: {sorted(unknown)}; there are {sorted(names)}")


def known(options: Mapping[str, Any], kind: Any) -> Mapping[str, Any]:
    """The `options`, if each is a keyword of that `kind`."""
    if options:
        refuse_unknown(options, kind.__optional_keys__)
    return options
