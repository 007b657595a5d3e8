#include "core/manor/room_kinds.h"

#include <algorithm>
#include <map>

namespace frisson {
namespace {

const std::vector<RoomKind>& builtInKinds() {
    using enum FurnitureKind;
    static const std::vector<RoomKind> kinds{
        {{"foyer"},
         RoomSize::Large,
         Proportions::Square,
         UsualFloor::Ground,
         {{"gallery"}, {"drawing room"}, {"dining room"}, {"library"}, {"corridor"}},
         {Statue, Sofa},
         Finish::Marble},
        {{"corridor"},
         RoomSize::Small,
         Proportions::Long,
         UsualFloor::Any,
         {{"foyer"}, {"landing"}, {"bedroom"}, {"gallery"}},
         {Statue},
         Finish::Wood,
         true},
        {{"anteroom"},
         RoomSize::Small,
         Proportions::Any,
         UsualFloor::Any,
         {{"foyer"}, {"chapel"}, {"ballroom"}, {"bedroom"}},
         {Sofa, Statue},
         Finish::Wood,
         true},
        {{"landing"},
         RoomSize::Medium,
         Proportions::Any,
         UsualFloor::Upstairs,
         {{"foyer"}, {"bedroom"}, {"corridor"}, {"gallery"}},
         {Sofa, Statue, Wardrobe},
         Finish::Wood,
         true},
        {{"gallery"},
         RoomSize::Medium,
         Proportions::Long,
         UsualFloor::Any,
         {{"foyer"}, {"landing"}, {"library"}, {"chapel"}},
         {Statue, Sofa},
         Finish::Marble},
        {{"library"},
         RoomSize::Medium,
         Proportions::Any,
         UsualFloor::Ground,
         {{"study"}, {"gallery"}, {"foyer"}},
         {Shelves, FurnitureKind::Table, Sofa},
         Finish::Wood},
        {{"study"},
         RoomSize::Small,
         Proportions::Square,
         UsualFloor::Any,
         {{"library"}, {"bedroom"}},
         {FurnitureKind::Table, Shelves, Wardrobe},
         Finish::Wood},
        {{"drawing room"},
         RoomSize::Medium,
         Proportions::Square,
         UsualFloor::Ground,
         {{"foyer"}, {"dining room"}},
         {Sofa, FurnitureKind::Table, Shelves, Wardrobe},
         Finish::Wood},
        {{"dining room"},
         RoomSize::Large,
         Proportions::Any,
         UsualFloor::Ground,
         {{"kitchen"}, {"foyer"}, {"drawing room"}},
         {FurnitureKind::Table, Counter, Wardrobe},
         Finish::Wood},
        {{"ballroom"},
         RoomSize::Large,
         Proportions::Any,
         UsualFloor::Ground,
         {{"foyer"}, {"gallery"}, {"dining room"}},
         {Statue, Sofa},
         Finish::Marble},
        {{"kitchen"},
         RoomSize::Medium,
         Proportions::Any,
         UsualFloor::Ground,
         {{"dining room"}, {"pantry"}, {"cellar"}},
         {Counter, FurnitureKind::Table, Barrels, Wardrobe},
         Finish::Stone},
        {{"pantry"},
         RoomSize::Small,
         Proportions::Any,
         UsualFloor::Ground,
         {{"kitchen"}},
         {Shelves, Barrels, Crates},
         Finish::Stone},
        {{"chapel"},
         RoomSize::Large,
         Proportions::Any,
         UsualFloor::Ground,
         {{"gallery"}, {"crypt"}, {"corridor"}},
         {Pew, Altar},
         Finish::Stone},
        {{"bedroom"},
         RoomSize::Medium,
         Proportions::Square,
         UsualFloor::Upstairs,
         {{"landing"}, {"corridor"}, {"closet"}, {"nursery"}},
         {Bed, Wardrobe, FurnitureKind::Table, Sofa, Shelves},
         Finish::Wood,
         true},
        {{"nursery"},
         RoomSize::Small,
         Proportions::Square,
         UsualFloor::Upstairs,
         {{"bedroom"}, {"landing"}},
         {Bed, Wardrobe, Crates},
         Finish::Wood},
        {{"closet"},
         RoomSize::Small,
         Proportions::Any,
         UsualFloor::Any,
         {{"bedroom"}, {"corridor"}},
         {Wardrobe, Shelves},
         Finish::Wood,
         true},
        {{"attic"},
         RoomSize::Large,
         Proportions::Any,
         UsualFloor::Top,
         {{"landing"}, {"corridor"}},
         {Crates, Wardrobe},
         Finish::Wood},
        {{"cellar"},
         RoomSize::Medium,
         Proportions::Any,
         UsualFloor::Cellar,
         {{"kitchen"}, {"wine cellar"}, {"crypt"}},
         {Crates, Barrels, Wardrobe},
         Finish::Stone,
         true},
        {{"wine cellar"},
         RoomSize::Small,
         Proportions::Any,
         UsualFloor::Cellar,
         {{"cellar"}, {"kitchen"}},
         {Barrels, Shelves},
         Finish::Stone},
        {{"crypt"},
         RoomSize::Large,
         Proportions::Any,
         UsualFloor::Cellar,
         {{"chapel"}, {"cellar"}},
         {Tomb, Statue},
         Finish::Stone},
    };
    return kinds;
}

} // namespace

std::vector<RoomKind> allKinds(std::span<const RoomKind> own) {
    std::vector<RoomKind> kinds = builtInKinds();
    std::erase_if(
        kinds, [&](const RoomKind& kind) { return std::ranges::count(own, kind.name, &RoomKind::name) > 0; });
    kinds.insert(kinds.end(), own.begin(), own.end());
    return kinds;
}

const RoomKind* findKind(const KindName& name, std::span<const RoomKind> own) {
    for (const std::span<const RoomKind> kinds : {own, std::span(builtInKinds())}) {
        if (const auto found = std::ranges::find(kinds, name, &RoomKind::name); found != kinds.end()) {
            return &*found;
        }
    }
    return nullptr;
}

std::string kindLabel(const KindName& name) {
    const std::map<std::string_view, std::string> labels{
        {"foyer", tr("Foyer")},
        {"corridor", tr("Corridor")},
        {"anteroom", tr("Anteroom")},
        {"landing", tr("Landing")},
        {"gallery", tr("Gallery")},
        {"library", tr("Library")},
        {"study", tr("Study")},
        {"drawing room", tr("Drawing room")},
        {"dining room", tr("Dining room")},
        {"ballroom", tr("Ballroom")},
        {"kitchen", tr("Kitchen")},
        {"pantry", tr("Pantry")},
        {"chapel", tr("Chapel")},
        {"bedroom", tr("Bedroom")},
        {"nursery", tr("Nursery")},
        {"closet", tr("Closet")},
        {"attic", tr("Attic")},
        {"cellar", tr("Cellar")},
        {"wine cellar", tr("Wine cellar")},
        {"crypt", tr("Crypt")},
    };
    const auto found = labels.find(name.text);
    return found == labels.end() ? name.text : found->second;
}

} // namespace frisson
