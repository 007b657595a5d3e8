#!/usr/bin/env python3
"""Measures `frisson study serve` on loopback, as docs/reference/benchmarks.md describes."""
import argparse
import asyncio
import contextlib
import json
import random
import secrets
import sqlite3
import statistics
import subprocess
import tempfile
import time
import urllib.parse
from pathlib import Path

SECONDS = 20
RATINGS_EACH_SECOND = 30
SECONDS_BETWEEN_CALLS = 0.5
BYTES_EACH_RATING = 33

Connection = tuple[asyncio.StreamReader, asyncio.StreamWriter]


async def request(connection: Connection, method: str, path: str, body: str = "") -> int:
    """Returns the length of the response."""
    reader, writer = connection
    writer.write(f"{method} {path} HTTP/1.1\r\nHost: bench\r\nContent-Length: {len(body)}\r\n\r\n{body}".encode())
    head = (await reader.readuntil(b"\r\n\r\n")).decode()
    if " 200 " not in head:
        raise RuntimeError(head)
    left = length = int(head.split("Content-Length: ")[1].split()[0])
    while left > 0:
        left -= len(await reader.readexactly(min(left, 1 << 18)))
    return length


async def rate(link: urllib.parse.SplitResult, delay: float, waits: list[float]) -> int:
    """Takes part as the page does, and returns the size of the clip."""
    await asyncio.sleep(delay)
    calls = await asyncio.open_connection(link.hostname, link.port)
    media = await asyncio.open_connection(link.hostname, link.port, limit=1 << 19)
    token = secrets.token_hex(16)
    await request(calls, "POST", f"{link.path}/api/join", json.dumps({"token": token}))
    clip = asyncio.create_task(request(media, "GET", f"{link.path}/media/{token}/0/0"))
    start = time.monotonic()
    each = int(RATINGS_EACH_SECOND * SECONDS_BETWEEN_CALLS)
    for first in range(0, SECONDS * RATINGS_EACH_SECOND, each):
        reached = (first + each) / RATINGS_EACH_SECOND
        await asyncio.sleep(start + reached - time.monotonic())
        ratings = [[index / RATINGS_EACH_SECOND, index, 0, 0] for index in range(first, first + each)]
        await request(calls, "POST", f"{link.path}/api/rate", json.dumps({
            "token": token, "first": first, "firstInterruption": 0, "reached": reached, "finished": reached == SECONDS,
            "resumed": False, "sent": 0, "ratings": ratings, "interruptions": []}))
        waits.append(1000 * (time.monotonic() - start - reached))  # From when it was due, so that a backlog counts.
    return await clip


async def rate_all(link: str, raters: int, waits: list[float]) -> list[int]:
    chance = random.Random(1)
    address = urllib.parse.urlsplit(link)
    return await asyncio.gather(*[rate(address, chance.uniform(0, 5), waits) for _ in range(raters)])


def make_study(program: str, folder: Path) -> Path:
    subprocess.run(["ffmpeg", "-v", "error", "-f", "lavfi", "-i", f"testsrc2=s=640x360:r=30:d={SECONDS}", "-preset",
                    "ultrafast", folder / "clip.mp4"], check=True)
    (folder / "clips.csv").write_text("file\nclip.mp4\n")
    subprocess.run([program, "study", "new", "--videos", folder / "clips.csv", "--out", folder / "study"], check=True)
    with contextlib.closing(sqlite3.connect(folder / "study/study.sqlite")) as database, database:
        protocol = json.loads(database.execute("SELECT protocol FROM study").fetchone()[0])
        protocol["steps"] = [step for step in protocol["steps"] if step["kind"] == "trials"]
        database.execute("UPDATE study SET protocol = ?", [json.dumps(protocol)])
    return folder / "study"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--program", default="build/bin/frisson")
    parser.add_argument("--raters", type=int, default=500)
    options = parser.parse_args()
    waits: list[float] = []
    with tempfile.TemporaryDirectory() as folder:
        study = make_study(options.program, Path(folder))
        command = [options.program, "study", "serve", study, "--port", "0"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
            try:
                assert server.stdout
                sizes = asyncio.run(rate_all(server.stdout.readline().strip(), options.raters, waits))
                kibibytes = int(Path(f"/proc/{server.pid}/status").read_text().split("VmHWM:")[1].split()[0])
            finally:
                server.kill()
        with contextlib.closing(sqlite3.connect(study / "study.sqlite")) as database:
            stored = sum(len(row[-1]) for row in database.execute("SELECT * FROM ratings")) // BYTES_EACH_RATING
    percentiles = statistics.quantiles(waits, n=100)
    print(f"Confirmations: median {percentiles[49]:.0f} ms, 99 % {percentiles[98]:.0f} ms")
    print(f"Peak memory: {kibibytes * 1024 / 1e6:.0f} MB. Clip: {sizes[0] / 1e6:.1f} MB each.")
    print(f"Stored: {stored} of {options.raters * SECONDS * RATINGS_EACH_SECOND} ratings")


if __name__ == "__main__":
    main()
