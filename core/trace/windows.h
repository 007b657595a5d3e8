#pragma once

#include "core/learn/preference.h"
#include "core/trace/processing.h"

namespace frisson {

/// Something that happens in a clip.
struct Event {
    MediaTime time{};
    std::string name;

    auto operator<=>(const Event&) const = default;
};

enum class WindowKind {
    /// Consecutive windows of equal length.
    Fixed,
    /// A window from each event to the next, and from the last event to the end.
    Continuous,
    /// A window of fixed length shortly after each event.
    Reactive
};

inline constexpr NameTable<WindowKind, 3> windowKindNames{{{"fixed", WindowKind::Fixed},
                                                           {"continuous", WindowKind::Continuous},
                                                           {"reactive", WindowKind::Reactive}}};

/// How a clip is cut into windows. The defaults for event windows follow Lopes (2017, 7.3.2 and 7.4.2).
struct WindowPlan {
    WindowKind kind = WindowKind::Fixed;
    /// The length of a fixed or reactive window.
    Seconds length{5};
    /// The time from an event to the start of its reactive window.
    Seconds delay{1};
    /// An event that repeats within this time is ignored.
    Seconds repeatsWithin{2};
};

/// A stretch of a clip over which ratings are summarised.
struct Window {
    MediaTime start{};
    MediaTime end{};
    /// The name of the event that opened the window, if any.
    std::string event = {};

    bool operator==(const Window&) const = default;
};

/// Cuts a clip into windows. Fixed and reactive windows that would run past its end are left out. Throws
/// Error for more than 100,000 windows.
[[nodiscard]] std::vector<Window> windowsOf(const WindowPlan& plan, std::vector<Event> events,
                                            MediaTime duration);

/// Selects one member of WindowFeatures.
enum class WindowMeasure { Mean, Amplitude, Gradient, Integral };

inline constexpr NameTable<WindowMeasure, 4> windowMeasureNames{{{"mean", WindowMeasure::Mean},
                                                                 {"amplitude", WindowMeasure::Amplitude},
                                                                 {"gradient", WindowMeasure::Gradient},
                                                                 {"integral", WindowMeasure::Integral}}};

/// The features of a trace (continuous rating) from a window's start to its end, both included (Lopes, 2017,
/// 7.3.2).
struct WindowFeatures {
    double mean = 0;
    /// The maximum minus the minimum.
    double amplitude = 0;
    /// The mean change per second.
    double gradient = 0;
    /// The trapezoidal integral over time in seconds.
    double integral = 0;

    [[nodiscard]] double operator[](WindowMeasure measure) const;
};

/// Returns nothing if the window has fewer than two samples or a missing one.
[[nodiscard]] std::optional<WindowFeatures> featuresOf(const Series& series, double rate,
                                                       const Window& window);

/// How windows are paired for preference learning.
struct PairPlan {
    WindowMeasure measure = WindowMeasure::Mean;
    /// Two windows make a pair if their measures differ by more than this.
    double threshold = 0.02;
    /// The maximum distance, in windows, between the two of a pair. Empty for no limit.
    std::optional<int> memory = 1;
};

/// Returns the preferences between one trace's windows, by index. The window with the higher measure is
/// preferred.
[[nodiscard]] std::vector<Preference> pairsOf(std::span<const std::optional<WindowFeatures>> windows,
                                              const PairPlan& plan);

} // namespace frisson
