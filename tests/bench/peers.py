"""Compare etmax-solve with HiGHS and CP-SAT: the same instances, time limit and threads.

    tests/bench/peers                                    the paper's four classes at 20-50 jobs
    tests/bench/peers --sizes 20 --count 1 --time-limit 1
    tests/bench/peers shop.csv line.txt                 files of any layout that etmax-solve reads
    tests/bench/peers tai20_5.txt --reading="--instance 3 --due 0"

Only the solver's own time counts, not starting it or building its model. Every sequence is scored
again here, and the exit status is 1 if any two answers contradict each other. The output folder
gets peers.md (the tables), peers.svg (instances proven against time) and runs.csv (every run).
A file with decimals is scaled to whole numbers, and so are its values.
"""

from __future__ import annotations

import argparse
import csv
import itertools
import json
import shlex
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from importlib.metadata import version
from pathlib import Path

from peers_report import OURS, Run, Trial, plot, speed_table, value_table
from peers_shop import Answer, Job, evaluate, jobs_of_report, write_jobs

HERE = Path(__file__).resolve().parent
BUILD = HERE.parents[1] / "build"
CLASSES = {1: (0.2, 0.6), 2: (0.6, 0.6), 3: (0.6, 1.6), 4: (0.2, 1.6)}  # tau and R
PEERS = ["highs", "cpsat-positional", "cpsat-circuit", "cpsat-interval"]


class BenchmarkError(Exception):
    """A program failed, or gave an answer that cannot be true."""


def call(*command: object) -> str:
    words = [str(word) for word in command]
    done = subprocess.run(words, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        raise BenchmarkError(f"{shlex.join(words)} exited {done.returncode}: {done.stderr.strip()}")
    return done.stdout


def program(args: argparse.Namespace, name: str) -> Path:
    path = Path(args.build, "examples", f"etmax-{name}")
    if not path.exists():
        raise BenchmarkError(
            f"{path} is missing: build the project, or name its folder with --build"
        )
    return path


def load(args: argparse.Namespace, path: Path) -> list[Job]:
    reading = shlex.split(args.reading)
    text = call(program(args, "solve"), "--evaluate", "--json", *reading, "--", path)
    jobs = jobs_of_report(text)
    if not jobs:
        raise BenchmarkError(f"{path} has no jobs")
    return jobs


def instances(args: argparse.Namespace, scratch: Path) -> Iterator[tuple[str, str, list[Job]]]:
    """Each instance's name, its group in the table, and its jobs."""
    for path in args.files:
        jobs = load(args, path)
        yield path.name, f"n = {len(jobs)}, m = {len(jobs[0].times)}", jobs
    cells = [] if args.files else itertools.product(args.classes, args.sizes, range(args.count))
    for seed, (kind, size, _) in enumerate(cells, args.seed):
        tau, spread = CLASSES[kind]
        path = scratch / "generated.csv"
        shape = ["--jobs", size, "--machines", args.machines, "--tau", tau, "--range", spread]
        call(program(args, "generate"), *shape, "--seed", seed, "--output", path)
        yield f"class{kind}-n{size}-seed{seed}", f"class {kind}", load(args, path)


def ask(args: argparse.Namespace, solver: str, path: Path) -> Answer:
    solve = program(args, "solve")
    if solver == OURS:
        limits = ["--time-limit", args.time_limit, "--threads", args.threads]
        result = json.loads(call(solve, path, "--json", *limits))
        sequence = [int(name) - 1 for name in result["sequence"]]
        return Answer(sequence, result["objective"], result["lower_bound"], result["seconds"])
    if solver == "highs":
        programme = path.with_suffix(".lp")
        call(solve, path, "--export-lp", programme)
        script: list[object] = [HERE / "peers_highs.py", programme]
    else:
        script = [HERE / "peers_cpsat.py", solver.removeprefix("cpsat-"), path]
    output = call(sys.executable, "-B", *script, args.time_limit, args.threads)
    return Answer(**json.loads(output.splitlines()[-1]))


def check(jobs: list[Job], solver: str, answer: Answer) -> Run:
    """A peer may overstate the value of a schedule that is not optimal, but never understate it."""
    if answer.value is None:
        return Run(None, answer.bound, answer.seconds)
    if sorted(answer.sequence) != list(range(len(jobs))):
        raise BenchmarkError(f"{solver}'s sequence is no permutation of the jobs")
    value = evaluate(jobs, answer.sequence)
    if value > answer.value or (solver == OURS and value != answer.value):
        raise BenchmarkError(f"{solver} claims {answer.value}, but its sequence scores {value}")
    return Run(value, answer.bound, answer.seconds)


def contradictions(trial: Trial) -> Iterator[str]:
    for (prover, proof), (finder, found) in itertools.product(trial.runs.items(), repeat=2):
        if found.value is not None and found.value < proof.bound:
            yield f"{trial.name}: {prover} proves {proof.bound}, but {finder} finds {found.value}"


def compare(args: argparse.Namespace, scratch: Path) -> tuple[list[Trial], list[str]]:
    """Returns the trials and the faults. An instance on which a run failed is no trial."""
    trials: list[Trial] = []
    faults: list[str] = []
    path = scratch / "jobs.csv"
    with (args.output / "runs.csv").open("w", newline="", buffering=1) as file:
        log = csv.writer(file)
        log.writerow(["instance", "solver", "value", "bound", "seconds"])
        for name, group, jobs in instances(args, scratch):
            write_jobs(jobs, path)
            trial = Trial(name, group, {})
            try:
                for solver in (OURS, *args.peers):
                    run = trial.runs[solver] = check(jobs, solver, ask(args, solver, path))
                    log.writerow([name, solver, run.value, run.bound, f"{run.seconds:.6f}"])
                    state = f"{run.value} >= {run.bound} in {run.seconds:.6f} s"
                    print(f"{name}: {solver}: {state}", file=sys.stderr)
                trials.append(trial)
            except BenchmarkError as error:
                faults.append(f"{name}: {error}")
            faults.extend(contradictions(trial))
    return trials, faults


def parse() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="peers", description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    add = parser.add_argument
    add("files", nargs="*", type=Path, help="use these instances, and also compare the values")
    add("--reading", default="", metavar="OPTIONS", help="how etmax-solve is to read the files")
    add("--classes", nargs="+", type=int, choices=CLASSES, default=list(CLASSES))
    add("--sizes", nargs="+", type=int, default=[20, 30, 50], metavar="N", help="(20 30 50)")
    add("--machines", type=int, default=2, help="(2)")
    add("--count", type=int, default=3, help="instances for each class and size (3)")
    add("--seed", type=int, default=1, help="the first instance's; the next ones count up (1)")
    add("--time-limit", type=float, default=10, metavar="S", help="for each run (10)")
    add("--threads", type=int, default=1, help="for each run (1)")
    add("--peers", nargs="+", choices=PEERS, default=PEERS, metavar="P", help=" ".join(PEERS))
    add("--build", type=Path, default=BUILD, metavar="DIR", help="the build folder (build)")
    add("--output", type=Path, default=BUILD / "peers", metavar="DIR", help="(build/peers)")
    args = parser.parse_args()
    if not all(value > 0 for value in (args.time_limit, args.threads, args.count, *args.sizes)):
        parser.error("the time limit, the threads, the count and the sizes must be above 0")
    return args


def main() -> int:
    args = parse()
    try:
        args.output.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory() as scratch:
            trials, faults = compare(args, Path(scratch))
    except (BenchmarkError, OSError) as error:
        sys.exit(f"peers: {error}")
    versions = f"OR-Tools {version('ortools')} and HiGHS {version('highspy')}"
    parts = [f"{versions}. Time limit: {args.time_limit:g} s. Threads: {args.threads}.\n"]
    if trials:
        parts.append(speed_table(trials, args.time_limit))
        plot(trials, args.time_limit, args.output / "peers.svg")
    if trials and args.files:
        parts.append(value_table(trials))
    parts.extend(f"FAULT {fault}\n" for fault in faults)
    report = "\n".join(parts)
    (args.output / "peers.md").write_text(report)
    print(report, end="")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
