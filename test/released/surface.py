"""The public names of the library, `core/` and `analyses/`, and the make targets."""

import ast
import dataclasses
import enum
import importlib
import inspect
import re
import typing


def make_targets(checkout):
    return sorted(re.findall(r"^([a-z][\w.-]*):(?!=)", (checkout / "Makefile").read_text("utf-8"), re.M))


def public_names(checkout):
    """By module, each name that it defines."""
    library = importlib.import_module("wti_plugin")
    found = {library.__name__: {name: describe(getattr(library, name)) for name in library.__all__}}
    for part in ("core", "analyses"):
        for path in sorted(checkout.glob(f"wti_plugin/{part}/**/*.py")):
            dotted = ".".join(path.relative_to(checkout).with_suffix("").parts)
            module = importlib.import_module(dotted.removesuffix(".__init__"))
            names = [name for node in ast.parse(path.read_text("utf-8")).body for name in _defined(node)]
            names = [name for name in (*names, *getattr(module, "__all__", ())) if name[0] != "_"]
            found[module.__name__] = {name: describe(getattr(module, name)) for name in names}
    return found


def _defined(node):
    if isinstance(node, (ast.FunctionDef, ast.ClassDef)):
        return [node.name]
    targets = getattr(node, "targets", [node.target] if isinstance(node, ast.AnnAssign) else [])
    names = [each for target in targets for each in ast.walk(target)]
    return [each.id for each in names if isinstance(each, ast.Name) and isinstance(each.ctx, ast.Store)]


def describe(thing):
    if typing.get_origin(thing):
        return {}
    if not inspect.isclass(thing):
        if callable(thing):
            return {"signature": signature(thing)}
        return {"value": thing} if isinstance(thing, (int, float, str)) else {}
    found = {"bases": [base.__name__ for base in thing.__mro__[1:] if issubclass(base, (Exception, int))]}
    fields = [field.name for field in dataclasses.fields(thing)] if dataclasses.is_dataclass(thing) else []
    members = [name for name in vars(thing) if name[0] != "_" or name in ("__len__", "__or__", "__sub__")]
    if issubclass(thing, enum.Enum):
        found["values"] = {each.name: each.value for each in thing}
    elif not issubclass(thing, Exception):
        found["signature"] = signature(thing)
    methods = [name for name in members if name not in fields and callable(getattr(thing, name, None))]
    found["methods"] = {name: signature(getattr(thing, name)) for name in methods}
    found["attributes"] = sorted({*fields, *members} - {*methods, *found.get("values", ())})
    return found


def signature(function):
    """Each parameter as `name`, `name=default`, or `name=…` where the default is no plain value."""

    def shown(parameter):
        name = {
            parameter.KEYWORD_ONLY: "*, ",
            parameter.VAR_POSITIONAL: "*",
            parameter.VAR_KEYWORD: "**",
        }.get(parameter.kind, "") + parameter.name
        default = parameter.default
        if default is parameter.empty:
            return name
        plain = default is None or isinstance(default, (int, float, str, tuple))
        plain = plain and " at 0x" not in repr(default)
        return f"{name}={default!r}" if plain else f"{name}=…"

    return [shown(each) for each in inspect.signature(function).parameters.values()]
