"""`frisson study serve` as a process, with requests that no honest page sends."""
import http.client
import json
import socket
import unittest

from harness import ServedStudy, scale, step


class Server(ServedStudy):
    def setUp(self):
        super().setUp()
        self.make_study(1)
        self.set_steps([step("trials", scale=scale("ranktrace"))])
        self.serve()

    def ask(self, path, body=None, headers={}):
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=20)
        self.addCleanup(connection.close)
        connection.request("GET" if body is None else "POST", path, body, headers)
        return connection.getresponse()

    def test_no_path_leads_anywhere_but_to_the_page_and_ones_own_clip(self):
        token = "a" * 32
        self.assertEqual(self.ask(f"{self.path}/api/join", json.dumps({"token": token})).status, 200)
        clip = next(self.study.glob("media/web-*"))
        self.assertEqual(self.ask(f"{self.path}/media/{token}/0/0", headers={"Range": "bytes=4-11"}).read(),
                         clip.read_bytes()[4:12])
        for path in ["/", "/" + "0" * 32, "/study.sqlite"] + [self.path + rest for rest in [
                "/study.sqlite", "/../study.sqlite", "/../clips.csv", f"/media/{clip.name}", "/%2e%2e/clips.csv",
                f"/media/{token}/../study.sqlite", f"/media/{token}/0/..%2fclips.csv", f"/{self.folder}/clips.csv"]]:
            self.assertEqual(self.ask(path).status, 404, path)
        self.assertIn("default-src 'none'", self.ask(self.path).getheader("Content-Security-Policy"))

    def test_oversized_and_slow_requests_hold_up_nobody(self):
        for _ in range(100):
            self.enterContext(socket.create_connection(("127.0.0.1", self.port))).sendall(b"GET / HT")
        self.assertEqual(self.ask(f"{self.path}/api/join", " " * 300_000).status, 413)
        self.assertEqual(self.ask(self.path, headers={"Cookie": "c" * 10_000}).status, 413)
        self.assertEqual(self.ask(f"{self.path}/api/join", "[" * 200_000).status, 400)
        self.assertEqual(self.ask(self.path).status, 200)
        self.assertEqual(self.sql("SELECT * FROM participants"), [])

    def test_it_says_who_can_reach_it_logs_nothing_and_keeps_ids_apart(self):
        self.ask(f"{self.path}/api/join", json.dumps({"token": "b" * 32, "outsideId": "worker-17"}))
        self.server.terminate()
        self.assertEqual(self.server.wait(), 0)
        printed = self.server.stdout.read() + self.server.stderr.read()
        self.assertEqual(printed, "frisson: Only this computer can reach it.\n")
        for secret in b"127.0.0.1", b"b" * 32:
            self.assertNotIn(secret, (self.study / "study.sqlite").read_bytes())
        self.assertEqual(self.exported("participants.csv")[0]["online"], "1")
        for table in (self.folder / "tables").rglob("*.csv"):
            self.assertNotIn("worker-17", table.read_text())
        self.frisson("study", "ids", self.study, "--out", self.folder / "tables/ids.csv")
        self.assertEqual(self.exported("ids.csv")[0]["outside_id"], "worker-17")


if __name__ == "__main__":
    unittest.main()
