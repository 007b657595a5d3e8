#include "core/study/stimuli.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/sound/io/audio_file.h"

#include <algorithm>
#include <fstream>

namespace frisson {
namespace {

constexpr std::string_view oneTrackMark = ".one-track";

} // namespace

std::optional<StimulusId> idOfClip(const std::filesystem::path& file) {
    constexpr std::uintmax_t stretches = 16;
    std::error_code failure;
    const std::uintmax_t size = std::filesystem::file_size(file, failure);
    if (failure) {
        return std::nullopt;
    }
    std::ifstream stream(file, std::ios::binary);
    Seed digest{size};
    std::string bytes(std::min<std::uintmax_t>(size, 65536), '\0');
    for (std::uintmax_t stretch = 0; stretch < stretches; ++stretch) {
        stream.seekg(static_cast<std::streamoff>((size - bytes.size()) * stretch / (stretches - 1)));
        stream.read(bytes.data(), std::ssize(bytes));
        digest = deriveSeed(digest, bytes);
    }
    return stream ? std::optional(static_cast<StimulusId>(digest)) : std::nullopt;
}

bool isVideoFile(const std::filesystem::path& file) {
    constexpr std::array<std::string_view, 12> extensions{".mp4", ".m4v", ".mov",  ".mkv", ".webm", ".avi",
                                                          ".ogv", ".mpg", ".mpeg", ".wmv", ".flv",  ".mts"};
    return std::ranges::count(extensions, asciiLowerCase(file.extension().string())) > 0;
}

std::string clipNameOf(const std::string& name) {
    return isVideoFile(name) || isSoundFile(name) ? name.substr(0, name.rfind('.')) : name;
}

std::string uniqueStimulusName(const std::vector<Stimulus>& stimuli, const std::string& name) {
    std::string free = name;
    for (int number = 2; std::ranges::count(stimuli, free, &Stimulus::name) > 0; ++number) {
        free = name + " (" + std::to_string(number) + ")";
    }
    return free;
}

Stimulus stimulusWithoutClip(const std::string& name) {
    const std::string plain = name.empty() ? "untitled" : clipNameOf(name);
    return {static_cast<StimulusId>(deriveSeed(Seed{}, plain)), plain};
}

std::filesystem::path copyIntoStudy(const std::filesystem::path& folder, const std::filesystem::path& file,
                                    const Progress& progress) {
    if (auto inside = resolvedPath(file).lexically_relative(resolvedPath(folder)); *inside.begin() != "..") {
        return inside;
    }
    createFolder(folder / "media");
    std::filesystem::path target = "media" / file.filename();
    std::error_code unknown;
    for (int number = 2; std::filesystem::exists(folder / target, unknown); ++number) {
        if (idOfClip(folder / target) == idOfClip(file)) {
            return target;
        }
        target.replace_filename(file.stem().string() + " (" + std::to_string(number) + ")" +
                                file.extension().string());
    }
    copyFileAtomically(file, folder / target, progress);
    return target;
}

void copyFileAtomically(const std::filesystem::path& file, const std::filesystem::path& target,
                        const Progress& progress) {
    std::error_code unknown;
    const auto size = static_cast<double>(std::filesystem::file_size(file, unknown));
    std::ifstream source(file, std::ios::binary);
    SafeFile copy(target);
    std::string block(mebibyte, '\0');
    for (double done = 0; source; done += static_cast<double>(source.gcount())) {
        progress.report(done / std::max(1.0, size));
        source.read(block.data(), std::ssize(block));
        copy.write(std::string_view(block).substr(0, source.gcount()));
    }
    if (!source.eof() || source.bad()) {
        throw Error(file, tr("cannot be read to its end"));
    }
    copy.commit();
}

std::filesystem::path freeFileForOneSoundTrack(const std::filesystem::path& folder,
                                               const std::filesystem::path& file,
                                               std::string_view extension) {
    for (int number = 1;; ++number) {
        std::filesystem::path free = "media" / file.filename();
        free += Text("%1%2%3").with(oneTrackMark, number > 1 ? std::to_string(number) : "", extension);
        if (std::error_code unknown; !std::filesystem::exists(folder / free, unknown)) {
            return free;
        }
    }
}

void checkFilesAreThere(const std::vector<std::filesystem::path>& files,
                        const std::filesystem::path& folder) {
    for (const std::filesystem::path& file : files) {
        if (std::error_code unknown; !std::filesystem::is_regular_file(folder / file, unknown)) {
            throw Error(folder / file, tr("is missing"));
        }
    }
}

std::filesystem::path withAllSoundTracks(const std::filesystem::path& file) {
    const std::string text = file.generic_string();
    return text.substr(0, text.rfind(oneTrackMark));
}

std::filesystem::path browserCopyOf(const Stimulus& clip) {
    return std::filesystem::path("media") / Text("web-%1.mp4")
                                                .with(static_cast<std::uint64_t>(deriveSeed(
                                                    static_cast<Seed>(clip.id), clip.file.generic_string())));
}

Stimulus stimulusFor(const Study& study, const std::filesystem::path& file, MediaTime duration,
                     ClipStorage storage, std::optional<StimulusId> replaced, const Progress& progress) {
    const std::optional<StimulusId> id = idOfClip(file);
    if (!id) {
        throw Error(file, tr("cannot be read to its end"));
    }
    const std::string name = file.stem().string();
    const Stimulus* known = study.stimulus(replaced.value_or(*id));
    for (const Stimulus& other : study.stimuli) {
        // A stimulus imported from a trace file has an id derived from its name, and may have been given this
        // clip since.
        const bool isThis = other.file.empty()
                                ? other.name == name
                                : other.duration == duration && idOfClip(study.fileOf(other)) == id;
        known = known == nullptr && isThis ? &other : known;
    }
    Stimulus stimulus = known != nullptr ? *known : Stimulus{*id, uniqueStimulusName(study.stimuli, name)};
    stimulus.duration = duration;
    // A clip keeps its chosen sound track, as people may have rated it with that.
    std::error_code unknown;
    const bool hasChosenTrack = stimulus.id == *id && withAllSoundTracks(stimulus.file) != stimulus.file &&
                                std::filesystem::exists(study.fileOf(stimulus), unknown);
    const bool isInPlace = (hasChosenTrack || idOfClip(study.fileOf(stimulus)) == id) &&
                           (storage == ClipStorage::LeaveWhereItIs || stimulus.file.is_relative());
    if (!isInPlace) {
        stimulus.file =
            storage == ClipStorage::CopyIn ? copyIntoStudy(study.folder, file, progress) : resolvedPath(file);
    }
    return stimulus;
}

} // namespace frisson
