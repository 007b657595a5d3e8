#pragma once

#include "core/trace/trace.h"

#include <optional>

/// What a study stores about participants who take part in their browser.
namespace frisson {

/// The platform that sends participants, and puts its own id for each into the link.
enum class Recruiter { None, Prolific, MTurk, Sona };

inline constexpr NameTable<Recruiter, 4> recruiterNames{{{"none", Recruiter::None},
                                                         {"prolific", Recruiter::Prolific},
                                                         {"mturk", Recruiter::MTurk},
                                                         {"sona", Recruiter::Sona}}};

/// How a study is offered through a link.
struct OnlineSettings {
    /// The secret part of the participants' link. Empty until the study is first served.
    std::string key = {};
    /// The study closes when this many have finished. 0 for no limit.
    int quota = 0;
    /// With a recruiter, nobody is let in without its id.
    Recruiter recruiter = Recruiter::None;
    /// The last page shows the code, and goes to the address, in which {id} stands for the recruiter's id.
    /// Either may be empty.
    std::string completionCode = {};
    std::string returnAddress = {};

    bool operator==(const OnlineSettings&) const = default;
};

/// Stopped means that the participant ended the session before its last step.
enum class SessionState { Active, Finished, Stopped };
/// The result of the listening test that tells headphones from loudspeakers.
enum class Headphones { Unchecked, Passed, Failed };

/// One participant's session in a browser.
struct OnlineSession {
    SessionState state = SessionState::Active;
    /// When their browser was last heard from.
    WallTime lastSeen = {};
    Headphones headphones = Headphones::Unchecked;

    bool operator==(const OnlineSession&) const = default;
};

/// Someone who is not heard from for this long has left. Their participant number, which selects their group
/// and their clips, is given again.
constexpr std::chrono::minutes absenceLimit{30};

/// Why a clip stood still: the participant paused it, its tab was hidden, or it had to wait for data.
enum class InterruptionKind { Pause, Hidden, Stall };

inline constexpr NameTable<InterruptionKind, 3> interruptionKindNames{{{"pause", InterruptionKind::Pause},
                                                                       {"hidden", InterruptionKind::Hidden},
                                                                       {"stall", InterruptionKind::Stall}}};

/// A moment at which a clip stood still while it was being rated.
struct Interruption {
    /// The time in the clip.
    MediaTime time{};
    InterruptionKind kind{};

    bool operator==(const Interruption&) const = default;
};

} // namespace frisson
