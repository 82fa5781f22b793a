"""Stands in for your own code. Positions count from 1, as in DTC's guides."""


def field(record, position, length):
    return record[position - 1 : position - 1 + length]


def build(length, fields):
    record = ""
    for position, value in fields.items():
        record = record.ljust(position - 1) + value
    return record.ljust(length)


def tender_file(quantity):
    """An RTP5 transmission in which participant 2001 tenders shares of Acorn."""
    password = build(80, {1: "PSW", 4: "2001", 10: "ALDER1", 16: "RTP5", 22: "001"})
    tender = build(234, {
        2: "PRTPDTL0101",  # production, record type, suffix and version
        19: "00002001",  # addressee
        27: "VH",  # a voluntary offering instruction
        29: "52",  # a tender offer
        34: "99000A109",  # target CUSIP, after two spaces
        44: "001",  # the offer's sequence number
        49: "99000A992",  # contra CUSIP, after two spaces
        59: "00002001",  # participant
        67: "V",  # not a protect
        68: f"{quantity:09}",
        77: "0" * 18,  # no conditional quantity or bid price
        109: "0" * 8,  # no protect date
        118: "REORG DESK",  # contact
        138: "2125550100",  # phone
        148: "A",  # agrees to the terms
    })
    trailer = build(81, {2: "PTRAILR0101", 19: "00002001", 27: "0000001", 34: f"{quantity:013}", 47: "0" * 15})
    return [password, tender, trailer]
