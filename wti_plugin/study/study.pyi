"""Generated from the declarations by `make reference`. Do not edit."""

from collections.abc import Iterable, Mapping
from concurrent.futures import Executor
from os import PathLike
from typing import Any

from pandas import DataFrame
from typing_extensions import TypeAlias

from ..core.monitor import Monitor
from ..core.traffickers.base import Trafficker
from .batch import BatchResult
from .declarations.function import Interface
from .inputs import StudyInputs
from .outputs import Outputs
from .questions.compare import ComparisonResult
from .questions.corridor import CorridorResult
from .questions.export_model import ModelFile
from .questions.minimum_budget import TargetResult
from .questions.national_plan import NationalResult
from .questions.portfolio import PortfolioResult
from .questions.robust_plan import RobustResult
from .questions.rollout import RolloutResult
from .questions.roster import RosterResult
from .questions.sweep import SweepResult
from .results import PlanResult

# A path, a DataFrame, a dictionary of columns, or one of the shorter forms that some tables have.
TableLike: TypeAlias = str | PathLike[str] | DataFrame | Mapping[str, Any] | Iterable[Any]
INTERFACES: list[Interface]

class Study(StudyInputs):
    def __init__(
        self,
        airports: TableLike,
        routes: TableLike | None = ...,
        *,
        monitor: Monitor | None = ...,
        airport_id: str | None = ...,
        route_from: str | None = ...,
        route_to: str | None = ...,
        fare_field: str | None = ...,
        both_directions: bool | None = ...,
        country_field: str | None = ...,
        max_legs: int | None = ...,
        origin: str | Iterable[str] | None = ...,
        destination: str | Iterable[str] | None = ...,
        corridors: TableLike | None = ...,
        corridor_from: str | None = ...,
        corridor_to: str | None = ...,
        weight_field: str | None = ...,
        product_field: str | None = ...,
        multiplier_field: str | None = ...,
        country: str | Iterable[str] | None = ...,
        seats_field: str | None = ...,
        habit_share: float | None = ...,
        habit_stop: float | None = ...,
        habit_km: float | None = ...,
        habit_seats: float | None = ...,
        scope: str | int | None = ...,
        border_checks: bool | None = ...,
        exit_checks: bool | None = ...,
        origin_km: float | None = ...,
        destination_km: float | None = ...,
        road_rate: float | None = ...,
        exit_factor: float | None = ...,
        transit_factor: float | None = ...,
        domestic_factor: float | None = ...,
        model: str | int | Trafficker | None = ...,
        penalty: float | None = ...,
        penalty_field: str | None = ...,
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
        eligible: str | Iterable[str] | None = ...,
        existing_airports: TableLike | None = ...,
        existing_routes: TableLike | None = ...,
        country_caps: TableLike | None = ...,
        time_limit: float | None = ...,
        gap: float | None = ...,
        ranks: int | None = ...,
        budget: float | None = ...,
        method: str | int | None = ...,
        budgets: Iterable[float] | float | str | None = ...,
        aim: str | int | None = ...,
        by_gain: bool | None = ...,
        scenarios: TableLike | None = ...,
        teams: int | None = ...,
        teams_field: str | None = ...,
        start_year: int | None = ...,
        plan_airports: TableLike | Outputs | None = ...,
        plan_routes: TableLike | Outputs | None = ...,
        plan_airport_id: str | None = ...,
        plan_trained_field: str | None = ...,
        plan_screened_field: str | None = ...,
        plan_route_from: str | None = ...,
        plan_route_to: str | None = ...,
        plan_flight_field: str | None = ...,
        whole_network: bool | None = ...,
        title: str | None = ...,
        currency: str | None = ...,
        target: float | None = ...,
        roster: bool | None = ...,
        robust: bool | None = ...,
        timetable: TableLike | None = ...,
        timetable_airport: str | None = ...,
        duty_minutes: int | None = ...,
        steps: int | None = ...,
        penalties: Iterable[float] | float | str | None = ...,
    ) -> None:
        """A flight network with its ends, rules and constraints, read and checked once.

        `airports` and `routes` are paths, DataFrames or GeoDataFrames; a networkx graph stands for both.
        The other keywords are the toolbox's parameters in lower case. Every question takes them too, as
        changes for that once. A study never changes: `replace` makes another.

        Parameters
        ----------
        airports : TableLike
            Airports. A point for each airport, in any CRS, or a table with longitudes and latitudes.
            Fields named name, city and country are used if present.
        routes : TableLike
            Routes. A row for each direct flight, as lines or a plain table. Only its fields are used.
        monitor : Monitor
            Hears of progress and warnings, and can cancel the call.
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
        max_legs : int
            Maximum flights in an itinerary. The corridor holds every airport and flight on an itinerary
            of at most this many flights. Each extra flight makes a real corridor some fifty times
            larger. It plays no part on the whole network. Default: 3.
        origin : str | Iterable[str]
            Origin (airport codes, cities or countries). Where the trafficker starts: a code such as
            JNB, or a list such as JNB, Maputo, Kenya. A city or a country stands for all its airports;
            write an ISO code as country:KE. The trafficker picks the origin and destination that suit
            him.
        destination : str | Iterable[str]
            Destination (airport codes, cities or countries). Where the trafficker is going: a code such
            as HKG, or a list such as HKG, Bangkok, Vietnam. A city or a country stands for all its
            airports; write an ISO code as country:VN.
        corridors : TableLike
            Corridors. Up to 10,000 rows with the fields origin and destination, each holding codes,
            cities or countries. Optional fields are weight, product and multiplier, which scales that
            product's penalties.
        corridor_from : str
            Flows: origin field. Needed only if the field is not named 'origin'.
        corridor_to : str
            Flows: destination field. Needed only if the field is not named 'destination'.
        weight_field : str
            Flows: weight field. Needed only if the field is not named 'weight'.
        product_field : str
            Flows: product field. Needed only if the field is not named 'product'.
        multiplier_field : str
            Flows: penalty multiplier field. Needed only if the field is not named 'multiplier'.
        country : str | Iterable[str]
            My country. Who acts: a country's name or ISO code, such as Kenya or KE, or several with
            semicolons between them. If empty, every country acts.
        seats_field : str
            Seats field. The route field with the seats flown in a week. Couriers who keep their habits
            prefer busy routes. If empty, all routes count as equally busy.
        habit_share : float
            Share of couriers who keep their habits. From 0 to 1. These couriers fly their usual routes,
            whatever you do. The others know the plan, and avoid it. Nobody knows the true share, so the
            result also shows both extremes. Default: 0.0.
        habit_stop : float
            Habits: dislike of another flight. The higher this is, the fewer stops couriers make. The
            default is an estimate from seizures. Default: 4.7.
        habit_km : float
            Habits: dislike of 1,000 km. The higher this is, the shorter their detours. The default is
            an estimate from seizures. Default: 0.4.
        habit_seats : float
            Habits: liking for busy routes. The higher this is, the more they prefer routes with many
            seats. It needs a field of seats. The default is an estimate from seizures. Default: 0.3.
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
        model : str | int | Trafficker
            Model. How the trafficker chooses. NTM suits one who does not react to enforcement, and DMM
            one who fears only being caught. PMM suits one who balances fares against penalties, and DJA
            is a simpler form of it. NTM and DMM give a detection probability, PMM and DJA an expected
            cost. Default: 'dmm'. One of 'ntm', 'dmm', 'pmm', 'dja'.
        penalty : float
            Penalty if caught. What the trafficker loses when caught on arrival at an airport, in the
            currency of the fares. Default: 1000.0.
        penalty_field : str
            Penalty if caught: airport field. An airport field with each airport's own value. Where it
            is empty, 'Penalty if caught' is used.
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
        time_limit : float
            Time limit (seconds). When the time is up, you get the best plan so far and a proven limit
            on any better one. Default: 300.0.
        gap : float
            Stop within this much of the best (%). Stops once it is proven that no plan beats this one
            by more than this share of its value. Where detection is above 50%, it is a share of the
            chance of getting through, which is stricter. With 0, the search goes on until the plan is
            proven best or the time is up.
        ranks : int
            Itineraries to list. How many of the trafficker's itineraries to write out: his choice, then
            his next-best ones. Default: 5.
        budget : float
            Budget. The most that the plan may spend, in the same currency as the costs.
        method : str | int
            Method. Every method is exact and gives the same value and spend. The published ones are
            there to check the fast one against, and can take hours on a large corridor. PMDJ starts the
            published PMM from DJA's plan. Default: 'fast'. One of 'fast', 'published', 'pmdj'.
        budgets : Iterable[float] | float | str
            Budgets. A list such as 500, 1000, 2000, with no thousands separators.
        aim : str | int
            Aim. Whether the plan's value is that of its worst corridor, or the weighted sum of them
            all. Default: 'worst'. One of 'worst', 'weighted_sum'.
        by_gain : bool
            Measure corridors by their gain (PMM and DJA). Counts only what the plan adds to the
            trafficker's cost. Otherwise a short corridor is always the worst, merely because its fares
            are low. Default: False.
        scenarios : TableLike
            Scenarios (if empty, your values are varied). A row for each scenario, with a name and any
            of the fields model, multiplier (of the penalties), p_base, p_trained, p_airport and
            p_flight. An empty cell keeps this run's value.
        teams : int
            Teams at each airport. A team screens one flight a day, so an airport's shares add up to at
            most this. Flights that are screened already keep a team busy too. If empty, there is no
            limit.
        teams_field : str
            Teams at each airport: airport field. An airport field with each airport's own value. Where
            it is empty, 'Teams at each airport' is used.
        start_year : int
            First year. Dates the schedule and the layers. If empty, it is next year.
        plan_airports : TableLike | Outputs
            The plan's airports. A plan's airports, a list of codes, or a table with the fields code,
            trained, screened and perhaps exit_scr.
        plan_routes : TableLike | Outputs
            The plan's flights. A plan's flight layer, or a table with the fields origin and
            destination, and perhaps screened and exit_scr. For a roster, the fields share and
            exit_share give the share of days, from 0 to 1.
        plan_airport_id : str
            The plan's airports: code field. Needed only if the field is not named 'code'.
        plan_trained_field : str
            The plan's airports: trained field. Needed only if the field is not named 'trained'.
        plan_screened_field : str
            The plan's airports: screened field. Needed only if the field is not named 'screened'.
        plan_route_from : str
            The plan's flights: departure code field. Needed only if the field is not named 'origin'.
        plan_route_to : str
            The plan's flights: arrival code field. Needed only if the field is not named 'destination'.
        plan_flight_field : str
            The plan's flights: screened field. Needed only if the field is not named 'screened'.
        whole_network : bool
            Value a corridor's plan on the whole network. Gives the value that choosing the whole
            network (SCOPE) gives, and also names the itinerary by which he leaves the corridor. It
            changes nothing if the whole network is chosen. Default: False.
        title : str
            Title. Names this run's layers and heads its briefing, such as 'Ivory, 2027 request'. If
            empty, the run is named after its settings.
        currency : str
            Currency. A code or sign such as USD or €, shown with amounts in layer names and the
            briefing. Nothing is converted: give the budget, costs, fares and penalties in this one
            currency.
        target : float
            Target (a probability, or an expected cost). For NTM and DMM, the detection probability to
            reach, from 0 to 1. For PMM and DJA, the expected cost to force on the trafficker, such as
            his margin on a shipment.
        roster : bool
            Screen unpredictably (roster). Each flight is screened on a share of days, for that share of
            its price, so couriers cannot tell which are safe. Training and airport screening stay yes
            or no. Default: False.
        robust : bool
            Allow for numbers that may be wrong (robust plan). Finds the plan that keeps the largest
            share of the gain to be had, in its worst scenario. Unless you give scenarios, it varies the
            chances of detection and the share of couriers who adapt. It takes longer. Default: False.
        timetable : TableLike
            Timetable. A row for each flight, with its number, its airports, its local time, and a date
            or days of the week. Duties then fall on real services, and the teams are those on duty at
            once.
        timetable_airport : str
            Airport of the timetable. Its code, for a timetable that names only the other end of each
            flight.
        duty_minutes : int
            Minutes that a team spends on a flight. Counted from an arrival, or up to a departure. The
            default is illustrative. Default: 60.
        steps : int
            Number of steps, if no budgets are listed. Used if no budgets are listed: even steps from 0
            to the budget at which money stops helping. Default: 10.
        penalties : Iterable[float] | float | str
            Other penalties to chart in the briefing. For PMM and DJA, a list such as 500, 5000. The
            budgets are solved again with each as the penalty at every airport, and the briefing charts
            the fare and penalty parts of each.
        """

    def replace(  # type: ignore[override]
        self,
        *,
        monitor: Monitor | None = ...,
        airports: TableLike | None = ...,
        airport_id: str | None = ...,
        routes: TableLike | None = ...,
        route_from: str | None = ...,
        route_to: str | None = ...,
        fare_field: str | None = ...,
        both_directions: bool | None = ...,
        country_field: str | None = ...,
        max_legs: int | None = ...,
        origin: str | Iterable[str] | None = ...,
        destination: str | Iterable[str] | None = ...,
        corridors: TableLike | None = ...,
        corridor_from: str | None = ...,
        corridor_to: str | None = ...,
        weight_field: str | None = ...,
        product_field: str | None = ...,
        multiplier_field: str | None = ...,
        country: str | Iterable[str] | None = ...,
        seats_field: str | None = ...,
        habit_share: float | None = ...,
        habit_stop: float | None = ...,
        habit_km: float | None = ...,
        habit_seats: float | None = ...,
        scope: str | int | None = ...,
        border_checks: bool | None = ...,
        exit_checks: bool | None = ...,
        origin_km: float | None = ...,
        destination_km: float | None = ...,
        road_rate: float | None = ...,
        exit_factor: float | None = ...,
        transit_factor: float | None = ...,
        domestic_factor: float | None = ...,
        model: str | int | Trafficker | None = ...,
        penalty: float | None = ...,
        penalty_field: str | None = ...,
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
        eligible: str | Iterable[str] | None = ...,
        existing_airports: TableLike | None = ...,
        existing_routes: TableLike | None = ...,
        country_caps: TableLike | None = ...,
        time_limit: float | None = ...,
        gap: float | None = ...,
        ranks: int | None = ...,
        budget: float | None = ...,
        method: str | int | None = ...,
        budgets: Iterable[float] | float | str | None = ...,
        aim: str | int | None = ...,
        by_gain: bool | None = ...,
        scenarios: TableLike | None = ...,
        teams: int | None = ...,
        teams_field: str | None = ...,
        start_year: int | None = ...,
        plan_airports: TableLike | Outputs | None = ...,
        plan_routes: TableLike | Outputs | None = ...,
        plan_airport_id: str | None = ...,
        plan_trained_field: str | None = ...,
        plan_screened_field: str | None = ...,
        plan_route_from: str | None = ...,
        plan_route_to: str | None = ...,
        plan_flight_field: str | None = ...,
        whole_network: bool | None = ...,
        title: str | None = ...,
        currency: str | None = ...,
        target: float | None = ...,
        roster: bool | None = ...,
        robust: bool | None = ...,
        timetable: TableLike | None = ...,
        timetable_airport: str | None = ...,
        duty_minutes: int | None = ...,
        steps: int | None = ...,
        penalties: Iterable[float] | float | str | None = ...,
    ) -> Study:
        """A variation. None restores a default. Only a change of its tables or fields rereads the network."""

    def batch(
        self,
        question: str,
        cases: Iterable[Mapping[str, Any]] | DataFrame,
        *,
        executor: Executor | None = ...,
        monitor: Monitor | None = ...,
        airports: TableLike | None = ...,
        airport_id: str | None = ...,
        routes: TableLike | None = ...,
        route_from: str | None = ...,
        route_to: str | None = ...,
        fare_field: str | None = ...,
        both_directions: bool | None = ...,
        country_field: str | None = ...,
        max_legs: int | None = ...,
        origin: str | Iterable[str] | None = ...,
        destination: str | Iterable[str] | None = ...,
        corridors: TableLike | None = ...,
        corridor_from: str | None = ...,
        corridor_to: str | None = ...,
        weight_field: str | None = ...,
        product_field: str | None = ...,
        multiplier_field: str | None = ...,
        country: str | Iterable[str] | None = ...,
        seats_field: str | None = ...,
        habit_share: float | None = ...,
        habit_stop: float | None = ...,
        habit_km: float | None = ...,
        habit_seats: float | None = ...,
        scope: str | int | None = ...,
        border_checks: bool | None = ...,
        exit_checks: bool | None = ...,
        origin_km: float | None = ...,
        destination_km: float | None = ...,
        road_rate: float | None = ...,
        exit_factor: float | None = ...,
        transit_factor: float | None = ...,
        domestic_factor: float | None = ...,
        model: str | int | Trafficker | None = ...,
        penalty: float | None = ...,
        penalty_field: str | None = ...,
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
        eligible: str | Iterable[str] | None = ...,
        existing_airports: TableLike | None = ...,
        existing_routes: TableLike | None = ...,
        country_caps: TableLike | None = ...,
        time_limit: float | None = ...,
        gap: float | None = ...,
        ranks: int | None = ...,
        budget: float | None = ...,
        method: str | int | None = ...,
        budgets: Iterable[float] | float | str | None = ...,
        aim: str | int | None = ...,
        by_gain: bool | None = ...,
        scenarios: TableLike | None = ...,
        teams: int | None = ...,
        teams_field: str | None = ...,
        start_year: int | None = ...,
        plan_airports: TableLike | Outputs | None = ...,
        plan_routes: TableLike | Outputs | None = ...,
        plan_airport_id: str | None = ...,
        plan_trained_field: str | None = ...,
        plan_screened_field: str | None = ...,
        plan_route_from: str | None = ...,
        plan_route_to: str | None = ...,
        plan_flight_field: str | None = ...,
        whole_network: bool | None = ...,
        title: str | None = ...,
        currency: str | None = ...,
        target: float | None = ...,
        roster: bool | None = ...,
        robust: bool | None = ...,
        timetable: TableLike | None = ...,
        timetable_airport: str | None = ...,
        duty_minutes: int | None = ...,
        steps: int | None = ...,
        penalties: Iterable[float] | float | str | None = ...,
    ) -> BatchResult:
        """Ask the `question`, such as "solve", once for each of the `cases`, and go on past any that fail.

        A case is a dictionary of keywords, or a row of a DataFrame. The other keywords hold for all cases.
        """

    def compare(
        self,
        budget: float | None = ...,
        *,
        executor: Executor | None = ...,
        monitor: Monitor | None = ...,
        airports: TableLike | None = ...,
        airport_id: str | None = ...,
        routes: TableLike | None = ...,
        route_from: str | None = ...,
        route_to: str | None = ...,
        fare_field: str | None = ...,
        both_directions: bool | None = ...,
        country_field: str | None = ...,
        max_legs: int | None = ...,
        origin: str | Iterable[str] | None = ...,
        destination: str | Iterable[str] | None = ...,
        country: str | Iterable[str] | None = ...,
        seats_field: str | None = ...,
        scope: str | int | None = ...,
        border_checks: bool | None = ...,
        exit_checks: bool | None = ...,
        origin_km: float | None = ...,
        destination_km: float | None = ...,
        road_rate: float | None = ...,
        exit_factor: float | None = ...,
        transit_factor: float | None = ...,
        domestic_factor: float | None = ...,
        model: str | int | Trafficker | None = ...,
        penalty: float | None = ...,
        penalty_field: str | None = ...,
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
        eligible: str | Iterable[str] | None = ...,
        existing_airports: TableLike | None = ...,
        existing_routes: TableLike | None = ...,
        country_caps: TableLike | None = ...,
        time_limit: float | None = ...,
        ranks: int | None = ...,
        title: str | None = ...,
        currency: str | None = ...,
    ) -> ComparisonResult:
        """Each of the four models' plans against each of their traffickers. The study's model plays no part.

        Parameters
        ----------
        budget : float
            Budget. The most that the plan may spend, in the same currency as the costs.
        executor : Executor
            Shares the independent solves out among its workers.
        """

    def corridor(
        self,
        *,
        monitor: Monitor | None = ...,
        airports: TableLike | None = ...,
        airport_id: str | None = ...,
        routes: TableLike | None = ...,
        route_from: str | None = ...,
        route_to: str | None = ...,
        fare_field: str | None = ...,
        both_directions: bool | None = ...,
        country_field: str | None = ...,
        max_legs: int | None = ...,
        origin: str | Iterable[str] | None = ...,
        destination: str | Iterable[str] | None = ...,
        country: str | Iterable[str] | None = ...,
        seats_field: str | None = ...,
        scope: str | int | None = ...,
        border_checks: bool | None = ...,
        exit_checks: bool | None = ...,
        origin_km: float | None = ...,
        destination_km: float | None = ...,
        road_rate: float | None = ...,
        exit_factor: float | None = ...,
        transit_factor: float | None = ...,
        domestic_factor: float | None = ...,
        model: str | int | Trafficker | None = ...,
        penalty: float | None = ...,
        penalty_field: str | None = ...,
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
        eligible: str | Iterable[str] | None = ...,
        existing_airports: TableLike | None = ...,
        existing_routes: TableLike | None = ...,
        country_caps: TableLike | None = ...,
        time_limit: float | None = ...,
        ranks: int | None = ...,
        title: str | None = ...,
        currency: str | None = ...,
    ) -> CorridorResult:
        """The airports and flights on an itinerary of at most `max_legs` flights, whatever the scope."""

    def evaluate(
        self,
        plan_airports: TableLike | Outputs | None = ...,
        plan_routes: TableLike | Outputs | None = ...,
        *,
        corridors: TableLike | None = ...,
        habit_share: float | None = ...,
        whole_network: bool | None = ...,
        plan_airport_id: str | None = ...,
        plan_trained_field: str | None = ...,
        plan_screened_field: str | None = ...,
        plan_route_from: str | None = ...,
        plan_route_to: str | None = ...,
        plan_flight_field: str | None = ...,
        habit_stop: float | None = ...,
        habit_km: float | None = ...,
        habit_seats: float | None = ...,
        monitor: Monitor | None = ...,
        airports: TableLike | None = ...,
        airport_id: str | None = ...,
        routes: TableLike | None = ...,
        route_from: str | None = ...,
        route_to: str | None = ...,
        fare_field: str | None = ...,
        both_directions: bool | None = ...,
        country_field: str | None = ...,
        max_legs: int | None = ...,
        origin: str | Iterable[str] | None = ...,
        destination: str | Iterable[str] | None = ...,
        country: str | Iterable[str] | None = ...,
        seats_field: str | None = ...,
        scope: str | int | None = ...,
        border_checks: bool | None = ...,
        exit_checks: bool | None = ...,
        origin_km: float | None = ...,
        destination_km: float | None = ...,
        road_rate: float | None = ...,
        exit_factor: float | None = ...,
        transit_factor: float | None = ...,
        domestic_factor: float | None = ...,
        model: str | int | Trafficker | None = ...,
        penalty: float | None = ...,
        penalty_field: str | None = ...,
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
        eligible: str | Iterable[str] | None = ...,
        existing_airports: TableLike | None = ...,
        existing_routes: TableLike | None = ...,
        country_caps: TableLike | None = ...,
        time_limit: float | None = ...,
        ranks: int | None = ...,
        title: str | None = ...,
        currency: str | None = ...,
        corridor_from: str | None = ...,
        corridor_to: str | None = ...,
        weight_field: str | None = ...,
        product_field: str | None = ...,
        multiplier_field: str | None = ...,
    ) -> PlanResult:
        """A given plan's value, and the trafficker's reply. Give its two tables, or an earlier result.

        With `corridors`, or with a `habit_share` above 0, the result is a `NationalResult`.

        Parameters
        ----------
        plan_airports : TableLike | Outputs
            The plan's airports. A plan's airports, a list of codes, or a table with the fields code,
            trained, screened and perhaps exit_scr.
        plan_routes : TableLike | Outputs
            The plan's flights. A plan's flight layer, or a table with the fields origin and
            destination, and perhaps screened and exit_scr. For a roster, the fields share and
            exit_share give the share of days, from 0 to 1.
        corridors : TableLike
            Or a table of flows. A row for each flow, with the fields origin and destination, each
            holding codes, cities or countries. The flows ranked from seizure records fit as they are.
            Optional fields are weight, product, habit_share, detection_factor (from 0 to 1, for a
            product that is hard to find) and multiplier (of the penalties). For a single flow, leave
            this empty and type its origin and destination.
        habit_share : float
            Share of couriers who keep their habits. From 0 to 1. These couriers fly their usual routes,
            whatever you do. The others know the plan, and avoid it. Nobody knows the true share, so the
            result also shows both extremes. Default: 0.0.
        whole_network : bool
            Value a corridor's plan on the whole network. Gives the value that choosing the whole
            network (SCOPE) gives, and also names the itinerary by which he leaves the corridor. It
            changes nothing if the whole network is chosen. Default: False.
        plan_airport_id : str
            The plan's airports: code field. Needed only if the field is not named 'code'.
        plan_trained_field : str
            The plan's airports: trained field. Needed only if the field is not named 'trained'.
        plan_screened_field : str
            The plan's airports: screened field. Needed only if the field is not named 'screened'.
        plan_route_from : str
            The plan's flights: departure code field. Needed only if the field is not named 'origin'.
        plan_route_to : str
            The plan's flights: arrival code field. Needed only if the field is not named 'destination'.
        plan_flight_field : str
            The plan's flights: screened field. Needed only if the field is not named 'screened'.
        habit_stop : float
            Habits: dislike of another flight. The higher this is, the fewer stops couriers make. The
            default is an estimate from seizures. Default: 4.7.
        habit_km : float
            Habits: dislike of 1,000 km. The higher this is, the shorter their detours. The default is
            an estimate from seizures. Default: 0.4.
        habit_seats : float
            Habits: liking for busy routes. The higher this is, the more they prefer routes with many
            seats. It needs a field of seats. The default is an estimate from seizures. Default: 0.3.
        """

    def export_model(
        self,
        output: str | PathLike[str],
        budget: float | None = ...,
        *,
        monitor: Monitor | None = ...,
        airports: TableLike | None = ...,
        airport_id: str | None = ...,
        routes: TableLike | None = ...,
        route_from: str | None = ...,
        route_to: str | None = ...,
        fare_field: str | None = ...,
        both_directions: bool | None = ...,
        country_field: str | None = ...,
        max_legs: int | None = ...,
        origin: str | Iterable[str] | None = ...,
        destination: str | Iterable[str] | None = ...,
        country: str | Iterable[str] | None = ...,
        seats_field: str | None = ...,
        scope: str | int | None = ...,
        border_checks: bool | None = ...,
        exit_checks: bool | None = ...,
        origin_km: float | None = ...,
        destination_km: float | None = ...,
        road_rate: float | None = ...,
        exit_factor: float | None = ...,
        transit_factor: float | None = ...,
        domestic_factor: float | None = ...,
        model: str | int | Trafficker | None = ...,
        penalty: float | None = ...,
        penalty_field: str | None = ...,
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
        eligible: str | Iterable[str] | None = ...,
        existing_airports: TableLike | None = ...,
        existing_routes: TableLike | None = ...,
        country_caps: TableLike | None = ...,
        time_limit: float | None = ...,
        ranks: int | None = ...,
        title: str | None = ...,
        currency: str | None = ...,
    ) -> ModelFile:
        """Writes the published formulation to `output`, whose ending, .lp or .mps, chooses the format.

        Parameters
        ----------
        output : str | PathLike[str]
            Model file. Its ending, .lp or .mps, chooses the format.
        budget : float
            Budget. The most that the plan may spend, in the same currency as the costs.
        """

    def minimum_budget(
        self,
        target: float | None = ...,
        *,
        monitor: Monitor | None = ...,
        airports: TableLike | None = ...,
        airport_id: str | None = ...,
        routes: TableLike | None = ...,
        route_from: str | None = ...,
        route_to: str | None = ...,
        fare_field: str | None = ...,
        both_directions: bool | None = ...,
        country_field: str | None = ...,
        max_legs: int | None = ...,
        origin: str | Iterable[str] | None = ...,
        destination: str | Iterable[str] | None = ...,
        country: str | Iterable[str] | None = ...,
        seats_field: str | None = ...,
        scope: str | int | None = ...,
        border_checks: bool | None = ...,
        exit_checks: bool | None = ...,
        origin_km: float | None = ...,
        destination_km: float | None = ...,
        road_rate: float | None = ...,
        exit_factor: float | None = ...,
        transit_factor: float | None = ...,
        domestic_factor: float | None = ...,
        model: str | int | Trafficker | None = ...,
        penalty: float | None = ...,
        penalty_field: str | None = ...,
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
        eligible: str | Iterable[str] | None = ...,
        existing_airports: TableLike | None = ...,
        existing_routes: TableLike | None = ...,
        country_caps: TableLike | None = ...,
        time_limit: float | None = ...,
        ranks: int | None = ...,
        title: str | None = ...,
        currency: str | None = ...,
    ) -> TargetResult:
        """The cheapest plan that reaches a detection probability or an expected cost, or else comes nearest.

        Parameters
        ----------
        target : float
            Target (a probability, or an expected cost). For NTM and DMM, the detection probability to
            reach, from 0 to 1. For PMM and DJA, the expected cost to force on the trafficker, such as
            his margin on a shipment.
        """

    def national_plan(
        self,
        budget: float | None = ...,
        *,
        corridors: TableLike | None = ...,
        budgets: Iterable[float] | float | str | None = ...,
        habit_share: float | None = ...,
        roster: bool | None = ...,
        robust: bool | None = ...,
        teams: int | None = ...,
        teams_field: str | None = ...,
        timetable: TableLike | None = ...,
        timetable_airport: str | None = ...,
        duty_minutes: int | None = ...,
        start_year: int | None = ...,
        scenarios: TableLike | None = ...,
        habit_stop: float | None = ...,
        habit_km: float | None = ...,
        habit_seats: float | None = ...,
        gap: float | None = ...,
        executor: Executor | None = ...,
        monitor: Monitor | None = ...,
        airports: TableLike | None = ...,
        airport_id: str | None = ...,
        routes: TableLike | None = ...,
        route_from: str | None = ...,
        route_to: str | None = ...,
        fare_field: str | None = ...,
        both_directions: bool | None = ...,
        country_field: str | None = ...,
        max_legs: int | None = ...,
        origin: str | Iterable[str] | None = ...,
        destination: str | Iterable[str] | None = ...,
        country: str | Iterable[str] | None = ...,
        seats_field: str | None = ...,
        scope: str | int | None = ...,
        border_checks: bool | None = ...,
        exit_checks: bool | None = ...,
        origin_km: float | None = ...,
        destination_km: float | None = ...,
        road_rate: float | None = ...,
        exit_factor: float | None = ...,
        transit_factor: float | None = ...,
        domestic_factor: float | None = ...,
        model: str | int | Trafficker | None = ...,
        penalty: float | None = ...,
        penalty_field: str | None = ...,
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
        eligible: str | Iterable[str] | None = ...,
        existing_airports: TableLike | None = ...,
        existing_routes: TableLike | None = ...,
        country_caps: TableLike | None = ...,
        time_limit: float | None = ...,
        ranks: int | None = ...,
        title: str | None = ...,
        currency: str | None = ...,
        corridor_from: str | None = ...,
        corridor_to: str | None = ...,
        weight_field: str | None = ...,
        product_field: str | None = ...,
        multiplier_field: str | None = ...,
    ) -> NationalResult:
        """The best plan of a `country` for all the flows in `corridors`, or for one between two ends.

        It is always on the whole network. `roster`, `budgets` and `robust` work alone and together.

        Parameters
        ----------
        budget : float
            Budget. The most that the plan may spend, in the same currency as the costs.
        corridors : TableLike
            Trafficking flows. A row for each flow, with the fields origin and destination, each holding
            codes, cities or countries. The flows ranked from seizure records fit as they are. Optional
            fields are weight, product, habit_share, detection_factor (from 0 to 1, for a product that
            is hard to find) and multiplier (of the penalties). For a single flow, leave this empty and
            type its origin and destination.
        budgets : Iterable[float] | float | str
            Or a budget for each year. In order, with semicolons between them, such as 2000; 1000; 1000.
            They replace the budget above. Training is paid once and lasts, and screening is paid in
            every year that it runs.
        habit_share : float
            Share of couriers who keep their habits. From 0 to 1. These couriers fly their usual routes,
            whatever you do. The others know the plan, and avoid it. Nobody knows the true share, so the
            result also shows both extremes. Default: 0.5.
        roster : bool
            Screen unpredictably (roster). Each flight is screened on a share of days, for that share of
            its price, so couriers cannot tell which are safe. Training and airport screening stay yes
            or no. Default: False.
        robust : bool
            Allow for numbers that may be wrong (robust plan). Finds the plan that keeps the largest
            share of the gain to be had, in its worst scenario. Unless you give scenarios, it varies the
            chances of detection and the share of couriers who adapt. It takes longer. Default: False.
        teams : int
            Teams at each airport. With a timetable, the teams on duty at once. Without one, a team
            screens one flight a day. Flights that are screened already keep a team busy too. If empty,
            there is no limit.
        teams_field : str
            Teams at each airport: airport field. An airport field with each airport's own value. Where
            it is empty, 'Teams at each airport' is used.
        timetable : TableLike
            Timetable. A row for each flight, with its number, its airports, its local time, and a date
            or days of the week. Duties then fall on real services, and the teams are those on duty at
            once.
        timetable_airport : str
            Airport of the timetable. Its code, for a timetable that names only the other end of each
            flight.
        duty_minutes : int
            Minutes that a team spends on a flight. Counted from an arrival, or up to a departure. The
            default is illustrative. Default: 60.
        start_year : int
            First year. Dates the schedule and the layers. If empty, it is next year.
        scenarios : TableLike
            Scenarios (if empty, your values are varied). For a robust plan: a row for each scenario,
            with a name and any of the fields habit_share, p_base, p_trained, p_airport, p_flight, model
            and multiplier. An empty cell keeps this run's value.
        habit_stop : float
            Habits: dislike of another flight. The higher this is, the fewer stops couriers make. The
            default is an estimate from seizures. Default: 4.7.
        habit_km : float
            Habits: dislike of 1,000 km. The higher this is, the shorter their detours. The default is
            an estimate from seizures. Default: 0.4.
        habit_seats : float
            Habits: liking for busy routes. The higher this is, the more they prefer routes with many
            seats. It needs a field of seats. The default is an estimate from seizures. Default: 0.3.
        gap : float
            Stop within this much of the best (%). Stops once it is proven that no plan gains more than
            this share above what this one gains. With 0, the search goes on until the plan is proven
            best or the time is up. Default: 1.0.
        executor : Executor
            Shares the independent solves out among its workers.
        """

    def portfolio(
        self,
        budget: float | None = ...,
        *,
        corridors: TableLike | None = ...,
        aim: str | int | None = ...,
        by_gain: bool | None = ...,
        gap: float | None = ...,
        executor: Executor | None = ...,
        monitor: Monitor | None = ...,
        airports: TableLike | None = ...,
        airport_id: str | None = ...,
        routes: TableLike | None = ...,
        route_from: str | None = ...,
        route_to: str | None = ...,
        fare_field: str | None = ...,
        both_directions: bool | None = ...,
        country_field: str | None = ...,
        max_legs: int | None = ...,
        corridor_from: str | None = ...,
        corridor_to: str | None = ...,
        weight_field: str | None = ...,
        product_field: str | None = ...,
        multiplier_field: str | None = ...,
        country: str | Iterable[str] | None = ...,
        seats_field: str | None = ...,
        scope: str | int | None = ...,
        border_checks: bool | None = ...,
        exit_checks: bool | None = ...,
        origin_km: float | None = ...,
        destination_km: float | None = ...,
        road_rate: float | None = ...,
        exit_factor: float | None = ...,
        transit_factor: float | None = ...,
        domestic_factor: float | None = ...,
        model: str | int | Trafficker | None = ...,
        penalty: float | None = ...,
        penalty_field: str | None = ...,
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
        eligible: str | Iterable[str] | None = ...,
        existing_airports: TableLike | None = ...,
        existing_routes: TableLike | None = ...,
        country_caps: TableLike | None = ...,
        time_limit: float | None = ...,
        ranks: int | None = ...,
        title: str | None = ...,
        currency: str | None = ...,
    ) -> PortfolioResult:
        """One budget over a table of `corridors`.

        Parameters
        ----------
        budget : float
            Budget. The most that the plan may spend, in the same currency as the costs.
        corridors : TableLike
            Corridors. Up to 10,000 rows with the fields origin and destination, each holding codes,
            cities or countries. Optional fields are weight, product and multiplier, which scales that
            product's penalties.
        aim : str | int
            Aim. Whether the plan's value is that of its worst corridor, or the weighted sum of them
            all. Default: 'worst'. One of 'worst', 'weighted_sum'.
        by_gain : bool
            Measure corridors by their gain (PMM and DJA). Counts only what the plan adds to the
            trafficker's cost. Otherwise a short corridor is always the worst, merely because its fares
            are low. Default: False.
        gap : float
            Stop within this much of the best (%). Stops once it is proven that no plan beats this one
            by more than this share of its value. Where detection is above 50%, it is a share of the
            chance of getting through, which is stricter. With 0, the search goes on until the plan is
            proven best or the time is up. Default: 0.0.
        executor : Executor
            Shares the independent solves out among its workers.
        """

    def robust_plan(
        self,
        budget: float | None = ...,
        *,
        scenarios: TableLike | None = ...,
        executor: Executor | None = ...,
        monitor: Monitor | None = ...,
        airports: TableLike | None = ...,
        airport_id: str | None = ...,
        routes: TableLike | None = ...,
        route_from: str | None = ...,
        route_to: str | None = ...,
        fare_field: str | None = ...,
        both_directions: bool | None = ...,
        country_field: str | None = ...,
        max_legs: int | None = ...,
        origin: str | Iterable[str] | None = ...,
        destination: str | Iterable[str] | None = ...,
        country: str | Iterable[str] | None = ...,
        seats_field: str | None = ...,
        scope: str | int | None = ...,
        border_checks: bool | None = ...,
        exit_checks: bool | None = ...,
        origin_km: float | None = ...,
        destination_km: float | None = ...,
        road_rate: float | None = ...,
        exit_factor: float | None = ...,
        transit_factor: float | None = ...,
        domestic_factor: float | None = ...,
        model: str | int | Trafficker | None = ...,
        penalty: float | None = ...,
        penalty_field: str | None = ...,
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
        eligible: str | Iterable[str] | None = ...,
        existing_airports: TableLike | None = ...,
        existing_routes: TableLike | None = ...,
        country_caps: TableLike | None = ...,
        time_limit: float | None = ...,
        ranks: int | None = ...,
        title: str | None = ...,
        currency: str | None = ...,
    ) -> RobustResult:
        """The one plan that keeps the largest share of the gain to be had, in its worst of the `scenarios`.

        With no table of them, a default spread round the study's own values is used.

        Parameters
        ----------
        budget : float
            Budget. The most that the plan may spend, in the same currency as the costs.
        scenarios : TableLike
            Scenarios (if empty, your values are varied). A row for each scenario, with a name and any
            of the fields model, multiplier (of the penalties), p_base, p_trained, p_airport and
            p_flight. An empty cell keeps this run's value.
        executor : Executor
            Shares the independent solves out among its workers.
        """

    def rollout(
        self,
        budgets: Iterable[float] | float | str | None = ...,
        *,
        start_year: int | None = ...,
        gap: float | None = ...,
        monitor: Monitor | None = ...,
        airports: TableLike | None = ...,
        airport_id: str | None = ...,
        routes: TableLike | None = ...,
        route_from: str | None = ...,
        route_to: str | None = ...,
        fare_field: str | None = ...,
        both_directions: bool | None = ...,
        country_field: str | None = ...,
        max_legs: int | None = ...,
        origin: str | Iterable[str] | None = ...,
        destination: str | Iterable[str] | None = ...,
        country: str | Iterable[str] | None = ...,
        seats_field: str | None = ...,
        scope: str | int | None = ...,
        border_checks: bool | None = ...,
        exit_checks: bool | None = ...,
        origin_km: float | None = ...,
        destination_km: float | None = ...,
        road_rate: float | None = ...,
        exit_factor: float | None = ...,
        transit_factor: float | None = ...,
        domestic_factor: float | None = ...,
        model: str | int | Trafficker | None = ...,
        penalty: float | None = ...,
        penalty_field: str | None = ...,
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
        eligible: str | Iterable[str] | None = ...,
        existing_airports: TableLike | None = ...,
        existing_routes: TableLike | None = ...,
        country_caps: TableLike | None = ...,
        time_limit: float | None = ...,
        ranks: int | None = ...,
        title: str | None = ...,
        currency: str | None = ...,
    ) -> RolloutResult:
        """A plan for each year's budget, in order. Training lasts, and screening is paid for again.

        Parameters
        ----------
        budgets : Iterable[float] | float | str
            Each year's budget. In order, with semicolons between them, such as 2000; 1000; 1000.
        start_year : int
            First year. Dates the schedule and the layers. If empty, it is next year.
        gap : float
            Stop within this much of the best (%). Stops once it is proven that no plan beats this one
            by more than this share of its value. Where detection is above 50%, it is a share of the
            chance of getting through, which is stricter. With 0, the search goes on until the plan is
            proven best or the time is up. Default: 1.0.
        """

    def roster(
        self,
        budget: float | None = ...,
        *,
        corridors: TableLike | None = ...,
        teams: int | None = ...,
        teams_field: str | None = ...,
        aim: str | int | None = ...,
        by_gain: bool | None = ...,
        gap: float | None = ...,
        monitor: Monitor | None = ...,
        airports: TableLike | None = ...,
        airport_id: str | None = ...,
        routes: TableLike | None = ...,
        route_from: str | None = ...,
        route_to: str | None = ...,
        fare_field: str | None = ...,
        both_directions: bool | None = ...,
        country_field: str | None = ...,
        max_legs: int | None = ...,
        origin: str | Iterable[str] | None = ...,
        destination: str | Iterable[str] | None = ...,
        country: str | Iterable[str] | None = ...,
        seats_field: str | None = ...,
        scope: str | int | None = ...,
        border_checks: bool | None = ...,
        exit_checks: bool | None = ...,
        origin_km: float | None = ...,
        destination_km: float | None = ...,
        road_rate: float | None = ...,
        exit_factor: float | None = ...,
        transit_factor: float | None = ...,
        domestic_factor: float | None = ...,
        model: str | int | Trafficker | None = ...,
        penalty: float | None = ...,
        penalty_field: str | None = ...,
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
        eligible: str | Iterable[str] | None = ...,
        existing_airports: TableLike | None = ...,
        existing_routes: TableLike | None = ...,
        country_caps: TableLike | None = ...,
        time_limit: float | None = ...,
        ranks: int | None = ...,
        title: str | None = ...,
        currency: str | None = ...,
        corridor_from: str | None = ...,
        corridor_to: str | None = ...,
        weight_field: str | None = ...,
        product_field: str | None = ...,
        multiplier_field: str | None = ...,
    ) -> RosterResult:
        """The best training, airport screening and shares of days, between two ends or over `corridors`.

        Parameters
        ----------
        budget : float
            Budget. The most that the plan may spend, in the same currency as the costs.
        corridors : TableLike
            Or a table of flows. Up to 10,000 rows with the fields origin and destination, each holding
            codes, cities or countries. Optional fields are weight, product and multiplier, which scales
            that product's penalties.
        teams : int
            Teams at each airport. A team screens one flight a day, so an airport's shares add up to at
            most this. Flights that are screened already keep a team busy too. If empty, there is no
            limit.
        teams_field : str
            Teams at each airport: airport field. An airport field with each airport's own value. Where
            it is empty, 'Teams at each airport' is used.
        aim : str | int
            Aim. Whether the plan's value is that of its worst corridor, or the weighted sum of them
            all. Default: 'worst'. One of 'worst', 'weighted_sum'.
        by_gain : bool
            Measure corridors by their gain (PMM and DJA). Counts only what the plan adds to the
            trafficker's cost. Otherwise a short corridor is always the worst, merely because its fares
            are low. Default: False.
        gap : float
            Stop within this much of the best (%). Stops once it is proven that no plan beats this one
            by more than this share of its value. Where detection is above 50%, it is a share of the
            chance of getting through, which is stricter. With 0, the search goes on until the plan is
            proven best or the time is up. Default: 1.0.
        """

    def solve(
        self,
        budget: float | None = ...,
        *,
        method: str | int | None = ...,
        monitor: Monitor | None = ...,
        airports: TableLike | None = ...,
        airport_id: str | None = ...,
        routes: TableLike | None = ...,
        route_from: str | None = ...,
        route_to: str | None = ...,
        fare_field: str | None = ...,
        both_directions: bool | None = ...,
        country_field: str | None = ...,
        max_legs: int | None = ...,
        origin: str | Iterable[str] | None = ...,
        destination: str | Iterable[str] | None = ...,
        country: str | Iterable[str] | None = ...,
        seats_field: str | None = ...,
        scope: str | int | None = ...,
        border_checks: bool | None = ...,
        exit_checks: bool | None = ...,
        origin_km: float | None = ...,
        destination_km: float | None = ...,
        road_rate: float | None = ...,
        exit_factor: float | None = ...,
        transit_factor: float | None = ...,
        domestic_factor: float | None = ...,
        model: str | int | Trafficker | None = ...,
        penalty: float | None = ...,
        penalty_field: str | None = ...,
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
        eligible: str | Iterable[str] | None = ...,
        existing_airports: TableLike | None = ...,
        existing_routes: TableLike | None = ...,
        country_caps: TableLike | None = ...,
        time_limit: float | None = ...,
        ranks: int | None = ...,
        title: str | None = ...,
        currency: str | None = ...,
    ) -> PlanResult:
        """The best plan for a budget, and of equally good plans the cheapest.

        Parameters
        ----------
        budget : float
            Budget. The most that the plan may spend, in the same currency as the costs.
        method : str | int
            Method. Every method is exact and gives the same value and spend. The published ones are
            there to check the fast one against, and can take hours on a large corridor. PMDJ starts the
            published PMM from DJA's plan. Default: 'fast'. One of 'fast', 'published', 'pmdj'.
        """

    def sweep(
        self,
        budgets: Iterable[float] | float | str | None = ...,
        *,
        steps: int | None = ...,
        penalties: Iterable[float] | float | str | None = ...,
        method: str | int | None = ...,
        executor: Executor | None = ...,
        monitor: Monitor | None = ...,
        airports: TableLike | None = ...,
        airport_id: str | None = ...,
        routes: TableLike | None = ...,
        route_from: str | None = ...,
        route_to: str | None = ...,
        fare_field: str | None = ...,
        both_directions: bool | None = ...,
        country_field: str | None = ...,
        max_legs: int | None = ...,
        origin: str | Iterable[str] | None = ...,
        destination: str | Iterable[str] | None = ...,
        country: str | Iterable[str] | None = ...,
        seats_field: str | None = ...,
        scope: str | int | None = ...,
        border_checks: bool | None = ...,
        exit_checks: bool | None = ...,
        origin_km: float | None = ...,
        destination_km: float | None = ...,
        road_rate: float | None = ...,
        exit_factor: float | None = ...,
        transit_factor: float | None = ...,
        domestic_factor: float | None = ...,
        model: str | int | Trafficker | None = ...,
        penalty: float | None = ...,
        penalty_field: str | None = ...,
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
        eligible: str | Iterable[str] | None = ...,
        existing_airports: TableLike | None = ...,
        existing_routes: TableLike | None = ...,
        country_caps: TableLike | None = ...,
        time_limit: float | None = ...,
        ranks: int | None = ...,
        title: str | None = ...,
        currency: str | None = ...,
    ) -> SweepResult:
        """The best plan at each budget, or at even `steps` up to where money stops helping.

        The budgets are solved again at each of `penalties`, which an `executor` may share out.
        A cancel keeps whatever was finished.

        Parameters
        ----------
        budgets : Iterable[float] | float | str
            Budgets. A list such as 500, 1000, 2000, with no thousands separators.
        steps : int
            Number of steps, if no budgets are listed. Used if no budgets are listed: even steps from 0
            to the budget at which money stops helping. Default: 10.
        penalties : Iterable[float] | float | str
            Other penalties to chart in the briefing. For PMM and DJA, a list such as 500, 5000. The
            budgets are solved again with each as the penalty at every airport, and the briefing charts
            the fare and penalty parts of each.
        method : str | int
            Method. Every method is exact and gives the same value and spend. The published ones are
            there to check the fast one against, and can take hours on a large corridor. PMDJ starts the
            published PMM from DJA's plan. Default: 'fast'. One of 'fast', 'published', 'pmdj'.
        executor : Executor
            Shares the independent solves out among its workers.
        """
