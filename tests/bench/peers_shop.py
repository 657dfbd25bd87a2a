"""A flow shop in whole time units, its evaluator, and what a solver answers about it."""

from __future__ import annotations

import csv
import json
from dataclasses import asdict, dataclass
from decimal import Decimal
from pathlib import Path


@dataclass(frozen=True)
class Job:
    times: tuple[int, ...]
    due: int
    release: int


@dataclass(frozen=True)
class Answer:
    """What a solver claims. Without a schedule the sequence is empty and the value is None."""

    sequence: list[int]
    value: int | None
    bound: int
    seconds: float

    def to_json(self) -> str:
        return json.dumps(asdict(self))


def evaluate(jobs: list[Job], sequence: list[int]) -> int:
    """Maximum earliness plus maximum tardiness, when every operation starts as early as it can."""
    free_at = [0] * len(jobs[0].times)
    earliness = tardiness = 0
    for job in (jobs[index] for index in sequence):
        now = job.release
        for machine, time in enumerate(job.times):
            now = free_at[machine] = max(now, free_at[machine]) + time
        earliness = max(earliness, job.due - now)
        tardiness = max(tardiness, now - job.due)
    return earliness + tardiness


def jobs_of_report(text: str) -> list[Job]:
    """The jobs in the output of `etmax-solve --evaluate --json`, scaled to whole numbers."""
    rows = [
        [
            *(end - start for start, end in zip(entry["start"], entry["end"], strict=True)),
            entry["due"],
            entry.get("release", Decimal(0)),
        ]
        for entry in json.loads(text, parse_float=Decimal, parse_int=Decimal)["schedule"]
    ]
    scale = 1
    while any(number * scale % 1 for row in rows for number in row):
        scale *= 10
    whole = [[int(number * scale) for number in row] for row in rows]
    return [Job(tuple(row[:-2]), row[-2], row[-1]) for row in whole]


def write_jobs(jobs: list[Job], path: Path) -> None:
    with path.open("w", newline="") as file:
        writer = csv.writer(file)
        machines = (f"p{machine + 1}" for machine in range(len(jobs[0].times)))
        writer.writerow(["job", *machines, "due", "release"])
        writer.writerows([i + 1, *job.times, job.due, job.release] for i, job in enumerate(jobs))


def read_jobs(path: Path) -> list[Job]:
    """Reads what write_jobs() wrote."""
    _, *rows = csv.reader(path.read_text().splitlines())
    return [Job(tuple(map(int, row[1:-2])), int(row[-2]), int(row[-1])) for row in rows]
