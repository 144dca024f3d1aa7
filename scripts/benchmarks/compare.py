#!/usr/bin/python3
"""Runs Isochron and scikit-fmm on the same problems, and prints times, errors and ratios as Markdown tables."""

import argparse
import subprocess
import tempfile
import time
from functools import cache, partial
from pathlib import Path

import cases
from cases import bowl, drift, gradient, lens, marmousi, peer, rotation, wavy

# The paper's settings for its example 4.8.
LENS = {"preset": "paper", "alpha": 1, "wenoEpsilon": 1e-5}


def isochron(case, method="auto", **options):
    return cases.isochron(case, method, SCRATCH, **options)


@cache
def yardstick():
    return peer(gradient(801), seconds=4)


def in_turn(*runs, rounds=3):
    """The quickest of each, taken in turn, so that a slow spell of the machine does not fall on one side of a ratio."""
    timings = [[run() for run in runs] for _ in range(rounds)]
    return [min(column, key=lambda timing: timing.warm) for column in zip(*timings)]


def heading(title, *columns):
    print(f"\n{title}\n\n| {' | '.join(columns)} |\n{'|---' * len(columns)}|", flush=True)


def row(*cells):
    print("|", " | ".join(f"{cell:.3g}" if isinstance(cell, float) else str(cell) for cell in cells), "|", flush=True)


def errors():
    heading("Max error over all nodes", "Problem", "draft", "auto", "Its estimate", "weno7", "weno9")
    methods = "draft", "auto", {"reconstruction": "weno7"}, {"reconstruction": "weno9"}
    for case in [make(n) for make in (gradient, rotation, wavy) for n in (21, 41, 81)] + [gradient(31, 3)]:
        draft, auto, *higher = (isochron(case, method, seconds=0, repeats=1) for method in methods)
        row(case.name, *(f"{e:.1e}" for e in (draft.error, auto.error, auto.estimate, *(h.error for h in higher))))


def accuracy():
    s = yardstick()
    heading(f"Time to 1e-8. S = {s.warm:.3g} s, for an error of {s.error:.1e}", "Problem", "Error", "Seconds", "Ratio")
    for case in gradient(21), rotation(21):
        ours = isochron(case)
        row(case.name, f"{ours.error:.1e}", ours.warm, f"S/{s.warm / ours.warm:.0f}")


def grids():
    heading("On the same grid", "Problem", "Preset", "Error", "Seconds", "Cold", "Peer's error", "Peer's seconds", "Ratio")
    makers = [lambda: gradient(801), lambda: gradient(1601), lambda: gradient(201, 3)]
    for make in makers + ([lambda: marmousi(OPTIONS.data)] if OPTIONS.data else []):
        case = make()
        presets = "auto", "draft"
        theirs, *timings = in_turn(partial(peer, case), *(partial(isochron, case, preset) for preset in presets))
        for preset, ours in zip(presets, timings):
            row(case.name, preset, f"{ours.error:.1e}", ours.warm, ours.cold, f"{theirs.error:.1e}", theirs.warm,
                f"{ours.warm / theirs.warm:.2f}")


def per_update(case, passes, counts, **method):
    """Seconds for one node in one pass: the difference of a long and a short run leaves the start out."""
    method = {"preset": "paper", "tolerance": 1e-300, "allowUnconverged": True, **method}
    short, long = in_turn(*(partial(isochron, case, {**method, "maxIterations": n}) for n in counts), rounds=2)
    return (long.warm - short.warm) / ((long.iterations - short.iterations) * passes * case.nodes)


def updates():
    node = yardstick().warm / 801**2
    heading(f"One update of one node. The peer takes {node * 1e9:.0f} ns a node", "Problem", "Order", "ns", "Ratio")
    for case, order, counts in (bowl(251), 5, (1, 501)), (bowl(801), 5, (1, 401)), (bowl(251, 5), 9, (1, 501)):
        ours = per_update(case, 4, counts, reconstruction=f"weno{order}")
        row(case.name, order, ours * 1e9, f"1/{node / ours:.0f}")
    for case, counts in (lens(31), (1, 251)), (lens(67), (1, 201)):
        row(case.name, 5, per_update(case, 12, counts) * 1e9, "")


def sweeps():
    heading("The preset paper on example 4.1 at 201^2", "Sweep", "Iterations", "Seconds")
    for sweep in "column-row", "column", "point":
        ours = isochron(bowl(201), {"preset": "paper", "sweep": sweep})
        row(sweep, ours.iterations, ours.warm)


def kernels():
    heading("Whole solves with the preset paper", "Problem", "Order", "Scalar", "Vector", "Gain")
    for case, order, method in (bowl(201), 5, {}), (bowl(201, 5), 9, {}), (lens(41), 5, LENS):
        method = {**method, "preset": "paper", "reconstruction": f"weno{order}"}
        scalar, vector = in_turn(*(partial(isochron, case, {**method, "kernel": k}) for k in ("scalar", "vector")))
        row(case.name, order, scalar.warm, vector.warm, scalar.warm / vector.warm)


def threads():
    heading("Threads", "Problem", "Preset", "One", "Two", "Gain")
    for case, method in (gradient(201, 3), {"preset": "auto"}), (lens(61), {"preset": "auto"}), (lens(61), LENS):
        one, two = in_turn(*(partial(isochron, case, method, threads=n, repeats=4) for n in (1, 2)), rounds=2)
        row(case.name, method["preset"], one.warm, two.warm, one.warm / two.warm)


def memory():
    heading("In a heap of 64 bytes a node, all told", "Problem", "Heap, MB", "Seconds")
    case = drift(201)
    heap = 64 * case.nodes // 2**20
    row(case.name, heap, isochron(case, seconds=0, repeats=1, java=f"-Xmx{heap}m").cold)


def waiting():
    heading("What a user waits for", "Run", "Seconds")
    runs = []
    for _ in range(5):
        begun = time.perf_counter()
        subprocess.check_output([cases.LAUNCHER, "run", cases.HERE.parent / "examples/vortex.js", "--out", SCRATCH])
        runs.append(time.perf_counter() - begun)
    row("The README's example, whole process, median of 5", sorted(runs)[2])
    script = SCRATCH / "sample.js"
    script.write_text("console.log(solve({ grid: { x: [0, 1, 801], y: [0, 1, 801] }, F: (x, y) => 1 + 0.5 * y,"
                      " sources: [[0.5, 0.5]] }).seconds.sample)")
    begun = time.perf_counter()
    sample = float(subprocess.check_output([cases.LAUNCHER, "run", script]))
    row("gradient 801^2 from a JavaScript function, whole process", time.perf_counter() - begun)
    row("Of that, sampling F", sample)


def plot(path):
    from matplotlib.figure import Figure

    curves = {
        "scikit-fmm, gradient": [peer(gradient(n), 1) for n in (21, 51, 101, 201, 401, 801, 1601)],
        "draft, gradient": [isochron(gradient(n), "draft", seconds=2) for n in (21, 51, 101, 201, 401, 801, 1601)],
        "auto, gradient": [isochron(gradient(n), seconds=3) for n in (11, 15, 21, 41, 101)],
        "auto, rotation": [isochron(rotation(n), seconds=3) for n in (11, 15, 21, 41, 101)],
    }
    figure = Figure(figsize=(6.4, 4.2), layout="tight")
    axes = figure.subplots()
    for (name, points), marker in zip(curves.items(), "s^oD"):
        axes.loglog([p.warm for p in points], [p.error for p in points], marker=marker, markersize=4, label=name)
    axes.set(xlabel="seconds, warm, on one thread", ylabel="max error over all nodes")
    axes.grid(alpha=0.3)
    axes.legend()
    figure.savefig(path, dpi=120)


PARTS = {part.__name__: part for part in (errors, accuracy, grids, updates, sweeps, kernels, threads, memory, waiting)}

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of {', '.join(PARTS)} (default: all)")
parser.add_argument("--data", type=Path, help="a directory with the Marmousi model and marmousi-times.csv")
parser.add_argument("--plot", type=Path, help="where to draw error against time (needs matplotlib)")
OPTIONS = parser.parse_args()
if unknown := set(OPTIONS.parts) - set(PARTS):
    parser.error(f"unknown part {min(unknown)}")

with tempfile.TemporaryDirectory() as directory:
    SCRATCH = Path(directory)
    for name in OPTIONS.parts or PARTS:
        PARTS[name]()
    if OPTIONS.plot:
        plot(OPTIONS.plot)
