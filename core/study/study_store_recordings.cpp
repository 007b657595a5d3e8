// The part of the store that holds sensors' recordings, games' logs and screen recordings.
#include "core/physiology/formats/xdf_clock.h"
#include "core/study/recording_forms.h"
#include "core/study/sitting.h"
#include "core/study/study_store.h"

#include <algorithm>

namespace frisson {
namespace {

StoredRecording recordingIn(const Statement& row, const std::filesystem::path& file) {
    const auto source = valueNamed(skinSourceNames, row.text(3));
    const double times = std::abs(row.number(4)) + std::abs(row.number(5)) + std::abs(row.number(9)) +
                         std::abs(row.number(10));
    if (!source || !(times < 1e13) || !(std::abs(row.number(8)) < 0.5) || row.number(10) < row.number(9)) {
        throw Error(file, tr("is damaged: a recording cannot be read"));
    }
    StoredRecording recording{.id = RecordingId{row.integer(0)},
                              .participant = std::string(row.text(1)),
                              .name = std::string(row.text(2)),
                              .source = *source,
                              .clockOffset = Seconds(row.number(4)),
                              .clock = {Seconds(row.number(5)), row.number(8)},
                              .changed = WallTime(std::chrono::milliseconds(row.integer(7))),
                              .span = {Seconds(row.number(9)), Seconds(row.number(10))},
                              .markers = markersFrom(row.bytes(11), file)};
    readTagsAndCuts(row.text(6), recording, file);
    readDetails(row.text(12), recording, file);
    return recording;
}

/// Evens out the time stamps of a live stream, as the reader of XDF does.
SampleTimes withoutJitter(const SampleTimes& raw, double nominalRate) {
    std::vector<Seconds> stamps;
    stamps.reserve(raw.size());
    for (const SampleTimes::Run& run : raw.runsOf({0, raw.size()})) {
        for (std::size_t index = 0; index < run.count; ++index) {
            stamps.push_back(run.start + run.step * index);
        }
    }
    if (nominalRate > 0) {
        std::ignore = dejitter(stamps, Seconds(1 / nominalRate));
    }
    for (std::size_t index = 1; index < stamps.size(); ++index) {
        stamps[index] = std::max(stamps[index], stamps[index - 1]);
    }
    return SampleTimes(stamps);
}

void dropMissingValues(Channel& channel) {
    const auto isFinite = [](float value) { return std::isfinite(value); };
    const auto begin = channel.values.begin();
    std::vector<SampleTimes::Run> runs;
    for (auto first = begin;
         (first = std::find_if(first, channel.values.end(), isFinite)) != channel.values.end();) {
        const auto end = std::find_if_not(first, channel.values.end(), isFinite);
        std::ranges::copy(channel.times.runsOf({static_cast<std::size_t>(first - begin),
                                                static_cast<std::size_t>(end - begin)}),
                          std::back_inserter(runs));
        first = end;
    }
    if (std::erase_if(channel.values, std::not_fn(isFinite)) > 0) {
        channel.times = SampleTimes(runs);
    }
}

} // namespace

void StudyStore::readRecordings(Study& study, const std::optional<std::string>& participant) const {
    for (Statement row = rowsOf("recordings", "participant", participant, "rowid"); row.step();) {
        const StoredRecording& recording = study.recordings.emplace_back(recordingIn(row, database_.file()));
        const auto owner = std::ranges::find(study.participants, recording.participant, &Participant::id);
        if (recording.kind == RecordingKind::Video && owner != study.participants.end()) {
            owner->ownVideos.emplace(recording.videoNumber, recording.stimulus());
            owner->tasks = tasksAmongSteps(*owner);
        }
    }
    for (Statement row = database_.prepare("SELECT number FROM retired_numbers"); row.step();) {
        study.retiredNumbers.insert(static_cast<ParticipantNumber>(row.integer(0)));
    }
}

void StudyStore::put(const StoredRecording& recording) {
    database_.run(
        "INSERT INTO recordings VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, NULL, NULL, ?10, ?11) "
        "ON CONFLICT (id) DO UPDATE SET participant = ?2, clock_offset_s = ?5, offset_s = ?6, marks = ?7, "
        "changed_ms = ?8, drift = ?9, markers = ?10, details = ?11",
        recording.id, recording.participant, recording.name, nameOf(skinSourceNames, recording.source),
        std::optional(recording.clockOffset.count()), std::optional(recording.clock.offset.count()),
        storedTagsAndCuts(recording), recording.changed.time_since_epoch().count(),
        std::optional(recording.clock.drift), Bytes(storedForm(std::span(recording.markers))),
        storedDetails(recording));
    if (recording.span != TimeSpan()) {
        widenSpan(recording.id, recording.span);
    }
}

void StudyStore::widenSpan(RecordingId recording, TimeSpan span) {
    database_.run(
        "UPDATE recordings SET from_s = min(coalesce(from_s, ?2), ?2), to_s = max(coalesce(to_s, ?3), ?3) "
        "WHERE id = ?1",
        recording, std::optional(span.from.count()), std::optional(span.to.count()));
}

void StudyStore::update(std::span<const StoredRecording> recordings) {
    database_.transact([&] {
        for (StoredRecording recording : recordings) {
            if (Statement row = database_.prepare("SELECT changed_ms + 1 FROM recordings WHERE id = ?");
                row.with(recording.id).step()) {
                recording.changed =
                    std::max(wallTimeNow(), WallTime(std::chrono::milliseconds(row.integer(0))));
                put(recording);
            }
        }
    });
}

void StudyStore::writeSamples(RecordingId recording, std::size_t storedCount,
                              std::span<const SkinSample> samples) {
    if (!samples.empty()) {
        database_.run("INSERT INTO samples VALUES (?, ?, ?)", recording, storedCount,
                      Bytes(storedForm(samples)));
        const auto [first, last] = std::ranges::minmax(samples, {}, &SkinSample::time);
        widenSpan(recording, {first.time, last.time});
    }
}

void StudyStore::writeChannels(RecordingId recording, std::span<const Channel> channels) {
    constexpr std::size_t samplesInRow = 1U << 18U;
    Statement insert = database_.prepare("INSERT INTO channel_samples VALUES (?, ?, ?, ?)");
    for (std::size_t index = 0; index < channels.size(); ++index) {
        const Channel& channel = channels[index];
        for (std::size_t first = 0; first < channel.values.size(); first += samplesInRow) {
            const SampleRange range{first, std::min(channel.values.size(), first + samplesInRow)};
            const std::vector<SampleTimes::Run> runs = channel.times.runsOf(range);
            insert
                .with(recording, index, std::as_bytes(std::span(runs)),
                      std::as_bytes(std::span(channel.values).subspan(first, range.count())))
                .step();
        }
        if (!channel.values.empty()) {
            const TimeSpan span = channel.times.span();
            widenSpan(recording, {std::min(span.from, span.to), span.to}); // Raw stamps may be out of order.
        }
    }
}

void StudyStore::extend(const StoredRecording& recording, std::size_t storedCount,
                        std::span<const SkinSample> samples) {
    database_.transact([&] {
        if (database_.prepare("SELECT 1 FROM samples WHERE recording = ? AND first = ?")
                .with(recording.id, storedCount)
                .step()) {
            return;
        }
        database_.run("DELETE FROM withdrawn WHERE digest = ?", recording.id);
        put(recording);
        writeSamples(recording.id, storedCount, samples);
    });
}

void StudyStore::extend(const StoredRecording& recording, std::span<const Channel> parts) {
    database_.transact([&] {
        if (!isWithdrawn(recording.participant)) {
            put(recording);
            writeChannels(recording.id, parts);
        }
    });
}

void StudyStore::add(const StoredRecording& recording, const BodyRecording& body) {
    database_.transact([&] {
        if (database_.prepare("SELECT 1 FROM recordings WHERE id = ?").with(recording.id).step()) {
            return;
        }
        database_.run("DELETE FROM withdrawn WHERE digest = ?", recording.id);
        put(recording);
        writeSamples(recording.id, 0, body.samples);
        writeChannels(recording.id, body.channels);
    });
}

void StudyStore::add(const StoredRecording& recording, const Stimulus& video) {
    database_.transact([&] {
        database_.run("DELETE FROM withdrawn WHERE digest = ?", recording.id);
        put(video);
        put(recording);
    });
}

bool StudyStore::wasErased(RecordingId recording) const {
    return isErased(static_cast<std::int64_t>(recording));
}

bool StudyStore::wasErased(FileDigest file) const {
    return isErased(static_cast<std::int64_t>(file));
}

std::vector<SkinSample> StudyStore::samplesOf(RecordingId recording) const {
    std::vector<SkinSample> samples;
    Statement row = database_.prepare("SELECT packed FROM samples WHERE recording = ? ORDER BY first");
    for (row.with(recording); row.step();) {
        appendSamplesFrom(row.bytes(0), samples, database_.file());
    }
    std::ranges::stable_sort(samples, {}, &SkinSample::time);
    return samples;
}

Channel StudyStore::channelOf(const StoredRecording& recording, int index) const {
    const ChannelLabel& label = recording.channels.at(index);
    Channel channel{.name = label.name, .unit = label.unit, .sampling = label.sampling};
    if (Statement size = database_.prepare(
            "SELECT total(length(packed)) FROM channel_samples WHERE recording = ? AND channel = ?");
        size.with(recording.id, index).step()) {
        channel.values.reserve(static_cast<std::size_t>(size.number(0)) / sizeof(float));
    }
    std::vector<SampleTimes::Run> runs;
    Statement row = database_.prepare(
        "SELECT times, packed FROM channel_samples WHERE recording = ? AND channel = ? ORDER BY rowid");
    for (row.with(recording.id, index); row.step();) {
        appendChannelPart(row.bytes(0), row.bytes(1), runs, channel.values, database_.file());
    }
    channel.times = SampleTimes(runs);
    if (recording.source == SkinSource::Lsl) {
        channel.times = withoutJitter(channel.times, label.nominalRate);
    }
    dropMissingValues(channel); // Only now, as the gaps would have been evened out too.
    return channel;
}

void StudyStore::mergeRecordings(const Study& ours, const Study& theirs, const StudyStore& other) {
    const auto channelBytesIn = [](const Database& database, RecordingId recording) {
        Statement row =
            database.prepare("SELECT total(length(packed)) FROM channel_samples WHERE recording = ?");
        return row.with(recording).step() ? row.number(0) : 0;
    };
    for (const StoredRecording& recording : theirs.recordings) {
        if (isWithdrawn(recording.participant) || wasErased(recording.id)) {
            continue;
        }
        if (const StoredRecording* own = ours.recording(recording.id);
            own == nullptr || own->changed < recording.changed) {
            put(recording);
        }
        if (const std::vector<SkinSample> samples = other.samplesOf(recording.id);
            samples.size() > samplesOf(recording.id).size()) {
            database_.run("DELETE FROM samples WHERE recording = ?", recording.id);
            writeSamples(recording.id, 0, samples);
        }
        if (channelBytesIn(other.database_, recording.id) > channelBytesIn(database_, recording.id)) {
            database_.run("DELETE FROM channel_samples WHERE recording = ?", recording.id);
            Statement row =
                other.database_.prepare("SELECT * FROM channel_samples WHERE recording = ? ORDER BY rowid");
            for (row.with(recording.id); row.step();) {
                database_.run("INSERT INTO channel_samples VALUES (?, ?, ?, ?)", recording.id, row.integer(1),
                              row.bytes(2), row.bytes(3));
            }
            widenSpan(recording.id, recording.span);
        }
    }
}

} // namespace frisson
