"""A contract test with the standard library alone. With ccfsim on the PATH: python3 -m unittest -v"""

import json
import subprocess
import tempfile
import time
import unittest
from pathlib import Path
from urllib.request import ProxyHandler, Request, build_opener


def tender_file(quantity):
    """Stands in for your own code: a PSW record, one tender and a trailer."""
    offer = "52   99000A109 001  99000A992 "
    amounts = f"{quantity:09}{0:09}{0:09}{'':14}{0:08}"
    records = [
        "PSW2001  ALDER1RTP5  001".ljust(80),
        f" PRTPDTL0101      00002001VH{offer}00002001V{amounts} {'REORG DESK':20}2125550100A".ljust(234),
        f" PTRAILR0101      00002001{1:07}{quantity:013}{0:015}".ljust(81),
    ]
    return "".join(record + "\n" for record in records).encode("ascii")


class Tenders(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        folder = tempfile.TemporaryDirectory()
        cls.addClassCleanup(folder.cleanup)
        ready = Path(folder.name, "ready.json")
        free_ports = ["--sftp-port", "0", "--mdh-port", "0", "--http-port", "0"]
        options = ["--now", "2026-03-10T10:30", "--ready-file", str(ready), "--log-level", "warn"]
        host = subprocess.Popen(["ccfsim", "serve", *free_ports, *options], stdout=subprocess.DEVNULL)
        cls.addClassCleanup(host.wait)
        cls.addClassCleanup(host.terminate)
        while not ready.exists():
            if host.poll() is not None:
                raise RuntimeError("ccfsim did not start")
            time.sleep(0.05)
        cls.url = f"http://127.0.0.1:{json.loads(ready.read_text())['http']}"

    def call(self, path, body=None):
        kind = "application/octet-stream" if isinstance(body, bytes) else "application/json"
        data = json.dumps(body).encode() if isinstance(body, dict) else body
        request = Request(self.url + path, data, {"Content-Type": kind, "Accept": "application/json"})
        with build_opener(ProxyHandler({})).open(request, timeout=30) as response:
            return json.load(response)

    def setUp(self):
        self.call("/api/reset", {})

    def test_a_tender_moves_the_position(self):
        reply = self.call("/api/transmissions/RTP5?signon=2001", tender_file(100))
        self.assertEqual(reply["entry"]["outcome"], "accepted")
        [position] = self.call("/api/state/positions?participant=2001&cusip=99000A109")
        self.assertEqual(position["quantity"], 49_900)

    def test_a_tender_after_the_cutoff_comes_back(self):
        self.call("/api/clock/advance", {"by": "PT6H"})
        reply = self.call("/api/transmissions/RTP5?signon=2001", tender_file(100))
        self.assertEqual(reply["summary"]["responseCode"], "P")


if __name__ == "__main__":
    unittest.main()
