#pragma once

#include "core/base/names.h"

#include <span>
#include <vector>

namespace frisson {

/// A frame is a target tension curve: the tension that a designer wants in each room of the critical path
/// (the shortest route from the start to the objective).
using Frame = std::vector<double>;

constexpr double maxFrameTension = 3;
constexpr int minFrameRooms = 2;
constexpr int maxFrameRooms = 200;

/// The check functions throw Error, with no file name, for an invalid length, tension or frame.
void checkFrameLength(std::ptrdiff_t rooms);
void checkFrameTension(double tension);
void checkFrame(const Frame& frame);

/// Resamples the frame to another number of rooms, rounded to two decimals.
[[nodiscard]] Frame stretched(const Frame& frame, int rooms);

/// Returns the mean absolute difference between a curve and a frame. For a curve of another length, the frame
/// is sampled evenly from its first room to its last (Lopes, 2017, 4.3.3).
[[nodiscard]] double meanError(std::span<const double> curve, const Frame& frame);

/// The example frames of the level generator Sonancia (Lopes, 2017). MidRest has a valley in the middle and
/// MidPeak a peak, Linear rises steadily, TwoPeaks has two equal peaks, and Zigzag has a peak and then a
/// lower one.
enum class FramePreset { MidRest, MidPeak, Linear, TwoPeaks, Zigzag };

inline constexpr NameTable<FramePreset, 5> framePresetNames{{{"mid-rest", FramePreset::MidRest},
                                                             {"mid-peak", FramePreset::MidPeak},
                                                             {"linear", FramePreset::Linear},
                                                             {"two-peaks", FramePreset::TwoPeaks},
                                                             {"zigzag", FramePreset::Zigzag}}};

[[nodiscard]] Frame presetFrame(FramePreset preset);

} // namespace frisson
