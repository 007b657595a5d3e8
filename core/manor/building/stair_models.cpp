#include "core/manor/building/stair_models.h"

#include "core/manor/building/solids.h"

namespace frisson {
namespace {

constexpr int treadsPerFlight = 16;
constexpr double stairRise = storeyHeight / treadsPerFlight;
constexpr double stairGoing = 2 * metresPerTile / treadsPerFlight;
constexpr double banisterHeight = 0.95;
constexpr double gateHeight = 2.2;
/// Half the width of a ladder's hatch, and where it begins and ends along z.
constexpr double hatchSide = 0.5;
constexpr double hatchNear = -0.45;
constexpr double hatchFar = 0.88;

/// Adds the boards that fill a ladder's tile round its hatch.
void addHatchDeck(ModelBuilder& model, ModelMaterial material) {
    constexpr double edge = metresPerTile / 2;
    for (const double hand : {-1.0, 1.0}) {
        model.addBox(material, {hand * hatchSide, wallHeight, -edge}, {hand * edge, storeyHeight, edge});
    }
    model.addBox(material, {-hatchSide, wallHeight, -edge}, {hatchSide, storeyHeight, hatchNear});
    model.addBox(material, {-hatchSide, wallHeight, hatchFar}, {hatchSide, storeyHeight, edge});
}

SolidModel ladderModel() {
    ModelBuilder model;
    addHatchDeck(model, ModelMaterial::Oak);
    const ModelPoint foot{0, 0, 0.55};
    const ModelPoint run{0, storeyHeight + banisterHeight, 0.29};
    for (const double hand : {-1.0, 1.0}) {
        const ModelPoint aside{hand * 0.28, 0, 0};
        model.addBeam(ModelMaterial::Pine, foot + aside, foot + aside + run, 0.05, 0.09);
        model.addBox(ModelMaterial::Pine, {hand * (hatchSide - 0.01), wallHeight - 0.04, hatchNear},
                     {hand * (hatchSide + 0.08), storeyHeight + 0.04, hatchFar});
    }
    model.addBox(ModelMaterial::Pine, {-hatchSide - 0.08, wallHeight - 0.04, hatchNear - 0.08},
                 {hatchSide + 0.08, storeyHeight + 0.04, hatchNear});
    for (int rung = 1; rung < 14; ++rung) {
        const ModelPoint middle = foot + run * (rung / 14.0);
        model.addBeam(ModelMaterial::Pine, middle - ModelPoint{0.26, 0, 0}, middle + ModelPoint{0.26, 0, 0},
                      0.04, 0.04);
    }
    return model.finish();
}

/// The flight runs from z = -reach to z = reach.
class FlightModeller {
public:
    FlightModeller(const Level& level, const FloorPlan& plan, const Door& stairs)
        : plan_(plan), stairs_(stairs) {
        const RoomKind* kind = findKind(level.rooms[plan.at(stairs.a)].kind, level.ownKinds);
        const Finish finish = kind == nullptr ? Finish::Wood : kind->finish;
        if (finish == Finish::Stone) {
            treads_ = ModelMaterial::Stone;
            body_ = ModelMaterial::Pine;
            rails_ = ModelMaterial::Iron;
        } else if (finish == Finish::Marble) {
            treads_ = ModelMaterial::Marble;
        }
    }

    SolidModel build() {
        addSteps();
        for (const double hand : {-1.0, 1.0}) {
            addSide(hand);
            addBanister(hand);
            model_.addBox(body_, {hand * 0.89, wallHeight - 0.1, -reach + 0.11},
                          {hand * 1.05, storeyHeight + 0.03, reach});
            for (const int half : {0, 1}) {
                if (isOpen(stairs_.b - (half == 0 ? stairs_.ascent : Tile{}), asideOf(hand))) {
                    addGuard({hand * 0.97, storeyHeight, half == 0 ? 0.03 - reach : 0},
                             {hand * 0.97, storeyHeight, half == 0 ? 0 : reach - 0.06});
                }
            }
            if (stairs_.key) {
                addPost({hand * (gateLeafLength + 0.05), storeyHeight, reach - 0.05}, gateHeight + 0.1,
                        ModelMaterial::Iron);
            }
        }
        model_.addBox(body_, {-1.05, wallHeight - 0.1, -reach - 0.05},
                      {1.05, storeyHeight + 0.03, 0.11 - reach});
        if (isOpen(stairs_.b - stairs_.ascent, Tile{} - stairs_.ascent)) {
            addGuard({-0.97, storeyHeight, 0.03 - reach}, {0.97, storeyHeight, 0.03 - reach});
        }
        model_.addFace(
            body_,
            {{-edge, 0, reach}, {edge, 0, reach}, {edge, wallHeight, reach}, {-edge, wallHeight, reach}});
        return model_.finish();
    }

private:
    static constexpr double reach = metresPerTile;
    static constexpr double edge = 0.93;

    /// Returns the height of the line that joins the treads' front edges.
    [[nodiscard]] static double pitchAt(double z) { return (z + reach) * stairRise / stairGoing + stairRise; }
    /// Returns the direction on the plan of +x, or of -x.
    [[nodiscard]] Tile asideOf(double hand) const {
        const Tile left{stairs_.ascent.y, -stairs_.ascent.x};
        return hand > 0 ? left : Tile{} - left;
    }
    [[nodiscard]] bool isOpen(Tile tile, Tile way) const { return plan_.at(tile + way) == plan_.at(tile); }

    void addSteps() {
        for (int step = 0; step < treadsPerFlight; ++step) {
            const double z = stairGoing * step - reach;
            const double top = stairRise * (step + 1);
            const auto addRiser = [&](ModelMaterial material, double half, double out) {
                model_.addFace(material, {{half, top - stairRise, out},
                                          {-half, top - stairRise, out},
                                          {-half, top - 0.04, out},
                                          {half, top - 0.04, out}});
            };
            model_.addBox(treads_, {-edge, top - 0.04, z - 0.025}, {edge, top, z + stairGoing});
            addRiser(treads_ == ModelMaterial::Oak ? ModelMaterial::DarkOak : treads_, edge, z + 0.01);
            // A strip along the edge tells the treads apart from above.
            model_.addBox(treads_ == ModelMaterial::Stone ? ModelMaterial::Iron : ModelMaterial::Brass,
                          {-edge, top - 0.012, z - 0.036}, {edge, top + 0.012, z - 0.005});
            if (treads_ != ModelMaterial::Stone) {
                model_.addBox(ModelMaterial::RedCloth, {-0.55, top - 0.045, z - 0.032},
                              {0.55, top + 0.008, z + stairGoing});
                addRiser(ModelMaterial::RedCloth, 0.55, z);
            }
        }
    }

    /// Closes the space under the flight.
    void addSide(double hand) {
        const double x = hand * edge;
        const ModelPoint low{x, 0, -reach};
        const ModelPoint corner{x, 0, reach};
        const ModelPoint high{x, storeyHeight, reach};
        model_.addFace(ModelMaterial::DarkOak, {low, hand > 0 ? high : corner, hand > 0 ? corner : high});
        model_.addBeam(body_, {hand * 0.89, pitchAt(-reach) - 0.12, -reach + 0.04},
                       {hand * 0.89, pitchAt(reach - 0.3) - 0.12, reach - 0.26}, 0.13, 0.32);
        model_.addBox(body_, {x, 0, 0.1 - reach}, {hand * (edge + 0.03), 0.16, reach});
        for (int stile = 1; stile <= 6; ++stile) {
            const double z = 0.655 * stile - reach;
            model_.addBox(body_, {x, 0.16, z - 0.07},
                          {hand * (edge + 0.018), std::min(wallHeight, pitchAt(z) - 0.2), z + 0.07});
        }
    }

    void addPost(ModelPoint foot, double height, ModelMaterial material) {
        const double half = material == ModelMaterial::Iron ? 0.03 : 0.06;
        model_.addBox(material, foot - ModelPoint{half, 0, half}, foot + ModelPoint{half, height, half});
        model_.addTurned(material, foot + ModelPoint{0, height, 0},
                         {{0.4 * half, 0}, {1.1 * half, half}, {0.9 * half, 1.8 * half}, {0, 2.3 * half}});
    }

    void addBanister(double hand) {
        const double x = hand * 0.85;
        const double first = 0.06 - reach;
        const double last = reach - 0.2;
        model_.addBeam(rails_, {x, pitchAt(first) + banisterHeight - 0.08, first},
                       {x, pitchAt(last) + banisterHeight - 0.08, last}, 0.07, 0.055);
        addPost({x, 0, first}, pitchAt(first) + banisterHeight, rails_);
        addPost({x, storeyHeight - 0.1, last}, banisterHeight + 0.14, rails_);
        // Along a wall a handrail is enough.
        for (int step = 1; step < treadsPerFlight - 1; ++step) {
            const double z = stairGoing * (step + 0.3) - reach;
            if (isOpen(stairs_.a - (z < 0 ? stairs_.ascent : Tile{}), asideOf(hand))) {
                model_.addBar(rails_, {x, pitchAt(z) - 0.05, z}, banisterHeight - 0.04,
                              rails_ == ModelMaterial::Iron ? 0.022 : 0.04);
            }
        }
    }

    /// Adds a rail along the edge of the opening.
    void addGuard(ModelPoint from, ModelPoint to) {
        const ModelMaterial material = stairs_.key ? ModelMaterial::Iron : rails_;
        const double height = stairs_.key ? gateHeight : banisterHeight;
        const ModelPoint up{0, height, 0};
        model_.addBeam(material, from + up, to + up, 0.07, 0.055);
        addPost(from, height + 0.06, material);
        addPost(to, height + 0.06, material);
        for (int bar = 1; bar < 11; ++bar) {
            model_.addBar(material, from + (to - from) * (bar / 11.0), height,
                          material == ModelMaterial::Iron ? 0.022 : 0.04);
        }
    }

    const FloorPlan& plan_;
    const Door& stairs_;
    ModelMaterial treads_ = ModelMaterial::Oak;
    ModelMaterial body_ = ModelMaterial::Oak;
    ModelMaterial rails_ = ModelMaterial::Oak;
    ModelBuilder model_;
};

} // namespace

Tile climbDirection(const Level& level, const FloorPlan& plan, const Door& stairs) {
    if (stairs.kind == DoorKind::Stairs) {
        return stairs.ascent;
    }
    return std::ranges::max(fourDirections, {}, [&](Tile way) {
        int merit = 0;
        for (const Tile tile : {stairs.a, stairs.b}) {
            merit += plan.at(tile + way) != plan.at(tile) ? 1 : 0;
            const Point edge = Door{tile, tile + way}.centre();
            merit -= std::ranges::count(level.doors, edge, &Door::centre) > 0 ? 4 : 0;
        }
        return merit;
    });
}

std::vector<Tile> stairwellOf(const Door& stairs) {
    if (stairs.kind == DoorKind::Stairs) {
        return {stairs.b - stairs.ascent, stairs.b};
    }
    return stairs.kind == DoorKind::Ladder ? std::vector{stairs.b} : std::vector<Tile>{};
}

SolidModel stairsModel(const Level& level, const FloorPlan& plan, const Door& stairs) {
    return stairs.kind == DoorKind::Ladder ? ladderModel() : FlightModeller(level, plan, stairs).build();
}

Mesh stairsCollision(const Door& stairs) {
    constexpr ModelMaterial any = ModelMaterial::Stone;
    constexpr double reach = metresPerTile;
    constexpr double top = storeyHeight;
    ModelBuilder model;
    if (stairs.kind == DoorKind::Ladder) {
        addHatchDeck(model, any);
    } else {
        model.addFace(any, {{1, 0, -reach}, {-1, 0, -reach}, {-1, top, reach}, {1, top, reach}});
        model.addFace(any, {{-1, 0, reach}, {1, 0, reach}, {1, top, reach}, {-1, top, reach}});
        for (const double hand : {-1.0, 1.0}) {
            model.addBox(any, {hand * 0.9, 0, -reach}, {hand, top + banisterHeight, reach});
        }
        model.addBox(any, {-0.9, wallHeight, -reach}, {0.9, top + banisterHeight, 0.1 - reach});
    }
    return model.finish().at(any);
}

SolidModel gateLeafModel() {
    ModelBuilder model;
    for (const double height : {0.1, 1.1, 1.4, gateHeight - 0.15}) {
        model.addBeam(ModelMaterial::Iron, {0, height, 0}, {0, height, gateLeafLength}, 0.03, 0.05);
    }
    for (int bar = 0; bar <= 6; ++bar) {
        const double z = 0.015 + (gateLeafLength - 0.03) * bar / 6;
        const double top = gateHeight - 0.05 + 0.03 * bar;
        model.addBar(ModelMaterial::Iron, {0, 0.03, z}, top - 0.03, 0.022);
        model.addTurned(ModelMaterial::Brass, {0, top, z}, {{0.008, -0.01}, {0.026, 0.03}, {0, 0.13}}, 4);
    }
    return model.finish();
}

} // namespace frisson
