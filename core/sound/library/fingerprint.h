#pragma once

#include "core/base/progress.h"
#include "core/sound/library/library_sound.h"

#include <cstdint>
#include <filesystem>
#include <optional>
#include <span>

namespace frisson {

/// A fingerprint is a hash of a sound's decoded samples, which identifies it under any file name.
struct Fingerprints {
    /// The fingerprint of the whole file.
    Fingerprint whole{};
    /// The fingerprint of only the first part, for a file that libsndfile or libmpg123 stops reading early,
    /// and otherwise empty. Libraries and raters' answers from version 0.1.0 identify the file by it.
    std::optional<Fingerprint> part = std::nullopt;
};

/// Hashes a sound while it is read. The hash is stored in libraries and exported answers, so it must never
/// change.
class Fingerprinter {
public:
    Fingerprinter(int rate, int channels);

    /// Adds interleaved samples.
    void add(std::span<const float> samples);

    /// Call this after adding all of the reader's samples. Decoders of a lossy codec round differently, so
    /// such a file is hashed again through libsndfile or libmpg123. Throws Cancelled.
    [[nodiscard]] Fingerprints finish(const SoundReader& reader, const Progress& progress) const;

private:
    /// Mixes 64 bits into the hash.
    void mix(std::uint64_t word);
    [[nodiscard]] Seconds length() const;

    int rate_;
    int channels_;
    std::uint64_t samplesAdded_ = 0;
    std::uint64_t hashState_ = 0;
};

/// Computes only the fingerprint of a file. Throws Error and Cancelled.
[[nodiscard]] Fingerprint fingerprintOf(const std::filesystem::path& file, const Progress& progress = {});

/// Returns whether the extension is that of a lossy format, which two processors may decode to slightly
/// different samples. Another machine's fingerprint may then differ, so the file must be matched by name.
[[nodiscard]] bool hasLossyExtension(const std::filesystem::path& file);

} // namespace frisson
