#pragma once

#include "core/base/progress.h"
#include "core/physiology/bateman.h"
#include "core/physiology/conductance.h"

#include <optional>

/// Continuous decomposition analysis (Benedek and Kaernbach, 2010), which docs/methods/skin-conductance.md
/// describes.
namespace frisson {

/// Skin conductance split into tonic (slow baseline) and phasic (fast response) parts. Each series is
/// parallel to the signal's values, and has the same gaps.
struct Decomposition {
    SkinSignal signal;
    /// The rise and decay time constants of a response.
    Taus taus;
    Series tonic = {};
    /// A driver is that part of the signal after deconvolution: an estimate of the nerve activity.
    Series tonicDriver = {};
    Series phasicDriver = {};
    /// The optimisation criterion: how indistinct and how negative the phasic driver is. Lower is better.
    double criterion = 0;

    [[nodiscard]] double phasicAt(std::size_t index) const { return signal.values[index] - tonic[index]; }
};

/// Downsamples the signal to 4 Hz and decomposes each run between gaps separately, so that no gap is filled
/// in.
[[nodiscard]] Decomposition decompose(SkinSignal signal, Taus taus);

/// Searches for the time constants with the lowest criterion, in a fixed number of trials. Throws Cancelled.
[[nodiscard]] Taus searchTaus(const SkinSignal& signal, const Progress& progress = {});

/// Returns the mean time constants over a grid, weighted towards a low criterion. Unlike the minimum, this is
/// stable under small changes to the signal. Throws Cancelled.
[[nodiscard]] Taus estimateTaus(const SkinSignal& signal, const Progress& progress = {});

/// The upper limit of SkinSettings::smoothing.
constexpr Seconds maxSkinSmoothing{5};

/// How a recording is cleaned and decomposed.
struct SkinSettings {
    /// If empty, the time constants are fitted to each recording: by estimateTaus(), or by a search like
    /// Ledalab's if flaws are kept and smoothing is 0.
    std::optional<Taus> taus = std::nullopt;
    /// The standard deviation of the Gaussian that smooths the signal.
    Seconds smoothing{0.25};
    /// Flaws are artefacts: out-of-range, flat or jumping stretches. If false, they become gaps, as do runs
    /// under 10 s between them, which are too short to show a tonic level.
    bool keepsFlaws = false;

    bool operator==(const SkinSettings&) const = default;
};

/// Cleans, smooths and decomposes a signal, for both the studio and the command line. Throws Cancelled.
[[nodiscard]] Decomposition decomposeRecording(const SkinSignal& signal, const SkinSettings& settings,
                                               const Progress& progress = {});

} // namespace frisson
