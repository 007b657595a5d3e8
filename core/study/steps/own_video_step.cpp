#include "core/study/steps/own_video_step.h"

#include "core/study/stored_json.h"
#include "core/study/study.h"

namespace frisson {

std::string OwnVideoStep::label() const {
    return tr("Rate their own recording");
}

std::string OwnVideoStep::explanation() const {
    return tr(
        "They watch a screen recording of their own play, from any game. Add the recordings in Own game.");
}

std::string OwnVideoStep::detail(std::span<const Stimulus> /*stimuli*/) const {
    return tr("no. %1, %2").with(videoNumber, scale.dimensions.first.name);
}

void OwnVideoStep::write(nlohmann::json& step) const {
    step["video_number"] = videoNumber;
    step["scale"] = scaleJson(scale);
}

void OwnVideoStep::read(const JsonField& step) {
    videoNumber = step["video_number"].integer(1, maxVideoNumber);
    scale = scaleIn(step["scale"]);
}

std::optional<std::string> OwnVideoStep::faultIn(const Protocol& protocol, std::size_t index) const {
    for (const Step& earlier : std::span(protocol.steps).first(index)) {
        if (const auto* other = earlier.as<OwnVideoStep>();
            other != nullptr && other->videoNumber == videoNumber &&
            other->scale.dimensions.first.name == scale.dimensions.first.name) {
            return tr("an earlier step rates the same recording on the same dimension.");
        }
    }
    return faultOfScale(scale);
}

std::optional<Task> OwnVideoStep::task(const Participant& participant, std::size_t /*index*/) const {
    const auto video = participant.ownVideos.find(videoNumber);
    return Task{video == participant.ownVideos.end() ? notThereYet : video->second, scale};
}

} // namespace frisson
