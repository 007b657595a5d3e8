#include "core/base/table_reader.h"
#include "core/sound/library/answers_file.h"
#include "core/study/sitting.h"
#include "core/study/stored_forms.h"
#include "core/study/study_store.h"

#include <algorithm>

namespace frisson {
namespace {

WallTime wallTimeAt(std::int64_t milliseconds) {
    return WallTime(std::chrono::milliseconds(milliseconds));
}

StepAttempt attemptIn(const Statement& row, const std::filesystem::path& file) {
    StepAttempt attempt{std::string(row.text(0)), static_cast<std::size_t>(row.integer(1)),
                        wallTimeAt(row.integer(2)),
                        row.integer(3) == 0 ? std::nullopt : std::optional(wallTimeAt(row.integer(3))),
                        responsesFrom(row.text(4), file)};
    if (!row.text(5).empty()) {
        for (auto& line : parseAnswers(parseTable(row.text(5), file, Delimiter::Comma))) {
            attempt.answers.push_back(std::move(line.second));
        }
    }
    attempt.progress = row.text(6);
    attempt.isWithoutSound = row.integer(7) != 0;
    attempt.isStopped = row.integer(8) != 0;
    return attempt;
}

} // namespace

void StudyStore::readSittings(Study& study, const std::optional<std::string>& participant) const {
    const std::filesystem::path& file = database_.file();
    for (Statement row = rowsOf("passages", "participant", participant, "began_ms, participant, step");
         row.step();) {
        const StepAttempt& attempt = study.attempts.emplace_back(attemptIn(row, file));
        if (const Participant* person = study.participant(attempt.participant);
            person == nullptr || attempt.step >= person->steps.size()) {
            throw Error(file, tr("is damaged: a step was taken that nobody has"));
        }
    }
    readRecordings(study, participant);
    for (Statement row = database_.prepare("SELECT * FROM set_aside WHERE reason != ''"); row.step();) {
        study.setAside.emplace(row.text(0), row.text(1));
    }
    for (Statement row = database_.prepare("SELECT 1 FROM withdrawn WHERE was_participant"); row.step();) {
        ++study.withdrawals;
    }
}

void StudyStore::put(const StepAttempt& attempt) {
    database_.run(
        "REPLACE INTO passages SELECT ?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9 FROM participants WHERE id = ?1",
        attempt.participant, attempt.step, attempt.began.time_since_epoch().count(),
        attempt.ended.value_or(WallTime()).time_since_epoch().count(), storedForm(attempt.responses),
        attempt.answers.empty() ? std::string() : formatAnswers(attempt.answers), attempt.progress,
        attempt.isWithoutSound, attempt.isStopped);
}

void StudyStore::setAside(const std::string& participant, const std::string& reason) {
    database_.run("INSERT INTO set_aside VALUES (?1, ?2, ?3) ON CONFLICT DO UPDATE "
                  "SET reason = ?2, changed_ms = max(?3, changed_ms + 1)",
                  participant, reason, wallTimeNow().time_since_epoch().count());
}

void StudyStore::mergeSittings(const Study& ours, const Study& theirs, const StudyStore& other) {
    // Progress only ever grows, so its length tells how far an attempt got.
    const auto reach = [](const StepAttempt& attempt) {
        return std::tuple(attempt.ended.has_value(), attempt.answers.size(), attempt.progress.size(),
                          attempt.isStopped);
    };
    for (const StepAttempt& attempt : theirs.attempts) {
        const bool isHad = std::ranges::any_of(ours.attempts, [&](const StepAttempt& own) {
            return own.began == attempt.began && own.step == attempt.step &&
                   own.participant == attempt.participant && reach(own) >= reach(attempt);
        });
        if (!isHad && !isWithdrawn(attempt.participant)) {
            put(attempt);
        }
    }
    mergeRecordings(ours, theirs, other);
    mergeOnline(other);
    for (Statement row = other.database_.prepare("SELECT * FROM set_aside"); row.step();) {
        if (!isWithdrawn(std::string(row.text(0)))) {
            database_.run("INSERT INTO set_aside VALUES (?1, ?2, ?3) "
                          "ON CONFLICT DO UPDATE SET reason = ?2, changed_ms = ?3 WHERE changed_ms < ?3",
                          row.text(0), row.text(1), row.integer(2));
        }
    }
}

} // namespace frisson
