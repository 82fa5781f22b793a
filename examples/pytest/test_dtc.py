"""With `ccfsim serve` running: pip install -r requirements.txt && pytest -n 4"""

from records import field, tender_file


def acorn_shares(dtc):
    [position] = dtc.call("GET", "/api/state/positions?participant=2001&cusip=99000A109")
    return position["quantity"]


def test_a_tender_moves_the_position(dtc):
    [summary] = dtc.send("RTP5", tender_file(100))
    assert field(summary, 105, 1) == " "  # the response code: all was applied
    assert acorn_shares(dtc) == 49_900


def test_too_large_a_tender_is_rejected(dtc):
    summary, reject, *_ = dtc.send("RTP5", tender_file(50_001))
    assert field(summary, 105, 1) == "X"
    assert field(reject, 235, 8) == "CAAY9ACA"  # too few shares


def test_a_transmission_id_is_used_up_until_a_reset(dtc):
    dtc.send("RTP5", tender_file(100))
    [error] = dtc.send("RTP5", tender_file(200))
    assert (field(error, 3, 6), field(error, 51, 3)) == ("CF2ERR", "111")
    dtc.call("POST", "/api/reset")
    dtc.send("RTP5", tender_file(200))
    assert acorn_shares(dtc) == 49_800


def test_a_tender_after_the_cutoff_comes_back(dtc):
    dtc.call("PUT", "/api/clock", {"now": "2026-03-10T16:30"})
    summary, *_ = dtc.send("RTP5", tender_file(100))
    assert field(summary, 105, 1) == "P"
    assert acorn_shares(dtc) == 50_000


def test_a_rejected_deposit_is_reported_and_taken_back(dtc):
    deposit = {"reference": "DEP1", "participant": "2001", "cusip": "99000A109", "quantity": 700}
    dtc.call("POST", "/api/state/deposits", {**deposit, "date": "T", "rejected": "T+2"})
    assert acorn_shares(dtc) == 50_700
    dtc.call("POST", "/api/clock/advance", {"businessDays": 2})
    [report] = [record for record in dtc.read("/out/STDEPI") if field(record, 29, 9) == "99000A109"]
    assert field(report, 90, 3) == "PDR"  # a pending reject
    assert acorn_shares(dtc) == 50_000


def test_a_file_can_be_sent_again_after_an_outage(dtc):
    dtc.call("POST", "/api/faults", {"match": {"function": "RTP5"}, "times": 1, "effect": {"cf2err": "110"}})
    [error] = dtc.send("RTP5", tender_file(100))
    assert (field(error, 3, 6), field(error, 51, 3)) == ("CF2ERR", "110")
    dtc.send("RTP5", tender_file(100))
    assert acorn_shares(dtc) == 49_900
