"""QGIS layers to GeoJSON, and results back to layers, without loss either way."""

import json
import math
from typing import Any, Dict, List

from qgis.core import (
    NULL,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsFeatureRequest,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsJsonUtils,
    QgsProcessingException,
    QgsProcessingFeatureSource,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, Qt, QTime, QVariant

WGS84 = "EPSG:4326"
ALL_DECIMALS = 17


def _cell(value: Any) -> Any:
    if value is None or value == NULL:
        return None
    if isinstance(value, (QDate, QTime, QDateTime)):
        return value.toString(Qt.ISODate)
    if isinstance(value, QByteArray):
        return bytes(value.toBase64()).decode("ascii")
    if isinstance(value, float) and not math.isfinite(value):
        return str(value)
    return value


class Sent:
    """An input layer. Its features are kept, so that an annotated result can reuse them."""

    def __init__(self, name: str, source: Any) -> None:
        self.fields = source.fields()
        self.crs = source.sourceCrs()
        self.spatial = source.wkbType() != QgsWkbTypes.NoGeometry
        rows = source.getFeatures(
            QgsFeatureRequest(), QgsProcessingFeatureSource.FlagSkipGeometryValidityChecks
        )
        self.features = {f"{name}.qgis{n}": feature for n, feature in enumerate(rows, 1)}
        self.geojson: Dict[str, Any] = {"type": "FeatureCollection"}
        if self.spatial and self.crs.isValid():
            code = self.crs.authid()
            stated = code if code.startswith("EPSG:") else self.crs.toWkt()
            self.geojson["crs"] = {"type": "name", "properties": {"name": stated}}
        self.geojson["features"] = [self._feature(*item) for item in self.features.items()]

    def _feature(self, key: str, feature: Any) -> Dict[str, Any]:
        shape = feature.geometry()
        shape.convertToStraightSegment()
        return {
            "type": "Feature",
            "id": key,
            "properties": dict(zip(self.fields.names(), map(_cell, feature.attributes()))),
            "geometry": None if shape.isEmpty() else json.loads(shape.asJson(ALL_DECIMALS)),
        }


class Received:
    """An output. Rows that annotate an input get its own geometry, field types and system back."""

    def __init__(self, name: str, geojson: Dict[str, Any], inputs: Dict[str, Sent]) -> None:
        self.rows: List[Dict[str, Any]] = geojson["features"]
        self.base = inputs.get(name)
        candidates = [sent for sent in (self.base, *inputs.values()) if sent and sent.spatial]
        systems = [sent.crs for sent in candidates if sent.crs.isValid()]
        self.crs = systems[0] if systems else QgsCoordinateReferenceSystem(WGS84)

    def write(self, algorithm: Any, parameters: Any, name: str, context: Any) -> str:
        """Writes the rows to a destination of the algorithm, and returns its id."""
        from_server = QgsCoordinateTransform(
            QgsCoordinateReferenceSystem(WGS84), self.crs, context.transformContext()
        )
        shapes = [self._shape(row, from_server) for row in self.rows]
        fields = self._fields()
        sink, destination = algorithm.parameterAsSink(
            parameters,
            name,
            context,
            fields,
            _make_alike(shapes),
            self.crs,
            QgsFeatureSink.RegeneratePrimaryKey,
        )
        for row, shape in zip(self.rows, shapes):
            feature = QgsFeature(fields)
            feature.setAttributes([self._value(row, field) for field in fields])
            feature.setGeometry(shape)
            if not sink.addFeature(feature, QgsFeatureSink.FastInsert):
                raise QgsProcessingException(algorithm.writeFeatureError(sink, parameters, name))
        return str(destination)

    def _original(self, row: Dict[str, Any]) -> Any:
        return self.base.features.get(row.get("id", "")) if self.base else None

    def _shape(self, row: Dict[str, Any], from_server: Any) -> Any:
        original = self._original(row)
        if original is not None and original.hasGeometry():
            return original.geometry()
        if not row.get("geometry"):
            return QgsGeometry()
        alone = json.dumps({"type": "Feature", "properties": {}, "geometry": row["geometry"]})
        shape = QgsJsonUtils.stringToFeatureList(alone)[0].geometry()
        shape.transform(from_server)
        return shape

    def _fields(self) -> Any:
        fields = QgsFields()
        for name in dict.fromkeys(name for row in self.rows for name in row["properties"]):
            if (
                self.base
                and name in self.base.fields.names()
                and all(self._unchanged(row, name) for row in self.rows)
            ):
                fields.append(self.base.fields.field(name))
            else:
                fields.append(
                    QgsField(name, _type([row["properties"].get(name) for row in self.rows]))
                )
        return fields

    def _unchanged(self, row: Dict[str, Any], name: str) -> bool:
        original = self._original(row)
        if original is None or name not in original.fields().names():
            return False
        sent = _cell(original[name])
        return isinstance(sent, (list, dict)) or bool(sent == row["properties"].get(name))

    def _value(self, row: Dict[str, Any], field: Any) -> Any:
        value = row["properties"].get(field.name())
        plain = (QVariant.String, QVariant.Double, QVariant.LongLong, QVariant.Bool)
        return value if field.type() in plain else self._original(row)[field.name()]


def _type(values: List[Any]) -> Any:
    """The type that holds all values. A column without any is most often a figure."""
    kinds = {type(value) for value in values if value is not None}
    if kinds == {bool}:
        return QVariant.Bool
    if kinds == {int}:
        return QVariant.LongLong
    return QVariant.Double if kinds <= {int, float} else QVariant.String


def _make_alike(shapes: List[Any]) -> Any:
    """Gives the geometries one type, as a QGIS layer needs; a point among lines becomes a line."""
    if any(shape.type() == QgsWkbTypes.LineGeometry for shape in shapes):
        for i, shape in enumerate(shapes):
            if shape.type() == QgsWkbTypes.PointGeometry:
                shapes[i] = QgsGeometry.fromPolylineXY([shape.centroid().asPoint()] * 2)
    present = [shape for shape in shapes if not shape.isNull()]
    if len({shape.wkbType() for shape in present}) > 1:
        for shape in present:
            shape.convertToMultiType()
    return present[0].wkbType() if present else QgsWkbTypes.NoGeometry
