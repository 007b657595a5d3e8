// The part of the store that holds sessions in browsers.
#include "core/study/study_store.h"

#include <algorithm>

namespace frisson {
namespace {

/// A recruiter's id stays known by this hash after its participant's data is deleted.
Seed digestOfOutsideId(const std::string& outsideId) {
    return deriveSeed(deriveSeed(Seed{}, "outside id"), outsideId);
}

} // namespace

OnlineSettings StudyStore::onlineSettings() const {
    Statement row = database_.prepare("SELECT * FROM online");
    if (!row.step()) {
        return {};
    }
    return {std::string(row.text(0)),
            static_cast<int>(std::clamp<std::int64_t>(row.integer(1), 0, 1'000'000)),
            valueNamed(recruiterNames, row.text(2)).value_or(Recruiter::None), std::string(row.text(3)),
            std::string(row.text(4))};
}

void StudyStore::setOnlineSettings(const OnlineSettings& settings) {
    database_.run("REPLACE INTO online (rowid, key, quota, recruiter, completion_code, return_address) "
                  "VALUES (1, ?, ?, ?, ?, ?)",
                  settings.key, settings.quota, nameOf(recruiterNames, settings.recruiter),
                  settings.completionCode, settings.returnAddress);
}

void StudyStore::addSession(const std::string& participant, const std::string& tokenHash,
                            const std::string& outsideId, WallTime now) {
    database_.transact([&] {
        database_.run("INSERT INTO sessions VALUES (?, ?, ?, ?, ?)", participant, tokenHash,
                      SessionState::Active, now.time_since_epoch().count(), Headphones::Unchecked);
        if (!outsideId.empty()) {
            database_.run("INSERT INTO outside_ids VALUES (?, ?)", participant, outsideId);
            database_.run("INSERT OR IGNORE INTO withdrawn VALUES (?, 0)", digestOfOutsideId(outsideId));
        }
    });
}

void StudyStore::put(const std::string& participant, const OnlineSession& session) {
    database_.run("UPDATE sessions SET state = ?, seen_ms = ?, headphones = ? WHERE participant = ?",
                  session.state, session.lastSeen.time_since_epoch().count(), session.headphones,
                  participant);
}

std::optional<std::string> StudyStore::participantWithToken(const std::string& tokenHash) const {
    Statement row = database_.prepare("SELECT participant FROM sessions WHERE token_hash = ?");
    return row.with(tokenHash).step() ? std::optional(std::string(row.text(0))) : std::nullopt;
}

bool StudyStore::hasOutsideId(const std::string& outsideId) const {
    return isErased(static_cast<std::int64_t>(digestOfOutsideId(outsideId)));
}

std::map<std::string, std::string> StudyStore::outsideIds() const {
    std::map<std::string, std::string> ids;
    for (Statement row = database_.prepare("SELECT * FROM outside_ids"); row.step();) {
        ids.emplace(row.text(0), row.text(1));
    }
    return ids;
}

void StudyStore::addInterruptions(TraceId trace, std::size_t first,
                                  std::span<const Interruption> interruptions) {
    for (const Interruption& interruption : interruptions) {
        database_.run("INSERT OR IGNORE INTO interruptions VALUES (?, ?, ?, ?)", trace, first++,
                      interruption.time.count(), nameOf(interruptionKindNames, interruption.kind));
    }
}

StudyStore::Places StudyStore::placesAt(WallTime now) const {
    Places places;
    for (Statement row = database_.prepare(
             "SELECT number, state IS NULL, state, seen_ms, coalesce(reason, '') != '' FROM participants "
             "LEFT JOIN sessions ON sessions.participant = id LEFT JOIN set_aside ON set_aside.participant = "
             "id");
         row.step();) {
        const bool isDone =
            row.integer(1) != 0 || static_cast<SessionState>(row.integer(2)) == SessionState::Finished;
        const bool isActive = !isDone && static_cast<SessionState>(row.integer(2)) == SessionState::Active &&
                              WallTime(std::chrono::milliseconds(row.integer(3))) > now - absenceLimit;
        places.unfinished += isDone ? 0 : 1;
        if ((isDone || isActive) && row.integer(4) == 0) {
            places.held.insert(static_cast<ParticipantNumber>(row.integer(0)));
            places.active += isActive ? 1 : 0;
        }
    }
    return places;
}

void StudyStore::readOnline(Study& study, const std::optional<std::string>& participant) const {
    for (Statement row = rowsOf("sessions", "participant", participant, "participant"); row.step();) {
        study.onlineSessions.emplace(
            row.text(0),
            OnlineSession{static_cast<SessionState>(std::clamp<std::int64_t>(row.integer(2), 0, 2)),
                          WallTime(std::chrono::milliseconds(row.integer(3))),
                          static_cast<Headphones>(std::clamp<std::int64_t>(row.integer(4), 0, 2))});
    }
    for (Statement row =
             rowsOf("traces JOIN interruptions ON trace = id", "participant", participant, "trace, place");
         row.step();) {
        constexpr int timeColumn = 13;
        study.interruptions[TraceId{row.integer(0)}].push_back(
            {MediaTime(row.integer(timeColumn)),
             valueNamed(interruptionKindNames, row.text(timeColumn + 1)).value_or(InterruptionKind::Pause)});
    }
}

void StudyStore::mergeOnline(const StudyStore& other) {
    for (Statement row = other.database_.prepare("SELECT * FROM sessions"); row.step();) {
        database_.run(
            "INSERT OR IGNORE INTO sessions SELECT ?1, ?2, ?3, ?4, ?5 FROM participants WHERE id = ?1",
            row.text(0), row.text(1), row.integer(2), row.integer(3), row.integer(4));
        database_.run("UPDATE sessions SET state = ?2, seen_ms = ?3, headphones = ?4 WHERE participant = ?1 "
                      "AND seen_ms <= ?3",
                      row.text(0), row.integer(2), row.integer(3), row.integer(4));
    }
    for (const auto& [participant, outsideId] : other.outsideIds()) {
        database_.run("INSERT OR IGNORE INTO outside_ids SELECT ?1, ?2 FROM participants WHERE id = ?1",
                      participant, outsideId);
    }
    for (Statement row = other.database_.prepare(
             "SELECT interruptions.*, participant FROM interruptions JOIN traces ON trace = id");
         row.step();) {
        if (!isWithdrawn(std::string(row.text(4))) && !isErased(row.integer(0))) {
            database_.run("INSERT OR IGNORE INTO interruptions VALUES (?, ?, ?, ?)", row.integer(0),
                          row.integer(1), row.integer(2), row.text(3));
        }
    }
}

} // namespace frisson
