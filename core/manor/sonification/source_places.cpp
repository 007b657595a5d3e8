#include "core/manor/sonification/source_places.h"

#include "core/manor/building/placed_objects.h"

#include <limits>
#include <unordered_map>

namespace frisson {
namespace {

SoundTopics topicsAtFurniture(FurnitureKind kind) {
    using enum SoundTopic;
    switch (kind) {
    case FurnitureKind::Shelves:
    case FurnitureKind::Table:
        return topicSet({Clock, Toys, Electricity});
    case FurnitureKind::Bed:
    case FurnitureKind::Crates:
        return topicSet({Toys});
    case FurnitureKind::Counter:
        return topicSet({Water, Fire});
    case FurnitureKind::Barrels:
        return topicSet({Water});
    case FurnitureKind::Altar:
    case FurnitureKind::Tomb:
    case FurnitureKind::Wardrobe:
        return topicSet({Voices});
    default:
        return {};
    }
}

double distanceToTile(Point place, Tile tile) {
    const Point apart = place - centreOf(tile);
    return Point{std::max(0.0, std::abs(apart.x) - 0.5), std::max(0.0, std::abs(apart.y) - 0.5)}.length();
}

} // namespace

std::vector<std::vector<Tile>> tilesByRoom(const Level& level) {
    std::unordered_map<RoomId, std::size_t> indices;
    for (std::size_t room = 0; room < level.rooms.size(); ++room) {
        indices.emplace(level.rooms[room].id, room);
    }
    std::vector<std::vector<Tile>> tiles(level.rooms.size());
    level.tiles.bounds().forEachTile([&](Tile tile) {
        if (const auto room = indices.find(level.tiles[tile]); room != indices.end()) {
            tiles[room->second].push_back(tile);
        }
    });
    return tiles;
}

double distanceToTiles(Point place, const std::vector<Tile>& tiles) {
    double least = std::numeric_limits<double>::infinity();
    for (const Tile tile : tiles) {
        least = std::min(least, distanceToTile(place, tile));
    }
    return least;
}

Point keptNearTiles(Point place, const std::vector<Tile>& tiles, double reach) {
    constexpr double rounding = 1e-6;
    if (tiles.empty() || distanceToTiles(place, tiles) <= reach + rounding) {
        return place;
    }
    return centreOf(std::ranges::min(tiles, {}, [&](Tile tile) { return distanceToTile(place, tile); }));
}

Point SourcePlacer::offsetFor(RoomIndex room, SoundTopics topics, Random& random) {
    const Point origin = sourceOriginOf(tiles_[room]);
    const auto isTaken = [&](Point place) {
        constexpr double apart = 1.5;
        return std::ranges::any_of(level_.rooms[room].layers.sources, [&](const PlacedSource& other) {
            return (origin + other.offset - place).length() < apart;
        });
    };
    std::vector<Point> places = placesAtFurniture(room, topics);
    std::erase_if(places, isTaken);
    if (places.empty()) {
        places = placesAtWalls(room, topics);
    }
    if (!std::ranges::all_of(places, isTaken)) {
        std::erase_if(places, isTaken);
    }
    if (places.empty()) {
        return tiles_[room].empty() ? Point() : centreOf(tiles_[room].front()) - origin;
    }
    // Quarters are exact in binary, so the offset is short in a file.
    const Point offset = random.pick(places) - origin;
    return {std::round(4 * offset.x) / 4, std::round(4 * offset.y) / 4};
}

std::vector<Point> SourcePlacer::placesAtFurniture(RoomIndex room, SoundTopics topics) {
    const RoomKind* const kind = findKind(level_.rooms[room].kind, level_.ownKinds);
    const auto fits = [&](FurnitureKind piece) { return (topicsAtFurniture(piece) & topics).any(); };
    if (kind == nullptr || std::ranges::none_of(kind->furniture, fits)) {
        return {};
    }
    if (!furniture_) {
        furniture_ = Furnished(level_).furniture;
    }
    std::vector<Point> places;
    for (const Furniture& piece : *furniture_) {
        if (piece.room == room && fits(piece.kind)) {
            places.push_back(centreOf(piece.tile) - cornerOf(piece.facing) * (piece.fillsTile ? 0 : 0.25));
        }
    }
    return places;
}

std::vector<Point> SourcePlacer::placesAtWalls(RoomIndex room, SoundTopics topics) const {
    using enum SoundTopic;
    const bool hides = (topics & topicSet({Vermin, Voices, Creatures, Knocking})).any();
    const bool wantsOuterWall = hides || (topics & topicSet({Wind, Fire})).any();
    const double fromCentre = hides ? 0.75 : 0.25;
    std::vector<Point> anywhere;
    std::vector<Point> outer;
    for (const Tile tile : tiles_[room]) {
        for (const Tile way : fourDirections) {
            const RoomId beyond = level_.tiles.valueOr(tile + way, RoomId::Outside);
            const auto opensHere = [&](const Door& door) { return door.a == tile || door.b == tile; };
            if (beyond == level_.rooms[room].id || std::ranges::any_of(level_.doors, opensHere)) {
                continue;
            }
            anywhere.push_back(centreOf(tile) + cornerOf(way) * fromCentre);
            if (beyond == RoomId::Outside) {
                outer.push_back(anywhere.back());
            }
        }
    }
    return wantsOuterWall && !outer.empty() ? outer : anywhere;
}

} // namespace frisson
