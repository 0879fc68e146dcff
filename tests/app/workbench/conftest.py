import http.client
import json
import signal
import subprocess
import sys
import time
from urllib.parse import urlsplit

import pytest


class Served:
    """`vierendeel serve`, started in a folder as a user would start it."""

    def __init__(self, folder, *arguments):
        command = [sys.executable, "-m", "vierendeel", "serve", "--no-browser", *arguments]
        self.folder, self.process = folder, subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, text=True)
        self.address = self.process.stdout.readline().strip()
        self.port, self.token = urlsplit(self.address).port, self.address.partition("token=")[2]

    def request(self, path, body=None, **headers):
        """The status and the content. A header that is None is left out."""
        headers = {"Authorization": f"Bearer {self.token}"} | headers
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=120)
        content = json.dumps(body) if isinstance(body, dict) else body
        sent = {name: value for name, value in headers.items() if value is not None}
        connection.request("GET" if body is None else "POST", path, content, sent)
        response = connection.getresponse()
        found = response.read()
        connection.close()
        return response.status, json.loads(found) if "json" in response.getheader("Content-Type", "") else found

    def ask(self, path, **body):
        status, found = self.request(f"/api/{path}", body or None)
        assert status == 200, found
        return found

    def until(self, job, *statuses):
        while job["status"] not in (*statuses, "done", "failed", "cancelled"):
            time.sleep(0.05)
            job = self.ask(f"jobs/{job['id']}")
        return job

    def stop(self):
        self.process.send_signal(signal.SIGINT if sys.platform != "win32" else signal.SIGTERM)
        self.process.wait(30)
        self.process.stdout.close()


@pytest.fixture(scope="session")
def served(tmp_path_factory):
    """Its folder lies in another, which holds what it must not reach."""
    folder = tmp_path_factory.mktemp("around") / "inside"
    folder.mkdir()
    server = Served(folder)
    yield server
    server.stop()
