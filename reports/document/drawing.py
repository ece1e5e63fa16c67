"""Charts as SVG, which a page and a PDF both embed."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from html import escape

from solvspec.reports.text import printable

_WIDTH, _HEIGHT, _ROW = 860, 300, 25
_LEFT, _RIGHT, _TOP, _BOTTOM = 70, 20, 28, 40
_INK, _MUTED, _RULE = "#1c2430", "#5b6675", "#dde2e8"
_LEVEL, _MORE, _LESS = "#1f4e79", "#6f9fcf", "#d98e32"
_SERIES = (_LEVEL, _LESS, "#3f8f6b", _MORE, "#8e5ea2", "#b5483f")
_FONT = "system-ui, 'Segoe UI', 'Libertinus Serif', sans-serif"


@dataclass(frozen=True)
class Bar:
    """A level stands on zero. Any other bar starts where the one before it ended."""

    title: str
    value: float
    figure: str
    is_level: bool = False


@dataclass(frozen=True)
class Series:
    title: str
    x: Sequence[float]
    y: Sequence[float]


def _text(x: float, y: float, text: str, anchor: str = "start", fill: str = _INK, bold: bool = False) -> str:
    weight = ' font-weight="bold"' * bold
    place = f'x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}"'
    return f'<text {place} fill="{fill}"{weight}>{escape(printable(text))}</text>'


def _rectangle(x: float, y: float, width: float, height: float, fill: str) -> str:
    return f'<rect x="{x:.1f}" y="{y:.1f}" width="{width:.1f}" height="{height:.1f}" fill="{fill}"/>'


def _line(x1: float, y1: float, x2: float, y2: float, stroke: str = _RULE) -> str:
    return f'<path d="M{x1:.1f} {y1:.1f}L{x2:.1f} {y2:.1f}" stroke="{stroke}"/>'


def _svg(height: float, shapes: Sequence[str]) -> str:
    frame = f'viewBox="0 0 {_WIDTH} {height:.0f}" role="img" font-family="{_FONT}" font-size="13"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {frame}>{"".join(shapes)}</svg>'


def _scale(low: float, high: float, start: float, end: float) -> Callable[[float], float]:
    return lambda value: start + (end - start) * (value - low) / ((high - low) or 1)


def _clipped(text: str, length: int) -> str:
    return text if len(text) <= length else text[: length - 1] + "…"


def waterfall(bars: Sequence[Bar]) -> str:
    spans, at = [], 0.0
    for bar in bars:
        start = 0.0 if bar.is_level else at
        at = start + bar.value
        spans.append((start, at))
    ends = [0.0, *(end for span in spans for end in span)]
    x = _scale(min(ends), max(ends), 385, _WIDTH - 125)
    shapes = [_line(x(0), 0, x(0), _ROW * len(bars))]
    for index, (bar, (start, end)) in enumerate(zip(bars, spans, strict=True)):
        y, fill = _ROW * index, _LEVEL if bar.is_level else _MORE if bar.value > 0 else _LESS
        if index + 1 < len(bars):
            shapes.append(_line(x(end), y + 4, x(end), y + _ROW + 21, _MUTED))
        shapes += [
            _text(0 if bar.is_level else 14, y + 17, _clipped(bar.title, 54), bold=bar.is_level),
            _rectangle(min(x(start), x(end)), y + 4, max(abs(x(end) - x(start)), 1), 17, fill),
            _text(_WIDTH - 2, y + 17, bar.figure, "end", bold=bar.is_level),
        ]
    return _svg(_ROW * len(bars), shapes)


def tornado(bars: Sequence[Bar], centre: str) -> str:
    """Each bar is a change from the line in the middle. The largest comes first."""
    ends = [0.0, *(bar.value for bar in bars)]
    x, height = _scale(min(ends), max(ends), 420, _WIDTH - 175), _ROW * (len(bars) + 1)
    shapes = [_text(x(0), 14, centre, "middle", bold=True)]
    for index, bar in enumerate(sorted(bars, key=lambda each: -abs(each.value)), 1):
        y, fill = _ROW * index, _MORE if bar.value > 0 else _LESS
        shapes += [
            _line(0, y, _WIDTH, y),
            _text(0, y + 17, _clipped(bar.title, 64)),
            _rectangle(min(x(0), x(bar.value)), y + 4, abs(x(bar.value) - x(0)), 17, fill),
            _text(_WIDTH - 2, y + 17, bar.figure, "end"),
        ]
    return _svg(height, [*shapes, _line(x(0), _ROW - 5, x(0), height, _INK)])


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


def _legend(series: Sequence[Series]) -> Iterator[str]:
    at = float(_LEFT)
    for index, each in enumerate(series if len(series) > 1 else ()):
        title = _clipped(each.title, 100 // len(series))
        yield _rectangle(at, 4, 11, 11, _SERIES[index % len(_SERIES)])
        yield _text(at + 16, 14, title)
        at += 40 + 7 * len(title)


def plot(
    series: Sequence[Series],
    *,
    bars: bool,
    x_title: str,
    x_labels: Sequence[str] = (),
    y_text: Callable[[float], str] = short,
) -> str:
    """Lines, or bars side by side. With `x_labels`, each x is the position of its label."""
    xs = sorted({value for each in series for value in each.x})
    ys = [0.0, *(value for each in series for value in each.y)]
    gap = min((b - a for a, b in itertools.pairwise(xs)), default=1.0) if bars else 0.0
    low, high, y_ticks = xs[0] - gap / 2, xs[-1] + gap / 2, _ticks(min(ys), max(ys))
    x, floor = _scale(low, high, _LEFT, _WIDTH - _RIGHT), _HEIGHT - _BOTTOM
    y = _scale(y_ticks[0], y_ticks[-1], floor, _TOP)
    shapes = [*_legend(series), _text((_WIDTH + _LEFT) / 2, _HEIGHT - 4, x_title, "middle", _MUTED)]
    for tick in y_ticks:
        shapes.append(_line(_LEFT, y(tick), _WIDTH - _RIGHT, y(tick), _RULE if tick else _MUTED))
        shapes.append(_text(_LEFT - 8, y(tick) + 4, y_text(tick), "end", _MUTED))
    marks = [(float(at), _clipped(label, 9)) for at, label in enumerate(x_labels)][:: len(x_labels) // 14 + 1]
    whole = all(float(each).is_integer() for each in xs)
    marks = marks or [(each, short(each)) for each in _ticks(low, high, whole) if low <= each <= high]
    shapes += [_text(x(at), floor + 17, label, "middle", _MUTED) for at, label in marks]
    width = min(0.86 * (x(low + gap) - x(low)) / len(series), 60)
    for index, each in enumerate(series):
        colour, points = _SERIES[index % len(_SERIES)], sorted(zip(each.x, each.y, strict=True))
        if bars:
            shift = width * (index - len(series) / 2)
            shapes += [
                _rectangle(x(a) + shift, min(y(b), y(0)), width, abs(y(b) - y(0)), colour) for a, b in points
            ]
        else:
            path = " ".join(dict.fromkeys(f"{x(a):.1f},{y(b):.0f}" for a, b in points))
            shapes.append(f'<polyline points="{path}" fill="none" stroke="{colour}" stroke-width="2"/>')
    return _svg(_HEIGHT, shapes)
