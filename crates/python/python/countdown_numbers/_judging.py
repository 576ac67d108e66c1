"""Judging written answers."""

from collections.abc import Iterable
from typing import SupportsIndex

from countdown_numbers import _native
from countdown_numbers._completions import Completion, text_to_judge
from countdown_numbers._inputs import Numbers
from countdown_numbers._options import CheckOptions, Unpack, known
from countdown_numbers._results import Verdict


def check(
    target: SupportsIndex,
    numbers: Numbers,
    answer: Completion | Iterable[str],
    **options: Unpack[CheckOptions],
) -> Verdict:
    """Judges an expression, working, which may be a list of steps, or the messages of a chat.

    `strict` reads only a plain expression. `extract` finds the answer in a longer text, and `find`
    picks its forms, as `"tag,boxed,label,line,sos"`. That is the last answer outside any reasoning,
    and `final` is another name for `extract`. `thinking` also says that the text starts
    inside reasoning. With `accept_none`, "no solution" is exact if there is none. An unreadable
    answer is `illegal`, and raises nothing. `details` adds its `form`, and the `solution` of an
    exact one.
    """
    if answer is None:
        raise TypeError("the answer is None, not a string")
    judge = _native.Judge(known(options, CheckOptions))
    text = answer if type(answer) is str else text_to_judge(answer, judge)
    return judge.check(text, target, numbers)
