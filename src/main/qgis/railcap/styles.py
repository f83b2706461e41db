"""Styles results as the web map and the SLDs do: by utilisation, with bottlenecks marked."""

from typing import Any, Dict, Tuple

from qgis.core import (
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsProcessingLayerPostProcessorInterface,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsWkbTypes,
)

#: Label, filter, colour and line width in millimetres.
CLASSES: Tuple[Tuple[str, str, str, float], ...] = (
    ("Under 50 %", "util_pct < 50", "#2c7bb6", 0.7),
    ("50 to 70 %", "util_pct >= 50 AND util_pct < 70", "#74add1", 0.9),
    ("70 to 85 %", "util_pct >= 70 AND util_pct < 85", "#fdae61", 1.1),
    ("85 to 100 %", "util_pct >= 85 AND util_pct <= 100", "#f46d43", 1.3),
    ("Over 100 %", "util_pct > 100", "#a50026", 1.6),
    ("No value", "util_pct IS NULL", "#9e9e9e", 0.5),
)
BOTTLENECK = ("Bottleneck", "critical", "#1a1a1a", 2.6)


def _symbol(points: bool, colour: str, width: float) -> Any:
    if points:
        marker = {"color": colour, "outline_color": "white", "size": str(2 + 1.3 * width)}
        return QgsMarkerSymbol.createSimple(marker)
    line = {"color": colour, "width": str(width), "capstyle": "round", "joinstyle": "round"}
    return QgsLineSymbol.createSimple(line)


def style(layer: Any) -> None:
    if not layer.isSpatial():
        return
    columns = layer.fields().names()
    points = layer.geometryType() == QgsWkbTypes.PointGeometry
    if "util_pct" in columns:
        root = QgsRuleBasedRenderer.Rule(None)
        # Rules are drawn in order, so the bottleneck's casing lies under its colour.
        for label, condition, colour, width in (
            (BOTTLENECK,) if "critical" in columns else ()
        ) + CLASSES:
            root.appendChild(
                QgsRuleBasedRenderer.Rule(_symbol(points, colour, width), 0, 0, condition, label)
            )
        layer.setRenderer(QgsRuleBasedRenderer(root))
    elif "problem" in columns:
        symbol = _symbol(points, "#a50026", 0.8)
        if not points:
            ends = QgsMarkerLineSymbolLayer()
            ends.setPlacement(QgsMarkerLineSymbolLayer.FirstVertex)
            ends.setSubSymbol(_symbol(True, "#a50026", 0.8))
            symbol.appendSymbolLayer(ends)
        layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    else:
        layer.setRenderer(QgsSingleSymbolRenderer(_symbol(points, "#37474f", 0.5)))


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        style(layer)


#: QGIS calls a post-processor after the algorithm is gone, so Python must not collect it.
_STYLERS: Dict[str, _Styler] = {}


def apply_when_loaded(context: Any, destination: str) -> None:
    if context.willLoadLayerOnCompletion(destination):
        _STYLERS[destination] = _Styler()
        context.layerToLoadOnCompletionDetails(destination).setPostProcessor(_STYLERS[destination])
