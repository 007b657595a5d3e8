#pragma once

#include "core/sound/library/named_region.h"

#include <QCoreApplication>

class QUndoStack;

namespace frisson::studio {

class LibrarySession;

/// Adds, changes and removes the library's named regions, each with undo. A failure is reported by the
/// LibrarySession. Its catalogue follows in the background, where Catalogue::find() gives a region by its id.
class RegionCommands {
    Q_DECLARE_TR_FUNCTIONS(frisson::studio::RegionCommands)

public:
    RegionCommands(LibrarySession& library, QUndoStack& history) : library_(library), history_(history) {}

    /// Returns the new region's id, or std::nullopt if it could not be stored.
    std::optional<Fingerprint> add(const Region& region, const QString& name);
    /// These return false if the change could not be stored. Tags, scores and answers stay with the region.
    bool adjust(const NamedRegion& named, const Region& region);
    bool rename(const NamedRegion& named, const QString& name);
    bool remove(const NamedRegion& named);

private:
    bool replace(const NamedRegion& from, const NamedRegion& to, const QString& text);

    LibrarySession& library_;
    QUndoStack& history_;
};

} // namespace frisson::studio
