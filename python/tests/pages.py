"""The pages of the manual, and the blocks of code in them."""

import json
import re
from pathlib import Path

ROOT = Path(__file__).parents[2]
PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md"), *ROOT.glob("docs/*.ipynb"), *ROOT.glob("[dr]*/README.md")])


def text_of(page):
    if page.suffix != ".ipynb":
        return page.read_text()
    cells = json.loads(page.read_text())["cells"]
    return "".join(f"{''.join(cell['source'])}\n\n" for cell in cells if cell["cell_type"] == "markdown")


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```$", text_of(page), re.MULTILINE | re.DOTALL)


def recipe(page, word, changes):
    """The one block that has the word, made smaller or harmless by the changes."""
    (text,) = (block for block in blocks(ROOT / "docs" / page, "(?:sh|python|latex)") if word in block)
    for old, new in changes.items():
        assert old in text
        text = text.replace(old, new)
    return text
