import ast
import gc
import weakref

import pytest

from wti_plugin.core.context_managers import catching
from wti_plugin.devtools.package import shipped_sources


@catching
def on_error(response):
    try:
        yield "entered"
    except OSError:
        if response == "replace":
            raise ValueError from None
        if response == "pass on":
            raise


class Local:
    pass


@pytest.mark.parametrize(
    ("response", "seen"), [("swallow", None), ("replace", ValueError), ("pass on", OSError)]
)
def test_a_caught_error_keeps_no_callers_frame(response, seen):
    def call():
        local, raised = Local(), None
        try:
            with on_error(response) as value:
                raise OSError
        except Exception as error:
            raised = type(error)
        return weakref.ref(local), value, raised

    gc.disable()
    try:
        local, value, raised = call()
        assert (local(), value, raised) == (None, "entered", seen)
    finally:
        gc.enable()


def may_drop_an_error(function):
    return any(isinstance(node, (ast.ExceptHandler, ast.With)) for node in ast.walk(function))


def test_no_plain_context_manager_can_catch_an_error():
    texts = {
        path: text for path in shipped_sources() if "@contextmanager" in (text := path.read_text("utf-8"))
    }
    assert texts
    assert not [
        f"{path.name}: {node.name}"
        for path, text in texts.items()
        for node in ast.walk(ast.parse(text))
        if "contextmanager" in map(ast.unparse, getattr(node, "decorator_list", ()))
        and may_drop_an_error(node)
    ]
