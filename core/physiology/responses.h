#pragma once

#include "core/physiology/decomposition.h"

#include <optional>

namespace frisson {

/// A skin conductance response (SCR).
struct SkinResponse {
    /// The time at which its phasic driver (the fast part of the signal, deconvolved) peaks.
    Seconds onset{};
    /// The amplitude in microsiemens, as if no other response overlapped it.
    double amplitude = 0;
};

/// The minimum amplitude, in microsiemens, of a response that counts for an event (Lopes, 2017, 7.3.1).
constexpr double minResponseAmplitude = 0.01;

/// Returns the responses of at least 0.001 microsiemens, sorted by time.
[[nodiscard]] std::vector<SkinResponse> responsesOf(const Decomposition& decomposition);

/// The time after an event in which responses are attributed to it.
constexpr TimeSpan responseWindow{Seconds(1), Seconds(4)};

/// The four measures of skin conductance in a response window (Lopes, 2017, 7.3.1). They are the mean and the
/// integral of the phasic driver, and the means of the tonic level (the slow baseline) and of the whole
/// signal.
enum class SkinMeasure { DriverMean, DriverIntegral, TonicMean, GlobalMean };

inline constexpr NameTable<SkinMeasure, 4> skinMeasureNames{{{"driver_mean", SkinMeasure::DriverMean},
                                                             {"driver_integral", SkinMeasure::DriverIntegral},
                                                             {"tonic_mean", SkinMeasure::TonicMean},
                                                             {"global_mean", SkinMeasure::GlobalMean}}};

/// The skin conductance features in the response window of an event.
struct SkinFeatures {
    /// The mean and the integral of the phasic driver.
    double driverMean = 0;
    double driverIntegral = 0;
    /// The means of the tonic level (the slow baseline) and of the whole signal.
    double tonicMean = 0;
    double globalMean = 0;
    /// The phasic driver's highest value, or 0 if that is negative.
    double driverPeak = 0;
    /// The number of responses, and the sum of their amplitudes.
    int responses = 0;
    double amplitudeSum = 0;
    /// The time from the event to the first response, if there is one.
    std::optional<Seconds> latency = std::nullopt;

    [[nodiscard]] double operator[](SkinMeasure measure) const;
};

/// Returns nothing if the response window overlaps a gap or extends past the signal.
[[nodiscard]] std::optional<SkinFeatures> skinFeaturesAt(Seconds event, const Decomposition& decomposition,
                                                         std::span<const SkinResponse> responses);

} // namespace frisson
