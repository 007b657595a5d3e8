"""Prints a Reaper project as JSON, as the independent parser `rpp` reads it."""
import json
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / ".cache" / "rpp"))
import rpp  # noqa: E402


def convert(element):
    fields = {}
    for child in element:
        if isinstance(child, rpp.Element):
            fields.setdefault(child.tag, []).append(convert(child))
        else:
            fields.setdefault(child[0], []).append(child[1:])
    return fields


print(json.dumps(convert(rpp.loads(Path(sys.argv[1]).read_text(encoding="utf-8")))))
