#include "core/manor/scene/rooms.h"

#include "core/geometry/vectors.h"
#include "core/manor/building/stair_models.h"
#include "core/manor/picture/badges.h"
#include "core/manor/scene/models.h"

#include <numbers>

namespace frisson::scene {
namespace {

constexpr auto halfWall = static_cast<float>(wallThickness / 2);
constexpr auto ceilingHeight = static_cast<float>(wallHeight);
constexpr auto halfDoorway = static_cast<float>(doorwayWidth / 2);
constexpr auto lintelHeight = static_cast<float>(doorwayHeight);
constexpr vec3 eastward{1, 0, 0};
constexpr vec3 southward{0, 0, 1};
constexpr Appearance timber{Surface::Wood};
constexpr Appearance iron{Surface::Plain, vec3(0.03, 0.027, 0.022)};

vec3 wayOf(Tile way) {
    return {way.x, 0, way.y};
}

Patch signPatch(int sign) {
    const vec2 corner = vec2(sign % signsPerRow, sign / signsPerRow) / float{signsPerRow};
    return {corner, corner + 1.0F / signsPerRow};
}

/// Adds an upright sign on both sides of a board.
void addSign(MeshBuilder& shapes, vec3 middle, vec3 right, float depth, int sign) {
    const vec3 up = upward * glm::length(right);
    for (const vec3 half : {right, -right}) {
        shapes.addQuad(middle + glm::normalize(glm::cross(half, up)) * depth - half - up, half * 2.0F,
                       up * 2.0F, {Surface::Signs}, signPatch(sign));
    }
}

/// The textures of a room's shell.
struct RoomSurfaces {
    Surface walls{};
    Surface floor{};
    Surface ceiling = Surface::Ceiling;
};

/// A room of no kind is decorated by its shape.
RoomSurfaces surfacesOf(const RoomKind* kind, ShapeClass shape, bool safe, Random& random) {
    const bool closet = kind == nullptr && shape == ShapeClass::Closet;
    Surface paper = closet ? Surface::StoneWall : static_cast<Surface>(random.below(3));
    paper = safe ? Surface::CreamWall : paper;
    if (kind == nullptr) {
        return {paper, closet || shape == ShapeClass::Hall ? Surface::Flagstones : Surface::Planks};
    }
    if (kind->finish == Finish::Wood) {
        return kind->floor == UsualFloor::Top
                   ? RoomSurfaces{Surface::BoardWall, Surface::Planks, Surface::BoardWall}
                   : RoomSurfaces{paper, Surface::Planks};
    }
    return kind->finish == Finish::Marble
               ? RoomSurfaces{Surface::MarbleWall, Surface::Flagstones}
               : RoomSurfaces{Surface::StoneWall, Surface::Paving, Surface::Planks};
}

class RoomBuilder {
public:
    RoomBuilder(RoomShapes& shapes, const House& house, RoomIndex room)
        : shapes_(shapes.solid), decals_(shapes.decals), house_(house), level_(house.level),
          plan_(house.derived.plan), shape_(house.derived.survey.room(room)), room_(room),
          kind_(findKind(level_.rooms[room].kind, level_.ownKinds)),
          safe_(roomHas(level_, room, EventKind::SafeRoom)),
          random_(deriveSeed(level_.seed, static_cast<std::uint64_t>(level_.rooms[room].id))),
          surfaces_(surfacesOf(kind_, shape_.kind(), safe_, random_)),
          furniture_(std::ranges::equal_range(house.derived.furniture, room, {}, &Furniture::room)) {
        for (const Door& door : level_.doors) {
            if (plan_.at(door.a) == room || plan_.at(door.b) == room) {
                std::ranges::copy(stairwellOf(door), std::back_inserter(stairwells_));
                doorways_.emplace_back(std::minmax(door.a, door.b));
            }
        }
    }

    void build() {
        for (const PlacedObject& thing : house_.derived.things) {
            if (thing.room == room_) {
                addThing(thing);
            }
        }
        addRug();
        for (const Furniture& piece : furniture_) {
            addShadow(piece);
            if (piece.kind == FurnitureKind::Altar && !piece.joinsLeft) {
                addAisleCarpet(piece);
            }
        }
        shape_.bounds.forEachTile([&](Tile tile) {
            if (plan_.at(tile) == room_) {
                addTile(tile);
            }
        });
    }

private:
    /// Returns the ambient occlusion at a grid corner, which is darker if a wall touches it.
    [[nodiscard]] float shadeAt(Tile corner) const {
        const bool open = plan_.at(corner) == room_ && plan_.at(corner + west) == room_ &&
                          plan_.at(corner + north) == room_ && plan_.at(corner + north + west) == room_;
        return open ? 1 : 0.5F;
    }

    [[nodiscard]] bool isWindowBay(Tile tile) const {
        const Tile bay = tileFromOrigin(level_, tile);
        return (bay.x + bay.y) % 2 == 0;
    }
    [[nodiscard]] bool isStairwell(Tile tile) const { return std::ranges::count(stairwells_, tile) > 0; }
    [[nodiscard]] Tile above(Tile tile) const { return tile + level_.layout().up(); }
    /// Returns whether the room rises through two storeys over this tile.
    [[nodiscard]] bool isTall(Tile tile) const { return hallUnder(level_, plan_, above(tile)) == room_; }
    /// Returns whether a window would look outdoors from a tile, which may be above the highest storey.
    [[nodiscard]] bool looksOutdoors(Tile tile, Tile out) const {
        return level_.layout().storeyOf(tile) >= Storey::Ground && plan_.at(tile + out) == noRoom &&
               hallUnder(level_, plan_, tile + out) == noRoom;
    }

    /// Returns the height of what stands in front of a wall.
    [[nodiscard]] double heightBefore(Tile tile, Tile out) const {
        if (isStairwell(above(tile))) {
            return wallHeight;
        }
        const auto piece = std::ranges::find(furniture_, tile, &Furniture::tile);
        return piece != furniture_.end() && piece->facing + out == Tile{} ? piece->height : 0;
    }

    void addTile(Tile tile) {
        const vec3 middle = atHeight(metresAt(tile), 0);
        const std::array shades{shadeAt(tile + south), shadeAt(tile + south + east), shadeAt(tile + east),
                                shadeAt(tile)};
        if (!isStairwell(tile)) {
            shapes_.addQuad(middle - eastward + southward, eastward * 2.0F, southward * -2.0F,
                            {surfaces_.floor}, {}, shades);
        }
        if (!isStairwell(above(tile))) {
            const vec3 top = middle + upward * ceilingOver(house_, tile);
            shapes_.addQuad(top - eastward - southward, eastward * 2.0F, southward * 2.0F,
                            {surfaces_.ceiling}, {}, {shades[3], shades[2], shades[1], shades[0]});
            const Tile bay = tileFromOrigin(level_, tile);
            // Beams span the shorter way.
            if (const bool wide = shape_.bounds.width > shape_.bounds.height;
                (wide ? bay.x : bay.y) % 2 == 0 || surfaces_.ceiling != Surface::Ceiling) {
                shapes_.addBox(top - upward * 0.08F, wide ? southward : eastward, upward * 0.08F,
                               (wide ? eastward : southward) * 0.11F, timber);
            }
        }
        for (std::size_t side = 0; side < fourDirections.size(); ++side) {
            const Tile out = fourDirections[side];
            if (plan_.at(tile + out) != room_) {
                addWall(tile, out, fourDirections[(side + 1) % 4]);
            }
            if (isTall(tile) && !isTall(tile + out)) {
                addUpperWall(tile, out, fourDirections[(side + 1) % 4]);
            }
        }
    }

    /// `along` points to the right of someone who faces the wall.
    void addWall(Tile tile, Tile out, Tile along) {
        const vec3 foot = atHeight(metresAt(tile), 0) + wayOf(out) * (1 - halfWall);
        const vec3 right = wayOf(along);
        // At an outer corner the wall extends to meet the next one, and in an inner corner it is darker.
        const auto reach = [&](Tile way) {
            return plan_.at(tile + way) == room_ && plan_.at(tile + way + out) == room_ ? 1 + halfWall : 1;
        };
        const auto shade = [&](Tile way) { return plan_.at(tile + way) == room_ ? 1 : 0.45F; };
        const auto addPart = [&](float from, float to, float bottom) {
            const auto shadeThere = [&](float place) {
                return glm::mix(shade(Tile{} - along), shade(along), (place + 1) / 2);
            };
            shapes_.addQuad(foot + right * from + upward * bottom, right * (to - from),
                            upward * (ceilingHeight - bottom), {surfaces_.walls},
                            {{(from + 1) / 2, 0.002}, {(to + 1) / 2, 0.998F - bottom / ceilingHeight}},
                            {shadeThere(from), shadeThere(to), shadeThere(to), shadeThere(from)});
        };
        if (std::ranges::count(doorways_, std::pair<Tile, Tile>(std::minmax(tile, tile + out))) > 0) {
            addDoorFrame(foot, right, wayOf(out));
            if (!safe_ && roomHas(level_, plan_.at(tile + out), EventKind::SafeRoom)) {
                addLightUnderDoor(foot, right, wayOf(out));
            }
            addPart(-reach(Tile{} - along), -halfDoorway, 0);
            addPart(halfDoorway, reach(along), 0);
            addPart(-halfDoorway, halfDoorway, lintelHeight);
            return;
        }
        decorateWall(tile, out, right);
        addPart(-reach(Tile{} - along), reach(along), 0);
    }

    void decorateWall(Tile tile, Tile out, vec3 right) {
        const vec3 face = atHeight(metresAt(tile), 0) + wayOf(out) * (1 - halfWall - 0.03F);
        const double hidden = heightBefore(tile, out);
        if (looksOutdoors(tile, out) && isWindowBay(tile) && hidden < 1.25) {
            addWindow(face + upward * 1.1F, right, wayOf(out), 1.6F);
        } else if (hidden > 1.6) {
            return;
        } else if (safe_) {
            addSconce(face + upward * 1.85F, right, wayOf(out));
        } else if (surfaces_.walls != Surface::StoneWall && surfaces_.walls != Surface::BoardWall &&
                   hidden < 1.25 && random_.chance(surfaces_.walls == Surface::MarbleWall ? 0.55 : 0.2)) {
            const float sitter = random_.chance(0.5) ? 0.5F : 0;
            const auto askew = static_cast<float>(random_.uniform(-0.07, 0.07));
            shapes_.addQuad(face - right * 0.38F + upward * 1.4F, (right + upward * askew) * 0.76F,
                            (upward - right * askew) * 1.02F, {Surface::Portraits},
                            {{sitter, 0}, {sitter + 0.5F, 1}});
        }
    }

    /// Adds the second tier of a double-height room's wall, above a ledge.
    void addUpperWall(Tile tile, Tile out, Tile along) {
        constexpr auto floor = static_cast<float>(storeyHeight);
        const vec3 foot = atHeight(metresAt(tile), floor) + wayOf(out) * (1 - halfWall);
        const vec3 right = wayOf(along);
        const auto reach = [&](Tile way) {
            return isTall(tile + way) && isTall(tile + way + out) ? 1 + halfWall : 1;
        };
        const float left = reach(Tile{} - along);
        const float leftShade = isTall(tile - along) ? 1 : 0.45F;
        const float rightShade = isTall(tile + along) ? 1 : 0.45F;
        // The lower half of a stone wall is mossy, so up here its upper half is used twice.
        const int courses = surfaces_.walls == Surface::StoneWall ? 2 : 1;
        const float share = 1.0F / static_cast<float>(courses);
        for (int course = 0; course < courses; ++course) {
            const vec3 rise = upward * ceilingHeight * share;
            shapes_.addQuad(foot - right * left + rise * static_cast<float>(course),
                            right * (left + reach(along)), rise, {surfaces_.walls},
                            {{(1 - left) / 2, 0.002}, {(1 + reach(along)) / 2, share - 0.002F}},
                            {leftShade, rightShade, rightShade, leftShade});
        }
        shapes_.addBox(foot - upward * 0.105F + right * (reach(along) - left) / 2.0F,
                       right * (left + reach(along)) / 2.0F, upward * 0.115F, wayOf(out) * halfWall,
                       surfaces_.walls == Surface::StoneWall ? Appearance{Surface::Rock} : timber);
        if (looksOutdoors(above(tile), out) && isWindowBay(tile)) {
            addWindow(foot - wayOf(out) * 0.03F + upward * 0.5F, right * 1.2F, wayOf(out), 2.1F);
        }
    }

    /// `right` is as long as the window is wide.
    void addWindow(vec3 sill, vec3 right, vec3 out, float height) {
        const bool holy = kind_ != nullptr && std::ranges::count(kind_->furniture, FurnitureKind::Altar) > 0;
        shapes_.addQuad(sill - right * 0.5F, right, upward * height,
                        {holy ? Surface::StainedGlass : Surface::Window});
        shapes_.addBox(sill - upward * 0.02F, right * 0.58F, upward * 0.03F, out * 0.08F, timber);
    }

    /// Adds two candles on a bracket, and their light on the wall.
    void addSconce(vec3 middle, vec3 right, vec3 out) {
        constexpr Appearance brass{Surface::Plain, {0.3, 0.18, 0.04}};
        shapes_.addBox(middle - upward * 0.1F, right * 0.035F, upward * 0.11F, out * 0.03F, brass);
        for (const float side : {-1.0F, 1.0F}) {
            const vec3 cup = middle + right * side * 0.13F - out * 0.12F;
            shapes_.addTube({{middle - upward * 0.12F, 0.01F}, {cup - upward * 0.1F, 0.01F}, {cup, 0.028F}},
                            right, brass, 4);
            shapes_.addTube({{cup, 0.016F}, {cup + upward * 0.15F, 0.014F}}, right,
                            {Surface::Plain, {0.8, 0.6, 0.35}, 0.6F}, 4);
            shapes_.addEllipsoid(cup + upward * 0.19F, upward * 0.045F, 0.018F,
                                 {Surface::Plain, {1, 0.62, 0.22}, 9}, 4);
        }
        decals_.addQuad(middle - right * 0.6F - upward * 0.42F, right * 1.2F, upward * 1.2F, {Surface::Halo});
    }

    /// A safe room shows from outside by its warm light.
    void addLightUnderDoor(vec3 foot, vec3 right, vec3 out) {
        shapes_.addBox(foot + out * 0.075F + upward * 0.012F, right * halfDoorway, upward * 0.012F,
                       out * 0.025F, {Surface::Plain, {1, 0.55, 0.18}, 0.8F});
        decals_.addQuad(foot - right * 1.3F - out * 0.9F + upward * 0.02F, right * 2.6F, out * 0.95F,
                        {Surface::Halo, vec3(1), 0.5F}, {{0, 0.5}, {1, 1}});
    }

    /// Adds this room's half of the door frame.
    void addDoorFrame(vec3 foot, vec3 right, vec3 out) {
        const vec3 middle = foot + out * (halfWall / 2 - 0.02F);
        const vec3 depth = out * (halfWall / 2 + 0.02F);
        for (const float side : {-1.0F, 1.0F}) {
            shapes_.addBox(middle + right * side * (halfDoorway + 0.04F) + upward * lintelHeight / 2.0F,
                           right * 0.06F, upward * lintelHeight / 2.0F, depth, timber);
        }
        shapes_.addBox(middle + upward * (lintelHeight + 0.07F), right * (halfDoorway + 0.11F),
                       upward * 0.09F, depth, timber);
        shapes_.addBox(middle + upward * (lintelHeight + 0.18F), right * (halfDoorway + 0.16F),
                       upward * 0.025F, depth + out * 0.04F, timber);
    }

    /// Returns the north-west and south-east corners of a rug: under the table, or else in the middle.
    [[nodiscard]] std::pair<Point, Point> rugArea() const {
        Rect table;
        for (const Furniture& piece : furniture_) {
            if (piece.kind == FurnitureKind::Table && piece.fillsTile) {
                table = table.united({piece.tile.x, piece.tile.y, 1, 1});
            }
        }
        const Rect& room = shape_.bounds;
        const bool underTable = table.area() > 0 && table.grown(1).overlap(room) == table.grown(1);
        const Point middle = (underTable ? table : room).centre() * metresPerTile;
        const Point half = underTable ? Point{table.width + 0.7, table.height + 0.7}
                                      : cornerOf({std::min(room.width, 4), std::min(room.height, 4)}) * 0.5;
        return {middle - half, middle + half};
    }

    void addRug() {
        const bool suits = kind_ == nullptr
                               ? shape_.kind() == ShapeClass::Chamber
                               : surfaces_.floor == Surface::Planks && surfaces_.walls != Surface::BoardWall;
        if (shape_.isRectangle() && shape_.bounds.shortSide() >= 3 && suits &&
            (random_.chance(0.7) || kind_ != nullptr)) {
            const std::pair<Point, Point> area = rugArea();
            const Point half = (area.second - area.first) * 0.5;
            const auto isUnder = [&](Tile tile) {
                const Point offset = metresAt(tile) - (area.first + half);
                return std::abs(offset.x) < half.x + 1 && std::abs(offset.y) < half.y + 1;
            };
            if (std::ranges::none_of(stairwells_, isUnder)) {
                shapes_.addQuad(atHeight({area.first.x, area.second.y}, 0.015), atHeight({2 * half.x, 0}, 0),
                                atHeight({0, -2 * half.y}, 0), {Surface::Rug});
            }
        }
    }

    /// Lays a carpet from the altar as far as the floor is clear.
    void addAisleCarpet(const Furniture& altar) {
        const vec3 ahead = wayOf(altar.facing);
        const Tile right{-altar.facing.y, altar.facing.x};
        const Tile beside = altar.joinsRight ? right : Tile{};
        const auto isClear = [&](Tile tile) {
            const auto piece = std::ranges::find(furniture_, tile, &Furniture::tile);
            return house_.derived.floor.at(tile) == room_ && !isStairwell(tile) &&
                   (piece == furniture_.end() || !piece->fillsTile);
        };
        for (Tile tile = altar.tile; isClear(tile) && isClear(tile + beside); tile = tile + altar.facing) {
            const vec3 half = wayOf(right) * (altar.joinsRight ? 0.9F : 0.6F);
            shapes_.addQuad(atHeight(metresAt(tile), 0.02) + wayOf(beside) - half - ahead, half * 2.0F,
                            ahead * 2.0F, {Surface::Cloth, {0.13, 0.012, 0.012}});
        }
    }

    void addShadow(const Furniture& piece) {
        const Point margin{0.25, 0.25};
        const vec3 size = atHeight(piece.most - piece.least + margin * 2, 0);
        decals_.addQuad(atHeight(piece.least - margin, 0.03), southward * size.z, eastward * size.x,
                        {Surface::Shadow});
    }

    void addThing(const PlacedObject& thing) {
        const vec3 foot = atHeight(metresAt(thing.tile), 0);
        if (thing.kind == PlacedObjectKind::Objective) {
            addStatue(foot, atHeight(statueFacing(house_, thing.tile), 0));
        } else if (thing.kind == PlacedObjectKind::Element &&
                   !level_.rule.elements[thing.element].behaviour) {
            // It hangs above head height, so that nobody walks through it.
            const int sign = maxKeys + static_cast<int>(house_.level.rule.elements[thing.element].icon);
            shapes_.addTube(
                {{foot + upward * 2.3F, 0.01F}, {foot + upward * ceilingOver(house_, thing.tile), 0.01F}},
                eastward, iron, 4);
            addSign(shapes_, foot + upward * 2.1F, eastward * 0.2F, 0.2F, sign);
            addSign(shapes_, foot + upward * 2.1F, southward * 0.2F, 0.2F, sign);
        }
    }

    /// Adds a veiled figure that holds out a cold light and faces the entrance.
    void addStatue(vec3 foot, vec3 ahead) {
        const vec3 side = glm::cross(ahead, upward);
        const Appearance stone{Surface::Marble, {0.75, 0.85, 0.88}, 0.03F};
        const auto at = [&](float height, float forward = 0) {
            return foot + upward * height + ahead * forward;
        };
        shapes_.addBox(at(0.08F), side * 0.42F, upward * 0.08F, ahead * 0.42F, stone);
        shapes_.addBox(at(0.3F), side * 0.33F, upward * 0.16F, ahead * 0.33F, stone);
        shapes_.addTube({{at(0.46F), 0.31F},
                         {at(0.75F), 0.24F},
                         {at(1.3F), 0.16F},
                         {at(1.55F, 0.01F), 0.2F},
                         {at(1.7F, 0.02F), 0.2F},
                         {at(1.79F, 0.03F), 0.09F},
                         {at(1.9F, 0.07F), 0.125F},
                         {at(2.01F, 0.09F), 0.09F},
                         {at(2.05F, 0.1F), 0}},
                        side, stone, 12, 0.85F);
        shapes_.addEllipsoid(at(1.89F, 0.135F), upward * 0.09F, 0.062F, iron);
        for (const float hand : {-1.0F, 1.0F}) {
            shapes_.addTube({{at(1.7F, 0.02F) + side * hand * 0.17F, 0.06F},
                             {at(1.4F, 0.08F) + side * hand * 0.22F, 0.06F},
                             {at(1.36F, 0.33F) + side * hand * 0.05F, 0.03F}},
                            side, stone, 6);
            for (int feather = 0; feather < 5; ++feather) {
                const auto drop = static_cast<float>(feather);
                const vec3 root = at(1.68F - 0.04F * drop, -0.12F) + side * hand * 0.08F;
                const vec3 span =
                    side * hand * (0.62F - 0.07F * drop) + upward * (0.62F - 0.33F * drop) - ahead * 0.2F;
                shapes_.addTube(
                    {{root, 0.05F}, {root + span * 0.55F + upward * 0.1F, 0.11F}, {root + span, 0}}, ahead,
                    stone, 6, 1.2F);
            }
        }
        shapes_.addEllipsoid(at(1.45F, 0.34F), upward * 0.07F, 0.07F, {Surface::Plain, {0.35, 1, 0.85}, 5});
    }

    MeshBuilder& shapes_;
    MeshBuilder& decals_;
    const House& house_;
    const Level& level_;
    const FloorPlan& plan_;
    const RoomShape& shape_;
    RoomIndex room_;
    /// Null for a room of no kind.
    const RoomKind* kind_;
    bool safe_;
    Random random_;
    RoomSurfaces surfaces_;
    std::span<const Furniture> furniture_;
    /// The openings of the room's stairs, in its own floor or in the one above.
    std::vector<Tile> stairwells_;
    /// The two tiles of each of its doors, the lesser first.
    std::vector<std::pair<Tile, Tile>> doorways_;
};

} // namespace

RoomShapes buildRoom(const House& house, RoomIndex room) {
    RoomShapes shapes;
    RoomBuilder(shapes, house, room).build();
    return shapes;
}

void addGate(MeshBuilder& shapes, const Door& stairs, const DoorState& state) {
    static const SolidModel leaf = gateLeafModel();
    if (!stairs.key) {
        return;
    }
    const vec3 hatch = atHeight(stairs.centre() * metresPerTile, storeyHeight - 0.1);
    if (stairs.kind == DoorKind::Ladder) {
        // A grating lies over the hatch, and slides into the floor.
        const vec3 middle = hatch + eastward * static_cast<float>(state.openness);
        for (int bar = -5; bar <= 5 && state.openness < 1; ++bar) {
            const float offset = 0.16F * static_cast<float>(bar);
            shapes.addBox(middle + southward * offset, eastward * 0.9F, upward * 0.015F, southward * 0.015F,
                          iron);
        }
        if (state.locked) {
            addSign(shapes, hatch - upward * 0.3F, eastward * 0.14F, 0.01F, static_cast<int>(*stairs.key));
            addSign(shapes, hatch + upward * 0.3F, eastward * 0.14F, 0.01F, static_cast<int>(*stairs.key));
        }
        return;
    }
    const Point ascent = cornerOf(stairs.ascent);
    const vec3 foot =
        atHeight(stairs.centre() * metresPerTile + ascent * (metresPerTile - 0.05), storeyHeight);
    const Point swing = towards(glm::smoothstep(0.0, 1.0, state.openness) * std::numbers::pi / 2);
    for (const Point side : {rightOf(ascent), rightOf(ascent) * -1}) {
        shapes.add(placeModel(leaf, foot + atHeight(side * gateLeafLength, 0),
                              side * -swing.x + ascent * (state.swingsToB ? swing.y : -swing.y)));
    }
    if (state.locked) {
        addSign(shapes, foot + upward * 1.25F, atHeight(rightOf(ascent), 0) * 0.16F, 0.03F,
                static_cast<int>(*stairs.key));
    }
}

void addDoorLeaves(MeshBuilder& shapes, const Door& ends, const DoorState& state) {
    constexpr float halfThickness = 0.025F;
    const vec3 foot = atHeight(doorPlaceOf(ends), 0);
    const vec3 out = wayOf(ends.b - ends.a) * (state.swingsToB ? 1.0F : -1.0F);
    const vec3 along = glm::cross(out, upward);
    const Point swing = towards(glm::smoothstep(0.0, 1.0, state.openness) * std::numbers::pi / 2);
    for (const float side : {-1.0F, 1.0F}) {
        const vec3 hinge = foot + along * side * (halfDoorway - 0.02F);
        const vec3 leaf = (along * -side * static_cast<float>(swing.x) + out * static_cast<float>(swing.y)) *
                          (halfDoorway - 0.02F);
        const vec3 face = glm::normalize(glm::cross(leaf, upward)) * halfThickness;
        shapes.addQuad(hinge + face, leaf, upward * lintelHeight, {Surface::Door});
        shapes.addQuad(hinge + leaf - face, -leaf, upward * lintelHeight, {Surface::Door}, {{1, 0}, {0, 1}});
        shapes.addQuad(hinge + leaf + face, face * -2.0F, upward * lintelHeight, timber, {{0, 0}, {0.03, 1}});
    }
    if (ends.key && state.locked) {
        shapes.addBox(foot + upward * 1.25F, along * halfDoorway, upward * 0.05F, out * 0.05F, iron);
        addSign(shapes, foot + upward * 1.25F, along * 0.16F, 0.06F, static_cast<int>(*ends.key));
    }
}

void addKey(MeshBuilder& shapes, const PlacedObject& key, double seconds) {
    const Colour colour = keyColour(key.key);
    const Appearance metal{Surface::Plain,
                           glm::pow(vec3(colour.red, colour.green, colour.blue) / 255.0F, vec3(2)), 0.7F};
    const vec3 middle = atHeight(metresAt(key.tile), 1.25 + 0.05 * std::sin(2 * seconds));
    const vec3 side = atHeight(towards(1.3 * seconds), 0);
    std::array<Joint, 11> bow{};
    for (std::size_t joint = 0; joint < bow.size(); ++joint) {
        const Point round =
            towards(2 * std::numbers::pi * static_cast<double>(joint) / (bow.size() - 1)) * 0.08;
        bow[joint] = {middle + side * static_cast<float>(round.y) +
                          upward * static_cast<float>(0.18 - round.x),
                      0.018F};
    }
    shapes.addTube(bow, glm::cross(side, upward), metal, 5);
    shapes.addTube({{middle + upward * 0.1F, 0.018F}, {middle - upward * 0.22F, 0.018F}}, side, metal, 5);
    for (const float height : {-0.19F, -0.12F}) {
        shapes.addBox(middle + upward * height + side * 0.05F, side * 0.045F, upward * 0.018F,
                      glm::cross(side, upward) * 0.012F, metal);
    }
}

} // namespace frisson::scene
