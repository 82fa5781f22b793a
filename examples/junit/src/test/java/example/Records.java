package example;

import java.util.List;

/** Stands in for your own code. Positions count from 1, as in DTC's guides. */
class Records {
  static String field(String record, int position, int length) {
    return record.substring(position - 1, position - 1 + length);
  }

  /** An RTP5 transmission in which participant 2001 tenders shares of Acorn. */
  static List<String> tenderFile(int quantity) {
    var password = new Builder(80).at(1, "PSW").at(4, "2001").at(10, "ALDER1").at(16, "RTP5").at(22, "001");
    var tender = new Builder(234)
        .at(2, "PRTPDTL0101") // production, record type, suffix and version
        .at(19, "00002001") // addressee
        .at(27, "VH") // a voluntary offering instruction
        .at(29, "52") // a tender offer
        .at(34, "99000A109") // target CUSIP, after two spaces
        .at(44, "001") // the offer's sequence number
        .at(49, "99000A992") // contra CUSIP, after two spaces
        .at(59, "00002001") // participant
        .at(67, "V") // not a protect
        .at(68, "%09d".formatted(quantity))
        .at(77, "0".repeat(18)) // no conditional quantity or bid price
        .at(109, "0".repeat(8)) // no protect date
        .at(118, "REORG DESK") // contact
        .at(138, "2125550100") // phone
        .at(148, "A"); // agrees to the terms
    var trailer = new Builder(81).at(2, "PTRAILR0101").at(19, "00002001")
        .at(27, "0000001").at(34, "%013d".formatted(quantity)).at(47, "0".repeat(15));
    return List.of(password.text(), tender.text(), trailer.text());
  }

  private record Builder(String text) {
    Builder(int length) {
      this(" ".repeat(length));
    }

    Builder at(int position, String value) {
      return new Builder(text.substring(0, position - 1) + value + text.substring(position - 1 + value.length()));
    }
  }
}
