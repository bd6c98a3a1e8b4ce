"""One execution of an algorithm: its parameter values, its monitor and its task."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Callable, TypeVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeedback,
    QgsProperty,
    QgsVectorLayer,
)

from ..core.errors import InputError
from ..core.language import tr
from ..core.monitor import Monitor
from ..core.quantities import Quantity
from ..gis import compat
from ..gis.outputs.delivery import Delivery
from ..gis.task import run_in_task
from ..study.settings.setting import needs_value, read_flag, read_number

Result = TypeVar("Result")


@dataclass(frozen=True, eq=False)
class Run:
    algorithm: QgsProcessingAlgorithm
    parameters: Mapping[str, Any]
    context: QgsProcessingContext
    feedback: QgsProcessingFeedback
    # Selections and other parts of layers that were opened before the run left the GUI thread.
    opened: Mapping[str, QgsProcessingFeatureSource | None] = field(default_factory=dict)

    @cached_property
    def monitor(self) -> Monitor:
        """Give it plain text: QGIS escapes whatever it writes to its HTML log."""
        # A closure over `self` would be a cycle, and the collector frees those on any thread.
        feedback = self.feedback
        return Monitor(
            is_cancelled=feedback.isCanceled,
            on_progress=lambda fraction: feedback.setProgress(100 * fraction),
            on_info=feedback.pushInfo,
            on_warning=feedback.pushWarning,
        )

    @cached_property
    def delivery(self) -> Delivery:
        return Delivery(self.algorithm, dict(self.parameters), self.context, self.feedback)

    @cached_property
    def answer(self) -> list[str]:
        """The lines with which the log ends. Without any, it ends with the run's figures."""
        return []

    def in_task(self, work: Callable[[Monitor], Result], start: float = 0.0, end: float = 1.0) -> Result:
        """Do long work, which spans `start` to `end` of the progress bar. It must not use `context`."""
        monitor = self.monitor.part(start, end)
        return run_in_task(work, monitor, self.algorithm.displayName(), self.feedback.cancel)

    def declares(self, name: str) -> bool:
        return self.algorithm.parameterDefinition(name) is not None

    def label(self, name: str) -> str:
        return self.algorithm.parameterDefinition(name).description()

    def given(self, name: str) -> bool:
        """Whether the caller gave a value, as opposed to leaving it out or empty."""
        value = self.parameters.get(name)
        return not compat.is_null(value) and not (isinstance(value, str) and not value.strip())

    def source(self, name: str, layer: QgsVectorLayer | None = None) -> QgsProcessingFeatureSource | None:
        """None if an optional layer was left out; an error if one was given but cannot be opened.

        Give the `layer` if it is known, so that QGIS need not look for it in the project.
        """
        if (source := self.opened.get(name)) is None and self.given(name):
            given = self.parameters if layer is None else {name: layer}
            source = self.algorithm.parameterAsSource(given, name, self.context)
        if source is None and self.given(name):
            raise InputError(self.algorithm.invalidSourceError(self.parameters, name))
        return source

    def listed(self, name: str) -> str:
        """A string parameter that holds a list, which a script may give as a real one."""
        value = self.value(name)
        return "; ".join(map(str, value)) if isinstance(value, (list, tuple)) else self.text(name)

    def text(self, name: str) -> str:
        """A string, field or expression parameter."""
        return self.algorithm.parameterAsString(self.parameters, name, self.context).strip()

    def flag(self, name: str) -> bool:
        """Text is read here, because `parameterAsBoolean` takes "no" for yes."""
        value = self.value(name)
        if not (isinstance(value, str) and value.strip()):
            return self.algorithm.parameterAsBoolean(self.parameters, name, self.context)
        return read_flag(self.label(name), value)

    def choice(self, name: str) -> int:
        """Read here, because `parameterAsEnum` quietly turns what it cannot read into the default."""
        definition = self.algorithm.parameterDefinition(name)
        value = self.value(name) if self.given(name) else definition.defaultValue()
        options = dict(enumerate(definition.options()))
        with suppress(TypeError, ValueError):
            if float(value) in options:
                return int(float(value))
        raise InputError(
            tr("{label} must be one of these numbers, but is '{value}': {options}").format(
                label=self.label(name),
                value=value,
                options="; ".join(f"{index} = {option}" for index, option in options.items()),
            )
        )

    def file(self, name: str) -> str:
        return self.algorithm.parameterAsFile(self.parameters, name, self.context)

    def destination_file(self, name: str) -> str:
        """A draft, which takes the destination's place if the run ends well. Empty if it is skipped."""
        return self.delivery.document(name)

    def required_destination_file(self, name: str) -> str:
        if path := self.destination_file(name):
            return path
        raise needs_value(self.label(name))

    def number(self, quantity: Quantity) -> float:
        value = self.optional_number(quantity)
        if value is None:
            raise needs_value(tr(quantity.label))
        return value

    def optional_number(self, quantity: Quantity) -> float | None:
        """Read here, because `parameterAsDouble` quietly turns what it cannot read into the default."""
        if not self.given(quantity.name):
            return quantity.default
        return read_number(quantity, self.value(quantity.name))

    def value(self, name: str) -> Any:
        value: Any = self.parameters.get(name)
        if isinstance(value, QgsProperty):
            value, _ = value.value(self.context.expressionContext(), None)
        return value
