"""The tutorial, and all that is written for LaTeX."""

import subprocess
import sys

import pytest
from pages import ROOT, recipe

import knotprob

# OT1 fonts draw _ ^ ~ in ways that pdftotext cannot read, so those are only compiled.
LABEL = r"\input{no} $x$ 5% #1 & <b>|[*] a--b }"


def compiled(file):
    """The text of its PDF."""
    line = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", file.name]
    outcome = subprocess.run(line, cwd=file.parent, capture_output=True, text=True, errors="replace")
    assert outcome.returncode == 0 and "Overfull" not in outcome.stdout, outcome.stdout[-2000:]
    text = subprocess.check_output(["pdftotext", "-raw", file.with_suffix(".pdf"), "-"], text=True)
    assert text.count("\f") == 1, "it takes one page"
    return "".join(text.split())


def in_a_document(body, file):
    file.write_text(
        f"\\documentclass{{article}}\\usepackage{{tikz}}\\begin{{document}}\\noindent {body}\n\nend\\end{{document}}"
    )
    return file


def test_the_tutorial_runs_and_its_paper_compiles(tmp_path):
    subprocess.run([sys.executable, ROOT / "scripts/run_tutorial.py", "--folder", tmp_path], check=True)
    (tmp_path / "paper.tex").write_text(recipe("tutorial.ipynb", "documentclass", {}))
    text = compiled(tmp_path / "paper.tex")
    assert all(words in text for words in ("77.59%", "1,291,291,155", "Diagramsof10crossings"))


def test_a_label_stays_text_in_tikz_and_in_a_table(tmp_path):
    knotprob.draw("3_1", "L2a1", captions=[LABEL, "_^^5c~\"'`\n\udcff\0 é"], per_row=1).save(tmp_path / "knots.tex")
    table = knotprob.to_latex([{"label": "first"}, {"label": f"[1ex] {LABEL}"}])
    label = LABEL.replace(" ", "")
    assert label in compiled(tmp_path / "knots.tex")
    text = compiled(in_a_document(f"\\input{{knots}}\n\n{table}", tmp_path / "paper.tex"))
    assert text.count(label) == 2 and "[1ex]" in text and text.endswith("end1")


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("knotprob draw '3_1m#4_1' 'L6a4' --labels --caption-from name -o out.tex", "L6a4{0,0}"),
        ("knotprob unknotting 7_4 --through 7 --draw out.tex", "745201"),
        ("knotprob sample 300 --links --samples 1 --seed 1 | knotprob draw --caption large -o out.tex", "large"),
    ],
)
def test_the_command_lines_tikz_compiles_alone(tmp_path, line, words):
    subprocess.run(line, shell=True, cwd=tmp_path, check=True)
    assert words in compiled(tmp_path / "out.tex")


def test_tables_of_polynomials_and_small_bounds_compile(tmp_path):
    tables = knotprob.invariants("L2a1").to_latex(["jones", "homfly"]), knotprob.bounds(14, knot="10_1").to_latex()
    assert "×10" in compiled(in_a_document("\n\n".join(tables), tmp_path / "tables.tex"))  # noqa: RUF001
