"""Reward functions that score whole completions.

By default they judge as `countdown check --extract --use-all --fractions` does. No completion makes
them raise or hang. A malformed target or list of numbers raises, since a silent 0 would hide it.
"""

import functools
import json
from collections.abc import Callable, Iterable, Mapping
from typing import Any, SupportsIndex, TypeVar

from countdown_numbers import _native
from countdown_numbers._inputs import Numbers, target_and_numbers

__all__ = ["compute_score", "configure", "reward", "trl_reward"]

_Score = TypeVar("_Score")


def reward(
    completion: str | Iterable[Mapping[str, Any]] | None,
    target: SupportsIndex | str,
    numbers: Numbers,
    *,
    score: float = 1.0,
    format_score: float = 0.1,
    closeness: bool = False,
    strict: bool = False,
    extract: bool = True,
    use_all: bool = True,
    fractions: bool = True,
    require: Numbers | None = None,
    min_tiles: int | None = None,
    max_tiles: int | None = None,
    ops: str | None = None,
) -> float:
    """`score` if the answer is exact, `format_score` if one was found at all, else 0.0.

    The completion is a string or a list of messages. With `closeness`, a legal miss also earns
    `1 / (2 + 2 * distance)` of the gap between the two scores. The other keywords are `check`'s.
    """
    if not isinstance(completion, str):
        completion = _text(completion)
    scores = (score, format_score, closeness)
    rules = (use_all, fractions, require, min_tiles, max_tiles, ops)
    return _native.reward(completion, target, numbers, rules, (strict, extract), scores)


_OPTIONS = frozenset(reward.__kwdefaults__ or ())


def trl_reward(completions: Iterable[Any], **columns: Any) -> list[float]:
    """`reward` for TRL's `GRPOTrainer`. The columns are `target`, and `nums` or `numbers`.

    A keyword of `reward` is an option, unless it is a list, as a column of that name would be.
    `require` is always an option.
    """
    options = {
        name: columns[name]
        for name in _OPTIONS & columns.keys()
        if name == "require" or not isinstance(columns[name], list)
    }
    rows = zip(completions, *target_and_numbers(columns), strict=True)
    return [reward(completion, target, numbers, **options) for completion, target, numbers in rows]


def compute_score(
    data_source: object,
    solution_str: str | None,
    ground_truth: Mapping[str, Any] | str,
    extra_info: object = None,
    **options: Any,
) -> float:
    """`reward` for verl. `ground_truth` has `target` and `numbers`, and may be JSON text.

    Keywords that `reward` does not have are ignored, because verl adds its own.
    """
    truth = json.loads(ground_truth) if isinstance(ground_truth, str) else ground_truth
    if type(truth) is not dict and not isinstance(truth, Mapping):
        raise TypeError(f"ground_truth must have 'target' and 'numbers', but is {truth!r:.80}")
    target, numbers = target_and_numbers(truth)
    if not options:
        return reward(solution_str, target, numbers)
    known = {name: options[name] for name in _OPTIONS & options.keys()}
    return reward(solution_str, target, numbers, **known)


def configure(function: Callable[..., _Score], **options: Any) -> Callable[..., _Score]:
    """One of these functions with other rules or scores. It keeps its name, and it pickles.

    >>> configure(trl_reward, format_score=0.0).__name__
    'trl_reward'
    """
    if unknown := options.keys() - _OPTIONS:
        raise TypeError(f"no such option: {sorted(unknown)}; there are {sorted(_OPTIONS)}")
    configured = functools.partial(function, **options)
    vars(configured).update(__name__=function.__name__, __doc__=function.__doc__)
    return configured


def _text(content: object, depth: int = 4) -> str:
    """What the model wrote, in messages or their parts. What a user or a tool wrote is left out."""
    if isinstance(content, str):
        return content
    if isinstance(content, bytes):
        return content.decode(errors="replace")
    if depth and isinstance(content, Mapping):
        is_own = content.get("role", "assistant") == "assistant"
        return _text(content.get("content", content.get("text")), depth - 1) if is_own else ""
    if depth and isinstance(content, Iterable):
        return "\n".join(_text(part, depth - 1) for part in content)
    return ""
