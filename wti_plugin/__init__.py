"""Wildlife trafficking interdiction: where to spend a limited budget against traffickers who reroute.

`__all__` is the library, and `Study` its way in. Names load on first use, as QGIS may lack their libraries.
"""

from importlib import import_module
from importlib.util import find_spec
from typing import Any

from . import old_names

# The declared functions and their results join these. __init__.pyi, which is generated, has them all.
_NAMES = {
    "study.study": "Study",
    "study.batch": "BatchResult",
    "study.prepared": "Prepared",
    "core.traffickers": "Trafficker Additive",
    "core.monitor": "Monitor",
    "core.notices": "Notice Concern",
    "core.catalogue": "use_language",
    "core.errors": "WtiError InputError TooLargeError UnsupportedError SolverError Cancelled",
}
_HOMES = {name: module for module, names in _NAMES.items() for name in names.split()}

old_names.install()


def _declared() -> dict[str, Any]:
    from .study.declarations.catalogue import public_names

    return public_names()


def __getattr__(name: str) -> Any:
    if name in _HOMES:
        return getattr(import_module(f".{_HOMES[name]}", __name__), name)
    if name == "__all__":
        return sorted({*_HOMES, *_declared()})
    # `from . import part` asks here first, and the declarations may be what is importing it.
    if (
        name.isidentifier()
        and not name.startswith("_")
        and not find_spec(f".{name}", __name__)
        and name in _declared()
    ):
        return _declared()[name]
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *_HOMES, *_declared()})
