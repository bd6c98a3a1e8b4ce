"""The shared settings, each declared once for the library and the dialogs. A tuple is a group of them."""

from __future__ import annotations

from ...core import habit_quantities, quantities, rules
from ...core.enums import Aim, Method, Model, Scope
from ...core.language import tr, tr_later
from ...core.quantities import Quantity, Unit, VariesBy
from ...data import fields, roster_quantities
from . import years
from .setting import (
    AirportTest,
    Amounts,
    Choice,
    Ends,
    Field,
    Flag,
    ModelChoice,
    Number,
    Setting,
    ShortText,
    Stage,
    TableSetting,
)

MOST_BUDGETS = 1000


def _with_field(quantity: Quantity, advanced: bool = True, usual: str | None = None) -> tuple[Setting, ...]:
    """A number for the whole network, and the field that overrides it."""
    if quantity.varies_by is VariesBy.AIRPORT:
        table, label = "AIRPORTS", tr_later("{label}: airport field")
        help = tr_later(
            "An airport field with each airport's own value. Where it is empty, '{label}' is used."
        )
    else:
        table, label = "ROUTES", tr_later("{label}: route field")
        help = tr_later("A route field with each flight's own value. Where it is empty, '{label}' is used.")
    field = Field(
        *(quantity.field_parameter, label, help, Stage.NETWORK),
        advanced=advanced,
        suggestion=usual,
        facts=lambda: {"label": tr(quantity.label)},
        table=table,
    )
    return Number.of(quantity, advanced=advanced), field


def _other_field(name: str, label: str, usual: str, table: TableSetting) -> Field:
    help = tr_later("Needed only if the field is not named '{name}'.")
    return Field(
        name, label, help, table.stage, advanced=True, facts=lambda: {"name": usual}, table=table.name
    )


AIRPORTS = TableSetting(
    "AIRPORTS",
    tr_later("Airports"),
    tr_later(
        "A point for each airport, in any CRS, or a table with longitudes and latitudes. Fields named "
        "name, city and country are used if present."
    ),
    Stage.NETWORK,
    points=True,
)
AIRPORT_ID = Field(
    "AIRPORT_ID",
    tr_later("Airport code field"),
    tr_later(
        "The field that identifies an airport, such as its IATA code. Case and stray spaces are ignored. "
        "If empty, a field with a usual name such as code or iata_code is used."
    ),
    Stage.NETWORK,
    fields.CODE,
    advanced=True,
    table="AIRPORTS",
)
ROUTES = TableSetting(
    "ROUTES",
    tr_later("Routes"),
    tr_later("A row for each direct flight, as lines or a plain table. Only its fields are used."),
    Stage.NETWORK,
)
ROUTE_FROM = Field(
    "ROUTE_FROM",
    tr_later("Departure code field"),
    tr_later(
        "The route field with the code of the airport that the flight leaves. "
        "If empty, one with a usual name such as origin is used."
    ),
    Stage.NETWORK,
    fields.ORIGIN,
    advanced=True,
    table="ROUTES",
)
ROUTE_TO = Field(
    "ROUTE_TO",
    tr_later("Arrival code field"),
    tr_later(
        "The route field with the code of the airport where the flight lands. "
        "If empty, one with a usual name such as destination or dest is used."
    ),
    Stage.NETWORK,
    fields.DESTINATION,
    advanced=True,
    table="ROUTES",
)
NETWORK = (
    AIRPORTS,
    AIRPORT_ID,
    ROUTES,
    ROUTE_FROM,
    ROUTE_TO,
    Field(
        "FARE_FIELD",
        tr_later("Fare field"),
        quantities.FARE.help,
        Stage.NETWORK,
        advanced=True,
        suggestion=fields.FARE,
        table="ROUTES",
    ),
    Flag(
        "BOTH_DIRECTIONS",
        tr_later("Each route is also flown in reverse"),
        tr_later("Tick this if the routes list each pair of airports once, whichever way it is flown."),
        Stage.NETWORK,
        False,
        advanced=True,
    ),
    Field(
        "COUNTRY_FIELD",
        tr_later("Country field"),
        tr_later(
            "The airport field that names its country, for whole countries, spending caps and the table of "
            "countries. If empty, a field with a usual name such as country is used."
        ),
        Stage.NETWORK,
        advanced=True,
        table="AIRPORTS",
    ),
    Number.of(quantities.MAX_LEGS, advanced=True),
)

ENDS = (
    Ends(
        "ORIGIN",
        tr_later("Origin (airport codes, cities or countries)"),
        tr_later(
            "Where the trafficker starts: a code such as JNB, or a list such as JNB, Maputo, Kenya. A city "
            "or a country stands for all its airports; write an ISO code as country:KE. The trafficker "
            "picks the origin and destination that suit him."
        ),
    ),
    Ends(
        "DESTINATION",
        tr_later("Destination (airport codes, cities or countries)"),
        tr_later(
            "Where the trafficker is going: a code such as HKG, or a list such as HKG, Bangkok, Vietnam. A "
            "city or a country stands for all its airports; write an ISO code as country:VN."
        ),
    ),
)
CORRIDORS = TableSetting(
    "CORRIDORS",
    tr_later("Corridors"),
    tr_later(
        "Up to 10,000 rows with the fields origin and destination, each holding codes, cities or countries. "
        "Optional fields are weight, product and multiplier, which scales that product's penalties."
    ),
)
CORRIDOR_FIELDS = (
    _other_field("CORRIDOR_FROM", tr_later("Flows: origin field"), "origin", CORRIDORS),
    _other_field("CORRIDOR_TO", tr_later("Flows: destination field"), "destination", CORRIDORS),
    _other_field("WEIGHT_FIELD", tr_later("Flows: weight field"), "weight", CORRIDORS),
    _other_field("PRODUCT_FIELD", tr_later("Flows: product field"), "product", CORRIDORS),
    _other_field("MULTIPLIER_FIELD", tr_later("Flows: penalty multiplier field"), "multiplier", CORRIDORS),
)

COUNTRY = Ends(
    "COUNTRY",
    tr_later("My country"),
    tr_later(
        "Who acts: a country's name or ISO code, such as Kenya or KE, or several with semicolons between "
        "them. If empty, every country acts."
    ),
    optional=True,
)

SEATS_FIELD = Field(
    "SEATS_FIELD",
    tr_later("Seats field"),
    tr_later(
        "The route field with the seats flown in a week. Couriers who keep their habits prefer busy routes. "
        "If empty, all routes count as equally busy."
    ),
    Stage.NETWORK,
    advanced=True,
    suggestion=fields.SEATS,
    table="ROUTES",
)
HABIT_SHARE = Number.of(habit_quantities.HABIT_SHARE, Stage.ONE_QUESTION, optional=True).with_default(0.0)
HABITS = tuple(
    Number.of(each, Stage.ONE_QUESTION, optional=True, advanced=True)
    for each in habit_quantities.HABIT_QUANTITIES
)

SCOPE = Choice(
    "SCOPE",
    tr_later("Where the trafficker may fly"),
    tr_later(
        "On the whole network he may take any flights, however many, so the plan holds whatever he does. "
        "The corridor keeps him to itineraries of a few flights (MAX_LEGS), as the published models do. It "
        "is quicker, but he may get around its plan. With nothing selected, it is the corridor."
    ),
    default=Scope.CORRIDOR,
    optional=True,
    advanced=True,
    suggestion=int(Scope.WHOLE_NETWORK),
    options=lambda: [tr("Only the corridor"), tr("The whole network")],
)
BORDER_CHECKS = Flag(
    "BORDER_CHECKS",
    tr_later("Also check departures from the origin country"),
    tr_later(
        "Tick this if officers search outgoing passengers or cargo. He is then checked on every flight that "
        "leaves the country of an origin. A source country needs it: otherwise he is checked only where he "
        "lands. Training serves both ways, but screening departures is bought apart from screening "
        "arrivals, at the same prices."
    ),
    default=False,
    optional=True,
)
EXIT_CHECKS = Flag(
    "EXIT_CHECKS",
    tr_later("Check departures only at the first airport"),
    tr_later(
        "In place of checks at the border (BORDER_CHECKS), he is checked as his first flight departs, even "
        "a domestic one, and at no later departure. A short round trip can get him past such a plan, so "
        "prefer the border."
    ),
    default=False,
    optional=True,
    advanced=True,
)
ROADS = tuple(Number.of(each, optional=True, advanced=True) for each in rules.ROAD_QUANTITIES)
RULES = (
    SCOPE,
    BORDER_CHECKS,
    EXIT_CHECKS,
    *ROADS,
    *(Number.of(each, optional=True, advanced=True) for each in rules.FACTORS),
)

MODEL = ModelChoice(
    "MODEL",
    tr_later("Model"),
    tr_later(
        "How the trafficker chooses. NTM suits one who does not react to enforcement, and DMM one who "
        "fears only being caught. PMM suits one who balances fares against penalties, and DJA is a "
        "simpler form of it. NTM and DMM give a detection probability, PMM and DJA an expected cost."
    ),
    Stage.ANY_QUESTION,
    Model.DMM,
    options=lambda: [each.label for each in Model],
)
PENALTY = _with_field(quantities.PENALTY, advanced=False, usual=fields.PENALTY)
ACTIONS = tuple(
    setting
    for quantity in (*quantities.COSTS, *quantities.PROBABILITIES)
    for setting in _with_field(quantity)
)

CONSTRAINTS = (
    AirportTest(
        "ELIGIBLE",
        tr_later("Airports where we can act"),
        tr_later(
            "Codes, cities and countries such as DXB, Doha, Kenya, a yes/no field, or an expression. The "
            "other airports stay as they are, and remain open to the trafficker. If empty, every airport "
            "can act."
        ),
        optional=True,
        advanced=True,
    ),
    TableSetting(
        "EXISTING_AIRPORTS",
        tr_later("Already in place: airports"),
        tr_later(
            "Training and airport screening that cost nothing: an earlier plan's airports, or your own "
            "table with the fields code, trained and screened, and exit_scr if it screens departures. A "
            "plain list of codes means trained."
        ),
        optional=True,
        advanced=True,
        shorthand=(fields.CODE,),
    ),
    TableSetting(
        "EXISTING_ROUTES",
        tr_later("Already in place: flights"),
        tr_later(
            "Flight screening that costs nothing: an earlier plan's flights, or your own table with the "
            "fields origin and destination, and screened (on arrival) or exit_scr (at departure). With "
            "neither, every row is screened on arrival."
        ),
        optional=True,
        advanced=True,
    ),
    TableSetting(
        "COUNTRY_CAPS",
        tr_later("Spending caps by country"),
        tr_later(
            "A table with the fields country (a name or ISO code) and cap: the most new spending there. A "
            "flight is paid for by the airport that screens it. Countries that are not listed have no cap."
        ),
        optional=True,
        advanced=True,
        shorthand=(fields.COUNTRY, "cap"),
    ),
)

TIME_LIMIT = Number.of(quantities.TIME_LIMIT, Stage.ANY_QUESTION, advanced=True)
# It has no default here, because each question has its own.
GAP = Number.of(quantities.GAP, Stage.ONE_QUESTION, optional=True, advanced=True)

RANKS = Number.of(
    Quantity(
        "RANKS",
        tr_later("Itineraries to list"),
        tr_later(
            "How many of the trafficker's itineraries to write out: his choice, then his next-best ones."
        ),
        Unit.COUNT,
        5,
        minimum=1,
        maximum=100,
    ),
    Stage.ANY_QUESTION,
    advanced=True,
)

BUDGET = Number.of(quantities.BUDGET, Stage.ONE_QUESTION, suggestion=2000)
METHOD = Choice(
    "METHOD",
    tr_later("Method"),
    tr_later(
        "Every method is exact and gives the same value and spend. The published ones are there to "
        "check the fast one against, and can take hours on a large corridor. PMDJ starts the published "
        "PMM from DJA's plan."
    ),
    Stage.ONE_QUESTION,
    Method.FAST,
    advanced=True,
    options=lambda: [tr("Fast"), tr("Published formulation"), tr("Published PMDJ (PMM only)")],
)

BUDGETS = Amounts(
    "BUDGETS",
    tr_later("Budgets"),
    tr_later("A list such as 500, 1000, 2000, with no thousands separators."),
    Stage.ONE_QUESTION,
    optional=True,
    quantity=quantities.BUDGET,
    most=MOST_BUDGETS,
)

AIM = Choice(
    "AIM",
    tr_later("Aim"),
    tr_later("Whether the plan's value is that of its worst corridor, or the weighted sum of them all."),
    Stage.ONE_QUESTION,
    Aim.WORST,
    options=lambda: [tr("Raise the worst corridor"), tr("Maximise the weighted sum")],
)
BY_GAIN = Flag(
    "BY_GAIN",
    tr_later("Measure corridors by their gain (PMM and DJA)"),
    tr_later(
        "Counts only what the plan adds to the trafficker's cost. Otherwise a short corridor is "
        "always the worst, merely because its fares are low."
    ),
    Stage.ONE_QUESTION,
    False,
    advanced=True,
)

SCENARIOS = TableSetting(
    "SCENARIOS",
    tr_later("Scenarios (if empty, your values are varied)"),
    tr_later(
        "A row for each scenario, with a name and any of the fields model, multiplier (of the penalties), "
        "p_base, p_trained, p_airport and p_flight. An empty cell keeps this run's value."
    ),
    Stage.PLAN,
    optional=True,
)

TEAMS = Number.of(roster_quantities.TEAMS, Stage.ONE_QUESTION, optional=True)
TEAMS_FIELD = Field(
    "TEAMS_FIELD",
    tr_later("{label}: airport field"),
    tr_later("An airport field with each airport's own value. Where it is empty, '{label}' is used."),
    Stage.ONE_QUESTION,
    advanced=True,
    facts=lambda: {"label": TEAMS.label},
    table="AIRPORTS",
)
# In percent.
USUAL_ROSTER_GAP = 1.0

START_YEAR = Number.of(years.FIRST_YEAR, Stage.ONE_QUESTION, optional=True, advanced=True)

PLAN_AIRPORTS = TableSetting(
    "PLAN_AIRPORTS",
    tr_later("The plan's airports"),
    tr_later(
        "A plan's airports, a list of codes, or a table with the fields code, trained, screened and perhaps "
        "exit_scr."
    ),
    Stage.PLAN,
    optional=True,
    shorthand=(fields.CODE,),
)
PLAN_ROUTES = TableSetting(
    "PLAN_ROUTES",
    tr_later("The plan's flights"),
    tr_later(
        "A plan's flight layer, or a table with the fields origin and destination, and perhaps screened and "
        "exit_scr. For a roster, the fields share and exit_share give the share of days, from 0 to 1."
    ),
    Stage.PLAN,
    optional=True,
)
PLAN_FIELDS = tuple(
    _other_field(*each)
    for each in (
        ("PLAN_AIRPORT_ID", tr_later("The plan's airports: code field"), "code", PLAN_AIRPORTS),
        ("PLAN_TRAINED_FIELD", tr_later("The plan's airports: trained field"), "trained", PLAN_AIRPORTS),
        ("PLAN_SCREENED_FIELD", tr_later("The plan's airports: screened field"), "screened", PLAN_AIRPORTS),
        ("PLAN_ROUTE_FROM", tr_later("The plan's flights: departure code field"), "origin", PLAN_ROUTES),
        ("PLAN_ROUTE_TO", tr_later("The plan's flights: arrival code field"), "destination", PLAN_ROUTES),
        ("PLAN_FLIGHT_FIELD", tr_later("The plan's flights: screened field"), "screened", PLAN_ROUTES),
    )
)
WHOLE_NETWORK = Flag(
    "WHOLE_NETWORK",
    tr_later("Value a corridor's plan on the whole network"),
    tr_later(
        "Gives the value that choosing the whole network (SCOPE) gives, and also names the itinerary by "
        "which he leaves the corridor. It changes nothing if the whole network is chosen."
    ),
    Stage.ONE_QUESTION,
    False,
    advanced=True,
)

TITLE = ShortText(
    "TITLE",
    tr_later("Title"),
    tr_later(
        "Names this run's layers and heads its briefing, such as 'Ivory, 2027 request'. If empty, the run "
        "is named after its settings."
    ),
    Stage.ANY_QUESTION,
    optional=True,
)
CURRENCY = ShortText(
    "CURRENCY",
    tr_later("Currency"),
    tr_later(
        "A code or sign such as USD or €, shown with amounts in layer names and the briefing. Nothing is "
        "converted: give the budget, costs, fares and penalties in this one currency."
    ),
    Stage.ANY_QUESTION,
    optional=True,
    advanced=True,
)
NAMING = (TITLE, CURRENCY)

# By keyword: everything above, so that to declare a setting is to add it.
# The catalogue adds the questions' own.
SETTINGS: dict[str, Setting] = {
    each.keyword: each
    for group in list(globals().values())
    for each in (group if isinstance(group, tuple) else (group,))
    if isinstance(each, Setting)
}
