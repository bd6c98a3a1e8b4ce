import subprocess
import sys
from pathlib import Path

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtGui import QColor, QImage

from support.maps import legend, pixels
from wti_plugin.cartography import palette


def test_the_demo_writes_a_project_that_survives_a_move(project, tmp_path):
    folder = tmp_path / "d'émo"
    command = [sys.executable, "-m", "wti_plugin.devtools.demo", str(folder)]
    demo = subprocess.run(command, cwd=Path(__file__).parents[2], capture_output=True, text=True, check=True)
    assert "proven optimal" in demo.stdout
    assert "illustrative" in demo.stdout
    assert "train; screen the airport" in demo.stdout
    folder = folder.rename(tmp_path / "moved")
    assert "illustrative" in (folder / "briefing.html").read_text(encoding="utf-8").lower()

    assert "A national plan for South Africa, from 156 seizures" in demo.stdout
    assert "average chance of catching a courier" in demo.stdout
    assert "Johannesburg" in (folder / "national" / "briefing.html").read_text(encoding="utf-8")
    sheet = (folder / "national" / "duties-JNB.html").read_text(encoding="utf-8")
    assert "ZZ " in sheet and "Illustrative" in sheet
    flows = QgsVectorLayer(f"{folder / 'national' / 'national.gpkg'}|layername=seizurecorridors")
    assert [flow["data_note"] for flow in flows.getFeatures()] == ["illustrative"] * 20

    assert project.read(str(folder / "demo.qgz"))
    assert [layer.isValid() for layer in project.mapLayers().values()] == [True] * 7
    assert "Train and screen" in legend(project.mapLayersByName("Airports")[0])

    image = pixels(QImage(str(folder / "demo-map.png")))
    for part in (image[:, :1200], image[:, 1300:]):
        for colour in (palette.NAVY, palette.VERMILION, palette.BROWN):
            assert (part == QColor(colour).getRgb()[:3]).all(axis=2).sum() > 50
