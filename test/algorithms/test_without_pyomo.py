"""Only a run that builds a Pyomo model asks for Pyomo."""

import json
import subprocess
import sys

from wti_plugin.devtools.package import ROOT

SCRIPT = """
import json, sys
from pathlib import Path
sys.modules["pyomo"] = None
from qgis.core import QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback
from wti_plugin.devtools.headless import running_qgis
from wti_plugin.devtools.tool_cases import tool_cases

with running_qgis() as provider:
    cases, said = tool_cases(Path(sys.argv[1])), {}
    runs = {name: (name, {}) for name in ("dmm", "pmm", "portfolio", "roster", "rollout", "budgetsweep")}
    runs["published"] = "pmm", {"METHOD": 1}
    for label, (name, more) in runs.items():
        try:
            given = {**cases[name].parameters, **more}
            provider.algorithm(name).run(given, QgsProcessingContext(), QgsProcessingFeedback(), {}, False)
        except QgsProcessingException as error:
            said[label] = str(error)
    said["exportmodel"] = provider.algorithm("exportmodel").canExecute()[1]
    print(json.dumps(said))
"""


def test_the_fast_method_runs_and_the_others_say_what_to_install(qgis_app, tmp_path):
    done = subprocess.run([sys.executable, "-c", SCRIPT, tmp_path], cwd=ROOT, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    said = json.loads(done.stdout.splitlines()[-1])
    assert set(said) == {"published", "exportmodel"}
    assert all("pyomo ≥" in each and "Install Libraries" in each for each in said.values())
    assert not any("Traceback" in each for each in said.values())
