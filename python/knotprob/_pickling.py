"""The version that every pickle carries. Raise it when a state changes, and go on reading the earlier ones."""

from typing import Any

from . import _core

VERSION = 1
# Of a census or an estimate that is merged or partial, which the first version would take for a whole one.
VERSION_WITH_SELECTION = 2


def check_version(version: int) -> None:
    if version not in (VERSION, VERSION_WITH_SELECTION):
        raise _core.Error(f"this pickle is of version {version}, which needs a later knotprob")


class Versioned:
    """For a dataclass, whose state is its fields. A state with no version is of the first."""

    def __getstate__(self) -> dict[str, Any]:
        return {"_version": VERSION, **vars(self)}

    def __setstate__(self, state: dict[str, Any]) -> None:
        fields = dict(state)
        check_version(fields.pop("_version", 1))
        vars(self).update(fields)
