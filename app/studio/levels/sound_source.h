#pragma once

#include "core/base/error.h"
#include "core/manor/sonify.h"
#include "core/sound/library/shelf.h"

#include <QObject>

namespace frisson {
class SoundRater;
} // namespace frisson

namespace frisson::studio {

class LibrarySession;

/// Holds the palette (set of candidate sounds) for manors (generated levels), ranked by what the library has
/// learnt, and the settings that assign them to rooms (the sonification). The choices are saved in the
/// settings.
class SoundSource : public QObject {
    Q_OBJECT

public:
    explicit SoundSource(LibrarySession& library);

    [[nodiscard]] LibrarySession& library() const { return library_; }
    [[nodiscard]] const std::shared_ptr<const SoundPalette>& palette() const { return palette_; }
    [[nodiscard]] const Sonification& sonification() const { return sonification_; }
    /// Returns the shelf (a named subset of the library) that the sounds come from, or std::nullopt for the
    /// starter loops (the built-in sounds).
    [[nodiscard]] const std::optional<Shelf>& shelf() const { return shelf_; }
    /// Returns a snapshot of what is known about sounds, which another thread may use.
    [[nodiscard]] SoundRater rater() const;
    /// Returns whether other sounds have been requested and are not ready yet.
    [[nodiscard]] bool isLoadingSounds() const { return pendingRequest_.has_value(); }

    void useStarters();
    /// Takes the sounds from `shelf` once the library is ready. The palette is unchanged if the shelf is
    /// empty.
    void useShelf(const Shelf& shelf);
    /// Adds the folder to the library, and takes the sounds from it.
    void useFolder(const std::filesystem::path& folder);
    void setSonification(const Sonification& sonification);

    /// Sets whether the palette follows the library's learning, which costs a search each time the user
    /// compares two sounds.
    void setFollowsLibrary(bool follows);

signals:
    void changed();
    /// Emitted after changed() if the user chose the sounds, but not when the library loads or learns more.
    void chosen();
    void warned(const frisson::Warnings& warnings);

private:
    /// A request for a shelf, which waits until the library is ready.
    struct SourceRequest {
        Shelf shelf;
        bool byUser = false;
        Warnings warnings = {};
    };

    void applyPendingShelf();
    void syncWithLibrary();
    void saveSettings() const;

    LibrarySession& library_;
    std::shared_ptr<const SoundPalette> palette_;
    Sonification sonification_;
    std::optional<Shelf> shelf_;
    std::optional<SourceRequest> pendingRequest_;
    bool followsLibrary_ = false;
};

} // namespace frisson::studio
