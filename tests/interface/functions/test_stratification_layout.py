"""How a stratification is printed, looked up and saved."""

from unittest.mock import patch

from sage_krull._interface.functions import stratification

import pytest
from sage.misc.latex import latex

from support import ZZ, evaluate, ideal, needs

QQBAR = needs("sage.rings.qqbar")


def roots_of_a_quadric():
    return ideal("ZZ['a,b,c']", "a*x^2 + b*x + c", "x").fiber_strata("hilbert_polynomial")


@pytest.mark.parametrize(
    ("width", "widest_value", "last_rows"),
    [
        (31, 5, ["  0      if a = 0, b = 0", "  t + 1  if a = 0, b = 0, c = 0"]),
        (30, 5, ["  t + 1  if a = 0, b = 0,", "            c = 0"]),
        (31, 4, ["  0  if a = 0, b = 0", "  t + 1", "     if a = 0, b = 0, c = 0"]),
        (31, 0, ["  t + 1", "    if a = 0, b = 0, c = 0"]),
    ],
)
def test_long_values_and_conditions_get_further_lines(width, widest_value, last_rows):
    with patch.multiple(stratification, _WIDTH=width, _WIDEST_VALUE=widest_value):
        assert repr(roots_of_a_quadric()).splitlines()[-len(last_rows) :] == last_rows


def test_a_term_is_never_split():
    with patch.object(stratification, "_WIDTH", 10):
        assert stratification._wrapped("abcdef-ghijkl", "  ", "    ") == ["  abcdef-ghijkl"]


def test_the_table_in_latex():
    assert str(latex(ideal(ZZ, "2*x").fiber_strata())).splitlines()[1:-1] == [
        rf"\text{{Dimension}} & \text{{over }} {latex(ZZ)} \\ \hline",
        r"1 & \text{in general} \\",
        r"2 & \text{if } 2 = 0 \\",
    ]
    assert r"1 & \text{everywhere} \\" in latex(ideal(ZZ, "x").fiber_strata())
    S = roots_of_a_quadric()
    for width, comma in ((15, r",\ "), (14, r", \\ & \quad ")):
        with patch.object(stratification, "_WIDTH", width):
            assert comma.join(("a = 0", "b = 0", "c = 0")) in latex(S)


@pytest.mark.parametrize(
    ("base", "coefficient"),
    [
        ("GF(4, 'a')['t']", "t + a"),
        ("Frac(QQ['s'])['t']", "t + 1/s"),
        pytest.param("QQbar['t']", "t - 1/2", marks=QQBAR),
    ],
)
def test_conditions_over_other_fields_stay_monic(base, coefficient):
    assert repr(ideal(base, f"({coefficient})*x").fiber_strata()).endswith(f"if {coefficient} = 0")


@QQBAR
def test_a_key_with_an_irrational_constant():
    S = ideal("QQbar['t']", "(t - QQbar.gen())*x").fiber_strata()
    assert [S({"t": a}) for a in (0, evaluate("QQbar.gen()"))] == [1, 2]


def test_a_key_is_found_without_a_proof_that_it_is_prime():
    S = ideal(ZZ, "2*x").fiber_strata()
    with patch.object(stratification.specialization, "prime_of", None):
        assert S[2] == 2
    assert S == {0: 1, 2: 2} and S != {0: 1}


def test_ideals_are_saved_as_lists_of_generators():
    I = ideal("QQ['s,t']", "s*x")
    _, (key, _) = I.fiber_strata().__getstate__()["items"]
    assert isinstance(key, list) and key == [I.base_ring().gen(0)]


@pytest.mark.parametrize("base", ["GF(3)['s,t']", "QQ['t']", "QQ['s,t'].quotient('s*t', names='s,t')"])
def test_only_the_rational_plane_is_drawn(base):
    with pytest.raises(ValueError, match="two variables over QQ"):
        ideal(base, "x").fiber_strata().plot()
