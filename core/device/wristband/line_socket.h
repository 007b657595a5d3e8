#pragma once

#include <chrono>
#include <cstdint>
#include <memory>
#include <optional>
#include <stop_token>
#include <string>

namespace frisson {

/// A TCP port number. AnyFree lets the system choose one to listen on.
enum class Port : std::uint16_t { AnyFree = 0 };

/// The address of the server that streams a wristband's data.
struct ServerAddress {
    std::string host = "127.0.0.1";
    Port port{28000};

    bool operator==(const ServerAddress&) const = default;
    [[nodiscard]] std::string text() const;
};

/// Parses "host", "host:port" or "[::1]:port". Empty for anything else.
[[nodiscard]] std::optional<ServerAddress> parseServerAddress(std::string_view text);

/// One TCP connection, for one thread. No call blocks for long. Once the connection is gone, every call
/// throws an Error that holds only the cause.
class LineSocket {
public:
    /// Connects. It gives up after a few seconds, or when asked to stop.
    LineSocket(const ServerAddress& address, const std::stop_token& stop);
    ~LineSocket();
    LineSocket(const LineSocket&) = delete;
    LineSocket& operator=(const LineSocket&) = delete;

    void send(std::string_view bytes);
    /// Returns the bytes that have arrived, or arrive within that time. There may be none.
    [[nodiscard]] std::string receive(std::chrono::milliseconds timeout);

private:
    friend class LoopbackListener;
    struct Impl;

    LineSocket();

    std::unique_ptr<Impl> impl_;
};

/// Accepts connections from the local machine only.
class LoopbackListener {
public:
    /// Throws Error.
    explicit LoopbackListener(Port port);
    ~LoopbackListener();
    LoopbackListener(const LoopbackListener&) = delete;
    LoopbackListener& operator=(const LoopbackListener&) = delete;

    [[nodiscard]] ServerAddress address() const;
    /// Returns null if no connection is pending.
    [[nodiscard]] std::unique_ptr<LineSocket> accept();

private:
    struct Impl;

    std::unique_ptr<Impl> impl_;
};

} // namespace frisson
