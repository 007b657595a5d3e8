#pragma once

#include "core/web/http.h"

#include <chrono>
#include <memory>

namespace frisson::web {

constexpr std::size_t maxHeaderBytes = 8192;
constexpr std::size_t maxBodyBytes = std::size_t{256} * 1024;
/// Past this many, the connection that has been quiet for longest is closed.
constexpr std::size_t maxConnections = 3000;
/// The time in which a request must arrive, or the next part of a response be taken.
constexpr std::chrono::seconds connectionTimeout{30};

/// A TCP port number. With Any, the system picks a free one.
enum class Port : std::uint16_t { Any = 0 };

/// Returns the first of the ten ports from `wanted` on that nobody listens on, or else Port::Any.
[[nodiscard]] Port freePortFrom(const std::string& host, Port wanted);

/// An HTTP/1.1 server with one thread, which never waits for a client. It logs nothing.
class HttpServer {
public:
    /// Called on the server's thread, so it must return at once.
    using Handler = std::function<void(Request request, Respond respond)>;

    /// `host` is an IP address of this machine, or 0.0.0.0 for all. Throws Error.
    HttpServer(const std::string& host, Port port, Handler handler);
    /// Every Respond must have been destroyed before.
    ~HttpServer();
    HttpServer(const HttpServer&) = delete;
    HttpServer& operator=(const HttpServer&) = delete;

    [[nodiscard]] Port port() const;
    [[nodiscard]] bool isOnLoopback() const;
    /// Ends the server's thread. The handler is not called again.
    void stop();

private:
    /// Holds the sockets and the server's thread.
    class Listener;
    std::unique_ptr<Listener> listener_;
};

} // namespace frisson::web
