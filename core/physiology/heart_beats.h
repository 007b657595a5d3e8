#pragma once

#include "core/base/progress.h"
#include "core/physiology/sensor_recording.h"

/// Finds heart beats in an electrocardiogram (ECG) or a pulse wave, as docs/methods/heart.md describes.
namespace frisson {

/// Why a detected beat is unreliable, if it is.
enum class BeatDoubt {
    None,
    /// It does not look like the other beats: it is noise, or began elsewhere in the heart.
    Shape,
    /// It comes too early or too late: it is premature, or a beat was missed before it.
    Interval
};

inline constexpr NameTable<BeatDoubt, 3> beatDoubtNames{
    {{"", BeatDoubt::None}, {"shape", BeatDoubt::Shape}, {"interval", BeatDoubt::Interval}}};

struct Beat {
    Seconds time{};
    /// The time since the beat before. The first beat has none, nor has the first after a gap.
    std::optional<Seconds> interval = std::nullopt;
    BeatDoubt doubt = BeatDoubt::None;
};

enum class HeartSignal { Ecg, Pulse };

inline constexpr NameTable<HeartSignal, 2> heartSignalNames{
    {{"ecg", HeartSignal::Ecg}, {"pulse", HeartSignal::Pulse}}};

/// Returns nothing if the channel is neither an ECG nor a pulse wave.
[[nodiscard]] std::optional<HeartSignal> heartSignalOf(const Channel& channel);

/// Returns the first ECG, or else the first pulse wave, or null.
[[nodiscard]] const Channel* findHeartChannel(const SensorRecording& recording);

/// Returns the beats in order. The signal may have any unit, and may be upside down. Throws Error, with no
/// file name, if it is sampled too slowly, and Cancelled.
[[nodiscard]] std::vector<Beat> findBeats(const Channel& channel, HeartSignal signal,
                                          const Progress& progress = {});

} // namespace frisson
