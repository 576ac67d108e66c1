import pickle

import countdown_numbers as cn
import numpy
import pytest


def test_an_audit_is_the_record_of_the_command():
    train = [(50, [7, 3, 5]), {"target": 50, "nums": numpy.array([5, 7, 3])}, (999, [1, 2])]
    found = cn.audit({"train": train, "test": iter([(6, [2, 3]), ("50", "3 5 7")]), "none": []})
    assert found["train"].to_dict() == {
        "file": "train",
        "records": 3,
        "bad": 0,
        "repeats": 1,
        "unsolvable": 1,
        "shared": {"test": 2, "none": 0},
    }
    assert found["train"].examples == [
        "row 1 is a repeat: 50 from 5 7 3 as row 0",
        "row 2 is unsolvable: 999 from 1 2",
        "row 0 is also in test: as row 1",
    ]
    assert found["test"].shared == {"train": 1, "none": 0}
    assert pickle.loads(pickle.dumps(found)) == found


def test_a_row_that_is_no_puzzle_is_bad_and_the_rest_go_on():
    rows = [None, (1, 2, 3), {"goal": 5}, (5, None), (-1, [1]), (5, [2.5]), (5, [1] * 65), (5, [0])]
    found = cn.audit({"set": [*rows, (5, [5, 0])]})["set"]
    assert (found.records, found.bad, found.unsolvable) == (9, 7, 1)
    assert "goal" in found.examples[2]


def test_a_row_is_read_as_the_command_reads_it():
    truth = {"target": numpy.int64(50), "numbers": numpy.array([7, 3, 5])}
    rows = [
        {"reward_model": {"ground_truth": truth}, "image": b"\xff", 3: object()},
        {"ground_truth": '{"target": 10, "numbers": [5, 2]}'},
        {"Target": "9", "Nums": "4 5"},
    ]
    assert cn.audit({"set": rows})["set"].bad == 0
    assert [(best.target, best.distance) for best in cn.solve_many(rows)] == [
        (50, 0),
        (10, 0),
        (9, 0),
    ]


def test_a_function_takes_only_its_own_keywords():
    with pytest.raises(TypeError, match="no such option: .'require'"):
        cn.census(require=[1])
    with pytest.raises(TypeError, match="use_all"):
        cn.census(use_all="no")


@pytest.mark.parametrize(
    "data", [[(5, [5])], {"set": "train.csv"}, {"set": {"target": [5], "nums": [[5]]}}]
)
def test_what_holds_no_rows_is_refused(data):
    with pytest.raises(TypeError, match="names|a row is needed"):
        cn.audit(data)


def test_an_audit_follows_the_rules_and_counts_rows_across_blocks():
    rows = [(24, [3, 3, 8, 8])] * 20_000 + [(24, [1, 1, 1, 1])]
    assert cn.audit({"set": rows}, use_all=True)["set"].unsolvable == 20_001
    found = cn.audit({"set": rows}, use_all=True, fractions=True)["set"]
    assert found.examples[-1] == "row 20000 is unsolvable: 24 from 1 1 1 1"


def test_an_audit_says_what_a_limit_left_undone():
    hard = 98765432109877, [15, 10, 53, 2, 41, 19, 20, 7, 97, 61, 83, 29]
    assert cn.audit({"set": [hard]}, timeout=0)["set"].to_dict()["undecided"] == 1
    many = [(target, [target]) for target in range(1, 100_000)]
    found = cn.audit({"first": many, "second": many}, max_memory=1 << 20)
    assert 0 < found["first"].records < len(many)
    assert [result.to_dict()["complete"] for result in found.values()] == [False, False]


def test_the_census_of_television():
    found = cn.census()
    assert (found.selections, found.solvable, found.perfect) == (13243, 10871986, 1226)
    assert found.by_target[100] == found.to_dict()["by_target"]["100"] == 13240
    assert found.by_large[0]["selections"] == 2850
    assert "complete" not in found.to_dict()


def test_a_census_takes_rules_and_limits():
    hands = cn.census(tiles=4, pool=[*range(1, 14)] * 4, range="24", use_all=True, fractions=True)
    assert (hands.selections, hands.solvable) == (1820, 1362)
    assert cn.census(timeout=0).to_dict()["complete"] is False
    with pytest.raises(ValueError, match="5 tiles cannot be drawn"):
        cn.census(tiles=5, pool="1..4")
