#include "core/base/progress.h"

#include <algorithm>
#include <utility>

namespace frisson {

Progress::Progress(std::stop_token stop, Listener listener)
    : stop_(std::move(stop)), listener_(std::move(listener)) {}

void Progress::throwIfCancelled() const {
    if (stop_.stop_requested()) {
        throw Cancelled();
    }
}

void Progress::report(double share) const {
    throwIfCancelled();
    if (listener_) {
        listener_(std::clamp(share, 0.0, 1.0));
    }
}

Progress Progress::part(double from, double to) const {
    if (!listener_) {
        return *this;
    }
    return Progress(stop_,
                    [whole = listener_, from, to](double share) { whole(from + (to - from) * share); });
}

} // namespace frisson
