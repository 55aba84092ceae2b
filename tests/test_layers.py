"""The package's imports run one way."""

import ast
from graphlib import CycleError, TopologicalSorter

import pytest

from support import ROOT

PACKAGE = ROOT / "sage_krull"
LAYERS = [  # from the bottom
    *(f"_groundwork.{name}" for name in ("support", "monomials", "polynomials", "singular")),
    *("_ideals", "_ideals.integers.proofs", "_ideals.integers.searches", "_ideals.primes"),
    *(f"_algebras.{name}" for name in ("coefficients", "bases", "boundary", "components", "families", "solutions")),
    *(f"_interface.{name}" for name in ("functions", "geometry", "methods", "cluster")),
]
FILES = {".".join(path.relative_to(PACKAGE).with_suffix("").parts): path for path in PACKAGE.glob("_*/**/*.py")}


def imported(module):
    """The modules that one imports, also inside functions. Those of the package are named from its top."""
    for node in ast.walk(ast.parse(FILES[module].read_text("utf-8"))):
        if isinstance(node, ast.ImportFrom):
            home = module.split(".")[: -node.level] if node.level else []
            source = ".".join([*home, *filter(None, [node.module])])
            yield from (inner if (inner := f"{source}.{alias.name}") in FILES else source for alias in node.names)


IMPORTS = {module: set(imported(module)) for module in FILES}


def height(module):
    return LAYERS.index(module.rpartition(".")[0])


def test_a_layer_imports_only_from_those_below_it():
    upward = [(a, b) for a in FILES for b in IMPORTS[a] if b in FILES and height(b) > height(a)]
    assert upward == [] and not any(name.startswith("sage_krull") for names in IMPORTS.values() for name in names)


def test_no_import_runs_in_a_circle():
    assert set(TopologicalSorter(IMPORTS).static_order()) >= set(FILES)
    with pytest.raises(CycleError):
        TopologicalSorter({**IMPORTS, "_groundwork.support.errors": {"_interface.methods.table"}}).prepare()


def test_one_layer_calls_singular():
    callers = {module.rpartition(".")[0] for module in FILES if any("libs.singular" in b for b in IMPORTS[module])}
    assert callers == {"_groundwork.singular"}
