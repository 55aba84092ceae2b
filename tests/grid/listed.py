"""
The differences that the import may make, each under the words with which docs/sage-methods.md lists it.

None lets a value turn into an error, or a saved value fail to load.
"""

import ast
import re

SAME, FEWER_FAILURES = "the same print", "TestSuite finds fewer faults"
REDUCED = "Elements are reduced where libsingular does not take the ring"
FIELD = "What is built on a quotient that is a field has Sage's class for fields"
MODULUS = "A modulus whose leading coefficient is a unit"

_POINTS = ("one variable", "point", "large", "Laurent point")  # the shapes that may be fields
_SINGULARS = ("integers", "rationals", "small prime field", "finite field", "absolute number field", "zero divisors")

# A correction, the programs that show it, and their right values as a pattern.
CORRECTIONS = [
    ("Membership over a ring that Singular does not take", r" in I\b", r"\(?True(, True\))?"),
    ("Remainders in one variable over a ring that is no field", r"^I\.reduce", r".*"),
    ("Elements of such a quotient", r"^Q\(I.gen\(0\)\) == 0", r"True"),
    ("Equality where Singular's remainders are not unique", r"M\*(~M|M\.inverse_of_unit\(\)) == 1", r"\(?True.*"),
    ("Hashes in such a ring", r"^Q.table = \{a: 1, -b: 2\}", r"\(2, 2\)"),  # in characteristic 2
    ("Comparisons of the ideals of a quotient", r"^Q.ideal\(a, a\*b\) == ", r"True"),
    ("Bases and remainders for an ideal of a quotient", r"^Q.ideal\(b\)\.(reduce|groebner)", r"0|\[1\]|\[\]"),
    ("The zero of the zero ring", r"^[ab]\.is_nilpotent\(\)", r"True|\(True, True\)"),
    ("A quotient that is a field, or a domain", r"^Q in Fields|^Q.is_field\(proof", r".*True.*"),
]
# Prints that change, though the value is not equal to Sage's, or Sage cannot save its own.
PRINTS = [
    (REDUCED, r"^sorted|SL\(2|^b.lift|inverse_image"),
    (FIELD, r"category\(\)|\.quotient\(|ProjectiveSpace|echelon_form|kernel_matrix|K\.ideal"),
]


def reason(cell, sages, ours):
    """Why this outcome may stand beside Sage's, or ``None``."""
    if not ours.has_value or isinstance(ours.is_equal, str):
        return None
    if ours.text == sages.text:
        return SAME
    if cell.topic == "TestSuite":
        return FEWER_FAILURES if set(ast.literal_eval(ours.text)) < set(ast.literal_eval(sages.text)) else None
    for kind, program, value in CORRECTIONS:
        if re.search(program, cell.program) and re.fullmatch(value, ours.text):
            return kind
    is_univariate = cell.shape in ("monic", "monic, nilpotent", "one variable")
    applies = {
        FIELD: cell.shape in _POINTS,
        REDUCED: is_univariate or cell.base not in _SINGULARS or "Q['z'].quotient" in cell.program,
    }
    if "['z'].quotient(" in cell.program and "with modulus" in ours.text and not applies[FIELD]:
        return MODULUS
    kinds = (kind for kind, program in PRINTS if re.search(program, cell.program) or ours.is_equal)
    return next((kind for kind in kinds if applies[kind]), None)


KINDS = [REDUCED, FIELD, MODULUS, *(kind for kind, _, _ in CORRECTIONS)]
