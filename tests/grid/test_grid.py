"""A seeded part of the grid. All of it runs in the task ``grid``."""

from random import Random

from grid import compare, listed, programs
from grid.worker import Outcome
from support import ROOT

BASES = ["integers", "rationals", "k[t]", "Gaussian integers"]


def test_the_import_keeps_what_sage_gives():
    random = Random(0)
    cells = [cell for base in BASES for cell in random.sample(compare.grid([base]), 90)]
    results = compare.compared(cells, compare.without_import(cells, {}))
    assert len(results) > 80 and compare.unlisted(results) == []


def test_what_is_not_listed_is_found():
    cell, sages = compare.Cell("rationals", "curve", "elements", "a/b"), Outcome("1", True)
    assert listed.reason(cell, sages, sages) == listed.SAME
    for ours in (
        Outcome("TypeError"),
        Outcome("2", True),
        Outcome("2", True, is_equal=True),
        sages._replace(is_equal=""),
    ):
        assert listed.reason(cell, sages, ours) is None


def test_the_manual_has_each_listed_kind_and_the_grid_each_ring():
    page, rings = ((ROOT / "docs" / name).read_text("utf-8") for name in ("sage-methods.md", "coefficient-rings.md"))
    assert [kind for kind in listed.KINDS if f"| {kind}" not in page] == []
    kinds = [line.split("|")[1].strip() for line in rings.splitlines() if line.count("|") == 5][2:]
    assert len(kinds) >= 20 and set(kinds) <= set(programs.BASES)
