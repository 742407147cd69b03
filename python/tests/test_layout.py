"""The code is laid out as docs/architecture.md says."""

import re

import pytest
from pages import ROOT, text_of

FOLDERS, AROUND = (
    re.findall(r"^\| `([\w./]+)/` \|", part, re.MULTILINE)
    for part in text_of(ROOT / "docs/architecture.md").split("## Around the library")
)


def found_under(path, pattern):
    """Each match in the C++ under a path, with its file."""
    files = sorted((ROOT / path).rglob("*.[ch]pp"))
    assert files
    return [(file.name, match) for file in files for match in re.findall(pattern, file.read_text(), re.MULTILINE)]


def test_the_page_names_the_folders_that_there_are():
    assert set(FOLDERS) == {path.name for path in (ROOT / "src/knotprob").iterdir()}
    present = {path.name for path in ROOT.iterdir() if path.is_dir() and path.name[0] != "."}
    assert {name.partition("/")[0] for name in AROUND} == present - {"build"} | {".ci"}


@pytest.mark.parametrize("folder", FOLDERS)
def test_a_folder_uses_only_those_above_it(folder):
    allowed = FOLDERS[: FOLDERS.index(folder) + 1]
    used = found_under(f"src/knotprob/{folder}", r'^#include "knotprob/(\w+)/')
    assert used and [use for use in used if use[1] not in allowed] == []


@pytest.mark.parametrize("path", ["src/cli", "python/bindings", "examples"])
def test_a_front_end_uses_only_the_public_headers(path):
    assert found_under(path, r'^#include ["<](?:.*/)?knotprob/\w+/.*|\binternal::\w*|namespace internal') == []


def test_the_pages_that_comments_cite_are_there():
    cited = found_under("src", r"docs/[\w-]+\.md") + found_under("include", r"docs/[\w-]+\.md")
    assert cited and [citation for citation in cited if not (ROOT / citation[1]).exists()] == []


def test_the_public_headers_need_only_the_standard_library():
    assert found_under("include", r'^#include (?!<\w+>|"knotprob/\w+\.hpp").*') == []
