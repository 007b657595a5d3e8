#include "core/physiology/skin_files.h"

#include "core/base/binary_reader.h"
#include "core/base/encoding.h"
#include "core/base/number.h"
#include "core/base/table_reader.h"
#include "core/base/zip_reader.h"
#include "core/physiology/formats/sensor_formats.h"
#include "core/physiology/sensor_files.h"
#include "core/physiology/skin_channel.h"
#include "core/physiology/skin_formats.h"
#include "core/physiology/skin_quality.h"
#include "core/physiology/skin_times.h"

#include <algorithm>

namespace frisson {
namespace {

bool isNamed(const std::filesystem::path& file, std::string_view lowerCaseName) {
    return asciiLowerCase(file.filename().string()) == lowerCaseName;
}

std::optional<std::filesystem::path> fileIn(const std::filesystem::path& folder,
                                            std::string_view lowerCaseName) {
    for (const std::filesystem::path& entry : entriesOf(folder)) {
        if (isNamed(entry, lowerCaseName)) {
            return entry;
        }
    }
    return std::nullopt;
}

SkinRecording skinIn(const SensorRecording& recording, const std::filesystem::path& file,
                     Warnings& warnings) {
    return skinRecordingOf(recording, findSkinChannel(recording, file), file, warnings);
}

SkinRecording parseSkin(std::string bytes, const std::filesystem::path& source, Warnings& warnings,
                        const Progress& progress) {
    const std::string text = decodeTextInPlace(std::move(bytes), source);
    if (startsLikeBiopacText(text) || isLongSensorTable(text)) {
        return skinIn(parseSensorText(text, source, warnings, progress), source, warnings);
    }
    refuseRawEmotiBit(text, source);
    for (const auto reader : {readE4Samples, readSonanciaLog}) {
        if (std::optional<SkinRecording> recording = reader(text, source, progress)) {
            return std::move(*recording);
        }
    }
    return readSkinTable(text, source, progress);
}

SkinRecording readE4Zip(const std::filesystem::path& file, Warnings& warnings, const Progress& progress) {
    const ZipReader zip(file);
    const std::vector<std::filesystem::path> names = zip.names();
    std::vector<std::filesystem::path> found;
    std::ranges::copy_if(names, std::back_inserter(found),
                         [](const auto& name) { return isNamed(name, "eda.csv"); });
    if (found.size() != 1) {
        throw Error(file, found.empty()
                              ? tr("holds no EDA.csv")
                              : tr("holds several recordings. Unpack it, and import them one by one"));
    }
    const auto shown = [&](const std::filesystem::path& name) { return file / name.relative_path(); };
    SkinRecording recording =
        parseSkin(zip.read(found.front(), maxSkinFileBytes), shown(found.front()), warnings, progress);
    for (const std::filesystem::path& name : names) {
        if (isNamed(name, "tags.csv") && name.parent_path() == found.front().parent_path()) {
            recording.tags = readE4Tags(decodeText(zip.read(name, mebibyte), shown(name)), shown(name));
        }
    }
    return recording;
}

SkinRecording readAnySkinFile(const std::filesystem::path& file, Warnings& warnings,
                              const Progress& progress) {
    if (isSensorContainer(file)) {
        return skinIn(readSensorFile(file, warnings, progress), file, warnings);
    }
    if (startsLikeZip(headOf(file))) {
        return readE4Zip(file, warnings, progress);
    }
    // An E4 writes these files in the same format as its conductance.
    if (isNamed(file, "temp.csv") || isNamed(file, "bvp.csv") || isNamed(file, "hr.csv")) {
        throw Error(file, tr("is another of the E4's sensors. Its skin conductance is in EDA.csv"));
    }
    SkinRecording recording = parseSkin(readFile(file, maxSkinFileBytes), file, warnings, progress);
    if (const auto tags = fileIn(resolvedPath(file).parent_path(), "tags.csv");
        tags && (recording.source == SkinSource::EmpaticaE4 || recording.source == SkinSource::EmbracePlus) &&
        isNamed(file, "eda.csv")) {
        recording.tags = readE4Tags(readText(*tags, mebibyte), *tags);
    }
    return recording;
}

void sortSkinSamples(SkinRecording& recording, const std::filesystem::path& file, Warnings& warnings) {
    std::vector<SkinSample>& samples = recording.samples;
    std::ranges::stable_sort(samples, {}, &SkinSample::time);
    spreadPackets(samples);
    const auto repeats = std::ranges::unique(samples, {}, &SkinSample::time);
    if (!repeats.empty()) {
        warnings.emplace_back(
            Error(file, tr("rows that repeat an earlier time were dropped: %1").with(repeats.size())).what());
    }
    samples.erase(repeats.begin(), repeats.end());
    std::ranges::sort(recording.tags);
}

void checkSamples(const std::vector<SkinSample>& samples) {
    if (samples.size() < 2) {
        throw Error(tr("holds fewer than two values of skin conductance"));
    }
    if (const double rate = rateOf(samples); rate < 1 || rate > 4096) {
        throw Error(tr("has a value every %1 s, and 1 to 4,096 a second are needed. If its times are not "
                       "seconds, name "
                       "their column time_ms")
                        .with(localisedNumber(formatNumber(1 / rate, 5))));
    }
    if (const double median = qualityOf(downsampled(resampleEvenly(samples))).median;
        median > 200 || median < -1) {
        throw Error(tr("has values of about %1, which cannot be skin conductance in microsiemens")
                        .with(localisedNumber(formatNumber(median, 1))));
    }
}

} // namespace

SkinRecording readSkinFile(const std::filesystem::path& path, Warnings& warnings, const Progress& progress) {
    std::error_code unknown;
    const auto file = std::filesystem::is_directory(path, unknown) && !isSensorContainer(path)
                          ? fileIn(path, "eda.csv")
                          : path;
    if (!file) {
        throw Error(path, tr("holds no EDA.csv"));
    }
    SkinRecording recording = readAnySkinFile(*file, warnings, progress);
    sortSkinSamples(recording, *file, warnings);
    checkSkinRecording(recording, *file);
    return recording;
}

void checkSkinRecording(const SkinRecording& recording, const std::filesystem::path& file) {
    try {
        checkSamples(recording.samples);
    } catch (const Error& cause) {
        throw Error(file, cause.what());
    }
}

bool looksLikeSkin(const std::filesystem::path& path) {
    if (isSensorContainer(path)) {
        return true;
    }
    if (std::error_code unknown; std::filesystem::is_directory(path, unknown)) {
        return fileIn(path, "eda.csv").has_value();
    }
    const std::string head = asciiLowerCase(headOf(path));
    if (asciiLowerCase(path.extension().string()) == ".zip") {
        return true;
    }
    return isTableFile(path) &&
           (startsLikeE4(head) || startsLikeBiopacText(head) || head.starts_with("e4_") ||
            head.find("gsr_skin_conductance") != std::string::npos ||
            head.starts_with("unix_timestamp,eda") || head.starts_with("localtimestamp,emotibittimestamp"));
}

} // namespace frisson
