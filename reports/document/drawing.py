"""Charts as SVG, which a page and a PDF both embed."""

from __future__ import annotations

import itertools
import math
import textwrap
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from html import escape

from solvspec.reports.text import printable

WIDE, NARROW = 760, 340  # so that text is about its own size on a laptop and on a phone
_HEIGHT, _LINE, _LETTER = 280, 18, 7.6
_LEFT, _RIGHT, _TOP, _BOTTOM = 58, 28, 28, 40
_INK, _MUTED, _RULE = "#1c2430", "#5b6675", "#dde2e8"
_LEVEL, _MORE, _LESS = "#1f4e79", "#6f9fcf", "#d98e32"
_SERIES = (_LEVEL, _LESS, "#3f8f6b", _MORE, "#8e5ea2", "#b5483f")
_FONT = "system-ui, 'Segoe UI', 'Libertinus Serif', sans-serif"


@dataclass(frozen=True)
class Series:
    title: str
    x: Sequence[float]
    y: Sequence[float]


def _text(x: float, y: float, text: str, anchor: str = "start", fill: str = _INK) -> str:
    place = f'x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}"'
    return f'<text {place} fill="{fill}">{escape(printable(text))}</text>'


def _rectangle(x: float, y: float, width: float, height: float, fill: str) -> str:
    return f'<rect x="{x:.1f}" y="{y:.1f}" width="{width:.1f}" height="{height:.1f}" fill="{fill}"/>'


def _line(x1: float, y1: float, x2: float, y2: float, stroke: str = _RULE) -> str:
    return f'<path d="M{x1:.1f} {y1:.1f}L{x2:.1f} {y2:.1f}" stroke="{stroke}"/>'


def _svg(width: float, height: float, shapes: Sequence[str]) -> str:
    frame = f'viewBox="0 0 {width} {height:.0f}" role="img" font-family="{_FONT}" font-size="13"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {frame}>{"".join(shapes)}</svg>'


def _scale(low: float, high: float, start: float, end: float) -> Callable[[float], float]:
    return lambda value: start + (end - start) * (value - low) / ((high - low) or 1)


def _clipped(text: str, length: int) -> str:
    return text if len(text) <= length else text[: length - 1] + "…"


def _ticks(low: float, high: float, whole: bool = False) -> list[float]:
    """Round values, of which the first and last enclose the range."""
    rough = ((high - low) or abs(high) or 1) / 6
    power = 10 ** math.floor(math.log10(rough))
    step = max(next(each * power for each in (1, 2, 5, 10) if each * power >= rough), whole)
    first = math.floor(low / step)
    return [step * index for index in range(first, max(math.ceil(high / step), first + 1) + 1)]


def short(value: float) -> str:
    for size, suffix in ((1e9, "bn"), (1e6, "m"), (1e4, "k")):
        if abs(value) >= size:
            return f"{value / (1e3 if suffix == 'k' else size):g}{suffix}"
    return f"{value:zg}"


def _legend(series: Sequence[Series], width: float) -> tuple[list[str], float]:
    """Its shapes, on as many lines as they need, and the height of all but the first line."""
    shapes: list[str] = []
    left, top = 0.0, 0.0
    for index, each in enumerate(series if len(series) > 1 else ()):
        title = _clipped(each.title, int((width - 16) / _LETTER))
        if left and left + 16 + _LETTER * len(title) > width:
            left, top = 0, top + _LINE
        shapes += [
            _rectangle(left, top + 4, 11, 11, _SERIES[index % len(_SERIES)]),
            _text(left + 16, top + 14, title),
        ]
        left += 32 + _LETTER * len(title)
    return shapes, top


def plot(
    series: Sequence[Series],
    *,
    bars: bool,
    x_title: str,
    width: int = WIDE,
    x_labels: Sequence[str] = (),
    y_text: Callable[[float], str] = short,
) -> str:
    """Lines, or bars side by side. With `x_labels`, each x is the position of its label."""
    xs = sorted({value for each in series for value in each.x})
    ys = [0.0, *(value for each in series for value in each.y)]
    gap = min((b - a for a, b in itertools.pairwise(xs)), default=1.0) if bars else 0.0
    low, high, y_ticks = xs[0] - gap / 2, xs[-1] + gap / 2, _ticks(min(ys), max(ys))
    shapes, above = _legend(series, width)
    x, floor = _scale(low, high, _LEFT, width - _RIGHT), above + _HEIGHT - _BOTTOM
    y = _scale(y_ticks[0], y_ticks[-1], floor, above + _TOP)
    below = textwrap.wrap(x_title, int(width / _LETTER))
    shapes += [
        _text(width / 2, floor + 36 + _LINE * index, line, "middle", _MUTED)
        for index, line in enumerate(below)
    ]
    for tick in y_ticks:
        shapes.append(_line(_LEFT, y(tick), width - _RIGHT, y(tick), _RULE if tick else _MUTED))
        shapes.append(_text(_LEFT - 8, y(tick) + 4, y_text(tick), "end", _MUTED))
    marks = [(float(at), _clipped(label, 7)) for at, label in enumerate(x_labels)][
        :: len(x_labels) // (width // 70) + 1
    ]
    whole = all(float(each).is_integer() for each in xs)
    marks = marks or [(each, short(each)) for each in _ticks(low, high, whole) if low <= each <= high]
    marks = marks[:: len(marks) // (width // 56 + 1) + 1]
    shapes += [_text(x(at), floor + 17, label, "middle", _MUTED) for at, label in marks]
    thick = min(0.86 * (x(low + gap) - x(low)) / len(series), 60)
    for index, each in enumerate(series):
        colour, points = _SERIES[index % len(_SERIES)], sorted(zip(each.x, each.y, strict=True))
        if bars:
            shift = thick * (index - len(series) / 2)
            shapes += [
                _rectangle(x(a) + shift, min(y(b), y(0)), thick, abs(y(b) - y(0)), colour) for a, b in points
            ]
        else:
            path = " ".join(dict.fromkeys(f"{x(a):.1f},{y(b):.0f}" for a, b in points))
            shapes.append(f'<polyline points="{path}" fill="none" stroke="{colour}" stroke-width="2"/>')
    return _svg(width, floor + 24 + _LINE * max(len(below), 1), shapes)
