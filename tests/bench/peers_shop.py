"""A flow shop in whole units, its evaluator, and what a solver answers about it."""

from __future__ import annotations

import json
from dataclasses import asdict, dataclass


@dataclass(frozen=True)
class Job:
    times: tuple[int, ...]
    due: int
    release: int
    due_from: int
    early_weight: int
    late_weight: int
    hard_deadline: int | None
    setup_family: str | None


@dataclass(frozen=True)
class Shop:
    jobs: list[Job]
    changeovers: dict[tuple[int, str | None, str | None], int]  # by machine from 0, from and to
    waiting: bool

    @property
    def machines(self) -> range:
        return range(len(self.jobs[0].times))

    def changeover(self, machine: int, before: str | None, after: str | None) -> int:
        return self.changeovers.get((machine, before, after), 0)


@dataclass(frozen=True)
class Answer:
    """What a solver claims. The value is None unless it has a schedule that meets the deadlines."""

    sequence: list[int]  # empty without a schedule
    ends: list[int]  # on the last machine, by position
    value: int | None
    bound: int | None  # None: no schedule meets the deadlines
    seconds: float

    def to_json(self) -> str:
        return json.dumps(asdict(self))


def completions(shop: Shop, answer: Answer) -> list[int]:
    """The earliest ends of the answer's order; with waiting, none before the end that it claims."""
    free_at = [0 for _ in shop.machines]
    family = None
    ends = []
    for index, claimed in zip(answer.sequence, answer.ends, strict=True):
        job = shop.jobs[index]
        now = job.release
        for machine, time in enumerate(job.times):
            ready = free_at[machine] + shop.changeover(machine, family, job.setup_family)
            now = free_at[machine] = max(now, ready) + time
        if shop.waiting:
            free_at[-1] = max(now, claimed)
        family = job.setup_family
        ends.append(free_at[-1])
    return ends


def evaluate(shop: Shop, answer: Answer) -> int | None:
    """Maximum weighted earliness plus maximum weighted tardiness; None if a deadline is missed."""
    earliness = tardiness = 0
    for index, end in zip(answer.sequence, completions(shop, answer), strict=True):
        job = shop.jobs[index]
        if job.hard_deadline is not None and end > job.hard_deadline:
            return None
        earliness = max(earliness, job.early_weight * (job.due_from - end))
        tardiness = max(tardiness, job.late_weight * (end - job.due))
    return earliness + tardiness
