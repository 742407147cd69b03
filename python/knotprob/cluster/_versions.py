"""Compares each worker's software with the driver's, whenever it joins."""

import importlib.metadata
import sys
from collections.abc import Collection
from typing import TYPE_CHECKING

from .. import _core
from .._warnings import warn

if TYPE_CHECKING:
    from distributed import Client


class VersionCheck:
    """It sends no code to the workers, since code that is pickled by one Python can crash another."""

    def __init__(self, client: "Client") -> None:
        self._client = client
        self._checked: set[str] = set()
        self._other_dasks: set[str] = set()

    def refusal(self, workers: Collection[str]) -> str | None:
        """Why one of those that have joined since the last call is refused, if one is."""
        if self._checked.issuperset(workers):
            return None
        answers = self._client.get_versions(packages=["knotprob"])["workers"]  # type: ignore[index]
        self._checked.update(workers)
        for address, answer in answers.items():
            if difference := self._difference(address, answer["packages"]):
                return f"the worker {address} is refused: it has {difference[0]}, and the driver has {difference[1]}"
        return None

    def _difference(self, address: str, theirs: dict[str, str | None]) -> tuple[str, str] | None:
        python, our_python = ".".join(str(theirs["python"]).split(".")[:2]), "{}.{}".format(*sys.version_info)
        if python != our_python:
            return f"Python {python}", f"Python {our_python}"
        # A package that was not installed by pip has no version here. Each part checks the one that is imported.
        if theirs.get("knotprob") not in (None, _core.version):
            return f"knotprob {theirs['knotprob']}", f"knotprob {_core.version}"
        dask, our_dask = str(theirs.get("distributed")), importlib.metadata.version("distributed")
        if dask != our_dask and dask not in self._other_dasks:
            self._other_dasks.add(dask)
            warn(f"the worker {address} has distributed {dask}, and the driver has {our_dask}; Dask may fail")
        return None
