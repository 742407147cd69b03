"""Sphinx's settings, for scripts/docs. The pages are those of the repository, and the README is the first."""

import dataclasses
import re
import shutil
from pathlib import Path
from typing import Any

from sphinx.application import Sphinx

import knotprob

project = "knotprob"
copyright = "The knotprob authors"
release = knotprob.__version__

extensions = ["myst_nb", "sphinx.ext.autodoc", "sphinx_copybutton"]
root_doc = "README"
include_patterns = ["*.md", "docs/*.md", "docs/*.ipynb", "data/*.md", "results/*.md"]
exclude_patterns = ["build", ".*"]
smartquotes = False
highlight_language = "none"
myst_heading_anchors = 3
# The stored outputs are shown, and `scripts/docs --check` compares them with a new run.
nb_execution_mode = "off"
nb_output_folder = "build/doctrees/outputs"

default_role = "py:obj"
add_module_names = False
autodoc_typehints = "none"
autodoc_default_options = {"members": True, "undoc-members": True, "inherited-members": "Mapping,dict,list,tuple"}
toc_object_entries_show_parents = "hide"

html_theme = "furo"
html_title = f"knotprob {release}"
html_sourcelink_suffix = ""
html_static_path = ["site.css"]
html_css_files = ["site.css"]
copybutton_exclude = ".gp, .go"


def add_navigation(_app: Sphinx, page: str, source: list[str]) -> None:
    """The README's tables of pages are the site's menu."""
    if page != root_doc:
        return
    for section in source[0].partition("\n## Documentation\n")[2].split("\n### ")[1:]:
        rows = re.findall(r"^\| \[(.*?)\]\((.*?)\.\w+\)", section, re.MULTILINE)
        entries = "".join(f"{title} <{path}>\n" for title, path in rows)
        source[0] += f"\n```{{toctree}}\n:hidden:\n:caption: {section.splitlines()[0]}\n\n{entries}```\n"


def hide_constructors(_app: Sphinx, what: str, _name: str, value: Any, *_rest: Any) -> tuple[str, None] | None:
    """Results come from functions."""
    is_result = what == "class" and (dataclasses.is_dataclass(value) or value is knotprob.Results)
    return ("", None) if is_result else None


def copy_first_page(app: Sphinx, error: Exception | None) -> None:
    if error is None:
        shutil.copy(Path(app.outdir, f"{root_doc}.html"), Path(app.outdir, "index.html"))


def setup(app: Sphinx) -> None:
    app.connect("source-read", add_navigation)
    app.connect("autodoc-process-signature", hide_constructors)
    app.connect("build-finished", copy_first_page)
