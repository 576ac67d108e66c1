import _thread
import multiprocessing
import signal
import subprocess
import sys
import threading

import countdown_numbers as cn
import pytest

ENDLESS = 98765432109877, [15, 10, 53, 2, 41, 19, 20, 7, 97, 61, 83, 29, 71, 37]


def test_a_limit_is_never_silent():
    assert cn.solve(*ENDLESS, timeout=0).to_dict()["proven"] is False
    with pytest.raises(cn.Incomplete, match="time"):
        cn.count(*ENDLESS, timeout=0)
    with pytest.raises(cn.Incomplete, match="memory"):
        cn.solutions(*ENDLESS, max_memory=1 << 20)


@pytest.mark.parametrize(
    "search", [lambda: cn.solve(*ENDLESS), lambda: cn.solve_many([ENDLESS] * 9)]
)
def test_another_thread_runs_during_a_search_and_can_interrupt_it(search):
    # A process that was started in the background ignores SIGINT.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Timer(0.2, _thread.interrupt_main).start()
    with pytest.raises(KeyboardInterrupt):
        search()


def deal():
    return cn.generate(500, seed=1, threads=2), cn.generate(3)


def test_a_forked_child_has_threads_and_seeds_of_its_own():
    seeded, _ = deal()
    children = []
    for _ in range(2):
        with multiprocessing.get_context("fork").Pool(1) as pool:
            children.append(pool.apply_async(deal).get(timeout=60))
    assert children[0][0] == children[1][0] == seeded
    assert children[0][1] != children[1][1]


@pytest.mark.skipif(sys.platform != "linux", reason="other systems do not enforce the limit")
@pytest.mark.parametrize("kilobytes", [200_000, 600_000])
def test_memory_that_is_refused_does_not_end_the_interpreter(kilobytes):
    program = f"""
import resource
import countdown_numbers as cn
resource.setrlimit(resource.RLIMIT_AS, ({kilobytes} * 1024,) * 2)
try:
    cn.solutions(100, range(1, 10), use_all=True, threads=1)
except cn.Incomplete as stopped:
    print(stopped, {{answer.value for answer in stopped.found}})
"""
    ended = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert (ended.returncode, ended.stderr) == (0, "")
    assert "memory" in ended.stdout
    assert ended.stdout.endswith("{100}\n")
