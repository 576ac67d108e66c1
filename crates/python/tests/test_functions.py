import doctest
import itertools
import pickle
from fractions import Fraction
from pathlib import Path

import countdown_numbers as cn
import numpy
import pytest

TILES = [25, 100, 9, 6, 2, 5]


def test_an_answer_is_the_record_of_the_command():
    best = cn.solve(numpy.int16(602), numpy.array([100, 6, 2], dtype=numpy.uint64))
    assert best.to_dict() == {
        "target": 602,
        "numbers": [100, 6, 2],
        "value": 602,
        "distance": 0,
        "used": 3,
        "expression": "100 * 6 + 2",
    }
    assert (best.steps, best.proven) == (["100 * 6 = 600", "600 + 2 = 602"], True)
    assert {best, pickle.loads(pickle.dumps(best))} == {best}
    assert str(cn.solve(9, (1, 2))) == "2 + 1 = 3 (6 away)"
    assert cn.solve(2**64 - 1, [2**63, 2**63 - 1]).distance == 0


def test_the_functions_agree():
    listed = cn.solutions(602, TILES)
    assert len(listed) == cn.count(602, TILES) == 19
    assert cn.solutions(602, TILES, 3) == listed[:3]
    assert cn.solve(602, TILES, simplest=True) == listed[0]
    many = cn.solve_many((target, TILES) for target in range(100, 200))
    assert many == cn.solve_many([best.to_dict() for best in many]) == cn.solve_many(many)
    for spelling in ((100, 199), range(100, 200), "100..199"):
        assert [(b.distance, b.used) for b in cn.targets(TILES, range=spelling)] == [
            (b.distance, b.used) for b in many
        ]


def test_a_first_miss_is_found_or_bounded():
    found = cn.targets(range(1, 5), first_miss=True)
    assert found.to_dict() == {"numbers": [1, 2, 3, 4], "first_miss": 29}
    stopped = cn.targets(range(1, 41), first_miss=True, max_memory=4 << 20)
    assert stopped.first_miss is None and stopped.to_dict()["reached"] > 100
    with pytest.raises(ValueError, match="no range"):
        cn.targets(TILES, first_miss=True, range=(1, 9))


def test_a_verdict_is_exact_in_its_value():
    verdict = cn.check(3, [7, 2], "7 / 2", fractions=True)
    assert (verdict.value, verdict.to_dict()["value"], bool(verdict)) == (
        Fraction(7, 2),
        "7/2",
        False,
    )
    assert cn.check(50, [7, 3, 5], ["7+3=10", "10*5=50"])
    assert cn.check(-5, [0, 5], "Answer: 0-5", extract=True, fractions=True).answer == "0-5"
    assert "is negative" in cn.check(4, [3, 7], "3-7").to_dict()["reason"]


def test_a_seed_deals_the_puzzles_of_the_command():
    assert [(p.target, p.numbers) for p in cn.generate(1, 1)] == [(533, [4, 10, 7, 6, 3, 5])]
    kind = {"tiles": 2, "pool": range(1, 5), "range": (1, 9)}
    with pytest.raises(cn.Unfillable, match="exist") as raised:
        cn.generate(1000, **kind)
    last, *others = pickle.loads(pickle.dumps(raised.value)).found
    [dealt] = cn.generate(1, exclude=others, **kind)
    assert (dealt.target, sorted(dealt.numbers)) == (last.target, sorted(last.numbers))


def test_conditions_reach_every_function():
    wanted = {"require": [25, 9], "max_tiles": 5}
    best = cn.solve(602, TILES, **wanted)
    assert best.used == 5 and cn.check(602, TILES, best.steps, **wanted)
    assert (
        cn.targets(TILES, range=(602, 602), **wanted) == cn.solve_many([best], **wanted) == [best]
    )
    assert cn.count(602, TILES, **wanted) == len(cn.solutions(602, TILES, **wanted)) < 19
    assert cn.check(602, TILES, "100*6+2", **wanted).reason == "25 is required, but is not used"
    assert cn.rewards.reward("Answer: 5*2", 10, [5, 2], ops="+-") == 0.0
    for easy in cn.generate(20, ops="+-", max_used=3, range=(10, 99)):
        assert easy.used <= 3 and not set("*/") & set(easy.expression)
    with pytest.raises(ValueError, match="min-tiles 3 is above max-tiles 2"):
        cn.solve(602, TILES, min_tiles=3, max_tiles=2)


def test_inspiration():
    assert (cn.inspiration([4, 6, 3], 2), cn.inspiration([1, 1, 1], 6)) == ("3 * 4 / 6", None)


@pytest.mark.parametrize(
    "numbers", [[], [-1], [2**64], [10**5000], [2] * 65, itertools.count(1), "1,250"], ids=type
)
def test_a_bad_value(numbers):
    with pytest.raises(ValueError):
        cn.solve(10, numbers)


@pytest.mark.parametrize("numbers", [[2.5], [2.0], [True], ["5"], None, 5, b"52"])
def test_a_bad_type(numbers):
    with pytest.raises(TypeError):
        cn.solve(10, numbers)


@pytest.mark.parametrize(
    "option", [{"threads": 0}, {"threads": -1}, {"timeout": -1}, {"max_memory": 5}]
)
def test_a_bad_option_is_named(option):
    with pytest.raises(ValueError, match=next(iter(option))):
        cn.solve(10, [5, 2], **option)


def test_the_examples_show_real_output():
    page = Path(__file__).parents[3] / "docs/python.md"
    for failed, attempted in (
        doctest.testmod(cn),
        doctest.testmod(cn.rewards),
        doctest.testfile(str(page), module_relative=False),
    ):
        assert (failed, attempted > 0) == (0, True)


def test_a_listing_that_outgrows_its_memory_gives_what_it_found():
    with pytest.raises(cn.Incomplete, match="memory") as raised:
        cn.solutions(100, range(1, 9), use_all=True, max_memory=4 << 20)
    assert raised.value.found and {answer.value for answer in raised.value.found} == {100}
    assert cn.count(100, range(1, 9), use_all=True, max_memory=4 << 20) > len(raised.value.found)


def test_natural_answers_have_easy_steps_and_a_rating():
    rated = cn.solve(952, [25, 50, 75, 100, 3, 6], natural=True, rate=True)
    assert rated.steps[:2] == ["75 * 6 = 450", "450 / 50 = 9"]
    assert rated.to_dict()["difficulty"] == rated.difficulty == 5
    assert cn.solutions(952, rated.numbers, natural=True, rate=True)[0] == rated
    assert cn.solve_many([rated], natural=True, rate=True) == [rated]
    missed = cn.solve(999, [1, 2], rate=True).to_dict()
    assert (missed["chance"], missed["difficulty"]) == (0, None)
    with pytest.raises(ValueError, match="choose one"):
        cn.solve(602, TILES, natural=True, simplest=True)


def test_a_method_is_named_and_can_be_dealt():
    assert cn.solve(704, [75, 3, 9, 2], natural=True).to_dict()["method"] == "split"
    assert "method" not in cn.solve(704, [75, 3, 9, 2]).to_dict()
    verdict = cn.check(602, TILES, "2 + 6 * 100", details=True)
    assert verdict.method == verdict.to_dict()["method"] == "times"
    assert {p.method for p in cn.generate(20, 1, method="factors", natural=True)} == {"factors"}
    with pytest.raises(ValueError, match="the methods are adding, "):
        cn.generate(method="luck")


def test_a_trace_that_was_pickled_without_the_later_fields_has_their_defaults():
    old = cn.Trace.__new__(cn.Trace)
    old.__setstate__((None, {"target": 5, "numbers": [5], "backtracks": 0, "trace": "5"}))
    assert old == cn.Trace(5, [5], 0, "5")


@pytest.mark.parametrize(
    ("asked", "levels"),
    [(numpy.int8(4), {4}), ((2, 3), {2, 3}), (range(1, 3), {1, 2}), ("4..5", {4, 5})],
)
def test_puzzles_are_as_difficult_as_asked(asked, levels):
    assert {p.difficulty for p in cn.generate(30, 1, difficulty=asked, rate=True)} == levels


def test_test_data_can_need_products_and_have_fresh_tiles():
    kind = {"tiles": 3, "pool": "1..12", "range": (1, 40), "use_all": True}
    train = cn.generate(200, 1, **kind)
    test = cn.generate(30, 2, needs="*/", exclude=train, fresh_tiles=True, **kind)
    assert {frozenset(p.numbers) for p in test}.isdisjoint(frozenset(p.numbers) for p in train)
    assert all(best.distance for best in cn.solve_many(test, use_all=True, ops="+-"))
    with pytest.raises(ValueError, match="from 1 to 5"):
        cn.generate(difficulty=6)


def test_a_hint_has_exact_numbers_and_is_true_if_in_reach():
    found = cn.hint(24, [3, 3, 8, 8], ["8 / 3 = 8/3"], use_all=True, fractions=True)
    assert found
    assert found.table == [8, 3, Fraction(8, 3)]
    assert found.to_dict() == {"table": [8, 3, "8/3"], "reachable": True, "steps": found.steps}
    assert pickle.loads(pickle.dumps(found)) == found
    wrong = cn.hint(50, [7, 3, 5], "7 + 3 = 11")
    assert not wrong
    assert (wrong.lost_at, wrong.reason[:7]) == (1, "'7 + 3'")


def test_a_tile_may_be_zero():
    [best] = cn.solve_many([(10, [0, 3, 2, 7])], use_all=True)
    assert (best.numbers, best.expression) == ([0, 3, 2, 7], "7 + 3 + 0 * 2")


def test_another_algorithm_searches_or_says_what_it_lacks():
    tiles = [25, 100, 9, 6, 2, 5]
    assert cn.solutions(602, tiles, algorithm="rpn") == cn.solutions(602, tiles)
    assert cn.count(602, tiles, algorithm="combine") == 19
    assert cn.solve_many([(602, tiles)], algorithm="reduce")[0].distance == 0
    with pytest.raises(ValueError, match="rpn does not play fractions"):
        cn.solve(602, tiles, algorithm="rpn", fractions=True)
    with pytest.raises(ValueError, match="there are meet, rpn"):
        cn.solve(602, tiles, algorithm="quick")


def test_a_target_of_zero_is_solved_and_a_bad_number_is_named():
    assert (cn.solve(0, [9, 4, 5]).value, cn.solve(0, [7, 5]).distance) == (0, 2)
    assert cn.hint(0, [9, 4, 5], "9 - 4 = 5").steps == ["5 - 5 = 0"]
    with pytest.raises(ValueError, match="the target"):
        cn.solve(-1, [9, 4, 5])
    with pytest.raises(ValueError, match="a tile"):
        cn.solve(1, [9, -4, 5])
