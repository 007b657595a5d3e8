#include "core/device/view/game_view.h"

#include "core/device/view/apparition.h"
#include "core/device/view/creature.h"
#include "core/device/view/gl_painter.h"
#include "core/device/view/lamps.h"
#include "core/device/view/visibility.h"
#include "core/manor/building/furniture_models.h"
#include "core/manor/building/stair_models.h"
#include "core/manor/scene/models.h"
#include "core/manor/scene/rooms.h"
#include "core/manor/stairs.h"
#include "core/play/run_pictures.h"

#include <glm/gtc/matrix_transform.hpp>

namespace frisson {
namespace {

using namespace scene;

/// The height of a hiding player's eyes, in metres.
constexpr double hidingEyeHeight = 1.55;

class FirstPersonView : public GameView {
public:
    explicit FirstPersonView(const Arena& arena)
        : arena_(arena), storeys_(storeysOfRooms(arena.level())), lamps_(arena), rooms_(storeys_.size()),
          furniture_(arena.house().furniture.size()), hidingPlaces_(furniture_.size()),
          stairs_(arena.level().doors.size()) {}

    void draw(const GameState& state, const ViewSettings& settings, Pixels& picture) override {
        seconds_ = state.time.count() * tickSeconds;
        lamps_.update(state, settings.flicker);
        const CameraState shot = cameraStateOf(state, settings, picture.size());
        const Visibility sight(arena_, storeys_, state, shot);
        painter_.begin(picture.size(), shot);
        // What is near is drawn first, so that hidden pixels are not shaded.
        drawForeground(state, shot, sight);
        std::vector<bool> drawnDoors(state.doors.size());
        for (const RoomIndex room : sight.rooms()) {
            drawStairs(room, state, sight, drawnDoors);
            painter_.setRoom(lamps_.lightsOf(room, state), sight.shiftOf(room));
            moving_.clear();
            addMovingThings(room, state, drawnDoors);
            painter_.draw(moving_);
            drawFurniture(room, state, sight);
            painter_.draw(storedRoom(room).solid);
        }
        for (const RoomIndex room : sight.rooms()) {
            if (const auto decals = storedRoom(room).decals) {
                painter_.setRoom(lamps_.lightsOf(room, state), sight.shiftOf(room));
                painter_.drawDecals(*decals);
            }
        }
        drawApparitions(state, sight);
        GlPainter::readInto(picture);
    }

    [[nodiscard]] bool isSoftware() const override { return GlContext::isSoftware(); }

private:
    struct StoredRoom {
        GlPainter::Stored solid{};
        std::optional<GlPainter::Stored> decals;
    };
    /// Meshes are built when they first come into sight.
    using MeshCache = std::vector<std::optional<GlPainter::Stored>>;

    [[nodiscard]] CameraState cameraStateOf(const GameState& state, const ViewSettings& settings,
                                            Size size) const {
        const PlayerState& player = state.player;
        const double stride =
            std::min(1.0, player.velocity.length() / 3) * std::sin(player.metresWalked * 5.2);
        CameraState shot;
        shot.eye = player.hidingIn
                       ? atHeight(arena_.house().furniture[*player.hidingIn].centre(), hidingEyeHeight)
                       : atHeight(player.place, player.elevation + 1.62 + 0.018 * stride);
        shot.fogFloor = static_cast<float>(player.elevation);
        shot.gaze = atHeight(towards(player.heading) * std::cos(player.tilt), std::sin(player.tilt));
        shot.hurt = static_cast<float>(damageFlashOf(state));
        const auto upright =
            static_cast<float>(2 * std::atan(std::tan(glm::radians(settings.fieldOfView) / 2) * 9 / 16));
        // Render upside down, so that the rows are read back from the top.
        shot.projection =
            glm::scale(glm::mat4(1), {1, -1, 1}) *
            glm::perspective(upright, static_cast<float>(size.width) / static_cast<float>(size.height), 0.06F,
                             static_cast<float>(viewDistance)) *
            glm::lookAt(shot.eye, shot.eye + shot.gaze, upward);
        const float unsteadiness =
            settings.flicker ? glm::mix(1.0F, flickerOf(1.3 * seconds_, -1), 0.25F) : 1;
        shot.lamp = {shot.eye + glm::cross(shot.gaze, upward) * 0.2F - upward * 0.15F,
                     vec3(2.3, 1.8, 1.2) * unsteadiness * (player.hidingIn ? 0.55F : 1)};
        const PointLight own = lamps_.ownLight(arena_.roomAt(player.place));
        shot.halo = own.place + upward * 0.25F;
        const bool shines =
            own.colour.r > own.colour.g && arena_.sees(player.place, {own.place.x, own.place.z}, {});
        // The halo is gone by the middle of the stairs, where the room changes.
        const double onFloor = std::max(0.0, 1 - 2 * std::abs(player.elevation) / storeyHeight);
        shot.haloStrength =
            shines ? static_cast<float>(0.07 * own.colour.r * settings.brightness * onFloor) : 0;
        // Fade in after a death.
        const double awake = player.deaths > 0
                                 ? std::min(1.0, (state.time - player.lastStart).count() * tickSeconds / 1.5)
                                 : 1;
        shot.brightness = static_cast<float>(settings.brightness * awake);
        return shot;
    }

    /// Draws the lantern, or the inside of the hiding place.
    void drawForeground(const GameState& state, const CameraState& shot, const Visibility& sight) {
        const PlayerState& player = state.player;
        // On stairs the room's light fades from the lantern, so that nothing jumps where the room changes.
        const auto share =
            static_cast<float>(std::max(0.0, 1 - 2 * std::abs(player.elevation) / storeyHeight));
        RoomLights lights = lamps_.lightsOf(sight.rooms().front(), state);
        lights.own.colour *= share;
        lights.spill.colour *= share;
        lights.ambient = glm::mix(RoomLights().ambient, lights.ambient, share);
        painter_.setRoom(lights, vec3(0));
        if (player.hidingIn) {
            const Furniture& piece = arena_.house().furniture[*player.hidingIn];
            drawCached(hidingPlaces_, *player.hidingIn, [&] {
                return placeModel(hidingPlaceModel(piece, hidingEyeHeight), atHeight(piece.centre(), 0),
                                  cornerOf(piece.facing), 0.5F);
            });
        } else {
            moving_.clear();
            addLantern(shot, player);
            painter_.draw(moving_);
        }
    }

    template <class Build>
    void drawCached(MeshCache& cache, std::ptrdiff_t index, const Build& build) {
        std::optional<GlPainter::Stored>& stored = cache[index];
        if (!stored) {
            stored = painter_.store(build());
        }
        painter_.draw(*stored);
    }

    void drawFurniture(RoomIndex room, const GameState& state, const Visibility& sight) {
        const std::vector<Furniture>& all = arena_.house().furniture;
        for (const Furniture& piece : std::ranges::equal_range(all, room, {}, &Furniture::room)) {
            const std::ptrdiff_t index = &piece - all.data();
            const float radius = glm::length(atHeight(piece.most - piece.least, piece.height)) / 2;
            if (state.player.hidingIn != index &&
                sight.mayShow(room, {atHeight(piece.centre(), piece.height / 2), radius})) {
                drawCached(furniture_, index, [&] {
                    return placeModel(furnitureModel(piece), atHeight(piece.centre(), 0),
                                      cornerOf(piece.facing));
                });
            }
        }
    }

    /// Stairs are lit by both of their rooms, and so look the same from either.
    void drawStairs(RoomIndex room, const GameState& state, const Visibility& sight,
                    std::vector<bool>& drawnDoors) {
        const FloorPlan& plan = arena_.house().plan;
        for (const int index : arena_.doorsOf(room)) {
            const Door& stairs = arena_.level().doors[index];
            if (!stairs.joinsStoreys() || drawnDoors[index]) {
                continue;
            }
            drawnDoors[index] = true;
            const vec3 shift = sight.shiftOf(plan.at(stairs.a));
            RoomLights lights = lamps_.lightsOf(plan.at(stairs.a), state);
            const PointLight upper = lamps_.ownLight(plan.at(stairs.b));
            lights.spill = {upper.place + sight.shiftOf(plan.at(stairs.b)) - shift, upper.colour * 2.0F};
            painter_.setRoom(lights, shift);
            drawCached(stairs_, index, [&] {
                return placeModel(stairsModel(arena_.level(), plan, stairs),
                                  atHeight(stairs.centre() * metresPerTile, 0),
                                  cornerOf(climbDirection(arena_.level(), plan, stairs)));
            });
            moving_.clear();
            addGate(moving_, stairs, state.doors[index]);
            painter_.draw(moving_);
        }
    }

    void drawApparitions(const GameState& state, const Visibility& sight) {
        for (const Apparition& figure : state.apparitions) {
            if (const RoomIndex room = arena_.roomAt(figure.place);
                std::ranges::count(sight.rooms(), room) > 0) {
                painter_.setRoom({}, sight.shiftOf(room));
                moving_.clear();
                addApparition(moving_, figure, seconds_);
                painter_.drawTranslucent(moving_, static_cast<float>(0.72 * figure.opacity));
            }
        }
    }

    void addMovingThings(RoomIndex room, const GameState& state, std::vector<bool>& drawnDoors) {
        lamps_.addChandelier(moving_, room);
        for (const MonsterState& monster : state.monsters) {
            if (monster.present && arena_.roomAt(monster.place) == room) {
                addCreature(moving_, monster, state.time);
            }
        }
        for (const PlacedObject& thing : arena_.house().things) {
            if (thing.kind == PlacedObjectKind::Key && thing.room == room &&
                !holds(state.player.keys, thing.key)) {
                addKey(moving_, thing, seconds_);
            }
        }
        for (const int door : arena_.doorsOf(room)) {
            if (!drawnDoors[door]) {
                drawnDoors[door] = true;
                addDoorLeaves(moving_, arena_.level().doors[door], state.doors[door]);
            }
        }
    }

    /// The lantern is small and close to the camera, so that it never pokes into a wall.
    void addLantern(const CameraState& shot, const PlayerState& player) {
        const vec3 right = glm::normalize(glm::cross(shot.gaze, upward));
        const vec3 above = glm::cross(right, shot.gaze);
        const auto swing = static_cast<float>(std::min(1.0, player.velocity.length() / 3) *
                                                  std::sin(player.metresWalked * 2.6) +
                                              0.15 * std::sin(1.1 * seconds_));
        const vec3 up = glm::normalize(above + right * 0.1F * swing) * 0.01F;
        const vec3 glass = shot.eye + shot.gaze * 0.24F + right * (0.155F - 0.006F * swing) - above * 0.112F;
        const Appearance brass{Surface::Plain, {0.035, 0.022, 0.008}, 0.1F};
        moving_.addTube({{glass - up * 3.0F, 0.015F}, {glass, 0.02F}, {glass + up * 2.4F, 0.014F}}, right,
                        {Surface::Plain, {0.5, 0.26, 0.07}, 0.3F}, 10);
        moving_.addEllipsoid(glass - shot.gaze * 0.019F + right * -0.012F + up * 0.7F,
                             up * 0.45F * shot.lamp.colour.r, 0.004F, {Surface::Plain, {1, 0.8, 0.45}, 2}, 6);
        moving_.addTube({{glass + up * 2.3F, 0.022F},
                         {glass + up * 3.2F, 0.012F},
                         {glass + up * 4.1F, 0.009F},
                         {glass + up * 4.5F, 0}},
                        right, brass, 10);
        for (int bar = 0; bar < 5; ++bar) {
            const Point round = towards(1.257 * bar);
            const vec3 out = right * static_cast<float>(round.x) + shot.gaze * static_cast<float>(round.y);
            moving_.addTube({{glass - up * 3.0F + out * 0.018F, 0.0013F},
                             {glass + out * 0.023F, 0.0013F},
                             {glass + up * 2.4F + out * 0.018F, 0.0013F}},
                            right, brass, 4);
        }
    }

    /// Returns a room's static meshes, which are built when the room first comes into sight.
    StoredRoom storedRoom(RoomIndex room) {
        std::optional<StoredRoom>& stored = rooms_[room];
        if (!stored) {
            const RoomShapes shapes = buildRoom({arena_.level(), arena_.house()}, room);
            stored = {painter_.store(shapes.solid), shapes.decals.vertices().empty()
                                                        ? std::nullopt
                                                        : std::optional(painter_.store(shapes.decals))};
        }
        return *stored;
    }

    const Arena& arena_;
    /// The storey of each room.
    std::vector<Storey> storeys_;
    Lamps lamps_;
    GlPainter painter_;
    std::vector<std::optional<StoredRoom>> rooms_;
    /// Parallel to Furnished::furniture: each piece from outside, and from inside.
    MeshCache furniture_;
    MeshCache hidingPlaces_;
    /// Parallel to Level::doors.
    MeshCache stairs_;
    MeshBuilder moving_;
    double seconds_ = 0;
};

class OverheadView : public GameView {
public:
    explicit OverheadView(const Arena& arena) : arena_(arena) {}

    void draw(const GameState& state, const ViewSettings& /*settings*/, Pixels& picture) override {
        paintOnto(picture, drawFromAbove(arena_, state, picture.size()));
    }
    [[nodiscard]] bool isSoftware() const override { return true; }

private:
    const Arena& arena_;
};

} // namespace

std::unique_ptr<GameView> makeGameView(const Arena& arena, Viewpoint viewpoint) {
    if (viewpoint == Viewpoint::Above) {
        return std::make_unique<OverheadView>(arena);
    }
    return std::make_unique<FirstPersonView>(arena);
}

} // namespace frisson
