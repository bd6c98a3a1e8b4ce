"""An analyst's script against `__all__`. Add to it; a line that is here must keep working."""

from pathlib import Path

import wti_plugin as wti

INPUTS = Path(__file__).parent / "inputs"
# What equally good plans have in common.
_FIGURES = ("objective", "baseline", "status", "path_count", "plan_count")


def answers():
    study = wti.Study(
        INPUTS / "airports.csv", INPUTS / "routes.csv", origin="JNB", destination="HKG", model="pmm",
        fare_field="fare", penalty_field="penalty", cost_training_field="training",
        cost_airport_field="screening", cost_flight_field="screening",
    )  # fmt: skip
    plan, roster = study.solve(900), study.roster(600, gap=0)
    ours = study.replace(eligible=["Hong Kong", "DXB"], existing_airports=["HKG"], country_caps={"HK": 500})
    results = {
        "solve": plan,
        "constrained": ours.solve(budget=900, scope="whole network"),
        "evaluate": study.evaluate(plan, model="dmm"),
        "minimum_budget": study.minimum_budget(target=1200),
        "sweep": study.sweep([300, 700]),
        "compare": study.compare(700),
        "portfolio": study.portfolio(1100, corridors=INPUTS / "corridors.csv", aim="weighted_sum"),
        "robust_plan": study.robust_plan(900, scenarios=INPUTS / "scenarios.csv"),
        "rollout": study.rollout([500, 400]),
        "roster": roster,
        "draw": roster.draw(days=3, seed=1),
        "corridor": study.corridor(),
        "compare_plans": wti.compare_plans([plan, study.solve(300)]),
        "load_sample": wti.load_sample(),
    }
    return {"settings": study.settings, **{name: _described(each) for name, each in results.items()}}


def _described(result):
    attributes = {name: getattr(result, name) for name in dir(result) if name[0] != "_"}
    answer = type(attributes.get("answer"))
    return {
        "classes": {each.__name__: True for each in type(result).__mro__ if each.__name__ in wti.__all__},
        "answer": dict.fromkeys(getattr(answer, "__dataclass_fields__", ()), True),
        "attributes": {
            name: dict.fromkeys(value.columns, True) if hasattr(value, "to_csv") else {}
            for name, value in attributes.items()
        },
        "figures": {name: attributes[name] for name in _FIGURES if name in attributes},
    }
