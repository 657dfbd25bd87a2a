"""CP-SAT on three models of the problem: peers_cpsat.py MODEL JOBS.csv SECONDS THREADS.

Each model forces every operation to start as early as it can. Prints an Answer as JSON.
"""

from __future__ import annotations

import itertools
import math
import sys
from collections.abc import Callable
from pathlib import Path
from typing import TypeAlias

from ortools.sat.python.cp_model import (
    FEASIBLE,
    OPTIMAL,
    UNKNOWN,
    CpModel,
    CpSolver,
    IntVar,
    LinearExpr,
)
from peers_shop import Answer, Job, read_jobs

Term: TypeAlias = LinearExpr | int
Decoder = Callable[[CpSolver], list[int]]


class Shop:
    """What the models share: the time horizon and the objective."""

    def __init__(self, jobs: list[Job]) -> None:
        self.jobs = jobs
        self.indices = range(len(jobs))
        self.machines = range(len(jobs[0].times))
        self.model = CpModel()
        # A critical path holds one operation of each job, and one more for each change of machine.
        latest_release = max(job.release for job in jobs)
        longest = max(max(job.times) for job in jobs)
        self.horizons = [
            latest_release + sum(max(job.times[: machine + 1]) for job in jobs) + machine * longest
            for machine in self.machines
        ]
        span = self.horizons[-1] + max(abs(job.due) for job in jobs)
        self.earliness = self.model.new_int_var(0, span, "")
        self.tardiness = self.model.new_int_var(0, span, "")
        self.model.minimize(self.earliness + self.tardiness)

    def new_times(self) -> list[list[IntVar]]:
        """A time for each job or position, and each machine."""
        return [
            [self.model.new_int_var(0, horizon, "") for horizon in self.horizons]
            for _ in self.indices
        ]

    def charge(self, end: Term, due: Term) -> None:
        self.model.add(self.earliness >= due - end)
        self.model.add(self.tardiness >= end - due)

    def new_operations(self) -> tuple[list[list[IntVar]], list[list[IntVar]]]:
        """The starts and ends of intervals that obey the routes and the machines' capacity."""
        start, end = self.new_times(), self.new_times()
        for machine in self.machines:
            self.model.add_no_overlap(
                self.model.new_interval_var(
                    start[j][machine], job.times[machine], end[j][machine], ""
                )
                for j, job in enumerate(self.jobs)
            )
        for j, job in enumerate(self.jobs):
            for machine in self.machines:
                self.model.add(start[j][machine] >= self.arrival(end, j, machine))
            self.charge(end[j][-1], job.due)
        return start, end

    def arrival(self, end: list[list[IntVar]], j: int, machine: int) -> Term:
        return end[j][machine - 1] if machine else self.jobs[j].release


def positional(shop: Shop) -> Decoder:
    """A Boolean for each job and position, and the recurrence of the completion times."""
    model, jobs = shop.model, shop.jobs
    at = [[model.new_bool_var("") for _ in shop.indices] for _ in shop.indices]
    end = shop.new_times()
    for k, row in enumerate(at):
        model.add_exactly_one(row)
        model.add_exactly_one(other[k] for other in at)
        arrival: Term = LinearExpr.weighted_sum(row, [job.release for job in jobs])
        for machine in shop.machines:
            start = model.new_int_var(0, shop.horizons[machine], "")
            model.add_max_equality(start, [arrival, end[k - 1][machine] if k else 0])
            time = LinearExpr.weighted_sum(row, [job.times[machine] for job in jobs])
            model.add(end[k][machine] == start + time)
            arrival = end[k][machine]
        shop.charge(arrival, LinearExpr.weighted_sum(row, [job.due for job in jobs]))
    return lambda solver: [j for row in at for j in shop.indices if solver.value(row[j])]


def circuit(shop: Shop) -> Decoder:
    """Intervals, and a tour whose arcs pass the machines' times from a job to the next."""
    model, depot = shop.model, len(shop.jobs)
    start, end = shop.new_operations()
    free_at = shop.new_times()
    arcs = {arc: model.new_bool_var("") for arc in itertools.permutations(range(depot + 1), 2)}
    model.add_circuit([(tail, head, used) for (tail, head), used in arcs.items()])
    for head, machine in itertools.product(shop.indices, shop.machines):
        free = free_at[head][machine]
        model.add_max_equality(start[head][machine], [free, shop.arrival(end, head, machine)])
        model.add(free == 0).only_enforce_if(arcs[depot, head])
        for tail in (j for j in shop.indices if j != head):
            model.add(free == end[tail][machine]).only_enforce_if(arcs[tail, head])

    def decode(solver: CpSolver) -> list[int]:
        following = dict(arc for arc, used in arcs.items() if solver.value(used))
        tour = [following[depot]]
        while following[tour[-1]] != depot:
            tour.append(following[tour[-1]])
        return tour

    return decode


def interval(shop: Shop) -> Decoder:
    """Intervals in one order on all machines. Each starts on arrival, or as an earlier one ends."""
    model = shop.model
    start, end = shop.new_operations()
    rank = [model.new_int_var(0, len(shop.jobs) - 1, "") for _ in shop.indices]
    before = {pair: model.new_bool_var("") for pair in itertools.permutations(shop.indices, 2)}
    for (first, second), holds in before.items():
        model.add(holds + before[second, first] == 1)
        model.add(rank[first] < rank[second]).only_enforce_if(holds)
        for machine in shop.machines:
            model.add(end[first][machine] <= start[second][machine]).only_enforce_if(holds)
    # Without release times, the first machine's horizon already leaves it no idle time.
    packed = not any(job.release for job in shop.jobs)
    for j, machine in itertools.product(shop.indices, shop.machines[packed:]):
        reasons = [model.new_bool_var("") for _ in shop.indices]
        model.add_bool_or(reasons)
        for other, reason in enumerate(reasons):
            cause = shop.arrival(end, j, machine) if other == j else end[other][machine]
            model.add(start[j][machine] == cause).only_enforce_if(reason)
            if other != j:
                model.add_implication(reason, before[other, j])
    return lambda solver: sorted(shop.indices, key=lambda j: solver.value(rank[j]))


def main() -> None:
    name, path, seconds, threads = sys.argv[1:]
    shop = Shop(read_jobs(Path(path)))
    decode = {"positional": positional, "circuit": circuit, "interval": interval}[name](shop)
    solver = CpSolver()
    solver.parameters.max_time_in_seconds = float(seconds)
    solver.parameters.num_workers = int(threads)
    status = solver.solve(shop.model)
    if status not in (OPTIMAL, FEASIBLE, UNKNOWN):
        sys.exit(f"CP-SAT ended with {solver.status_name(status)}")
    found = status != UNKNOWN
    answer = Answer(
        sequence=decode(solver) if found else [],
        value=round(solver.objective_value) if found else None,
        bound=math.ceil(max(solver.best_objective_bound, 0) - 1e-6),
        seconds=solver.wall_time,
    )
    print(answer.to_json())


if __name__ == "__main__":
    main()
