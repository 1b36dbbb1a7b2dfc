"""What all algorithms share: names, help, progress, and errors as Processing shows them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from html import escape
from typing import Any, ClassVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QIcon

from ..core.errors import Cancelled, PrtError
from ..core.i18n import tr
from ..core.libraries import PLANNING_LIBRARIES, require
from ..core.progress import Progress
from ..core.resources import RESOURCES
from ..core.settings import GROUPS
from ..core.settings.declaration import SettingGroup
from ..layers.local_crs import forget_local_crs
from ..layers.styles import apply_style
from .parameters import Parameters

# Runs in a worker thread, so it touches no layer and no project.
Work = Callable[[Progress, QgsProcessingFeedback], Mapping[str, Any]]


class Algorithm(QgsProcessingAlgorithm):
    """A subclass declares its parameters, and takes its inputs in `prepare_work`. Heavy imports go there."""

    algorithm_id: ClassVar[str]
    title: ClassVar[str]  # marked for translation, like `description`
    description: ClassVar[str]
    groups: ClassVar[tuple[type[SettingGroup], ...]] = GROUPS  # those that its settings come from
    shown_tables: ClassVar[Mapping[str, str]] = {}  # of a GeoPackage OUTPUT, with their layers' names

    def prepare_work(self, parameters: Parameters) -> Work:
        """Runs on the GUI thread."""
        raise NotImplementedError

    def name(self) -> str:
        return self.algorithm_id

    def displayName(self) -> str:
        return tr(self.title)

    def shortHelpString(self) -> str:
        explained = [one for one in self.parameterDefinitions() if one.help()]
        lines = [f"<b>{escape(one.description())}</b>: {escape(one.help())}" for one in explained]
        return "\n".join([escape(tr(self.description)), *lines])

    def icon(self) -> QIcon:
        return QIcon(str(RESOURCES / "icon.svg"))

    def createInstance(self) -> Algorithm:
        return type(self)()

    def add(self, definitions: Iterable[Any]) -> None:
        for definition in definitions:
            self.addParameter(definition)

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        try:
            Parameters(self, parameters, context).setting_values(self.groups)
        except PrtError as error:
            return False, str(error)
        return super().checkParameterValues(parameters, context)

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        self._work: Work | None = None
        try:
            require(*PLANNING_LIBRARIES)
            self._work = self.prepare_work(Parameters(self, parameters, context))
        except PrtError as error:
            # Raised from here, Processing would show it inside a traceback.
            self._refusal = error
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        def report(done: float, text: str) -> None:
            feedback.setProgress(100 * done)

        with _errors_for_processing():
            if self._work is None:
                raise self._refusal
            results = dict(self._work(Progress(report, feedback.isCanceled), feedback))
        for table, name in self.shown_tables.items():
            details = QgsProcessingContext.LayerDetails(
                tr(name), context.project(), "OUTPUT", QgsProcessingUtils.LayerHint.Vector
            )
            details.forceName = True
            details.setPostProcessor(_Styler.kept(table))
            context.addLayerToLoadOnCompletion(f"{results['OUTPUT']}|layername={table}", details)
        return results


class _Styler(QgsProcessingLayerPostProcessorInterface):
    """Processing loads a layer without the style that its file holds."""

    # Python's half of one must live until Processing has called it.
    _waiting: ClassVar[list[_Styler]] = []
    _style: str

    @classmethod
    def kept(cls, style: str) -> _Styler:
        styler = cls()
        styler._style = style
        cls._waiting.append(styler)
        return styler

    def postProcessLayer(
        self, layer: QgsVectorLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        forget_local_crs(layer)
        apply_style(layer, self._style)
        self._waiting.remove(self)


def push_warnings(feedback: QgsProcessingFeedback, warnings: Iterable[str]) -> None:
    for warning in warnings:
        feedback.pushWarning(warning)


@contextmanager
def _errors_for_processing() -> Iterator[None]:
    try:
        yield
    except PrtError as error:
        raise QgsProcessingException(str(error)) from None
    except Cancelled:
        raise QgsProcessingException(tr("Cancelled.")) from None
