#pragma once

#include "core/device/wristband/line_socket.h"
#include "core/physiology/conductance.h"

#include <atomic>
#include <functional>
#include <thread>

namespace frisson {

struct ReplayOptions {
    /// The skin conductance signal to loop, at its own rate. If it has no values, a simulated resting signal
    /// is used.
    SkinSignal signal = {};
    Port port = Port::AnyFree;
    /// Writes decimal commas and splits its lines, as a real server may.
    bool simulatesQuirks = false;
    /// Called on the server's thread for each sample that was sent.
    std::function<void(const SkinSample& sample)> sent = {};
};

/// Emulates the streaming server of the Empatica E4 wristband on loopback, for one client at a time, on a
/// thread of its own.
class ReplayServer {
public:
    /// Throws Error if the port is taken.
    explicit ReplayServer(ReplayOptions options);

    [[nodiscard]] const ServerAddress& address() const { return address_; }
    /// Closes the connection, and serves no client for `outage`. The samples of that time are never sent. Any
    /// thread may call it.
    void dropConnection(Seconds outage);

private:
    /// The thread's loop, which accepts one client after another.
    void serve(const std::stop_token& stop);
    void serveClient(LineSocket& client, const std::stop_token& stop);
    void sendLine(LineSocket& client, std::string line) const;
    /// Returns the time since the server started.
    [[nodiscard]] Seconds age() const { return std::chrono::steady_clock::now() - started_; }
    /// Returns whether an outage from dropConnection() is still going on.
    [[nodiscard]] bool isDown() const { return age().count() < downUntil_; }

    ReplayOptions options_;
    LoopbackListener listener_;
    ServerAddress address_;
    std::chrono::steady_clock::time_point started_ = std::chrono::steady_clock::now();
    /// The Unix time at `started_`.
    Seconds startedUnix_ = unixSecondsOf(wallTimeNow());
    /// The age() in seconds at which the outage ends.
    std::atomic<double> downUntil_ = 0;
    std::jthread thread_;
};

} // namespace frisson
