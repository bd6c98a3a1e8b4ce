"""The check of the models against recorded stops. The records are made up, and the hits worked by hand."""

import numpy as np
import pytest

from support.named_airports import AIRPORTS, ROUTES, frame
from wti_plugin import InputError, Monitor, check_transits
from wti_plugin.analyses.proportions import interval, sign_test

RECORDS = frame(
    "origin|transit|destination",
    ["Harare", "Addis Ababa", "Guangzhou"],
    ["Harare", "Ethiopia; Nairobi", "Guangzhou"],
    ["Harare", "Doha", "Guangzhou"],
    ["Mombasa", "Doha", "Hong Kong"],
    ["Kenya", "Nairobi", "China"],
    ["Kenya", "", "China"],
    ["Kinshasa", "Doha", "China"],
)


def check(records=RECORDS, **keywords):
    return check_transits(
        records, AIRPORTS, ROUTES, **{"fare_field": "fare", "monitor": Monitor(), **keywords}
    )


def hits(result, model="NTM"):
    return result.output[result.output.model == model].set_index("guess").hits.to_dict()


def test_his_best_itinerary_against_as_many_hubs():
    said = []
    result = check(ranks=1, monitor=Monitor(on_info=said.append))
    # He flies HRE-ADD-CAN and MBA-NBO-DOH-HKG. LHR is the busiest hub, then DOH. The other flow stops at DOH.
    assert hits(result) == {"model": 3, "busiest_hubs": 1, "hubs_on_the_way": 2, "other_records": 2}
    assert (result.seizure_count, result.corridor_count, result.ntm_share) == (4, 2, 0.75)
    assert list(result.output.named[:4]) == [1.25] * 4
    assert set(result.output.verdict.dropna()) == {"unclear"}
    assert result.flows.loc[0, ["recorded", "predicted"]].tolist() == [
        "ADD (2); NBO, WIL (1); DOH (1)",
        "ADD",
    ]
    assert (
        "no known stop: 1. With stops only inside an end: 1. With ends that no flights join: 1"
        in " ".join(said)
    )
    assert "where enforcement is" in said[-1]


def test_more_itineraries_name_more_stops():
    assert hits(check(ranks=5))["model"] == 4


def test_each_trafficker_goes_his_own_way():
    airports = AIRPORTS.assign(fine=np.where(AIRPORTS.code == "ADD", 100_000, 10))
    result = check_transits(RECORDS[:2], airports, ROUTES, fare_field="fare", penalty_field="fine", ranks=1)
    assert (result.ntm_share, result.dmm_share, result.dja_share) == (1, 1, 0.5)


def test_a_studys_settings_apply():
    assert hits(check(RECORDS[2:3], ranks=1, scope=0, max_legs=2))["model"] == 0
    screened = frame("code|trained|screened", ["ADD", 1, 1])
    assert hits(check(RECORDS[2:3], ranks=1, existing_airports=screened), "DMM")["model"] == 1


def test_records_with_no_stops_cannot_be_checked():
    with pytest.raises(InputError, match=r"No record can be checked.*RECORD_TRANSIT"):
        check(RECORDS.rename(columns={"transit": "through"}))
    assert check(RECORDS.rename(columns={"transit": "through"}), record_transit="through").seizure_count == 4


def test_wilsons_interval_widens_when_a_flows_records_agree():
    assert interval(np.zeros(10), np.ones(10)) == pytest.approx((0, 0.2775), abs=1e-4)
    apart = interval(np.full(10, 5), np.full(10, 10))
    assert apart == pytest.approx((0.4038, 0.5962), abs=1e-4)
    alike = interval(np.array([10, 0] * 5), np.full(10, 10))
    assert alike[0] < 0.25 < 0.75 < alike[1]


def test_the_sign_test():
    assert [sign_test(0, 0), sign_test(6, 0), sign_test(1, 9)] == [1, 2 / 64, 22 / 1024]
