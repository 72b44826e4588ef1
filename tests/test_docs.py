"""The manual's examples run, and its links lead somewhere."""

import doctest
import re
from pathlib import Path

import pytest

import mastermind_engine

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
LIBRARY = ROOT / "docs" / "library.md"


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_the_library_examples_run():
    results = doctest.testfile(str(LIBRARY), module_relative=False, encoding="utf-8")
    assert results.attempted
    assert not results.failed


def test_every_public_name_and_strategy_is_described():
    library = LIBRARY.read_text(encoding="utf-8")
    solvers = (ROOT / "docs" / "solvers.md").read_text(encoding="utf-8")
    assert [name for name in mastermind_engine.__all__ if f"`{name}" not in library] == []
    assert [s.name for s in mastermind_engine.strategies() if f"`{s.name}`" not in solvers] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    links = re.findall(r"\]\(([^)#:]*)#?([^):]*)\)", page.read_text(encoding="utf-8"))
    assert links
    for path, anchor in links:
        target = page.parent / path if path else page
        assert target.is_file()
        assert not anchor or anchor in anchors(target)
