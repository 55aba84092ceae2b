import sys

import pytest
from sage.misc.latex import latex
from sage.rings.infinity import Infinity

from support import ZZ, PolynomialRing, ideal, needs, read


def test_ideals_rank_and_finiteness():
    I = ideal(ZZ, "4*x, 2*x^3, 3*y^2")
    M = I.module_representation()
    assert [M[m].gen() for m in read(I.ring(), "1, y, x^2, x^9, y^7, x*y^2")] == [0, 0, 4, 2, 3, 1]
    assert (M.rank(), M.is_free(), M.is_finite()) == (2, False, False)
    assert ideal(ZZ, "x*y").module_representation().rank() == Infinity


def test_equality():
    M, same, other = (ideal(ZZ, g).module_representation() for g in ("2*x^2", "2*x^2 + y", "4*x^2"))
    assert same == M and hash(M) == hash(same)
    assert M not in (other, 2, ideal("ZZ['t']", "2*x^2").module_representation())


def test_the_printed_form_stays_short():
    R = PolynomialRing(ZZ, 40, "x")
    M = R.ideal([2 ** (100 * i + 1) * x for i, x in enumerate(R.gens())]).module_representation()
    lines = repr(M).splitlines()
    assert len(lines) <= 9 and max(map(len, lines)) <= 120
    assert lines[-1] == "  and 35 more ideals"


def test_latex():
    M = ideal("QQ['t']", "t^2*x, y^2").module_representation()
    assert r"A/(t^{2}) & \text{from } x \\ 0 & \text{from } y^{2}" in latex(M)
    assert r"\mathbf{Q}[t]" in M._repr_latex_()


@needs("sage.plot.all")
def test_the_plot_marks_each_monomial(tmp_path):
    picture = ideal(ZZ, "2*x, x^2, y").module_representation().plot(max_degree=2)
    dots = {p.options()["legend_label"]: set(p) for p in picture if p.options().get("legend_label")}
    assert (dots["free: A"], dots["torsion: A/(2)"], len(dots["zero"])) == ({(0, 0)}, {(1, 0)}, 7)
    assert picture._extra_kwds["axes_labels"] == ["exponent of x", "exponent of y"]
    for i, M in enumerate([ideal("QQ['t']", "t*x^1000, x^5000", "x"), ideal(ZZ, "6*x, 2*y^3")]):
        M.module_representation().plot().save(str(tmp_path / f"{i}.png"))
        assert (tmp_path / f"{i}.png").stat().st_size > 1000


def test_plots_that_cannot_be_drawn(monkeypatch):
    with pytest.raises(ValueError, match="one or two variables"):
        ideal(ZZ, "x", "x,y,z").module_representation().plot()
    monkeypatch.setitem(sys.modules, "sage.plot.all", None)
    with pytest.raises(ImportError, match="pip install passagemath-plot"):
        ideal(ZZ, "x").module_representation().plot()
