"""A speed target, and whether a measurement meets it."""

import statistics
from dataclasses import asdict, dataclass
from typing import Iterable

from .runs import Row


@dataclass(frozen=True)
class Figure:
    """A measured number. Against a peer that hit its time cap it is only a lower bound."""

    value: float
    at_least: bool = False

    def __str__(self) -> str:
        digits = f"{self.value:,.0f}" if self.value >= 1000 else f"{self.value:.3g}"
        return f"more than {digits}" if self.at_least else digits


def geometric_mean(figures: Iterable[Figure]) -> Figure:
    listed = list(figures)
    return Figure(statistics.geometric_mean(figure.value for figure in listed),
                  any(figure.at_least for figure in listed))


@dataclass(frozen=True)
class Target:
    key: str
    work: str
    bound: float
    unit: str
    ceiling: bool = False  # the bound is a maximum

    def judge(self, figure: Figure | None) -> Row:
        """None stands for a measurement that this run could not make."""
        if figure is None:
            verdict = "not run"
        elif figure.value <= self.bound if self.ceiling else figure.value >= self.bound:
            verdict = "met"
        else:
            verdict = "undecided" if figure.at_least else "missed"
        side = "at most" if self.ceiling else "at least"
        return {"key": self.key, "work": self.work,
                "target": f"{side} {Figure(self.bound)} {self.unit}".strip(),
                "measured": "" if figure is None else str(figure),
                "figure": None if figure is None else asdict(figure), "verdict": verdict}

    def judge_each(self, figures: Iterable[Figure]) -> Row:
        """The verdict on the least figure, unless a sure miss hides behind a lower bound."""
        rows = [self.judge(figure) for figure in sorted(figures, key=lambda each: each.value)]
        return next((row for row in rows if row["verdict"] == "missed"), rows[0])
