#pragma once

#include "core/base/language.h"
#include "core/web/requests.h"

namespace frisson::web {

/// Allows `rate` events a second, and `burst` of them at once.
class RateLimit {
public:
    RateLimit(double rate, double burst) : rate_(rate), burst_(burst), left_(burst) {}

    /// Counts an event. Throws Refused if there have been too many.
    void count(WallTime now);

private:
    double rate_;
    double burst_;
    /// How many events were still allowed at `last_`, the time of the latest count.
    double left_;
    WallTime last_ = {};
};

/// What a link leads to: a study, or a sound library that people teach by comparing its sounds. All calls
/// come from one thread.
class Service {
public:
    Service() = default;
    virtual ~Service() = default;
    Service(const Service&) = delete;
    Service& operator=(const Service&) = delete;

    /// Returns the secret first part of every path.
    [[nodiscard]] virtual std::string key() const = 0;
    /// Returns the language of the page's own words.
    [[nodiscard]] virtual Language language() const = 0;
    /// Returns the wall-clock time, which tests replace.
    [[nodiscard]] virtual WallTime now() const { return wallTimeNow(); }

    /// Answers one action of the page. It and media() throw Refused, and Error if the disk fails.
    [[nodiscard]] virtual Response call(const Call& call) = 0;
    /// Returns a clip or a sound of the current step (one part of a session, such as a clip to rate). `token`
    /// is the secret that identifies the session. `item` tells the sounds of one step apart.
    [[nodiscard]] virtual Response media(const std::string& token, std::size_t step, std::size_t item) = 0;
    /// Runs `work`, and commits all that its calls store at once. It is not given calls that erase. Throws
    /// Error.
    virtual void commitTogether(const std::function<void()>& work) { work(); }
};

/// Returns 128 random bits as hexadecimal digits.
[[nodiscard]] std::string newSecret();
/// Returns the SHA-256 of a token, which is all that is stored of it.
[[nodiscard]] std::string hashOfToken(const std::string& token);

/// Returns one of the page's own files, or a refusal if the request does not have the key. Returns nothing if
/// the service must answer it.
[[nodiscard]] std::optional<Response> answerWithoutService(const Request& request, const std::string& key,
                                                           Language language);
/// Has the service answer requests that have its key. Nothing that a response confirms can be lost
/// afterwards.
[[nodiscard]] std::vector<Response> answerAll(Service& service, std::span<const Request> requests);

} // namespace frisson::web
