"""What a person at a terminal sees."""

import gzip
import os
import random
import signal
import sys

import pytest
from terminal import Terminal
from waiting import PATIENCE


def screen_of(line, folder=None):
    with Terminal(line, folder) as terminal:
        return terminal.screen()


@pytest.mark.parametrize("program", ["knotprob", f"{sys.executable} -m knotprob.cluster"], ids=["program", "cluster"])
def test_a_long_table_stops_and_says_how_to_see_the_rest(program, command, tmp_path):
    whole = command("census", "6..8", "--work", tmp_path).stdout.split("\n")
    rows = [sum(line.split()[:1] == [size] and "types" not in line for line in whole) for size in "678"]
    assert rows[0] < 30 < rows[1] < rows[2]
    eighth = 5 + rows[0] + rows[1]
    expected = whole[: 5 + rows[0] + 30] + whole[eighth : eighth + 30]
    shown = screen_of(f"{program} census 6..8 --work .", tmp_path)
    assert [line.split()[:3] for line in shown[:-3]] == [line.split()[:3] for line in expected]
    assert "--top all" in shown[-2]
    assert screen_of(f"{program} census 6..8 --work . --top all", tmp_path) == whole


@pytest.mark.parametrize("line", ["census 6", "census 8 --format csv", "census 8 --top 40"])
def test_other_tables_are_whole(line, command):
    assert screen_of(f"knotprob {line}") == command(*line.split()).stdout.split("\n")


def test_a_table_of_changes_stops_unless_its_rows_are_chosen(command):
    whole = command("changes", 7).stdout.split("\n")
    shown = screen_of("knotprob changes 7")
    assert [line.split()[:4] for line in shown[:-3]] == [line.split()[:4] for line in whole[: 3 + 30]]
    assert "--knot NAME" in shown[-2]
    assert screen_of("knotprob changes 7 --top all") == whole


def test_a_shortened_estimate_keeps_its_unnamed_share():
    shown = screen_of("knotprob estimate 40 --samples 1000 --seed 1")
    assert (len(shown), shown[-4].split()[1]) == (37, "?")


@pytest.mark.parametrize("line", ["identify", "identify -", "invariants --only v2"])
def test_a_command_says_that_it_waits_for_typing(line, command):
    with Terminal(f"knotprob {line}") as terminal:
        terminal.wait_for("waiting for input.*Ctrl-D")
        os.write(terminal.near, b"T(2,5)\n")
        terminal.wait_for(r"5_1|v2 +3")
        os.write(terminal.near, b"\x04")
        assert terminal.process.wait(PATIENCE) == 0
    assert command(*line.split(), input="3_1").stderr == ""


def test_a_command_with_input_does_not():
    assert screen_of("knotprob identify 3_1") == ["3_1", ""]


def test_progress_is_shown_even_within_one_sample():
    with Terminal("knotprob sample 350 --method exact --samples 1000 --seed 1 > /dev/null") as terminal:
        terminal.wait_for(r"sampling \[-+\] +0% +1 s so far")


@pytest.mark.parametrize("pack", [bytes, gzip.compress])
def test_identify_shows_its_share_of_a_file(pack, command, tmp_path):
    codes = command("sample", 100, "--samples", 20, "--seed", 1).stdout.encode()
    # The work is a large multiple of what it takes to pass one per cent.
    (tmp_path / "codes").write_bytes(pack(codes) * 100)
    with Terminal(f"knotprob identify {'codes ' * 30} --format csv > /dev/null", tmp_path) as terminal:
        terminal.wait_for(r"input \[[#-]+\] +[1-9]\d?% .* left")


def test_one_long_curve_shows_its_stages_and_stops_at_ctrl_c(tmp_path):
    # Points at random in a cube give half a million crossings.
    draw = random.Random(1).random
    (tmp_path / "cloud").write_text("".join(f"{draw()} {draw()} {draw()}\n" for _ in range(2000)))
    with Terminal("exec knotprob identify cloud", tmp_path) as terminal:
        terminal.wait_for(r"removing crossings \[[#-]+\]")
        terminal.process.send_signal(signal.SIGINT)
        assert terminal.process.wait(PATIENCE) == -signal.SIGINT


def test_the_bar_makes_way_for_answers_and_is_erased(tmp_path):
    os.mkfifo(tmp_path / "codes")
    with Terminal("knotprob identify --threads 1 < codes", tmp_path) as terminal:
        with open(tmp_path / "codes", "wb", buffering=0) as codes:
            for count, line in enumerate([b"T(2,3)\n", b"T(2,5)\n"], 1):
                codes.write(line)
                terminal.wait_for(f"records: {count}")
        assert terminal.screen() == ["3_1", "5_1", ""]
