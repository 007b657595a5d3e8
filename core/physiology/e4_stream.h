#pragma once

#include "core/physiology/conductance.h"

#include <string>

namespace frisson {

/// One line from the streaming server of the Empatica E4 wristband.
struct E4Line {
    enum class Kind {
        /// A skin conductance value.
        Sample,
        /// A press of the wristband's button.
        Tag,
        /// A reply to a command. `words` holds everything after the line's "R" prefix.
        Reply,
        /// Lost and Regained report on the server's radio link to the wristband.
        Lost,
        Regained,
        /// A line from another sensor, or a damaged one.
        Other
    };

    Kind kind = Kind::Other;
    /// The sample. For a tag, only the time is set.
    SkinSample sample = {};
    std::vector<std::string> words = {};
};

/// Reassembles lines from network packets.
class LineSplitter {
public:
    /// Returns the lines that these bytes complete, without line ends. A line of over 4,096 bytes is dropped.
    [[nodiscard]] std::vector<std::string> take(std::string_view bytes);

private:
    std::string partialLine_;
    /// Whether the current line has passed the length limit, and will be dropped.
    bool isOverlong_ = false;
};

/// Splits a line at white space.
[[nodiscard]] std::vector<std::string> wordsOfLine(std::string_view line);

/// Parses one line, with decimal points or commas.
[[nodiscard]] E4Line parseE4Line(std::string_view line);

/// The device id that Frisson's mock server reports when it replays data, so that this is never mistaken for
/// a live recording.
constexpr std::string_view replayDeviceId = "REPLAY";

} // namespace frisson
