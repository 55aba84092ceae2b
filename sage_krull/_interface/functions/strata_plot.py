"""The picture of a stratification of the plane."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import cycle, product
from math import isfinite
from typing import NamedTuple

from sage.ext.fast_callable import fast_callable
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ

from ..._groundwork.monomials.orders import degrevlex
from ..._groundwork.polynomials.arithmetic import renamed
from ..._groundwork.polynomials.conversion import from_sage, to_sage
from ..._groundwork.singular.elimination import eliminated
from ..._groundwork.support.compat import optional
from ..._groundwork.support.sage_types import SageGraphics, SagePolynomial
from ..._ideals.polynomial_ideals import Ideal
from .staircase_plot import _COLOURS, _MARKERS

Range = tuple[float, float]
_Point = tuple[float, float]
_GRID = 400  # samples along an axis
_BITS = 300
_LABEL = 56  # characters of a condition in the legend


class Key(NamedTuple):
    prime: Ideal  # of QQ[a, b]
    condition: str
    value: str


def draw(
    title: str, labels: Sequence[str], keys: Sequence[Key], xrange: Range | None, yrange: Range | None
) -> SageGraphics:
    """The generic value is the background, and each other value has a colour."""
    plot = optional("sage.plot.all", "plot()", "passagemath-plot")
    generic, *special = keys
    landmarks = [_landmarks(key.prime) for key in special]
    window = [_range(given, [p[i] for ps in landmarks for p in ps]) for i, given in enumerate((xrange, yrange))]
    (x0, x1), (y0, y1) = window
    picture = plot.polygon([(x0, y0), (x1, y0), (x1, y1), (x0, y1)], color="#f0f0f0", zorder=-5)
    outside = (2 * x0 - x1, y0)  # where the legend's samples are drawn
    label = f"{generic.value}: {'elsewhere' if special else 'everywhere'}"
    picture += plot.point(outside, color="#dddddd", marker="s", size=90, legend_label=label, legend_color="black")

    styles = dict(zip(dict.fromkeys(key.value for key in special), zip(cycle(_COLOURS), cycle(_MARKERS))))
    curves: dict[str, list[str]] = {value: [] for value in styles}
    dots: dict[_Point, str] = {}
    for key, points in zip(special, landmarks):  # a point that is a key comes after the curves through it
        if key.prime.dimension:
            f = _equation(key.prime)
            isolated = [p for p in points if _looks_isolated(f, p, window)]
            if isolated != points:
                colour = styles[key.value][0]
                picture += plot.implicit_plot(_numerical(f), *window, plot_points=_GRID, color=colour, linewidth=2)
                curves[key.value].append(key.condition)
            points = isolated
        dots.update((p, key.value) for p in points if x0 <= p[0] <= x1 and y0 <= p[1] <= y1)
    for value, (colour, marker) in styles.items():
        style = {"color": colour, "legend_color": "black"}
        if curves[value]:
            picture += plot.line(
                [outside] * 2, thickness=2, legend_label=_label(value, curves[value], "curve"), **style
            )
        if points := sorted(p for p in dots if dots[p] == value):
            label = _label(value, [f"({a:.3g}, {b:.3g})" for a, b in points], "point")
            picture += plot.point(points, marker=marker, size=60, zorder=5, legend_label=label, **style)

    frame = {"axes": False, "frame": True, "axes_labels": list(labels), "axes_labels_size": 1.1}
    picture += plot.point(outside, size=0, title=title, figsize=(6, 6.5), **frame)
    picture.set_aspect_ratio("automatic")
    picture.set_axes_range(x0, x1, y0, y1)
    below = {"loc": "upper center", "bbox_to_anchor": (0.5, -0.14)}
    picture.set_legend_options(handlelength=1.5, labelspacing=0.6, shadow=False, back_color="white", **below)
    return picture


def _label(value: str, places: list[str], kind: str) -> str:
    text = " or ".join(places)
    return f"{value}: {text if len(text) <= _LABEL else f'{len(places)} {kind}s' if places[1:] else f'the {kind}'}"


def _equation(curve: Ideal) -> SagePolynomial:
    return to_sage(PolynomialRing(QQ, "x,y"), curve.basis[0])


def _numerical(f: SagePolynomial) -> Callable[[float, float], float]:
    """Sage plots a polynomial only if both variables occur in it."""
    value = fast_callable(f / max(map(abs, f.coefficients())), vars=f.parent().variable_names(), domain=float)
    return lambda x, y: value(x, y)


def _landmarks(P: Ideal) -> list[_Point]:
    """The real points of a maximal ideal. Of a curve: the singular ones, and one at least on each connected part.

    On each part the distance from the origin has a minimum, unless the curve is a circle around it.
    """
    if P.dimension == 0:
        return _real_points(P)
    f = _equation(P)
    (x, y), (f_x, f_y) = f.parent().gens(), f.gradient()
    ideals = (P.plus(from_sage(g)) for g in (f_x, f_y, x * f_y - y * f_x))
    return list(dict.fromkeys(p for N in ideals if N.dimension == 0 for p in _real_points(N)))


def _real_points(N: Ideal) -> list[_Point]:
    """Pair the real roots of the two eliminants, and keep the pairs at which no equation is certainly non-zero."""
    intervals = optional("sage.rings.real_mpfi", "plot()", "passagemath-plot").RealIntervalField(_BITS)
    roots = []
    for v in (0, 1):
        f, *_ = eliminated([1 - v], N.basis, QQ, degrevlex([v]))
        roots.append(to_sage(QQ["z"], renamed(f, {v: 0})).roots(intervals, multiplicities=False))
    equations = [to_sage(PolynomialRing(QQ, "x,y"), f) for f in N.basis]
    points = (p for p in product(*roots) if all(intervals(f(*p)).contains_zero() for f in equations))
    return [(float(a.simplest_rational()), float(b.simplest_rational())) for a, b in points]


def _looks_isolated(f: SagePolynomial, point: _Point, window: Sequence[Range]) -> bool:
    """Whether f has no zero on a box of about one sample's width, so that the grid would miss the point.

    The zeros are counted exactly, since the two branches of a cusp can pass between any samples.
    """
    line = QQ["z"]
    a, b, r, s = (QQ(c) for c in (*point, *((high - low) / _GRID for low, high in window)))
    sides = (line(f(a + r * u, b + s * v)) for end in (-1, 1) for u, v in ((line.gen(), end), (end, line.gen())))
    return not any(g.degree() > 0 and g.number_of_roots_in_interval(-1, 1) for g in sides)


def _range(given: Range | None, coordinates: list[float]) -> Range:
    if given is None:
        low, high = min(coordinates, default=0.0), max(coordinates, default=0.0)
        margin = (high - low) / 2 if high - low > 1e-9 * max(abs(low), 1) else max(2, abs(low) / 2)
        return low - margin, high + margin
    try:
        low, high = map(float, given)
    except (TypeError, ValueError):
        raise TypeError(f"a range must be a pair of real numbers, not {given!r}") from None
    if not (low < high and isfinite(high - low)):
        raise ValueError(f"a range must go from a lower to a higher finite bound, and {given!r} does not")
    return low, high
