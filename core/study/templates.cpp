#include "core/study/templates.h"

#include "core/base/files.h"
#include "core/study/attention_check.h"
#include "core/study/materials.h"
#include "core/study/steps/listening_step.h"
#include "core/study/steps/manor_steps.h"
#include "core/study/steps/page_steps.h"
#include "core/study/steps/step_kinds.h"
#include "core/study/stimuli.h"

namespace frisson {
namespace {

Step consentStep(const std::string& what) {
    return Step(
        ConsentStep(),
        tr("%1\n\nWhat is recorded is kept under a random code, without your name, and may be published in "
           "that form. You may stop at any time without giving a reason, and have your data deleted.")
            .with(what));
}

/// Returns the first `count` background questions (Lopes, 2017, 7.2.1). The listening test (6.1.3) uses four.
Step backgroundStep(std::size_t count) {
    const std::vector<std::string> yesOrNo{tr("Yes"), tr("No")};
    QuestionnaireStep step;
    step.questions = {
        {tr("Your gender"), {tr("Woman"), tr("Man"), tr("Another")}},
        {tr("Your age"), {tr("18 to 24"), tr("25 to 34"), tr("35 to 44"), tr("45 to 54"), tr("55 or more")}},
        {tr("Do you like horror?"),
         {tr("It is my favourite"), tr("I like it"), tr("I do not mind it"), tr("I dislike it")}},
        {tr("Do you make music or produce sound?"), yesOrNo},
        {tr("How much do you play games?"), {tr("Rarely"), tr("Now and then"), tr("Often")}},
        {tr("Are you afraid at the thought of playing a horror game?"),
         {tr("Yes"), tr("No"), tr("I do not care")}},
        {tr("Is your hearing impaired?"), yesOrNo},
        {tr("Have you had any caffeine today, as in coffee or an energy drink?"), yesOrNo},
        {tr("Which hand do you write with?"), {tr("Right"), tr("Left"), tr("Either")}}};
    step.questions.resize(count);
    return Step(step);
}

std::vector<Step> playtestSteps(const std::filesystem::path& level, const Stimulus& practiceClip) {
    Step practice = defaultStep("practice");
    practice.as<RateStep>()->clip = practiceClip.id;
    practice.as<RateStep>()->scale = scaleOfCheck(practiceClip.kind, RatingMode::RankTrace);
    std::vector<Step> steps{
        consentStep(
            tr("You will play a frightening game three times, with darkness, monsters, sudden sounds and "
               "flickering light, and rate a video of each run. A wristband measures how your skin sweats.")),
        backgroundStep(9),
        Step(InstructionsStep(),
             tr("You will walk through the same house three times, for four minutes at most. After each "
                "time you "
                "will watch your run, and show how tense you were.\n\nTension is being unsure and on "
                "edge about "
                "what will happen. It is low when you are calm, and high when you are anxious or "
                "afraid.\n\nPlease put "
                "on the headphones, and keep the arm with the wristband as still as you can.")),
        practice, defaultStep("baseline")};
    for (const auto& condition : soundConditionNames) {
        RunSettings& run = steps.emplace_back(defaultStep("play")).as<PlayStep>()->run;
        run.file = level;
        run.condition = condition.value;
        steps.push_back(defaultStep("annotate"));
    }
    return steps;
}

std::vector<Step> listeningSteps(std::vector<std::filesystem::path> sounds) {
    Step compare = defaultStep("compare");
    compare.as<ListeningStep>()->sounds = std::move(sounds);
    return {consentStep(tr("You will compare pairs of sounds, some of which are eerie or harsh.")),
            backgroundStep(4),
            Step(InstructionsStep(), tr("You will be asked three things about each pair.\n\nValence "
                                        "is how pleasant a sound is. Tension is "
                                        "how much it puts you on edge. Arousal is how awake and "
                                        "stirred it makes you.\n\nPlease put on "
                                        "the headphones.")),
            compare};
}

std::vector<Step> sharingSteps() {
    return {consentStep(tr("You will play a friendly game about sharing, for about ten minutes. A child "
                           "needs the consent of a parent or guardian as well.")),
            defaultStep("share")};
}

std::vector<Step> videoSteps() {
    return {consentStep(tr("You will watch some videos, and show how they make you feel.")),
            Step(InstructionsStep(),
                 tr("You will watch some videos. While each one plays, keep showing how you feel, and "
                    "answer every change as soon as you notice it. There are no right or wrong answers.")),
            defaultStep("trials")};
}

std::vector<Step> ownGameSteps() {
    return {consentStep(
                tr("Your screen is recorded while you play, with what happens in the game and with the "
                   "signals of any sensors that you wear. You will then watch the recording, and show how "
                   "you felt.")),
            defaultStep("rate-own")};
}

Protocol blankProtocol() {
    return {.title = {},
            .order = StimulusOrder::LatinSquare,
            .closing = tr("That was all. Thank you for taking part."),
            .steps = {consentStep(tr("This is a study of how games feel."))}};
}

} // namespace

std::vector<Protocol> defaultProtocols() {
    std::vector<Protocol> all(5, blankProtocol());
    all[1].steps = playtestSteps({}, {.name = {}, .kind = StimulusKind::BrightnessCheck});
    all[2].steps = listeningSteps({});
    all[3].steps = sharingSteps();
    all[4].steps = defaultSteps();
    std::ranges::move(videoSteps(), std::back_inserter(all[4].steps));
    std::ranges::move(ownGameSteps(), std::back_inserter(all[4].steps));
    for (const Scale& scale :
         {arousalScale(), scaleOfCheck(StimulusKind::PitchCheck, RatingMode::RankTrace)}) {
        all[4].steps.emplace_back(TrialsStep()).as<TrialsStep>()->scale = scale;
    }
    all[4].steps.emplace_back(QuestionnaireStep()).as<QuestionnaireStep>()->questions = {
        defaultQuestion(QuestionType::Likert)};
    return all;
}

StudyStore startStudy(const std::filesystem::path& folder, const NewStudySettings& start,
                      const Progress& progress) {
    if (studyFolderAt(folder)) {
        throw Error(folder, tr("holds a study already"));
    }
    Protocol protocol = blankProtocol();
    protocol.title = start.title;
    protocol.seed = start.seed;
    std::optional<Stimulus> practice;
    if (start.from == StudyTemplate::Playtest) {
        const std::filesystem::path level =
            copyLevelIntoStudy(folder, start.level, start.levelName, progress);
        Study study;
        study.id = start.id;
        study.folder = folder;
        protocol.steps =
            playtestSteps(level, practice.emplace(makeCheck(study, StimulusKind::BrightnessCheck)));
    } else if (start.from == StudyTemplate::ListeningTest) {
        protocol.steps = listeningSteps(copyStartersIntoStudy(folder, 40, progress));
    } else if (start.from == StudyTemplate::Sharing) {
        protocol.steps = sharingSteps();
    } else if (start.from == StudyTemplate::OwnGame) {
        protocol.steps = ownGameSteps();
    } else if (start.from == StudyTemplate::Videos) {
        protocol.steps = videoSteps();
        protocol.design.factors = {{std::string(defaultFactorName)}};
    }
    StudyStore store = StudyStore::create(folder, protocol, start.id);
    if (practice) {
        store.put(*practice);
    }
    return store;
}

StudyStore startStudyLike(const Study& model, const std::filesystem::path& folder, const std::string& title,
                          const Progress& progress) {
    if (studyFolderAt(folder)) {
        throw Error(folder, tr("holds a study already"));
    }
    // Without its participants, the study presents only the clips of its protocol.
    Study bare;
    bare.protocol = model.protocol;
    bare.protocol.title = title;
    bare.protocol.isSimulated = false;
    bare.protocol.design.clips = model.protocol.design.activeClips();
    std::vector<std::filesystem::path> files = materialFilesOf(model, bare.protocol.steps);
    for (const Stimulus& clip : model.stimuli) {
        if (bare.isPresented(clip.id)) {
            bare.stimuli.push_back(clip);
            files.push_back(clip.file);
        }
    }
    for (const std::filesystem::path& file : files) {
        // Only files inside the study are copied, whatever path its database holds.
        if (!file.empty() && file.is_relative() && std::ranges::count(file, "..") == 0) {
            createFolder(folder / file.parent_path());
            copyFileAtomically(model.folder / file, folder / file, progress.quiet());
        }
    }
    StudyStore store = StudyStore::create(folder, bare.protocol);
    for (const Stimulus& clip : bare.stimuli) {
        store.put(clip);
        store.setEvents(clip.id, model.eventsOf(clip.id));
    }
    return store;
}

} // namespace frisson
