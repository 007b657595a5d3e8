#pragma once

#include "core/base/progress.h"
#include "core/sound/recognition/models.h"
#include "core/sound/recognition/vocabulary.h"

namespace frisson {

/// A part of a long recording, and what is heard in it.
struct Moment {
    static constexpr std::size_t keptClasses = 8;

    Seconds start{};
    Seconds end{};
    /// The built-in estimate of its tension, on the scale of the sounds' scores. Names and answers play no
    /// part.
    float tension = 0;
    /// What it is, such as a bark. Empty if that is not known.
    std::optional<SoundClass> label = std::nullopt;
    /// The classifier's top classes, and the square roots of their scores from 0 to 255. All zero without it.
    std::array<SoundClass, keptClasses> classes{};
    std::array<std::uint8_t, keptClasses> roots{};

    /// Returns the label's English name, or an empty text.
    [[nodiscard]] std::string_view labelText() const;
    bool operator==(const Moment&) const = default;
};

/// How a long recording changes over time. Both lists are in order of time.
struct Moments {
    /// Equally long parts that cover the whole recording.
    std::vector<Moment> segments;
    /// What stands out from the background, such as a bark in the rain. Events do not overlap.
    std::vector<Moment> events;

    /// Returns the tension of the event at that time, or else one interpolated between the segments.
    [[nodiscard]] double tensionAt(Seconds time) const;
    bool operator==(const Moments&) const = default;
};

/// Returns whether a sound is longer than the excerpt that it is rated on, and so has moments.
[[nodiscard]] bool isLongRecording(Seconds duration);

/// Finds the moments of a file or region. It reads the sound once, and then hears a limited number of short
/// excerpts. Without the sound classifier there are no labels. Throws Error and Cancelled.
[[nodiscard]] Moments findMoments(const std::filesystem::path& address, const Models& models = {},
                                  const Progress& progress = {});

} // namespace frisson
