"""Names stay text, the file stands alone, and drawing disturbs nothing."""

import gc
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from itertools import count
from pathlib import Path

import matplotlib
import numpy as np
import pytest

from support.briefings import Briefing, page_maker
from support.random_games import random_budgets, random_game
from wti_plugin.analyses.options import Options
from wti_plugin.analyses.sweep import sweep
from wti_plugin.core import language
from wti_plugin.core.enums import Model
from wti_plugin.core.errors import Cancelled, InputError
from wti_plugin.core.monitor import Monitor
from wti_plugin.report import pictures
from wti_plugin.report.briefing import write_briefing
from wti_plugin.report.context import Context

MARKUP = '</td><script>alert("x")</script> & {spent} <i>'
ODD_CODES = [r"$\frac$", "--><i>\x01", "{0}&amp;", "~$x$"]


def test_names_from_the_data_stay_text(tmp_path, diamond, analyse, drawn):
    result = analyse(diamond(Model.PMM, ODD_CODES, country=MARKUP, city=MARKUP))
    page = Briefing.of(result, tmp_path, Monitor(warnings=[MARKUP]), settings=[(MARKUP, MARKUP)])
    assert not page.tags & {"script", "i"}
    assert MARKUP in page.sections["actions"] and page.sections["assumptions"].count(MARKUP) == 3
    assert {r"~\$x\$", "{0}&amp;"} <= drawn


def test_a_product_stays_text(tmp_path, diamond, portfolio_of):
    page = Briefing.of(portfolio_of(diamond(Model.DMM), 400, product=MARKUP), tmp_path)
    assert MARKUP in page.sections["rerouting"] and "script" not in page.tags


def test_nothing_is_fetched(tmp_path, diamond, analyses):
    land = [np.array([(20, -30), (60, -30), (60, 30), (20, -30)], float)]
    page = Briefing.of(analyses["outcome"](diamond(Model.PMM)), tmp_path, land=land)
    links = [value for name, value in page.attributes if name in ("src", "href")]
    links += re.findall(r'href="\s*([^"]*)', "".join(page.pictures))
    assert links and all(link.startswith(("data:", "#")) for link in links)
    assert not re.search(r"url\(|@import", (tmp_path / "briefing.html").read_text("utf-8"))


def test_every_word_is_translated(tmp_path, diamond, analyse, drawn, monkeypatch):
    result = analyse(diamond(Model.PMM, country="X", city=""))
    monkeypatch.setattr(language, "_translate", lambda text: re.sub(r"\{\w+\}|[a-z]", shout, text))
    page = Briefing.of(result, tmp_path, language="fr")
    assert drawn
    assert {text for text in [*page.texts, *drawn] if re.search("[a-z]", text)} <= {"Ivory", "Scales"}
    assert ("lang", "fr") in page.attributes


def shout(match):
    return match[0] if len(match[0]) > 1 else match[0].upper()


def test_several_at_once_under_another_plugins_settings(tmp_path, diamond, analyses):
    result = analyses["outcome"](diamond(Model.PMM))

    def written(name):
        (folder := tmp_path / name).mkdir()
        page = Briefing.of(result, folder)
        return page.text, [re.sub(r"[a-z]+[0-9a-f]{10}|<image[^>]*>", "", svg) for svg in page.pictures]

    alone = written("alone")
    with matplotlib.rc_context({"text.usetex": True, "font.family": "serif", "figure.facecolor": "black"}):
        before = dict(matplotlib.rcParams.find_all("^(text|font|figure|svg)"))
        with ThreadPoolExecutor(4) as pool:
            assert list(pool.map(written, "abcd")) == [alone] * 4
        assert dict(matplotlib.rcParams.find_all("^(text|font|figure|svg)")) == before


def test_the_briefing_imports_no_pyplot_solver_or_qgis():
    unwanted = {"matplotlib.pyplot", "highspy", "pyomo", "qgis"}
    script = f"import sys, wti_plugin.report.briefing; print({unwanted} & set(sys.modules))"
    done = subprocess.run(
        [sys.executable, "-c", script], cwd=Path(__file__).parents[2], capture_output=True, text=True
    )
    assert done.stdout == "set()\n", done.stderr


@pytest.mark.parametrize("checks", [0, 1, 4])
def test_a_cancel_keeps_the_older_file(tmp_path, diamond, analyses, checks):
    (path := tmp_path / "briefing.html").write_text("older")
    result, calls = analyses["outcome"](diamond(Model.PMM)), count()
    with pytest.raises(Cancelled):
        write_briefing(
            path, page_maker(result), Context(), Monitor(is_cancelled=lambda: next(calls) >= checks)
        )
    assert path.read_text() == "older"
    assert not pictures._drawing.locked()


def test_a_cancel_does_not_wait_for_another_briefing(tmp_path, diamond, analyses):
    result = analyses["outcome"](diamond(Model.PMM))
    with pictures._drawing, pytest.raises(Cancelled):
        write_briefing(
            tmp_path / "briefing.html", page_maker(result), Context(), Monitor(is_cancelled=lambda: True)
        )


def test_a_path_that_cannot_be_written(tmp_path, diamond, analyses):
    with pytest.raises(InputError, match="Could not write"):
        write_briefing(tmp_path, page_maker(analyses["outcome"](diamond(Model.DMM))), Context(), Monitor())


@pytest.mark.filterwarnings("error::RuntimeWarning", "error::UserWarning")
@pytest.mark.parametrize("seed", range(4))
def test_awkward_games_give_no_stray_number(tmp_path, analyses, seed):
    game = random_game(seed, Model(seed % 4), constrained=True)
    results = analyses["outcome"](game), sweep(game, Options(), Monitor(), random_budgets(seed, game.network))
    for result in results:
        assert not re.search(r"\b(nan|inf|None)\b|-0\b(?!\.)|np\.", Briefing.of(result, tmp_path).text)


def test_a_chart_leaves_nothing_of_matplotlib_behind():
    """Measured text is cached, up to a limit, with the properties of its font."""
    chart = pictures.Picture("", "", 40, lambda figure: figure.subplots(1, 2))

    def alive_after_drawing():
        pictures.data_uri(chart, Monitor())
        while gc.collect():
            pass
        homes = (str(type(each).__module__) for each in gc.get_objects())
        return sum(home.startswith(("matplotlib", "kiwisolver")) and "font" not in home for home in homes)

    assert alive_after_drawing() >= alive_after_drawing()
