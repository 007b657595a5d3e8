#pragma once

#include "core/device/wristband/line_socket.h"
#include "core/physiology/conductance.h"

#include <functional>
#include <thread>

namespace frisson {

/// Receives skin conductance from the first wristband of an Empatica E4 streaming server, on a thread of its
/// own. After any failure, it retries twice a second.
class WristbandLink {
public:
    struct Status {
        /// The wristband's id while samples arrive, and otherwise empty.
        std::string device = {};
        /// Why no samples arrive, as part of a sentence.
        std::string trouble = {};

        bool operator==(const Status&) const = default;
    };

    /// Both callbacks are called on the link's thread.
    struct Listeners {
        std::function<void(const Status& status)> changed;
        /// Called with the samples and tags (presses of the wristband's button) that have just arrived, and
        /// their arrival time by the local clock.
        std::function<void(const SkinRecording& arrived, WallTime received)> received;
    };

    WristbandLink(ServerAddress address, Listeners listeners);

private:
    /// One connection to the server, which speaks its protocol.
    class WristbandConnection;

    /// The thread's loop, which connects, receives and retries.
    void serve(const std::stop_token& stop);
    /// Passes a new status to Listeners::changed.
    void report(const Status& status);

    ServerAddress address_;
    Listeners listeners_;
    Status status_;
    /// The wristband that was first connected. A reconnection accepts no other, as someone else may be
    /// wearing it.
    std::string device_;
    std::jthread thread_;
};

} // namespace frisson
