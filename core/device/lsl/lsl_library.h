#pragma once

#include "core/base/clock.h"

#include <cstdint>
#include <memory>

/// The C interface of liblsl, the library of Lab Streaming Layer. It is loaded when it is first needed, so
/// that Frisson builds and runs without it. Use this header only in core/device/lsl.
namespace frisson::lsl {

/// liblsl's opaque handles: a stream's description, its receiving end, its sending end, and an element of its
/// XML metadata.
struct Info;
struct Inlet;
struct Outlet;
struct XmlNode;

/// The type of a stream's values: liblsl's cft_float32 and cft_string.
enum class Format : std::int32_t { Float = 1, Text = 3 };
/// liblsl's error codes. Lost means that the stream's source has gone.
enum class Status : std::int32_t { Fine = 0, TimedOut = -1, Lost = -2 };

/// Each member is the function whose name is "lsl_" and its own in snake case.
struct Library {
    double (*localClock)();
    std::int32_t (*resolveAll)(Info** found, std::uint32_t room, double wait);
    void (*destroyString)(char*);

    Info* (*createStreaminfo)(const char* name, const char* type, std::int32_t channels, double rate, Format,
                              const char* sourceId);
    void (*destroyStreaminfo)(Info*);
    const char* (*getName)(Info*);
    const char* (*getType)(Info*);
    const char* (*getHostname)(Info*);
    const char* (*getSourceId)(Info*);
    std::int32_t (*getChannelCount)(Info*);
    double (*getNominalSrate)(Info*);
    Format (*getChannelFormat)(Info*);
    XmlNode* (*getDesc)(Info*);

    XmlNode* (*child)(XmlNode*, const char* name);
    XmlNode* (*nextSiblingN)(XmlNode*, const char* name);
    const char* (*childValueN)(XmlNode*, const char* name);
    XmlNode* (*appendChild)(XmlNode*, const char* name);
    XmlNode* (*appendChildValue)(XmlNode*, const char* name, const char* value);

    Inlet* (*createInlet)(Info*, std::int32_t bufferSeconds, std::int32_t chunkLength, std::int32_t recovers);
    void (*destroyInlet)(Inlet*);
    Info* (*getFullinfo)(Inlet*, double timeout, Status*);
    double (*timeCorrection)(Inlet*, double timeout, Status*);
    double (*pullSampleF)(Inlet*, float* values, std::int32_t count, double timeout, Status*);
    double (*pullSampleStr)(Inlet*, char** texts, std::int32_t count, double timeout, Status*);

    Outlet* (*createOutlet)(Info*, std::int32_t chunkLength, std::int32_t bufferSeconds);
    void (*destroyOutlet)(Outlet*);
    std::int32_t (*pushSampleF)(Outlet*, const float* values);
    std::int32_t (*pushSampleStr)(Outlet*, const char** texts);
};

/// Throws Error, saying how to get liblsl, if it is not installed. It opens no socket.
[[nodiscard]] const Library& library();

/// Owns a handle, and frees it with liblsl's destroy function.
template <class Handle>
using Owned = std::unique_ptr<Handle, void (*)(Handle*)>;

} // namespace frisson::lsl
