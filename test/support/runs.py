"""Running algorithms as a script would, and reading what comes back. Needs the `provider` fixture."""

import threading
import time
from contextlib import contextmanager

from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QCoreApplication

from wti_plugin.gis import compat

TEMPORARY = "TEMPORARY_OUTPUT"


class Log(QgsProcessingFeedback):
    """Keeps what an algorithm said."""

    def __init__(self):
        super().__init__()
        self.infos, self.warnings, self.errors = [], [], []

    def pushInfo(self, message):
        self.infos.append(message)

    def pushWarning(self, message):
        self.warnings.append(message)

    def reportError(self, message, fatalError=False):
        self.errors.append(message)

    @property
    def text(self):
        return "\n".join([*self.infos, *self.warnings, *self.errors])


def run(name, log=None, **parameters):
    """`processing.run` of one of our algorithms."""
    import processing

    return processing.run(f"wti:{name}", parameters, feedback=log or Log())


class Background:
    """Runs an algorithm as the toolbox does."""

    def __init__(self, algorithm, parameters=None, log=None):
        self.algorithm, self.context, self.log = algorithm, QgsProcessingContext(), log or Log()
        self.context.setProject(QgsProject.instance())
        self.ok = self.results = None
        # The task does not keep the layers among them alive.
        self.parameters = parameters or {}
        task = QgsProcessingAlgRunnerTask(algorithm, self.parameters, self.context, self.log)
        task.executed.connect(self._ended)
        QgsApplication.taskManager().addTask(task)

    def _ended(self, ok, results):
        self.ok, self.results = ok, results

    def wait(self):
        turn_events_until(lambda: self.ok is not None)
        return self


@contextmanager
def pool_of(threads):
    pool = compat.task_pool()
    before = pool.maxThreadCount()
    pool.setMaxThreadCount(threads)
    try:
        yield pool
    finally:
        pool.setMaxThreadCount(before)


@contextmanager
def on_hold(pool):
    """No task starts meanwhile. QGIS 3.22 can lose one that is queued just as another ends."""
    arrived, released = threading.Semaphore(0), threading.Event()

    def occupy():
        arrived.release()
        released.wait()

    # Reserving the threads would not do: a pool always runs at least one task.
    for _ in range(pool.maxThreadCount()):
        pool.start(occupy)
    try:
        assert all(arrived.acquire(timeout=60) for _ in range(pool.maxThreadCount()))
        yield
    finally:
        released.set()


def turn_events_until(condition, patience=60):
    end = time.monotonic() + patience
    while not condition():
        assert time.monotonic() < end, "gave up waiting"
        QCoreApplication.processEvents()
        time.sleep(0.005)


def rows(layer):
    """The attributes of a layer, or of a file, as dictionaries with None for NULL."""
    if isinstance(layer, str):
        layer = QgsVectorLayer(layer)
    names = layer.fields().names()
    return [
        {name: None if compat.is_null(value) else value for name, value in zip(names, feature.attributes())}
        for feature in layer.getFeatures()
    ]


def memory_layer(records, name="table", crs="EPSG:4326"):
    """A table from dictionaries, or a point layer if they have an `at` of (x, y)."""
    names = list(dict.fromkeys(key for record in records for key in record))
    layer = QgsVectorLayer(f"Point?crs={crs}" if "at" in names else "None", name, "memory")
    names = [key for key in names if key != "at"]
    layer.dataProvider().addAttributes([compat.make_field(key, _kind(records, key)) for key in names])
    layer.updateFields()
    features = []
    for record in records:
        feature = QgsFeature(layer.fields())
        feature.setAttributes([record.get(key) for key in names])
        if record.get("at"):
            feature.setGeometry(QgsGeometry.fromWkt("POINT({} {})".format(*record["at"])))
        features.append(feature)
    layer.dataProvider().addFeatures(features)
    return layer


def _kind(records, key):
    kinds = {type(record[key]) for record in records if record.get(key) is not None}
    return next((kind for kind in (str, float, int, bool) if kind in kinds), str)
