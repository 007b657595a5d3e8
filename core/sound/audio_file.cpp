#include "core/sound/audio_file.h"

#include "core/base/error.h"
#include "core/sound/sound_reader.h"
#include "core/sound/wav_writer.h"

#include <soxr.h>

#include <algorithm>
#include <array>
#include <numeric>

namespace frisson {
namespace {

constexpr int blockSamples = 4096;

/// Where the loudest stretch of `wanted` frames starts, judged by a second of sound at up to 200 places.
std::int64_t loudestStart(SoundReader& reader, std::int64_t frames, std::int64_t wanted) {
    constexpr std::int64_t mostProbes = 200;
    const int rate = reader.properties().rate;
    const std::int64_t stride = std::max<std::int64_t>(rate, frames / mostProbes);
    std::vector<double> energyBefore{0};
    for (std::int64_t start = 0; start < frames && reader.seek(start); start += stride) {
        const std::span<const float> probe = reader.read(std::min(rate, sampleRate));
        energyBefore.push_back(
            std::inner_product(probe.begin(), probe.end(), probe.begin(), energyBefore.back()));
    }
    const std::int64_t span = std::max<std::int64_t>(1, wanted / stride);
    const auto energyFrom = [&](std::int64_t first) {
        return energyBefore[first + span] - energyBefore[first];
    };
    std::int64_t best = 0;
    for (std::int64_t first = 1; first + span < std::ssize(energyBefore); ++first) {
        best = energyFrom(first) > energyFrom(best) ? first : best;
    }
    return std::min(best * stride, frames - wanted);
}

} // namespace

Audio resampled(Audio audio, int rate, const std::filesystem::path& file) {
    if (rate == sampleRate) {
        return audio;
    }
    Audio result(audio.size() * sampleRate / rate + 1);
    std::size_t made = 0;
    if (const soxr_error_t failure =
            soxr_oneshot(rate, sampleRate, 2, audio.data(), audio.size(), nullptr, result.data(),
                         result.size(), &made, nullptr, nullptr, nullptr)) {
        throw Error(file, tr("cannot be read as a sound: %1").with(failure));
    }
    result.resize(std::max<std::size_t>(made, 1));
    return result;
}

bool isSoundFile(const std::filesystem::path& file) {
    constexpr std::array<std::string_view, 14> extensions{".wav", ".wave", ".bwf",  ".rf64", ".w64",
                                                          ".caf", ".flac", ".ogg",  ".oga",  ".opus",
                                                          ".aif", ".aiff", ".aifc", ".mp3"};
    return std::ranges::count(extensions, asciiLowerCase(file.extension().string())) > 0;
}

Excerpt decodeExcerpt(const std::filesystem::path& file, Seconds longest) {
    SoundReader reader(file);
    const SoundProperties& properties = reader.properties();
    const auto wanted = static_cast<std::int64_t>(longest.count() * properties.rate);
    Excerpt excerpt;
    if (const std::int64_t frames = properties.frames.value_or(0); frames > wanted) {
        const std::int64_t start = loudestStart(reader, frames, wanted);
        excerpt.start = Seconds(reader.seek(start) ? static_cast<double>(start) / properties.rate : 0);
    }
    Audio& audio = excerpt.audio;
    for (bool more = true; more;) {
        const auto samples = reader.read(std::min<std::int64_t>(blockSamples, wanted - std::ssize(audio)));
        appendAsStereo(samples, properties.channels, audio);
        more = !samples.empty();
    }
    if (audio.empty()) {
        throw Error(file, tr("holds no sound"));
    }
    excerpt.whole = properties.frames.value_or(std::ssize(audio) + 1) <= wanted;
    audio = resampled(std::move(audio), properties.rate, file);
    return excerpt;
}

Audio decodeSound(const std::filesystem::path& file, Seconds longest) {
    return decodeExcerpt(file, longest).audio;
}

void saveWav(AudioSource& source, std::ptrdiff_t samples, const std::filesystem::path& file,
             const Progress& progress) {
    constexpr Seconds longestWav = std::chrono::hours(6); // The format ends at 4 GiB.
    if (durationOf(samples) > longestWav) {
        throw Error(file, tr("cannot be written: a WAV file holds at most six hours"));
    }
    WavWriter writer(file, sampleRate, WavDepth::Bits16);
    Audio block;
    for (std::ptrdiff_t done = 0; done < samples; done += std::ssize(block)) {
        progress.report(static_cast<double>(done) / static_cast<double>(samples));
        block.resize(std::min<std::ptrdiff_t>(blockSamples, samples - done));
        source.render(block);
        writer.write(block);
    }
    writer.commit();
}

void saveWav(const Audio& audio, const std::filesystem::path& file) {
    WavWriter writer(file, sampleRate, WavDepth::Bits16);
    writer.write(audio);
    writer.commit();
}

} // namespace frisson
