#include "core/study/analysis/sitting_heart.h"

#include "core/study/study_skin.h"

namespace frisson {

SittingHeart::SittingHeart(const StudyStore& store, const Study& study, const Participant& participant,
                           const Progress& progress) {
    constexpr Seconds margin{30};
    for (const StoredRecording& recording : study.recordings) {
        if (recording.participant != participant.id || !recording.roles.heart || !recording.isPlaced()) {
            continue;
        }
        const TimeSpan part = recording.clock.toOwn(spanAnalysed(study, participant));
        for (Beat& beat : recordings_.emplace_back(
                 usableBeatsOf(store.channelOf(recording, *recording.roles.heart), recording,
                               {part.from - margin, part.to + margin}, progress))) {
            beat.time = recording.clock.toReference(beat.time);
        }
    }
}

std::span<const Beat> SittingHeart::beatsFor(TimeSpan span) const {
    std::span<const Beat> best;
    Seconds most = span.length() / 2;
    for (const std::vector<Beat>& beats : recordings_) {
        const HeartVariability heart = variabilityOf(beats, span).value_or(HeartVariability{0, 1});
        if (const Seconds covered = heart.intervals * Seconds(60 / heart.meanBpm); covered > most) {
            most = covered;
            best = beats;
        }
    }
    return best;
}

} // namespace frisson
