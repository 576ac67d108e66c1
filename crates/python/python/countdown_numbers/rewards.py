"""Reward functions that score whole completions.

By default they judge as `countdown check --extract --use-all --fractions` does. No text makes them
raise or hang. A malformed puzzle raises, and so does a completion that is neither text nor
messages, since a silent 0 would hide it.

Only the last answer outside the reasoning counts. If the prompt or the chat template ends with
`<think>`, and the function does not see that prompt, give `thinking=True`.
"""

import json
from collections.abc import Callable, Iterable, Mapping
from itertools import chain, repeat
from typing import Any, Generic, Literal, SupportsIndex, TypeVar, overload

from countdown_numbers._columns import is_column, rows, split_options
from countdown_numbers._completions import Completion, starts_thinking
from countdown_numbers._grading import OPTIONS, Grader, grader_for, refuse_misspelt
from countdown_numbers._inputs import Numbers, target_and_numbers
from countdown_numbers._options import RewardOptions, Unpack, refuse_unknown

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
_THINKING = {"thinking": True}
_USUAL_GRADER = Grader()
_THINKING_GRADER = Grader(thinking=True)


def reward(
    completion: Completion,
    target: SupportsIndex | str,
    numbers: Numbers,
    **options: Unpack[RewardOptions],
) -> float:
    """`score` if the answer is exact, `format_score` if it is a legal miss, else 0.0.

    The completion is a string or a list of messages, of which only the assistant's `content`
    counts. The keywords are those of `RewardOptions`.
    """
    return grader_for(options).reward(completion, target, numbers)


def trl_reward(completions: Iterable[Any], **columns: Any) -> list[float | None]:
    """`reward` for TRL's `GRPOTrainer`. The columns are `target`, and `nums` or `numbers`.

    A row in which both are null is another task's, and gets `None`. A keyword of `reward` is an
    option, unless it is a column. To set options for a trainer, use `configure`. A row of
    `prompts` that ends with a mark such as `<think>` is judged with `thinking=True`.
    """
    return _score_rows(Grader.reward, completions, columns)


def accuracy_reward(completions: Iterable[Any], **columns: Any) -> list[float | None]:
    """Like `trl_reward`, but 1.0 for an exact answer, and else 0.0."""
    return _score_rows(lambda *row: Grader.details(*row)["acc"], completions, columns)


def format_reward(completions: Iterable[Any], **columns: Any) -> list[float | None]:
    """Like `trl_reward`, but 1.0 for a legal answer, exact or not, and else 0.0."""
    return _score_rows(lambda *row: Grader.details(*row)["format"], completions, columns)


def _score_rows(
    score: Callable[[Grader, Any, Any, Any], float],
    completions: Iterable[Any],
    columns: dict[str, Any],
) -> list[float | None]:
    for keyword in columns.keys() - OPTIONS:
        if not is_column(columns[keyword]):
            refuse_misspelt(keyword)
    options = split_options(columns, OPTIONS)
    graders = grader_for(options), grader_for({"thinking": True} | options)
    prompts = columns.get("prompts")
    are_thinking = chain(map(starts_thinking, () if prompts is None else prompts), repeat(False))
    return [
        row and score(graders[is_thinking], *row)
        for row, is_thinking in zip(rows(completions, columns), are_thinking, strict=False)
    ]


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
    its own, unless they are nearly the name of an option.
    """
    if not options:
        grader = _USUAL_GRADER
    elif options == _THINKING:
        grader = _THINKING_GRADER
    else:
        for keyword in options.keys() - OPTIONS:
            refuse_misspelt(keyword)
        grader = grader_for({name: value for name, value in options.items() if name in OPTIONS})
    if details:
        return grader.details(solution_str, *_puzzle(ground_truth))
    # This runs for every completion, and a call in Python costs as much as the arithmetic.
    score = grader.judge.usual_reward(solution_str, ground_truth)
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
