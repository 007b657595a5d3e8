#include "app/studio/studies/participant_rows.h"

#include "core/study/analysis/sitting_heart.h"
#include "core/study/analysis/sitting_skin.h"
#include "core/study/attention_check.h"
#include "core/study/sitting.h"
#include "core/study/steps/step_kinds.h"
#include "core/study/study_skin.h"
#include "core/study/trials.h"
#include "widgets/common/convert.h"

#include <QDateTime>

namespace frisson::studio {

QualityChecks ParticipantRows::qualityChecksOf(const Study& study, const Progress& progress) {
    const StudyStore store(study.folder);
    QualityChecks verdicts;
    for (const auto& [id, score] : checkScoresOf(store, study)) {
        const bool fails = score < checkPassMark;
        verdicts[id] = {(fails ? tr("Failed, r = %1") : tr("Passed, r = %1")).arg(ui::decimalText(score, 2)),
                        score,
                        {},
                        fails};
    }
    addOnlineVerdicts(study, verdicts);
    for (const Participant& person : study.participants) {
        progress.throwIfCancelled();
        // A failed attention check matters more than the skin.
        if (const auto checked = verdicts.find(person.id);
            person.isImported || (checked != verdicts.end() && checked->second.warns)) {
            continue;
        }
        try {
            if (const std::optional<ui::RowTable::Cell> cell =
                    sensorVerdictOf(store, study, person, progress)) {
                verdicts[person.id] = *cell;
            }
        } catch (const Error& failure) {
            verdicts[person.id] = {tr("Unusable"), {}, QString::fromUtf8(failure.what()), true};
        }
    }
    return verdicts;
}

void ParticipantRows::addOnlineVerdicts(const Study& study, QualityChecks& verdicts) {
    std::map<std::string, int> stalls;
    for (const StoredTrace& trace : study.traces) {
        if (const auto own = study.interruptions.find(trace.id); own != study.interruptions.end()) {
            stalls[trace.label.participant] += static_cast<int>(
                std::ranges::count(own->second, InterruptionKind::Stall, &Interruption::kind));
        }
    }
    for (const auto& [participant, session] : study.onlineSessions) {
        ui::RowTable::Cell& cell = verdicts[participant];
        QStringList parts = cell.text.isEmpty() ? QStringList() : QStringList(cell.text);
        if (session.headphones == Headphones::Failed) {
            parts.append(tr("No headphones"));
        }
        if (stalls[participant] > 0) {
            parts.append(tr("%Ln stall(s)", nullptr, stalls[participant]));
        }
        cell.toolTip = cell.text = parts.join(tr(", "));
        cell.warns = cell.warns || session.headphones == Headphones::Failed || stalls[participant] > 0;
    }
}

std::optional<ui::RowTable::Cell> ParticipantRows::sensorVerdictOf(const StudyStore& store,
                                                                   const Study& study,
                                                                   const Participant& person,
                                                                   const Progress& progress) {
    if (const auto quality = SittingSkin(store, study, person).describe().quality) {
        const int percent = qRound(100 * quality->flawedShare);
        const bool isPatchy = quality->verdict == SkinVerdict::Good && percent > 0;
        return {{isPatchy ? tr("%1 % flawed").arg(percent) : ui::toQt(verdictLabel(quality->verdict)),
                 {},
                 ui::toQt(explainQuality(*quality)),
                 quality->verdict != SkinVerdict::Good}};
    }
    const auto own = std::ranges::find_if(study.recordings, [&](const StoredRecording& recording) {
        return recording.participant == person.id && recording.kind == RecordingKind::Sensor;
    });
    if (own == study.recordings.end()) {
        return std::nullopt;
    }
    if (own->source == SkinSource::Replay) {
        return {{tr("Only a replay"), {}, {}, true}};
    }
    const TimeSpan present = spanAnalysed(study, person);
    if (!own->isPlaced() || !own->studySpan().overlaps(present)) {
        return {{tr("Not aligned"), {}, {}, true}};
    }
    const TimeSpan both{std::max(present.from, own->studySpan().from),
                        std::min(present.to, own->studySpan().to)};
    const bool hasHeart = !SittingHeart(store, study, person, progress.quiet()).beatsFor(both).empty();
    return {{hasHeart ? tr("Heart only") : tr("No usable signal"), {}, {}, !hasHeart}};
}

ui::RowTable::Row ParticipantRows::rowOf(const Study& study, const Participant& person,
                                         const ui::RowTable::Cell& verdict) {
    QStringList work;
    for (const Step& step : person.steps) {
        work.append(ui::toQt(describeStep(step, study.stimuli)));
    }
    const auto done = static_cast<qsizetype>(nextStepOf(study, person));
    const auto aside = study.setAside.find(person.id);
    ui::RowTable::Cell state{tr("Finished")};
    if (aside != study.setAside.end()) {
        state = {tr("Left out: %1").arg(ui::toQt(aside->second))};
    } else if (person.isImported) {
        QStringList parts{tr("Imported")};
        for (const auto& [name, value] : columnsOfRater(study, person)) {
            parts.append(tr("%1: %2").arg(ui::toQt(name), ui::toQt(value)));
        }
        state = {parts.join(", ")};
    } else if (person.isExpected()) {
        state = {tr("Has files, and has not begun")};
    } else if (const auto session = study.onlineSessions.find(person.id);
               done < work.size() && session != study.onlineSessions.end() &&
               session->second.state == SessionState::Active) {
        const bool hasLeft = session->second.lastSeen < wallTimeNow() - absenceLimit;
        state = {(hasLeft ? tr("Left at step %1, %2") : tr("Online, at step %1, %2"))
                     .arg(done + 1)
                     .arg(work[done]),
                 {},
                 {},
                 hasLeft};
    } else if (done < work.size()) {
        const QString pattern = hasChosenToStop(study, person) ? tr("Chose to stop at step %1, %2")
                                                               : tr("Stopped at step %1, %2");
        state = {pattern.arg(done + 1).arg(work[done]), {}, {}, true};
    }
    if (person.isImported) {
        return {ui::toQt(person.id),
                {{}, {ui::toQt(person.id)}, {}, {}, {}, state},
                aside != study.setAside.end()};
    }
    if (person.isExpected()) {
        return {ui::toQt(person.id),
                {{QLocale().toString(static_cast<int>(person.number)), static_cast<double>(person.number)},
                 {ui::toQt(person.id)},
                 {},
                 {},
                 verdict,
                 state},
                aside != study.setAside.end()};
    }
    const auto enrolled = person.enrolled.time_since_epoch().count();
    return {
        ui::toQt(person.id),
        {{QLocale().toString(static_cast<int>(person.number)), static_cast<double>(person.number)},
         {ui::toQt(person.id)},
         {QLocale().toString(QDateTime::fromMSecsSinceEpoch(enrolled), QLocale::ShortFormat),
          static_cast<double>(enrolled)},
         {tr("%1 of %2").arg(done).arg(work.size()), static_cast<double>(done), work.first(done).join('\n')},
         verdict,
         state},
        aside != study.setAside.end()};
}

} // namespace frisson::studio
