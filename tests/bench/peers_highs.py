"""HiGHS on the exported programme: peers_highs.py FILE.lp SECONDS THREADS.

Prints an Answer as JSON. It has its own process, since OR-Tools brings another copy of HiGHS.
"""

from __future__ import annotations

import math
import re
import sys
import time

import highspy
from peers_shop import Answer

PLACEMENT = re.compile(r"z_(?P<job>\d+)_(?P<position>\d+)")
COMPLETION = re.compile(r"done_(?P<position>\d+)_(?P<machine>\d+)")
TOLERANCE = 1e-3


def sequence_of(highs: highspy.Highs) -> list[int]:
    columns = zip(highs.getLp().col_names_, highs.getSolution().col_value, strict=True)
    matches = (PLACEMENT.fullmatch(name) for name, value in columns if value > 0.5)
    placed = sorted((int(match["position"]), int(match["job"])) for match in matches if match)
    return [job - 1 for _, job in placed]


def ends_of(highs: highspy.Highs) -> list[int]:
    """Rounding all ends down keeps a schedule valid, and its value within the next whole number."""
    columns = zip(highs.getLp().col_names_, highs.getSolution().col_value, strict=True)
    done = sorted(
        (int(match["position"]), int(match["machine"]), value)
        for name, value in columns
        if (match := COMPLETION.fullmatch(name))
    )
    last = done[-1][1]
    return [math.floor(value + TOLERANCE) for _, machine, value in done if machine == last]


def main() -> None:
    path, seconds, threads = sys.argv[1:]
    highs = highspy.Highs()  # type: ignore[no-untyped-call]
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("time_limit", float(seconds))
    highs.setOptionValue("threads", int(threads))
    # The optimum is a whole number, so any gap below 1 proves it.
    highs.setOptionValue("mip_rel_gap", 0.0)
    highs.setOptionValue("mip_abs_gap", 1 - 10 * TOLERANCE)
    if highs.readModel(path) == highspy.HighsStatus.kError:
        sys.exit(f"HiGHS cannot read {path}")
    started = time.perf_counter()
    highs.run()
    elapsed = time.perf_counter() - started
    status = highs.getModelStatus()
    if status == highspy.HighsModelStatus.kInfeasible:
        print(Answer([], [], None, None, elapsed).to_json())
        return
    if status not in (highspy.HighsModelStatus.kOptimal, highspy.HighsModelStatus.kTimeLimit):
        sys.exit(f"HiGHS ended with {highs.modelStatusToString(status)}")
    info = highs.getInfo()
    found = math.isfinite(info.objective_function_value) and highs.getSolution().value_valid
    answer = Answer(
        sequence=sequence_of(highs) if found else [],
        ends=ends_of(highs) if found else [],
        value=math.ceil(info.objective_function_value - TOLERANCE) if found else None,
        bound=math.ceil(max(info.mip_dual_bound, 0) - TOLERANCE),
        seconds=elapsed,
    )
    print(answer.to_json())


if __name__ == "__main__":
    main()
