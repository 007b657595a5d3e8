#pragma once

#include "core/physiology/sensor_recording.h"

#include <functional>
#include <thread>

/// Receives streams of Lab Streaming Layer (LSL), with which labs join their devices.
namespace frisson {

/// What a stream on the network says about itself.
struct LslStream {
    std::string name;
    /// The kind of content, such as "EEG" or "Markers".
    std::string type;
    std::string host;
    /// The id that its sender gave it, by which it is found again after a restart.
    std::string sourceId;
    int channels = 0;
    /// In hertz, or 0 if its samples come when something happens.
    double rate = 0;
    bool isText = false;

    auto operator<=>(const LslStream&) const = default;
    /// Returns whether its samples are events: texts, or the codes of a stream of type "Markers".
    [[nodiscard]] bool holdsMarkers() const;
};

constexpr int maxLslChannels = 1024;

/// Asks the network for its streams, waits that long, and returns them sorted. Throws Error, saying how to
/// get it, if liblsl is missing.
[[nodiscard]] std::vector<LslStream> findLslStreams(Seconds wait);

/// Receives one stream on its own thread, and connects again whenever it is lost. The destructor delivers
/// what has arrived.
class LslReceiver {
public:
    /// Receives the samples and markers since the last call. Called on the receiver's thread several times a
    /// second, also when nothing has come. The times are Unix times, and may jitter. Values may be NaN.
    using Listener = std::function<void(const SensorRecording& part)>;

    /// Throws Error if liblsl is missing, or the stream has more than maxLslChannels.
    LslReceiver(LslStream stream, Listener listener);

private:
    std::jthread thread_;
};

} // namespace frisson
