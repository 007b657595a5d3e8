#include "core/device/browser_clips.h"

#include "core/base/files.h"
#include "core/device/media_probe.h"
#include "core/device/playback/video_reader.h"
#include "core/device/track_mix.h"
#include "core/device/video_writer.h"
#include "core/sound/effects/treatment.h"
#include "core/study/attention_check.h"
#include "core/study/stimuli.h"

#include <algorithm>

namespace frisson {
namespace {

/// Returns the even size, with square pixels and before rotation, at which a video is sent.
Size sizeForBrowsers(Size stored, double pixelAspect) {
    const double width = stored.width * pixelAspect;
    const double scale = std::min(
        {1.0, 1280 / std::max<double>(width, stored.height), 720 / std::min<double>(width, stored.height)});
    const auto even = [scale](double length) {
        return std::max(2, 2 * static_cast<int>(std::lround(length * scale / 2)));
    };
    return {even(width), even(stored.height)};
}

Pixels upright(const VideoPicture& picture, const std::array<int, 4>& orientation) {
    const auto [a, b, c, d] = orientation;
    const auto [width, height] = picture.size;
    Pixels pixels(b == 0 ? picture.size : Size{height, width}, 0);
    const Tile origin{a + c < 0 ? pixels.size().width - 1 : 0, b + d < 0 ? pixels.size().height - 1 : 0};
    for (int y = 0; y < height; ++y) {
        for (int x = 0; x < width; ++x) {
            pixels[origin + Tile{a * x + c * y, b * x + d * y}] =
                picture.pixels[static_cast<std::size_t>(y) * picture.stride + x];
        }
    }
    return pixels;
}

void writeBrightnessCheck(const Stimulus& check, const std::filesystem::path& target) {
    constexpr Size size{320, 180};
    VideoWriter writer(target, size, {.hasSound = false});
    const auto timeOf = [](int frame) { return mediaTimeAt(1.0 * frame / VideoWriter::framesPerSecond); };
    for (int frame = 0; timeOf(frame) < check.duration; ++frame) {
        writer.addPicture(Pixels(size, 0x010101U * checkGreyAt(check.id, timeOf(frame))), timeOf(frame),
                          timeOf(frame + 1));
    }
    writer.finish();
}

} // namespace

void prepareForBrowsers(const Study& study, const Stimulus& clip, const Progress& progress) {
    const std::filesystem::path target = study.folder / browserCopyOf(clip);
    if (std::error_code unknown; std::filesystem::exists(target, unknown)) {
        return;
    }
    createFolder(target.parent_path());
    if (clip.kind == StimulusKind::BrightnessCheck) {
        writeBrightnessCheck(clip, target);
        return;
    }
    const std::filesystem::path file = study.fileOf(clip);
    const MediaInfo info = checkMedia(file, progress.part(0, 0.05));
    std::optional<VideoReader> reader;
    const Size size =
        info.hasPicture ? sizeForBrowsers(reader.emplace(file).frameSize(), info.pixelAspect) : Size();
    VideoWriter writer(target, info.orientation[1] == 0 ? size : Size{size.height, size.width},
                       {!info.soundTracks.empty()});
    TrackMix mix(*libav::openClip(file), file, std::nullopt);
    std::int64_t samples = 0;
    const auto writeSoundUntil = [&](MediaTime time) {
        for (Audio block; durationOf(samples) <= time && !(block = mix.next()).empty();
             samples += std::ssize(block)) {
            progress.throwIfCancelled();
            writer.addSound(block);
        }
    };
    // As in the studio, the first frame is shown from 0.
    for (std::optional<MediaTime> time = MediaTime(); reader && time;) {
        progress.report(std::min(1.0, 0.05 + 0.95 * secondsIn(*time) / secondsIn(info.duration)));
        const MediaTime shown = reader->moveTo(*time, progress);
        const std::optional<MediaTime> next = reader->nextFrameTime();
        writeSoundUntil(*time);
        writer.addPicture(upright(reader->picture(size, info.dynamicRange), info.orientation), *time,
                          next.value_or(info.duration));
        time = next ? std::optional(std::max(*next, shown)) : std::nullopt;
    }
    writeSoundUntil(maxClipDuration);
    writer.finish();
}

void saveSoundForBrowsers(const std::filesystem::path& sound, const EffectChain& effects,
                          const std::filesystem::path& target) {
    constexpr std::size_t mostSamples = std::size_t{120} * sampleRate;
    const std::filesystem::path treated = std::filesystem::path(target).replace_extension(".wav");
    if (!effects.empty()) {
        saveTreated(sound, effects, treated);
    }
    FileStream stream(effects.empty() ? sound : treated, sampleRate);
    VideoWriter writer(target, {}, {});
    Audio block(4096);
    for (std::size_t done = 0, count = 0; done < mostSamples && (count = stream.read(block)) > 0;
         done += count) {
        writer.addSound(std::span(block).first(count));
    }
    writer.finish();
    std::error_code unknown;
    std::filesystem::remove(treated, unknown);
}

} // namespace frisson
