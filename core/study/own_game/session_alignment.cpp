#include "core/study/own_game/session_alignment.h"

#include "core/base/number.h"
#include "core/physiology/marker_alignment.h"

#include <algorithm>

namespace frisson {
namespace {

bool staysInPlace(const StoredRecording& recording) {
    return recording.alignment == Alignment::ByHand || !isFromFile(recording.source);
}

/// Orders recordings by how far their clocks can be trusted. A video's name has only whole seconds.
int distrustOf(const StoredRecording& recording) {
    if (recording.isDated()) {
        return std::array{2, 1, 3}[static_cast<std::size_t>(recording.kind)];
    }
    return recording.kind == RecordingKind::Video ? 4 : 5;
}

/// Returns `moved` on the clock of `fixed`, if they share markers. Throws Error, naming both.
std::optional<StoredRecording> matchedWith(const StoredRecording& moved, const StoredRecording& fixed,
                                           const Progress& progress) {
    std::vector<Marker> reference = fixed.allMarkers();
    for (Marker& marker : reference) {
        marker.time = fixed.clock.toReference(marker.time);
    }
    std::optional<MarkerMatch> match;
    try {
        match = matchMarkers(moved.allMarkers(), reference,
                             moved.isDated() ? std::optional(ClockMap{moved.clockOffset}) : std::nullopt,
                             progress);
    } catch (const Error& cause) {
        throw Error(tr("%1 cannot be aligned with %2: %3.")
                        .with(excerpt(moved.name), excerpt(fixed.name), cause.what()));
    }
    if (!match) {
        return std::nullopt;
    }
    StoredRecording aligned = moved;
    aligned.clock = match->clock;
    aligned.alignment = Alignment::ByMarkers;
    aligned.matchedMarkers = match->markers;
    aligned.markerError = match->largestError;
    return aligned;
}

bool isScreenRecording(const StoredRecording& recording) {
    return recording.kind == RecordingKind::Video;
}

/// Returns the only video in the recording's folder, or the one whose name starts its own, as "P1 dark.mp4"
/// does "P1 dark-body.csv". Null if there is neither.
const StoredRecording* videoNamedBy(const StoredRecording& recording, std::span<const StoredRecording> all) {
    const std::filesystem::path name(recording.name);
    std::vector<const StoredRecording*> beside;
    const StoredRecording* best = nullptr;
    for (const StoredRecording& video : all) {
        const std::filesystem::path videoName(video.name);
        if (isScreenRecording(video) && videoName.parent_path() == name.parent_path()) {
            beside.push_back(&video);
            const bool isLonger = best == nullptr || video.name.size() > best->name.size();
            best = isLonger && name.stem().string().starts_with(videoName.stem().string()) ? &video : best;
        }
    }
    return beside.size() == 1 ? beside.front() : best;
}

/// Returns whether names or dates put the two in different sessions. A scripted game gives those the same
/// markers.
bool areOfOtherSessions(const StoredRecording& first, const StoredRecording& second,
                        std::span<const StoredRecording> all) {
    if (isScreenRecording(first) && isScreenRecording(second)) {
        return true;
    }
    const auto areOfOneDate = [](const StoredRecording& one, const StoredRecording& other) {
        return one.isDated() && other.isDated() &&
               one.span.shifted(one.clockOffset).overlaps(other.span.shifted(other.clockOffset));
    };
    const auto hasVideoOfItsDate = [&](const StoredRecording& one) {
        return std::ranges::any_of(all, [&](const StoredRecording& other) {
            return isScreenRecording(one) != isScreenRecording(other) && areOfOneDate(one, other);
        });
    };
    if (areOfOneDate(first, second)) {
        return false;
    }
    const StoredRecording* const firstVideo = videoNamedBy(first, all);
    const StoredRecording* const secondVideo = videoNamedBy(second, all);
    return (first.kind == second.kind && first.isDated() && second.isDated()) ||
           (hasVideoOfItsDate(first) && hasVideoOfItsDate(second)) ||
           (firstVideo != nullptr && secondVideo != nullptr && firstVideo != secondVideo);
}

bool haveVideosStacked(std::span<const StoredRecording> all) {
    return std::ranges::any_of(all, [&](const StoredRecording& moved) {
        return isScreenRecording(moved) && moved.alignment == Alignment::ByMarkers &&
               std::ranges::any_of(all, [&](const StoredRecording& other) {
                   return other.id != moved.id && isScreenRecording(other) &&
                          other.studySpan().overlaps(moved.studySpan());
               });
    });
}

/// The first `staying` keep their place. Each in turn draws in the rest that share markers with it.
void attachByMarkers(std::span<StoredRecording> recordings, std::ptrdiff_t staying, Warnings& warnings,
                     const Progress& progress) {
    auto settled = recordings.begin() + staying;
    for (auto fixed = recordings.begin(); fixed != recordings.end(); ++fixed) {
        settled = std::max(settled, fixed + 1);
        for (auto other = settled; fixed->isPlaced() && other != recordings.end(); ++other) {
            try {
                if (const std::optional<StoredRecording> aligned =
                        areOfOtherSessions(*other, *fixed, recordings)
                            ? std::nullopt
                            : matchedWith(*other, *fixed, progress)) {
                    *other = *aligned;
                    std::rotate(settled++, other, other + 1);
                }
            } catch (const Error& failure) {
                warnings.emplace_back(failure.what());
                // Which clock is wrong is not known. The video stays, so that the other can be aligned by
                // hand.
                StoredRecording& unusable = isScreenRecording(*other) ? *fixed : *other;
                unusable.alignment = staysInPlace(unusable) ? unusable.alignment : Alignment::None;
            }
        }
    }
}

std::string durationText(Seconds time) {
    return time > std::chrono::hours(1)
               ? tr("%1 h").with(localisedNumber(formatNumber(time / std::chrono::hours(1), 1)))
               : tr("%1 s").with(std::lround(time.count()));
}

} // namespace

std::vector<StoredRecording> recordingsOf(const Study& study, const std::string& participant) {
    std::vector<StoredRecording> own;
    std::ranges::copy_if(study.recordings, std::back_inserter(own), [&](const StoredRecording& recording) {
        return recording.participant == participant;
    });
    return own;
}

std::vector<StoredRecording> alignSession(std::vector<StoredRecording> recordings, Warnings& warnings,
                                          const Progress& progress) {
    // A video stays too if something was aligned to it by hand.
    const auto stays = [before = recordings](const StoredRecording& recording) {
        return staysInPlace(recording) || (isScreenRecording(recording) &&
                                           std::ranges::any_of(before, [&](const StoredRecording& other) {
                                               return other.alignment == Alignment::ByHand &&
                                                      other.studySpan().overlaps(recording.studySpan());
                                           }));
    };
    const auto free = std::ranges::stable_partition(recordings, stays);
    for (StoredRecording& recording : free) {
        recording = recording.alignedByClock();
    }
    std::ranges::stable_sort(free, {}, distrustOf);
    std::vector<StoredRecording> aligned = recordings;
    attachByMarkers(aligned, free.begin() - recordings.begin(), warnings, progress);
    if (haveVideosStacked(aligned)) {
        warnings.push_back(tr("The markers of %1 fit several screen recordings, so they were not used.")
                               .with(excerpt(recordings.back().name)));
        return recordings;
    }
    return aligned;
}

StoredRecording alignByMarkers(const StoredRecording& moved, std::span<const StoredRecording> others,
                               const Progress& progress) {
    std::optional<StoredRecording> best;
    std::optional<std::string> fault;
    for (const StoredRecording& other : others) {
        try {
            const bool isUsable =
                other.id != moved.id && other.isPlaced() && !areOfOtherSessions(moved, other, others);
            if (auto aligned = isUsable ? matchedWith(moved, other, progress) : std::nullopt;
                aligned && (!best || aligned->matchedMarkers > best->matchedMarkers)) {
                best = std::move(aligned);
            }
        } catch (const Error& failure) {
            fault = failure.what();
        }
    }
    if (!best) {
        throw Error(fault.value_or(
            tr("%1 shares too few markers with the aligned files to be sure. Align it by hand.")
                .with(excerpt(moved.name))));
    }
    return *best;
}

std::vector<Event> loggedEventsOf(const Study& study, const StoredRecording& video) {
    // A sensor's marker this close to a log's event is that event's trigger.
    constexpr std::chrono::milliseconds sameWithin{60};
    std::vector<Event> events;
    for (const RecordingKind kind : {RecordingKind::EventLog, RecordingKind::Sensor}) {
        std::vector<Event> added;
        for (const StoredRecording& recording : study.recordings) {
            if (recording.kind != kind || recording.participant != video.participant ||
                !recording.isPlaced()) {
                continue;
            }
            for (const Marker& marker : recording.allMarkers()) {
                const Seconds time = video.clock.toOwn(recording.clock.toReference(marker.time));
                if (!video.span.holds(time)) {
                    continue;
                }
                const MediaTime when = mediaTimeAt(time.count());
                const auto next = std::ranges::lower_bound(events, when - sameWithin, {}, &Event::time);
                if (next == events.end() || next->time > when + sameWithin) {
                    added.push_back({when, marker.text});
                }
            }
        }
        events.insert(events.end(), added.begin(), added.end());
        std::ranges::sort(events);
    }
    return events;
}

std::string describeAlignment(const StoredRecording& recording) {
    switch (recording.alignment) {
    case Alignment::ByMarkers:
        return tr("By %1 markers, within %2 ms")
            .with(recording.matchedMarkers,
                  std::chrono::ceil<std::chrono::milliseconds>(recording.markerError).count());
    case Alignment::ByClock:
        return recording.kind == RecordingKind::Video ? tr("By its date, to the second") : tr("By its clock");
    case Alignment::ByHand:
        return tr("By hand");
    case Alignment::None:
        break;
    }
    return recording.kind == RecordingKind::Video ? tr("Has no date") : tr("Not aligned");
}

std::optional<std::string> faultOfAlignment(const Study& study, const StoredRecording& recording) {
    const Participant* owner = study.participant(recording.participant);
    if (recording.kind == RecordingKind::Video || !isFromFile(recording.source) || owner == nullptr ||
        owner->ownVideos.empty()) {
        return std::nullopt;
    }
    if (!recording.isPlaced()) {
        return (recording.isDated()
                    ? tr("%1 is not aligned: its markers contradict another file's.")
                    : tr("%1 is not aligned: it has no date, and no markers that fit another file's."))
            .with(excerpt(recording.name));
    }
    const TimeSpan own = recording.studySpan();
    Seconds nearest = Seconds::max();
    for (const auto& [number, id] : owner->ownVideos) {
        const TimeSpan video = study.ownVideo(id)->studySpan();
        nearest = std::min(nearest, std::max(video.from - own.to, own.from - video.to));
    }
    if (nearest <= Seconds(0)) {
        return std::nullopt;
    }
    return isUnixTime(nearest)
               ? tr("%1 is not aligned: the screen recording has no date, and no markers that fit it.")
                     .with(excerpt(recording.name))
               : tr("%1 lies %2 from the screen recording. A clock or a time zone may be wrong.")
                     .with(excerpt(recording.name), durationText(nearest));
}

} // namespace frisson
