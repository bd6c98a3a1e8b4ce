"""Generated from the declarations by `make reference`. Do not edit."""

from collections.abc import Iterable, Mapping
from datetime import date
from os import PathLike
from typing import Any

from pandas import DataFrame
from typing_extensions import TypeAlias

from .core.catalogue import use_language as use_language
from .core.errors import Cancelled as Cancelled
from .core.errors import InputError as InputError
from .core.errors import SolverError as SolverError
from .core.errors import TooLargeError as TooLargeError
from .core.errors import UnsupportedError as UnsupportedError
from .core.errors import WtiError as WtiError
from .core.monitor import Monitor as Monitor
from .core.notices import Concern as Concern
from .core.notices import Notice as Notice
from .core.traffickers.additive import Additive as Additive
from .core.traffickers.base import Trafficker as Trafficker
from .study.batch import BatchResult as BatchResult
from .study.data_tools.compare_plans import PlanComparison as PlanComparison
from .study.data_tools.draw_roster import DrawResult as DrawResult
from .study.data_tools.fares import FareResult as FareResult
from .study.data_tools.networks import ImportedNetwork as ImportedNetwork
from .study.data_tools.penalties import PenaltyResult as PenaltyResult
from .study.data_tools.review_duties import DutyReview as DutyReview
from .study.data_tools.sample import SampleNetwork as SampleNetwork
from .study.data_tools.seizures import SeizureResult as SeizureResult
from .study.data_tools.staff_costs import StaffCostResult as StaffCostResult
from .study.data_tools.traffic import TrafficResult as TrafficResult
from .study.data_tools.transits import TransitResult as TransitResult
from .study.outputs import Outputs
from .study.prepared import Prepared as Prepared
from .study.questions.compare import ComparisonResult as ComparisonResult
from .study.questions.corridor import CorridorResult as CorridorResult
from .study.questions.export_model import ModelFile as ModelFile
from .study.questions.minimum_budget import TargetResult as TargetResult
from .study.questions.national_plan import NationalResult as NationalResult
from .study.questions.portfolio import PortfolioResult as PortfolioResult
from .study.questions.robust_plan import RobustResult as RobustResult
from .study.questions.rollout import RolloutResult as RolloutResult
from .study.questions.roster import RosterResult as RosterResult
from .study.questions.sweep import SweepResult as SweepResult
from .study.results import PlanResult as PlanResult
from .study.study import Study as Study

# A path, a DataFrame, a dictionary of columns, or one of the shorter forms that some tables have.
TableLike: TypeAlias = str | PathLike[str] | DataFrame | Mapping[str, Any] | Iterable[Any]
__all__ = [
    "Additive",
    "BatchResult",
    "Cancelled",
    "ComparisonResult",
    "Concern",
    "CorridorResult",
    "DrawResult",
    "DutyReview",
    "FareResult",
    "ImportedNetwork",
    "InputError",
    "ModelFile",
    "Monitor",
    "NationalResult",
    "Notice",
    "PenaltyResult",
    "PlanComparison",
    "PlanResult",
    "PortfolioResult",
    "Prepared",
    "RobustResult",
    "RolloutResult",
    "RosterResult",
    "SampleNetwork",
    "SeizureResult",
    "SolverError",
    "StaffCostResult",
    "Study",
    "SweepResult",
    "TargetResult",
    "TooLargeError",
    "TrafficResult",
    "Trafficker",
    "TransitResult",
    "UnsupportedError",
    "WtiError",
    "add_traffic",
    "check_transits",
    "compare_plans",
    "country_penalties",
    "draw_roster",
    "estimate_fares",
    "import_openflights",
    "import_vrs",
    "load_sample",
    "review_duties",
    "seizure_corridors",
    "staff_costs",
    "use_language",
]

def compare_plans(plans: Iterable[Outputs], *, monitor: Monitor | None = ...) -> PlanComparison:
    """Sets results that are one plan each side by side.

    Parameters
    ----------
    plans : Iterable[Outputs]
        Plans. Layers or files of two or more plans. The layers of one run count as one plan.
    monitor : Monitor
        Hears of progress and warnings, and can cancel the call.
    """

def draw_roster(
    plan_routes: TableLike | Outputs,
    *,
    start_date: date | str | None = ...,
    days: int | None = ...,
    plan_airports: TableLike | Outputs | None = ...,
    timetable: TableLike | None = ...,
    timetable_airport: str | None = ...,
    title: str | None = ...,
    seed: int | None = ...,
    duty_minutes: int | None = ...,
    teams: int | None = ...,
    year: int | None = ...,
    monitor: Monitor | None = ...,
) -> DrawResult:
    """Duties from a roster's `routes`, or from the roster itself. With a `timetable`, they are real services.

    It starts today unless told otherwise. Give a `seed` only for tests: whoever knows it knows the roster.

    Parameters
    ----------
    plan_routes : TableLike | Outputs
        The roster's flights. A roster's flight layer, or a table with the fields origin,
        destination and share, from 0 to 1, and perhaps exit_share.
    start_date : date | str
        First day. A date such as 2027-01-31. If empty, today.
    days : int
        Number of days. A short roster gives less away if it leaks. Draw the next one when it runs
        out. Default: 28.
    plan_airports : TableLike | Outputs
        The roster's airports. Any table with the fields code and city, such as the roster's
        airports. If empty, only codes are shown. With a timetable, the sheets also list the
        screening of whole airports.
    timetable : TableLike
        Timetable. A row for each flight, with its number, its airports, its local time, and a date
        or days of the week. Duties then fall on real services, and the teams are those on duty at
        once.
    timetable_airport : str
        Airport of the timetable. Its code, for a timetable that names only the other end of each
        flight.
    title : str
        Title. Names the table, and heads the sheets and the calendar.
    seed : int
        Seed (for tests and exercises only). Leave it empty for real duty: the draw can then never
        be repeated. With a whole number it repeats, so whoever knows that number knows the roster.
        QGIS keeps it in its log and history.
    duty_minutes : int
        Minutes that a team spends on a flight. Counted from an arrival, or up to a departure. The
        default is illustrative. Default: 60.
    teams : int
        Teams at each airport. With a timetable, the teams on duty at once. Without one, a team
        screens one flight a day. If empty, the roster's own.
    year : int
        Year of the plan. Only for a plan over several years: 1 for its first year, 2 for its
        second, and so on.
    monitor : Monitor
        Hears of progress and warnings, and can cancel the call.
    """

def estimate_fares(
    airports: TableLike,
    routes: TableLike,
    quotes: TableLike | None = ...,
    *,
    airport_id: str | None = ...,
    route_from: str | None = ...,
    route_to: str | None = ...,
    fare_field: str | None = ...,
    formula: str | int | None = ...,
    base_fare: float | None = ...,
    fare_per_km: float | None = ...,
    quote_from: str | None = ...,
    quote_to: str | None = ...,
    quote_fare: str | None = ...,
    quote_distance: str | None = ...,
    distance_unit: str | int | None = ...,
    quote_both_directions: bool | None = ...,
    encoding: str | date | Iterable[Any] | None = ...,
    monitor: Monitor | None = ...,
) -> FareResult:
    """`output` has each route with its lowest quote, its own real fare, or an estimate from distance.

    Parameters
    ----------
    airports : TableLike
        Airports. A point for each airport, in any CRS, or a table with longitudes and latitudes.
        Fields named name, city and country are used if present.
    routes : TableLike
        Routes. A row for each direct flight, as lines or a plain table. Only its fields are used.
    quotes : TableLike
        Fare quotes. Two airport codes and a one-way fare in each row. Choose a layer, or browse to
        a CSV file or workbook, which may have title rows.
    airport_id : str
        Airport code field. The field that identifies an airport, such as its IATA code. Case and
        stray spaces are ignored. If empty, a field with a usual name such as code or iata_code is
        used. Default: 'code'.
    route_from : str
        Departure code field. The route field with the code of the airport that the flight leaves.
        If empty, one with a usual name such as origin is used. Default: 'origin'.
    route_to : str
        Arrival code field. The route field with the code of the airport where the flight lands. If
        empty, one with a usual name such as destination or dest is used. Default: 'destination'.
    fare_field : str
        Field with fares to keep. Real fares that the routes already have; a quote replaces one. If
        empty, those of this plugin's own layers are kept, unless they are marked as estimates.
    formula : str | int
        Estimate the other fares by. The stated formula is 50 + 0.07 × km, unless you change it
        under the advanced parameters. Default: 'stated'. One of 'stated', 'fitted'.
    base_fare : float
        Stated formula: base fare. The part of an estimated fare that does not depend on distance.
        Default: 50.0.
    fare_per_km : float
        Stated formula: fare per km. Added for each kilometre of the great circle. The default is in
        US dollars of about 2013. Default: 0.07.
    quote_from : str
        Quotes: departure. If empty, a column with a usual name is used: origin, from, origin_code,
        origin_airport.
    quote_to : str
        Quotes: arrival. If empty, a column with a usual name is used: destination, to,
        destination_code, destination_airport.
    quote_fare : str
        Quotes: fare. If empty, a column with a usual name is used: fare, price, quote, cost.
    quote_distance : str
        Quotes: distance. Lets quotes that name cities, or unknown airports, shape a fitted formula.
        If empty, a column with a usual name is used: distance_km, km, kilometres, kilometers.
    distance_unit : str | int
        Quotes: unit of distance. Needed if the name of the distance column does not tell. Default:
        'from_name'. One of 'from_name', 'km', 'miles'.
    quote_both_directions : bool
        A quote also holds for the return flight. Only where the return flight has no real fare of
        its own. Default: True.
    encoding : str | date | Iterable[Any]
        Encoding of text files. For a file in an old code page, such as windows-1251 or gbk. UTF-8
        and UTF-16 are recognised; anything else is otherwise read as windows-1252, with a warning.
    monitor : Monitor
        Hears of progress and warnings, and can cancel the call.
    """

def import_openflights(
    airports_file: TableLike | None = ...,
    routes_file: TableLike | None = ...,
    *,
    skip_codeshares: bool | None = ...,
    extra_routes: TableLike | None = ...,
    extra_from: str | None = ...,
    extra_to: str | None = ...,
    extra_fare: str | None = ...,
    both_directions: bool | None = ...,
    all_airports: bool | None = ...,
    encoding: str | date | Iterable[Any] | None = ...,
    monitor: Monitor | None = ...,
) -> ImportedNetwork:
    """`airports`, `routes` and `rejects`, from the paths of OpenFlights' airports.dat and routes.dat.

    Only the toolbox downloads them.

    Parameters
    ----------
    airports_file : TableLike
        airports.dat. Leave it empty to download it.
    routes_file : TableLike
        routes.dat. Leave it empty to download it.
    skip_codeshares : bool
        Leave out codeshares. Counts only the airlines that fly a route themselves, and drops a
        route that has none. Default: False.
    extra_routes : TableLike
        Routes of your own to add. Such as flights seen in seizures: two IATA or ICAO codes in each
        row, and perhaps a fare. Choose a layer, or browse to a CSV file or workbook, which may have
        title rows.
    extra_from : str
        Your routes: departure. If empty, a column with a usual name is used: origin, from,
        origin_code, origin_airport.
    extra_to : str
        Your routes: arrival. If empty, a column with a usual name is used: destination, to,
        destination_code, destination_airport.
    extra_fare : str
        Your routes: fare. If empty, a column with a usual name is used: fare.
    both_directions : bool
        Your routes are also flown in reverse. Adds the return flight for each route of your own.
        Default: False.
    all_airports : bool
        Keep airports that have no route. Useful if you mean to draw routes of your own later.
        Default: False.
    encoding : str | date | Iterable[Any]
        Encoding of text files. For a file in an old code page, such as windows-1251 or gbk. UTF-8
        and UTF-16 are recognised; anything else is otherwise read as windows-1252, with a warning.
    monitor : Monitor
        Hears of progress and warnings, and can cancel the call.
    """

def import_vrs(
    source: TableLike | None = ...,
    *,
    source_folder: TableLike | None = ...,
    min_airlines: int | None = ...,
    min_flight_numbers: int | None = ...,
    extra_routes: TableLike | None = ...,
    extra_from: str | None = ...,
    extra_to: str | None = ...,
    extra_fare: str | None = ...,
    both_directions: bool | None = ...,
    all_airports: bool | None = ...,
    encoding: str | date | Iterable[Any] | None = ...,
    monitor: Monitor | None = ...,
) -> ImportedNetwork:
    """`airports`, `routes` and `rejects`, from the zip file or folder of Virtual Radar Server's data.

    Only the toolbox downloads it.

    Parameters
    ----------
    source : TableLike
        Standing data (zip file or folder). Browse to the zip file, or type the path of its folder.
        Leave it empty to download it.
    source_folder : TableLike
        Or browse to an unpacked folder. The folder that holds the folders airports and routes.
    min_airlines : int
        Minimum airlines on a route. A route with fewer is left out. Many real routes have only one.
        Default: 1.
    min_flight_numbers : int
        Minimum flight numbers on a route. A route with fewer is left out. 2 or 3 removes many dead
        routes, and some thin live ones. Default: 1.
    extra_routes : TableLike
        Routes of your own to add. Such as flights seen in seizures: two IATA or ICAO codes in each
        row, and perhaps a fare. Choose a layer, or browse to a CSV file or workbook, which may have
        title rows.
    extra_from : str
        Your routes: departure. If empty, a column with a usual name is used: origin, from,
        origin_code, origin_airport.
    extra_to : str
        Your routes: arrival. If empty, a column with a usual name is used: destination, to,
        destination_code, destination_airport.
    extra_fare : str
        Your routes: fare. If empty, a column with a usual name is used: fare.
    both_directions : bool
        Your routes are also flown in reverse. Adds the return flight for each route of your own.
        Default: False.
    all_airports : bool
        Keep airports that have no route. Useful if you mean to draw routes of your own later.
        Default: False.
    encoding : str | date | Iterable[Any]
        Encoding of text files. For a file in an old code page, such as windows-1251 or gbk. UTF-8
        and UTF-16 are recognised; anything else is otherwise read as windows-1252, with a warning.
    monitor : Monitor
        Hears of progress and warnings, and can cancel the call.
    """

def country_penalties(
    airports: TableLike,
    scores: TableLike,
    *,
    country_field: str | None = ...,
    year: int | None = ...,
    max_penalty: float | None = ...,
    fallback: str | int | None = ...,
    fallback_score: float | None = ...,
    overrides: str | date | Iterable[Any] | None = ...,
    country_column: str | date | Iterable[Any] | None = ...,
    value_column: str | date | Iterable[Any] | None = ...,
    value_kind: str | int | None = ...,
    encoding: str | date | Iterable[Any] | None = ...,
    monitor: Monitor | None = ...,
) -> PenaltyResult:
    """`output` has each airport with its country's penalty. `overrides` may be a dictionary.

    Parameters
    ----------
    airports : TableLike
        Airports. A point for each airport, in any CRS.
    scores : TableLike
        Scores (workbook or CSV file). The Global Organized Crime Index workbook, or a table of
        country and score or penalty.
    country_field : str
        Country field. The airport field with the country's name or ISO code. If empty, a usual name
        is used. Default: 'country'.
    year : int
        Year of the scores. The year itself, such as 2021. If not set, the latest in the file is
        used.
    max_penalty : float
        Penalty for a score of 10. In the currency of the fares. A score of 0 gives 0, and those
        between are in proportion. Default: 2000.0.
    fallback : str | int
        Places with no score. A territory can take the score of its governing state, as Hong Kong
        would China's. Where the penalty is left empty, the models use their own 'Penalty if
        caught'. Default: 'state_then_score'. One of 'state_then_score', 'score', 'empty', 'stop'.
    fallback_score : float
        Fallback score. From 0 to 10. It becomes a penalty as any other score does. Default: 5.0.
    overrides : str | date | Iterable[Any]
        Values of your own. As in: Taiwan=6.5; Hong Kong=Singapore. A number is a score, or a
        penalty if the file holds penalties. These win over the file and the fallback.
    country_column : str | date | Iterable[Any]
        Scores: country column. Its heading. If empty, a usual name such as Country or iso3 is
        looked for.
    value_column : str | date | Iterable[Any]
        Scores: value column. Its heading, such as Law enforcement. If empty: penalty, Resilience or
        score.
    value_kind : str | int
        Scores: the value column holds. Penalties are used as they stand. By name, only a column
        such as penalty or fine holds them. Default: 'from_name'. One of 'from_name', 'scores',
        'penalties'.
    encoding : str | date | Iterable[Any]
        Encoding of text files. For a file in an old code page, such as windows-1251 or gbk. UTF-8
        and UTF-16 are recognised; anything else is otherwise read as windows-1252, with a warning.
    monitor : Monitor
        Hears of progress and warnings, and can cancel the call.
    """

def review_duties(
    duties: TableLike,
    plan_routes: TableLike | Outputs,
    *,
    year: int | None = ...,
    monitor: Monitor | None = ...,
) -> DutyReview:
    """What was done of a roster. `duties` may be a list of files, such as each airport's workbook.

    Parameters
    ----------
    duties : TableLike
        Duties, filled in. The draw's workbook or table, with done, and perhaps searched and found.
        Choose a layer, or browse to a CSV file or workbook, which may have title rows.
    plan_routes : TableLike | Outputs
        The roster's flights. A roster's flight layer, or a table with the fields origin,
        destination and share, from 0 to 1, and perhaps exit_share.
    year : int
        Year of the plan. Only for a plan over several years: 1 for its first year, 2 for its
        second, and so on.
    monitor : Monitor
        Hears of progress and warnings, and can cancel the call.
    """

def load_sample(*, monitor: Monitor | None = ...) -> SampleNetwork:
    """`airports`, `routes`, `flows` and a `timetable` to try things on. Only the airports are real.

    Parameters
    ----------
    monitor : Monitor
        Hears of progress and warnings, and can cancel the call.
    """

def seizure_corridors(
    records: TableLike,
    airports: TableLike,
    routes: TableLike | None = ...,
    *,
    species: TableLike | None = ...,
    airport_id: str | None = ...,
    date_from: str | date | Iterable[Any] | None = ...,
    date_to: str | date | Iterable[Any] | None = ...,
    products: str | date | Iterable[Any] | None = ...,
    by_product: bool | None = ...,
    weight_by: str | int | None = ...,
    max_corridors: int | None = ...,
    corrections: TableLike | None = ...,
    codes: str | int | None = ...,
    snap_km: float | None = ...,
    snap_to: str | int | None = ...,
    use_transit: bool | None = ...,
    date_order: str | int | None = ...,
    count_all: bool | None = ...,
    record_origin: str | None = ...,
    record_origin_country: str | None = ...,
    record_destination: str | None = ...,
    record_destination_country: str | None = ...,
    record_transit: str | None = ...,
    record_date: str | None = ...,
    record_product: str | None = ...,
    record_count: str | None = ...,
    record_quantity: str | None = ...,
    record_unit: str | None = ...,
    record_id: str | None = ...,
    record_category: str | None = ...,
    record_role: str | None = ...,
    record_order: str | None = ...,
    record_place: str | None = ...,
    record_country: str | None = ...,
    record_longitude: str | None = ...,
    record_latitude: str | None = ...,
    species_id: str | None = ...,
    species_product: str | None = ...,
    route_from: str | None = ...,
    route_to: str | None = ...,
    city_field: str | None = ...,
    country_field: str | None = ...,
    encoding: str | date | Iterable[Any] | None = ...,
    monitor: Monitor | None = ...,
) -> SeizureResult:
    """`output` ranks the corridors, `places` says what each name became, and `rejects` what was left out.

    `record_origin`, `record_date` and the like name the columns of `records`. `corrections` may be a
    dictionary.

    Parameters
    ----------
    records : TableLike
        Seizure records. A row for each seizure with its origin and destination, as airports, cities
        or countries; or the Wildlife Trade Portal's export of locations. Choose a layer, or browse
        to a CSV file or workbook, which may have title rows.
    airports : TableLike
        Airports. A point for each airport, in any CRS, or a table with longitudes and latitudes.
        Fields named name, city and country are used if present.
    routes : TableLike
        Routes. Tells which airports are served, and how busy they are. If empty, all count as
        served.
    species : TableLike
        Species table of a Portal export. Joined on the report id. Needed only for products and
        quantities. Choose a layer, or browse to a CSV file or workbook, which may have title rows.
    airport_id : str
        Airport code field. The field that identifies an airport, such as its IATA code. Case and
        stray spaces are ignored. If empty, a field with a usual name such as code or iata_code is
        used. Default: 'code'.
    date_from : str | date | Iterable[Any]
        From this date. A day, month or year, which is included: 2019-06-30, 2019-06 or 2019.
    date_to : str | date | Iterable[Any]
        To this date. A day, month or year, which is included: 2019-06-30, 2019-06 or 2019.
    products : str | date | Iterable[Any]
        Only these products. Words to look for in the product or species, with commas between:
        pangolin, ivory, rhino.
    by_product : bool
        A flow for each product. A seizure of two products then counts once for each. Default:
        False.
    weight_by : str | int
        Rank the flows by. Sets their rank, and their weight in a plan. A seizure with no quantity
        adds no weight. Default: 'seizures'. One of 'seizures', 'kilograms', 'items'.
    max_corridors : int
        Keep only this many flows. How many to write, the busiest first. If not set, all are
        written.
    corrections : TableLike
        Corrections to place names. A column 'value' with a name as the records write it, and a
        column 'place' with what it means: airport codes, a city with its country, or a country. An
        empty place leaves it out. To correct a name in one column of the records only, name that
        column under 'column'. Choose a layer, or browse to a CSV file or workbook, which may have
        title rows.
    codes : str | int
        Short codes are. CAN is Guangzhou's airport, and also Canada. LA may be a port, or Laos. If
        the other codes do not settle it, the run asks. Default: 'detect'. One of 'detect',
        'airports', 'countries'.
    snap_km : float
        Match places to an airport within (km). For records with coordinates. A place with no served
        airport this near is rejected. Default: 100.0.
    snap_to : str | int
        Match places to. Among the served airports in reach, those in the place's own country come
        first. Default: 'nearest'. One of 'nearest', 'busiest', 'names'.
    use_transit : bool
        A transit place stands in for a missing end. Where a report has no origin, its first transit
        place is used; with no destination, its last. Default: False.
    date_order : str | int
        Order of dates such as 01/02/2024. Needed only if no date in the column settles it. Default:
        'detect'. One of 'detect', 'day_first', 'month_first'.
    count_all : bool
        Count every record, not only seizures. Otherwise legal trade and other incidents are left
        out, where a column tells them apart: a category, CITES's source or LEMIS's disposition.
        Default: False.
    record_origin : str
        Records: origin. If empty, a column with a usual name is used: origin, from, origin_code,
        origin_airport.
    record_origin_country : str
        Records: country of origin, if it has a column of its own. If empty, a column with a usual
        name is used: origin_country, country_of_origin.
    record_destination : str
        Records: destination. If empty, a column with a usual name is used: destination, to,
        destination_code, destination_airport.
    record_destination_country : str
        Records: country of destination, if it has a column of its own. If empty, a column with a
        usual name is used: destination_country, country_of_destination.
    record_transit : str
        Records: transit stops. If empty, a column with a usual name is used: transit, via, escale,
        escala.
    record_date : str
        Records: date. If empty, a column with a usual name is used: Date of Incident, Date of
        Incident_x, date, seizure_date.
    record_product : str
        Records: product. If empty, a column with a usual name is used: Common Name, product,
        species, commodity.
    record_count : str
        Records: number of seizures in the row. If empty, a column with a usual name is used:
        seizures.
    record_quantity : str
        Records: quantity seized. If empty, a column with a usual name is used: weight_kg, weight,
        count, quantity.
    record_unit : str
        Records: unit of the quantity. If empty, a column with a usual name is used: Unit of Weight,
        unit, unit_of_measure, uom.
    record_id : str
        Records: report id. If empty, a column with a usual name is used: Report ID, incident_id,
        seizure_id, record_id.
    record_category : str
        Records: category of incident. If empty, a column with a usual name is used: Category of
        Incident, Category of Incident_x.
    record_role : str
        Records: role of the place. If empty, a column with a usual name is used: Role.
    record_order : str
        Records: order of the place in the route. If empty, a column with a usual name is used:
        Order in Trade Route.
    record_place : str
        Records: name of the place. If empty, a column with a usual name is used: Location, place,
        city, airport.
    record_country : str
        Records: country of the place. If empty, a column with a usual name is used: Country.
    record_longitude : str
        Records: longitude. If empty, a column with a usual name is used: lon, longitude, lng, long.
    record_latitude : str
        Records: latitude. If empty, a column with a usual name is used: lat, latitude,
        latitude_deg, y.
    species_id : str
        Species: report id. If empty, a column with a usual name is used: Report ID, incident_id,
        seizure_id, record_id.
    species_product : str
        Species: product. If empty, a column with a usual name is used: Common Name, product,
        species, commodity.
    route_from : str
        Departure code field. If empty, a column with a usual name is used: origin, from,
        origin_code, origin_airport.
    route_to : str
        Arrival code field. If empty, a column with a usual name is used: destination, to,
        destination_code, destination_airport.
    city_field : str
        Airports: city. If empty, a column with a usual name is used: city, municipality, town.
    country_field : str
        Airports: country. If empty, a column with a usual name is used: country, country_name,
        iso_country, country_code.
    encoding : str | date | Iterable[Any]
        Encoding of text files. For a file in an old code page, such as windows-1251 or gbk. UTF-8
        and UTF-16 are recognised; anything else is otherwise read as windows-1252, with a warning.
    monitor : Monitor
        Hears of progress and warnings, and can cancel the call.
    """

def staff_costs(
    airports: TableLike,
    routes: TableLike,
    *,
    airport_id: str | None = ...,
    route_from: str | None = ...,
    route_to: str | None = ...,
    both_directions: bool | None = ...,
    team_cost: float | None = ...,
    duty_minutes: int | None = ...,
    search_rate: float | None = ...,
    sensitivity: float | None = ...,
    load_factor: float | None = ...,
    airport_sample: float | None = ...,
    cost_training: float | None = ...,
    p_trained: float | None = ...,
    country_field: str | None = ...,
    encoding: str | date | Iterable[Any] | None = ...,
    monitor: Monitor | None = ...,
) -> StaffCostResult:
    """`airports` and `routes` with the yearly cost of each screening, and its chance of detection.

    Parameters
    ----------
    airports : TableLike
        Airports. A point for each airport, in any CRS, or a table with longitudes and latitudes.
        Fields named name, city and country are used if present.
    routes : TableLike
        Routes. A row for each direct flight, as lines or a plain table. Only its fields are used.
    airport_id : str
        Airport code field. The field that identifies an airport, such as its IATA code. Case and
        stray spaces are ignored. If empty, a field with a usual name such as code or iata_code is
        used. Default: 'code'.
    route_from : str
        Departure code field. The route field with the code of the airport that the flight leaves.
        If empty, one with a usual name such as origin is used. Default: 'origin'.
    route_to : str
        Arrival code field. The route field with the code of the airport where the flight lands. If
        empty, one with a usual name such as destination or dest is used. Default: 'destination'.
    both_directions : bool
        Each route is also flown in reverse. Tick this if the routes list each pair of airports
        once, whichever way it is flown. Default: False.
    team_cost : float
        Cost of a team for an hour. Pay and equipment for the whole team, in your budget's currency.
        The default is illustrative. Default: 60.0.
    duty_minutes : int
        Minutes that a team spends on a flight. Counted from an arrival, or up to a departure. The
        default is illustrative. Default: 60.
    search_rate : float
        Passengers that a team searches in an hour. With their bags. The default is illustrative.
        Default: 20.0.
    sensitivity : float
        Chance that a search finds a shipment. From 0 to 1, for a passenger who does carry one. The
        default is illustrative. Default: 0.8.
    load_factor : float
        Share of seats that are filled. From 0 to 1. It turns seats into passengers, and back. The
        default is illustrative. Default: 0.8.
    airport_sample : float
        Share of passengers searched at a screened airport. From 0 to 1, picked at random among
        those from abroad. The default is illustrative. Default: 0.05.
    cost_training : float
        Cost of training an airport. In the same currency. No screening is possible without it. The
        default is illustrative. Default: 20000.0.
    p_trained : float
        Detection after training. The chance, from 0 to 1, of being caught on arrival at a trained
        airport. Default: 0.1.
    country_field : str
        Country field. The airport field that names its country, for whole countries, spending caps
        and the table of countries. If empty, a field with a usual name such as country is used.
    encoding : str | date | Iterable[Any]
        Encoding of text files. For a file in an old code page, such as windows-1251 or gbk. UTF-8
        and UTF-16 are recognised; anything else is otherwise read as windows-1252, with a warning.
    monitor : Monitor
        Hears of progress and warnings, and can cancel the call.
    """

def add_traffic(
    airports: TableLike,
    routes: TableLike,
    traffic: TableLike | None = ...,
    *,
    airport_id: str | None = ...,
    route_from: str | None = ...,
    route_to: str | None = ...,
    both_directions: bool | None = ...,
    timetable_airport: str | None = ...,
    period: str | int | None = ...,
    year: int | None = ...,
    two_way: bool | None = ...,
    load_factor: float | None = ...,
    traffic_from: str | None = ...,
    traffic_to: str | None = ...,
    traffic_seats: str | None = ...,
    traffic_flights: str | None = ...,
    traffic_passengers: str | None = ...,
    encoding: str | date | Iterable[Any] | None = ...,
    monitor: Monitor | None = ...,
) -> TrafficResult:
    """`routes` with `seats` and `flights` a week, from a table of traffic or a timetable.

    Only the toolbox downloads OpenTravelData's table.

    Parameters
    ----------
    airports : TableLike
        Airports. A point for each airport, in any CRS, or a table with longitudes and latitudes.
        Fields named name, city and country are used if present.
    routes : TableLike
        Routes. A row for each direct flight, as lines or a plain table. Only its fields are used.
    traffic : TableLike
        Traffic or timetable (if empty, OpenTravelData's). Two airports or cities in each row, with
        seats, flights or passengers. Or a timetable. Choose a layer, or browse to a CSV file or
        workbook, which may have title rows.
    airport_id : str
        Airport code field. The field that identifies an airport, such as its IATA code. Case and
        stray spaces are ignored. If empty, a field with a usual name such as code or iata_code is
        used. Default: 'code'.
    route_from : str
        Departure code field. The route field with the code of the airport that the flight leaves.
        If empty, one with a usual name such as origin is used. Default: 'origin'.
    route_to : str
        Arrival code field. The route field with the code of the airport where the flight lands. If
        empty, one with a usual name such as destination or dest is used. Default: 'destination'.
    both_directions : bool
        Each route is also flown in reverse. Tick this if the routes list each pair of airports
        once, whichever way it is flown. Default: False.
    timetable_airport : str
        Airport of the timetable. Its code, for a timetable that names only the other end of each
        flight.
    period : str | int
        Each number in the table is for. Needed if neither a column of dates nor a name such as
        weekly_seats tells. Default: 'detect'. One of 'detect', 'week', 'month', 'quarter', 'year',
        'day'.
    year : int
        Year of the traffic. If not set, the table's latest whole year is used, or its last twelve
        months.
    two_way : bool
        Each number counts both directions together. Each direction then gets half. Default: False.
    load_factor : float
        Share of seats that are filled. From 0 to 1. It turns seats into passengers, and back. The
        default is illustrative. Default: 0.8.
    traffic_from : str
        Traffic: departure. If empty, a column with a usual name is used: origin, from, origin_code,
        origin_airport.
    traffic_to : str
        Traffic: arrival. If empty, a column with a usual name is used: destination, to,
        destination_code, destination_airport.
    traffic_seats : str
        Traffic: seats. If empty, a column with a usual name is used: seats, weekly_seats, capacity.
    traffic_flights : str
        Traffic: flights. If empty, a column with a usual name is used: flights, frequency.
    traffic_passengers : str
        Traffic: passengers. If empty, a column with a usual name is used: passengers, pax.
    encoding : str | date | Iterable[Any]
        Encoding of text files. For a file in an old code page, such as windows-1251 or gbk. UTF-8
        and UTF-16 are recognised; anything else is otherwise read as windows-1252, with a warning.
    monitor : Monitor
        Hears of progress and warnings, and can cancel the call.
    """

def check_transits(
    records: TableLike,
    airports: TableLike,
    routes: TableLike | None = ...,
    *,
    airport_id: str | None = ...,
    route_from: str | None = ...,
    route_to: str | None = ...,
    fare_field: str | None = ...,
    both_directions: bool | None = ...,
    country_field: str | None = ...,
    penalty: float | None = ...,
    penalty_field: str | None = ...,
    seats_field: str | None = ...,
    ranks: int | None = ...,
    products: str | date | Iterable[Any] | None = ...,
    corrections: TableLike | None = ...,
    codes: str | int | None = ...,
    city_field: str | None = ...,
    count_all: bool | None = ...,
    record_origin: str | None = ...,
    record_origin_country: str | None = ...,
    record_transit: str | None = ...,
    record_destination: str | None = ...,
    record_destination_country: str | None = ...,
    record_product: str | None = ...,
    record_id: str | None = ...,
    encoding: str | date | Iterable[Any] | None = ...,
    scope: str | int | None = ...,
    border_checks: bool | None = ...,
    exit_checks: bool | None = ...,
    origin_km: float | None = ...,
    destination_km: float | None = ...,
    road_rate: float | None = ...,
    exit_factor: float | None = ...,
    transit_factor: float | None = ...,
    domestic_factor: float | None = ...,
    eligible: str | Iterable[str] | None = ...,
    existing_airports: TableLike | None = ...,
    existing_routes: TableLike | None = ...,
    country_caps: TableLike | None = ...,
    cost_training: float | None = ...,
    cost_training_field: str | None = ...,
    cost_airport: float | None = ...,
    cost_airport_field: str | None = ...,
    cost_flight: float | None = ...,
    cost_flight_field: str | None = ...,
    p_base: float | None = ...,
    p_base_field: str | None = ...,
    p_trained: float | None = ...,
    p_trained_field: str | None = ...,
    p_airport: float | None = ...,
    p_airport_field: str | None = ...,
    p_flight: float | None = ...,
    p_flight_field: str | None = ...,
    max_legs: int | None = ...,
    record_date: str | None = ...,
    record_count: str | None = ...,
    record_quantity: str | None = ...,
    record_unit: str | None = ...,
    record_category: str | None = ...,
    record_role: str | None = ...,
    record_order: str | None = ...,
    record_place: str | None = ...,
    record_country: str | None = ...,
    record_longitude: str | None = ...,
    record_latitude: str | None = ...,
    monitor: Monitor | None = ...,
) -> TransitResult:
    """`output` scores each model and baseline, `flows` has the stops, and `places` what each name became.

    `habits` has the fitted habits, and `held_out` their scores.
    `records` are read as by `seizure_corridors`, whose `record_` keywords apply. The other keywords are a
    `Study`'s: `ranks` is how many itineraries count, and `scope` is the whole network unless it is given.

    Parameters
    ----------
    records : TableLike
        Seizure records. A row for each seizure with its origin and destination, as airports, cities
        or countries; or the Wildlife Trade Portal's export of locations. Choose a layer, or browse
        to a CSV file or workbook, which may have title rows.
    airports : TableLike
        Airports. A point for each airport, in any CRS, or a table with longitudes and latitudes.
        Fields named name, city and country are used if present.
    routes : TableLike
        Routes. A row for each direct flight, as lines or a plain table. Only its fields are used.
    airport_id : str
        Airport code field. The field that identifies an airport, such as its IATA code. Case and
        stray spaces are ignored. If empty, a field with a usual name such as code or iata_code is
        used. Default: 'code'.
    route_from : str
        Departure code field. The route field with the code of the airport that the flight leaves.
        If empty, one with a usual name such as origin is used. Default: 'origin'.
    route_to : str
        Arrival code field. The route field with the code of the airport where the flight lands. If
        empty, one with a usual name such as destination or dest is used. Default: 'destination'.
    fare_field : str
        Fare field. What the trafficker pays for a flight. Where there is none, it is estimated from
        distance.
    both_directions : bool
        Each route is also flown in reverse. Tick this if the routes list each pair of airports
        once, whichever way it is flown. Default: False.
    country_field : str
        Country field. The airport field that names its country, for whole countries, spending caps
        and the table of countries. If empty, a field with a usual name such as country is used.
    penalty : float
        Penalty if caught. What the trafficker loses when caught on arrival at an airport, in the
        currency of the fares. Default: 1000.0.
    penalty_field : str
        Penalty if caught: airport field. An airport field with each airport's own value. Where it
        is empty, 'Penalty if caught' is used.
    seats_field : str
        Seats field. The route field with the seats flown in a week. Couriers who keep their habits
        prefer busy routes. If empty, all routes count as equally busy.
    ranks : int
        Itineraries that count. How many of each trafficker's best itineraries are compared with the
        recorded stops. Default: 5.
    products : str | date | Iterable[Any]
        Only these products. Words to look for in the product or species, with commas between:
        pangolin, ivory, rhino.
    corrections : TableLike
        Corrections to place names. A column 'value' with a name as the records write it, and a
        column 'place' with what it means: airport codes, a city with its country, or a country. An
        empty place leaves it out. To correct a name in one column of the records only, name that
        column under 'column'. Choose a layer, or browse to a CSV file or workbook, which may have
        title rows.
    codes : str | int
        Short codes are. CAN is Guangzhou's airport, and also Canada. LA may be a port, or Laos. If
        the other codes do not settle it, the run asks. Default: 'detect'. One of 'detect',
        'airports', 'countries'.
    city_field : str
        Airports: city. If empty, a column with a usual name is used: city, municipality, town.
    count_all : bool
        Count every record, not only seizures. Otherwise legal trade and other incidents are left
        out, where a column tells them apart: a category, CITES's source or LEMIS's disposition.
        Default: False.
    record_origin : str
        Records: origin. If empty, a column with a usual name is used: origin, from, origin_code,
        origin_airport.
    record_origin_country : str
        Records: country of origin, if it has a column of its own. If empty, a column with a usual
        name is used: origin_country, country_of_origin.
    record_transit : str
        Records: transit stops. If empty, a column with a usual name is used: transit, via, escale,
        escala.
    record_destination : str
        Records: destination. If empty, a column with a usual name is used: destination, to,
        destination_code, destination_airport.
    record_destination_country : str
        Records: country of destination, if it has a column of its own. If empty, a column with a
        usual name is used: destination_country, country_of_destination.
    record_product : str
        Records: product. If empty, a column with a usual name is used: Common Name, product,
        species, commodity.
    record_id : str
        Records: report id. If empty, a column with a usual name is used: Report ID, incident_id,
        seizure_id, record_id.
    encoding : str | date | Iterable[Any]
        Encoding of text files. For a file in an old code page, such as windows-1251 or gbk. UTF-8
        and UTF-16 are recognised; anything else is otherwise read as windows-1252, with a warning.
    scope : str | int
        Where the trafficker may fly. On the whole network he may take any flights, however many, so
        the plan holds whatever he does. The corridor keeps him to itineraries of a few flights
        (MAX_LEGS), as the published models do. It is quicker, but he may get around its plan. With
        nothing selected, it is the corridor. Default: 'corridor'. One of 'corridor',
        'whole_network'.
    border_checks : bool
        Also check departures from the origin country. Tick this if officers search outgoing
        passengers or cargo. He is then checked on every flight that leaves the country of an
        origin. A source country needs it: otherwise he is checked only where he lands. Training
        serves both ways, but screening departures is bought apart from screening arrivals, at the
        same prices. Default: False.
    exit_checks : bool
        Check departures only at the first airport. In place of checks at the border
        (BORDER_CHECKS), he is checked as his first flight departs, even a domestic one, and at no
        later departure. A short round trip can get him past such a plan, so prefer the border.
        Default: False.
    origin_km : float
        Road to the first airport (km). He may board at any airport this close to an origin, in a
        straight line. Use it where another airport is a few hours' drive away. Default: 0.0.
    destination_km : float
        Road from the last airport (km). He may land at any airport this close to a destination, in
        a straight line, and drive the rest. Try 150 where the market has several airports, as Hong
        Kong does. Default: 0.0.
    road_rate : float
        His cost of a kilometre by road. Added to his fare for each kilometre by road. Nobody checks
        him on the road. Default: 0.0.
    exit_factor : float
        Strength of checks at departure. From 0 to 1: how well a departure is checked, compared with
        an arrival. Use 0.5 if officers find half as much on the way out. Default: 1.0.
    transit_factor : float
        Strength of checks in transit. From 0 to 1: how well he is checked where he lands outside
        the destination's country. Lower it if passengers who change planes seldom meet customs.
        Default: 1.0.
    domestic_factor : float
        Strength of checks on domestic flights. From 0 to 1: how well he is checked after a flight
        within one country. Use 0 if you plan for customs, who do not see those passengers. Default:
        1.0.
    eligible : str | Iterable[str]
        Airports where we can act. Codes, cities and countries such as DXB, Doha, Kenya, a yes/no
        field, or an expression. The other airports stay as they are, and remain open to the
        trafficker. If empty, every airport can act.
    existing_airports : TableLike
        Already in place: airports. Training and airport screening that cost nothing: an earlier
        plan's airports, or your own table with the fields code, trained and screened, and exit_scr
        if it screens departures. A plain list of codes means trained.
    existing_routes : TableLike
        Already in place: flights. Flight screening that costs nothing: an earlier plan's flights,
        or your own table with the fields origin and destination, and screened (on arrival) or
        exit_scr (at departure). With neither, every row is screened on arrival.
    country_caps : TableLike
        Spending caps by country. A table with the fields country (a name or ISO code) and cap: the
        most new spending there. A flight is paid for by the airport that screens it. Countries that
        are not listed have no cap.
    cost_training : float
        Cost of training an airport. Paid once for an airport. No screening is possible there
        without it. Default: 200.0.
    cost_training_field : str
        Cost of training an airport: airport field. An airport field with each airport's own value.
        Where it is empty, 'Cost of training an airport' is used.
    cost_airport : float
        Cost of screening an airport. Pays for more inspections of every flight that arrives at a
        trained airport. Default: 100.0.
    cost_airport_field : str
        Cost of screening an airport: airport field. An airport field with each airport's own value.
        Where it is empty, 'Cost of screening an airport' is used.
    cost_flight : float
        Cost of screening a flight. Pays for more inspections of one flight, on its arrival at a
        trained airport. Default: 40.0.
    cost_flight_field : str
        Cost of screening a flight: route field. A route field with each flight's own value. Where
        it is empty, 'Cost of screening a flight' is used.
    p_base : float
        Detection with no action. The chance, from 0 to 1, of being caught on arrival at an airport
        with no training. Default: 0.05.
    p_base_field : str
        Detection with no action: route field. A route field with each flight's own value. Where it
        is empty, 'Detection with no action' is used.
    p_trained : float
        Detection after training. The chance, from 0 to 1, of being caught on arrival at a trained
        airport. Default: 0.1.
    p_trained_field : str
        Detection after training: airport field. An airport field with each airport's own value.
        Where it is empty, 'Detection after training' is used.
    p_airport : float
        Detection with airport screening. The chance, from 0 to 1, of being caught on arrival at a
        screened airport. Default: 0.15.
    p_airport_field : str
        Detection with airport screening: airport field. An airport field with each airport's own
        value. Where it is empty, 'Detection with airport screening' is used.
    p_flight : float
        Detection with flight screening. The chance, from 0 to 1, of being caught on leaving a
        screened flight. If the airport is screened too, the trafficker must pass both checks.
        Default: 0.2.
    p_flight_field : str
        Detection with flight screening: route field. A route field with each flight's own value.
        Where it is empty, 'Detection with flight screening' is used.
    max_legs : int
        Maximum flights in an itinerary. The corridor holds every airport and flight on an itinerary
        of at most this many flights. Each extra flight makes a real corridor some fifty times
        larger. It plays no part on the whole network. Default: 3.
    record_date : str
        Records: date. If empty, a column with a usual name is used: Date of Incident, Date of
        Incident_x, date, seizure_date.
    record_count : str
        Records: number of seizures in the row. If empty, a column with a usual name is used:
        seizures.
    record_quantity : str
        Records: quantity seized. If empty, a column with a usual name is used: weight_kg, weight,
        count, quantity.
    record_unit : str
        Records: unit of the quantity. If empty, a column with a usual name is used: Unit of Weight,
        unit, unit_of_measure, uom.
    record_category : str
        Records: category of incident. If empty, a column with a usual name is used: Category of
        Incident, Category of Incident_x.
    record_role : str
        Records: role of the place. If empty, a column with a usual name is used: Role.
    record_order : str
        Records: order of the place in the route. If empty, a column with a usual name is used:
        Order in Trade Route.
    record_place : str
        Records: name of the place. If empty, a column with a usual name is used: Location, place,
        city, airport.
    record_country : str
        Records: country of the place. If empty, a column with a usual name is used: Country.
    record_longitude : str
        Records: longitude. If empty, a column with a usual name is used: lon, longitude, lng, long.
    record_latitude : str
        Records: latitude. If empty, a column with a usual name is used: lat, latitude,
        latitude_deg, y.
    monitor : Monitor
        Hears of progress and warnings, and can cancel the call.
    """
