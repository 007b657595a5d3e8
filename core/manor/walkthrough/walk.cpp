#include "core/manor/walkthrough/walk.h"

#include "core/base/error.h"

#include <algorithm>

namespace frisson {

Walk::Walk(const Level& level) : legs_(traceRoute(level, traceTension(level).path)), layout_(level.layout()) {
    constexpr double tilesPerSecond = 2;
    constexpr Seconds shortestStay{4};
    if (legs_.empty()) {
        throw Error(tr("no way leads from the start to the objective, so there is no walk"));
    }
    for (const RouteLeg& leg : legs_) {
        legStartTimes_.push_back(legStartTimes_.back() +
                                 std::max(shortestStay, Seconds(leg.length() / tilesPerSecond)));
    }
}

WalkMoment Walk::at(Seconds time) const noexcept {
    constexpr Seconds glance{0.5};
    WalkMoment moment = placeAt(time);
    time = std::clamp(time, Seconds(0), duration());
    const Point way =
        layout_.onPlot(placeAt(time + glance).place) - layout_.onPlot(placeAt(time - glance).place);
    moment.heading = std::atan2(way.y, way.x);
    return moment;
}

WalkMoment Walk::placeAt(Seconds time) const noexcept {
    constexpr Seconds nearDoor{0.8};
    time = std::clamp(time, Seconds(0), duration());
    const auto leg =
        std::min(std::ranges::upper_bound(legStartTimes_, time) - legStartTimes_.begin(), std::ssize(legs_)) -
        1;
    const Seconds since = time - legStartTimes_[leg];
    const Seconds until = legStartTimes_[leg + 1] - time;
    const double share = since / (since + until);
    WalkMoment moment{legs_[leg].pointAt(share), static_cast<double>(leg) + share - 0.5, legs_[leg].room};
    const auto other = since < until ? leg - 1 : leg + 1;
    if (std::min(since, until) < nearDoor && other >= 0 && other < std::ssize(legs_) &&
        layout_.storeyOf(tileAt(legs_[other].line.front())) == layout_.storeyOf(tileAt(moment.place))) {
        moment.beyond = legs_[other].room;
        moment.blend = 0.5 * (1 - std::min(since, until) / nearDoor);
    }
    return moment;
}

} // namespace frisson
