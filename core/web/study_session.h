#pragma once

#include "core/study/study_runner.h"
#include "core/web/service.h"
#include "core/web/sound_cache.h"

#include <nlohmann/json_fwd.hpp>

namespace frisson::web {

/// One participant's way through a study in their browser. All that it holds can be read from the study
/// again. A call that is repeated changes nothing more. Functions throw Refused, and Error if the disk fails.
/// A step is one part of the session, such as a questionnaire or a clip to rate, and is given by its index.
class StudySession {
public:
    StudySession(const std::shared_ptr<StudyStore>& store, const std::string& participant,
                 const RunnerClocks& clocks);

    /// Counts a request against the session's limit, and notes that they are still there.
    void noteRequest(WallTime now);
    /// Describes the page that is due. `needsHeadphones` puts the test for headphones before the first step.
    [[nodiscard]] nlohmann::json page(bool needsHeadphones);
    [[nodiscard]] const std::string& participant() const { return runner_.participant().id; }
    [[nodiscard]] const OnlineSession& state() const { return state_; }
    [[nodiscard]] bool isAtStep(std::size_t step) const;

    /// Stores the result of the test for headphones.
    void setHeadphones(Headphones result);
    /// Finishes instructions, a break or a questionnaire.
    void next(const Call& call);
    /// Stores the ratings that are new, and finishes the step with the last of them.
    void rate(const Call& call, WallTime now);
    /// Stores an answer about two sounds. Returns a response if the step's pairs must be prepared first,
    /// after which the page sends it again.
    [[nodiscard]] std::optional<Response> compare(const Call& call);
    /// Ends the session early, and keeps its data.
    void stop();
    /// Returns the current step's clip or, in a listening test, side `item % 2` of pair `item / 2`.
    [[nodiscard]] Response media(std::size_t step, std::size_t item, const SoundCache& sounds);

private:
    /// The pairs of a listening test, which are prepared on another thread.
    class Pairs;

    /// Begins the runner's step, or notes that it has finished.
    void enterStep();
    /// Returns false for a step that is over. Throws Refused for one that is not due, or is of another kind.
    template <class Kind>
    [[nodiscard]] bool isDue(std::size_t step) const;
    /// Throws Refused if the batch is too large or implausible. `added` holds its ratings that are not stored
    /// yet.
    void checkBatch(const RatingBatch& batch, std::span<const Rating> added, WallTime now) const;

    std::shared_ptr<StudyStore> store_;
    RunnerClocks clocks_;
    StudyRunner runner_;
    OnlineSession state_;
    RateLimit requests_{20, 100};
    /// For a step that rates a clip: its trace (continuous rating), how many ratings that has, and the time
    /// of the last.
    StoredTrace trace_;
    std::size_t storedRatings_ = 0;
    MediaTime lastRatingTime_{};
    std::shared_ptr<Pairs> pairs_;
};

} // namespace frisson::web
