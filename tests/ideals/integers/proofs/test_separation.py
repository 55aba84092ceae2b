"""Only provers make facts, and they know nothing of the steering."""

import ast
from dataclasses import FrozenInstanceError

from sage_krull._ideals.integers.proofs import facts

import pytest

from support import ROOT

PACKAGE = ROOT / "sage_krull"
KINDS = {kind.__name__ for kind in facts.Fact.__subclasses__()} | {"Fact"}


def offences(source):
    """A kind of fact may only be looked up, and a proof only be read. Nor may one derive a prover of one's own."""
    tree, found = ast.parse(source), []
    calls = (node for node in ast.walk(tree) if isinstance(node, ast.Call))
    lookups = {argument for call in calls if getattr(call.func, "attr", "") == "of_kind" for argument in call.args}
    for node in ast.walk(tree):
        name = getattr(node, "id", None) or getattr(node, "attr", None)
        if name in KINDS and node not in lookups:
            found.append(name)
        elif isinstance(node, ast.alias) and node.name in KINDS and node.asname:
            found.append(node.asname)
        elif isinstance(node, ast.Attribute) and name in ("record", "_proof", "_prove", "_ladder", "_trace"):
            found.append(name)
        elif isinstance(node, ast.Attribute) and isinstance(node.ctx, ast.Store) and ast.unparse(node.value) != "self":
            found += [name] * (name in ("facts", "generators", "variables", "n", "r", "rung", "dimension", "forms"))
    return found


def test_no_other_code_makes_a_fact():
    sources = {path: path.read_text("utf-8") for path in PACKAGE.rglob("*.py") if path.parent.name != "proofs"}
    users = {path.name: offences(source) for path, source in sources.items() if "proofs" in source}
    assert "fibers.py" in users
    assert not any(users.values()), users


@pytest.mark.parametrize(
    "line",
    [
        "GenericAtMost('', 0)",
        "kind = facts.TopFormsAtMost",
        "from ..proofs.facts import FibersAtMost as F",
        "proof.record(other)",
        "self.proof.facts |= others",
        "basis.dimension = 0",
    ],
)
def test_that_would_be_noticed(line):
    assert offences(line)


def test_no_prover_reads_a_clock_or_rolls_dice():
    for path in [*PACKAGE.glob("*/*/proofs/*.py"), *PACKAGE.glob("*/singular/*.py")]:
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Import | ast.ImportFrom):
                names = {getattr(node, "module", None), *(alias.name for alias in node.names)}
                assert names.isdisjoint({"time", "random"}), path


def test_a_fact_cannot_be_changed():
    with pytest.raises(FrozenInstanceError):
        facts.GenericAtMost("", 1).d = 0
