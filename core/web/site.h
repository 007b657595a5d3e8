#pragma once

#include "core/web/http_server.h"
#include "core/web/service.h"

#include <condition_variable>
#include <deque>
#include <mutex>
#include <thread>

namespace frisson::web {

constexpr Port defaultPort{8470};
constexpr std::string_view loopbackHost = "127.0.0.1";
/// The address that stands for every one that this machine has.
constexpr std::string_view everyHost = "0.0.0.0";

/// Serves a study or a sound library at a link, for as long as it exists.
class Site {
public:
    /// Throws Error.
    Site(std::unique_ptr<Service> service, std::string host, Port port);
    ~Site();
    Site(const Site&) = delete;
    Site& operator=(const Site&) = delete;

    /// Returns the URL to hand out, which includes the secret key.
    [[nodiscard]] std::string link() const;
    /// Says in a sentence who can reach the link.
    [[nodiscard]] std::string reach() const;

private:
    /// Requests past this many, while the disk is slow, are refused.
    static constexpr std::size_t maxWaiting = 4000;
    static constexpr std::size_t maxWaitingBytes = std::size_t{64} << 20U;

    /// Answers a request at once if it does not need the service, and otherwise queues it.
    void receive(Request request, Respond respond);
    /// The loop of `serviceThread_`, which answers all waiting requests in one commit.
    void answerRequests(const std::stop_token& stop);
    /// The loop of `slowThread_`, which makes the responses that take long, such as converted sounds.
    void makeSlowResponses(const std::stop_token& stop);

    std::unique_ptr<Service> service_;
    std::string host_;
    /// The secret first part of every path.
    std::string key_;
    Language language_;
    /// Before the queues, as their entries hold its connections.
    std::optional<HttpServer> server_;
    std::mutex mutex_;
    std::condition_variable_any hasWork_;
    /// The waiting requests, with what sends each one's response, and the size of their bodies.
    std::vector<Request> requests_;
    std::vector<Respond> responders_;
    std::size_t waitingBytes_ = 0;
    std::deque<std::pair<Response, Respond>> slowResponses_;
    std::jthread serviceThread_;
    std::jthread slowThread_;
};

/// Returns the modules of a link's QR code, of which the dark ones are true, row by row.
[[nodiscard]] std::vector<std::vector<bool>> qrCodeOf(const std::string& link);

} // namespace frisson::web
