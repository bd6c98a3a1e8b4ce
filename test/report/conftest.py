from dataclasses import replace

import pytest
from matplotlib.text import Text

from support.small_games import game_over
from wti_plugin.analyses.compare import compare
from wti_plugin.analyses.evaluate import evaluate
from wti_plugin.analyses.minimum import minimum_budget
from wti_plugin.analyses.options import Options
from wti_plugin.analyses.portfolio import solve_portfolio
from wti_plugin.analyses.solve import solve
from wti_plugin.analyses.sweep import sweep
from wti_plugin.core.corridor import find_corridor
from wti_plugin.core.enums import Aim, Model
from wti_plugin.core.monitor import Monitor
from wti_plugin.core.plan import Plan
from wti_plugin.core.results import Flow


@pytest.fixture(scope="session")
def diamond():
    """S to T by way of A, for 200, or of B, for 240. `codes` renames A, B, S and T, keeping their order."""

    def build(model, codes="ABST", **airports):
        a, b, s, t = codes
        places = {
            "country": ["Aland", "Bland", "Sland", "Tland"],
            "city": ["Aton", "Bton", "Ston", "Tton"],
            "lon": [55, 37, 28, 114],
            "lat": [25, -1, -26, 22],
        }
        fares = {(s, a): 100, (a, t): 100, (s, b): 120, (b, t): 120}
        return game_over(fares, model, origins=[s], destinations=[t], airports={**places, **airports})

    return build


@pytest.fixture(scope="session")
def portfolio_of():
    """Ivory from S and scales from B, both to T."""

    def build(game, budget, aim=Aim.WORST, by_gain=False, product="Ivory"):
        short = find_corridor(game.network, [1], [3], 3)
        flows = [Flow(game.corridor, 3, product), Flow(short, 1, "Scales")]
        return solve_portfolio(
            flows, game.model, game.constraints, budget, aim, by_gain, Options(), Monitor()
        )

    return build


@pytest.fixture(scope="session")
def analyses(portfolio_of):
    """For each kind of result, a function from a game to one."""

    def everything(game):
        return Plan(*(~mask for mask in Plan.empty(game.network).masks))

    settings = Options(), Monitor()
    return {
        "outcome": lambda game: solve(game, 700, *settings),
        "evaluation": lambda game: evaluate(game, everything(game), *settings),
        "target": lambda game: minimum_budget(replace(game, model=Model.DMM), 0.3, *settings),
        "sweep": lambda game: sweep(game, *settings, budgets=[0, 240, 700]),
        "comparison": lambda game: compare(game, 700, *settings),
        "portfolio": lambda game, **more: portfolio_of(game, 700, **more),
    }


@pytest.fixture
def drawn(monkeypatch):
    """Every text that matplotlib draws. Map labels leave no trace of theirs in the SVG."""
    texts, draw = set(), Text.draw

    def recorded(self, renderer):
        texts.add(self.get_text())
        draw(self, renderer)

    monkeypatch.setattr(Text, "draw", recorded)
    return texts


@pytest.fixture(params=["outcome", "evaluation", "target", "sweep", "comparison", "portfolio"])
def analyse(request, analyses):
    return analyses[request.param]
