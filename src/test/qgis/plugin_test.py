"""The plugin in headless QGIS. QgisPluginIT sets RAILCAP_URL, a profile and the Python path."""

import os
import sys
import tempfile
import unittest
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate, QSize

APP = QgsApplication([], False)
APP.initQgis()
sys.path.append(os.path.join(QgsApplication.pkgDataPath(), "python", "plugins"))

import processing  # noqa: E402
import railcap  # noqa: E402

PLUGIN = railcap.classFactory(None)
PLUGIN.initProcessing()


def sample(folder, *names):
    return {name: f"test-data/{folder}/{name.replace('Types', '-types')}.csv" for name in names}


def blocks(*rows):
    columns = "from_stn:string&field=to_stn:string&field=run_fwd:double&field=run_back:double"
    own = "code:string&field=built:date&field=frt_pairs:integer"
    layer = QgsVectorLayer(f"LineStringZ?crs=EPSG:32640&field={columns}&field={own}", "b", "memory")
    for i, row in enumerate(rows):
        feature = QgsFeature(layer.fields())
        feature.setAttributes([*row, "007", QDate(1938, 8, 26), 3])
        x = 500000.123456789 + 10000 * i
        feature.setGeometry(
            QgsGeometry.fromWkt(f"LineStringZ ({x} 3500000 900, {x + 10000} 3500000 950)")
        )
        layer.dataProvider().addFeature(feature)
    return layer


def render(layers, name):
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    settings.setOutputSize(QSize(900, 640))
    settings.setExtent(settings.fullExtent())
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    image.save(f"target/{name}.png")
    return {image.pixelColor(x, y).name() for x in range(900) for y in range(640)}


class Feedback(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.warnings = []

    def pushWarning(self, text):
        self.warnings.append(text)


class PluginTest(unittest.TestCase):
    def load(self, algorithm, parameters):
        """Runs as the dialog does, with the results styled and put into the project."""
        QgsProject.instance().clear()
        processing.runAndLoadResults(algorithm, parameters, feedback=Feedback())
        return list(QgsProject.instance().mapLayers().values())

    def test_every_process_is_an_algorithm_with_valid_parameters(self):
        algorithms = PLUGIN.provider.algorithms()
        self.assertEqual(len(algorithms), int(os.environ["RAILCAP_PROCESSES"]) + 1)
        for algorithm in algorithms:
            if algorithm.name() != "connect":
                self.assertIsNotNone(algorithm.parameterDefinition("fields"), algorithm.name())
                self.assertIsNotNone(algorithm.outputDefinition("warnings_out"), algorithm.name())

    def test_nothing_is_lost_on_the_way_there_or_back(self):
        layer = blocks(("تهران", "B", 3, None), ("B", "C", 2.5, 2.5))
        feedback = Feedback()
        parameters = {"blocks": layer, "blocks_out": "memory:", "routes_out": "memory:"}
        results = processing.run("railcap:block-capacity", parameters, feedback=feedback)
        rated = list(results["blocks_out"].getFeatures())
        self.assertEqual([row["cap_total"] for row in rated], [240, 288])
        self.assertEqual(results["blocks_out"].crs().authid(), "EPSG:32640")
        for before, after in zip(layer.getFeatures(), rated):
            self.assertEqual(after.attributes()[:7], before.attributes())
            self.assertEqual(after.geometry().asWkb(), before.geometry().asWkb())
        route = next(results["routes_out"].getFeatures())
        self.assertAlmostEqual(route.geometry().vertexAt(0).x(), 500000.12, delta=0.2)
        self.assertIn("blocks, row 1, column run_back: The running time", feedback.warnings[0])

    def test_a_refusal_is_shown_with_its_place(self):
        parameters = {"blocks": blocks(("A", "B", -1, 2)), "blocks_out": "memory:"}
        with self.assertRaisesRegex(QgsProcessingException, "blocks, row 1, column run_fwd: -1"):
            processing.run("railcap:block-capacity", parameters, feedback=Feedback())

    def test_results_are_loaded_styled(self):
        parameters = {**sample("three-routes", "blocks"), "blocks_out": "TEMPORARY_OUTPUT"}
        colours = render(self.load("railcap:block-capacity", parameters), "qgis-capacity")
        self.assertLessEqual({"#74add1", "#fdae61", "#f46d43", "#1a1a1a"}, colours)

    def test_points_and_lines_of_problems_are_one_visible_layer(self):
        parameters = sample("raw-tracks", "tracks", "stations")
        parameters.update(blocks_out="TEMPORARY_OUTPUT", problems_out="TEMPORARY_OUTPUT")
        layers = self.load("railcap:build-blocks", parameters)
        self.assertEqual(sorted(layer.featureCount() for layer in layers), [3, 6])
        self.assertIn("#a50026", render(layers, "qgis-problems"))

    def test_a_picture_is_saved(self):
        with tempfile.TemporaryDirectory() as folder:
            parameters = sample("metro", "stations", "demand", "trips", "waiting", "onboard")
            parameters.update(recovery="08:00", method="all-stop", summary_out="memory:")
            parameters["diagram_out"] = os.path.join(folder, "diagram.svg")
            results = processing.run("railcap:skip-stop", parameters, feedback=Feedback())
            self.assertEqual(next(results["summary_out"].getFeatures())["travel_s"], 113859)
            self.assertIn("Karaj", Path(results["diagram_out"]).read_text(encoding="utf-8"))

    def test_progress_arrives_and_cancel_dismisses(self):
        feedback = Feedback()
        feedback.progressChanged.connect(lambda percent: percent > 0 and feedback.cancel())
        parameters = sample("formation-70", "stations", "blocks", "demands", "services")
        parameters.update(timeLimit=100, summary_out="memory:")
        with self.assertRaisesRegex(QgsProcessingException, "dismissed"):
            processing.run("railcap:train-formation", parameters, feedback=feedback)

    def test_algorithms_chain_in_a_model(self):
        source = QgsProcessingModelChildParameterSource
        model = QgsProcessingModelAlgorithm("chain")
        build = QgsProcessingModelChildAlgorithm("railcap:build-blocks")
        build.setChildId("build")
        for name, path in sample("raw-tracks", "tracks", "stations").items():
            build.addParameterSources(name, [source.fromStaticValue(path)])
        rate = QgsProcessingModelChildAlgorithm("railcap:block-capacity")
        rate.setChildId("rate")
        rate.addParameterSources("blocks", [source.fromChildOutput("build", "blocks_out")])
        output = QgsProcessingModelOutput("rated", "rated")
        output.setChildOutputName("blocks_out")
        rate.setModelOutputs({"rated": output})
        model.addChildAlgorithm(build)
        model.addChildAlgorithm(rate)
        model.updateDestinationParameters()
        name = model.destinationParameterDefinitions()[0].name()
        context = QgsProcessingContext()
        rated = processing.run(model, {name: "memory:"}, context=context, feedback=Feedback())[name]
        self.assertEqual([row["capacity"] > 0 for row in rated.getFeatures()], [True] * 6)

    def test_a_server_that_is_down_is_named_and_the_algorithms_stay(self):
        url = os.environ["RAILCAP_URL"]
        count = len(PLUGIN.provider.algorithms())
        os.environ["RAILCAP_URL"] = url.rsplit("/", 1)[0] + "/no-such-service"
        try:
            PLUGIN.provider.refreshAlgorithms()
            self.assertEqual(len(PLUGIN.provider.algorithms()), count)
            with self.assertRaisesRegex(QgsProcessingException, "no-such-service did not answer"):
                processing.run(
                    "railcap:block-capacity", sample("three-routes", "blocks"), feedback=Feedback()
                )
        finally:
            os.environ["RAILCAP_URL"] = url


if __name__ == "__main__":
    passed = unittest.main(exit=False).result.wasSuccessful()
    sys.stderr.flush()
    # QGIS may crash while Python tears it down, which would hide the result.
    os._exit(0 if passed else 1)
