#pragma once

#include "core/physiology/conductance.h"

namespace frisson {

/// The kinds of flaw (artefact) in a skin conductance recording.
enum class FlawKind {
    /// No values were recorded.
    Gap,
    /// Below 0.05 or above 60 microsiemens (Kleckner and others, 2018).
    OutOfRange,
    /// Exactly the same value for 5 s, which real skin never produces.
    Flat,
    /// A physiologically impossible step, and the 2 s to either side of it.
    Jump
};

inline constexpr NameTable<FlawKind, 4> flawKindNames{{{"gap", FlawKind::Gap},
                                                       {"out-of-range", FlawKind::OutOfRange},
                                                       {"flat", FlawKind::Flat},
                                                       {"jump", FlawKind::Jump}}};

struct Flaw {
    FlawKind kind{};
    /// When the flaw begins and ends.
    TimeSpan stretch;
};

/// The overall quality of a recording.
enum class SkinVerdict {
    Good,
    /// More than a tenth of the recorded values are flawed.
    Disturbed,
    /// The median is below 0.2 microsiemens, where responses are lost in the sensor's noise.
    Weak,
    /// The median is below 0.01 or above 60 microsiemens, or the signal is mostly flat.
    NoContact,
    /// There are less than 5 s of values.
    TooShort
};

inline constexpr NameTable<SkinVerdict, 5> skinVerdictNames{{{"good", SkinVerdict::Good},
                                                             {"disturbed", SkinVerdict::Disturbed},
                                                             {"weak", SkinVerdict::Weak},
                                                             {"no-contact", SkinVerdict::NoContact},
                                                             {"too-short", SkinVerdict::TooShort}}};

struct SkinQuality {
    SkinVerdict verdict = SkinVerdict::TooShort;
    /// Sorted by time, without overlaps.
    std::vector<Flaw> flaws = {};
    /// In microsiemens.
    double median = 0;
    /// The duration without gaps, and the share of it that is flawed.
    Seconds recorded{};
    double flawedShare = 0;
};

[[nodiscard]] SkinQuality qualityOf(const SkinSignal& signal);

/// Replaces each flaw with a gap. A lost contact would otherwise distort the tonic level far to either side.
[[nodiscard]] SkinSignal withoutFlaws(SkinSignal signal);

/// Returns a translated label of a word or two.
[[nodiscard]] std::string verdictLabel(SkinVerdict verdict);
/// Returns a translated sentence with the figure behind the verdict.
[[nodiscard]] std::string explainQuality(const SkinQuality& quality);
/// Returns translated advice on improving the signal while recording, or an empty string if there is none.
[[nodiscard]] std::string remedyFor(SkinVerdict verdict);

} // namespace frisson
