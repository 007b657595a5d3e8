#include "core/device/view/rooms.h"

#include "core/manor/picture/badges.h"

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

class RoomBuilder {
public:
    RoomBuilder(MeshBuilder& shapes, const Arena& arena, RoomIndex room)
        : shapes_(shapes), arena_(arena), plan_(arena.house().plan), shape_(arena.house().survey.room(room)),
          room_(room),
          random_(deriveSeed(arena.level().seed, static_cast<std::uint64_t>(arena.level().rooms[room].id))),
          walls_(shape_.kind() == ShapeClass::Closet ? Surface::StoneWall
                                                   : static_cast<Surface>(random_.below(3))) {}

    void build() {
        for (const PlacedObject& thing : arena_.house().things) {
            if (thing.room == room_) {
                addThing(thing);
            }
        }
        addRug();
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

    void addTile(Tile tile) {
        const vec3 middle = atHeight(metresAt(tile), 0);
        const bool paved = shape_.kind() == ShapeClass::Hall || walls_ == Surface::StoneWall;
        const std::array shades{shadeAt(tile + south), shadeAt(tile + south + east), shadeAt(tile + east),
                                shadeAt(tile)};
        shapes_.addQuad(middle - eastward + southward, eastward * 2.0F, southward * -2.0F,
                        {paved ? Surface::Flagstones : Surface::Planks}, {}, shades);
        shapes_.addQuad(middle - eastward - southward + upward * ceilingHeight, eastward * 2.0F,
                        southward * 2.0F, {Surface::Ceiling}, {},
                        {shades[3], shades[2], shades[1], shades[0]});
        // Beams span the shorter way.
        if (const bool wide = shape_.bounds.width > shape_.bounds.height; (wide ? tile.x : tile.y) % 2 == 0) {
            shapes_.addBox(middle + upward * (ceilingHeight - 0.08F), wide ? southward : eastward,
                           upward * 0.08F, (wide ? eastward : southward) * 0.11F, timber);
        }
        for (std::size_t side = 0; side < fourDirections.size(); ++side) {
            if (plan_.at(tile + fourDirections[side]) != room_) {
                addWall(tile, fourDirections[side], fourDirections[(side + 1) % 4]);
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
                            upward * (ceilingHeight - bottom), {walls_},
                            {{(from + 1) / 2, 0.002}, {(to + 1) / 2, 0.998F - bottom / ceilingHeight}},
                            {shadeThere(from), shadeThere(to), shadeThere(to), shadeThere(from)});
        };
        if (arena_.doorBetween(tile, tile + out)) {
            addDoorFrame(foot, right, wayOf(out));
            addPart(-reach(Tile{} - along), -halfDoorway, 0);
            addPart(halfDoorway, reach(along), 0);
            addPart(-halfDoorway, halfDoorway, lintelHeight);
            return;
        }
        const vec3 face = foot - wayOf(out) * 0.03F;
        if (plan_.at(tile + out) == noRoom && (tile.x + tile.y) % 2 == 0) {
            shapes_.addQuad(face - right * 0.5F + upward * 1.1F, right, upward * 1.6F, {Surface::Window});
            shapes_.addBox(face + upward * 1.08F, right * 0.58F, upward * 0.03F, wayOf(out) * 0.08F, timber);
        } else if (walls_ != Surface::StoneWall && random_.chance(0.2)) {
            const float sitter = random_.chance(0.5) ? 0.5F : 0;
            const auto askew = static_cast<float>(random_.uniform(-0.07, 0.07));
            shapes_.addQuad(face - right * 0.38F + upward * 1.4F, (right + upward * askew) * 0.76F,
                            (upward - right * askew) * 1.02F, {Surface::Portraits},
                            {{sitter, 0}, {sitter + 0.5F, 1}});
        }
        addPart(-reach(Tile{} - along), reach(along), 0);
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

    void addRug() {
        if (shape_.isRectangle() && shape_.bounds.shortSide() >= 3 && shape_.kind() == ShapeClass::Chamber &&
            random_.chance(0.7)) {
            const vec3 across = eastward * static_cast<float>(std::min(shape_.bounds.width, 4));
            const vec3 down = southward * static_cast<float>(std::min(shape_.bounds.height, 4));
            shapes_.addQuad(atHeight(shape_.bounds.centre() * metresPerTile, 0.015) - across / 2.0F +
                                down / 2.0F,
                            across, -down, {Surface::Rug});
        }
    }

    void addThing(const PlacedObject& thing) {
        const vec3 foot = atHeight(metresAt(thing.tile), 0);
        if (thing.kind == PlacedObjectKind::Light) {
            addChandelier(foot);
        } else if (thing.kind == PlacedObjectKind::Objective) {
            addStatue(foot);
        } else if (thing.kind == PlacedObjectKind::Element) {
            // It hangs above head height, so that nobody walks through it.
            const int sign = maxKeys + static_cast<int>(arena_.level().rule.elements[thing.element].icon);
            shapes_.addTube({{foot + upward * 2.3F, 0.01F}, {foot + upward * ceilingHeight, 0.01F}}, eastward,
                            iron, 4);
            addSign(shapes_, foot + upward * 2.1F, eastward * 0.2F, 0.2F, sign);
            addSign(shapes_, foot + upward * 2.1F, southward * 0.2F, 0.2F, sign);
        }
    }

    void addChandelier(vec3 foot) {
        constexpr int candles = 6;
        const vec3 hub = foot + upward * static_cast<float>(lightHeight - 0.16);
        shapes_.addTube({{hub - upward * 0.12F, 0},
                         {hub, 0.06F},
                         {hub + upward * 0.12F, 0.015F},
                         {foot + upward * ceilingHeight, 0.012F}},
                        eastward, iron, 6);
        for (int candle = 0; candle < candles; ++candle) {
            const vec3 out = atHeight(towards(2 * std::numbers::pi * candle / candles), 0);
            const vec3 cup = hub + out * 0.42F;
            shapes_.addTube({{hub, 0.012F},
                             {hub + out * 0.25F - upward * 0.1F, 0.012F},
                             {cup - upward * 0.06F, 0.012F},
                             {cup, 0.035F}},
                            glm::cross(out, upward), iron, 4);
            shapes_.addTube({{cup, 0.018F}, {cup + upward * 0.13F, 0.016F}}, eastward,
                            {Surface::Plain, {0.8, 0.6, 0.35}, 0.6F}, 5);
            shapes_.addEllipsoid(cup + upward * 0.18F, upward * 0.05F, 0.02F,
                                 {Surface::Plain, {1, 0.62, 0.22}, 9}, 6);
        }
    }

    /// Adds a veiled figure that holds out a cold light and faces the entrance.
    void addStatue(vec3 foot) {
        const Point entrance = arena_.house().route.back().line.front() * metresPerTile;
        const vec3 ahead = glm::normalize(atHeight(entrance, 0) - foot);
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
    const Arena& arena_;
    const FloorPlan& plan_;
    const RoomShape& shape_;
    RoomIndex room_;
    Random random_;
    Surface walls_;
};

} // namespace

void addRoom(MeshBuilder& shapes, const Arena& arena, RoomIndex room) {
    RoomBuilder(shapes, arena, room).build();
}

void addDoorLeaves(MeshBuilder& shapes, const Arena& arena, int door, const DoorState& state) {
    constexpr float halfThickness = 0.025F;
    const Door& ends = arena.level().doors[door];
    const vec3 foot = atHeight(arena.doorPlace(door), 0);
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
