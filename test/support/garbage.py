"""Finding the Qt and QGIS objects that only Python's cyclic collector would free."""

import gc
from contextlib import contextmanager

from qgis.PyQt import sip


@contextmanager
def no_qt_garbage():
    """Fails if the enclosed code leaves any. The collector would destroy them on whichever thread it ran."""
    # Setting aside all that exists makes the collection quick, and keeps earlier garbage out of it.
    gc.disable()
    gc.freeze()
    try:
        yield
        gc.set_debug(gc.DEBUG_SAVEALL)
        gc.collect()
        left = sorted(type(each).__name__ for each in gc.garbage if isinstance(each, sip.simplewrapper))
        held_by = {getattr(each, "__qualname__", None) or type(each).__name__ for each in gc.garbage}
    finally:
        gc.set_debug(0)
        gc.garbage.clear()
        gc.collect()
        gc.unfreeze()
        gc.enable()
    assert not left, f"{left} left in cycles among {sorted(map(str, held_by))}"
