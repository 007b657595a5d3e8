#include "core/study/signal_tables.h"

#include "core/base/number.h"
#include "core/physiology/skin_tables.h"

namespace frisson {
namespace {

using SignalRow = std::vector<TableWriter::Cell>;

TableWriter::Cell roundedOrBlank(double value) {
    return isMissing(value) ? TableWriter::Cell() : std::round(value * 1e6) / 1e6;
}

SignalRow rowOfTrial(const TrialSignals& own, std::initializer_list<TableWriter::Cell> more) {
    SignalRow row{own.participant, own.trial.number > 0 ? std::to_string(own.trial.number) : "",
                  own.trial.stimulus, own.trial.condition, own.dimension};
    row.insert(row.end(), more);
    return row;
}

std::string signalsTable(std::span<const TrialSignals> trials) {
    TableWriter table;
    table.addRow({"participant", "trial", "stimulus", "condition", "dimension", "time_s", "trace", "skin_uS",
                  "phasic_driver_uS", "heart_bpm"});
    bool hasRows = false;
    for (const TrialSignals& own : trials) {
        for (std::size_t index = 0; index < std::max(own.conductance.size(), own.heartRate.size()); ++index) {
            const auto cell = [index](const Series& series) {
                return roundedOrBlank(index < series.size() ? series[index] : missing);
            };
            table.addRow(
                rowOfTrial(own, {static_cast<double>(index) / trialSignalRate, cell(own.trace),
                                 cell(own.conductance), cell(own.phasicDriver), cell(own.heartRate)}));
            hasRows = true;
        }
    }
    return hasRows ? table.text() : "";
}

std::string eventResponsesTable(std::span<const TrialSignals> trials) {
    SignalRow header{"participant", "trial", "stimulus",     "condition",      "dimension",
                     "time_s",      "event", "trace_change", "skin_change_uS", "heart_change_bpm"};
    std::ranges::copy(skinFeatureColumns(), std::back_inserter(header));
    TableWriter table;
    table.addRow(header);
    bool hasRows = false;
    for (const TrialSignals& own : trials) {
        for (std::size_t index = 0; index < own.events.size(); ++index) {
            const auto& [time, name] = own.events[index];
            SignalRow row =
                rowOfTrial(own, {secondsIn(time), name, roundedOrBlank(changeAfter(own.trace, time)),
                                 roundedOrBlank(changeAfter(own.conductance, time)),
                                 roundedOrBlank(changeAfter(own.heartRate, time))});
            std::ranges::copy(skinFeatureCells(own.skinAtEvents[index]), std::back_inserter(row));
            table.addRow(row);
            hasRows = true;
        }
    }
    return hasRows ? table.text() : "";
}

std::string eventAveragesTable(std::span<const EventAverage> averages) {
    TableWriter table;
    table.addRow({"event", "signal", "dimension", "time_s", "mean", "low", "high", "participants"});
    for (const EventAverage& average : averages) {
        const MeanBand& band = average.course;
        for (std::size_t index = 0; index < band.mean.size(); ++index) {
            table.addRow({average.event, nameOf(eventSignalNames, average.signal), average.dimension,
                          eventEpoch.from.count() + static_cast<double>(index) / trialSignalRate,
                          roundedOrBlank(band.mean[index]), roundedOrBlank(band.low[index]),
                          roundedOrBlank(band.high[index]), static_cast<double>(band.count[index])});
        }
    }
    return averages.empty() ? "" : table.text();
}

} // namespace

std::vector<NamedTable> signalTablesOf(std::span<const TrialSignals> trials) {
    return {{"signals.csv", signalsTable(trials)},
            {"event_responses.csv", eventResponsesTable(trials)},
            {"event_averages.csv", eventAveragesTable(eventAveragesOf(trials))}};
}

NamedTable recordingsTableOf(const Study& study) {
    TableWriter table;
    table.addRow({"participant", "kind", "source", "video", "alignment", "start_s", "length_s", "drift_ppm",
                  "markers", "marker_error_s"});
    for (const StoredRecording& recording : study.recordings) {
        const Stimulus* video = study.stimulus(recording.stimulus());
        const bool isSensor = recording.kind == RecordingKind::Sensor;
        table.addRow(
            {recording.participant, nameOf(recordingKindNames, recording.kind),
             isSensor ? nameOf(skinSourceNames, recording.source) : "", video != nullptr ? video->name : "",
             nameOf(alignmentNames, recording.alignment),
             recording.isPlaced() && isUnixTime(recording.studySpan().from)
                 ? formatNumber(recording.studySpan().from.count(), 4)
                 : "",
             roundedOrBlank(recording.span.length().count()), roundedOrBlank(1e6 * recording.clock.drift),
             static_cast<double>(recording.matchedMarkers), roundedOrBlank(recording.markerError.count())});
    }
    return {"recordings.csv", study.recordings.empty() ? "" : table.text()};
}

} // namespace frisson
