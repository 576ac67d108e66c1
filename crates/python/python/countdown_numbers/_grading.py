"""The options of a reward, checked once and kept for many completions."""

import functools
from collections.abc import Callable, Mapping, Set
from typing import Any, Literal, TypedDict

from countdown_numbers import _native
from countdown_numbers._completions import text_to_judge
from countdown_numbers._inputs import Forms, Numbers, listed_forms


class RewardOptions(TypedDict, total=False):
    """The keywords of every reward function.

    `score` (1.0) is for an exact answer, and `format_score` (0.1) for any other that was found.
    With `format_for="legal"` only a legal miss earns that. With `closeness` it also earns
    `1 / (2 + 2 * distance)` of the gap between the two scores. The others are `check`'s, but
    `extract`, `use_all` and `fractions` are on unless they are turned off. With a `game`, the
    last two are that game's.
    """

    score: float
    format_score: float
    format_for: Literal["found", "legal"]
    closeness: bool
    strict: bool
    extract: bool
    find: Forms | None
    final: bool
    thinking: bool
    accept_none: bool
    game: str | None
    use_all: bool
    fractions: bool
    require: Numbers | None
    min_tiles: int | None
    max_tiles: int | None
    ops: str | None


OPTIONS = frozenset(RewardOptions.__annotations__)


def refuse_unknown(options: Mapping[str, Any], known: Set[str]) -> None:
    """Raises `TypeError` for a keyword that is not `known`."""
    if unknown := options.keys() - known:
        raise TypeError(f"no such option: {sorted(unknown)}; there are {sorted(known)}")


class Grader:
    """Scores completions under one set of `RewardOptions`."""

    def __init__(self, **options: Any) -> None:
        refuse_unknown(options, OPTIONS)
        game = options.get("game")
        rules = _native.Rules(
            game=game,
            use_all=options.get("use_all", game is None),
            fractions=options.get("fractions", game is None),
            require=options.get("require"),
            min_tiles=options.get("min_tiles"),
            max_tiles=options.get("max_tiles"),
            ops=options.get("ops"),
        )
        reading: _native._Reading = {
            "strict": options.get("strict", False),
            "extract": options.get("extract", True),
            "find": listed_forms(options.get("find")),
            "final": options.get("final", False),
            "thinking": options.get("thinking", False),
            "accept_none": options.get("accept_none", False),
        }
        self.judge = _native.Judge(rules, reading)
        self.scores = _native.Scores(
            score=options.get("score", 1.0),
            format_score=options.get("format_score", 0.1),
            format_for=options.get("format_for", "found"),
            closeness=options.get("closeness", False),
        )

    def reward(self, completion: object, target: object, numbers: object) -> float:
        """The reward alone."""
        text = completion if type(completion) is str else text_to_judge(completion, self.judge)
        return self.judge.reward(text, target, numbers, self.scores)

    def details(self, completion: object, target: object, numbers: object) -> dict[str, float]:
        """The reward as `score`, with the metrics `acc` and `format`."""
        text = text_to_judge(completion, self.judge)
        return self.judge.details(text, target, numbers, self.scores)


# A loop gives the same options again and again.
_kept_grader: Callable[..., Grader] = functools.lru_cache(maxsize=64, typed=True)(Grader)


def grader_for(options: Mapping[str, Any]) -> Grader:
    """A grader with these options: an earlier one, if they can be its key."""
    # A list cannot be a key, and an iterator may hold something else the next time.
    can_keep = options.get("require") is None and isinstance(options.get("find"), str | None)
    return _kept_grader(**options) if can_keep else Grader(**options)
