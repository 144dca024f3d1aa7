#!/usr/bin/env python3
"""Measures the figures of docs/tables.md on Linux. Usage: table.py MARMOUSI.npy"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent


def run(model, sources, threads, *flags):
    """Returns the seconds in table() and the peak resident megabytes of a fresh process."""
    with tempfile.TemporaryDirectory() as out:
        command = [HERE.parent.parent / "isochron", "run", HERE / "table.js", "--out", out, "--threads", str(threads)]
        command += ["-D", f"model={model}", "-D", f"sources={sources}", *flags]
        with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
            printed = process.stdout.read()
            _, status, usage = os.wait4(process.pid, 0)
        if status != 0:
            sys.exit("the run failed")
        return float(printed), usage.ru_maxrss / 1000


def main(model):
    run(model, 2, 1)  # The launcher may have to build first.
    print("sources  threads  seconds  ms/source  peak MB")
    seconds, peak = {}, {}
    for case in (100, 2), (1000, 2), (1000, 1):
        seconds[case], peak[case] = run(model, *case)
        each = 1000 * seconds[case] / case[0]
        print(f"{case[0]:7} {case[1]:8} {seconds[case]:8.1f} {each:10.1f} {peak[case]:8.0f}", flush=True)
    print(f"Two threads are {seconds[1000, 1] / seconds[1000, 2]:.2f} times as fast as one.")
    print(f"1000 sources take {peak[1000, 2] / peak[100, 2]:.2f} times the memory of 100.", flush=True)
    run(model, 1000, 2, "-D", "check=1")
    print("All 100,000 times equal those of single solves, bit for bit.")


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]) if len(sys.argv) == 2 else __doc__)
