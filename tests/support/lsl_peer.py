"""The other end of a Lab Streaming Layer stream, for tests. It shares no code with Frisson.

    lsl_peer.py send SOURCE_ID FIRST COUNT    100 Hz of two channels, whose first counts on from FIRST
    lsl_peer.py mark TEXT...                  a marker for each text, a second apart in their stamps
    lsl_peer.py listen NAME COUNT             prints "open", and then that many samples of the stream
"""
import ctypes
import os
import signal
import sys

lsl = ctypes.CDLL(os.environ.get("FRISSON_LIBLSL") or "liblsl.so.2")


def call(name, *arguments, result=ctypes.c_void_p):
    function = getattr(lsl, "lsl_" + name)
    function.restype = result
    value = function(*(ctypes.c_double(a) if isinstance(a, float) else a for a in arguments))
    return ctypes.c_void_p(value) if result is ctypes.c_void_p else value


def open_outlet(info):
    outlet = call("create_outlet", info, 0, 360)
    call("wait_for_consumers", outlet, 600.0)
    return outlet, call("local_clock", result=ctypes.c_double)


def send(source_id, first, count):
    info = call("create_streaminfo", b"Amplifier", b"Physio", 2, 100.0, 1, source_id.encode())
    channels = call("append_child", call("get_desc", info), b"channels")
    for label, unit in ((b"Counter", b""), (b"EDA", b"uS")):
        channel = call("append_child", channels, b"channel")
        call("append_child_value", channel, b"label", label)
        call("append_child_value", channel, b"unit", unit)
    outlet, now = open_outlet(info)
    for index in range(int(count)):
        number = int(first) + index
        # The stamps jitter by up to 4 ms, and lie ahead by the samples before FIRST, as if those took time.
        stamp = now + number / 100 + 0.002 * (number % 3)
        call("push_sample_ft", outlet, (ctypes.c_float * 2)(number, 5 + number / 1000), stamp)
    signal.pause()


def mark(*texts):
    outlet, now = open_outlet(call("create_streaminfo", b"Game", b"Markers", 1, 0.0, 3, b"game"))
    for index, text in enumerate(texts):
        call("push_sample_strt", outlet, (ctypes.c_char_p * 1)(text.encode()), now + index)
    signal.pause()


def listen(name, count):
    info = ctypes.c_void_p()
    call("resolve_byprop", ctypes.byref(info), 1, b"name", name.encode(), 1, 600.0)
    inlet = call("create_inlet", info, 360, 0, 1)
    call("open_stream", inlet, 600.0, None)
    print("open", flush=True)
    texts = (ctypes.c_char_p * call("get_channel_count", info, result=ctypes.c_int))()
    for _ in range(int(count)):
        call("pull_sample_str", inlet, texts, len(texts), 600.0, None)
        print(" ".join(text.decode() for text in texts), flush=True)


{"send": send, "mark": mark, "listen": listen}[sys.argv[1]](*sys.argv[2:])
