"""In the real window, the map moves to a result and the dialog's log ends with the answer."""

# ruff: noqa: F821

from support.window import Profile, Window


def run_tool(folder, origin, destination):
    files = {"AIRPORTS": f"{folder}/airports.csv", "ROUTES": f"{folder}/routes.csv"}
    ends = {"ORIGIN": origin, "DESTINATION": destination}
    click(open_tool("wti:dmm", {**files, **ends, "BUDGET": 300, "REPORT": None}), "Run")


def view_holds(crs, inside, outside):
    from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsPointXY

    project, extent = QgsProject.instance(), iface.mapCanvas().extent()
    transform = QgsCoordinateTransform(QgsCoordinateReferenceSystem("EPSG:4326"), project.crs(), project)
    seen = [extent.contains(transform.transform(QgsPointXY(*point))) for point in (*inside, outside)]
    return project.crs().authid() == crs and all(seen[:-1]) and not seen[-1]


def test_the_view_follows_each_result_and_the_log_ends_with_its_answer(tmp_path):
    (tmp_path / "airports.csv").write_text("code,lon,lat\nNRT,140,36\nLAX,-118,34\nJNB,28,-26\nNBO,37,-1\n")
    (tmp_path / "routes.csv").write_text("origin,destination\nNRT,LAX\nJNB,NBO\n")
    profile = Profile(tmp_path / "home")
    profile.link_plugin()
    with Window(profile) as window:
        window.run(run_tool, tmp_path, "NRT", "LAX")
        window.wait(view_holds, "EPSG:3832", [(140, 36), (-118, 34)], (37, -1))
        assert (
            "NRT-LAX: the chance of catching" in window.run(lambda: tool_log(kept.tool)).split("Loading")[-1]
        )
        window.run(lambda: kept.tool.close())
        window.run(run_tool, tmp_path, "JNB", "NBO")
        window.wait(view_holds, "EPSG:4326", [(28, -26), (37, -1)], (140, 36))
        window.run(lambda: kept.tool.close())
