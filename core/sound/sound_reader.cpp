#include "core/sound/sound_reader.h"

#include "core/base/error.h"
#include "core/sound/sound_opening.h"

#include <sndfile.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <map>

namespace frisson {
namespace {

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

SoundProperties propertiesOf(const SF_INFO& info) {
    static const std::map<int, const char*> containers{
        {SF_FORMAT_WAV, "WAV"},   {SF_FORMAT_WAVEX, "WAV"}, {SF_FORMAT_RF64, "RF64"},
        {SF_FORMAT_W64, "W64"},   {SF_FORMAT_AIFF, "AIFF"}, {SF_FORMAT_CAF, "CAF"},
        {SF_FORMAT_FLAC, "FLAC"}, {SF_FORMAT_OGG, "Ogg"},   {SF_FORMAT_MPEG, "MP3"}};
    static const std::map<int, int> depths{{SF_FORMAT_PCM_S8, 8},
                                           {SF_FORMAT_PCM_U8, 8},
                                           {SF_FORMAT_PCM_16, 16},
                                           {SF_FORMAT_PCM_24, 24},
                                           {SF_FORMAT_PCM_32, 32}};
    const int encoding = info.format & SF_FORMAT_SUBMASK;
    const auto container = containers.find(info.format & SF_FORMAT_TYPEMASK);
    const auto depth = depths.find(encoding);
    // A stream of unknown length claims the greatest.
    return {info.samplerate,
            info.channels,
            info.frames < SF_COUNT_MAX ? std::optional(info.frames) : std::nullopt,
            container != containers.end() ? container->second : "",
            depth != depths.end() ? depth->second : 0,
            encoding == SF_FORMAT_FLOAT || encoding == SF_FORMAT_DOUBLE};
}

} // namespace

SoundReader::SoundReader(std::filesystem::path file) : file_(std::move(file)), handle_(nullptr, &sf_close) {
    constexpr int lowestRate = 1000;
    constexpr int highestRate = 768000;
    if (std::error_code failure; !std::filesystem::is_regular_file(file_, failure)) {
        throw Error(file_,
                    tr("cannot be read: %1").with(failure ? failure.message() : tr("it is not a file")));
    }
    if (::access(file_.c_str(), R_OK) != 0) {
        const std::string cause = std::generic_category().message(errno);
        throw Error(file_, tr("cannot be read: %1").with(cause));
    }
    SF_INFO info{};
    {
        const auto lock = soundOpeningTurn();
        handle_.reset(sf_open(file_.c_str(), SFM_READ, &info));
    }
    if (!handle_) {
        throw Error(file_, damaged()); // Its own words for a failed opening mislead.
    }
    checkNotCutShort(handle_.get(), file_);
    if (info.samplerate < lowestRate || info.samplerate > highestRate) {
        throw Error(file_, tr("has a sample rate of %1 Hz, outside %2 to %3")
                               .with(info.samplerate, lowestRate, highestRate));
    }
    properties_ = propertiesOf(info);
}

std::span<const float> SoundReader::read(std::int64_t frames) {
    constexpr float loudestPlausible = 1000;
    block_.resize(frames * properties_.channels);
    const std::span samples(block_.data(),
                            sf_readf_float(handle_.get(), block_.data(), frames) * properties_.channels);
    if (sf_error(handle_.get()) != SF_ERR_NO_ERROR) {
        throw Error(file_, damaged());
    }
    if (properties_.bits == 0 &&
        !std::ranges::all_of(samples, [](float sample) { return std::abs(sample) <= loudestPlausible; })) {
        throw Error(file_, tr("holds samples that are not numbers, or are far beyond full scale"));
    }
    return samples;
}

bool SoundReader::seek(std::int64_t frame) {
    return sf_seek(handle_.get(), frame, SEEK_SET) >= 0;
}

void appendAsStereo(std::span<const float> samples, int channels, Audio& audio) {
    const float gain = 2.0F / static_cast<float>(channels);
    for (; !samples.empty(); samples = samples.subspan(channels)) {
        StereoSample sum;
        for (int channel = 0; channel < channels; ++channel) {
            (channel % 2 == 0 ? sum.left : sum.right) += samples[channel];
        }
        audio.push_back(channels == 1 ? StereoSample{sum.left, sum.left} : sum * gain);
    }
}

} // namespace frisson
