"""Reward functions that score whole completions.

By default they judge as `countdown check --extract --use-all --fractions` does. No text makes them
raise or hang. A malformed puzzle raises, and so does a completion that is neither text nor
messages, since a silent 0 would hide it.

For training, give `final=True`, or `thinking=True` if the prompt ends with `<think>`. Without those
an answer is paid for even if it was only thought, or was taken back.
"""

import json
import sys
from collections.abc import Callable, Iterable, Mapping
from typing import TYPE_CHECKING, Any, Generic, Literal, SupportsIndex, TypeVar, overload

from countdown_numbers._columns import is_column, rows, split_options
from countdown_numbers._completions import Completion
from countdown_numbers._grading import OPTIONS, Grader, RewardOptions, grader_for, refuse_unknown
from countdown_numbers._inputs import Numbers, target_and_numbers

if sys.version_info >= (3, 11):
    from typing import Unpack
elif TYPE_CHECKING:
    from typing_extensions import Unpack

__all__ = [
    "RewardOptions",
    "accuracy_reward",
    "compute_score",
    "configure",
    "format_reward",
    "reward",
    "trl_reward",
]

_Score = TypeVar("_Score")

# Finding a grader by its options takes as long as grading, so the commonest are at hand.
_FINAL = {"final": True}
_THINKING = {"thinking": True}
_USUAL_GRADER = Grader()
_FINAL_GRADER = Grader(final=True)
_THINKING_GRADER = Grader(thinking=True)


def reward(
    completion: Completion,
    target: SupportsIndex | str,
    numbers: Numbers,
    **options: "Unpack[RewardOptions]",
) -> float:
    """`score` if the answer is exact, `format_score` if one was found at all, else 0.0.

    The completion is a string or a list of messages, of which only the assistant's `content`
    counts. The keywords are those of `RewardOptions`.
    """
    return grader_for(options).reward(completion, target, numbers)


def trl_reward(completions: Iterable[Any], **columns: Any) -> list[float | None]:
    """`reward` for TRL's `GRPOTrainer`. The columns are `target`, and `nums` or `numbers`.

    A row in which both are null is another task's, and gets `None`. A keyword of `reward` is an
    option, unless it is a column. To set options for a trainer, use `configure`.
    """
    grader = grader_for(split_options(columns, OPTIONS))
    return [row and grader.reward(*row) for row in rows(completions, columns)]


def accuracy_reward(completions: Iterable[Any], **columns: Any) -> list[float | None]:
    """Like `trl_reward`, but 1.0 for an exact answer, and else 0.0."""
    return _metric("acc", completions, columns)


def format_reward(completions: Iterable[Any], **columns: Any) -> list[float | None]:
    """Like `trl_reward`, but 1.0 for a legal answer, exact or not, and else 0.0."""
    return _metric("format", completions, columns)


def _metric(name: str, completions: Iterable[Any], columns: dict[str, Any]) -> list[float | None]:
    grader = grader_for(split_options(columns, OPTIONS))
    return [row and grader.details(*row)[name] for row in rows(completions, columns)]


@overload
def compute_score(
    data_source: object,
    solution_str: Completion,
    ground_truth: Mapping[str, Any] | str,
    extra_info: object = None,
    *,
    details: Literal[False] = False,
    **options: Any,
) -> float: ...
@overload
def compute_score(
    data_source: object,
    solution_str: Completion,
    ground_truth: Mapping[str, Any] | str,
    extra_info: object = None,
    *,
    details: Literal[True],
    **options: Any,
) -> dict[str, float]: ...
def compute_score(
    data_source: object,
    solution_str: Completion,
    ground_truth: Mapping[str, Any] | str,
    extra_info: object = None,
    *,
    details: bool = False,
    **options: Any,
) -> float | dict[str, float]:
    """`reward` for verl. `ground_truth` has `target` and `numbers`, and may be JSON text.

    With `details` it returns `score`, and `acc` and `format` as `accuracy_reward` and
    `format_reward` give them. Keywords that `reward` does not have are ignored, because verl adds
    its own.
    """
    if not options:
        grader = _USUAL_GRADER
    elif options == _FINAL:
        grader = _FINAL_GRADER
    elif options == _THINKING:
        grader = _THINKING_GRADER
    else:
        grader = grader_for({name: value for name, value in options.items() if name in OPTIONS})
    if details:
        return grader.details(solution_str, *_puzzle(ground_truth))
    # This runs for every completion, and a call in Python costs as much as the arithmetic.
    score = grader.judge.usual_reward(solution_str, ground_truth, grader.scores)
    return grader.reward(solution_str, *_puzzle(ground_truth)) if score is None else score


def _puzzle(ground_truth: object) -> tuple[Any, Any]:
    truth = json.loads(ground_truth) if isinstance(ground_truth, str) else ground_truth
    if not isinstance(truth, Mapping):
        raise TypeError(f"ground_truth must have 'target' and 'numbers', but is {truth!r:.80}")
    return target_and_numbers(truth)


def configure(
    function: Callable[..., _Score], name: str | None = None, **options: Any
) -> Callable[..., _Score]:
    """One of these functions with other options, which no column overrides. It pickles.

    A trainer logs it under `name`, which is by default that of the function.

    >>> configure(trl_reward, format_score=0.0).__name__
    'trl_reward'
    """
    if isinstance(function, _Configured):
        return configure(function.func, name or function.__name__, **function.keywords | options)
    is_trl = function in (trl_reward, accuracy_reward, format_reward)
    known = OPTIONS if is_trl or function is reward else OPTIONS | {"details"}
    refuse_unknown(options, known)
    # As lists, these two would look like columns.
    for listed in ("require", "find"):
        if not isinstance(options.get(listed), str | None):
            options[listed] = tuple(options[listed])
    # A bad value is refused now, and not at the first step of training.
    Grader(**{name: value for name, value in options.items() if name in OPTIONS})
    return _Configured(function, name or function.__name__, options)


class _Configured(Generic[_Score]):
    """A function with its options. It is no `partial`, since TRL would not use the name of one."""

    def __init__(self, func: Callable[..., _Score], name: str, keywords: dict[str, Any]) -> None:
        self.func = func
        self.keywords = keywords
        self.__name__ = name
        self.__doc__ = func.__doc__

    def __call__(self, /, *arguments: Any, **keywords: Any) -> _Score:
        if self.func not in (reward, compute_score):
            # A trainer passes its prompts, and nothing but columns under the names of options.
            guarded = OPTIONS if "prompts" in keywords else self.keywords.keys()
            for name in guarded & keywords.keys():
                if is_column(keywords[name]):
                    del keywords[name]
        return self.func(*arguments, **self.keywords | keywords)

    def __repr__(self) -> str:
        options = "".join(f", {name}={value!r}" for name, value in self.keywords.items())
        return f"configure({self.func.__name__}, name={self.__name__!r}{options})"
