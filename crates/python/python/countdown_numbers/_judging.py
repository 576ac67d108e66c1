"""Judging written answers."""

import functools
from collections.abc import Callable, Iterable
from typing import SupportsIndex

from countdown_numbers import _native
from countdown_numbers._completions import Completion, text_to_judge
from countdown_numbers._inputs import Forms, Numbers, listed_forms
from countdown_numbers._results import Verdict


def check(
    target: SupportsIndex,
    numbers: Numbers,
    answer: Completion | Iterable[str],
    *,
    strict: bool = False,
    extract: bool = False,
    find: Forms | None = None,
    final: bool = False,
    thinking: bool = False,
    accept_none: bool = False,
    details: bool = False,
    game: str | None = None,
    use_all: bool = False,
    fractions: bool = False,
    require: Numbers | None = None,
    min_tiles: int | None = None,
    max_tiles: int | None = None,
    ops: str | None = None,
) -> Verdict:
    """Judges an expression, working, which may be a list of steps, or the messages of a chat.

    `strict` reads only a plain expression. `extract` finds the answer in a longer text, and `find`
    picks its forms, as `"tag,boxed,label,line,sos"`. `final` finds only what a model stood by: its
    last answer outside any reasoning, with true results. `thinking` also says that the text starts
    inside reasoning. With `accept_none`, "no solution" is exact if there is none. An unreadable
    answer is `illegal`, and raises nothing. `details` adds its `form`, and the `solution` of an
    exact one.
    """
    if answer is None:
        raise TypeError("the answer is None, not a string")
    # A list of tiles cannot be a key.
    make_judge = _kept_judge if require is None else _judge
    judge = make_judge(
        strict,
        extract,
        listed_forms(find),
        final,
        thinking,
        accept_none,
        details,
        game,
        use_all,
        fractions,
        require,
        min_tiles,
        max_tiles,
        ops,
    )
    text = answer if type(answer) is str else text_to_judge(answer, judge)
    return judge.check(text, target, numbers)


def _judge(
    strict: bool,
    extract: bool,
    find: str | None,
    final: bool,
    thinking: bool,
    accept_none: bool,
    details: bool,
    game: str | None,
    use_all: bool,
    fractions: bool,
    require: Numbers | None,
    min_tiles: int | None,
    max_tiles: int | None,
    ops: str | None,
) -> _native.Judge:
    rules = _native.Rules(
        game=game,
        use_all=use_all,
        fractions=fractions,
        require=require,
        min_tiles=min_tiles,
        max_tiles=max_tiles,
        ops=ops,
    )
    reading: _native._Reading = {
        "strict": strict,
        "extract": extract,
        "find": find,
        "final": final,
        "thinking": thinking,
        "accept_none": accept_none,
    }
    return _native.Judge(rules, reading, details)


# A loop gives the same options again and again.
_kept_judge: Callable[..., _native.Judge] = functools.lru_cache(maxsize=64, typed=True)(_judge)
