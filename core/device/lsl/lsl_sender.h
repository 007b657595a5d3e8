#pragma once

#include "core/trace/trace.h"

#include <memory>

namespace frisson {

/// Offers two Lab Streaming Layer streams to the network for as long as it exists: "Frisson markers", with a
/// text for each event of a study session (such as "video plays"), and "Frisson ratings", with a sample for
/// each value of the participant's continuous rating.
class LslSender {
public:
    /// Throws Error if liblsl is missing, or the streams cannot be opened.
    LslSender();
    ~LslSender();
    LslSender(const LslSender&) = delete;
    LslSender& operator=(const LslSender&) = delete;

    /// Returns whether a stream is one of these two, from this machine.
    [[nodiscard]] static bool isOwn(const std::string& sourceId);

    /// sendMarker() and sendRating() stamp their sample with the present time.
    void sendMarker(const std::string& text);
    void sendRating(const Rating& rating);

private:
    /// liblsl's sending ends of the two streams.
    struct Outlets;
    std::unique_ptr<Outlets> outlets_;
};

} // namespace frisson
