"""Forks, and the end of the process while a thread is in a call. Each case is a program of its own."""

import subprocess
import sys
import textwrap

import pytest


def run(program):
    start = "import multiprocessing, os, signal, sys, threading, time\nimport knotprob\n"
    done = subprocess.run(
        [sys.executable, "-W", "ignore::DeprecationWarning", "-c", start + textwrap.dedent(program)],
        capture_output=True,
        text=True,
        timeout=300,
    )
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout


# How many children in a row did the work. One that hangs is ended.
FORKS = """
def children(count, work):
    for done in range(count):
        knotprob.census(6)  # Its threads are still busy at the fork.
        if (child := os.fork()) == 0:
            signal.alarm(60)
            os._exit(0 if work() else 1)
        if os.waitpid(child, 0)[1] != 0:
            return done
    return count
"""


@pytest.mark.parametrize("count", [200, pytest.param(2000, marks=pytest.mark.long)])
def test_forked_children_finish_after_a_census(count):
    program = f"""
        print(children({count}, lambda: knotprob.census(5).diagrams == 2936))
    """
    assert run(FORKS + textwrap.dedent(program)) == f"{count}\n"


def test_pools_finish_after_a_census():
    program = """
        expected = [knotprob.census(n) for n in (5, 6)]
        for _ in range(200):
            knotprob.census(7)
            with multiprocessing.get_context("fork").Pool(2) as pool:
                assert pool.map_async(knotprob.census, (5, 6)).get(60) == expected
        print("done")
    """
    assert run(program) == "done\n"


def test_a_child_finishes_though_another_thread_was_in_a_call_at_the_fork():
    program = """
        diagrams = knotprob.sample(30, 50, seed=1) + knotprob.sample(20, 50, seed=1, links=True)
        def busy():
            while True:
                knotprob.identify(diagrams, each=True)
                knotprob.census(7)
        threading.Thread(target=busy, daemon=True).start()
        print(children(40, lambda: len(knotprob.identify(diagrams, each=True)) == 100 and knotprob.census(6)))
    """
    assert run(FORKS + textwrap.dedent(program)) == "40\n"


@pytest.mark.parametrize(
    "call",
    [
        "knotprob.census(14)",
        "knotprob.estimate(40, 10**7, progress=lambda *_: time.sleep(0.001))",
        "knotprob.identify('T(3,5)')",
        "knotprob.identify((code for code in ['3_1'] * 10**6), tally=True)",
        "knotprob.homfly('T(7,20)')",
    ],
)
def test_the_process_ends_while_a_daemon_thread_is_in_a_call(call):
    program = f"""
        def busy():
            while True:
                {call}
        class Slow:
            def __del__(self, sleep=time.sleep):
                sleep(0.25)  # The thread meets an interpreter that is shutting down.
        slow = Slow()
        threading.Thread(target=busy, daemon=True).start()
        time.sleep(0.2)
        print("done")
    """
    assert run(program) == "done\n"
