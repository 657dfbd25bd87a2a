"""CP-SAT on three models: peers_cpsat.py MODEL JOBS.csv SECONDS THREADS [--allow-idle] [--tuned].

Without waiting, each model forces every operation to start as early as it can. With --tuned, the
search starts from the order of rising due dates and presolves lightly. Prints an Answer as JSON.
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
    INFEASIBLE,
    OPTIMAL,
    UNKNOWN,
    CpModel,
    CpSolver,
    IntVar,
    LinearExpr,
)
from peers_files import parse_shop
from peers_shop import Answer, Job, Shop

Term: TypeAlias = LinearExpr | int
Times: TypeAlias = list[list[IntVar]]  # for each job or position, and each machine
Arcs: TypeAlias = dict[tuple[int, int], IntVar]
Decoder = Callable[[CpSolver], list[tuple[int, int]]]  # each position's job and its end


def horizons_of(shop: Shop) -> list[int]:
    """When each machine is done at the latest, in the schedules that matter."""
    jobs = shop.jobs
    # A critical path holds one operation of each job, and one more for each change of machine.
    # It has a changeover between each two jobs.
    latest_release = max(job.release for job in jobs)
    longest = max(max(job.times) for job in jobs)
    changeovers = (len(jobs) - 1) * max(shop.changeovers.values(), default=0)
    horizons = [
        latest_release
        + changeovers
        + sum(max(job.times[: machine + 1]) for job in jobs)
        + machine * longest
        for machine in shop.machines
    ]
    if shop.waiting:  # only the last machine need wait, and for no job past the start of its window
        held = max(job.due_from for job in jobs) + sum(job.times[-1] for job in jobs) + changeovers
        horizons[-1] = max(horizons[-1], held)
    return horizons


class Frame:
    """What the models share: the time horizon, the objective, and an order to hint at."""

    def __init__(self, shop: Shop) -> None:
        self.shop = shop
        self.jobs = jobs = shop.jobs
        self.indices = range(len(jobs))
        self.machines = shop.machines
        self.model = CpModel()
        self.horizons = horizons_of(shop)
        by_due_date = sorted(self.indices, key=lambda j: jobs[j].due)
        self.hinted_position = {j: k for k, j in enumerate(by_due_date)}
        earliest = max(job.early_weight * job.due_from for job in jobs)
        tardiest = max(job.late_weight * (self.horizons[-1] - job.due) for job in jobs)
        self.earliness = self.model.new_int_var(0, max(earliest, 0), "")
        self.tardiness = self.model.new_int_var(0, max(tardiest, 0), "")
        self.model.minimize(self.earliness + self.tardiness)

    def new_times(self) -> Times:
        return [
            [self.model.new_int_var(0, horizon, "") for horizon in self.horizons]
            for _ in self.indices
        ]

    def latest_end(self, job: Job) -> int:
        return self.horizons[-1] if job.hard_deadline is None else job.hard_deadline

    def changeover(self, machine: int, first: int, second: int) -> int:
        before, after = self.jobs[first].setup_family, self.jobs[second].setup_family
        return self.shop.changeover(machine, before, after)

    def start_after(self, start: IntVar, causes: list[Term]) -> None:
        """At the latest of the causes; with waiting, at any time from then."""
        if self.shop.waiting:
            for cause in causes:
                self.model.add(start >= cause)
        else:
            self.model.add_max_equality(start, causes)

    def new_operations(self) -> tuple[Times, Times]:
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
            self.model.add(self.earliness >= job.early_weight * (job.due_from - end[j][-1]))
            self.model.add(self.tardiness >= job.late_weight * (end[j][-1] - job.due))
            self.model.add(end[j][-1] <= self.latest_end(job))
        return start, end

    def arrival(self, end: Times, j: int, machine: int) -> Term:
        return end[j][machine - 1] if machine else self.jobs[j].release


def any_of(model: CpModel, exclusive: list[IntVar]) -> IntVar:
    """A Boolean for whether one of these holds, of which at most one does."""
    holds = model.new_bool_var("")
    model.add_exactly_one([*exclusive, ~holds])
    return holds


def charge(frame: Frame, maximum: IntVar, row: list[IntVar], weights: list[int], gap: Term) -> None:
    """Raises a maximum to a position's gap times its job's weight. The least always applies."""
    least, *greater = sorted(set(weights))
    frame.model.add(maximum >= least * gap)
    for weight in greater:
        applies = any_of(frame.model, [row[j] for j in frame.indices if weights[j] >= weight])
        frame.model.add(maximum >= weight * gap).only_enforce_if(applies)


def changeovers_by_position(frame: Frame, at: list[list[IntVar]]) -> list[list[Term]]:
    """Each machine's changeover before each position, by a Boolean for each pair of families."""
    model, shop = frame.model, frame.shop
    times: list[list[Term]] = [[0 for _ in frame.machines] for _ in at]
    if not shop.changeovers:
        return times
    members: dict[str | None, list[int]] = {}
    for j, job in enumerate(frame.jobs):
        members.setdefault(job.setup_family, []).append(j)
    holds = [{f: any_of(model, [row[j] for j in members[f]]) for f in members} for row in at]
    for k in frame.indices[1:]:
        pairs = {pair: model.new_bool_var("") for pair in itertools.product(members, repeat=2)}
        for f in members:
            model.add_exactly_one([*(pairs[f, g] for g in members), ~holds[k - 1][f]])
            model.add_exactly_one([*(pairs[g, f] for g in members), ~holds[k][f]])
        for machine in frame.machines:
            lengths = [shop.changeover(machine, *pair) for pair in pairs]
            times[k][machine] = LinearExpr.weighted_sum(list(pairs.values()), lengths)
    return times


def positional(frame: Frame) -> Decoder:
    """A Boolean for each job and position, and the recurrence of the completion times."""
    model, jobs = frame.model, frame.jobs
    at = [[model.new_bool_var("") for _ in frame.indices] for _ in frame.indices]
    for k, j in itertools.product(frame.indices, repeat=2):
        model.add_hint(at[k][j], frame.hinted_position[j] == k)
    end = frame.new_times()
    changeover = changeovers_by_position(frame, at)
    for k, row in enumerate(at):
        model.add_exactly_one(row)
        model.add_exactly_one(other[k] for other in at)
        arrival: Term = LinearExpr.weighted_sum(row, [job.release for job in jobs])
        for machine in frame.machines:
            start = model.new_int_var(0, frame.horizons[machine], "")
            free = end[k - 1][machine] + changeover[k][machine] if k else 0
            frame.start_after(start, [arrival, free])
            time = LinearExpr.weighted_sum(row, [job.times[machine] for job in jobs])
            model.add(end[k][machine] == start + time)
            arrival = end[k][machine]
        ahead = LinearExpr.weighted_sum(row, [job.due_from for job in jobs]) - arrival
        behind = arrival - LinearExpr.weighted_sum(row, [job.due for job in jobs])
        charge(frame, frame.earliness, row, [job.early_weight for job in jobs], ahead)
        charge(frame, frame.tardiness, row, [job.late_weight for job in jobs], behind)
        if any(job.hard_deadline is not None for job in jobs):
            model.add(arrival <= LinearExpr.weighted_sum(row, list(map(frame.latest_end, jobs))))
    return lambda solver: [
        (j, solver.value(end[k][-1]))
        for k, j in itertools.product(frame.indices, repeat=2)
        if solver.value(at[k][j])
    ]


def new_tour(frame: Frame, start: Times, end: Times) -> Arcs:
    """A tour from a depot, whose arcs pass the machines' times from a job to the next."""
    model, depot = frame.model, len(frame.jobs)
    arcs = {arc: model.new_bool_var("") for arc in itertools.permutations(range(depot + 1), 2)}
    model.add_circuit([(tail, head, used) for (tail, head), used in arcs.items()])
    position = {**frame.hinted_position, depot: depot}
    for (tail, head), used in arcs.items():
        model.add_hint(used, position[head] == (position[tail] + 1) % (depot + 1))
    for head, machine in itertools.product(frame.indices, frame.machines):
        causes: list[tuple[int, Term]] = [
            (tail, end[tail][machine] + frame.changeover(machine, tail, head))
            for tail in frame.indices
            if tail != head
        ]
        if frame.shop.waiting:
            for tail, cause in causes:
                model.add(start[head][machine] >= cause).only_enforce_if(arcs[tail, head])
        else:
            free = model.new_int_var(0, frame.horizons[machine], "")
            frame.start_after(start[head][machine], [free, frame.arrival(end, head, machine)])
            for tail, cause in [(depot, 0), *causes]:
                model.add(free == cause).only_enforce_if(arcs[tail, head])
    if frame.shop.changeovers:
        bound_loads(frame, end, arcs)
    return arcs


def bound_loads(frame: Frame, end: Times, arcs: Arcs) -> None:
    """Redundant, but it shows the linear relaxation what the tour's changeovers cost."""
    pairs = list(itertools.permutations(frame.indices, 2))
    for machine in frame.machines:
        done = frame.model.new_int_var(0, frame.horizons[machine], "")
        frame.model.add_max_equality(done, [times[machine] for times in end])
        lengths = [frame.changeover(machine, *pair) for pair in pairs]
        changeovers = LinearExpr.weighted_sum([arcs[pair] for pair in pairs], lengths)
        frame.model.add(done >= sum(job.times[machine] for job in frame.jobs) + changeovers)


def circuit(frame: Frame) -> Decoder:
    """Intervals, and a tour through the jobs."""
    depot = len(frame.jobs)
    start, end = frame.new_operations()
    arcs = new_tour(frame, start, end)

    def decode(solver: CpSolver) -> list[tuple[int, int]]:
        following = dict(arc for arc, used in arcs.items() if solver.value(used))
        tour = [following[depot]]
        while following[tour[-1]] != depot:
            tour.append(following[tour[-1]])
        return [(j, solver.value(end[j][-1])) for j in tour]

    return decode


def forbid_delay(frame: Frame, start: Times, end: Times, before: Arcs) -> None:
    """Each operation starts on arrival, or as an earlier one ends."""
    model = frame.model
    # Without release times, the first machine's horizon already leaves it no idle time.
    packed = not any(job.release for job in frame.jobs)
    for j, machine in itertools.product(frame.indices, frame.machines[packed:]):
        reasons = [model.new_bool_var("") for _ in frame.indices]
        model.add_bool_or(reasons)
        for other, reason in enumerate(reasons):
            cause = frame.arrival(end, j, machine) if other == j else end[other][machine]
            model.add(start[j][machine] == cause).only_enforce_if(reason)
            if other != j:
                model.add_implication(reason, before[other, j])


def interval(frame: Frame) -> Decoder:
    """Intervals in one order on all machines. Changeovers bind only neighbours, so add a tour."""
    model = frame.model
    start, end = frame.new_operations()
    rank = [model.new_int_var(0, len(frame.jobs) - 1, "") for _ in frame.indices]
    before = {pair: model.new_bool_var("") for pair in itertools.permutations(frame.indices, 2)}
    for (first, second), holds in before.items():
        model.add_hint(holds, frame.hinted_position[first] < frame.hinted_position[second])
        model.add(holds + before[second, first] == 1)
        model.add(rank[first] < rank[second]).only_enforce_if(holds)
        for machine in frame.machines:
            model.add(end[first][machine] <= start[second][machine]).only_enforce_if(holds)
    if frame.shop.changeovers:
        arcs = new_tour(frame, start, end)
        for pair, holds in before.items():
            model.add_implication(arcs[pair], holds)
    elif not frame.shop.waiting:
        forbid_delay(frame, start, end, before)
    return lambda solver: [
        (j, solver.value(end[j][-1]))
        for j in sorted(frame.indices, key=lambda j: solver.value(rank[j]))
    ]


MODELS = {"positional": positional, "circuit": circuit, "interval": interval}


def solve(shop: Shop, name: str, seconds: float, threads: int, tuned: bool) -> Answer:
    frame = Frame(shop)
    decode = MODELS[name](frame)
    solver = CpSolver()
    solver.parameters.max_time_in_seconds = seconds
    solver.parameters.num_workers = threads
    if tuned:  # the full presolve of a large model can take all of a short time limit
        solver.parameters.cp_model_probing_level = 0
        solver.parameters.max_presolve_iterations = 1
    else:
        frame.model.clear_hints()
    status = solver.solve(frame.model)
    if status == INFEASIBLE:
        return Answer([], [], None, None, solver.wall_time)
    if status not in (OPTIMAL, FEASIBLE, UNKNOWN):
        sys.exit(f"CP-SAT ended with {solver.status_name(status)}")
    placed = decode(solver) if status != UNKNOWN else []
    return Answer(
        sequence=[j for j, _ in placed],
        ends=[end for _, end in placed],
        value=round(solver.objective_value) if placed else None,
        bound=math.ceil(max(solver.best_objective_bound, 0) - 1e-6),
        seconds=solver.wall_time,
    )


def main() -> None:
    name, path, seconds, threads, *flags = sys.argv[1:]
    shop = parse_shop(Path(path).read_text(), Path(path), "--allow-idle" in flags)
    print(solve(shop, name, float(seconds), int(threads), "--tuned" in flags).to_json())


if __name__ == "__main__":
    main()
