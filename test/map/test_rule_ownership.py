"""PyQGIS is not told when QGIS deletes a rule. One that Python made then writes to freed memory."""

import pytest
from qgis.core import QgsRuleBasedRenderer
from qgis.PyQt import sip

from support.runs import TEMPORARY, run
from wti_plugin.devtools.tool_cases import tool_cases


def test_the_check_sees_a_rule_that_python_made():
    assert sip.ispycreated(QgsRuleBasedRenderer.Rule(None))


@pytest.mark.parametrize("name", ["pmm", "comparemodels", "rollout"])
def test_no_style_has_one(provider, tmp_path, name):
    sinks = [each.name() for each in provider.algorithm(name).parameterDefinitions() if each.type() == "sink"]
    made = run(name, **tool_cases(tmp_path)[name].parameters, **dict.fromkeys(sinks, TEMPORARY))
    renderers = (made[each].renderer() for each in sinks)
    roots = [each.rootRule() for each in renderers if isinstance(each, QgsRuleBasedRenderer)]
    assert roots and not any(sip.ispycreated(rule) for root in roots for rule in (root, *root.descendants()))
