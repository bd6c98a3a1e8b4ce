"""Seizure records that name cities and countries, through the library. All but C4ADS's are made up."""

import re

import pytest

from support.named_airports import AIRPORTS, ROUTES, frame
from wti_plugin import InputError, Monitor, Study, seizure_corridors

NAIROBI_TO_CHINA = {"NBO, WIL > China": 1}


def rank(records, airports=AIRPORTS, **keywords):
    return seizure_corridors(records, airports, **{"monitor": Monitor(), **keywords})


def flows(result, column="seizures"):
    return {f"{row['origin']} > {row['destination']}": row[column] for _, row in result.output.iterrows()}


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("Origin|Transit|Destination", ["Nairobi, Kenya", "Doha", "China"]),
        ("Origin City|Origin Country|Destination City|Destination Country", ["Nairobi", "KEN", "", "CHN"]),
        ("Origin Country1|Origin City1|Origin City2|Destination Country 1", ["Kenya", "Nairobi", "", "156"]),
        ("origin|origin_country|dest_country|departure", ["Nairobi", "KE", "CN", "08:15"]),
        ("Ville de départ|Pays d'arrivée", ["Nairobi", "Chine"]),
        ("Ciudad de origen|País de destino", ["Nairobi", "China"]),
        ("Importer|Exporter|Origin|Source", ["CN", "Nairobi", "ZW", "I"]),
        ("FromCity|ToCountry", ["Nairobi", "China"]),
    ],
)
def test_layouts_need_nothing_picked(header, row, tmp_path):
    path = tmp_path / "records.csv"
    path.write_text("Seizures by air\n\n" + frame(header, row).to_csv(index=False), encoding="utf-8")
    assert flows(rank(path)) == flows(rank(frame(header, row))) == NAIROBI_TO_CHINA


def test_columns_can_be_picked():
    records = frame("a|b|c", ["London", "Canada", "China"])
    assert flows(rank(records, record_origin="a", record_origin_country="b", record_destination="c")) == {
        "YXU > China": 1
    }
    airports = AIRPORTS.rename(columns={"city": "ville", "country": "pays"})
    named = frame("from|to", ["Nairobi", "China"])
    assert flows(rank(named, airports, city_field="ville", country_field="pays")) == NAIROBI_TO_CHINA
    assert "CITY_FIELD" in rank(named, airports).warnings[0]


def test_a_copy_of_all_the_columns_is_passed_over(tmp_path):
    header = "Origin,Destination,Date,Transit,Species,Year"
    (tmp_path / "r.csv").write_text(f"{header},{header}\nNairobi,China,2020,,,,0,SEIZURE,2021,,,\n")
    result = rank(tmp_path / "r.csv")
    assert flows(result) == NAIROBI_TO_CHINA
    assert "The first was read" in result.warnings[0]


def test_several_places_count_once_for_each_pair():
    in_a_cell = frame("origin|destination", ["Harare, Zimbabwe; Kenya", "Qatar"], ["Kenya", "Doha"])
    numbered = frame("origin1|origin2|destination1", ["Harare", "Kenya", "Qatar"], ["Kenya", "", "Doha"])
    paired = frame(
        "origin city|origin country|destination", ["Harare; Tsavo", "ZW; KE", "DOH"], ["", "KE", "QA"]
    )
    for records in (in_a_cell, numbered, paired):
        result = rank(records)
        assert (flows(result), result.seizure_count) == ({"Kenya > DOH": 2, "HRE > DOH": 1}, 2)


def test_a_transit_stop_may_stand_in_for_an_end():
    records = frame("origin|via|destination", ["Unknown", "Nairobi; Doha", "China"])
    assert list(rank(records).rejects.reason) == ["it has no origin"]
    assert flows(rank(records, use_transit=True)) == NAIROBI_TO_CHINA


PORTAL = frame(
    "Report ID|Role|Country|Latitude|Longitude|Weight",
    [1, "Origin Location", "Kenya", -4.0, 39.6, 7],
    [1, "Transit Location", "Qatar", None, None, 7],
    [1, "Destination Location", "China", None, None, 7],
)


def test_a_row_for_each_place_falls_back_on_its_country():
    assert flows(rank(PORTAL, weight_by="kilograms"), "weight") == {"MBA > China": 7}
    assert flows(rank(PORTAL, snap_to="names")) == {"Kenya > China": 1}
    assert flows(rank(PORTAL.drop(columns=["Latitude", "Longitude"]))) == {"Kenya > China": 1}
    assert "4 S 39.6 E, Kenya" in list(rank(PORTAL).places.value)
    assert flows(rank(PORTAL, corrections={"4 S 39.6 E, Kenya": "Nairobi"})) == NAIROBI_TO_CHINA


DOUBTS = frame("origin|destination", ["London", "China"], ["Tsavo, Kenya", "China"], ["london", "Chine"])


def test_each_distinct_value_is_listed_with_what_it_became():
    result = rank(DOUBTS)
    places = result.places.fillna("")[["value", "place", "kind", "status", "records"]]
    assert places.to_numpy().tolist() == [
        ["London", "", "", "unresolved", 2],
        ["Tsavo, Kenya", "Kenya", "country", "check", 1],
        ["China", "China", "country", "matched", 2],
        ["Chine", "China", "country", "matched", 1],
    ]
    assert "Canada (YXU)" in result.places.could_be[0]
    assert (list(result.rejects.value), result.unresolved_count) == (["London", "london"], 1)
    assert "'Tsavo, Kenya' → Kenya" in result.warnings[-1]


def test_the_list_of_places_can_be_edited_and_given_back():
    places = rank(DOUBTS).places
    assert flows(rank(DOUBTS, corrections=places)) == flows(rank(DOUBTS))
    places.loc[0, "place"], places.loc[1, "place"] = "LHR, LGW", None
    result = rank(DOUBTS, corrections=places)
    assert flows(result) == {"LGW, LHR > China": 2}
    assert list(result.rejects.reason) == ["your corrections leave a place out"]


def test_a_correction_overrides_a_match_and_mends_a_country_column():
    assert flows(rank(DOUBTS[1:2], corrections={"china": "Hong Kong"})) == {"Kenya > HKG": 1}
    records = frame("origin city|origin country|destination", ["London", "Blighty", "China"])
    assert flows(rank(records, corrections={"Blighty": "country:GBR"})) == {"LGW, LHR > China": 1}
    assert "match no place" in rank(DOUBTS, corrections={"Londn": "LHR"}).warnings[-1]


@pytest.mark.parametrize(
    ("rows", "problem"),
    [
        ([["London", "London"]], "row 0, column 'place': 'London' is not one place.*YXU"),
        ([["London", "Tsavo, Kenya"]], "is not one place"),
        ([["London", "LHR"], ["LONDON", "YXU"]], "row 1.*corrected twice"),
    ],
)
def test_bad_corrections(rows, problem):
    with pytest.raises(InputError, match=problem):
        rank(DOUBTS, corrections=frame("value|place", *rows))


def test_codes_that_are_all_countries_too_are_a_question():
    records = frame("origin|destination", ["PER", "CAN"])
    with pytest.raises(InputError, match=r"airports or countries\? CAN is .*Guangzhou.* also Canada.*CODES"):
        rank(records)
    assert flows(rank(frame("from|to", ["PER, CAN", "CHN"]), codes=2)) == {
        "Canada > China": 1,
        "LIM > China": 1,
    }
    assert flows(rank(records, codes="airports")) == {"PER > CAN": 1}
    assert flows(rank(records, codes="countries")) == {"LIM > Canada": 1}
    assert flows(rank(records.set_axis(["origin airport", "destination airport"], axis=1))) == {
        "PER > CAN": 1
    }
    assert flows(rank(records.set_axis(["origin country", "destination iso3"], axis=1))) == {
        "LIM > Canada": 1
    }


@pytest.mark.parametrize(
    ("row", "flow"),
    [
        (["NBO", "CAN"], "NBO > CAN"),
        (["NBO", "USA"], "NBO > USA"),
        (["KEN", "HKG"], "Kenya > HKG"),
        (["Kenya", "USA"], "Kenya > United States"),
    ],
)
def test_codes_that_the_table_settles(row, flow):
    assert flows(rank(frame("origin|destination", row))) == {flow: 1}


def test_a_table_with_both_kinds_of_code_is_flagged():
    result = rank(frame("origin|destination", ["NBO", "CAN"], ["KEN", "CAN"]))
    assert result.places.set_index("value").could_be.dropna().to_dict() == {"KEN": "Kenya", "CAN": "Canada"}


def test_rejects_show_a_place_and_no_free_text():
    story = "seized from Suspect Placeholder at the gate"
    rows = [[story, "China"], [f"Kenya ({story})", "China"], ["a@placeholder.example", "China"]]
    said = []
    result = rank(
        frame("origin|destination", ["Lost Valley", "China"], ["Harare", "China"], *rows),
        monitor=Monitor(on_info=said.append, on_warning=said.append),
    )
    assert list(result.rejects.value.fillna("")) == ["Lost Valley", "", ""]
    assert "placeholder" not in f"{result.rejects.to_csv()} {result.places.to_csv()} {said}".lower()


def test_a_column_of_something_else_is_not_copied():
    records = frame("origin|destination", *([f"Placeholder {letter}x", "China"] for letter in "abcde"))
    assert rank(records).rejects.value.isna().all()


@pytest.mark.parametrize(
    ("rows", "keywords", "why"),
    [
        ([["Atlantis", "China", "2020", "ivory"]], {}, "1 of 1 records: a place is not among .*'Atlantis'"),
        ([["Kenya", "", "2020", "ivory"]], {}, "it has no destination"),
        ([["Kenya", "China", "2020", "ivory"]], {"date_from": "2021"}, "within the dates"),
        ([["Kenya", "China", "2020", "ivory"]], {"products": "rhino"}, "a product that was asked for"),
        ([], {}, "has no records"),
    ],
)
def test_a_run_that_counts_nothing_says_why_first(rows, keywords, why):
    said = []
    monitor = Monitor(on_info=said.append, on_warning=said.append)
    result = rank(frame("origin|destination|date|product", *rows), monitor=monitor, **keywords)
    assert result.corridor_count == 0
    assert re.match(f"No seizure is left to count.*{why}", said[0])


HAULS = frame(
    "origin|destination|product|Weight (kg)|Number",
    ["Kenya", "China", "ivory", "2", "5"],
    ["Kenya", "China", "horn", "500 g", ""],
    ["Kenya", "China", "ivory", "400g each", "1,000s"],
    ["Harare; Doha", "China", "ivory", "1 t", "4"],
)


def test_weights_by_quantity_count_nothing_twice():
    result = rank(HAULS, weight_by="kilograms")
    assert flows(result, "weight") == {"DOH > China": 500, "HRE > China": 500, "Kenya > China": 2.5}
    assert (list(result.output["rank"]), list(result.output.seizures)) == ([1, 1, 3], [1, 1, 3])
    assert "1 seizure has no usable quantity in 'Weight (kg)'" in result.warnings[0]
    assert list(rank(HAULS, weight_by="items").output.weight) == [5, 2, 2]
    with pytest.raises(InputError, match="no column of quantities"):
        rank(DOUBTS, weight_by="items")


def test_quantities_in_a_table_of_species_follow_the_products():
    species = frame(
        "Report ID|Common Name|Count|Weight|Unit of Weight",
        [1, "Pangolin", 3, 500, "g"],
        [1, "Elephant", 2, 4, "kg"],
    )
    assert list(rank(PORTAL, species=species, weight_by="kilograms").output.weight) == [4.5]
    assert list(rank(PORTAL, species=species, weight_by="items", products="pangolin").output.weight) == [3]
    assert list(rank(PORTAL, species=species, weight_by="kilograms", by_product=True).output.weight) == [
        4,
        0.5,
    ]


@pytest.mark.parametrize("scope", [0, 1])
def test_the_flows_feed_a_portfolio_whatever_their_ends(scope):
    ends = [
        ["Nairobi", "China"],
        ["Kenya", "Mombasa"],
        ["Kinshasa", "Qatar"],
        ["USA", "ZW"],
        ["China", "Chine"],
    ]
    ranked = rank(frame("origin|destination", *ends), routes=ROUTES)
    assert list(ranked.rejects.value) == ["China"]
    corridors = frame(
        "origin|destination", *ranked.output[["origin", "destination"]].to_numpy(), ["NBO", "NBO"]
    )
    study = Study(AIRPORTS, ROUTES, corridors=corridors, scope=scope, monitor=Monitor())
    names = [flow.corridor.name for flow in study.problem.flows]
    assert names == ["NBO/WIL-MBA", "NBO/WIL-CAN/PEK", "US-HRE/VFA"]
    trimmed, unjoined, looped = study.warnings[-3:]
    assert "lies within" in trimmed and "no chain of flights" in unjoined and "both an origin" in looped
    assert study.portfolio(200, aim="weighted_sum").spent == 200


@pytest.mark.parametrize(
    ("name", "counted"), [("tot", 508), ("transittots", 507), ("transittots_ratio", 507)]
)
def test_c4ads_records_need_nothing_picked(data_dir, name, counted):
    result = rank(data_dir / f"raw/c4ads/{name}.csv", data_dir / "airports.csv")
    assert (result.seizure_count, result.seizure_count + result.rejected_count) == (counted, 773)
    assert next(iter(flows(result).items())) == ("LLW > China", 11)


def test_flows_with_no_quantity_stay_in_a_portfolio_at_no_weight():
    records = frame("origin|destination|kg", ["Kenya", "China", 5], ["ZW", "Hong Kong", None])
    study = Study(AIRPORTS, ROUTES, corridors=rank(records, weight_by=1).output, scope=1, monitor=Monitor())
    assert sorted(study.portfolio(200, aim="weighted_sum").output.weight) == [0, 5]
