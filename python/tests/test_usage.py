"""The man page, the completions, `python -m knotprob`, and the manners of the programs written in Python."""

import os
import re
import shutil
import subprocess
import sys

import pytest
from terminal import Terminal


def needs(program):
    return pytest.mark.skipif(shutil.which(program) is None, reason=f"{program} is not installed")


@pytest.fixture(scope="module")
def options(command):
    """Of each command, as its help lists them."""
    names = re.findall(r"^  ([a-z]+)  ", command("--help").stdout, re.MULTILINE)
    assert "census" in names
    return {name: re.findall(r"^  (?:-\w, )?(--[\w-]+)", command(name, "-h").stdout, re.MULTILINE) for name in names}


@needs("mandoc")
def test_the_man_page_is_sound_and_has_every_option_and_example(command, options):
    page = command("manual").stdout
    faults = subprocess.run(["mandoc", "-Tlint", "-Wwarning"], input=page, capture_output=True, text=True).stdout
    # A date would make each build differ.
    assert [line for line in faults.splitlines() if "missing date" not in line] == []
    shown = subprocess.run(["mandoc", "-Tascii"], input=page, capture_output=True, text=True, check=True).stdout
    sections = re.split(r"^   knotprob (\w+) \[OPTIONS\]", re.sub(".\b", "", shown), flags=re.MULTILINE)
    assert sections[1::2] == list(options)
    for name, section in zip(sections[1::2], sections[2::2], strict=True):
        assert set(options[name]) - {"--help"} <= set(re.findall(r"--[\w-]+", section))
        assert command(name, "--help").stdout.partition("Example:")[2].strip() in section


def test_bash_completes_every_option(options):
    script = 'eval "$(knotprob completion bash)"; COMP_WORDS=(knotprob $0 --); COMP_CWORD=2; _knotprob knotprob -- $0'
    for name, expected in options.items():
        offered = subprocess.run(
            ["bash", "-c", script + '; echo "${COMPREPLY[@]}"', name], capture_output=True, text=True
        )
        assert offered.stdout.split() == expected


SHELLS = {
    "bash": ("bash --norc", 'eval "$(knotprob completion bash)"'),
    "zsh sourced": ("zsh -f", 'autoload compinit; compinit -u -D; eval "$(knotprob completion zsh)"'),
    "zsh loaded": (
        "zsh -f",
        "knotprob completion zsh > _knotprob; fpath=($PWD $fpath); autoload compinit; compinit -u -D",
    ),
}


@pytest.mark.parametrize("shell", [pytest.param(name, marks=needs(name.split()[0])) for name in SHELLS])
def test_the_tab_key_completes_commands_options_words_and_files(shell, tmp_path):
    (tmp_path / "my codes.txt").touch()
    (tmp_path / "parts").mkdir()
    (tmp_path / "paper").touch()
    program, setup = SHELLS[shell]
    with Terminal(f"HISTFILE=/dev/null exec {program} -i", tmp_path) as terminal:
        os.write(terminal.near, f"{setup}; knotprob() {{ printf '<%s>' \"$@\"; echo; }}; knotprob ready\n".encode())
        terminal.wait_for("<ready>")
        for typed, words in [
            ("cen\t9 --conv\tknota\t--mer\t", "<census><9><--convention(><|=)knotatlas><--merge>"),
            ("census 9 --format=j\t", "<--format=json>"),
            ("bou\t9 --work pa\t", "<bounds><9><--work><parts/?>"),
            ("iden\tmy\t", "<identify><my codes.txt>"),
            ("completion z\t", "<completion><zsh>"),
        ]:
            os.write(terminal.near, f"knotprob {typed}\n".encode())
            terminal.wait_for(words)


def run_module(*words):
    return subprocess.run([sys.executable, "-m", *words], capture_output=True, text=True, env=os.environ | {"PATH": ""})


@pytest.mark.parametrize("words", [["identify", "[]", "T(2,3)"], ["census", "99"], ["sensus"]])
def test_the_package_runs_as_the_program_without_the_path(command, words):
    ours, theirs = run_module("knotprob", *words), command(*words)
    assert (ours.returncode, ours.stdout, ours.stderr) == (theirs.returncode, theirs.stdout, theirs.stderr)


@pytest.mark.parametrize(
    ("line", "meant"),
    [
        ("knotprob.cluster sensus 5", "census"),
        ("knotprob.cluster census 5 --wrok parts", "--work"),
        ("knotprob._report 5 --out report", "--output"),
    ],
)
def test_the_python_programs_suggest_too(line, meant):
    outcome = run_module(*line.split())
    assert outcome.returncode == 2
    assert f"did you mean '{meant}'?" in outcome.stderr


@pytest.mark.parametrize("name", ["census", "unknots", "scheduler", "worker"])
def test_each_help_of_the_cluster_has_an_example(name):
    assert re.search(rf"example:\s+knotprob-cluster {name} ", run_module("knotprob.cluster", name, "--help").stdout)
