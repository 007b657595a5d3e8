#pragma once

#include <exception>
#include <functional>
#include <stop_token>

namespace frisson {

/// Thrown out of long work that was asked to stop.
class Cancelled : public std::exception {
public:
    [[nodiscard]] const char* what() const noexcept override { return "cancelled"; }
};

/// How long work says how far it is, and learns that it should stop. The default does neither.
class Progress {
public:
    /// Gets a share from 0 to 1, on whichever thread is doing the work.
    using Listener = std::function<void(double share)>;

    Progress() = default;
    explicit Progress(std::stop_token stop, Listener listener = {});

    void throwIfCancelled() const;
    /// Also throws Cancelled, so that a loop needs only this call.
    void report(double share) const;
    /// For one step of the work, whose 0 to 1 is this one's `from` to `to`.
    [[nodiscard]] Progress part(double from, double to) const;
    /// For a step that can be cancelled but has nothing to report.
    [[nodiscard]] Progress quiet() const { return Progress(stop_); }

private:
    std::stop_token stop_;
    Listener listener_;
};

} // namespace frisson
