"""A stratification as a mapping, a table, a picture and a file."""

import pickle
from copy import copy, deepcopy

import sage_krull as sk
from sage_krull._groundwork.singular.kernel import Workspace

import pytest
from sage.misc.latex import latex
from sage.misc.persist import dumps, load, loads

from support import ROOT, ZZ, ideal, needs, read

BASES = [
    "QQ['s,t']",
    "ZZ['t']",
    "ZZ['s']['t']",
    "QQ['s,t'].quotient('s^2 - t^3', names='s,t')",
    "LaurentPolynomialRing(QQ, 's,t')",
    "EquationOrder(polygen(ZZ)^2 + 3, 't')",
    "Zmod(12)['t']",
    "GF(3)['t']",
]


def sample(base):
    return ideal(base, "(t - 1)*(t + 2)*x, (t - 3)*y")


@pytest.mark.parametrize("base", BASES)
def test_keys_survive_pickling_and_cost_no_basis(base, monkeypatch):
    S, plain = sample(base).fiber_strata(), sample(base).fiber_dimensions()
    copies = [
        read_back(thing)
        for thing in (S, plain)
        for read_back in (lambda x: pickle.loads(pickle.dumps(x)), lambda x: loads(dumps(x)))
    ]
    assert b"sage_krull." not in pickle.dumps([S, plain]) and len(S) > 2
    assert repr(S) == repr(copies[0])
    monkeypatch.setattr(Workspace, "call", None)
    monkeypatch.setattr("sage.rings.polynomial.multi_polynomial_ideal.MPolynomialIdeal.groebner_basis", None)
    for other in copies:
        assert [other[P] for P in S] == [S[P] for P in other] == list(plain.values())
        assert other == S and repr(list(S)) == repr(list(other))
    assert hash(S) == hash(copies[0])


def test_a_users_own_ideal_finds_its_key():
    I = ideal("QQ['s,t']", "s*x - t")
    A, S = I.base_ring(), I.fiber_strata()
    s, t = A.gens()
    assert I.fiber_dimensions() == {0: 1, A.ideal(2 * s): -1, A.ideal(s + t, t): 2}
    assert (S[A.ideal(0)], S[s], S[[t, s - t]], S.get(t)) == (1, -1, 2, None)
    assert not any(thing in S for thing in (A.ideal(s, t - 1), s * t, 1, "s", None))
    J = ideal("ZZ['t']", "2*x - t")
    assert J.fiber_dimensions()[J.base_ring().ideal(2)] == J.fiber_strata()[2] == -1
    with pytest.raises(ValueError, match="prime ideal"):
        S(s * t)
    assert deepcopy(S) == S and copy(list(S)[1]) == A.ideal(s) <= list(S)[2]
    with pytest.raises(TypeError):
        S[0] = 3


def test_what_is_equal():
    S = ideal(ZZ, "2*x, y").fiber_strata()
    assert S == ideal(ZZ, "4*y^2, x").fiber_strata() == {0: 0, 2: 1}
    assert ideal(ZZ, "3*x, y").fiber_strata() != S and S != 0
    assert ideal(ZZ, "x").fiber_strata() != ideal("QQ", "x").fiber_strata()
    assert ideal(ZZ, "x, y").fiber_strata("hilbert_polynomial") != ideal(ZZ, "x").fiber_strata()


def test_the_table():
    assert repr(ideal("ZZ['t']", "2*x - t").fiber_strata()).splitlines()[1:] == [
        "  1      in general",
        "  empty  if 2 = 0",
        "  2      if 2 = 0, t = 0",
    ]
    assert repr(ideal("QQ['t']", "(2*t - 1)*x").fiber_strata("leading_monomials")).splitlines()[1:] == [
        "  x     in general",
        "  none  if 2*t - 1 = 0",
    ]
    assert repr(ideal("QuadraticField(-5, 'a').maximal_order()", "2*x").fiber_strata()).endswith("2 = 0, a + 1 = 0")
    assert repr(ideal(ZZ, "1").fiber_strata()).endswith("\n  empty  everywhere")
    assert r"\text{empty} & \text{if } 2 = 0 \\" in latex(ideal(ZZ, "2*x - 1").fiber_strata())


@pytest.mark.parametrize(
    ("base", "coefficient", "condition"),
    [
        ("QQ['s']['t']", "2*s - 1", "2*s - 1"),
        ("QQ['s,t'].quotient('s^2 - t^3', names='s,t')", "2*t - 1", "2*t - 1"),
        ("PolynomialRing(QQ, 's,t', order='lex')", "s - t^2", "s - t^2"),
    ],
)
def test_a_condition_has_no_denominator_and_no_minus_in_front(base, coefficient, condition):
    assert repr(ideal(base, f"({coefficient})*x").fiber_strata()).endswith(f"if {condition} = 0")


def test_the_views_print_their_members():
    S = ideal(ZZ, "2*x, y").fiber_strata()
    assert list(map(repr, (S.keys(), S.values(), S.items()))) == ["[0, 2]", "[0, 1]", "[(0, 0), (2, 1)]"]
    assert ZZ.ideal(-2) in S.keys() and (ZZ.ideal(2), 1) in S.items()  # noqa: SIM118


def test_a_long_condition_is_wrapped_and_whole():
    I = ideal("QQ['s,t']", "((s + 2*t)^12 + (s - 1)^9 + t)*x")
    _, _, *lines = repr(I.fiber_strata()).splitlines()
    assert len(lines) > 2 and max(map(len, lines)) <= 100
    assert read(I.ring(), " ".join(lines).split("if ")[1].removesuffix("= 0")) == [I.gen(0).lc()]


def test_what_was_saved_in_format_1_opens():
    saved = load(str(ROOT / "tests/data/stratification_1.sobj"))
    assert saved == [
        ideal("QQ['s,t']", "s*x - t").fiber_strata(),
        ideal("ZZ['t']", "2*x^2 + t*x, y").fiber_strata("hilbert_polynomial"),
        ideal(ZZ, "6*x + y").fiber_strata("leading_monomials"),
        ideal("QQ['s,t']", "s*x - t").fiber_dimensions(),
    ]
    plane, line, integers, _ = saved
    assert [plane({"s": a, "t": b}) for a, b in ((1, 1), (0, 1), (0, 0))] == [1, -1, 2]
    assert (line(0), line(2), integers(3), integers(5)) == (2, 1, *((v,) for v in reversed(ZZ["x,y"].gens())))
    with pytest.raises(ValueError, match="upgrade sage_krull"):
        plane.__setstate__({**plane.__getstate__(), "version": 99})
    assert type(plane) is sk.Stratification


@needs("sage.plot.all")
def test_the_picture_shows_isolated_points(tmp_path):
    # The cubic has the isolated point (0, 0). The line meets it at (2, 2) and (2, -2).
    picture = ideal("QQ['s,t']", "(t^2 + s^2 - s^3)*x, (s - 2)*y").fiber_strata().plot()
    x0, x1 = picture.get_axes_range()["xmin"], picture.get_axes_range()["xmax"]
    dots = {(x, y) for part in picture if "Point" in repr(part) for x, y in zip(part.xdata, part.ydata) if x0 < x < x1}
    assert dots == {(0, 0), (2, 2), (2, -2)}
    labels = [part.options().get("legend_label") for part in picture]
    assert {label.split(":")[0] for label in labels if label} == {"0", "1", "2"}
    picture.save(str(tmp_path / "strata.png"))


@needs("sage.plot.all")
@pytest.mark.parametrize(
    ("equation", "is_curve", "dots"),
    [
        ("(7*t - 2*s)^2 - s^3", True, []),  # a cusp whose branches are close together
        # The image of z -> (z^2 + z^4, 2z^2 + z^3 + z^4) has a cusp, and no horizontal or vertical tangent elsewhere.
        ("(s - t)^4 + 2*s^3 - 5*s*t^2 + 2*t^3 + 2*(2*s - t)^2", True, ["1"]),
        ("(7*t - 2*s)^2 + s^4", False, ["1"]),
        ("s^2 + t^2 + 1", False, []),
    ],
)
def test_a_cusp_is_no_isolated_point(equation, is_curve, dots):
    picture = ideal("QQ['s,t']", f"({equation})*x, y").fiber_strata().plot()
    labels = [part.options().get("legend_label") or "" for part in picture]
    assert any("Contour" in repr(part) for part in picture) is is_curve
    assert [label[0] for label in labels if label.endswith(")")] == dots
    assert any("(0, 0)" in label for label in labels) is (bool(dots) and not is_curve)


@needs("sage.plot.all")
def test_what_cannot_be_drawn():
    with pytest.raises(ValueError, match="two variables over QQ"):
        ideal(ZZ, "x").fiber_strata().plot()
    S = ideal("QQ['s,t']", "x").fiber_strata()
    with pytest.raises(ValueError, match="lower to a higher"):
        S.plot((1, 0))
    with pytest.raises(TypeError, match="pair of real numbers"):
        S.plot(3)
