#include "core/study/steps/manor_steps.h"

#include "core/campaign/campaign_files.h"
#include "core/manor/level_file.h"
#include "core/manor/sonification/level_sounds.h"
#include "core/manor/tension_map.h"
#include "core/play/run_folder.h"
#include "core/study/sitting.h"
#include "core/study/stimuli.h"
#include "core/study/stored_json.h"
#include "core/study/study_store.h"

#include <algorithm>
#include <utility>

namespace frisson {
namespace {

void writeRunSettings(const RunSettings& run, nlohmann::json& step) {
    step["level"] = run.file.generic_string();
    step["condition"] = nameOf(soundConditionNames, run.condition);
    step["length_s"] = run.timeLimit.count();
}

RunSettings runSettingsIn(const JsonField& step) {
    return {step["level"].text(), step["condition"].named(soundConditionNames), stepLengthIn(step)};
}

void appendRunFiles(const std::filesystem::path& run, std::vector<std::filesystem::path>& files) {
    for (const std::string_view name : runFileNames) {
        files.push_back(run / name);
    }
}

} // namespace

std::string PlayStep::label() const {
    return tr("Play a level");
}

std::string PlayStep::explanation() const {
    return tr("They are never told which sounds they get. The view and the brightness are those of Play "
              "Settings in Levels.");
}

std::string PlayStep::detail(std::span<const Stimulus> /*stimuli*/) const {
    return conditionLabel(run.condition);
}

void PlayStep::write(nlohmann::json& step) const {
    writeRunSettings(run, step);
}

void PlayStep::read(const JsonField& step) {
    run = runSettingsIn(step);
}

std::optional<std::string> PlayStep::faultIn(const Protocol& /*protocol*/, std::size_t /*index*/) const {
    return run.file.empty() ? std::optional<std::string>(tr("it has no level.")) : std::nullopt;
}

void PlayStep::checkFiles(const std::filesystem::path& studyFolder) const {
    if (run.file.empty()) {
        return;
    }
    const Level level = readLevel(studyFolder / run.file);
    checkPlayable(level, studyFolder / run.file);
    checkFilesAreThere(soundFilesOf(level), studyFolder);
    if (run.condition == SoundCondition::Ranked &&
        std::ranges::none_of(level.rooms, [](const Room& room) { return room.sound.has_value(); })) {
        throw Error(studyFolder / run.file, tr("has no room sounds"));
    }
}

std::optional<TrialStimulus> PlayStep::trialStimulus() const {
    return TrialStimulus{
        .name = run.file.stem().string(),
        .levels = {{std::string(soundFactorName), nameOf(soundConditionNames, run.condition)}}};
}

std::vector<std::filesystem::path> PlayStep::filesOf(const StepAttempt& attempt) const {
    std::vector<std::filesystem::path> written;
    appendRunFiles(runFolderOf(attempt), written);
    return written;
}

std::string AnnotateStep::label() const {
    return tr("Annotate that run");
}

std::string AnnotateStep::explanation() const {
    return tr("They rate the video of their last run. The report compares the first trace of a run with its "
              "tension.");
}

std::string AnnotateStep::detail(std::span<const Stimulus> /*stimuli*/) const {
    return scale.dimensions.first.name;
}

void AnnotateStep::write(nlohmann::json& step) const {
    step["scale"] = scaleJson(scale);
}

void AnnotateStep::read(const JsonField& step) {
    scale = scaleIn(step["scale"]);
}

std::vector<std::string*> AnnotateStep::texts() {
    return textsOfScale(scale);
}

std::optional<std::string> AnnotateStep::faultIn(const Protocol& protocol, std::size_t index) const {
    if (!runBefore(protocol.steps, index)) {
        return tr("no run comes before it.");
    }
    return faultOfScale(scale);
}

std::optional<Task> AnnotateStep::task(const Participant& participant, std::size_t index) const {
    return Task{videoIdOfRun(participant.id, runBefore(participant.steps, index).value_or(0)), scale};
}

std::string CampaignStep::label() const {
    return tr("Play a campaign");
}

std::string CampaignStep::explanation() const {
    return tr("Its levels one after another. If it adapts, each frame follows the log of the run before.");
}

void CampaignStep::write(nlohmann::json& step) const {
    writeRunSettings(run, step);
}

void CampaignStep::read(const JsonField& step) {
    run = runSettingsIn(step);
}

std::optional<std::string> CampaignStep::faultIn(const Protocol& /*protocol*/, std::size_t /*index*/) const {
    return run.file.empty() ? std::optional<std::string>(tr("it has no campaign.")) : std::nullopt;
}

void CampaignStep::checkFiles(const std::filesystem::path& studyFolder) const {
    if (run.file.empty()) {
        return;
    }
    for (const Chapter& chapter : readCampaign(studyFolder / run.file).chapters) {
        checkFilesAreThere(soundFilesOf(chapter.level), studyFolder);
    }
}

std::vector<std::filesystem::path> CampaignStep::filesOf(const StepAttempt& attempt) const {
    std::vector<std::filesystem::path> written;
    for (std::size_t chapter = 0, played = playthroughOf(attempt).size(); chapter < played; ++chapter) {
        appendRunFiles(chapterRunFolder(runFolderOf(attempt), chapter), written);
    }
    return written;
}

const RunSettings* runSettingsOf(const Step& step) {
    if (const auto* play = step.as<PlayStep>()) {
        return &play->run;
    }
    return step.is<CampaignStep>() ? &step.as<CampaignStep>()->run : nullptr;
}

RunSettings* runSettingsOf(Step& step) {
    return const_cast<RunSettings*>(runSettingsOf(std::as_const(step)));
}

std::optional<std::size_t> runBefore(std::span<const Step> steps, std::size_t step) {
    while (step-- > 0) {
        if (steps[step].is<PlayStep>()) {
            return step;
        }
    }
    return std::nullopt;
}

Playthrough playthroughOf(const StepAttempt& attempt) {
    return attempt.progress.empty() ? Playthrough() : parsePlaythrough(attempt.progress, studyFileName);
}

std::string conditionLabel(SoundCondition condition) {
    return std::array{tr("Ranked sounds"), tr("Random sounds"),
                      tr("Game sounds only")}[static_cast<std::size_t>(condition)];
}

Stimulus videoOfRun(const StepAttempt& play, SoundCondition condition, MediaTime duration) {
    return {
        videoIdOfRun(play.participant, play.step),
        Text("%1 step %2 %3").with(play.participant, play.step + 1, nameOf(soundConditionNames, condition)),
        runFolderOf(play) / runVideoName, duration};
}

} // namespace frisson
