"""Checks exports in Godot itself. scripts/check-godot runs it, with the command that enters Godot's system after --."""
import argparse
import array
import cmath
import csv
import json
import math
import shutil
import subprocess
import sys
import time
import wave
from pathlib import Path

HERE = Path(__file__).resolve().parent
VALIDATE = """const v = require('gltf-validator'), fs = require('fs');
Promise.all(process.argv.slice(1).map(f => v.validateBytes(new Uint8Array(fs.readFileSync(f)))))
    .then(all => console.log(JSON.stringify(all.flatMap(r => r.issues.messages.filter(m => m.severity < 2)))))"""
failures = []


def expect(holds, claim):
    print("ok  " if holds else "FAIL", claim, flush=True)
    if not holds:
        failures.append(claim)


def run(*command):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, timeout=1500)
    if done.returncode != 0:
        sys.exit(f"{command[-4:]} failed:\n{done.stdout}{done.stderr}")
    return done


def frisson(*arguments):
    return run(options.frisson, *arguments)


class Project:
    """A project as Frisson exports it, with the checks' scripts, in which an untyped declaration is an error."""

    def __init__(self, name):
        self.folder = options.system / "work" / name
        shutil.rmtree(self.folder, ignore_errors=True)
        self.folder.mkdir(parents=True)
        self.levels = self.folder / "levels"
        self.levels.mkdir()
        self.sources = {}
        (self.levels / ".gdignore").touch()
        for script in HERE.glob("*.gd"):
            shutil.copy(script, self.folder)

    def begin(self, level):
        frisson("export", level, "--out", self.folder / "project.godot")
        with open(self.folder / "project.godot", "a") as settings:
            settings.write('\n[debug]\ngdscript/warnings/untyped_declaration=2\n'
                           'gdscript/warnings/directory_rules={"res://addons": 1}\n')

    def house(self, name, *arguments):
        frisson("generate", "--out", self.levels / name, "--palette", "horror", *arguments)
        return self.levels / name / "level-1.json"

    def export(self, level, name, *arguments):
        frisson("export", level, "--out", self.folder / f"{name}.glb", *arguments)
        self.sources[f"res://{name}.glb"] = level
        return f"res://{name}.glb"

    def godot(self, *arguments, pictures=False):
        start = ["xvfb-run", "-a", "godot", "--audio-driver", "Dummy"] if pictures else ["godot", "--headless"]
        done = run(*enter, "timeout", 600, *start, "--path", f"/work/{self.folder.name}", *arguments)
        self.said = done.stdout + done.stderr
        faults = [line for line in self.said.splitlines() if "ERROR" in line and "at exit" not in line]
        expect(not faults, f"Godot runs {arguments[:2]} without an error {faults[:3] or ''}")
        return [json.loads(line[7:]) for line in done.stdout.splitlines() if line.startswith("RESULT ")]

    def validate(self):
        models = sorted(self.folder.glob("*.glb"))
        faults = json.loads(run("node", "-e", VALIDATE, *models).stdout)
        expect(models and not faults,
               f"the Khronos validator finds nothing in {len(models)} models {faults[:3] or ''}")


def walk():
    project = Project("walk")
    models = []
    for number in range(options.houses):
        level = project.house(str(number), "--frame", "two-peaks", "--seed", number + 1, "--storeys", 2 + number % 2,
                              "--keys", 1 + number % 3, "--sounds", "none", *(["--cellar"] if number % 4 < 2 else []))
        if number == 0:
            project.begin(level)
        models.append(project.export(level, f"house-{number}"))
    models.append(project.export(level, "blockout", "--blockout"))
    ladder = json.loads((HERE.parent / "samples/level-v3.json").read_text())
    for stairs in ladder["stairs"]:
        del stairs["direction"]
        stairs["ladder"] = True
    (project.levels / "ladders.json").write_text(json.dumps(ladder))
    models.append(project.export(project.levels / "ladders.json", "ladders"))
    models += [project.export(level, f"own-{number}") for number, level in enumerate(options.level)]
    project.validate()
    project.godot("--import")
    project.godot("--quit-after", 300, "--fixed-fps", 60)
    results = project.godot("--script", "walk.gd", "--fixed-fps", 60, "--", *models)
    expect(len(results) == len(models), f"all {len(models)} models were walked")
    for result in results:
        has_keys = "own" in result["model"] or result["keys"] > 0 < result["locked"]
        expect(result["reached"] and result["short_by"] < 0.6 and has_keys,
               "{model}: the path of {polygons} polygons ends {short_by:.2f} m from the objective, and the player "
               "arrives with {keys} keys after {events} events, at {stopped_at}".format(**result))
        log = project.folder / "runs" / result["log"]
        opened = json.loads(frisson("playtest", project.sources[result["model"]], "--log", log).stdout)
        rooms = [visit["room"] for visit in opened["visits"]]
        expect(opened["completed"] and rooms[1:] == result["rooms"]
               and abs(opened["visits"][-1]["tension"] - result["tension"]) < 1e-4,
               f"its log opens in Frisson with the same {len(rooms)} visits and the same tension")


def play():
    project = Project("play")
    level = project.levels / "level-1.json"
    house = json.loads((HERE.parent / "samples/level-v3.json").read_text())
    house["rooms"][0]["soundscape"] = {
        "format": "frisson-soundscape", "version": 1, "reverb": 1, "details_per_minute": 120,
        "details": [{"sound": "starter/drip-1"}, {"sound": "starter/drip-2"}],
        "sources": [{"sound": "starter/grandfather-clock", "x": 1, "y": 1}]}
    level.write_text(json.dumps(house))
    project.begin(level)
    project.godot("--import")
    result, = project.godot("--script", "play.gd", "--fixed-fps", 60)
    expect(result["stopped"] and result["passed"], "a door stops the player until they press E")
    expect(result["mapped"] > len(house["doors"]) and result["mapped_later"] == result["mapped"] + 1,
           "the designer's scenes stand for doors, wardrobes and a whisper")
    expect(result["deaths"] == 1 and result["is_at_start"], "the monster catches the player, who starts again")
    expect(result["sources"] > 1 and max(result["tensions"]) > 0, "details, a source and the tension are at work")


def write_tone(file, hertz, seconds):
    with wave.open(str(file), "wb") as sound:
        sound.setparams((1, 2, 48000, 0, "NONE", ""))
        sound.writeframes(array.array("h", (int(4000 * math.sin(2 * math.pi * hertz * index / 48000))
                                            for index in range(int(48000 * seconds)))).tobytes())


def listen():
    """Three rooms in a row, whose beds last a second, and which are each entered twice for 2.5 s."""
    project = Project("listen")
    beds, stingers = [300, 500, 700], [1500, 2100, 2700]
    rooms = []
    for room, (bed, stinger) in enumerate(zip(beds, stingers)):
        write_tone(project.levels / f"bed-{room}.wav", bed, 1)
        write_tone(project.levels / f"hit-{room}.wav", stinger, 0.4)
        rooms.append({"id": room, "monster": False, "light": False, "sound": f"bed-{room}.wav",
                      "soundscape": {"format": "frisson-soundscape", "version": 1,
                                     "stingers": [{"sound": f"hit-{room}.wav", "on": "enter"}]}})
    level = project.levels / "tones.json"
    level.write_text(json.dumps({
        "format": "frisson-level", "version": 1, "frame": [0, 0, 0], "width": 15, "height": 3, "rooms": rooms,
        "tiles": ([0] * 5 + [1] * 5 + [2] * 5) * 3, "start": 0, "objective": 2,
        "doors": [{"a": [4, 1], "b": [5, 1]}, {"a": [9, 1], "b": [10, 1]}]}))
    project.begin(level)
    project.export(level, "tones")
    project.godot("--import")
    project.godot("--script", "listen.gd")
    with wave.open(str(project.folder / "heard.wav")) as sound:
        rate = sound.getframerate()
        left = array.array("h", sound.readframes(sound.getnframes()))[::2]

    def level_at(hertz, start):
        window = left[start:start + rate // 20]
        return abs(sum(sample * cmath.exp(2j * math.pi * hertz * index / rate)
                       for index, sample in enumerate(window))) * 2 / len(window) / 32768

    stay = len(left) // 6
    for visit in range(6):
        heard = [level_at(hertz, visit * stay + int(0.8 * stay)) for hertz in beds]
        own = heard.pop(visit % 3)
        expect(own > 0.05 and max(heard) < own / 30,
               f"2 s into visit {visit + 1} its bed is at {own:.3f}, and the others at {max(heard):.4f}")
    for room, hertz in enumerate(stingers):
        loud = [level_at(hertz, start) > 0.03 for start in range(0, len(left) - rate // 20, rate // 10)]
        onsets = [index / 10 for index, is_loud in enumerate(loud) if is_loud and not (index and loud[index - 1])]
        expect(len(onsets) == 1 and abs(onsets[0] - room * stay / rate) < 0.5,
               f"the stinger of room {room} sounds at {onsets} s")


def look():
    """Puts frames of a bot's video in Frisson beside Godot's pictures from the same places."""
    project = Project("look")
    level = project.house("a", "--frame", "two-peaks", "--seed", 2, "--storeys", 2, "--cellar", "--sounds", "none")
    project.begin(level)
    frisson("play", level, "--bot", "--video", "--time-limit", 40, "--out", project.levels / "run")
    with open(project.levels / "run/log.csv") as log:
        rows = list(csv.DictReader(log))
    entered = sorted({row["room"]: int(row["tick"]) for row in rows[::-1] if row["event"] == "room_change"}.values())
    poses = [row for row in rows if row["event"] == "player_state" and int(row["tick"]) % 10 == 0]
    shots = [min(poses, key=lambda row: abs(int(row["tick"]) - tick - 20)) for tick in entered][:8]
    views = [{"model": "res://manor.glb", "name": f"godot-{number}", "lantern": True, "lamps": True,
              "place": [float(row["x_m"]), 3.2 * int(row["storey"]), float(row["y_m"])],
              "heading": math.radians(float(row["heading_deg"]))} for number, row in enumerate(shots)]
    pictures = take_pictures(project, views)
    for number, row in enumerate(shots):
        run("ffmpeg", "-y", "-ss", row["time_s"], "-i", project.levels / "run/video.mp4", "-i",
            project.folder / f"pictures/godot-{number}.png", "-filter_complex", "[0]scale=640:360[a];[a][1]hstack",
            "-frames:v", 1, project.folder / f"pictures/pair-{number}.png")
    expect(len(pictures) >= 4, f"{len(pictures)} pairs are in {project.folder}/pictures, to compare by eye")


def take_pictures(project, views):
    (project.folder / "views.json").write_text(json.dumps(views))
    (project.folder / "pictures").mkdir()
    (project.folder / "pictures/.gdignore").touch()
    project.godot("--import")
    results = project.godot("--script", "look.gd", "--resolution", "640x360", pictures=True)
    return {result["name"]: result["brightness"] for result in results}


def light():
    """With every door shut, the lamps must brighten each lit room, and no other."""
    project = Project("light")
    levels = options.level or [project.house("a", "--frame", "two-peaks", "--storeys", 2, "--sounds", "none")]
    project.begin(levels[0])
    views, lit = [], {}
    for number, level in enumerate(levels):
        model = project.export(level, f"house-{number}")
        with open(project.folder / f"house-{number}.glb", "rb") as file:
            size = int.from_bytes(file.read(20)[12:16], "little")
            nodes = [node.get("extras", {}) for node in json.loads(file.read(size))["nodes"]]
        lamps = {node["room"]: node["strength"] for node in nodes if node.get("type") == "light"}
        by_stairs = {node[end] for node in nodes if node.get("type") in ("stairs", "ladder") for end in ("from", "to")}
        for room in json.loads((project.folder / f"house-{number}.cues.json").read_text())["rooms"]:
            is_lit = lamps.get(room["room"], 0) > 1
            if is_lit or room["room"] not in by_stairs | set(lamps):
                name = f"{number}-{room['room']}"
                lit[name] = is_lit
                views += [{"model": model, "name": f"{name}-{shine}", "lantern": False, "lamps": shine,
                           "place": room["position"], "heading": 0.7} for shine in (True, False)]
    brightness = take_pictures(project, views)
    gains = {name: brightness[f"{name}-True"] - brightness[f"{name}-False"] for name in lit}
    bright = [gains[name] for name in lit if lit[name]]
    dark = [gains[name] for name in lit if not lit[name]]
    expect(min(bright) > 0.05, f"lamps add at least {min(bright):.3f} to each of {len(bright)} lit rooms")
    expect(max(dark) < 0.005, f"lamps add at most {max(dark):.4f} to each of {len(dark)} dark rooms")


def grow_west(level, tiles):
    """Edits a level as the studio does, which its own tests check."""
    for storey in level["storeys"]:
        rows = [storey["tiles"][row * level["width"]:][:level["width"]] for row in range(level["height"])]
        storey["tiles"] = [tile for row in rows for tile in [-1] * tiles + row]
    level["width"] += tiles
    for door in level["doors"] + level["stairs"]:
        door["a"][0] += tiles
        door["b"][0] += tiles
    level["engine_origin"] = [tiles, 0]


def update():
    project = Project("update")
    first = project.house("a", "--frame", "two-peaks", "--storeys", 2, "--keys", 1, "--sounds", "none")
    project.begin(first)
    project.export(first, "edited")
    project.godot("--import")
    before = {work["work"]: work for work in project.godot("--script", "hang.gd", "--", "hang")}
    level = json.loads(first.read_text())
    for room in level["rooms"]:
        room["name"] = f"Zoë's room {room['id']}"
    grow_west(level, 3)
    first.write_text(json.dumps(level))
    for step, file in enumerate([first, project.house("b", "--from", first, "--frame", "zigzag", "--sounds", "none")]):
        project.export(file, "edited")
        project.godot("--import")
        after = {work["work"]: work for work in project.godot("--script", "hang.gd")}
        rooms = {f"Room (room {room['id']})" for room in json.loads(file.read_text())["rooms"]}
        on_rooms = [work for work in before.values() if work["parent"] in rooms]
        moved = [name for name in before if after.get(name, {}).get("place") != before[name]["place"]]
        lost = [name for name in after if after[name]["lost"]]
        expect(set(after) == set(before), f"all {len(before)} nodes are kept")
        expect(len(on_rooms) >= 5 and all(after[work["work"]] == work and work["volume"] == -7 for work in on_rooms),
               f"the work on {len(on_rooms)} surviving rooms is where it was, with its overrides")
        expect(all(name in project.said.split("RESULT")[0] + project.said.split("}")[-1] for name in lost),
               f"{len(lost)} nodes that lost their room or door are named")
        if step == 0:
            expect(not moved and not lost, "renaming and growing the plot moved nothing")
        else:
            print("    ", len(moved), "nodes went with a door that the suggestion moved")


def editor():
    project = Project("editor")
    sample = HERE.parent / "samples/level-v3.json"
    project.begin(sample)
    project.godot("--import")
    level = json.loads(sample.read_text())
    level["rooms"][1]["name"] = "Renamed"
    (project.levels / "next.json").write_text(json.dumps(level))
    project.export(project.levels / "next.json", "levels/next")
    (project.folder / "plugin.cfg").write_text('[plugin]\nname="c"\ndescription=""\nauthor=""\nversion="1"\n'
                                               'script="in_editor.gd"\n')
    settings = project.folder / "project.godot"
    settings.write_text(settings.read_text().replace('plugin.cfg"', 'plugin.cfg", "res://plugin.cfg"'))
    expect(project.godot("--editor") == [{"name": "Renamed", "kept": True, "volume": -7}],
           "the open scene takes the new export, and keeps unsaved work")


def model():
    """This needs no Godot."""
    project = Project("model")
    for number, sample in enumerate(sorted(HERE.parent.glob("samples/level-v[123].json"))):
        project.export(sample, f"furnished-{number}")
        project.export(sample, f"blockout-{number}", "--blockout")
    project.validate()


def speed():
    project = Project("speed")
    frame = project.levels / "frame.csv"
    frame.write_text("\n".join(str(room % 4 * 0.5) for room in range(32)))
    level = project.house("a", "--frame", frame, "--storeys", 3, "--max-rooms", 44)
    silent = project.house("b", "--frame", frame, "--storeys", 3, "--max-rooms", 44, "--sounds", "none")
    began = time.monotonic()
    project.export(silent, "levels/silent")
    print(f"     The model alone exports in {time.monotonic() - began:.1f} s")
    began = time.monotonic()
    project.begin(level)
    exported = time.monotonic()
    project.godot("--import")
    rooms = len(json.loads(level.read_text())["rooms"])
    size = (project.folder / "manor.glb").stat().st_size / 1e6
    print(f"     {rooms} rooms export in {exported - began:.1f} s, into {size:.1f} MB, "
          f"and import in {time.monotonic() - exported:.1f} s")


CHECKS = {check.__name__: check for check in (model, walk, play, listen, look, light, update, editor, speed)}
parser = argparse.ArgumentParser()
parser.add_argument("--frisson", type=Path, required=True)
parser.add_argument("--system", type=Path, required=True)
parser.add_argument("--houses", type=int, default=20)
parser.add_argument("--level", type=Path, action="append", default=[], help="a level of your own, to walk and to light")
parser.add_argument("checks", nargs="*", help=", ".join(CHECKS))
split = sys.argv.index("--")
options, enter = parser.parse_args(sys.argv[1:split]), sys.argv[split + 1:]
for chosen in options.checks or CHECKS:
    CHECKS[chosen]()
sys.exit(f"{len(failures)} checks failed." if failures else 0)
