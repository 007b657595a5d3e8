#include "core/manor/building/furniture_models.h"

#include "core/manor/building/ornaments.h"

#include <numbers>

namespace frisson {
namespace {

/// Models one piece. Its sides are at x = ±side_, its front at z = front_ and its back at z = -front_. Its
/// own left is towards +x.
class FurnitureModeller {
    using enum ModelMaterial;

public:
    explicit FurnitureModeller(const Furniture& piece)
        : piece_(piece), side_(piece.width() / 2), front_(piece.depth() / 2),
          plain_(piece.finish == Finish::Stone), wood_(plain_ ? Pine : Oak),
          cloth_(std::array{RedCloth, GreenCloth, BlueCloth}[piece.variant % 3]),
          random_(deriveSeed(Seed{static_cast<std::uint64_t>(piece.variant)},
                             static_cast<std::uint64_t>(piece.kind))) {}

    SolidModel outside() {
        switch (piece_.kind) {
        case FurnitureKind::Shelves:
            addShelves();
            break;
        case FurnitureKind::Table:
            addTable();
            break;
        case FurnitureKind::Bed:
            addBed();
            break;
        case FurnitureKind::Pew:
            addPew(-0.88);
            addPew(0.12);
            break;
        case FurnitureKind::Crates:
            addCrates();
            break;
        case FurnitureKind::Wardrobe:
            addWardrobe();
            break;
        case FurnitureKind::Counter:
            addCounter();
            break;
        case FurnitureKind::Altar:
            addAltar();
            break;
        case FurnitureKind::Tomb:
            addTomb();
            break;
        case FurnitureKind::Statue:
            addStatue();
            break;
        case FurnitureKind::Sofa:
            addSofa();
            break;
        case FurnitureKind::Barrels:
            addBarrels();
            break;
        }
        return model_.finish();
    }

    SolidModel inside(double eyeHeight) {
        const double top = piece_.height;
        const double door = front_ - 0.03;
        model_.addBox(DarkOak, {-side_, 0, -front_}, {side_, top, 0.02 - front_});
        model_.addBox(DarkOak, {-side_, top - 0.1, -front_}, {side_, top, front_});
        model_.addBox(DarkOak, {-side_, 0, -front_}, {side_, 0.12, front_});
        model_.addBox(DarkOak, {-side_, 0, door}, {side_, eyeHeight - 0.27, front_});
        model_.addBox(DarkOak, {-side_, eyeHeight + 0.2, door}, {side_, top, front_});
        for (const double hand : {-1.0, 1.0}) {
            model_.addBox(DarkOak, {hand * (side_ - 0.03), 0, -front_}, {hand * side_, top, front_});
            model_.addBox(DarkOak, {hand * 0.36, 0, door - 0.005}, {hand * side_, top, front_});
            model_.addPad(cloth_, {hand * 0.46, 0.6, -0.22}, {hand * 0.58, top - 0.25, 0.2}, 0.05);
        }
        for (int slat = -3; slat < 3; ++slat) {
            const double height = eyeHeight + 0.075 * (slat + 0.5);
            model_.addBox(Oak, {-0.36, height - 0.01, door + 0.015}, {0.36, height + 0.01, front_});
        }
        return model_.finish();
    }

private:
    static constexpr double halfTurn = std::numbers::pi;

    /// Adds a raised panel to a face that looks along +z.
    void addPanel(ModelMaterial material, ModelPoint from, double right, double top) {
        const ModelPoint a{from.x + 0.04, from.y + 0.04, from.z + 0.015};
        const ModelPoint c{right - 0.04, top - 0.04, a.z};
        model_.addFace(material, {a, {c.x, a.y, a.z}, c, {a.x, c.y, a.z}});
        const ModelMaterial bevel = material == Stone || material == Marble ? material : DarkOak;
        model_.addFace(bevel, {from, {right, from.y, from.z}, {c.x, a.y, a.z}, a});
        model_.addFace(bevel, {{right, from.y, from.z}, {right, top, from.z}, c, {c.x, a.y, a.z}});
        model_.addFace(bevel, {{right, top, from.z}, {from.x, top, from.z}, {a.x, c.y, a.z}, c});
        model_.addFace(bevel, {{from.x, top, from.z}, from, a, {a.x, c.y, a.z}});
    }

    void addKnob(ModelPoint place) {
        model_.addTurned(Brass, place, {{0.008, 0}, {0.02, 0.015}, {0, 0.028}}, 5, {0, 0, 1});
    }

    void addShelves() {
        if (piece_.fillsTile) {
            addBookcase(0);
            model_.placeAt({}, halfTurn);
        }
        addBookcase(front_ - 0.4);
    }

    void addBookcase(double back) {
        const double face = front_ - 0.04;
        const double end = side_ - 0.03;
        model_.addFace(DarkOak, {{-end, 0, back + 0.02},
                                 {end, 0, back + 0.02},
                                 {end, 2.3, back + 0.02},
                                 {-end, 2.3, back + 0.02}});
        for (const double x : {0.025 - end, 0.0, end - 0.025}) {
            model_.addBox(wood_, {x - 0.025, 0, back}, {x + 0.025, 2.26, face});
        }
        model_.addBox(wood_, {-end - 0.01, 2.24, back}, {end + 0.01, 2.35, face + 0.015});
        model_.addBox(wood_, {-side_, 2.35, back}, {side_, 2.4, front_});
        model_.addBox(wood_, {-end - 0.01, 0, back}, {end + 0.01, 0.14, face + 0.015});
        const int rows = plain_ ? 4 : 5;
        for (int row = 0; row < rows; ++row) {
            const double height = 0.14 + 2.1 * row / rows;
            if (row > 0) {
                model_.addBox(wood_, {0.05 - end, height - 0.035, back + 0.02},
                              {end - 0.05, height, face - 0.01});
            }
            for (const double left : {0.055 - end, 0.03}) {
                if (plain_) {
                    stockWithJars({left, height, face - 0.15}, left + end - 0.085);
                } else {
                    stockWithBooks({left, height, back + 0.03}, left + end - 0.085);
                }
            }
        }
    }

    void stockWithBooks(ModelPoint from, double right) {
        while (from.x < right - 0.07) {
            // A book is 1/25 m thick.
            const double to = std::min(right, from.x + 0.04 * random_.between(4, 10));
            const double height = random_.uniform(0.24, 0.35);
            const double depth = random_.uniform(0.24, 0.3);
            if (random_.chance(0.86)) {
                model_.addBooks(from, {to, from.y + height, from.z + depth}, random_.below(25) / 25.0);
            } else if (to - from.x > 0.15 && from.y < 1.8) {
                model_.addBeam(cloth_, from + ModelPoint{0.13, 0.012, 0.16},
                               from + ModelPoint{0.02, 0.27, 0.16}, 0.2, 0.035);
            }
            from.x = to;
        }
    }

    void stockWithJars(ModelPoint from, double right) {
        const bool bottles = random_.chance(0.55);
        const double spacing = bottles ? 0.13 : 0.26;
        const auto places = static_cast<int>((right - from.x) / spacing);
        from.x -= spacing / 2;
        for (int place = 0; place < places; ++place) {
            from.x += spacing;
            if (random_.chance(0.25)) {
                continue;
            }
            if (bottles) {
                ornament::addBottle(model_, from);
            } else {
                ornament::addJar(model_, from, random_.uniform(0.18, 0.32));
            }
        }
    }

    void addChair(ModelPoint foot, double turn) {
        model_.placeAt(foot, turn);
        for (const double x : {-0.18, 0.18}) {
            model_.addBar(wood_, {x, 0, 0.17}, 0.42, 0.04);
            model_.addBox(wood_, {x - 0.02, 0, -0.2}, {x + 0.02, 1.08, -0.16});
        }
        model_.addBox(wood_, {-0.205, 0.4, -0.195}, {0.205, 0.45, 0.2});
        model_.addBox(wood_, {-0.16, 0.96, -0.195}, {0.16, 1.05, -0.165});
        model_.addBox(plain_ ? wood_ : RedCloth, {-0.1, 0.45, -0.19}, {0.1, 0.96, -0.17});
        if (!plain_) {
            model_.addBox(RedCloth, {-0.17, 0.45, -0.15}, {0.17, 0.475, 0.18});
        }
        model_.placeAt({});
    }

    void addTable() {
        constexpr double top = 0.79;
        const double reach = piece_.fillsTile ? 0.52 : front_;
        model_.addBox(wood_, {-side_, top - 0.05, -reach}, {side_, top, reach});
        model_.addBox(DarkOak, {piece_.joinsRight ? -side_ : 0.1 - side_, top - 0.17, 0.07 - reach},
                      {piece_.joinsLeft ? side_ : side_ - 0.1, top - 0.05, reach - 0.07});
        for (const double hand : {-1.0, 1.0}) {
            for (const double z : {0.11 - reach, reach - 0.11}) {
                if (hand > 0 || !piece_.joinsRight) {
                    model_.addTurned(wood_, {hand * (side_ - 0.13), 0, z},
                                     {{0.025, 0}, {0.035, 0.25}, {0.06, 0.46}, {0.03, 0.54}, {0.05, 0.63}},
                                     6);
                }
            }
        }
        if (piece_.fillsTile) {
            addChairs(top);
        } else {
            addPanel(wood_, {-0.3, top - 0.165, reach - 0.068}, 0.3, top - 0.055);
            addKnob({0, top - 0.11, reach - 0.053});
        }
        if (piece_.laid && piece_.fillsTile && !plain_) {
            model_.addBox(Linen, {-side_, top, -0.17}, {side_, top + 0.004, 0.17});
            ornament::addCandlestick(model_, {0, top, 0}, 0.4, false);
            ornament::addBottle(model_, {random_.uniform(0.3, 0.6), top, 0.05});
        } else if (piece_.laid) {
            ornament::addPot(model_, {0.1, top, 0}, 0.13);
            ornament::addJar(model_, {-0.35, top, 0.05}, 0.24);
        } else {
            ornament::addOpenBook(model_, {-0.25, top, reach - 0.22});
            ornament::addCandlestick(model_, {0.15, top, -0.08}, 0.38, false);
            model_.addBooks({0.3, top, -0.2}, {0.54, top + 0.26, 0}, 0.2);
            model_.addBox(Pottery, {0.305, top, -0.204}, {0.535, top + 0.255, -0.2});
        }
    }

    void addChairs(double top) {
        for (const double z : {-1.0, 1.0}) {
            for (const double x : {-0.4, 0.4}) {
                if (piece_.laid || x * z < 0) {
                    const double askew = random_.uniform(-0.16, 0.16);
                    addChair({x, 0, z * 0.65}, (z > 0 ? halfTurn : 0) + askew);
                }
                if (piece_.laid && !plain_) {
                    ornament::addPlate(model_, {x, top, z * 0.35});
                    ornament::addGoblet(model_, {x + z * 0.2, top, z * 0.25});
                }
            }
        }
    }

    void addBed() {
        const double post = side_ - 0.06;
        const double head = 0.06 - front_;
        const double foot = front_ - 0.06;
        for (const double hand : {-1.0, 1.0}) {
            for (const auto& [z, top] : {std::pair{head, 1.55}, {foot, 1.05}}) {
                model_.addTurned(wood_, {hand * post, 0, z},
                                 {{0.04, 0},
                                  {0.055, 0.3},
                                  {0.05, top - 0.25},
                                  {0.022, top - 0.16},
                                  {0.058, top - 0.08},
                                  {0, top}});
            }
            model_.addPad(Linen, {hand * 0.04, 0.58, head + 0.08}, {hand * 0.64, 0.77, head + 0.48}, 0.08);
        }
        model_.addBox(DarkOak, {-post, 0.2, head}, {post, 0.38, foot});
        model_.addBox(wood_, {-post, 0.38, head - 0.025}, {post, 1.25, head + 0.025});
        model_.addBox(wood_, {-0.4, 1.25, head - 0.03}, {0.4, 1.36, head + 0.03});
        model_.addBox(wood_, {-post, 0.22, foot - 0.02}, {post, 0.76, foot + 0.025});
        for (const double left : {-0.64, 0.04}) {
            addPanel(wood_, {left, 0.78, head + 0.026}, left + 0.6, 1.18);
            addPanel(wood_, {left, 0.3, foot + 0.026}, left + 0.6, 0.68);
        }
        model_.addPad(Linen, {-0.72, 0.36, head + 0.03}, {0.72, 0.62, foot - 0.05}, 0.06);
        model_.addPad(cloth_, {-0.78, 0.24, head + 0.7}, {0.78, 0.67, foot - 0.03}, 0.08);
        model_.addPad(Linen, {-0.79, 0.36, head + 0.58}, {0.79, 0.69, head + 0.85}, 0.07);
    }

    void addPew(double back) {
        const double end = side_ - 0.06;
        model_.addBox(Oak, {-end, 0.41, back + 0.1}, {end, 0.46, back + 0.54});
        model_.addBeam(Oak, {0, 0.3, back + 0.14}, {0, 0.88, back + 0.06}, 2 * end, 0.035);
        model_.addBox(DarkOak, {-end, 0.87, back + 0.015}, {end, 0.92, back + 0.1});
        model_.addBox(RedCloth, {0.1 - end, 0.46, back + 0.17}, {end - 0.1, 0.49, back + 0.5});
        for (const double hand : {-1.0, 1.0}) {
            model_.addBox(Oak, {hand * end, 0, back + 0.2}, {hand * side_, 0.62, back + 0.57});
            model_.addBox(Oak, {hand * end, 0, back}, {hand * side_, 0.93, back + 0.2});
            model_.addTurned(Oak, {hand * (end + 0.03), 0.93, back + 0.1},
                             {{0.02, 0}, {0.03, 0.05}, {0, 0.12}}, 6, {0, 1, 0}, 2.4);
        }
    }

    void addCrate(ModelPoint foot, double size, double turn) {
        const double half = size / 2;
        model_.placeAt(foot, turn);
        model_.addBox(Oak, {0.02 - half, 0, 0.02 - half}, {half - 0.02, size - 0.07, half - 0.02});
        model_.addBox(Pine, {-half, size - 0.08, -half}, {half, size, half});
        model_.addBox(Pine, {-half, 0, -half}, {half, 0.08, half});
        for (int face = 0; face < 4; ++face) {
            model_.placeAt(foot, turn + face * halfTurn / 2);
            model_.addBar(Pine, {half - 0.04, 0.08, half - 0.04}, size - 0.16, 0.08);
            const double near = half - 0.08;
            const double z = half - 0.006;
            model_.addFace(Pine, {{-near, 0.08, z},
                                  {0.1 - near, 0.08, z},
                                  {near, size - 0.08, z},
                                  {near - 0.1, size - 0.08, z}});
        }
        model_.placeAt({});
    }

    void addCrates() {
        const double hand = piece_.variant % 2 == 0 ? 1 : -1;
        if (piece_.fillsTile) {
            addCrate({hand * -0.38, 0, -0.38}, 0.9, 0);
            addCrate({hand * 0.47, 0, -0.3}, 0.68, 0.1);
            addCrate({hand * 0.05, 0, 0.46}, 0.68, -0.12);
            addCrate({hand * -0.3, 0.9, -0.3}, 0.78, 0.3);
            return;
        }
        addCrate({hand * -0.5, 0, 0}, 0.54, 0);
        addCrate({hand * 0.08, 0, 0}, 0.54, 0);
        addCrate({hand * -0.25, 0.54, 0}, 0.45, 0.2);
        if (piece_.variant < 3) {
            model_.addTurned(Pottery, {hand * 0.59, 0, 0.03},
                             {{0.16, 0}, {0.21, 0.12}, {0.19, 0.42}, {0.04, 0.58}, {0.09, 0.66}, {0, 0.64}});
        }
    }

    void addWardrobe() {
        const double end = side_ - 0.04;
        const double face = front_ - 0.05;
        model_.addBox(Oak, {-end, 0.12, -front_}, {end, 2.06, face});
        model_.addBox(DarkOak, {-end - 0.02, 0, -front_}, {end + 0.02, 0.14, face + 0.02});
        model_.addBox(DarkOak, {-end - 0.015, 2.04, -front_}, {end + 0.015, 2.14, face + 0.02});
        model_.addBox(Oak, {-side_, 2.14, -front_}, {side_, 2.2, front_});
        model_.addBox(Soot, {-0.007, 0.14, face}, {0.007, 2.04, face + 0.004});
        for (const double left : {0.08 - end, 0.09}) {
            const double right = left + end - 0.17;
            addPanel(Oak, {left, 0.24, face + 0.001}, right, 1.02);
            model_.addBox(Soot, {left, 1.18, face}, {right, 1.92, face + 0.004});
            for (int slat = 0; slat < 10; ++slat) {
                const ModelPoint top{(left + right) / 2, 1.915 - 0.075 * slat, face + 0.006};
                model_.addBeam(Pine, top, top + ModelPoint{0, -0.042, 0.025}, right - left, 0.01);
            }
            addKnob({left > 0 ? 0.045 : -0.045, 1.1, face});
        }
    }

    void addCounter() {
        if (plain_ && piece_.variant % 3 == 0) {
            addStove();
            return;
        }
        const double face = front_ - 0.04;
        model_.addBox(wood_, {0.02 - side_, 0.08, -front_}, {side_ - 0.02, 0.87, face});
        model_.addBox(Soot, {0.05 - side_, 0, -front_}, {side_ - 0.05, 0.08, face - 0.05});
        model_.addBox(plain_ ? Pine : Marble, {-side_, 0.87, -front_}, {side_, 0.92, front_});
        for (const double x : {-0.57, 0.0, 0.57}) {
            addPanel(wood_, {x - 0.25, 0.14, face + 0.001}, x + 0.25, 0.64);
            addPanel(wood_, {x - 0.25, 0.68, face + 0.001}, x + 0.25, 0.84);
            addKnob({x, 0.76, face + 0.01});
        }
        model_.addBox(DarkOak, {0.02 - side_, 0.92, -front_}, {side_ - 0.02, 1.55, 0.025 - front_});
        model_.addBox(wood_, {-side_, 1.25, -front_}, {side_, 1.28, 0.15 - front_});
        for (int plate = -2; plate <= 2; ++plate) {
            if (random_.chance(0.8)) {
                ornament::addPlate(model_, {0.32 * plate, 1.4, 0.05 - front_}, {0, 0.2, 1});
            }
        }
        const double hand = piece_.variant % 2 == 0 ? 1 : -1;
        ornament::addBottle(model_, {hand * 0.6, 0.92, 0});
        if (plain_) {
            ornament::addPot(model_, {hand * -0.4, 0.92, 0.05}, 0.14);
            ornament::addJar(model_, {hand * 0.25, 0.92, 0.02}, 0.25);
        } else {
            ornament::addGoblet(model_, {hand * 0.42, 0.92, 0.08});
            ornament::addCandlestick(model_, {hand * -0.5, 0.92, 0.05}, 0.42, false);
        }
    }

    void addStove() {
        const double face = front_ - 0.05;
        model_.addBox(Iron, {-0.7, 0, -front_}, {0.7, 0.84, face});
        model_.addBox(Iron, {-0.72, 0.84, -front_}, {0.72, 0.89, front_});
        model_.addBeam(Brass, {-0.68, 0.77, face + 0.035}, {0.68, 0.77, face + 0.035}, 0.02, 0.02);
        for (const double hand : {-1.0, 1.0}) {
            model_.addBox(Stone, {hand * 0.72, 0, -front_}, {hand * side_, 1.42, face});
            model_.addBox(Soot, {hand * 0.24, 0.16, face}, {hand * 0.64, 0.68, face + 0.02});
            addKnob({hand * 0.3, 0.45, face + 0.02});
            ornament::addPot(model_, {hand * 0.38, 0.89, 0.04}, 0.15 + 0.03 * hand);
        }
        model_.addBox(Soot, {-0.72, 0.89, -front_}, {0.72, 1.42, 0.02 - front_});
        model_.addBox(DarkOak, {-side_, 1.42, -front_}, {side_, 1.55, front_});
        for (int gap = -2; gap <= 2; ++gap) {
            model_.addBox(Flame, {0.06 * gap - 0.008, 0.34, face}, {0.06 * gap + 0.008, 0.44, face + 0.003});
        }
    }

    /// Half of a wide altar ends at its centre line.
    void addAltar() {
        const double right = -side_;
        const double left = side_;
        double middle = piece_.joinsLeft ? left : 0;
        middle = piece_.joinsRight ? right : middle;
        const auto addSlab = [&](ModelMaterial material, double half, ModelPoint from, ModelPoint to) {
            model_.addBox(material, {std::max(right, middle - half), from.y, from.z},
                          {std::min(left, middle + half), to.y, to.z});
        };
        const double reach = middle == 0 ? side_ : 1.5;
        addSlab(Stone, reach, {0, 0, -front_}, {0, 0.14, front_});
        addSlab(Marble, reach - 0.12, {0, 0.14, -front_}, {0, 0.95, front_ - 0.08});
        addSlab(Linen, reach - 0.04, {0, 0.9, -front_}, {0, 1.02, front_ - 0.03});
        addSlab(RedCloth, 0.3, {0, 0.35, 0}, {0, 1.025, front_ - 0.02});
        addSlab(DarkOak, reach - 0.1, {0, 1.02, -front_}, {0, 1.95, 0.05 - front_});
        addSlab(Brass, reach - 0.06, {0, 1.95, -front_}, {0, 2, 0.075 - front_});
        addSlab(RedCloth, 0.42, {0, 1.02, -front_}, {0, 2.62, 0.09 - front_});
        addSlab(Brass, 0.47, {0, 2.62, -front_}, {0, 2.7, 0.13 - front_});
        addSlab(Brass, 0.035, {0, 1.02, -0.15}, {0, 2.45, -0.11});
        addSlab(Brass, 0.32, {0, 2.02, -0.155}, {0, 2.09, -0.105});
        for (const double hand : {-1.0, 1.0}) {
            if (hand * middle > 0) {
                continue;
            }
            for (int candle = 0; 0.5 + 0.2 * candle < reach - 0.15; ++candle) {
                ornament::addCandlestick(model_, {middle + hand * (0.5 + 0.2 * candle), 1.02, 0},
                                         0.72 - 0.08 * candle, true);
            }
            const double from = std::min(hand * 0.36, hand * (reach - 0.18));
            addPanel(Marble, {middle + from, 0.22, front_ - 0.079}, middle + from + reach - 0.54, 0.82);
        }
    }

    void addTomb() {
        model_.addBox(Stone, {-side_, 0, -front_}, {side_, 0.16, front_});
        model_.addBox(Stone, {0.1 - side_, 0.16, 0.1 - front_}, {side_ - 0.1, 0.74, front_ - 0.1});
        for (int face = 0; face < 4; ++face) {
            model_.placeAt({}, face * halfTurn / 2);
            const int panels = face % 2 == 0 ? 1 : 3;
            const double out = (face % 2 == 0 ? front_ : side_) - 0.099;
            for (int panel = 0; panel < panels; ++panel) {
                const double x = 0.5 * (panel - (panels - 1) / 2.0);
                addPanel(Marble, {x - 0.21, 0.25, out}, x + 0.21, 0.66);
            }
        }
        // One lid in six has been pushed aside.
        const bool open = piece_.variant == 0;
        model_.placeAt({});
        model_.addBox(Soot, {0.17 - side_, 0.74, 0.17 - front_}, {side_ - 0.17, 0.743, front_ - 0.17});
        model_.placeAt({}, open ? 0.22 : 0, open ? 0.8 : 1);
        const double lid = open ? 0.93 : 0.745;
        model_.addBox(Stone, {0.06 - side_, lid, 0.04 - front_}, {side_ - 0.06, lid + 0.12, front_ - 0.04});
        if (piece_.variant >= 3) {
            model_.addPad(Marble, {-0.25, 0.86, -0.8}, {0.25, 0.95, -0.48}, 0.03);
            model_.layAt({0, 0.97, 0.76}, 0.9);
            ornament::addRobedFigure(model_, Marble, ornament::Gesture::Praying);
        } else if (!open) {
            model_.layAt({0, 0.875, 0.6}, 1);
            ornament::addCross(model_, Marble, {}, 1.2);
        }
    }

    void addStatue() {
        const ModelMaterial base = plain_ ? Stone : Marble;
        model_.addBox(base, {-side_, 0, -front_}, {side_, 0.12, front_});
        if (piece_.variant == 0) {
            model_.addTurned(base, {}, {{0.22, 0.12}, {0.16, 0.22}, {0.14, 1.0}, {0.2, 1.08}}, 10);
            model_.addBox(base, {-0.23, 1.08, -0.23}, {0.23, 1.15, 0.23});
            model_.addTurned(
                plain_ ? base : Brass, {0, 1.15, 0},
                {{0.12, 0}, {0.04, 0.08}, {0.19, 0.24}, {0.23, 0.42}, {0.1, 0.55}, {0.16, 0.66}, {0, 0.62}},
                10);
            return;
        }
        model_.addBox(base, {0.05 - side_, 0.12, 0.05 - front_}, {side_ - 0.05, 0.53, front_ - 0.05});
        addPanel(base, {-0.16, 0.18, front_ - 0.049}, 0.16, 0.47);
        model_.addBox(base, {-side_, 0.53, -front_}, {side_, 0.6, front_});
        model_.placeAt({0, 0.6, 0}, 0.08 * (piece_.variant - 3));
        ornament::addRobedFigure(model_, Marble,
                                 piece_.variant % 2 == 0 ? ornament::Gesture::Weeping
                                                         : ornament::Gesture::Praying);
    }

    void addSofa() {
        const double arm = side_ - 0.17;
        model_.addBox(DarkOak, {0.03 - side_, 0.16, -front_}, {side_ - 0.03, 0.28, front_ - 0.02});
        model_.addBox(DarkOak, {-arm, 0.28, -front_}, {arm, 0.95, 0.04 - front_});
        for (const double hand : {-1.0, 1.0}) {
            model_.addPad(cloth_, {hand * arm, 0.27, -front_}, {hand * side_, 0.7, front_}, 0.07);
            model_.addBeam(Oak, {0, 1.015, 0.04 - front_}, {hand * arm, 0.95, 0.04 - front_}, 0.08, 0.06);
            for (const double z : {0.06 - front_, front_ - 0.08}) {
                model_.addTurned(Oak, {hand * (side_ - 0.1), 0, z}, {{0.02, 0}, {0.05, 0.16}}, 6);
            }
        }
        for (int seat = 0; seat < 3; ++seat) {
            const double from = arm * (seat / 1.5 - 1);
            const double to = from + arm / 1.5;
            model_.addPad(cloth_, {from, 0.27, 0.08 - front_}, {to, 0.47, front_}, 0.06);
            model_.addPad(cloth_, {from, 0.44, 0.03 - front_}, {to, seat == 1 ? 0.99 : 0.95, 0.18 - front_},
                          0.06);
        }
    }

    void addBarrel(ModelPoint base, ModelPoint axis, double radius, double length) {
        const double end = 0.8 * radius;
        model_.addTurned(Oak, base,
                         {{end, 0},
                          {0.95 * radius, 0.25 * length},
                          {radius, 0.5 * length},
                          {0.95 * radius, 0.75 * length},
                          {end, length}},
                         10, axis);
        model_.addTurned(Pine, base, {{end, length - 0.012}, {0, length - 0.012}}, 10, axis);
        if (axis.y == 0) {
            model_.addTurned(Pine, base, {{0, 0.012}, {end, 0.012}}, 10, axis);
        }
        for (const double share : {0.04, 0.21, 0.79, 0.96}) {
            const auto hoop = [&](double at) {
                return ProfilePoint{end + 0.6 * radius * std::min(at, 1 - at) + 0.008, at * length};
            };
            model_.addTurned(Iron, base, {hoop(share - 0.03), hoop(share + 0.03)}, 10, axis);
        }
    }

    void addBarrels() {
        if (!piece_.fillsTile) {
            for (int barrel = 0; barrel < 3; ++barrel) {
                const bool keg = barrel == piece_.variant;
                addBarrel({0.57 * (barrel - 1), 0, 0}, {0, 1, 0}, keg ? 0.2 : 0.27, keg ? 0.52 : 0.88);
            }
            return;
        }
        for (const double z : {-0.36, 0.36}) {
            model_.addBox(DarkOak, {-side_, 0, z - 0.07}, {side_, 0.14, z + 0.07});
        }
        for (const ModelPoint base :
             {ModelPoint{-0.45, 0.52, -0.58}, {0.45, 0.52, -0.58}, {0, 1.26, -0.58}}) {
            addBarrel(base, {0, 0, 1}, 0.44, 1.16);
            addKnob(base + ModelPoint{0, -0.2, 1.15});
        }
    }

    const Furniture& piece_;
    double side_;
    double front_;
    /// Whether it stands in a working room, and not a fine one.
    bool plain_;
    ModelMaterial wood_;
    ModelMaterial cloth_;
    Random random_;
    ModelBuilder model_;
};

} // namespace

SolidModel furnitureModel(const Furniture& piece) {
    return FurnitureModeller(piece).outside();
}

SolidModel hidingPlaceModel(const Furniture& piece, double eyeHeight) {
    return FurnitureModeller(piece).inside(eyeHeight);
}

} // namespace frisson
