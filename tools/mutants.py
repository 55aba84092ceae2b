"""Small changes of one place in a file, and how to put one into the loaded package."""

from __future__ import annotations

import ast
import copy
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from types import CodeType, FunctionType
from typing import NamedTuple

OPPOSITES = [(ast.Lt, ast.LtE), (ast.Gt, ast.GtE), (ast.Eq, ast.NotEq), (ast.Is, ast.IsNot), (ast.In, ast.NotIn)]
SWAPS = {a: b for pair in [*OPPOSITES, (ast.Add, ast.Sub)] for a, b in (pair, pair[::-1])}
NAMES = {"min": "max", "max": "min", "any": "all", "all": "any", "gcd": "min", "lcm": "min"}


class Mutant(NamedTuple):
    path: Path
    function: str
    lines: range  # of the statement, or of its head
    description: str
    place: int  # of the node in a walk through the file
    replacement: ast.AST


def changed(node: ast.AST, **fields: object) -> ast.AST:
    other = copy.copy(node)
    vars(other).update(fields)
    return other


def replacements(node: ast.AST) -> Iterator[ast.AST]:
    match node:
        case ast.Compare(ops=ops):
            for i, op in enumerate(ops):
                yield changed(node, ops=[*ops[:i], SWAPS[type(op)](), *ops[i + 1 :]])
        case ast.BoolOp(values=values):
            for i in range(len(values)):
                rest = values[:i] + values[i + 1 :]
                yield changed(node, values=rest) if len(rest) > 1 else rest[0]
        case ast.BinOp(op=ast.Mult()):
            yield from (node.left, node.right)
        case ast.BinOp(op=op) if type(op) in SWAPS:
            yield changed(node, op=SWAPS[type(op)]())
        case ast.Attribute(attr="basis" | "generators", ctx=ast.Load()):
            yield ast.parse(f"{ast.unparse(node)}[:1]", mode="eval").body
        case ast.UnaryOp(op=ast.Not()):
            yield node.operand
        case ast.Constant(value=bool(value)):
            yield ast.Constant(not value)
        case ast.Constant(value=int(value)):
            yield ast.Constant(value + 1)
        case ast.Name(id=name) if name in NAMES:
            yield changed(node, id=NAMES[name])
        case ast.IfExp():
            yield from (node.body, node.orelse)
        case ast.If():
            yield from (changed(node, test=ast.Constant(value)) for value in (True, False))
        case ast.comprehension(ifs=[_, *_]):
            yield changed(node, ifs=[])
        case ast.Assign(value=ast.List(elts=[_, *_]) | ast.ListComp()):
            yield changed(node, value=ast.List([], ast.Load()))
        case ast.Expr(value=ast.Call()) | ast.AugAssign():
            yield ast.Pass()


def working_nodes(node: ast.AST, lines: range) -> Iterator[tuple[ast.AST, range]]:
    """The nodes below this one, each with the lines of its statement. Messages and annotations are left out."""
    for child in ast.iter_child_nodes(node):
        if child is getattr(node, "annotation", None) or child is getattr(node, "returns", None):
            continue
        is_report = isinstance(child, ast.Expr) and ast.unparse(child).startswith("report(")
        if is_report or isinstance(child, ast.Raise | ast.Assert | ast.JoinedStr | ast.arguments):
            continue
        if isinstance(child, ast.stmt):
            end = child.body[0].lineno if hasattr(child, "body") else child.end_lineno + 1
            lines = range(child.lineno, end)
        yield child, lines
        yield from working_nodes(child, lines)


def mutants(path: Path) -> Iterator[Mutant]:
    """Those of the functions and methods. A description holds no line number, so that it outlasts other edits."""
    tree = ast.parse(path.read_text("utf-8"))
    places = {id(node): i for i, node in enumerate(ast.walk(tree))}
    outer = (node for top in tree.body for node in (top.body if isinstance(top, ast.ClassDef) else [top]))
    seen: Counter[str] = Counter()
    for function in (node for node in outer if isinstance(node, ast.FunctionDef)):
        for node, lines in working_nodes(function, range(0)):
            for new in replacements(node) if lines else ():
                before, after = (ast.unparse(n).strip().splitlines()[0][:70] for n in (node, new))
                text = f"{path.parent.name}/{path.stem} {function.name}: {before}  ->  {after}"
                seen[text] += 1
                text += f"  ({seen[text]})" * (seen[text] > 1)
                yield Mutant(path, function.name, lines, text, places[id(node)], new)


def codes(code: CodeType) -> Iterator[CodeType]:
    for inner in code.co_consts:
        if isinstance(inner, CodeType):
            yield inner
            yield from codes(inner)


def install(mutant: Mutant, functions: list[FunctionType]) -> None:
    """Give the loaded function its changed code, so that every module that has imported it sees the change."""
    tree = ast.parse(mutant.path.read_text("utf-8"))
    old = list(ast.walk(tree))[mutant.place]

    class Replace(ast.NodeTransformer):
        def visit(self, node: ast.AST) -> ast.AST:
            return mutant.replacement if node is old else self.generic_visit(node)

    module = compile(ast.fix_missing_locations(Replace().visit(tree)), str(mutant.path), "exec")
    new = {code.co_firstlineno: code for code in codes(module) if code.co_name == mutant.function}
    own = [f for f in functions if (f.__code__.co_filename, f.__name__) == (str(mutant.path), mutant.function)]
    function = max((f for f in own if f.__code__.co_firstlineno < mutant.lines[0]), key=first_line)
    code = new[first_line(function)]
    if code.co_freevars != function.__code__.co_freevars:  # a method has lost its only ``super()``
        code = code.replace(co_freevars=function.__code__.co_freevars)
    function.__code__ = code


def first_line(function: FunctionType) -> int:
    return function.__code__.co_firstlineno
