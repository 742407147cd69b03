"""`knotprob-report` as a program: its arguments, its messages and how it writes its files."""

import contextlib
import io
import re
import subprocess
import sys

import pytest

import knotprob
from knotprob._report import command, figures

pytestmark = pytest.mark.usefixtures("one_growth")


@pytest.fixture
def quick_figures(monkeypatch):
    monkeypatch.setattr(figures, "rendered", lambda *_arguments: (b"pdf", b"svg"))


def failure(capsys, *arguments):
    """The exit status and the one line of the message."""
    try:
        status = command.main([str(argument) for argument in arguments])
    except SystemExit as stop:
        status = stop.code
    output = capsys.readouterr()
    assert output.out == ""
    [line] = output.err.splitlines()
    assert line.startswith("knotprob-report: ")
    return status, line


def test_the_census_is_saved_in_the_work_directory_and_read_from_it(capsys, tmp_path, quick_figures):
    arguments = ["5", "-o", str(tmp_path / "out"), "--work", str(tmp_path / "parts")]
    assert command.main(arguments) == 0
    part = next((tmp_path / "parts").glob("census-05-*"))
    part.write_text("")
    assert command.main(arguments) == 0
    assert f"{part}' is damaged" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("arguments", "status", "cause"),
    [
        ("3 -o out", 1, "from 4 to 21 crossings, not 3"),
        ("22 -o out", 1, "from 4 to 21 crossings, not 22"),
        ("-1 -o out", 2, "whole number, not '-1'"),
        ("3..10 -o out", 2, "whole number, not '3..10'"),
        ("18", 2, "required: -o"),
        ("18 -o out --shadows 17", 1, "from 4 to 16 crossings, not 17"),
        ("18 -o out --large 39", 1, "from 40 to 5000 crossings, not 39"),
        ("18 -o out --samples 99", 1, "from 100 to 10000000, not 99"),
        ("18 -o out --work=", 2, "--work needs"),
        ("18 --output=", 2, "name of a directory"),
        ("18 -o out --threads 5000", 2, "--threads"),
        ("18 -o out --convention rolfsen", 2, "knotatlas"),
        ("18 -o file", 1, "cannot write in 'file': Not a directory"),
        ("18 -o file/out", 1, "cannot write in 'file/out': Not a directory"),
        ("18 -o .", 1, "'ranks.pdf': it is a directory"),
    ],
)
def test_a_bad_request_is_refused_before_any_counting(capsys, monkeypatch, tmp_path, arguments, status, cause):
    monkeypatch.setattr(command, "compute", lambda *_: pytest.fail("it began to count"))
    monkeypatch.chdir(tmp_path)
    (tmp_path / "file").touch()
    (tmp_path / "ranks.pdf").mkdir()
    actual, line = failure(capsys, *arguments.split())
    assert actual == status
    assert cause in line
    assert {path.name for path in tmp_path.iterdir()} == {"file", "ranks.pdf"}


def test_without_matplotlib_the_extra_is_named(tmp_path):
    program = "import sys, runpy; sys.modules['matplotlib'] = None; runpy.run_module('knotprob._report')"
    result = subprocess.run([sys.executable, "-c", program, "4", "-o", tmp_path], capture_output=True, text=True)
    assert result.returncode == 1
    assert re.fullmatch(r"knotprob-report: .*knotprob\[report\]\n", result.stderr)


def test_an_interrupt_leaves_the_old_report(capsys, monkeypatch, tmp_path, quick_figures):
    def interrupt(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr(command, "page_of", interrupt)
    (tmp_path / "ranks.pdf").write_text("old")
    assert failure(capsys, 4, "-o", tmp_path) == (130, "knotprob-report: interrupted")
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"ranks.pdf": "old"}


def test_a_replaced_file_keeps_its_link_and_mode(tmp_path, quick_figures):
    served = tmp_path / "served.html"
    served.touch(mode=0o600)
    (tmp_path / "report.html").symlink_to(served)
    assert command.main(["4", "-o", str(tmp_path)]) == 0
    assert (tmp_path / "report.html").is_symlink()
    assert "<table" in served.read_text()
    assert served.stat().st_mode & 0o777 == 0o600


def test_the_page_is_written_last_and_a_terminal_sees_progress(monkeypatch, tmp_path, quick_figures):
    written = []
    monkeypatch.setattr(knotprob._core, "write_file", lambda path, contents: written.append((path, contents)))
    terminal = type("Terminal", (io.StringIO,), {"isatty": lambda _: True})()
    with contextlib.redirect_stderr(terminal):
        assert command.main(["4", "-o", str(tmp_path), "--convention", "knotatlas"]) == 0
    assert len(written) == 23
    assert written[-1][0] == str(tmp_path / "report.html")
    assert b"follows the Knot Atlas, as in the paper" in written[-1][1]
    assert "drawing figures" in terminal.getvalue()


@pytest.mark.parametrize(("flag", "words"), [("--help", "-o report"), ("--version", knotprob.__version__)])
def test_help_and_version_end_well(flag, words):
    assert words in subprocess.check_output([sys.executable, "-m", "knotprob._report", flag], text=True)
