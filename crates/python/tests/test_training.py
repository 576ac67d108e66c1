import doctest
import json
import pickle
import re
from pathlib import Path

import countdown_numbers as cn
import pytest
from countdown_numbers import rewards

GUIDE = Path(__file__).parents[3] / "docs/training.md"
RIGHT = "<answer>(7 + 3) * 5</answer>"


def test_each_style_is_exact_under_its_reading():
    puzzles = cn.generate(50, 1, tiles=(3, 4), pool="1..50", range=(10, 99), use_all=True)
    assert {len(puzzle.numbers) for puzzle in puzzles} == {3, 4}
    for style, reading in [("prose", "final"), ("steps", "final"), ("sos", "find")]:
        made = cn.trace_many(puzzles, style=style, backtracks=2, seed=5, use_all=True)
        options = {reading: "sos" if reading == "find" else True}
        assert {rewards.reward(m.trace, m.target, m.numbers, **options) for m in made} == {1.0}
        first = made[0]
        again = cn.trace(
            first.target, first.numbers, style=style, backtracks=2, seed=5, use_all=True
        )
        assert pickle.loads(pickle.dumps(again)) == first
        assert first.to_dict().keys() == {"target", "numbers", "backtracks", "whole", "trace"}
    assert cn.check(first.target, first.numbers, first.trace, find="sos", details=True).slips == 0
    assert cn.trace(999, [1, 2]).trace is None


def test_a_search_is_whole_if_it_fits_and_may_show_that_there_is_no_solution():
    assert cn.trace(50, [7, 3, 5]).whole and not cn.trace(50, [7, 3, 5], max_steps=1).whole
    proof = cn.trace(999, [1, 2, 3], accept_none=True)
    assert proof.to_dict()["unsolvable"] and proof.whole
    assert rewards.reward(proof.trace, 999, [1, 2, 3], accept_none=True) == 1.0
    assert cn.trace(999, [1, 2, 3], accept_none=True, max_steps=3).trace is None


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"style": "haiku"}, "prose, steps, sos"),
        ({"style": "sos", "fractions": True}, "fractions"),
        ({"backtracks": (3, 1)}, "backtracks"),
        ({"backtracks": -1}, "backtracks"),
        ({"max_steps": -1}, "max_steps"),
    ],
)
def test_a_trace_refuses_bad_options(options, cause):
    with pytest.raises(ValueError, match=cause):
        cn.trace(50, [7, 3, 5], **options)


def test_a_limit_keeps_the_traces_that_were_made():
    hopeless = (98765432109877, [15, 10, 53, 2, 41, 19, 20, 7, 97, 61, 83, 29, 71, 37])
    with pytest.raises(cn.Incomplete) as stopped:
        cn.trace_many([hopeless, (10, [5, 2])], timeout=0.2)
    assert [made.target for made in stopped.value.found] == [10]


def test_every_reward_takes_final_and_thinking():
    texts = [f"<think>{RIGHT} no wait", f"Hmm.</think>{RIGHT}", RIGHT]
    columns = {"target": [50] * 3, "nums": [[7, 3, 5]] * 3}
    truth = {"target": 50, "numbers": [7, 3, 5]}
    for option, wanted in [("final", [0.0, 1.0, 1.0]), ("thinking", [0.0, 1.0, 0.0])]:
        chosen = {option: True}
        assert [rewards.reward(text, 50, [7, 3, 5], **chosen) for text in texts] == wanted
        assert [rewards.compute_score("", text, truth, **chosen) for text in texts] == wanted
        assert [float(bool(cn.check(50, [7, 3, 5], text, **chosen))) for text in texts] == wanted
        for function in (rewards.trl_reward, rewards.accuracy_reward, rewards.format_reward):
            assert rewards.configure(function, **chosen)(texts, **columns) == wanted


def test_the_recipes_make_clean_data_and_chats_that_earn_the_reward(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    make_data, curriculum, warm_up, *_ = re.findall(
        r"```python\n(.*?)```", GUIDE.read_text(), re.DOTALL
    )
    exec(make_data + curriculum + warm_up, {})

    def read(name):
        return [json.loads(line) for line in Path(name).read_text().splitlines()]

    train, test = read("train.jsonl"), read("test.jsonl")
    selections = [{tuple(sorted(row["numbers"])) for row in rows} for rows in (train, test)]
    assert len(test) == 1000 and len(train) > len(test) and selections[0].isdisjoint(selections[1])
    assert all(best.distance for best in cn.solve_many(test, use_all=True, ops="+-"))
    chances = []
    for stage in (2, 3):
        rated = cn.solve_many(read(f"stage-{stage}.jsonl"), game="training", rate=True)
        assert sum(best.distance > 0 for best in rated) == 500
        chances.append([best.chance for best in rated if best.distance == 0])
    assert min(chances[0]) >= max(chances[1])
    for row in read("warm-up.jsonl"):
        assert "think>" not in json.dumps(row) and row["messages"][1]["reasoning_content"]
        assert [message["role"] for message in row["messages"]] == ["user", "assistant"]
        assert rewards.reward(row["messages"], row["target"], row["numbers"], final=True) == 1.0


def test_the_examples_of_the_guide_are_true():
    result = doctest.testfile(str(GUIDE), module_relative=False)
    assert result.attempted > 0 and result.failed == 0


def test_the_openrlhf_recipe_never_raises_and_never_pays_for_the_prompt():
    recipes = re.findall(r"```python\n(.*?)```", GUIDE.read_text(), re.DOTALL)
    names = {}
    exec(next(code for code in recipes if "def reward_func" in code), names)
    prompt = f"Make 50 , as in {RIGHT}"
    label = json.dumps({"target": 50, "numbers": [7, 3, 5]})
    decoded = "<s>" + prompt.replace(" ,", ",")
    results = [
        names["reward_func"]([query], [prompt], [label])
        for query in (decoded + RIGHT, decoded + " No idea.", RIGHT)
    ]
    seen = [(result["rewards"], result["extra_logs"]["prompt_lost"]) for result in results]
    assert seen == [(1.0, 0.0), (0.0, 0.0), (0.0, 1.0)]
