#include "core/study/study_export.h"

#include "core/base/files.h"
#include "core/study/game_steps.h"
#include "core/study/report/game_report.h"
#include "core/study/signal_tables.h"
#include "core/study/sitting.h"
#include "core/study/steps/own_video_step.h"
#include "core/study/trial_tables.h"
#include "core/study/trials.h"
#include "core/trace/formats/trace_tables.h"

#include <algorithm>
#include <map>

namespace frisson {
namespace {

using CheckScores = std::map<std::string, double>;

std::string exclusionsTable(const Study& study) {
    TableWriter table;
    table.addRow({"participant", "session", "video", "dimension", "time", "left_out", "reason", "trial",
                  "stimulus", "condition"});
    for (const Exclusion& exclusion : study.exclusions) {
        if (const StoredTrace* trace = study.trace(exclusion.trace)) {
            TraceLabel label = trace->label;
            table.addRow({label.participant, label.session, label.video, label.scale.dimensions.first.name,
                          isoText(exclusion.time), exclusion.leftOut ? 1.0 : 0.0, exclusion.reason,
                          label.columns["trial"], label.columns["stimulus"], label.columns["condition"]});
        }
    }
    return table.text();
}

std::string eventsTable(const Study& study) {
    TableWriter table;
    table.addRow({"video", "time_s", "event", "participant", "trial", "stimulus", "condition"});
    for (const Stimulus& clip : study.stimuli) {
        const DesignClip* listed = study.protocol.design.find(clip.id);
        TraceLabel label{.participant = {}, .session = {}, .video = clip.name};
        label.columns = {
            {"stimulus", clip.name},
            {"condition", listed != nullptr ? conditionNameOf(study.protocol.design, listed->levels) : ""}};
        // The events of a run or an own recording are those of one participant's trial.
        const StoredRecording* own = study.ownVideo(clip.id);
        if (const auto trace = std::ranges::find(study.traces, clip.id, &StoredTrace::stimulus);
            trace != study.traces.end() && (own != nullptr || isVideoOfARun(clip, study))) {
            label = trace->label;
        } else if (own != nullptr) {
            label.participant = own->participant;
            label.columns["condition"] = own->condition;
        }
        for (const Event& event : study.eventsOf(clip.id)) {
            table.addRow({clip.name, secondsIn(event.time), event.name, label.participant,
                          label.columns["trial"], label.columns["stimulus"], label.columns["condition"]});
        }
    }
    return table.text();
}

std::string interruptionsTable(const Study& study) {
    TableWriter table;
    table.addRow({"participant", "trial", "stimulus", "condition", "time_s", "kind"});
    for (StoredTrace trace : study.interruptions.empty() ? std::vector<StoredTrace>() : study.traces) {
        const auto own = study.interruptions.find(trace.id);
        for (const Interruption& one :
             own != study.interruptions.end() ? own->second : std::vector<Interruption>()) {
            TraceColumns& columns = trace.label.columns;
            table.addRow({trace.label.participant, columns["trial"], columns["stimulus"],
                          columns["condition"], secondsIn(one.time),
                          nameOf(interruptionKindNames, one.kind)});
        }
    }
    return study.interruptions.empty() ? "" : table.text();
}

std::string processingTable(const Processing& processing, Seed seed) {
    TableWriter table;
    table.addRow({"rate_hz", "resampling", "normalising", "lag_s", "seed"});
    table.addRow({processing.rate, nameOf(resamplingNames, processing.resampling),
                  nameOf(normalisingNames, processing.normalising), processing.lag.count(),
                  std::to_string(static_cast<std::uint64_t>(seed))});
    return table.text();
}

void writeRatings(const StudyStore& store, const Study& study, const CheckScores& scores,
                  const std::filesystem::path& target, const Progress& progress) {
    SafeFile file(target);
    file.write(ratingsHeader(trialColumns));
    for (std::size_t place = 0; place < study.traces.size(); ++place) {
        progress.report(static_cast<double>(place) / static_cast<double>(study.traces.size()));
        if (const StoredTrace& trace = study.traces[place]; trace.role != TaskRole::Practice) {
            file.write(ratingsRows({trace.label, store.ratingsOf(trace.id)},
                                   forReview(study, trace, scores).leftOut, trialColumns));
        }
    }
    file.commit();
}

constexpr std::array reviewFiles{
    std::pair(ReviewTable::Traces, "traces.csv"), std::pair(ReviewTable::Resampled, "resampled.csv"),
    std::pair(ReviewTable::Mean, "mean.csv"), std::pair(ReviewTable::Agreement, "agreement.csv")};

/// A table about all raters of a clip has no column for the trial.
std::span<const std::string> furtherColumnsOf(ReviewTable table) {
    return std::span(trialColumns)
        .subspan(table == ReviewTable::Mean || table == ReviewTable::Agreement ? 1 : 0);
}

void writeReviews(const StudyStore& store, const Study& study, const Processing& processing,
                  const std::filesystem::path& folder, const Progress& progress) {
    std::map<ReviewTable, SafeFile> files;
    for (const auto& [table, name] : reviewFiles) {
        files.try_emplace(table, folder / name).first->second.write(headerOf(table, furtherColumnsOf(table)));
    }
    const std::vector<Subject> subjects = subjectsOf(study);
    for (std::size_t place = 0; place < subjects.size(); ++place) {
        progress.report(static_cast<double>(place) / static_cast<double>(subjects.size()));
        const Review review = reviewSubject(store, study, subjects[place], processing, progress.quiet());
        for (auto& [table, file] : files) {
            file.write(rowsOf(table, review, furtherColumnsOf(table)));
        }
    }
    for (auto& [table, file] : files) {
        file.commit();
    }
}

/// Returns a file name for PAGAN, which stores the dimension and the mode only there, between underscores.
std::string paganNameOf(const Subject& subject) {
    std::string dimension = subject.dimension.empty() ? "value" : subject.dimension;
    std::ranges::replace_if(
        dimension, [](unsigned char letter) { return letter < 128 && std::isalnum(letter) == 0; }, '-');
    while (dimension.size() > 100 ||
           (dimension.size() > 96 && static_cast<unsigned char>(dimension.back()) >= 128)) {
        dimension.pop_back();
    }
    constexpr std::array types{"ranktrace", "gtrace", "binary", "gtrace"};
    return Text("frisson_%1%2_%3_log.csv")
        .with(dimension, subject.dimension.empty() && subject.axis == Axis::Second ? "2" : "",
              types[static_cast<std::size_t>(subject.mode)]);
}

/// Maps each file's name to the subjects in it.
using PaganFiles = std::map<std::string, std::vector<Subject>>;

PaganFiles paganFilesOf(const std::vector<Subject>& subjects) {
    PaganFiles files;
    for (const Subject& subject : subjects) {
        files[paganNameOf(subject)].push_back(subject);
    }
    return files;
}

void writeForPagan(const StudyStore& store, const Study& study, const CheckScores& scores,
                   const PaganFiles& files, const std::filesystem::path& folder, const Progress& progress) {

    for (const auto& [name, subjects] : files) {
        createFolder(folder);
        SafeFile file(folder / name);
        file.write(paganHeader());
        for (std::size_t place = 0; place < subjects.size(); ++place) {
            const std::string entry =
                Text("study%1_%2").with(static_cast<std::uint64_t>(study.id), place + 1);
            for (const StoredTrace& trace : tracesOf(study, subjects[place])) {
                progress.throwIfCancelled();
                if (!forReview(study, trace, scores).leftOut) {
                    file.write(paganRows({trace.label, store.ratingsOf(trace.id)}, subjects[place].axis,
                                         entry, trace.finished));
                }
            }
        }
        file.commit();
    }
}

/// Removes PAGAN files left by an earlier export, as they could hold a participant deleted since.
void removeOtherPaganFiles(const PaganFiles& kept, const std::filesystem::path& folder) {
    for (const std::filesystem::path& file : entriesOf(folder)) {
        if (const std::string name = file.filename().string();
            name.starts_with("frisson_") && name.ends_with("_log.csv") && !kept.contains(name)) {
            removeStaleOutput(file);
        }
    }
}

} // namespace

std::string outsideIdsTable(const StudyStore& store) {
    const Study study = store.read();
    const std::map<std::string, std::string> ids = store.outsideIds();
    TableWriter table;
    table.addRow({"participant", "outside_id", "finished"});
    for (const Participant& person : study.participants) {
        if (ids.contains(person.id)) {
            table.addRow({person.id, ids.at(person.id), hasFinished(study, person) ? 1.0 : 0.0});
        }
    }
    return table.text();
}

void exportStudy(const StudyStore& store, const std::filesystem::path& folder, const Processing& processing,
                 const Progress& progress) {
    Study study = store.read();
    const std::vector<TrialSignals> physiology = signalsOfStudy(study, {}, progress.quiet());
    std::vector<NamedTable> tables = trialTablesOf(store, study, processing, physiology, progress.quiet());
    std::ranges::move(signalTablesOf(physiology), std::back_inserter(tables));
    tables.push_back(recordingsTableOf(study));
    labelTrials(study);
    const CheckScores scores = checkScoresOf(store, study);
    const PaganFiles pagan = paganFilesOf(subjectsOf(study));
    const bool hasRatings =
        !study.traces.empty() || std::ranges::any_of(stepsFor(study.protocol, {}), [](const Step& step) {
            return step.is<RateStep>() || step.is<AnnotateStep>() || step.is<OwnVideoStep>();
        });
    tables.push_back({"exclusions.csv", hasRatings ? exclusionsTable(study) : ""});
    tables.push_back({"events.csv", hasRatings ? eventsTable(study) : ""});
    tables.push_back({"interruptions.csv", interruptionsTable(study)});
    tables.push_back({"processing.csv", hasRatings ? processingTable(processing, reviewSeed) : ""});
    if (!hasRatings) {
        tables.push_back({"ratings.csv", ""});
        for (const auto& [table, name] : reviewFiles) {
            tables.push_back({name, ""});
        }
    }
    const std::vector<sharing::Session> sessions = withoutExcludedPlayers(study, sharingSessionsOf(study));
    for (const ReportTable& table : {sharingRoundsTable(sessions), sharingDeliveriesTable(sessions),
                                     campaignTable(withoutExcludedPlayers(study, playthroughsOf(study)))}) {
        tables.push_back({table.file, table.rows.empty() ? "" : table.csv()});
    }
    // All files are replaced together, so that a cancelled export leaves no mixture of old and new.
    saveNamedTables(tables, folder, [&] {
        if (hasRatings) {
            writeRatings(store, study, scores, folder / "ratings.csv", progress.part(0, 0.4));
            writeReviews(store, study, processing, folder, progress.part(0.4, 0.7));
        }
        progress.report(0.7);
        writeForPagan(store, study, scores, pagan, folder / "pagan", progress);
    });
    removeOtherPaganFiles(pagan, folder / "pagan");
}

} // namespace frisson
