#pragma once

#include "core/sound/library/answer.h"
#include "core/study/online.h"
#include "core/web/http.h"

/// Reads what the participant's page sends, as docs/reference/web-protocol.md describes.
namespace frisson::web {

constexpr int maxRatingsInRequest = 2000;
/// The longest Call::outsideId.
constexpr std::size_t maxOutsideIdBytes = 100;

/// Returns a response whose body names the cause for the page, as in {"refused": "full"}.
[[nodiscard]] Response refusal(Status status, std::string_view cause = {});

/// Thrown to answer a request with a refusal.
struct Refused : std::exception {
    explicit Refused(Status status, std::string_view cause = {}) : response(refusal(status, cause)) {}

    Response response;
};

struct ByteRange {
    std::uint64_t first = 0;
    std::uint64_t count = 0;
};

/// Returns the bytes of a file of that size that a Range header asks for: all, if it is empty. Returns
/// nothing unless it asks for one range that the file has.
[[nodiscard]] std::optional<ByteRange> parseRange(std::string_view header, std::uint64_t size);

/// What the page asks for. docs/reference/web-protocol.md has the fields of each.
enum class Action {
    /// Returns the page that is due.
    Open,
    /// Gives consent, and begins a session.
    Join,
    /// Gives the result of the check of headphones.
    Headphones,
    /// Finishes instructions, a break or a questionnaire.
    Next,
    /// Sends a RatingBatch.
    Rate,
    /// Answers which of two sounds has more of something.
    Compare,
    /// Ends the session early, and keeps its data.
    Stop,
    /// Deletes a participant's data, by their token or their code.
    Erase
};

inline constexpr NameTable<Action, 8> actionNames{{{"open", Action::Open},
                                                   {"join", Action::Join},
                                                   {"headphones", Action::Headphones},
                                                   {"next", Action::Next},
                                                   {"rate", Action::Rate},
                                                   {"compare", Action::Compare},
                                                   {"stop", Action::Stop},
                                                   {"erase", Action::Erase}}};

/// A part of a trace (one continuous rating of a clip). The page sends it again until it is confirmed.
struct RatingBatch {
    /// The indices within the trace of the first rating, and of the first interruption.
    std::size_t first = 0;
    std::size_t firstInterruption = 0;
    /// Their wall-clock times count back from when the batch was sent, as the browser's clock may be wrong.
    std::vector<Rating> ratings = {};
    std::vector<Interruption> interruptions = {};
    /// How far the clip has been watched.
    MediaTime reached{};
    bool isFinished = false;
    /// Whether the page was opened again in the middle of the clip.
    bool isResumed = false;
};

/// One call of the page. Only the fields of its action are set.
struct Call {
    Action action{};
    /// The secret that the browser made for its session: 32 hexadecimal digits, or empty.
    std::string token = {};
    /// The participant's id on the recruiting platform, such as Prolific, or the name of someone who teaches
    /// the sound library by comparing its sounds.
    std::string outsideId = {};
    /// The participant's pseudonym, for Action::Erase.
    std::string code = {};
    /// The index of the step (one part of the session, such as a questionnaire) that it is about, and of the
    /// question within a listening test.
    std::size_t step = 0;
    std::size_t question = 0;
    /// The consent's boxes, or for Action::Headphones whether the check was passed.
    std::vector<bool> ticks = {};
    /// The answers to a questionnaire.
    std::vector<std::string> answers = {};
    RatingBatch batch = {};
    /// The verdict on two sounds, and how they were listened to.
    Answer comparison = {};
};

/// `now` is when the call arrived. Throws Refused if it is malformed or past a limit.
[[nodiscard]] Call parseCall(Action action, std::string_view body, WallTime now);

} // namespace frisson::web
