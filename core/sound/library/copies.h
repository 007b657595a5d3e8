#pragma once

#include "core/base/error.h"
#include "core/sound/library/sound_fields.h"
#include "core/sound/library/taste.h"

/// Saves copies of the library's sounds that carry what the library knows of them.
namespace frisson {

/// Looks up the tags, description and category that the user has given to sounds.
class FieldLookup {
public:
    FieldLookup() = default;
    explicit FieldLookup(const Marks& marks);

    /// Returns only the user's own tags, description and category.
    [[nodiscard]] SoundFields givenTo(Fingerprint sound) const;
    /// Returns those with the sound's scores, and with the name of a region. `taste` holds the library's
    /// sounds and their scores.
    [[nodiscard]] SoundFields fieldsOf(const Taste& taste, SoundIndex sound) const;
    /// Returns the user's Universal Category System CatID, or else the one in the file's metadata or name, or
    /// an empty string.
    [[nodiscard]] std::string categoryOf(const LibrarySound& sound) const;

private:
    std::unordered_map<Fingerprint, SoundFields> given_;
};

/// Returns the CatID that the sound's label or role suggests, or an empty string.
[[nodiscard]] std::string guessCategory(const Labelling& labelling, const LibrarySound& sound);

/// Returns a copy's file name without an extension: the title, or else the file's name with a region's times.
/// Every common file system allows it.
[[nodiscard]] std::string copyStemOf(const std::filesystem::path& address, std::string_view title = {});

struct CopyOptions {
    /// Which fields are written.
    bool tags = true;
    bool description = true;
    bool category = true;
    bool scores = true;
    /// Whether a sound without a category gets the one that its label suggests.
    bool guessesCategory = true;
    /// Whether copies are named CatID_FXName_CreatorID_SourceID, as the Universal Category System asks.
    bool ucsNames = false;
    /// The last two blocks of such a name. If one is empty, a sound keeps its own, or gets NONE.
    std::string creator = {};
    std::string source = {};
    /// Whether files in other formats are decoded to WAV.
    bool alwaysWav = false;
};

/// Returns the name that saveCopies() gives a sound if no file has it yet.
[[nodiscard]] std::string copyNameOf(const Taste& taste, const FieldLookup& lookup, SoundIndex sound,
                                     const CopyOptions& options);

/// Saves a copy of each sound in the folder, and returns their paths. No file is replaced: a name that is
/// taken gets a number. A sound that cannot be read is named in `warnings`, and so is one that gets another
/// format or name than was asked for. Throws Error if a copy cannot be written, and Cancelled.
std::vector<std::filesystem::path> saveCopies(const Taste& taste, const Marks& marks,
                                              const std::vector<SoundIndex>& sounds,
                                              const std::filesystem::path& folder, const CopyOptions& options,
                                              Warnings& warnings, const Progress& progress = {});

/// Returns a WAV file of just that region, for dropping in another program. That program may go on referring
/// to it, so it is in the home folder and is never deleted or changed. The same region and fields give the
/// same file. Throws Error.
[[nodiscard]] std::filesystem::path lastingCopyOf(const std::filesystem::path& address,
                                                  const SoundFields& fields);

} // namespace frisson
