#include "core/sound/audio_file.h"

#include "core/base/error.h"
#include "core/base/files.h"

#include <sndfile.h>
#include <soxr.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <memory>
#include <numeric>

namespace frisson {
namespace {

using SoundHandle = std::unique_ptr<SNDFILE, int (*)(SNDFILE*)>;

constexpr int blockSamples = 4096;

std::string damaged() {
    return tr("cannot be read as a sound: it is damaged, or in an unknown format");
}

/// libsndfile would read the part that is there without a word.
void checkNotCutShort(SNDFILE* handle, const std::filesystem::path& file) {
    constexpr unsigned unknownLength = 0x7F000000; // What a recorder that streams puts in the header.
    std::error_code unknownSize;
    const auto bytes = static_cast<double>(std::filesystem::file_size(file, unknownSize));
    for (SF_CHUNK_INFO chunk : {SF_CHUNK_INFO{"data", 4, 0, nullptr}, SF_CHUNK_INFO{"SSND", 4, 0, nullptr}}) {
        const SF_CHUNK_ITERATOR* const found = sf_get_chunk_iterator(handle, &chunk);
        if (found != nullptr && sf_get_chunk_size(found, &chunk) == SF_ERR_NO_ERROR &&
            chunk.datalen < unknownLength && chunk.datalen > 1.02 * bytes) {
            throw Error(file, tr("is cut short: it has %1 of its %2 bytes").with(bytes, chunk.datalen));
        }
    }
}

/// Even channels go left and odd ones right. One channel goes to both.
StereoSample foldToStereo(std::span<const float> channels) {
    if (channels.size() == 1) {
        return {channels[0], channels[0]};
    }
    StereoSample sum;
    for (std::size_t channel = 0; channel < channels.size(); ++channel) {
        (channel % 2 == 0 ? sum.left : sum.right) += channels[channel];
    }
    return sum * (2.0F / static_cast<float>(channels.size()));
}

Audio readStereo(SNDFILE* handle, int channels, sf_count_t wanted, const std::filesystem::path& file) {
    constexpr float loudestPlausible = 1000;
    Audio audio;
    std::vector<float> block(static_cast<std::size_t>(blockSamples) * channels);
    while (const sf_count_t read = sf_readf_float(
               handle, block.data(), std::min<sf_count_t>(blockSamples, wanted - std::ssize(audio)))) {
        if (!std::ranges::all_of(block, [](float sample) { return std::abs(sample) <= loudestPlausible; })) {
            throw Error(file, tr("holds samples that are not numbers, or are far beyond full scale"));
        }
        for (sf_count_t sample = 0; sample < read; ++sample) {
            audio.push_back(foldToStereo(std::span(block).subspan(sample * channels, channels)));
        }
    }
    if (sf_error(handle) != SF_ERR_NO_ERROR) {
        throw Error(file, damaged());
    }
    if (audio.empty()) {
        throw Error(file, tr("holds no sound"));
    }
    return audio;
}

/// Where the loudest stretch of `wanted` samples starts, judged by a second of sound at up to 200 places.
sf_count_t loudestStart(SNDFILE* handle, const SF_INFO& info, sf_count_t wanted) {
    constexpr sf_count_t mostProbes = 200;
    const sf_count_t stride = std::max<sf_count_t>(info.samplerate, info.frames / mostProbes);
    std::vector<float> probe(static_cast<std::size_t>(std::min(info.samplerate, sampleRate)) * info.channels);
    std::vector<double> energyBefore{0};
    for (sf_count_t start = 0; start < info.frames && sf_seek(handle, start, SEEK_SET) >= 0;
         start += stride) {
        const auto end = probe.begin() + sf_read_float(handle, probe.data(), std::ssize(probe));
        energyBefore.push_back(std::inner_product(probe.begin(), end, probe.begin(), energyBefore.back()));
    }
    const sf_count_t span = std::max<sf_count_t>(1, wanted / stride);
    const auto energyFrom = [&](sf_count_t first) {
        return energyBefore[first + span] - energyBefore[first];
    };
    sf_count_t best = 0;
    for (sf_count_t first = 1; first + span < std::ssize(energyBefore); ++first) {
        best = energyFrom(first) > energyFrom(best) ? first : best;
    }
    return std::min(best * stride, info.frames - wanted);
}

Audio resampled(const Audio& audio, int rate, const std::filesystem::path& file) {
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

class RecordedSource : public AudioSource {
public:
    explicit RecordedSource(std::span<const StereoSample> audio) : left_(audio) {}

    void render(std::span<StereoSample> block) noexcept override {
        std::ranges::copy(left_.first(block.size()), block.begin());
        left_ = left_.subspan(block.size());
    }

private:
    std::span<const StereoSample> left_;
};

} // namespace

bool isSoundFile(const std::filesystem::path& file) {
    constexpr std::array<std::string_view, 11> extensions{".wav",  ".wave", ".rf64", ".flac", ".ogg", ".oga",
                                                          ".opus", ".aif",  ".aiff", ".aifc", ".mp3"};
    return std::ranges::count(extensions, asciiLowerCase(file.extension().string())) > 0;
}

Audio decodeSound(const std::filesystem::path& file, Seconds longest) {
    constexpr int lowestRate = 1000;
    constexpr int highestRate = 768000;
    if (std::error_code failure; !std::filesystem::is_regular_file(file, failure)) {
        throw Error(file,
                    tr("cannot be read: %1").with(failure ? failure.message() : tr("it is not a file")));
    }
    if (::access(file.c_str(), R_OK) != 0) {
        const std::string cause = std::generic_category().message(errno);
        throw Error(file, tr("cannot be read: %1").with(cause));
    }
    SF_INFO info{};
    // Its own words for a failed opening mislead, and are shared between threads.
    const SoundHandle handle(sf_open(file.c_str(), SFM_READ, &info), &sf_close);
    if (!handle) {
        throw Error(file, damaged());
    }
    checkNotCutShort(handle.get(), file);
    if (info.samplerate < lowestRate || info.samplerate > highestRate) {
        throw Error(file, tr("has a sample rate of %1 Hz, outside %2 to %3")
                              .with(info.samplerate, lowestRate, highestRate));
    }
    const auto wanted = static_cast<sf_count_t>(longest.count() * info.samplerate);
    // A stream of unknown length claims the greatest.
    if (info.frames > wanted && info.frames < SF_COUNT_MAX && info.seekable != 0) {
        sf_seek(handle.get(), loudestStart(handle.get(), info, wanted), SEEK_SET);
    }
    Audio audio = readStereo(handle.get(), info.channels, wanted, file);
    return info.samplerate == sampleRate ? audio : resampled(audio, info.samplerate, file);
}

void saveWav(AudioSource& source, std::ptrdiff_t samples, const std::filesystem::path& file,
             const Progress& progress) {
    constexpr Seconds longestWav = std::chrono::hours(6); // The format ends at 4 GiB.
    if (durationOf(samples) > longestWav) {
        throw Error(file, tr("cannot be written: a WAV file holds at most six hours"));
    }
    SafeFile target(file);
    SF_INFO info{0, sampleRate, 2, SF_FORMAT_WAV | SF_FORMAT_PCM_16, 0, 0};
    SoundHandle handle(sf_open_fd(target.descriptor(), SFM_WRITE, &info, SF_FALSE), &sf_close);
    if (!handle) {
        const std::string cause = std::generic_category().message(errno);
        throw Error(file, tr("cannot be written: %1").with(cause));
    }
    sf_command(handle.get(), SFC_SET_CLIPPING, nullptr, SF_TRUE);
    Audio block;
    for (std::ptrdiff_t done = 0; done < samples; done += std::ssize(block)) {
        progress.report(static_cast<double>(done) / static_cast<double>(samples));
        block.resize(std::min<std::ptrdiff_t>(blockSamples, samples - done));
        source.render(block);
        if (sf_writef_float(handle.get(), &block.front().left, std::ssize(block)) != std::ssize(block)) {
            throw Error(file, tr("cannot be written: %1").with(sf_strerror(handle.get())));
        }
    }
    if (const int failure = sf_close(handle.release()); failure != SF_ERR_NO_ERROR) {
        throw Error(file, tr("cannot be written: %1").with(sf_error_number(failure)));
    }
    target.commit();
}

void saveWav(const Audio& audio, const std::filesystem::path& file) {
    RecordedSource source(audio);
    saveWav(source, std::ssize(audio), file);
}

} // namespace frisson
