#pragma once

#include "core/sound/library/taste.h"
#include "core/sound/palette.h"
#include "core/sound/recognition/models.h"

namespace frisson {

/// Gives the role and the taught scores of any sound, wherever it comes from. Threads may share it.
class SoundRater {
public:
    SoundRater(std::shared_ptr<const SoundPalette> palette, Taste taste, Models models)
        : palette_(std::move(palette)), taste_(std::move(taste)), models_(std::move(models)) {}

    /// Looks the sound up in the palette, the built-in sounds and the library. It reads no file.
    [[nodiscard]] std::optional<RatedSound> lookUp(const SoundRef& sound) const;
    /// Analyses a file or a region, for rate(). Throws Error and Cancelled.
    [[nodiscard]] LibrarySound analyse(const std::filesystem::path& address, const Progress& progress) const;
    [[nodiscard]] RatedSound rate(const LibrarySound& sound) const;

private:
    std::shared_ptr<const SoundPalette> palette_;
    Taste taste_;
    Models models_;
};

} // namespace frisson
