#include "core/device/session_import.h"

#include "core/device/flashes.h"
#include "core/device/media_probe.h"
#include "core/physiology/event_log.h"
#include "core/physiology/sensor_files.h"
#include "core/physiology/skin_files.h"
#include "core/study/own_game/session_alignment.h"
#include "core/study/steps/own_video_step.h"
#include "core/study/stimuli.h"
#include "core/study/study_skin.h"

#include <algorithm>

namespace frisson {
namespace {

bool isFolder(const std::filesystem::path& path) {
    std::error_code unknown;
    return std::filesystem::is_directory(path, unknown);
}

/// Lists a file, or what a folder holds. A device's export, such as an E4's folder, counts as one file.
void listSessionFiles(const std::filesystem::path& path, const std::filesystem::path& name,
                      std::vector<SessionFile>& files) {
    constexpr std::ptrdiff_t deepestFolder = 8;
    if (path.filename().string().starts_with('.') ||
        std::distance(name.begin(), name.end()) > deepestFolder || studyFolderAt(path)) {
        return;
    }
    const bool isExport = isFolder(path) && looksLikeSkin(path);
    if (!isFolder(path) || isExport) {
        RecordingKind kind = isVideoFile(path) ? RecordingKind::Video : RecordingKind::Sensor;
        kind = !isExport && looksLikeEventLog(path) ? RecordingKind::EventLog : kind;
        files.push_back({path, name.empty() ? path.filename() : name, kind});
    }
    if (files.size() > maxSessionFiles) {
        throw Error(path.parent_path(), tr("holds more than the limit of %1 files").with(maxSessionFiles));
    }
    for (const std::filesystem::path& entry : entriesOf(path)) {
        const bool isOfTheExport =
            isExport && !isFolder(entry) && !isVideoFile(entry) && !looksLikeEventLog(entry);
        if (!isOfTheExport) {
            listSessionFiles(entry, name / entry.filename(), files);
        }
    }
}

/// A file's content, and its details on its own clock.
struct ReadSessionFile {
    StoredRecording recording;
    BodyRecording body = {};
};

ReadSessionFile readSessionFile(const SessionFile& file, Warnings& warnings, const Progress& progress) {
    ReadSessionFile read{
        {.participant = {}, .name = printable(file.name.generic_string()), .kind = file.kind}};
    StoredRecording& recording = read.recording;
    if (file.kind == RecordingKind::Video) {
        const MediaInfo info = probeMedia(file.path);
        recording.span = {{}, info.duration};
        // Recorders put their start into the name, and converting a file changes the date inside it.
        recording.clockOffset = timeInFileName(file.path.filename().string())
                                    .value_or(unixSecondsOf(info.created.value_or(WallTime())));
        recording.condition = file.condition;
    } else if (file.kind == RecordingKind::EventLog) {
        recording.markers = readEventLog(file.path, warnings);
        recording.span = {recording.markers.front().time, recording.markers.back().time};
    } else {
        read.body = readBodyFile(file.path, warnings, progress);
        recording = describeRecording(read.body, recording.name);
    }
    recording.fileDigest = static_cast<FileDigest>(
        file.kind == RecordingKind::Sensor
            ? deriveSeed(static_cast<Seed>(idOfRecording({}, read.body)), "own game")
            : deriveSeed(static_cast<Seed>(idOfClip(file.path).value_or(StimulusId())), "own game"));
    return read;
}

void addOwnVideo(StudyStore& store, const Participant& owner, StoredRecording recording,
                 const std::filesystem::path& file, const Progress& progress) {
    // Undated videos lie this far apart on the study's clock, so that the log of one cannot reach another.
    constexpr Seconds apart = std::chrono::days(10);
    for (recording.videoNumber = 1; owner.ownVideos.contains(recording.videoNumber);) {
        ++recording.videoNumber;
    }
    if (!recording.isDated()) {
        recording.clockOffset = apart * recording.videoNumber;
    }
    // The file's own name may be the participant's, so the copy has their code.
    const Stimulus video{recording.stimulus(), Text("%1-%2").with(owner.id, recording.videoNumber),
                         std::filesystem::path("media") / Text("%1-%2-%3%4")
                                                              .with(owner.id, recording.videoNumber,
                                                                    static_cast<std::uint16_t>(recording.id),
                                                                    file.extension()),
                         std::chrono::round<MediaTime>(recording.span.to)};
    createFolder(store.folder() / "media");
    copyFileAtomically(file, store.folder() / video.file, progress);
    store.add(recording.alignedByClock(), video);
}

/// Returns the recording's id and its owner's. Throws Error.
std::pair<RecordingId, std::string> addSessionFile(StudyStore& store, const SessionFile& file,
                                                   ParticipantNumber number, Warnings& warnings,
                                                   const Progress& progress) {
    auto [recording, body] = readSessionFile(file, warnings, progress);
    if (file.kind == RecordingKind::Video) {
        checkMedia(file.path, progress);
    }
    const Study study = store.read();
    const auto known = std::ranges::find(study.participants, number, &Participant::number);
    const Participant owner = known != study.participants.end() ? *known : expectedParticipant(number);
    if (known == study.participants.end()) {
        store.put(owner);
    }
    // Two copies of a study may give one file to two codes, and a merge must keep those apart.
    recording.id = static_cast<RecordingId>(
        deriveSeed(static_cast<Seed>(recording.fileDigest.value_or(FileDigest())), owner.id));
    recording.participant = owner.id;
    recording.changed = wallTimeNow();
    if (file.kind == RecordingKind::Video) {
        addOwnVideo(store, owner, recording, file.path, progress);
    } else {
        store.add(recording.alignedByClock(), body);
    }
    return {recording.id, owner.id};
}

/// Repeats the last step that rates an own recording, with its trial, for each recording number that has
/// none.
void addStepsForOwnVideos(StudyStore& store, Warnings& warnings) {
    const Study study = store.read();
    Protocol protocol = study.protocol;
    std::vector<Step>& steps = protocol.steps;
    std::set<int> numbers;
    std::ranges::transform(study.recordings, std::inserter(numbers, numbers.end()),
                           &StoredRecording::videoNumber);
    for (const int number : numbers) {
        const auto last = std::ranges::find_if(steps.rbegin(), steps.rend(), &Step::is<OwnVideoStep>);
        const auto isLater = [&](const Step& step) {
            return step.is<OwnVideoStep>() && step.as<OwnVideoStep>()->videoNumber >= number;
        };
        if (last == steps.rend() || number > OwnVideoStep::maxVideoNumber ||
            std::ranges::any_of(steps, isLater)) {
            continue;
        }
        const auto end = std::find_if_not(last.base(), steps.end(), std::mem_fn(&Step::followsTrial));
        std::vector<Step> trial(last.base() - 1, end);
        trial.front().as<OwnVideoStep>()->videoNumber = number;
        steps.insert(end, trial.begin(), trial.end());
        warnings.push_back(
            tr("A step was added to the protocol, which rates each participant's recording no. %1.")
                .with(number));
        store.setProtocol(protocol);
    }
}

} // namespace

std::vector<SessionFile> scanSessionFiles(std::span<const std::filesystem::path> paths,
                                          const StudyStore& store, const Progress& progress) {
    const Study study = store.read();
    std::vector<SessionFile> files;
    for (const std::filesystem::path& path : paths) {
        // A folder's own name counts if it may be one participant's.
        const std::filesystem::path whole = resolvedPath(path);
        std::array alone{SessionFile{whole, whole.filename() / "file"}};
        matchFiles(alone, study);
        listSessionFiles(whole, paths.size() > 1 || alone[0].owner ? whole.filename() : "", files);
    }
    const auto count = static_cast<double>(files.size());
    for (auto file = files.begin(); file != files.end(); ++file) {
        progress.report(static_cast<double>(file - files.begin()) / count);
        try {
            Warnings givenOnImport;
            const StoredRecording recording =
                readSessionFile(*file, givenOnImport, progress.quiet()).recording;
            file->digest = recording.fileDigest;
            file->time = recording.isDated() ? std::optional(recording.span.shifted(recording.clockOffset))
                                             : std::nullopt;
            file->wasErased = store.wasErased(file->digest.value_or(FileDigest()));
            if (const auto same = std::ranges::find(files.begin(), file, file->digest, &SessionFile::digest);
                same != file) {
                file->fault = tr("It has the same content as %1.").with(same->name);
            } else if (std::ranges::count(study.recordings, file->digest, &StoredRecording::fileDigest) > 0) {
                file->fault = tr("It is in the study already.");
            }
        } catch (const Error& failure) {
            file->fault =
                file->kind == RecordingKind::Sensor
                    ? tr("It is no video, log or sensor's file that can be read. %1").with(failure.what())
                    : std::string(failure.what());
        }
    }
    matchFiles(files, study);
    suggestConditions(files);
    return files;
}

std::vector<RecordingId> importSessionFiles(StudyStore& store, std::vector<SessionFile> files,
                                            FlashSearch flashes, Warnings& warnings,
                                            const Progress& progress) {
    if (store.read().protocol.isSimulated) {
        throw Error(tr("People must not be mixed with this study's made-up participants. Make a new study."));
    }
    std::erase_if(files, [](const SessionFile& file) { return !file.owner || !file.fault.empty(); });
    // A participant's videos are numbered in order of time, or else of name.
    std::ranges::stable_sort(files, {}, [](const SessionFile& file) {
        return std::pair(file.owner, file.time.value_or(TimeSpan()).from);
    });
    std::vector<RecordingId> added;
    std::string participant;
    const auto count = static_cast<double>(files.size());
    for (auto file = files.begin(); file != files.end(); ++file) {
        const auto done = static_cast<double>(file - files.begin());
        const Progress part = progress.part(done / count, (done + 1) / count);
        try {
            const auto [id, owner] = addSessionFile(store, *file, file->owner.value_or(ParticipantNumber()),
                                                    warnings, part.quiet());
            added.push_back(id);
            participant = owner;
            if (const Study study = store.read();
                file->kind == RecordingKind::Video && flashes == FlashSearch::Run) {
                store.update(std::array{withFlashes(study, *study.recording(id), part)});
            }
        } catch (const Error& failure) {
            warnings.emplace_back(failure.what());
        }
        if (file + 1 == files.end() || file[1].owner != file->owner) {
            store.update(alignSession(recordingsOf(store.read(), std::exchange(participant, {})), warnings,
                                      part.quiet()));
        }
        part.report(1);
    }
    addStepsForOwnVideos(store, warnings);
    const Study study = store.read();
    for (const RecordingId id : added) {
        if (const std::optional<std::string> fault = faultOfAlignment(study, *study.recording(id))) {
            warnings.push_back(*fault);
        }
    }
    return added;
}

StoredRecording withFlashes(const Study& study, StoredRecording video, const Progress& progress) {
    if (const Stimulus* clip = study.stimulus(video.stimulus());
        clip != nullptr && !video.hasFlashesSearched) {
        video.markers = findFlashes(study.fileOf(*clip), clip->duration, progress);
        video.hasFlashesSearched = true;
    }
    return video;
}

} // namespace frisson
