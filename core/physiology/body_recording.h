#pragma once

#include "core/physiology/heart_beats.h"

namespace frisson {

/// Which of a recording's channels are analysed as skin conductance and as the heart signal, by their
/// indices. Each is empty if no channel has that role.
struct ChannelRoles {
    std::optional<int> skin = std::nullopt;
    std::optional<int> heart = std::nullopt;
    /// Whether the heart channel is an ECG or a pulse wave.
    HeartSignal heartSignal = HeartSignal::Ecg;

    bool operator==(const ChannelRoles&) const = default;
};

/// Chooses by the channels' names and units. Why none can be the skin conductance goes into `warnings`.
[[nodiscard]] ChannelRoles rolesOf(const SensorRecording& recording, const std::filesystem::path& file,
                                   Warnings& warnings);

/// All that a study keeps of a sensor's file. Its times are Unix times if the file is dated. The skin
/// conductance is in the inherited `samples`, or else in the channel that `roles` names.
struct BodyRecording : SkinRecording {
    BodyRecording() = default;
    BodyRecording(SkinRecording skin) : SkinRecording(std::move(skin)) {}

    std::vector<Channel> channels;
    /// The labelled events in the file.
    std::vector<Marker> markers;
    ChannelRoles roles;

    /// Returns the span from its first value to its last, if it has any.
    [[nodiscard]] std::optional<TimeSpan> span() const;
    /// Drops all that lies outside the spans, which must be sorted and must not overlap.
    void keepOnly(std::span<const TimeSpan> spans);
};

/// Reads a sensor's file or folder in any supported format, such as XDF, EDF or CSV. Throws Error and
/// Cancelled.
[[nodiscard]] BodyRecording readBodyFile(const std::filesystem::path& path, Warnings& warnings,
                                         const Progress& progress = {});

} // namespace frisson
