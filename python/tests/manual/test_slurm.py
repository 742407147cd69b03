"""The Slurm recipes, as the docs have them but smaller: on a stand-in, or with scripts/test-slurm on a real Slurm."""

import os
import subprocess
import sys

import psutil
import pytest
from pages import recipe
from waiting import wait_until

import knotprob

CONFIGURATION = """
ClusterName=test
SlurmctldHost=localhost(127.0.0.1)
SlurmUser=root
AuthInfo=socket={folder}/munge.socket
StateSaveLocation={folder}
SlurmdSpoolDir={folder}/spool
SlurmctldPidFile={folder}/slurmctld.pid
SlurmdPidFile={folder}/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
SelectType=select/cons_tres
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
NodeName=node NodeHostname=localhost NodeAddr=127.0.0.1 CPUs=8 RealMemory=64000
PartitionName=all Nodes=node Default=YES
"""
# A wrapped command runs at once, for each index of its array. A script runs behind, as a process group that is its job.
STAND_IN = {
    "sbatch": """
if [[ $# == 1 ]]; then set -m; bash -c "$(cat "$1")" >/dev/null 2>&1 & echo "Submitted batch job $!"; exit; fi
last=0 && [[ $* =~ --array=0-([0-9]+) ]] && last=${BASH_REMATCH[1]}
for index in $(seq 0 "$last"); do SLURM_ARRAY_TASK_ID=$index sh -ec "${!#}"; done
echo 1""",
    "scancel": 'kill -KILL -- "-$1" 2>/dev/null || true',
    "squeue": "",
}
# Added to the recipe's `with` block.
REPORT = """
    client.wait_for_workers(4, timeout=120)
    import os, psutil
    pids = [os.getpid(), *client.run(os.getpid).values(), *client.run(os.getppid).values()]
    sockets = [each for pid in pids for each in psutil.Process(pid).net_connections()]
    print(*{each.laddr.ip for each in sockets if each.status == psutil.CONN_LISTEN})
"""


def output_of(*line):
    return subprocess.run(line, capture_output=True, text=True).stdout


@pytest.fixture(scope="module")
def slurm(tmp_path_factory):
    folder = tmp_path_factory.mktemp("slurm")
    yield from real_slurm(folder) if "KNOTPROB_SLURM_NAMESPACE" in os.environ else stand_in(folder)


def stand_in(folder):
    for name, script in STAND_IN.items():
        (folder / name).write_text(f"#!/usr/bin/env bash\nset -e\n{script}\n")
        (folder / name).chmod(0o755)
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PATH", str(folder), prepend=":")
        yield


def real_slurm(folder):
    assert [name for name, link in psutil.net_if_stats().items() if link.isup] == ["lo"]
    (folder / "slurm.conf").write_text(CONFIGURATION.format(folder=folder))
    (folder / "key").write_bytes(os.urandom(128))
    places = {"key-file": "key", "socket": "munge.socket", "pid-file": "munge.pid", "seed-file": "seed"}
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("SLURM_CONF", str(folder / "slurm.conf"))
        daemons = [
            subprocess.Popen(["munged", "-F", "-f", *(f"--{key}={folder / name}" for key, name in places.items())])
        ]
        try:
            wait_until((folder / "munge.socket").exists)
            daemons += [subprocess.Popen(["slurmctld", "-D"]), subprocess.Popen(["slurmd", "-D", "-N", "node"])]
            wait_until(lambda: output_of("sinfo", "--noheader", "--format=%T") == "idle\n")
            yield
        finally:
            for daemon in daemons[::-1]:
                daemon.kill()
                daemon.wait()


@pytest.mark.parametrize("printed", ["77", "77;cluster"])
def test_the_last_job_waits_for_the_array_whatever_sbatch_prints(tmp_path, printed):
    mock = f'sbatch() {{ printf "%s\\n" "$@" >>calls; echo "{printed}"; }}\n'
    subprocess.run(["sh", "-ec", mock + recipe("long-runs.md", "sbatch", {})], cwd=tmp_path, check=True)
    assert "--dependency=afterany:77" in (tmp_path / "calls").read_text().splitlines()


def test_the_job_array_gives_the_counts(slurm, command, tmp_path):
    script = recipe("long-runs.md", "sbatch", {"20": "12", "0-63": "0-3", "/64": "/4"})
    # A last job that computed parts itself would hide an array that did nothing.
    script = script.replace("'knotprob unknots 3..", "'ls parts > saved; knotprob unknots 3..")
    subprocess.run(["sh", "-ec", script], cwd=tmp_path, check=True)
    wait_until(lambda: output_of("squeue", "--noheader") == "")
    assert (tmp_path / "unknots.csv").read_text() == command("unknots", "3..12", "--format", "csv").stdout
    assert set((tmp_path / "saved").read_text().split()) == set(os.listdir(tmp_path / "parts"))


def test_dask_jobqueue_gives_the_counts_and_listens_where_it_is_told(slurm, tmp_path):
    changes = {"=16": "=2", '"16"': '"2"', "ib0": "lo", "jobs=25": "jobs=2", "(21,": "(12,"}
    (tmp_path / "recipe.py").write_text(recipe("long-runs.md", "SLURMCluster", changes) + REPORT)
    outcome = subprocess.run(
        [sys.executable, "recipe.py"], cwd=tmp_path, stdout=subprocess.PIPE, text=True, timeout=300
    )
    assert (outcome.returncode, outcome.stdout) == (0, f"{knotprob.unknots(12)}\n127.0.0.1\n")
