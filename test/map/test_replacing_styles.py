"""PyQGIS is not told when QGIS deletes a rule, so a rule's Python half then writes to freed memory."""

import weakref

from qgis.core import QgsVectorLayer

from wti_plugin.gis.styles.years import style_by_year


class Watched(QgsVectorLayer):
    outlived = 0

    def setRenderer(self, renderer):
        root = getattr(self.renderer(), "rootRule", None)
        rules = list(map(weakref.ref, root().children())) if root else []
        del root
        super().setRenderer(renderer)
        self.outlived += sum(rule() is not None for rule in rules)


def test_no_rule_of_the_style_within_a_year_is_held_once_it_is_replaced():
    layer = Watched("LineString?crs=EPSG:4326&field=year:integer&field=rank:integer", "choices", "memory")
    style_by_year(layer, "choices", {2027: "2027"})
    assert layer.renderer().rootRule().children()[0].children()
    assert layer.outlived == 0
