package example;

import static example.Records.field;
import static example.Records.tenderFile;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SandboxExtension.class)
class TendersTest {
  @Test
  void aTenderMovesThePosition(Sandbox dtc) throws Exception {
    var summary = dtc.send("RTP5", tenderFile(100)).get(0);
    assertEquals(" ", field(summary, 105, 1)); // the response code: all was applied
    assertEquals(49_900, acornShares(dtc));
  }

  @Test
  void aTenderAfterTheCutoffComesBack(Sandbox dtc) throws Exception {
    dtc.api().call("PUT", "/api/clock", """
        {"now": "2026-03-10T16:30"}""");
    var summary = dtc.send("RTP5", tenderFile(100)).get(0);
    assertEquals("P", field(summary, 105, 1));
    assertEquals(50_000, acornShares(dtc));
  }

  @Test
  void aFileCanBeSentAgainAfterAnOutage(Sandbox dtc) throws Exception {
    dtc.api().call("POST", "/api/faults", """
        {"match": {"function": "RTP5"}, "times": 1, "effect": {"cf2err": "110"}}""");
    var error = dtc.send("RTP5", tenderFile(100)).get(0);
    assertEquals("CF2ERR", field(error, 3, 6));
    assertEquals("110", field(error, 51, 3));
    dtc.send("RTP5", tenderFile(100));
    assertEquals(49_900, acornShares(dtc));
  }

  private static int acornShares(Sandbox dtc) throws Exception {
    var positions = dtc.api().call("GET", "/api/state/positions?participant=2001&cusip=99000A109");
    return positions.getAsJsonArray().get(0).getAsJsonObject().get("quantity").getAsInt();
  }
}
