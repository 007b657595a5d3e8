#pragma once

#include "core/physiology/body_recording.h"
#include "core/physiology/clock_map.h"
#include "core/study/stimulus.h"

namespace frisson {

/// Identifies a recording: what one sensor, game log or screen recorder captured of a participant.
enum class RecordingId : std::int64_t {};
/// A hash of what a file holds.
enum class FileDigest : std::int64_t {};

enum class RecordingKind {
    Sensor,
    /// A game's log, which has only markers.
    EventLog,
    /// A screen recording. It is also a stimulus with the same id, and its markers are flashes in the
    /// picture.
    Video
};

inline constexpr NameTable<RecordingKind, 3> recordingKindNames{
    {{"sensor", RecordingKind::Sensor}, {"log", RecordingKind::EventLog}, {"video", RecordingKind::Video}}};

/// How a recording was placed on the study's clock: not at all, by its own time stamps, by matching its
/// markers (timed, labelled events) with another recording's, or by the researcher.
enum class Alignment { None, ByClock, ByMarkers, ByHand };

inline constexpr NameTable<Alignment, 4> alignmentNames{{{"none", Alignment::None},
                                                         {"clock", Alignment::ByClock},
                                                         {"markers", Alignment::ByMarkers},
                                                         {"hand", Alignment::ByHand}}};

/// One signal of a sensor, such as ECG, without its samples.
struct ChannelLabel {
    std::string name;
    std::string unit = {};
    /// Whether samples come at a steady rate, or when something happens, such as a heart beat.
    Sampling sampling = Sampling::Regular;
    /// The stated rate in hertz, if the stored times are raw time stamps with jitter, and otherwise 0.
    double nominalRate = 0;

    bool operator==(const ChannelLabel&) const = default;
};

/// What one device or program recorded of a participant, without its samples. Its times are on its own clock.
struct StoredRecording {
    RecordingId id{};
    std::string participant;
    /// The name of its file, its stream or the wristband.
    std::string name = {};
    /// The device or file format that it came from.
    SkinSource source = SkinSource::Table;
    /// What the clocks say must be added to its times to give the study's Unix time.
    Seconds clockOffset{};
    /// The conversion to the study's time that is in use.
    ClockMap clock = {clockOffset};
    /// The times at which the device's button was pressed.
    std::vector<Seconds> tags = {};
    /// Spans that are treated as gaps. Their samples stay stored.
    std::vector<TimeSpan> cuts = {};
    /// When it was last changed. The newer copy wins in a merge.
    WallTime changed = {};

    RecordingKind kind = RecordingKind::Sensor;
    /// From its first value to its last. The store extends it as samples are added.
    TimeSpan span = {};
    /// Sorted by time.
    std::vector<Marker> markers = {};
    std::vector<ChannelLabel> channels = {};
    /// Which channels are analysed as skin conductance and as the heart's signal.
    ChannelRoles roles = {};

    Alignment alignment = Alignment::ByClock;
    /// For Alignment::ByMarkers: how many were matched, and the largest distance that is left between two.
    int matchedMarkers = 0;
    Seconds markerError{};

    /// For a video: its place among the participant's, from 1, and the condition in which they played.
    int videoNumber = 0;
    std::string condition = {};
    /// Whether the video has been searched for flashes in the picture, which serve to synchronise it.
    bool hasFlashesSearched = false;
    /// For a file that was added in Own game.
    std::optional<FileDigest> fileDigest = std::nullopt;

    bool operator==(const StoredRecording&) const = default;

    /// Returns whether its own clock tells the date.
    [[nodiscard]] bool isDated() const { return isUnixTime(span.from + clockOffset); }
    /// Returns whether its place on the study's clock means something. Others are aligned to a video, so it
    /// needs no clock.
    [[nodiscard]] bool isPlaced() const {
        return alignment != Alignment::None || kind == RecordingKind::Video;
    }
    /// Returns `span` on the study's clock.
    [[nodiscard]] TimeSpan studySpan() const { return clock.toReference(span); }
    /// For a video: returns its id as a clip that participants rate.
    [[nodiscard]] StimulusId stimulus() const { return static_cast<StimulusId>(id); }
    /// Returns its markers and its tags, sorted by time.
    [[nodiscard]] std::vector<Marker> allMarkers() const;
    /// Returns a copy that is aligned by hand.
    [[nodiscard]] StoredRecording movedTo(ClockMap moved) const;
    /// Returns a copy that lies where the clocks put it.
    [[nodiscard]] StoredRecording alignedByClock() const;
};

/// Returns the details of a sensor's recording that belongs to nobody, and lies at its own times.
[[nodiscard]] StoredRecording describeRecording(const BodyRecording& body, const std::string& name);

} // namespace frisson
