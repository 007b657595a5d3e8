#pragma once

#include "core/base/clock.h"
#include "core/base/names.h"
#include "core/stats/interval.h"

#include <array>
#include <map>
#include <string>
#include <vector>

namespace frisson {

/// A time measured from the start of a clip.
using MediaTime = std::chrono::microseconds;

constexpr MediaTime maxClipDuration = std::chrono::hours(48);
/// The largest allowed Scale::bin.
constexpr MediaTime maxBinDuration = std::chrono::minutes(1);

[[nodiscard]] constexpr double secondsIn(MediaTime time) {
    return Seconds(time).count();
}

[[nodiscard]] constexpr MediaTime mediaTimeAt(double seconds) {
    return std::chrono::round<MediaTime>(Seconds(seconds));
}

enum class RatingMode {
    /// An unbounded running total.
    RankTrace,
    /// A position between the two ends of a scale.
    Bounded,
    /// Each rating is +1 for a rise or -1 for a fall.
    Binary,
    /// A position on two bounded axes at once, such as valence and arousal.
    TwoDimensional
};

inline constexpr NameTable<RatingMode, 4> ratingModeNames{{{"ranktrace", RatingMode::RankTrace},
                                                           {"bounded", RatingMode::Bounded},
                                                           {"binary", RatingMode::Binary},
                                                           {"two-dimensional", RatingMode::TwoDimensional}}};

/// On a two-dimensional scale, First is horizontal and Second is vertical. Other scales have only First.
enum class Axis { First, Second };

template <class Value>
struct PerAxis {
    Value first{};
    Value second{};

    bool operator==(const PerAxis&) const = default;
    Value& operator[](Axis axis) { return axis == Axis::First ? first : second; }
    const Value& operator[](Axis axis) const { return axis == Axis::First ? first : second; }
};

/// What is rated, in the researcher's words.
struct RatedDimension {
    std::string name;
    std::string definition = {};
    std::string lowLabel = {};
    std::string highLabel = {};

    bool operator==(const RatedDimension&) const = default;
};

/// A rating scale: how ratings are given, and what they rate.
struct Scale {
    RatingMode mode = RatingMode::RankTrace;
    PerAxis<RatedDimension> dimensions = {};
    /// The ends of the scale. Only bounded modes use them.
    Interval bounds{-100, 100};
    /// If it is not 0, each rating is the mean of a bin of this length that ends at the rating's time.
    MediaTime bin{};

    bool operator==(const Scale&) const = default;
    [[nodiscard]] bool isBounded() const {
        return mode == RatingMode::Bounded || mode == RatingMode::TwoDimensional;
    }
    [[nodiscard]] std::vector<Axis> axes() const {
        return mode == RatingMode::TwoDimensional ? std::vector{Axis::First, Axis::Second}
                                                  : std::vector{Axis::First};
    }
};

/// One rating, which holds until the next. `missing` (NaN) values start a gap.
struct Rating {
    MediaTime time{};
    PerAxis<double> values = {};
    /// The wall-clock time, or the epoch if it is unknown.
    WallTime wall = {};
    /// Whether the joystick button was down, in data from the annotation tool DARMA.
    bool button = false;

    bool operator==(const Rating&) const = default;
};

/// Further columns of an imported table, such as a rater's age, by their names in lower case.
using TraceColumns = std::map<std::string, std::string>;

/// The metadata of a trace.
struct TraceLabel {
    std::string participant;
    /// Tells apart one participant's traces. In a study, it is the position of this rating among theirs, from
    /// 1.
    std::string session;
    /// The name of the clip.
    std::string video;
    Scale scale = {};
    /// How far the clip was watched.
    MediaTime reached{};
    /// The clip's duration, or 0 if it is unknown.
    MediaTime duration{};
    TraceColumns columns = {};

    bool operator==(const TraceLabel&) const = default;
};

/// A trace: one person's raw ratings of one clip, sorted by time.
struct Trace {
    TraceLabel label;
    std::vector<Rating> ratings = {};
};

} // namespace frisson
