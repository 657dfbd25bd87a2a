"""The tables and the plot of a comparison."""

from __future__ import annotations

import math
from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean

from matplotlib import rc_context
from matplotlib.figure import Figure

OURS = "etmax"
CLOCK_STEP = 1e-6


@dataclass(frozen=True)
class Run:
    """An answer after checking. The value is the evaluator's."""

    value: float  # infinite without a schedule that meets the deadlines
    bound: float  # infinite if there is none
    seconds: float

    def proven(self, limit: float) -> bool:
        return self.value == self.bound and self.seconds <= limit

    def charged(self, limit: float) -> float:
        """The time to a proof; a time-out counts at its limit."""
        return max(self.seconds, CLOCK_STEP) if self.proven(limit) else limit


@dataclass(frozen=True)
class Trial:
    name: str
    group: str
    runs: dict[str, Run]  # by solver, ours first


def markdown(headings: list[str], rows: list[list[str]]) -> str:
    rule = ["---", *["---:"] * (len(headings) - 1)]
    return "".join(f"| {' | '.join(row)} |\n" for row in (headings, rule, *rows))


def duration(seconds: float) -> str:
    return f"{seconds * 1000:.3g} ms" if seconds < 0.9995 else f"{seconds:.3g} s"


def speed_row(label: str, trials: list[Trial], limit: float) -> list[str]:
    row = [label]
    for solver in trials[0].runs:
        runs = [trial.runs[solver] for trial in trials]
        mean = geometric_mean(run.charged(limit) for run in runs)
        row.append(f"{sum(run.proven(limit) for run in runs)}/{len(runs)}, {duration(mean)}")
    ratio = geometric_mean(
        min(run.charged(limit) for solver, run in trial.runs.items() if solver != OURS)
        / trial.runs[OURS].charged(limit)
        for trial in trials
    )
    return [*row, f"{ratio:,.0f}" if ratio >= 10 else f"{ratio:.2g}"]


def speed_table(trials: list[Trial], limit: float) -> str:
    groups = dict.fromkeys(trial.group for trial in trials)
    rows = [speed_row(group, [t for t in trials if t.group == group], limit) for group in groups]
    rows.append(speed_row("all", trials, limit))
    return (
        "Instances proven, and the geometric mean of the solver's time. A time-out counts at its\n"
        "limit. The ratio is the fastest peer's time on each instance over ours.\n\n"
        + markdown(["Instances", *trials[0].runs, "Ratio"], rows)
    )


def verdict(trial: Trial) -> str:
    ours, *peers = (run.value for run in trial.runs.values())
    return "better" if ours < min(peers) else "worse" if ours > min(peers) else "equal"


def value_counts(trials: list[Trial]) -> str:
    verdicts = [verdict(trial) for trial in trials]
    counts = ", ".join(f"{word} on {verdicts.count(word)}" for word in ("better", "equal", "worse"))
    return f"Against the best peer's value at equal time, ours is {counts}.\n"


def value_table(trials: list[Trial]) -> str:
    def cell(run: Run) -> str:
        if run.value == math.inf:
            return "infeasible*" if run.bound == math.inf else "none"
        return f"{run.value}{'*' * (run.value == run.bound)}"

    rows = [[trial.name, *map(cell, trial.runs.values()), verdict(trial)] for trial in trials]
    return "The values; * marks a proof.\n\n" + markdown(
        ["Instance", *trials[0].runs, "Ours is"], rows
    )


def plot(trials: list[Trial], limit: float, path: Path) -> None:
    """Instances proven against time, a line for each solver."""
    figure = Figure(figsize=(8, 4), layout="constrained")
    axes = figure.subplots()
    left = min(run.charged(limit) for trial in trials for run in trial.runs.values()) / 2
    for solver in trials[0].runs:
        runs = [trial.runs[solver] for trial in trials]
        times = sorted(run.charged(limit) for run in runs if run.proven(limit))
        axes.step(
            [left, *times, limit],
            [*range(len(times) + 1), len(times)],
            where="post",
            label=solver,
            linewidth=2.5 if solver == OURS else 1.5,
        )
    axes.set_xscale("log")
    axes.set_xlim(left, limit)
    axes.set_ylim(0, len(trials) * 1.03)
    axes.locator_params(axis="y", integer=True)
    axes.set_xlabel("Solver time (seconds)")
    axes.set_ylabel(f"Instances proven, of {len(trials)}")
    axes.grid(alpha=0.3)
    figure.legend(loc="outside right upper", frameon=False)
    with rc_context({"svg.fonttype": "none", "svg.hashsalt": OURS}):
        figure.savefig(path, metadata={"Date": None, "Creator": None})
