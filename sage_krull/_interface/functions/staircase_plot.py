"""The picture of a module representation in one or two variables."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import cycle, pairwise, product
from textwrap import shorten

from ..._groundwork.monomials.arithmetic import Monomial
from ..._groundwork.support.compat import optional
from ..._groundwork.support.sage_types import SageGraphics

FREE, ZERO = "free: A", "zero"
_FIXED = {FREE: ("#0072b2", "o"), ZERO: ("#999999", "X")}
# Colours that colour-blind readers can tell apart, each with a marker for print in grey.
_COLOURS = ["#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#8c510a"]
_MARKERS = "sD^v<>pH"
_MOST_DOTS = 30  # along an axis; beyond that a region shows one dot, at its corner


def draw(
    names: Sequence[str], corners: Sequence[Monomial], module: Callable[[Monomial], str], bound: int | None
) -> SageGraphics:
    """Shade the rectangles between the corners, on each of which the module is the same."""
    plot = optional("sage.plot.all", "plot()", "passagemath-plot")
    steps = [sorted({0, *(dict(m).get(v, 0) for m in corners)}) for v in (0, 1)]
    ends = [(max(4, s[-1] + 2 + s[-1] // 8) if bound is None else bound) + 1 for s in steps]
    if len(names) == 1:
        ends[1] = 1
    spans = [list(pairwise([*(e for e in s if e < end), end])) for s, end in zip(steps, ends)]
    regions: dict[str, list[tuple[tuple[int, int], tuple[int, int]]]] = {}
    for xs, ys in product(*spans):
        corner = tuple((v, e) for v, e in enumerate((xs[0], ys[0])) if e)
        regions.setdefault(module(corner), []).append((xs, ys))

    ticks = [list(range(end)) if end <= 16 else _spread(s, end) for s, end in zip(steps, ends)]
    labels = [f"exponent of {name}" for name in names]
    frame = {
        "axes": False,
        "frame": True,
        "ticks": ticks if len(names) == 2 else [ticks[0], []],
        "axes_labels": labels if len(names) == 2 else [labels[0], ""],
        "axes_labels_size": 1.1,
        "figsize": (6, 4.5) if len(names) == 2 else (6, 1.6),
    }
    small = max(ends) <= _MOST_DOTS
    styles = zip(cycle(_COLOURS), cycle(_MARKERS))
    picture = plot.Graphics()
    for label in sorted(regions, key=lambda label: (label != FREE) + (label == ZERO)):
        colour, marker = _FIXED.get(label) or next(styles)
        dots: list[tuple[int, int]] = []
        for (x0, x1), (y0, y1) in regions[label]:
            outline = [(x - 0.5, y - 0.5) for x, y in ((x0, y0), (x1, y0), (x1, y1), (x0, y1))]
            picture += plot.polygon(outline, color=colour, alpha=0.18, thickness=0, aspect_ratio="automatic")
            dots += product(range(x0, x1), range(y0, y1)) if small else [(x0, y0)]
        size = min(60, 700 // max(ends)) if small else 40
        text = shorten(label, 60, placeholder=" ...") if " " in label[10:] else label[:60]
        picture += plot.point(
            dots, color=colour, marker=marker, size=size, legend_label=text, legend_color="black", zorder=5, **frame
        )
    picture.set_axes_range(-0.5, ends[0] - 0.5, -0.5, ends[1] - 0.5)
    picture.set_legend_options(loc=(1.03, 0), handlelength=1, labelspacing=0.5, shadow=False, back_color="white")
    return picture


def _spread(steps: Sequence[int], end: int) -> list[int]:
    """The steps of the staircase, as far as their labels leave each other room."""
    ticks = [0]
    for e in (*steps, end - 1):
        if e < end and e - ticks[-1] >= end / 10:
            ticks.append(e)
    return ticks
