"""A study, its server, an unreliable network and a browser, for the tests of the participants' page."""
import contextlib
import csv
import json
import os
import re
import shutil
import socket
import sqlite3
import subprocess
import tempfile
import threading
import unittest
import urllib.parse
from pathlib import Path

from selenium import webdriver
from selenium.webdriver.common.by import By
from selenium.webdriver.support.ui import WebDriverWait

FRAME_RATE = 30


def ffmpeg(words, file):
    subprocess.run(["ffmpeg", "-v", "error", *words.split(), file], check=True)


def scale(mode):
    return {"mode": mode, "low": -100, "high": 100, "bin_us": 0,
            "first": {"name": "Tension", "definition": "How tense it makes you feel.", "low": "Calm", "high": "Tense"},
            "second": {"name": "Valence" if mode == "two-dimensional" else "", "definition": "", "low": "Bad",
                       "high": "Good"}}


def step(kind, words="", **fields):
    return {"kind": kind, "words": words, "balanced": False, "follows_trial": False, **fields}


def question(kind, text, choices=(), required=True):
    return {"type": kind, "text": text, "choices": choices, "low": 1, "high": 7, "required": required,
            "reversed": False, "scale": ""}


class Network:
    """A proxy on loopback that can be cut, and that holds a range of the clip's bytes back."""

    def __init__(self, port):
        self.target = port
        self.listener = socket.create_server(("127.0.0.1", 0))
        self.port = self.listener.getsockname()[1]
        self.is_cut = False
        self.held = range(0)
        self.released = threading.Event()
        threading.Thread(target=self.accept, daemon=True).start()

    def accept(self):
        with contextlib.suppress(OSError):
            while True:
                threading.Thread(target=self.connect, args=[self.listener.accept()[0]], daemon=True).start()

    def connect(self, browser):
        with browser, contextlib.suppress(OSError), socket.create_connection(("127.0.0.1", self.target)) as server:
            state = {"place": None}
            threading.Thread(target=self.copy, args=[browser, server, state, True], daemon=True).start()
            self.copy(server, browser, state, False)

    def copy(self, source, target, state, is_request):
        with contextlib.suppress(OSError):
            while (data := source.recv(8192)) and not self.is_cut:
                if is_request:
                    start = re.search(rb"(?i)range: bytes=(\d+)", data)
                    state["place"] = start and int(start[1])
                elif state["place"] is not None:
                    state["place"] += len(data)
                    if state["place"] in self.held:
                        self.released.wait()
                target.sendall(data)
        with contextlib.suppress(OSError):
            target.shutdown(socket.SHUT_RDWR)


class ServedStudy(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.study = self.folder / "study"
        self.program = os.environ["FRISSON_PROGRAM"]
        self.environment = {**os.environ, "FRISSON_HOME": str(self.folder / "home"), "LC_ALL": "C.UTF-8"}
        self.port = 0

    def frisson(self, *words):
        subprocess.run([self.program, *words], check=True, env=self.environment, stdout=subprocess.DEVNULL)

    def sql(self, statement, *values):
        with contextlib.closing(sqlite3.connect(self.study / "study.sqlite")) as database, database:
            return database.execute(statement, values).fetchall()

    def make_study(self, seconds):
        """Its clip shows each frame's number in binary as ten bars, above noise that gives the file some size."""
        picture = "geq=lum='if(lt(Y,60),if(mod(floor(N/pow(2,floor(X/32))),2),235,16),random(1)*255)':cb=128:cr=128"
        ffmpeg(f"-f lavfi -i color=s=320x120:r={FRAME_RATE}:d={seconds},{picture} -preset ultrafast -pix_fmt yuv420p",
               self.folder / "cellar.mp4")
        (self.folder / "clips.csv").write_text("file\ncellar.mp4\n")
        self.frisson("study", "new", "--videos", self.folder / "clips.csv", "--out", self.study)
        self.clip = self.sql("SELECT id FROM stimuli")[0][0]

    def set_steps(self, steps, **fields):
        protocol = json.loads(self.sql("SELECT protocol FROM study")[0][0])
        self.sql("UPDATE study SET protocol = ?", json.dumps({**protocol, "steps": steps, **fields}))

    def serve(self):
        self.server = subprocess.Popen([self.program, "study", "serve", self.study, "--port", str(self.port)],
                                       env=self.environment, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)
        self.addCleanup(self.kill, self.server)
        self.link = self.server.stdout.readline().strip()
        self.assertTrue(self.link, self.link or self.server.stderr.read())
        self.port, self.path = urllib.parse.urlsplit(self.link).port, urllib.parse.urlsplit(self.link).path

    @staticmethod
    def kill(server):
        with server:
            server.kill()

    def exported(self, table):
        if not (self.folder / "tables").exists():
            self.frisson("study", "export", self.study, "--out", self.folder / "tables")
        with open(self.folder / "tables" / table, encoding="utf-8", newline="") as file:
            return list(csv.DictReader(file))


class InBrowser(ServedStudy):
    """Uses Chromium, or with FRISSON_BROWSER=firefox the geckodriver in PATH."""

    is_firefox = os.environ.get("FRISSON_BROWSER") == "firefox"

    def open(self, query="", size=(1280, 720)):
        if self.is_firefox:
            options = webdriver.FirefoxOptions()
            options.add_argument("-headless")
            service = webdriver.firefox.service.Service(shutil.which("geckodriver"), log_path=os.devnull)
            self.browser = webdriver.Firefox(options=options, service=service)
        else:
            options = webdriver.ChromeOptions()
            for flag in ["headless", "disable-gpu", "disable-dev-shm-usage", "disable-background-networking",
                         "disable-component-update", "mute-audio"] + ["no-sandbox"] * (os.geteuid() == 0):
                options.add_argument("--" + flag)
            options.add_experimental_option("mobileEmulation", {"deviceMetrics": {
                "width": size[0], "height": size[1], "mobile": size[0] < 600, "touch": False}})
            service = webdriver.chrome.service.Service(shutil.which("chromedriver"))
            self.browser = webdriver.Chrome(options=options, service=service)
        self.addCleanup(self.browser.quit)
        self.address = f"http://127.0.0.1:{self.network.port}{self.path}{query}"
        self.browser.get(self.address)

    def serve(self):
        super().serve()
        if not hasattr(self, "network"):
            self.network = Network(self.port)
            self.addCleanup(self.network.listener.close)

    def until(self, condition):
        """Waits for a JavaScript expression to hold."""
        try:
            WebDriverWait(self.browser, 40, 0.02).until(lambda _: self.value_of(condition))
        except Exception:
            self.fail(f"{condition} never held. The page says: {self.value_of('document.body.innerText')}")

    def value_of(self, expression):
        return self.browser.execute_script(f"const $ = name => document.querySelector(name); return {expression}")

    def find(self, selector):
        self.until(f"$({json.dumps(selector)})?.matches(':not(:disabled)')")
        return self.browser.find_element(By.CSS_SELECTOR, selector)

    def click(self, selector):
        self.find(selector).click()

    def press(self, *keys):
        webdriver.ActionChains(self.browser, duration=0).send_keys(*keys).perform()

    def wait_for_state(self, state):
        self.find(f"#stage[data-state={state}]")
