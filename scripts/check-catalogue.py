"""Fails if a Qt catalogue lacks a translation, or has one whose placeholders differ from the English."""
import re
import sys
from xml.etree import ElementTree


def placeholders(text: str) -> set[str]:
    return set(re.findall(r"%L?[1-9n]", text))


catalogue = ElementTree.parse(sys.argv[1]).getroot()
is_english = catalogue.get("language", "").startswith("en")
faults = []
for message in catalogue.iter("message"):
    source, translation = message.findtext("source", ""), next(message.iter("translation"))
    if is_english and message.get("numerus") != "yes":
        continue
    forms = [form.text or "" for form in list(translation) or [translation]]
    if not all(forms) or translation.get("type") == "unfinished":
        faults.append(f"not translated: {source!r}")
    elif any(placeholders(form) - {"%n", "%Ln"} != placeholders(source) - {"%n", "%Ln"} for form in forms):
        faults.append(f"other placeholders: {source!r}")
for fault in faults:
    print(f"{sys.argv[1]}: {fault}", file=sys.stderr)
sys.exit(1 if faults else 0)
