"""The calls whose results are recorded. `@name` is a file in `inputs/`, or a layer of the sample.

The small network's costs all differ, so its cheapest best plan is unique and every row is kept. The
sample's are uniform, so plans tie, and only what all of them share is kept.
"""

NETWORK = {"AIRPORTS": "@airports.gpkg", "ROUTES": "@routes.csv", "FARE_FIELD": "fare"}
PRICED = {
    **NETWORK,
    "PENALTY_FIELD": "penalty",
    "COST_TRAINING_FIELD": "training",
    "COST_AIRPORT_FIELD": "screening",
    "COST_FLIGHT_FIELD": "screening",
    "P_BASE_FIELD": "p_base",
    "P_TRAINED_FIELD": "p_trained",
    "P_AIRPORT_FIELD": "p_airport",
    "P_FLIGHT_FIELD": "p_flight",
}
ENDS = {"ORIGIN": "JNB", "DESTINATION": "HKG"}
SMALL = {**PRICED, **ENDS}
STORED_PLAN = {**SMALL, "BUDGET": 900}
SAMPLE = {
    "AIRPORTS": "@sample airports",
    "ROUTES": "@sample routes",
    "FARE_FIELD": "fare",
    "PENALTY_FIELD": "penalty",
}
_MODELS = ("ntm", "dmm", "pmm", "dja")
_PLAN = {"PLAN_AIRPORTS": "@plan_airports.csv", "PLAN_ROUTES": "@plan_routes.csv"}
_IN_PLACE = {"EXISTING_AIRPORTS": "@plan_airports.csv", "EXISTING_ROUTES": "@plan_routes.csv"}
_RAW = {"AIRPORTS_FILE": "@airports.dat", "ROUTES_FILE": "@routes.dat"}
_SEIZURES = {"AIRPORTS": "@airports.gpkg", "RECORDS": "@seizures.csv"}
_SCORES = {"AIRPORTS": "@airports.gpkg", "SCORES": "@scores.csv"}
_PORTFOLIO = {**PRICED, "CORRIDORS": "@corridors.csv", "BUDGET": 1100}
_NUMBERS = {"PENALTY": 5000, "COST_TRAINING": 90, "COST_AIRPORT": 35.5, "COST_FLIGHT": 12, "P_FLIGHT": 0.4}
_RULES = {"SCOPE": 1, "EXIT_CHECKS": True, "TRANSIT_FACTOR": 0.5, "DOMESTIC_FACTOR": 0}

# By "tool" or "tool, what is special".
UNIQUE = {
    "samplenetwork": {},
    "importopenflights": _RAW,
    "importopenflights, own routes": {
        **_RAW,
        "SKIP_CODESHARES": True,
        "EXTRA_ROUTES": "@plan_routes.csv",
        "BOTH_DIRECTIONS": True,
    },
    "importvrs": {"SOURCE_FOLDER": "@vrs"},
    "importvrs, busy routes": {"SOURCE": "@vrs", "MIN_FLIGHT_NUMBERS": 2, "ALL_AIRPORTS": True},
    "estimatefares": {**NETWORK, "FARE_FIELD": None, "BASE_FARE": 30},
    "estimatefares, fitted": {**NETWORK, "FARE_FIELD": None, "QUOTES": "@quotes.csv", "FORMULA": 1},
    "countrypenalties": _SCORES,
    "countrypenalties, overrides": {**_SCORES, "FALLBACK": 1, "MAX_PENALTY": 900, "OVERRIDES": "Kenya=9"},
    "seizurecorridors": _SEIZURES,
    "seizurecorridors, by product": {**_SEIZURES, "BY_PRODUCT": True, "DATE_FROM": "2019"},
    "corridor": {**NETWORK, **ENDS},
    "corridor, both ways": {**NETWORK, "ORIGIN": "HAN", "DESTINATION": "Kenya", "BOTH_DIRECTIONS": True},
    **dict.fromkeys(_MODELS, STORED_PLAN),
    "dmm, published": {**STORED_PLAN, "METHOD": 1},
    "pmm, PMDJ": {**STORED_PLAN, "METHOD": 2},
    "pmm, no budget": {**SMALL, "BUDGET": 0},
    "pmm, four legs": {**STORED_PLAN, "MAX_LEGS": 4, "RANKS": 2},
    "pmm, several ends": {**STORED_PLAN, "ORIGIN": "South Africa", "DESTINATION": "HKG, HAN"},
    "dmm, caps": {**STORED_PLAN, "COUNTRY_CAPS": "@caps.csv"},
    "dja, in place": {**SMALL, **_IN_PLACE, "BUDGET": 500},
    "dmm, eligible": {**STORED_PLAN, "ELIGIBLE": "\"code\" <> 'HKG'"},
    **{f"evaluateplan, {name}": {**SMALL, **_PLAN, "MODEL": model} for model, name in enumerate(_MODELS)},
    "evaluateplan, whole network": {**SMALL, **_PLAN, "WHOLE_NETWORK": True},
    "minimumbudget": {**SMALL, "MODEL": 1, "TARGET": 0.35},
    "minimumbudget, out of reach": {**SMALL, "MODEL": 2, "TARGET": 90000},
    "budgetsweep": {**SMALL, "BUDGETS": "300;700;1200"},
    "budgetsweep, steps": {**SMALL, "MODEL": 1, "STEPS": 3},
    "comparemodels": STORED_PLAN,
    "portfolio": _PORTFOLIO,
    "portfolio, weighted sum": {**_PORTFOLIO, "AIM": 1, "MODEL": 1},
    "portfolio, by gain": {**_PORTFOLIO, "BY_GAIN": True, "MODEL": 3},
    "exportmodel": STORED_PLAN,
    "pmm, whole network": {**STORED_PLAN, "SCOPE": 1},
    "pmm, exit checks": {**STORED_PLAN, **_RULES},
    "dmm, roads": {**STORED_PLAN, "SCOPE": 1, "ORIGIN_KM": 1400, "ROAD_RATE": 0.05},
}
TIED = {
    **{f"{name}, sample": {**SAMPLE, **ENDS, "BUDGET": 2000} for name in _MODELS},
    "pmm, defaults": {**NETWORK, **ENDS, "FARE_FIELD": None, "BUDGET": 800},
    "dja, numbers": {**NETWORK, **ENDS, **_NUMBERS, "BUDGET": 400},
    "minimumbudget, sample": {**SAMPLE, **ENDS, "MODEL": 1, "TARGET": 0.3},
    "budgetsweep, sample": {**SAMPLE, **ENDS, "BUDGETS": "500, 1500"},
    "robustplan": {**STORED_PLAN, "SCENARIOS": "@scenarios.csv"},
    "rollout": {**SMALL, "BUDGETS": "500;400"},
    "roster": {**SMALL, "BUDGET": 600, "GAP": 0},
    "drawroster": {"PLAN_ROUTES": "@plan_routes.csv", "START_DATE": "2030-01-07", "DAYS": 3, "SEED": 1},
}
# The results in the stored study, by title: the tool, and its parameters.
STUDY = {
    "Exit checks": ("pmm", {**STORED_PLAN, **_RULES, "COUNTRY_CAPS": "@caps.csv"}),
    "In place": ("dja", {**SMALL, **_IN_PLACE, "BUDGET": 500, "ELIGIBLE": "\"code\" <> 'DOH'"}),
    "Portfolio": ("portfolio", _PORTFOLIO),
    **{tool.title(): (tool, TIED[tool]) for tool in ("robustplan", "rollout", "roster")},
}
# The inputs of each example model. Plans leak on this network, so a wider scope would change the values.
MODELS = {
    "files-to-briefing.model3": {**_RAW, **ENDS, "SCORES": "@scores.csv", "BUDGET": 2000},
    "seizures-to-portfolio.model3": {
        **_SEIZURES,
        "ROUTES": "@routes.csv",
        "BUDGET": 1500,
        "MAX_CORRIDORS": 5,
    },
    "source-country.model3": {**NETWORK, **ENDS, "HOME": "South Africa", "ORIGIN_KM": 0, "BUDGET": 900},
    "stress-test-a-plan.model3": {**NETWORK, **ENDS, "BUDGET": 1500},
}
