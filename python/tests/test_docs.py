"""The examples in the README and the docs: `console` blocks run in a shell, and `pycon` blocks through doctest."""

import doctest
import re
import shutil
import subprocess
import sysconfig
from pathlib import Path

import pytest

import knotprob

ROOT = Path(__file__).parents[2]
PAGES = sorted(
    [
        ROOT / "README.md",
        ROOT / "NOTICE.md",
        *ROOT.glob("docs/*.md"),
        ROOT / "data/README.md",
        ROOT / "results/README.md",
    ]
)


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```$", page.read_text(), re.MULTILINE | re.DOTALL)


def pages_with(language):
    return pytest.mark.parametrize(
        "page", [page for page in PAGES if blocks(page, language)], ids=lambda page: page.name
    )


@pages_with("console")
def test_commands_print_what_the_page_shows(page, tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", f"{sysconfig.get_path('purelib')}/sage_wheels/bin", prepend=":")  # plantri
    # The real script would build the program again.
    (tmp_path / "scripts").mkdir()
    (tmp_path / "scripts" / "run").symlink_to(shutil.which("knotprob"))
    for example in re.split(r"^\$ ", "".join(blocks(page, "console")), flags=re.MULTILINE)[1:]:
        line, _, shown = example.partition("\n")
        outcome = subprocess.run(["bash", "-o", "pipefail", "-c", line], cwd=tmp_path, capture_output=True, text=True)
        assert (outcome.returncode, outcome.stdout) == (0, shown), f"{line}\n{outcome.stderr}"


@pages_with("pycon")
def test_python_gives_what_the_page_shows(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    examples = doctest.DocTestParser().get_doctest("\n".join(blocks(page, "pycon")), {}, page.name, str(page), 0)
    assert doctest.DocTestRunner().run(examples).failed == 0


def test_the_examples_in_docstrings_hold():
    finder, runner = doctest.DocTestFinder(), doctest.DocTestRunner()
    for value in (knotprob, *(getattr(knotprob, name) for name in knotprob.__all__ if name.islower())):
        for examples in finder.find(value, globs={"knotprob": knotprob}):
            runner.run(examples)
    assert runner.failures == 0 and runner.tries >= 8


def test_every_help_example_is_accepted(command, tmp_path):
    names = re.findall(
        r"^  (\w+) ", command("--help").stdout.partition("Commands:")[2].partition("Example:")[0], re.MULTILINE
    )
    assert "census" in names
    for name in names:
        example = command(name, "--help").stdout.partition("Example:")[2].strip()
        assert (
            subprocess.run(["bash", "-c", example], cwd=tmp_path, input=b"3_1", capture_output=True).returncode == 0
        ), example


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)", page.read_text()):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text().lower(), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading).replace(" ", "-") for heading in headings], path
