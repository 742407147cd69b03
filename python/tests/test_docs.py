"""The examples in the README and the docs: `console` blocks run in a shell, and `pycon` blocks through doctest."""

import doctest
import re
import shutil
import subprocess
import sysconfig

import pytest
from pages import PAGES, ROOT, blocks, text_of

import knotprob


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


def test_no_kind_of_block_goes_untested():
    """manual/ runs `sh`, `python` and `latex`, and Sphinx `eval-rst`. `text` is a sample of a file."""
    kinds = {kind for page in PAGES for kind in re.findall(r"^```(\S*)", text_of(page), re.MULTILINE)[::2]}
    assert kinds == {"console", "pycon", "sh", "python", "latex", "{eval-rst}", "text"}


def test_the_commands_that_answer_the_five_questions_run(tmp_path):
    (tmp_path / "ring.xyz").write_text("4 0 0\n0 2 4\n4 1 3\n2 1 1\n3 0 2\n4 4 4\n")
    lines = re.findall(r"\?\]\(\S+\) \| `(knotprob .*?)`", text_of(ROOT / "README.md"))
    printed = subprocess.run(["sh", "-ec", "\n".join(lines)], cwd=tmp_path, capture_output=True, text=True, check=True)
    assert len(lines) == 5 and "\n4_1\n3_1\n" in printed.stdout
    assert {path.name for path in tmp_path.iterdir()} == {"ring.xyz", "chain.svg", "knot.tex"}


def test_the_readme_lists_every_page():
    listed = re.findall(r"^\| \[.*?\]\((.*?)\)", text_of(ROOT / "README.md"), re.MULTILINE)
    assert sorted(ROOT / path for path in ["README.md", *listed]) == PAGES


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
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)", text_of(page)):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", text_of(target).lower(), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading).replace(" ", "-") for heading in headings], path
