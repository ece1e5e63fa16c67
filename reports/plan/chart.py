"""The ratio by year for the base and each scenario, against the insurer's limits."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from html import escape

from solvspec.reports.document.blocks import Picture
from solvspec.reports.plan.figures import Figures
from solvspec.reports.text import printable

_INK, _MUTED, _RULE, _LIMIT = "#1c2430", "#5b6675", "#dde2e8", "#b5483f"
COLOURS = (
    "#1f4e79", "#c77716", "#2f7d5b", "#8e5ea2", "#3d84c6", "#7a5c3e", "#c2549a", "#6b7a1f", "#168a96",
    "#5b6675", "#5a4fcf",
)  # fmt: skip
_FONT = "system-ui, 'Segoe UI', 'Libertinus Serif', sans-serif"
_LEFT, _TOP, _ROW, _LONGEST = 48, 12, 17, 34


def _text(x: float, y: float, text: str, fill: str, anchor: str = "start", bold: bool = False) -> str:
    shown = escape(printable(text if len(text) <= _LONGEST else text[: _LONGEST - 1] + "…"))
    weight = ' font-weight="bold"' * bold
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" fill="{fill}"{weight}>{shown}</text>'


def _path(points: Sequence[tuple[float, float]], stroke: str, width: float = 1, dashed: bool = False) -> str:
    course = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
    dashes = ' stroke-dasharray="6 4"' * dashed
    return f'<polyline points="{course}" fill="none" stroke="{stroke}" stroke-width="{width}"{dashes}/>'


def _ticks(values: Sequence[float]) -> list[float]:
    rough = (max(values) - min(values) or 1) / 7
    power = 10 ** math.floor(math.log10(rough))
    step = max(next(each * power for each in (1, 2, 5, 10) if each * power >= rough), 0.01)
    return [
        step * each for each in range(math.ceil(min(values) / step) - 1, math.floor(max(values) / step) + 2)
    ]


def _apart(wanted: Sequence[float], floor: float) -> list[float]:
    """Places for labels, in their order, that are a row apart and above the floor."""
    found: list[float] = []
    for each in wanted:
        found.append(max(each, found[-1] + _ROW) if found else each)
    lift = min(sum(a - b for a, b in zip(found, wanted, strict=True)) / len(found), found[0] - _TOP)
    return [min(each - lift, floor - _ROW * (len(found) - 1 - index)) for index, each in enumerate(found)]


def _shapes(
    figures: Figures, right: float, floor: float, has_margin: bool, percent: Callable[[float], str]
) -> Iterator[str]:
    ratios = [[each.results[figures.ratio] for each in course.years] for course in figures.courses]
    ticks, last = (
        _ticks([*figures.limits.values(), *(v for each in ratios for v in each)]),
        len(figures.years) - 1,
    )

    def place(year: float, ratio: float) -> tuple[float, float]:
        height = (ratio - ticks[0]) / (ticks[-1] - ticks[0])
        return _LEFT + (right - _LEFT) * year / last, floor + (_TOP - floor) * height

    for tick in ticks:
        yield _path([place(0, tick), place(last, tick)], _RULE)
        yield _text(_LEFT - 6, place(0, tick)[1] + 4, percent(tick), _MUTED, "end")
    for index in range(0, last + 1, math.ceil(42 * last / (right - _LEFT))):
        yield _text(place(index, 0)[0], floor + 18, str(figures.years[index]), _MUTED, "middle")
    for title, level in figures.limits.items():
        yield _path([place(0, level), place(last, level)], _LIMIT, 1.2, dashed=True)
        yield _text(_LEFT + 4, place(0, level)[1] + 15, f"{title} {percent(level)}", _LIMIT)
    ends = [place(len(each) - 1, each[-1]) for each in ratios]
    order = sorted(range(len(ends)), key=lambda index: ends[index][1])
    rows = dict(zip(order, _apart([ends[index][1] for index in order], floor), strict=True))
    for index in reversed(range(len(ratios))):
        colour, title, (x, y) = COLOURS[index % len(COLOURS)], figures.courses[index].title, ends[index]
        yield _path([place(*each) for each in enumerate(ratios[index])], colour, 1.6 if index else 3.5)
        yield f'<circle cx="{x:.1f}" cy="{y:.1f}" r="3" fill="{colour}"/>'
        if has_margin:
            if len(ratios[index]) > last:
                yield _path([(x + 4, y), (right + 24, rows[index])], colour, 0.5)
            yield _text(right + 28, rows[index] + 4, title, colour, bold=not index)
        else:
            row = floor + 42 + _ROW * order.index(index)
            yield _path([(_LEFT, row - 4), (_LEFT + 20, row - 4)], colour, 2 if index else 3.5)
            yield _text(_LEFT + 28, row, title, _INK, bold=not index)


def _svg(width: int, height: float, shapes: Iterator[str]) -> str:
    frame = f'viewBox="0 0 {width} {height:.0f}" role="img" font-family="{_FONT}" font-size="13"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {frame}>{"".join(shapes)}</svg>'


def chart(figures: Figures) -> Picture:
    rows, percent = _ROW * len(figures.courses), "{:z.0%}".format
    margin = 40 + 7 * min(max(len(each.title) for each in figures.courses), _LONGEST)
    floor = max(250, rows + _TOP)
    return Picture(
        figures.ratio_line.title,
        _svg(800, floor + 26, _shapes(figures, 800 - margin, floor, True, percent)),
        narrow=_svg(340, 274 + rows, _shapes(figures, 322, 240, False, percent)),
    )
