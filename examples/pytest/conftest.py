"""Gives each test a sandbox on the server at CCFSIM_URL. Set CCFSIM_TOKEN if the server has a token."""

import io
import os
from contextlib import contextmanager
from urllib.parse import urlsplit

import paramiko
import pytest
import requests


class Api:
    """The HTTP API of the server, or of one sandbox."""

    def __init__(self, url, token):
        self.url = url.rstrip("/")
        self.headers = {"Authorization": f"Bearer {token}"} if token else {}

    def call(self, method, path, body=None):
        response = requests.request(method, self.url + path, json=body, headers=self.headers, timeout=30)
        if not response.ok:
            raise RuntimeError(f"{method} {path}: {response.text}")
        return response.json()


class Sandbox(Api):
    """Also reaches the sandbox over SFTP, as the demo's signon 2001."""

    def __init__(self, info):
        super().__init__(info["url"], info.get("token"))
        self.address = (urlsplit(self.url).hostname, info["ports"]["sftp"])
        self.user = "2001" + info["userSuffix"]

    def send(self, function, records):
        """Uploads a transmission, and gives the records of its reply."""
        with self._sftp() as sftp:
            data = "".join(record + "\n" for record in records).encode("ascii")
            sftp.putfo(io.BytesIO(data), f"/in/{function}/test.txt")
        return self.read(f"/reply/{function}/test.txt")

    def read(self, path):
        with self._sftp() as sftp, sftp.open(path) as file:
            return file.read().decode("ascii").splitlines()

    @contextmanager
    def _sftp(self):
        # A new connection each time, because a reset ends those that are open.
        with paramiko.Transport(self.address) as ssh:
            # Any host key is accepted. Outside a test, pass `hostkey`.
            ssh.connect(username=self.user, password="ALDER1")
            yield ssh.open_sftp_client()


@pytest.fixture
def dtc():
    server = Api(os.environ.get("CCFSIM_URL", "http://127.0.0.1:8080"), os.environ.get("CCFSIM_TOKEN"))
    info = server.call("POST", "/api/sandboxes", {"now": "2026-03-10T10:30"})
    sandbox = Sandbox(info)
    yield sandbox
    try:
        # The journal goes with the sandbox. pytest shows what is printed here if the test failed.
        for entry in sandbox.call("GET", "/api/journal")["entries"]:
            print(entry["kind"], entry["outcome"], entry["summary"], sep=": ")
    finally:
        server.call("DELETE", f"/api/sandboxes/{info['name']}")
