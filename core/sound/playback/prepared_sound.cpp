#include "core/sound/playback/prepared_sound.h"

#include "core/base/files.h"
#include "core/base/parallel.h"
#include "core/sound/dsp/loops.h"
#include "core/sound/dsp/loudness.h"
#include "core/sound/io/audio_file.h"
#include "core/sound/playback/loop_stream.h"
#include "core/sound/starter.h"

#include <algorithm>
#include <map>
#include <mutex>

namespace frisson {
namespace {

/// Returns the gain that brings a detail, source or stinger to its usual loudness, without lifting a peak
/// over the limiter's ceiling.
float matchingGain(Audio audio, SoundUse use) {
    constexpr double maxLift = 40;
    constexpr float maxPeak = 0.8F;
    const float peak = peakOf(audio);
    double wanted = stingerLoudness;
    if (use != SoundUse::Stinger) {
        wanted = use == SoundUse::Detail ? detailLoudness : sourceLoudness;
        for (StereoSample& sample : audio) { // A placed sound is heard in mono.
            sample.left = sample.right = (sample.left + sample.right) / 2;
        }
    }
    const auto loudness = integratedLoudness(audio);
    return loudness ? std::min(gainOfDecibels(std::min(maxLift, wanted - *loudness)), maxPeak / peak) : 1;
}

/// Removes the silence around a one-shot, and fades its ends so that it does not click.
Audio trimmedOneShot(Audio audio, bool isCutShort) {
    constexpr std::ptrdiff_t attack = sampleRate / 1000;
    const float peak = peakOf(audio);
    const auto isOver = [peak](double decibels) {
        return
            [floor = peak * gainOfDecibels(decibels)](StereoSample sample) { return sample.peak() >= floor; };
    };
    audio.erase(std::ranges::find_if(audio.rbegin(), audio.rend(), isOver(-60)).base(), audio.end());
    const std::ptrdiff_t onset = std::ranges::find_if(audio, isOver(-34)) - audio.begin();
    audio.erase(audio.begin(), audio.begin() + std::max<std::ptrdiff_t>(0, onset - attack));
    const std::ptrdiff_t fadeIn = std::min(attack, std::ssize(audio) / 4);
    const std::ptrdiff_t fadeOut =
        std::min<std::ptrdiff_t>(isCutShort ? sampleRate : sampleRate / 100, std::ssize(audio) / 4);
    for (std::ptrdiff_t at = 0; at < fadeIn; ++at) {
        audio[at] = audio[at] * (static_cast<float>(at) / static_cast<float>(fadeIn));
    }
    for (std::ptrdiff_t at = 0; at < fadeOut; ++at) {
        StereoSample& sample = audio[audio.size() - 1 - at];
        sample = sample * (static_cast<float>(at) / static_cast<float>(fadeOut));
    }
    return audio;
}

Seconds measuredLengthOf(SoundReader& reader, const Progress& progress) {
    const SoundProperties& properties = reader.properties();
    std::int64_t frames = properties.frames.value_or(0);
    if (!properties.frames) {
        for (auto samples = reader.read(4096); !samples.empty(); samples = reader.read(4096)) {
            progress.throwIfCancelled();
            frames += std::ssize(samples) / properties.channels;
        }
    }
    return Seconds(static_cast<double>(frames) / properties.rate);
}

/// Returns up to a minute of a long sound, in evenly spread pieces, so that an hour need not be decoded.
Audio spreadSampleOf(SoundReader& reader, Seconds length, const Progress& progress) {
    constexpr Seconds piece{2};
    const int pieces = std::clamp(static_cast<int>(length / piece), 1, 30);
    const int rate = reader.properties().rate;
    Audio audio;
    for (int index = 0; index < pieces; ++index) {
        progress.throwIfCancelled();
        if (reader.seek(std::llround(length.count() * rate * index / pieces))) {
            appendAsStereo(reader.read(std::llround(piece.count() * rate)), reader.stereoDownmix(), audio);
        }
    }
    if (audio.empty()) {
        throw Error(reader.file(), tr("holds no sound"));
    }
    return resampled(std::move(audio), rate, reader.file());
}

/// Returns a streamed loop, or nothing if the sound is no longer than `longest`.
std::optional<PreparedSound> streamedIfLong(const std::filesystem::path& address, SoundUse use,
                                            Seconds longest, const Progress& progress) {
    constexpr Seconds keptInMemory{2};
    SoundReader reader(address);
    const Seconds length = measuredLengthOf(reader, progress);
    if (length <= longest) {
        return std::nullopt;
    }
    Audio sample = spreadSampleOf(reader, length, progress);
    const StereoSample offset = removeDcOffset(sample) * -1;
    const float gain = use == SoundUse::Source ? matchingGain(std::move(sample), use) : bedGainFor(sample);
    const StreamedLoop loop{address, offset, gain, length - LoopDecoder::crossfade};
    LoopDecoder decoder(loop);
    Audio opening;
    while (durationOf(std::ssize(opening)) < keptInMemory) {
        const Audio block = decoder.read();
        opening.insert(opening.end(), block.begin(), block.end());
    }
    return PreparedSound{std::move(opening), loop};
}

PreparedSound prepareSound(const SoundRef& sound, SoundUse use, Seconds longest, const Progress& progress) {
    constexpr Seconds longestDetail{12};
    constexpr Seconds shortestStream{4};
    const auto* file = std::get_if<std::filesystem::path>(&sound);
    if (file != nullptr && (use == SoundUse::WholeBed || use == SoundUse::Source)) {
        longest = std::max(longest, shortestStream);
        if (auto streamed = streamedIfLong(*file, use, longest, progress)) {
            return std::move(*streamed);
        }
    }
    Excerpt excerpt =
        file != nullptr
            ? decodeExcerpt(*file, use == SoundUse::Detail ? std::min(longest, longestDetail) : longest,
                            progress)
            : Excerpt{renderStarter(std::get<StarterName>(sound)), {}, true};
    Audio audio = std::move(excerpt.audio);
    if (use == SoundUse::Detail || use == SoundUse::Stinger) {
        audio = trimmedOneShot(std::move(audio), !excerpt.whole);
    } else if (file != nullptr) {
        audio = prepareLoop(std::move(audio));
    }
    if (use != SoundUse::ExcerptBed && use != SoundUse::WholeBed) {
        amplify(audio, matchingGain(audio, use));
    }
    return {std::move(audio)};
}

/// Finds the prepared sounds that are still in use, so that editing one room does not load a level afresh.
class PreparedSoundCache {
public:
    SharedSound load(const SoundRef& sound, SoundUse use, Seconds longest, const Progress& progress) {
        const auto* address = std::get_if<std::filesystem::path>(&sound);
        const std::filesystem::path file = address != nullptr ? fileAt(*address) : std::filesystem::path();
        std::error_code absent;
        const Key key{sound, use, longest.count(), std::filesystem::last_write_time(file, absent),
                      std::filesystem::file_size(file, absent)};
        std::unique_lock lock(mutex_);
        if (SharedSound known = sounds_[key].lock()) {
            return known;
        }
        lock.unlock();
        auto prepared = std::make_shared<const PreparedSound>(prepareSound(sound, use, longest, progress));
        lock.lock();
        std::erase_if(sounds_, [](const auto& entry) { return entry.second.expired(); });
        sounds_[key] = prepared;
        return prepared;
    }

private:
    using Key = std::tuple<SoundRef, SoundUse, double, std::filesystem::file_time_type, std::uintmax_t>;

    std::mutex mutex_;
    std::map<Key, std::weak_ptr<const PreparedSound>> sounds_;
};

} // namespace

void readPreparedSound(const PreparedSound& sound,
                       const std::function<void(std::span<const StereoSample>)>& take,
                       const Progress& progress) {
    if (!sound.streamed) {
        take(sound.audio);
        return;
    }
    LoopDecoder decoder(*sound.streamed);
    std::ptrdiff_t done = 0;
    for (Audio block = decoder.read(); !block.empty(); block = decoder.read()) {
        progress.report(std::min(1.0, durationOf(done) / sound.length()));
        take(block);
        done += std::ssize(block);
    }
}

std::vector<SharedSound> prepareSounds(const std::vector<SoundRequest>& requests, Warnings& warnings,
                                       const Progress& progress) {
    static PreparedSoundCache cache;
    std::map<SoundRequest, std::size_t> places;
    std::vector<std::pair<SoundRef, SoundUse>> distinct;
    for (const SoundRequest& request : requests) {
        if (request.sound && places.emplace(request, distinct.size()).second) {
            distinct.emplace_back(*request.sound, request.use);
        }
    }
    constexpr std::ptrdiff_t budget = 512 * mebibyte / sizeof(StereoSample);
    const Seconds longest =
        std::min(maxExcerptDuration, durationOf(budget / std::max<std::ptrdiff_t>(1, std::ssize(distinct))));
    std::vector<SharedSound> loaded(distinct.size());
    const auto load = [&](int index) {
        loaded[index] = cache.load(distinct[index].first, distinct[index].second, longest, progress);
    };
    parallelForSkipping(std::ssize(distinct), load, warnings, progress);

    std::vector<SharedSound> sounds;
    sounds.reserve(requests.size());
    for (const SoundRequest& request : requests) {
        sounds.push_back(request.sound ? loaded[places.at(request)] : nullptr);
    }
    return sounds;
}

} // namespace frisson
