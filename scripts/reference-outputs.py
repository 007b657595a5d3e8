"""Writes what LiteRT and ONNX Runtime make of real inputs, for scripts/compare-runtimes."""
import csv
import subprocess
import sys
import time
from pathlib import Path

import numpy
import onnxruntime
from ai_edge_litert.interpreter import Interpreter
from numpy.typing import NDArray
from tokenizers import BertWordPieceTokenizer

WINDOW_SAMPLES = 15600
WINDOWS = 400


def windows_of(folder: Path) -> NDArray[numpy.float32]:
    windows: list[NDArray[numpy.float32]] = []
    for file in sorted(folder.iterdir()):
        command = ["ffmpeg", "-v", "fatal", "-i", str(file), "-ac", "1", "-ar", "16000", "-f", "f32le", "-"]
        samples = numpy.frombuffer(subprocess.check_output(command), numpy.float32)
        windows += list(samples[: 3 * WINDOW_SAMPLES].reshape(3, -1))
    return numpy.array(windows[:WINDOWS])


def write_sound_outputs(models: Path, sounds: Path, out: Path) -> None:
    if not (out / "windows.f32").exists():
        windows_of(sounds).tofile(out / "windows.f32")
    yamnet = Interpreter(str(models / "yamnet.tflite"), num_threads=1)
    yamnet.allocate_tensors()
    source, result = yamnet.get_input_details()[0]["index"], yamnet.get_output_details()[0]["index"]
    scores, seconds = [], []
    for window in numpy.fromfile(out / "windows.f32", numpy.float32).reshape(-1, WINDOW_SAMPLES):
        start = time.perf_counter()
        yamnet.set_tensor(source, window)
        yamnet.invoke()
        scores.append(yamnet.get_tensor(result))
        seconds.append(time.perf_counter() - start)
    numpy.array(scores, numpy.float32).tofile(out / "scores.f32")
    print(f"LiteRT window_ms={1000 * numpy.median(seconds):.3f}")


def write_text_outputs(models: Path, out: Path) -> None:
    with (Path(__file__).parent.parent / "resources/models/sound-classes.csv").open() as table:
        texts = [row["phrases"].replace("|", ", ") for row in csv.DictReader(table)]
    tokeniser = BertWordPieceTokenizer(str(models / "minilm-vocab.txt"))
    minilm = onnxruntime.InferenceSession(models / "minilm.onnx")
    vectors = []
    for text in texts:
        tokens = numpy.array([tokeniser.encode(text).ids])
        inputs = {"input_ids": tokens, "attention_mask": tokens * 0 + 1, "token_type_ids": tokens * 0}
        mean = minilm.run(None, inputs)[0][0].mean(0)
        vectors.append(mean / numpy.linalg.norm(mean))
    (out / "texts.txt").write_text("\n".join(texts) + "\n")
    numpy.array(vectors, numpy.float32).tofile(out / "vectors.f32")


if __name__ == "__main__":
    models_folder, sounds_folder, out_folder = map(Path, sys.argv[1:])
    write_text_outputs(models_folder, out_folder)
    write_sound_outputs(models_folder, sounds_folder, out_folder)
