#pragma once

#include "core/sound/affect/affect_model.h"
#include "core/sound/io/sound_reader.h"
#include "core/sound/recognition/meaning.h"
#include "core/sound/recognition/recognition.h"
#include "core/sound/role.h"

namespace frisson {

/// A hash of the decoded samples, so it survives moving, renaming, retagging and lossless conversion. Raters'
/// answers and the user's tags refer to sounds by it.
enum class Fingerprint : std::uint64_t {};

/// A waveform overview: the peaks of equally long segments, scaled so that the loudest is 255.
using WaveformOverview = std::vector<std::uint8_t>;
/// A waveform overview of 48 peaks, for a small picture.
using WaveThumbnail = std::array<std::uint8_t, 48>;

struct Moments;

/// What a sound from a collected folder adds to its tension, arousal and valence, so that it has the scores
/// that it had in the library that it came from.
struct ScoreOffsets {
    /// Added to the built-in estimate, from which answers are learnt.
    AffectScores prior{};
    /// Added to the learnt score.
    AffectScores residual{};
};

/// A file or a named region in the library, with all of its measurements.
struct LibrarySound {
    /// The absolute path, or a region's address. It is a string, as a std::filesystem::path takes several
    /// times the memory.
    std::string path;
    Fingerprint fingerprint{};
    /// The file's format, such as its sample rate and channels.
    SoundProperties properties;
    Seconds duration{};
    /// The loudness in LUFS, of the file's own channels and of the stereo downmix. Empty for silence.
    std::optional<double> loudness;
    std::optional<double> stereoLoudness;
    bool silent = false;
    /// Whether the file is cut short or has undecodable parts.
    SoundDamage damage = SoundDamage::None;
    /// The start of the excerpt that the descriptors were measured on: the loudest part of a long sound.
    Seconds ratedFrom{};
    /// Perceptual audio features, such as roughness.
    Features descriptors;
    /// The tension, arousal and valence that the built-in model predicts from the descriptors.
    AffectScores descriptorScores{};
    WaveThumbnail thumbnail{};
    /// The descriptive text from the file's metadata.
    std::string embedded;
    /// The sound classifier's top classes and embedding. Empty until the sound has been classified.
    std::optional<Recognition> recognition;
    /// What its name, folders and embedded text suggest about its affect, use and content.
    Meaning meaning;
    /// The name that the user gave a region. Empty if the sound goes by its file's name.
    std::string title;
    /// A long recording's tension over time and its events (see moments.h). Null for a short sound, and until
    /// they have been found.
    std::shared_ptr<const Moments> moments;
    /// Null unless the sound came in a collected folder.
    std::shared_ptr<const ScoreOffsets> offsets;

    /// The built-in estimate of its affect (tension, arousal and valence), before any rater's answers. Like
    /// `role` and `label`, it is derived from the other members.
    Affect stock;
    /// Its use in a game, such as background or one-shot.
    Role role = Role::OneShot;
    /// What it is, such as rain. Empty if that is not known.
    std::optional<SoundClass> label;

    [[nodiscard]] std::string_view name() const {
        return title.empty() ? std::string_view(path).substr(path.rfind('/') + 1) : title;
    }
};

/// Returns the name, folders and embedded text of a sound. `root` is the folder or file that the user added.
/// A title takes the place of the file's name.
[[nodiscard]] SoundTexts textsOf(std::string_view path, std::string_view root, std::string_view embedded,
                                 std::string_view title = {});

/// A file that could not be read.
struct BrokenFile {
    std::string path;
    /// A complete message, with the file's name.
    std::string cause;

    bool operator==(const BrokenFile&) const = default;
};

/// Returns the gain that brings the sound to -23 LUFS in stereo. At most 30 dB.
[[nodiscard]] float matchingGain(const LibrarySound& sound);

/// Returns the normalised absolute path that the library stores for a folder or file.
[[nodiscard]] std::string rootOf(const std::filesystem::path& place);

/// Whether `path` is `root`, a region of it, or lies below it. Both are absolute.
[[nodiscard]] bool isWithin(std::string_view path, std::string_view root);

/// Returns the root that contains `path`, or `path` itself if none does.
[[nodiscard]] std::string_view rootAmong(const std::vector<std::string>& roots, std::string_view path);

} // namespace frisson
