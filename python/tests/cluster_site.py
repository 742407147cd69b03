"""Starts the processes of a Dask cluster on loopback."""

import contextlib
import json
import os
import signal
import subprocess
import sys

from waiting import PATIENCE, wait_until

from knotprob import _core
from knotprob._arguments import supervisor

# A worker loads this as it starts. It logs each part, and stops while a file `hold-PART` exists.
HOLDING = """
import os, pathlib, time
from knotprob.cluster import _worker

def held(job, number, compute=_worker.compute_part, folder=pathlib.Path({folder!r})):
    with open(folder / f"began-{{os.getpid()}}", "a") as log:
        log.write(f"{{number}}\\n")
    while (folder / f"hold-{{number}}").exists():
        time.sleep(0.02)
    return compute(job, number)

if _worker.compute_part.__name__ != "held":  # Dask loads a script several times.
    _worker.compute_part = held
"""


def part_number(crossings):
    """Of the first part of `unknots` that has this size."""
    numbers = [
        set(_core.LongRun(supervisor(1), _core.RunKind.unknots, size).missing()) for size in (crossings - 1, crossings)
    ]
    return min(numbers[1] - numbers[0])


class Process(subprocess.Popen):
    """A Python module that runs in a process group of its own, and writes to files."""

    def __init__(self, stem, arguments, **settings):
        self.files = stem.with_suffix(".out"), stem.with_suffix(".err")
        environment = os.environ | {"DASK_TEMPORARY_DIRECTORY": str(stem.parent)} | settings
        with self.files[0].open("w") as out, self.files[1].open("w") as err:
            line = [sys.executable, "-m", *map(str, arguments)]
            super().__init__(line, stdout=out, stderr=err, env=environment, start_new_session=True)

    def messages(self):
        return self.files[1].read_text()

    def finish(self):
        return self.wait(timeout=PATIENCE), self.files[0].read_text()

    def destroy(self):
        if self.returncode is None:
            with contextlib.suppress(ProcessLookupError):
                os.killpg(self.pid, signal.SIGKILL)
            self.wait()


class Site:
    """Starts processes, and kills those that are left."""

    def __init__(self, folder):
        self.folder, self.work, self.processes = folder, folder / "parts", []

    def start(self, *arguments, **settings):
        self.processes.append(Process(self.folder / str(len(self.processes)), arguments, **settings))
        return self.processes[-1]

    def scheduler(self):
        """Its address. It retries a part once."""
        file = self.folder / "scheduler.json"
        options = ["--no-dashboard", "--port", 0, "--scheduler-file", file]
        self.start("knotprob.cluster", "scheduler", *options, DASK_DISTRIBUTED__SCHEDULER__ALLOWED_FAILURES="1")
        wait_until(lambda: file.exists() and file.read_text().rstrip().endswith("}"))
        return json.loads(file.read_text())["address"]

    def worker(self, address, script=HOLDING, threads=1):
        file = self.folder / f"preload{len(self.processes)}.py"
        file.write_text(script.format(folder=str(self.folder)))
        return self.start(
            "knotprob.cluster",
            "worker",
            address,
            "--no-dashboard",
            "--no-nanny",
            "--nthreads",
            threads,
            "--preload",
            file,
        )

    def driver(self, *arguments):
        return self.start("knotprob.cluster", *arguments, "--work", self.work)

    def hold(self, part):
        file = self.folder / f"hold-{part}"
        file.touch()
        return file

    def began(self, worker):
        log = self.folder / f"began-{worker.pid}"
        return [int(line) for line in log.read_text().split()] if log.exists() else []

    def close(self):
        for process in self.processes:
            process.destroy()
