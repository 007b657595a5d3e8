#include "app/studio/library/region_commands.h"

#include "app/studio/common/stored_change.h"
#include "app/studio/library/library_session.h"

namespace frisson::studio {
namespace {

StoredChange::Step puttingRegion(LibrarySession& library, const NamedRegion& named) {
    return [&library, named] { return library.putRegion(named); };
}

StoredChange::Step removingRegion(LibrarySession& library, Fingerprint id) {
    return [&library, id] { return library.removeRegion(id); };
}

} // namespace

std::optional<Fingerprint> RegionCommands::add(const Region& region, const QString& name) {
    const NamedRegion named{newRegionId(), region, name.simplified().toStdString()};
    const bool isStored = StoredChange::make(history_, tr("Add Region"), puttingRegion(library_, named),
                                             removingRegion(library_, named.id));
    return isStored ? std::optional(named.id) : std::nullopt;
}

bool RegionCommands::adjust(const NamedRegion& named, const Region& region) {
    return replace(named, {named.id, region, named.name}, tr("Adjust Region"));
}

bool RegionCommands::rename(const NamedRegion& named, const QString& name) {
    return replace(named, {named.id, named.region, name.simplified().toStdString()}, tr("Rename Region"));
}

bool RegionCommands::remove(const NamedRegion& named) {
    return StoredChange::make(history_, tr("Remove Region"), removingRegion(library_, named.id),
                              puttingRegion(library_, named));
}

bool RegionCommands::replace(const NamedRegion& from, const NamedRegion& to, const QString& text) {
    return from == to ||
           StoredChange::make(history_, text, puttingRegion(library_, to), puttingRegion(library_, from));
}

} // namespace frisson::studio
