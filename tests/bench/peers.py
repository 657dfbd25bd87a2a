"""Compare etmax-solve with HiGHS and CP-SAT: the same instances, time limit and threads.

    tests/bench/peers                                    the paper's four classes at 20-50 jobs
    tests/bench/peers --sizes 20 --count 1 --time-limit 1
    tests/bench/peers shop.csv line.txt                 files of any layout that etmax-solve reads
    tests/bench/peers tai20_5.txt --reading="--instance 3 --due 0"
    tests/bench/peers --allow-idle --generating="--max-late-weight 5 --deadline-share 0.2"
    tests/bench/peers --generating="--families 4 --changeover-times 2,20"

A file's jobs may have weights, windows, deadlines and families. Its changeovers are the rows
machine,from,to,time of FILE.changeovers.csv beside FILE.csv; such a file is no instance itself.
Of the reading options, only what shows in the output of etmax-solve --csv takes effect.

Only the solver's own time counts, not starting it or building its model. Every schedule is scored
again here, and the exit status is 1 if any two answers contradict each other. The output folder
gets peers.md (the tables), peers.svg (instances proven against time) and runs.csv (every run).
A file with decimals is scaled to whole numbers, and so are its values.
"""

from __future__ import annotations

import argparse
import csv
import itertools
import json
import math
import shlex
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from importlib.metadata import version
from pathlib import Path

from peers_files import CHANGEOVERS, is_plain, parse_shop, write_shop
from peers_report import OURS, Run, Trial, plot, speed_table, value_counts, value_table
from peers_shop import Answer, Shop, completions, evaluate

HERE = Path(__file__).resolve().parent
BUILD = HERE.parents[1] / "build"
CLASSES = {1: (0.2, 0.6), 2: (0.6, 0.6), 3: (0.6, 1.6), 4: (0.2, 1.6)}  # tau and R
PEERS = ["highs", "cpsat-positional", "cpsat-circuit", "cpsat-interval"]
DEADLINE_MISSED = 3  # an exit status of etmax-solve that comes with a schedule


class BenchmarkError(Exception):
    """A program failed, or gave an answer that cannot be true."""


def call(*command: object) -> str:
    words = [str(word) for word in command]
    done = subprocess.run(words, capture_output=True, text=True, check=False)
    if done.returncode not in (0, DEADLINE_MISSED):
        raise BenchmarkError(f"{shlex.join(words)} exited {done.returncode}: {done.stderr.strip()}")
    return done.stdout


def program(args: argparse.Namespace, name: str) -> Path:
    path = Path(args.build, "examples", f"etmax-{name}")
    if not path.exists():
        raise BenchmarkError(
            f"{path} is missing: build the project, or name its folder with --build"
        )
    return path


def load(args: argparse.Namespace, path: Path) -> Shop:
    """A plain table is read here, so that a column which etmax-solve lost would show as a fault."""
    text = path.read_text(errors="replace")
    if args.reading or not is_plain(text):
        reading = shlex.split(args.reading)
        text = call(program(args, "solve"), "--evaluate", "--csv", *reading, "--", path)
    return parse_shop(text, path, args.allow_idle)


def instances(args: argparse.Namespace, scratch: Path) -> Iterator[tuple[str, str, Shop]]:
    """Each instance's name, its group in the table, and its shop."""
    for path in args.files:
        if not path.name.endswith(CHANGEOVERS):
            shop = load(args, path)
            yield path.name, f"n = {len(shop.jobs)}, m = {len(shop.machines)}", shop
    path = scratch / "generated.csv"
    more = [*shlex.split(args.generating), "--output", path]
    if "--changeover-times" in args.generating:
        more += ["--changeover-file", path.with_suffix(CHANGEOVERS)]
    cells = [] if args.files else itertools.product(args.classes, args.sizes, range(args.count))
    for seed, (kind, size, _) in enumerate(cells, args.seed):
        tau, spread = CLASSES[kind]
        shape = ["--jobs", size, "--machines", args.machines, "--tau", tau, "--range", spread]
        call(program(args, "generate"), *shape, "--seed", seed, *more)
        yield f"class{kind}-n{size}-seed{seed}", f"class {kind}", load(args, path)


def answer_of_report(text: str) -> Answer:
    result = json.loads(text)
    return Answer(
        sequence=[int(name) - 1 for name in result["sequence"]],
        ends=[entry["end"][-1] for entry in result["schedule"]],
        value=result["objective"] if result.get("deadlines_met", True) else None,
        bound=None if result["status"] == "infeasible" else result["lower_bound"],
        seconds=result["seconds"],
    )


def ask(args: argparse.Namespace, solver: str, shop: Shop, path: Path) -> Answer:
    solve = [program(args, "solve"), *write_shop(shop, path)]
    if solver == OURS:
        limits = ["--time-limit", args.time_limit, "--threads", args.threads]
        return answer_of_report(call(*solve, "--json", *limits))
    limits = [args.time_limit, args.threads]
    if solver == "highs":
        programme = path.with_suffix(".lp")
        call(*solve, "--export-lp", programme)
        script: list[object] = [HERE / "peers_highs.py", programme, *limits]
    else:
        script = [HERE / "peers_cpsat.py", solver.removeprefix("cpsat-"), path, *limits]
        script += ["--allow-idle"] if shop.waiting else []
        script += ["--tuned"] if args.tuned else []
    return Answer(**json.loads(call(sys.executable, "-B", *script).splitlines()[-1]))


def or_infinite(number: int | None) -> float:
    return math.inf if number is None else number


def check(shop: Shop, solver: str, answer: Answer) -> Run:
    """A peer may overstate the value of a schedule that is not optimal, but never understate it."""
    claimed, bound = or_infinite(answer.value), or_infinite(answer.bound)
    if answer.value is None and solver != OURS:
        return Run(claimed, bound, answer.seconds)
    if sorted(answer.sequence) != list(range(len(shop.jobs))):
        raise BenchmarkError(f"{solver}'s sequence is no permutation of the jobs")
    if solver == OURS and answer.ends != completions(shop, answer):
        raise BenchmarkError(f"{solver}'s completion times break the rules")
    value = or_infinite(evaluate(shop, answer))
    if value > claimed or (solver == OURS and value != claimed):
        raise BenchmarkError(f"{solver} claims {claimed}, but its schedule scores {value}")
    return Run(value, bound, answer.seconds)


def contradictions(trial: Trial) -> Iterator[str]:
    for (prover, proof), (finder, found) in itertools.product(trial.runs.items(), repeat=2):
        if found.value < proof.bound:
            proven = "infeasibility" if proof.bound == math.inf else proof.bound
            yield f"{trial.name}: {prover} proves {proven}, but {finder} finds {found.value}"


def compare(args: argparse.Namespace, scratch: Path) -> tuple[list[Trial], list[str]]:
    """Returns the trials and the faults. An instance on which a run failed is no trial."""
    trials: list[Trial] = []
    faults: list[str] = []
    path = scratch / "jobs.csv"
    with (args.output / "runs.csv").open("w", newline="", buffering=1) as file:
        log = csv.writer(file)
        log.writerow(["instance", "solver", "value", "bound", "seconds"])
        for name, group, shop in instances(args, scratch):
            trial = Trial(name, group, {})
            try:
                for solver in (OURS, *args.peers):
                    run = trial.runs[solver] = check(shop, solver, ask(args, solver, shop, path))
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
    add("files", nargs="*", type=Path, help="use these instances, and also list the values")
    add("--reading", default="", metavar="OPTIONS", help="how etmax-solve is to read the files")
    add("--generating", default="", metavar="OPTIONS", help="more options for etmax-generate")
    add("--allow-idle", action="store_true", help="let operations wait on purpose")
    add("--tuned", action="store_true", help="CP-SAT: start from the EDD order, presolve lightly")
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
    except (BenchmarkError, OSError, ValueError, ArithmeticError) as error:
        sys.exit(f"peers: {error}")
    versions = f"OR-Tools {version('ortools')} and HiGHS {version('highspy')}"
    settings = f"Time limit: {args.time_limit:g} s. Threads: {args.threads}."
    settings += " With waiting." * args.allow_idle + " CP-SAT is tuned." * args.tuned
    parts = [f"{versions}. {settings}\n"]
    if trials:
        parts.append(speed_table(trials, args.time_limit))
        parts.append(value_counts(trials))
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
