import copy
import pickle
from fractions import Fraction

import countdown_numbers as cn
import numpy
import pytest

BOTH = {"use_all": True, "fractions": True}


def test_three_ways_to_play_give_one_game_and_leave_the_first_alone():
    start = cn.Game(24, numpy.array([3, 3, 8, 8]), **BOTH)
    [move] = [move for move in start.moves() if move.reachable]
    games = [start.play(numpy.int64(8), "÷", 3), start.play(move), start.play(str(move))]
    assert len({*games, start}) == 2 and (start.table, start.steps) == ([3, 3, 8, 8], [])
    assert (games[0].table, games[0].steps) == ([3, 8, Fraction(8, 3)], ["8 / 3 = 8/3"])
    end = games[0].play(3, "-", Fraction(8, 3)).play("8 / (1/3) = 24")
    assert (end.won, end.reachable, end.moves(), games[0].won) == (True, True, [], False)


def test_a_game_and_its_refusal_are_pickled():
    game = cn.Game(4, [1, 5, 7], fractions=True, timeout=5).play(1, "-", 5).play("-(-4) = 4")
    for other in (pickle.loads(pickle.dumps(game)), copy.deepcopy(game)):
        assert other == game and other.won and other.play(7, "+", 4).table == [11]
    with pytest.raises(cn.IllegalMove) as raised:
        game.play(7, "+", 7)
    error = pickle.loads(pickle.dumps(raised.value))
    assert (error.kind, str(error)) == ("wrong-number", str(raised.value))


@pytest.mark.parametrize(
    ("move", "kind"),
    [
        ((3, "-", 7), "negative"),
        ((7, "/", 3), "fraction"),
        ((7, "/", 0), "by-zero"),
        ((7, "+", Fraction(1, 2)), "wrong-number"),
        ((10**50, "+", 3), "wrong-number"),
        (("7 + 3 = 11",), "false-step"),
        (("seven",), "unreadable"),
        (("",), "no-answer"),
    ],
)
def test_an_illegal_move_has_its_kind(move, kind):
    with pytest.raises(cn.IllegalMove) as raised:
        cn.Game(50, [7, 3, 0]).play(*move)
    assert raised.value.kind == kind


def test_bad_input_is_refused():
    with pytest.raises(ValueError, match="needs the fractions rule"):
        cn.Game(1, [Fraction(1, 2), 2])
    game = cn.Game(1, [Fraction(1, 2), -2, 2], fractions=True)
    assert game.reachable
    with pytest.raises(ValueError, match="is not one of"):
        game.play(2, "**", -2)
    for move in [(2.0, "*", -2), (2, "*"), (None,)]:
        with pytest.raises(TypeError):
            game.play(*move)


def test_a_result_of_any_size_can_be_played_on():
    huge = 10**19
    game = cn.Game(7, [huge, huge, huge, 7]).play(huge, "*", huge).play(huge**2, "*", huge)
    assert game.play(huge**3, "+", 7).table == [huge**3 + 7]


def test_hints_and_verdicts_have_kinds_and_details():
    found = cn.hint(24, [3, 3, 8, 8], "8/3=8/3, 8*8=64", details=True, **BOTH)
    assert (found.labels, found.kind) == (["good", "illegal"], "wrong-number")
    assert found.moves == cn.Game(24, found.table, **BOTH).moves()
    move = {"left": 3, "op": "-", "right": "8/3", "result": "1/3", "reachable": True}
    assert move in found.to_dict()["moves"]
    judged = cn.check(50, [7, 3, 5], r"So \boxed{5(3+7)}", extract=True, details=True)
    assert (judged.form, judged.solution, judged.kind) == ("boxed", "(7 + 3) * 5", None)
    assert cn.check(50, [7, 3, 5], "7*7").to_dict()["kind"] == "wrong-number"
