#include "core/study/game_steps.h"

#include "core/sharing/sharing_files.h"
#include "core/study/materials.h"

namespace frisson {

sharing::Session startSharing(const Study& study, const Participant& participant, std::size_t step) {
    const Step& share = participant.steps[step];
    return {participant.id, share.sharingCondition.value_or(sharing::Condition::Adaptive),
            seedOfStep(study, participant, step),
            share.level.empty() ? sharing::Design() : sharing::readDesign(study.folder / share.level)};
}

std::vector<sharing::Session> sharingSessionsOf(const Study& study) {
    std::vector<sharing::Session> sessions;
    for (const Passage& passage : study.passages) {
        if (passage.sharingSession) {
            sessions.push_back(*passage.sharingSession);
        }
    }
    return sessions;
}

std::vector<PlayersLegs> playthroughsOf(const Study& study) {
    std::vector<PlayersLegs> all;
    for (const Passage& passage : study.passages) {
        if (!passage.legs.empty()) {
            all.push_back({passage.participant, passage.legs});
        }
    }
    return all;
}

} // namespace frisson
