"""Lets Dask load beside SnapPy.

As it loads, `distributed` imports `snappy` and calls its `compress`, for a compression library has that name too
(docs/long-runs.md links to the report). So it is loaded here first, with SnapPy out of its sight.
"""

import importlib
import importlib.util
import multiprocessing
import pkgutil
import sys
from collections.abc import Callable


def _has_snappy_of_knots() -> bool:
    """Importing it would take a second."""
    if "snappy" in sys.modules:
        folders = getattr(sys.modules["snappy"], "__path__", [])
    else:
        folders = getattr(importlib.util.find_spec("snappy"), "submodule_search_locations", None) or []
    return any(module.name == "SnapPy" for module in pkgutil.iter_modules(folders))


def _import_distributed() -> None:
    snappy = sys.modules.get("snappy")
    sys.modules["snappy"] = None  # type: ignore[assignment]  # Importing it then fails.
    try:
        importlib.import_module("distributed")
    finally:
        del sys.modules["snappy"]
        if snappy is not None:
            sys.modules["snappy"] = snappy


class _Bequest:
    """Unpickling it imports this package, and so calls `load_dask`."""

    def __reduce__(self) -> tuple[Callable[[], "_Bequest"], tuple[()]]:
        return _Bequest, ()


def load_dask() -> None:
    """Also for the workers that Dask will start from this process. SnapPy can still be imported, before or after."""
    if not _has_snappy_of_knots() or not ("distributed" in sys.modules or importlib.util.find_spec("distributed")):
        return
    _import_distributed()
    # A worker is a fresh interpreter, whose first use of Dask is to unpickle its task, and no public hook runs earlier.
    # Each process hands these settings down to its children, who unpickle them before the task.
    multiprocessing.current_process()._config["knotprob"] = _Bequest()  # type: ignore[attr-defined]
