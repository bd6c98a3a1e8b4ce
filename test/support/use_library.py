"""A first use of the installed library. Run it with `python -I`, and give it a folder to write in."""

import importlib
import importlib.util
import pkgutil
import sys
from operator import methodcaller
from pathlib import Path


def main(folder):
    sys.modules.update(dict.fromkeys(["qgis", "processing", "osgeo", "PyQt5", "PyQt6"]))
    import wti_plugin
    from wti_plugin.core.catalogue import use_language

    assert folder in Path(wti_plugin.__file__).parents, f"{wti_plugin.__file__} is not the installed copy"
    for module in pkgutil.walk_packages(wti_plugin.__path__, "wti_plugin."):
        importlib.import_module(module.name)

    sample = wti_plugin.load_sample()
    study = wti_plugin.Study(sample.airports, sample.routes, origin="JNB", destination="HKG", model="pmm")
    result = study.solve(budget=300)
    assert result.status == "optimal"
    assert 0 < result.spent <= 300
    assert result.objective > study.solve(budget=0).objective
    study.export_model(folder / "model.lp", budget=300, max_legs=2)
    assert (folder / "model.lp").stat().st_size

    result.airports.to_excel(folder / "airports.xlsx", index=False)
    result.routes.to_csv(folder / "routes.csv", index=False)
    assert study.evaluate(folder / "airports.xlsx", folder / "routes.csv").objective == result.objective

    result.plot().savefig(folder / "map.png")
    use_language("fr")
    result.write_briefing(folder / "briefing.html")
    assert 'lang="fr"' in (folder / "briefing.html").read_text("utf-8")

    if importlib.util.find_spec("dask"):
        from distributed import Client

        with Client(n_workers=1, host="127.0.0.1", dashboard_address=None) as client:
            remote = client.get_executor().submit(methodcaller("solve", budget=300), study).result()
        assert remote.objective == result.objective
    print(result)


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
