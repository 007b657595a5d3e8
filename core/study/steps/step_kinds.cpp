#include "core/study/steps/step_kinds.h"

#include "core/study/steps/clip_steps.h"
#include "core/study/steps/listening_step.h"
#include "core/study/steps/manor_steps.h"
#include "core/study/steps/own_video_step.h"
#include "core/study/steps/page_steps.h"
#include "core/study/steps/sharing_step.h"

#include <algorithm>

namespace frisson {

std::vector<Step> defaultSteps() {
    const auto rating = [](TaskRole role, const std::string& words) {
        RateStep settings;
        settings.role = role;
        return Step(settings, words);
    };
    const std::string howToPlay =
        tr("Find the statue and touch it. You are unarmed, so keep away from whatever lives "
           "there.\n\nWalk with "
           "W, A, S and D, look with the mouse, run with Shift, and open doors with E. Escape pauses.");
    Step play(PlayStep(), howToPlay);
    play.isBalanced = true;
    Step annotate(AnnotateStep(),
                  tr("Now watch what you have just played, and keep showing how you felt at each moment."));
    annotate.as<AnnotateStep>()->scale.dimensions.first.definition =
        tr("How uneasy, nervous or afraid you were at this moment of the game.");
    annotate.followsTrial = true;
    Step rateOwn(OwnVideoStep(),
                 tr("Now watch the recording of your play, and keep showing how you felt at each moment."));
    rateOwn.as<OwnVideoStep>()->scale = annotate.as<AnnotateStep>()->scale;
    return {
        Step(ConsentStep()),
        Step(InstructionsStep()),
        Step(QuestionnaireStep()),
        Step(TrialsStep()),
        rating(TaskRole::Rating, tr("Watch this video, and keep showing how it makes you feel.")),
        rateOwn,
        rating(TaskRole::Practice,
               tr("First a practice, which does not count. Turn the knob, scroll, or press the arrow keys.")),
        rating(TaskRole::Check, {}),
        Step(BreakStep(), tr("Take a short rest.")),
        Step(BaselineStep(), tr("Sit back, rest your arm, and breathe as usual. You need not do anything.")),
        play,
        annotate,
        Step(CampaignStep(), howToPlay),
        Step(ListeningStep(),
             tr("You will hear pairs of sounds. Listen to both as often as you like, and answer by feel.")),
        Step(SharingStep(),
             tr("Bring the fireballs to the red and the blue figures, and collect happy "
                "faces.\n\nClick where you want to go, or walk with the arrow keys and stop there."))};
}

Step defaultStep(std::string_view kindName) {
    const std::vector<Step> steps = defaultSteps();
    return steps.at(std::ranges::find(steps, kindName, [](const Step& step) { return step->kindName(); }) -
                    steps.begin());
}

std::string describeStep(const Step& step, std::span<const Stimulus> stimuli) {
    const std::string detail = step->detail(stimuli);
    return detail.empty() ? step->label() : std::string(tr("%1: %2").with(step->label(), detail));
}

} // namespace frisson
