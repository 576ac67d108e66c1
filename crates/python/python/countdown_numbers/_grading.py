"""The options of a reward, checked once and kept for many completions."""

import difflib
import functools
from collections.abc import Callable, Mapping
from typing import Any

from countdown_numbers import _native
from countdown_numbers._completions import text_to_judge
from countdown_numbers._options import RewardOptions, known

OPTIONS = RewardOptions.__optional_keys__


# A trainer gives the same keywords with every completion.
_close_matches: Callable[..., list[str]] = functools.lru_cache(256)(difflib.get_close_matches)


def refuse_misspelt(keyword: str) -> None:
    """Raises `TypeError` if a keyword, which may be a trainer's own, is nearly an option."""
    for meant in _close_matches(keyword.lower(), OPTIONS | {"details"}, 1, 0.8):
        advice = "" if meant == keyword else f"; did you mean {meant!r}?"
        raise TypeError(f"no such option: {keyword!r}{advice}")


class Grader:
    """Scores completions under one set of `RewardOptions`."""

    def __init__(self, **options: Any) -> None:
        has_no_game = options.get("game") is None
        usual = {"extract": True, "use_all": has_no_game, "fractions": has_no_game}
        self.judge = _native.Judge(known(usual | options, RewardOptions))

    def reward(self, completion: object, target: object, numbers: object) -> float:
        """The reward alone."""
        text = completion if type(completion) is str else text_to_judge(completion, self.judge)
        return self.judge.reward(text, target, numbers)

    def details(self, completion: object, target: object, numbers: object) -> dict[str, float]:
        """The reward as `score`, with the metrics `acc` and `format`."""
        text = text_to_judge(completion, self.judge)
        return self.judge.details(text, target, numbers)


# A loop gives the same options again and again.
_kept_grader: Callable[..., Grader] = functools.lru_cache(maxsize=64, typed=True)(Grader)


def grader_for(options: Mapping[str, Any]) -> Grader:
    """A grader with these options: an earlier one, if they can be its key."""
    # A list cannot be a key, and an iterator may hold something else the next time.
    can_keep = options.get("require") is None and isinstance(options.get("find"), str | None)
    return _kept_grader(**options) if can_keep else Grader(**options)
