#include "core/web/study_session.h"

#include "core/base/json.h"
#include "core/study/steps/clip_steps.h"
#include "core/study/steps/listening_step.h"
#include "core/study/steps/page_steps.h"
#include "core/study/stimuli.h"
#include "core/web/study_pages.h"

#include <atomic>

namespace frisson::web {
namespace {

Participant storedParticipant(const StudyStore& store, const std::string& id) {
    const Study study = store.read(id);
    if (study.participant(id) == nullptr || !study.onlineSessions.contains(id)) {
        throw Refused(Status::Unauthorised);
    }
    return *study.participant(id);
}

} // namespace

class StudySession::Pairs {
public:
    explicit Pairs(const StudyRunner& runner)
        : study_(runner.study()), participant_(runner.participant()), step_(runner.attempt().step) {}

    /// Only the thread of slow responses may call it before isReady().
    const std::vector<SoundPair>& all() {
        if (!isReady_) {
            pairs_ = soundPairsFor(study_, participant_, step_);
            isReady_ = true;
        }
        return pairs_;
    }
    [[nodiscard]] bool isReady() const { return isReady_; }

private:
    Study study_;
    Participant participant_;
    std::size_t step_;
    std::vector<SoundPair> pairs_;
    std::atomic<bool> isReady_ = false;
};

StudySession::StudySession(const std::shared_ptr<StudyStore>& store, const std::string& participant,
                           const RunnerClocks& clocks)
    : store_(store), clocks_(clocks), runner_(store, storedParticipant(*store, participant), clocks),
      state_(runner_.study().onlineSessions.at(participant)) {
    if (state_.state == SessionState::Active) {
        enterStep();
    }
}

void StudySession::enterStep() {
    pairs_.reset();
    if (runner_.phase() != StudyRunner::Phase::Step) {
        state_.state = SessionState::Finished;
        state_.lastSeen = clocks_.wall();
        store_->put(participant(), state_);
        return;
    }
    runner_.beginStep();
    if (runner_.step().is<RateStep>()) {
        trace_ = runner_.trace();
        const std::vector<Rating> ratings = store_->ratingsOf(trace_.id);
        storedRatings_ = ratings.size();
        lastRatingTime_ = ratings.empty() ? MediaTime() : ratings.back().time;
    } else if (runner_.step().is<ListeningStep>()) {
        pairs_ = std::make_shared<Pairs>(runner_);
    }
}

void StudySession::noteRequest(WallTime now) {
    requests_.count(now);
    if (state_.state == SessionState::Active && now - state_.lastSeen > std::chrono::seconds(20)) {
        state_.lastSeen = now;
        store_->put(participant(), state_);
    }
}

bool StudySession::isAtStep(std::size_t step) const {
    return state_.state == SessionState::Active && runner_.attempt().step == step;
}

template <class Kind>
bool StudySession::isDue(std::size_t step) const {
    if (state_.state == SessionState::Active &&
        (step > runner_.attempt().step || (isAtStep(step) && !runner_.step().is<Kind>()))) {
        throw Refused(Status::Conflict);
    }
    return isAtStep(step);
}

nlohmann::json StudySession::page(bool needsHeadphones) {
    nlohmann::json page{{"page", state_.state == SessionState::Finished ? "finished" : "stopped"}};
    if (state_.state == SessionState::Finished) {
        page["words"] = runner_.study().protocol.closing;
    } else if (state_.state == SessionState::Active && needsHeadphones &&
               state_.headphones == Headphones::Unchecked) {
        page["page"] = "headphones";
    } else if (state_.state == SessionState::Active) {
        page = stepPage(runner_, trace_,
                        runner_.step().is<RateStep>() ? store_->ratingsOf(trace_.id) : std::vector<Rating>());
    }
    page["code"] = participant();
    return page;
}

void StudySession::setHeadphones(Headphones result) {
    if (state_.headphones == Headphones::Unchecked) {
        state_.headphones = result;
        store_->put(participant(), state_);
    }
}

void StudySession::next(const Call& call) {
    if (!isDue<StepSettings>(call.step)) {
        return;
    }
    const Step& step = runner_.step();
    if (const auto* questionnaire = step.as<QuestionnaireStep>()) {
        const auto isValid = [](const SurveyQuestion& question, const std::string& answer) {
            return !faultOfAnswer(question, answer);
        };
        if (!std::ranges::equal(questionnaire->questions, call.answers, isValid)) {
            throw Refused(Status::BadRequest);
        }
        runner_.submit(call.answers);
    } else if (!step.is<InstructionsStep>() && !step.is<BreakStep>()) {
        throw Refused(Status::Conflict);
    } else if (runner_.timeLeft() > Seconds(0)) {
        return; // The page is then shown the time that is left.
    } else {
        runner_.finishStep();
    }
    enterStep();
}

void StudySession::checkBatch(const RatingBatch& batch, std::span<const Rating> added, WallTime now) const {
    constexpr MediaTime slack = std::chrono::seconds(1);
    constexpr double mostEachSecond = 300;
    constexpr std::size_t mostInterruptions = 10'000;
    const MediaTime duration = trace_.label.duration;
    const Scale& scale = trace_.label.scale;
    if (static_cast<double>(storedRatings_ + added.size()) >
            mostEachSecond * secondsIn(duration + 10 * slack) ||
        batch.firstInterruption + batch.interruptions.size() > mostInterruptions) {
        throw Refused(Status::TooLarge);
    }
    const auto isOnScale = [&](const Rating& rating) {
        const auto holds = [&](Axis axis) {
            const double value = rating.values[axis];
            return scale.isBounded() ? scale.bounds.holds(value)
                                     : scale.mode != RatingMode::Binary || value == 0 || std::abs(value) == 1;
        };
        return std::ranges::all_of(scale.axes(), holds) && rating.time >= lastRatingTime_ &&
               rating.time <= duration + slack;
    };
    if (!std::ranges::all_of(added, isOnScale) || !std::ranges::is_sorted(added, {}, &Rating::time) ||
        batch.reached > duration + slack ||
        (batch.isFinished && (batch.reached < duration - slack || storedRatings_ + added.size() == 0))) {
        throw Refused(Status::BadRequest);
    }
    // Nobody can have watched more of the clip than there was time for. An honest page sends it again later.
    if (Seconds(batch.reached) > 1.05 * Seconds(now - runner_.attempt().began) + slack) {
        throw Refused(Status::TooManyRequests);
    }
}

void StudySession::rate(const Call& call, WallTime now) {
    const RatingBatch& batch = call.batch;
    if (!isDue<RateStep>(call.step)) {
        return;
    }
    if (batch.first > storedRatings_) {
        throw Refused(Status::Conflict);
    }
    const std::span added =
        std::span(batch.ratings).subspan(std::min(batch.ratings.size(), storedRatings_ - batch.first));
    checkBatch(batch, added, now);
    trace_.label.reached =
        batch.isFinished ? trace_.label.duration
                         : std::max(trace_.label.reached, std::min(batch.reached, trace_.label.duration));
    trace_.finished = batch.isFinished;
    trace_.isResumed = trace_.isResumed || batch.isResumed;
    store_->extend(trace_, storedRatings_, added);
    store_->addInterruptions(trace_.id, batch.firstInterruption, batch.interruptions);
    storedRatings_ += added.size();
    lastRatingTime_ = added.empty() ? lastRatingTime_ : added.back().time;
    if (batch.isFinished) {
        runner_.finishStep();
        enterStep();
    }
}

std::optional<Response> StudySession::compare(const Call& call) {
    if (!isDue<ListeningStep>(call.step) || call.question != runner_.attempt().answers.size()) {
        return std::nullopt;
    }
    if (!pairs_->isReady()) {
        return Response{.later = [pairs = pairs_] {
            pairs->all();
            return refusal(Status::Unavailable);
        }};
    }
    const std::vector<Dimension> dimensions = runner_.step().as<ListeningStep>()->dimensions;
    Answer answer = call.comparison;
    answer.dimension = dimensions[call.question % dimensions.size()];
    answer.sides = pairs_->all().at(call.question / dimensions.size()).question.sides;
    answer.time = timeNow();
    runner_.addAnswer(answer);
    if (call.question + 1 == pairs_->all().size() * dimensions.size()) {
        runner_.finishStep();
        enterStep();
    }
    return std::nullopt;
}

void StudySession::stop() {
    if (state_.state == SessionState::Active) {
        runner_.stop();
        state_.state = SessionState::Stopped;
        store_->put(participant(), state_);
    }
}

Response StudySession::media(std::size_t step, std::size_t item, const SoundCache& sounds) {
    const Stimulus* clip =
        isAtStep(step) && runner_.step().is<RateStep>() ? runner_.study().stimulus(trace_.stimulus) : nullptr;
    if (clip != nullptr) {
        return {.contentType = "video/mp4", .file = store_->folder() / browserCopyOf(*clip)};
    }
    if (!isAtStep(step) || !pairs_) {
        throw Refused(Status::Forbidden);
    }
    return {.later = [pairs = pairs_, item, &sounds] {
        return item / 2 < pairs->all().size() ? sounds.soundOf(pairs->all()[item / 2], item % 2)
                                              : refusal(Status::NotFound);
    }};
}

} // namespace frisson::web
