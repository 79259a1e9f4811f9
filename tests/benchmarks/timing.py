"""Clocks and fresh processes for the benchmark."""

import gc
import json
import os
import subprocess
import sys
import time
from unittest import mock

# A child's ru_maxrss starts at its parent's on Linux, so there the peak is read from /proc.
_PRELUDE = """
import json, os, pathlib, resource, sys, time
if hasattr(os, "sched_setaffinity"):
    os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
def peak_bytes():
    if sys.platform == "darwin":
        return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    status = pathlib.Path("/proc/self/status").read_text()
    return 1024 * int(status.split("VmHWM:")[1].split()[0])
"""


def best_time(work, repeats=3):
    """Return the least processor time of `work()` over the repeats, and its result."""
    times = []
    for _ in range(repeats):
        result = None  # or the collector would walk the last result during this run
        gc.collect()
        start = time.process_time()
        result = work()
        times.append(time.process_time() - start)
    return min(times), result


def numba(on):
    """Return a context in which numba is allowed or not."""
    return mock.patch.dict(os.environ, HKWIDGETS_NUMBA=str(int(on)))


def in_fresh_process(code):
    """Run `code` on one core without numba. Return the wall time and the code's `result`."""
    script = f"{_PRELUDE}\n{code}\nprint(json.dumps(result))"
    start = time.perf_counter()
    with numba(False):
        output = subprocess.check_output([sys.executable, "-c", script])
    return time.perf_counter() - start, json.loads(output.splitlines()[-1])


def seconds(value):
    """Format a time."""
    return f"{value:.1f} s" if value >= 1 else f"{value * 1000:.0f} ms"
