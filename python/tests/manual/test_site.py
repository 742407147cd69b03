"""What scripts/docs has just built."""

import inspect
import re

from pages import ROOT

import knotprob

SITE = ROOT / "build/site"


def test_the_reference_has_every_public_name_and_each_has_a_docstring():
    page = (SITE / "docs/reference.html").read_text()
    assert sorted(set(re.findall(r'<dt [^>]*id="knotprob\.(\w+)"', page))) == sorted(knotprob.__all__)
    assert 'id="knotprob.Census.most_common"' in page
    for name in knotprob.__all__:
        assert not inspect.getdoc(getattr(knotprob, name)).startswith(f"{name}("), name


def test_the_first_page_leads_to_the_tutorial_with_its_outputs():
    assert 'href="docs/tutorial.html"' in (SITE / "index.html").read_text()
    assert "1,291,291,155" in (SITE / "docs/tutorial.html").read_text()
