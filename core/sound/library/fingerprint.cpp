#include "core/sound/library/fingerprint.h"

#include "core/base/text.h"
#include "core/sound/io/sound_opening.h"

#include <mpg123.h>

#include <algorithm>
#include <array>
#include <bit>
#include <vector>

namespace frisson {
namespace {

constexpr std::int64_t framesPerReading = 4096;

std::optional<Fingerprinter> hashedBySndfile(const std::filesystem::path& file, const Progress& progress) {
    SF_INFO info{};
    const SndfileHandle handle = openWithSndfile(file, info);
    if (!handle) {
        return std::nullopt;
    }
    Fingerprinter hash(info.samplerate, info.channels);
    std::vector<float> block(framesPerReading * info.channels);
    while (const sf_count_t frames = sf_readf_float(handle.get(), block.data(), framesPerReading)) {
        progress.throwIfCancelled();
        hash.add(std::span(block).first(frames * info.channels));
    }
    return hash;
}

/// Decodes with libsndfile's settings. libsndfile itself would let this decoder print to the terminal.
std::optional<Fingerprinter> hashedByMpg123(const std::filesystem::path& file, const Progress& progress) {
    const std::unique_ptr<mpg123_handle, void (*)(mpg123_handle*)> handle(mpg123_new(nullptr, nullptr),
                                                                          &mpg123_delete);
    mpg123_param(handle.get(), MPG123_REMOVE_FLAGS, MPG123_AUTO_RESAMPLE, 0);
    mpg123_param(handle.get(), MPG123_ADD_FLAGS,
                 MPG123_FORCE_FLOAT | MPG123_GAPLESS | MPG123_NO_FRANKENSTEIN | MPG123_QUIET, 0);
    long rate = 0;
    int channels = 0;
    if (mpg123_open(handle.get(), file.string().c_str()) != MPG123_OK ||
        mpg123_getformat(handle.get(), &rate, &channels, nullptr) != MPG123_OK) {
        return std::nullopt;
    }
    Fingerprinter hash(static_cast<int>(rate), channels);
    std::vector<float> block(framesPerReading * channels);
    int outcome = MPG123_OK;
    for (std::int64_t left = mpg123_length(handle.get()) * channels; left > 0 && outcome == MPG123_OK;) {
        progress.throwIfCancelled();
        std::size_t bytes = 0;
        outcome = mpg123_read(handle.get(), block.data(), block.size() * sizeof(float), &bytes);
        const auto count = std::min(left, static_cast<std::int64_t>(bytes / sizeof(float)));
        hash.add(std::span(block).first(count));
        left -= count;
    }
    return hash;
}

/// Returns whether every decoder produces the same samples from this file, in the same order.
bool decodesExactly(const SoundReader& reader) {
    const std::string& container = reader.properties().container;
    // AIFF and CAF may hold surround in an order of their own, and ALAC does.
    const bool isInWavOrder =
        reader.properties().channels <= 2 || (container != "AIFF" && container != "CAF");
    return isInWavOrder && (reader.codec().starts_with("pcm_") || reader.codec() == "flac");
}

} // namespace

Fingerprinter::Fingerprinter(int rate, int channels) : rate_(rate), channels_(channels) {
    mix(rate);
    mix(channels);
}

void Fingerprinter::add(std::span<const float> samples) {
    for (const float sample : samples) {
        mix(std::bit_cast<std::uint32_t>(sample + 0.0F)); // The sum turns -0 into 0.
    }
    samplesAdded_ += samples.size();
}

Fingerprints Fingerprinter::finish(const SoundReader& reader, const Progress& progress) const {
    constexpr Seconds padding{0.2};
    const Fingerprints own{Fingerprint{hashState_}};
    const auto hashAgain = reader.codec().starts_with("mp") ? hashedByMpg123 : hashedBySndfile;
    const std::optional<Fingerprinter> reference =
        decodesExactly(reader) || reader.region() ? std::nullopt : hashAgain(reader.file(), progress);
    if (!reference || reference->samplesAdded_ == 0) {
        return own;
    }
    return reference->length() > length() - padding
               ? Fingerprints{Fingerprint{reference->hashState_}}
               : Fingerprints{own.whole, Fingerprint{reference->hashState_}};
}

void Fingerprinter::mix(std::uint64_t word) {
    hashState_ = std::rotl((hashState_ ^ word) * 0x9E3779B97F4A7C15U, 29) + 1;
}

Seconds Fingerprinter::length() const {
    return Seconds(static_cast<double>(samplesAdded_) / channels_ / rate_);
}

Fingerprint fingerprintOf(const std::filesystem::path& file, const Progress& progress) {
    SoundReader reader(file);
    Fingerprinter hash(reader.properties().rate, reader.properties().channels);
    for (auto samples = reader.read(framesPerReading); !samples.empty();
         samples = reader.read(framesPerReading)) {
        progress.throwIfCancelled();
        hash.add(samples);
    }
    return hash.finish(reader, progress).whole;
}

bool hasLossyExtension(const std::filesystem::path& file) {
    constexpr std::array<std::string_view, 9> lossy{".mp3", ".mp2", ".ogg", ".oga", ".opus",
                                                    ".m4a", ".aac", ".wma", ".ac3"};
    return std::ranges::count(lossy, asciiLowerCase(file.extension().string())) > 0;
}

} // namespace frisson
