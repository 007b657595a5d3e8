#pragma once

#include "core/base/names.h"

#include <span>
#include <vector>

namespace frisson {

/// The tension that a designer wants in each room of the critical path, from the start to the objective.
using Frame = std::vector<double>;

constexpr double highestTension = 3;
constexpr int fewestFrameRooms = 2;
constexpr int mostFrameRooms = 200;

/// Each throws Error, with the cause alone, for what no frame may have.
void checkFrameLength(std::ptrdiff_t rooms);
void checkFrameTension(double tension);
void checkFrame(const Frame& frame);

/// The same shape over another number of rooms, to two decimals.
[[nodiscard]] Frame stretched(const Frame& frame, int rooms);

/// The mean distance between a curve and a frame. For a curve of another length, the frame is sampled evenly
/// from its first room to its last (thesis, 4.3.3).
[[nodiscard]] double meanError(std::span<const double> curve, const Frame& frame);

/// The frames of the Sonancia thesis.
enum class FramePreset { MidRest, MidPeak, Linear, TwoPeaks, Zigzag };

inline constexpr NameTable<FramePreset, 5> framePresetNames{{{"mid-rest", FramePreset::MidRest},
                                                             {"mid-peak", FramePreset::MidPeak},
                                                             {"linear", FramePreset::Linear},
                                                             {"two-peaks", FramePreset::TwoPeaks},
                                                             {"zigzag", FramePreset::Zigzag}}};

[[nodiscard]] Frame presetFrame(FramePreset preset);

} // namespace frisson
