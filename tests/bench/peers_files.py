"""A shop as plain CSV: the jobs in FILE.csv, and any changeovers in FILE.changeovers.csv."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable
from decimal import Decimal
from pathlib import Path

from peers_shop import Job, Shop

CHANGEOVERS = ".changeovers.csv"
DATES = ["due", "release", "due_from", "hard_deadline"]
WEIGHTS = ["early_weight", "late_weight"]
TIME = re.compile(r"p\d+")
NUMBER = re.compile(r"(-?\d+(\.\d+)?)?")

Row = dict[str, str]


def rows_of(text: str) -> list[Row]:
    return list(csv.DictReader(io.StringIO(text), restval="", restkey=""))


def is_plain(text: str) -> bool:
    """Whether a table has only the headings that etmax-solve writes for jobs, and bare numbers."""
    headings = text.partition("\n")[0].split(",")
    numeric = [name for name in headings if TIME.fullmatch(name) or name in DATES + WEIGHTS]
    return (
        {"job", "p1", "due"} <= set(headings) <= {"job", "setup_family", *numeric}
        and all(NUMBER.fullmatch(row[name]) for row in rows_of(text) for name in numeric)
        and all(row["due"] for row in rows_of(text))
    )


def scale_of(cells: Iterable[str]) -> int:
    """The least power of ten that makes all the numbers whole."""
    numbers = [Decimal(cell) for cell in cells if cell]
    scale = 1
    while any(number * scale % 1 for number in numbers):
        scale *= 10
    return scale


def parse_shop(text: str, path: Path, waiting: bool) -> Shop:
    """The jobs in the text, with the changeovers beside the path, scaled to whole numbers."""
    rows = rows_of(text)
    beside = path.with_suffix(CHANGEOVERS)
    pairs = rows_of(beside.read_text()) if beside.exists() else []
    if not rows:
        raise ValueError(f"{path} has no jobs")
    if pairs and set(pairs[0]) != {"machine", "from", "to", "time"}:
        raise ValueError(f"{beside} needs the headings machine,from,to,time")
    stages = [name for name in rows[0] if TIME.fullmatch(name)]
    cells = [row.get(name, "") for row in rows for name in stages + DATES]
    time_scale = scale_of(cells + [pair["time"] for pair in pairs])
    weight_scale = scale_of(row.get(name, "") for row in rows for name in WEIGHTS)

    def time(cell: str | None) -> int:
        return int(Decimal(cell or 0) * time_scale)

    def weight(cell: str | None) -> int:
        return int(Decimal(cell or 1) * weight_scale)

    jobs = [
        Job(
            times=tuple(time(row[name]) for name in stages),
            due=time(row["due"]),
            release=time(row.get("release")),
            due_from=time(row.get("due_from") or row["due"]),
            early_weight=weight(row.get("early_weight")),
            late_weight=weight(row.get("late_weight")),
            hard_deadline=time(row["hard_deadline"]) if row.get("hard_deadline") else None,
            setup_family=row.get("setup_family") or None,
        )
        for row in rows
    ]
    changeovers: dict[tuple[int, str | None, str | None], int] = {
        (int(pair["machine"]) - 1, pair["from"], pair["to"]): time(pair["time"]) for pair in pairs
    }
    return Shop(jobs, changeovers, waiting)


def write_rows(rows: list[list[object]], path: Path) -> None:
    with path.open("w", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows(rows)


def write_shop(shop: Shop, path: Path) -> list[object]:
    """Names the jobs from 1. Returns the arguments that state the shop to etmax-solve."""
    terms = [*DATES, *WEIGHTS, "setup_family"]
    rows: list[list[object]] = [["job", *(f"p{machine + 1}" for machine in shop.machines), *terms]]
    for number, job in enumerate(shop.jobs, 1):
        rows.append([number, *job.times, *(getattr(job, name) for name in terms)])
    write_rows(rows, path)
    arguments: list[object] = [path, "--allow-idle"] if shop.waiting else [path]
    beside = path.with_suffix(CHANGEOVERS)
    beside.unlink(missing_ok=True)
    if shop.changeovers:
        rows = [[machine + 1, *pair, time] for (machine, *pair), time in shop.changeovers.items()]
        write_rows([["machine", "from", "to", "time"], *rows], beside)
        arguments += ["--changeovers", beside]
    return arguments
