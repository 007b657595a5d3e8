#include "core/manor/building/ornaments.h"

#include <cmath>

namespace frisson::ornament {

using enum ModelMaterial;

void addCandlestick(ModelBuilder& model, ModelPoint foot, double height, bool burning) {
    const double cup = 0.45 * height;
    model.addTurned(Brass, foot, {{0.055, 0}, {0.012, 0.04}, {0.012, cup - 0.03}, {0.036, cup}, {0, cup}}, 6);
    model.addTurned(Wax, foot, {{0.014, cup}, {0.013, height - 0.07}, {0, height - 0.065}}, 5);
    if (burning) {
        model.addTurned(Flame, foot, {{0, height - 0.07}, {0.013, height - 0.048}, {0, height}}, 5);
    }
}

void addBottle(ModelBuilder& model, ModelPoint foot) {
    model.addTurned(Glass, foot, {{0.042, 0}, {0.042, 0.17}, {0.014, 0.23}, {0.014, 0.3}}, 6);
}

void addJar(ModelBuilder& model, ModelPoint foot, double height) {
    model.addTurned(
        Pottery, foot,
        {{0.25 * height, 0}, {0.38 * height, 0.6 * height}, {0.2 * height, 0.92 * height}, {0, height}}, 7);
}

void addPot(ModelBuilder& model, ModelPoint foot, double radius) {
    model.addTurned(Copper, foot,
                    {{0.85 * radius, 0},
                     {radius, 0.3 * radius},
                     {radius, 1.1 * radius},
                     {0.12 * radius, 1.35 * radius},
                     {0, 1.6 * radius}},
                    10);
}

void addPlate(ModelBuilder& model, ModelPoint foot, ModelPoint axis) {
    model.addTurned(Marble, foot, {{0.12, 0.004}, {0.115, 0.02}, {0.07, 0.008}, {0, 0.008}}, 10, axis);
}

void addGoblet(ModelBuilder& model, ModelPoint foot) {
    model.addTurned(Brass, foot, {{0.03, 0}, {0.006, 0.015}, {0.006, 0.07}, {0.038, 0.15}, {0, 0.12}}, 6);
}

void addOpenBook(ModelBuilder& model, ModelPoint foot) {
    model.addBox(RedCloth, foot + ModelPoint{-0.19, 0, -0.13}, foot + ModelPoint{0.19, 0.012, 0.13});
    for (const double side : {-1.0, 1.0}) {
        model.addBeam(Linen, foot + ModelPoint{0, 0.012, 0}, foot + ModelPoint{0.175 * side, 0.03, 0}, 0.24,
                      0.02);
    }
}

void addCross(ModelBuilder& model, ModelMaterial material, ModelPoint foot, double height) {
    const double half = 0.035 * height;
    model.addBox(material, foot + ModelPoint{-half, 0, -0.015}, foot + ModelPoint{half, height, 0.015});
    model.addBox(material, foot + ModelPoint{-0.28 * height, 0.7 * height - half, -0.02},
                 foot + ModelPoint{0.28 * height, 0.7 * height + half, 0.02});
}

void addRobedFigure(ModelBuilder& model, ModelMaterial material, Gesture gesture) {
    const ModelPoint up{0, 1, 0};
    model.addTurned(
        material, {},
        {{0.25, 0}, {0.2, 0.3}, {0.175, 0.85}, {0.14, 1.05}, {0.18, 1.25}, {0.195, 1.37}, {0.07, 1.46}}, 10,
        up, 0.75);
    for (int fold = -2; fold <= 2; ++fold) {
        const double angle = 0.6 * fold + 0.1;
        model.addLimb(material, {0.21 * std::sin(angle), 0.03, 0.165 * std::cos(angle)},
                      {0.13 * std::sin(angle - 0.2), 1.0, 0.1 * std::cos(angle - 0.2)}, 0.045, 0.012);
    }
    model.addTurned(material, {0, 1.36, -0.02},
                    {{0.17, 0}, {0.115, 0.12}, {0.115, 0.23}, {0.075, 0.31}, {0, 0.335}}, 8, {0, 1, 0.15});
    model.addTurned(Soot, {0, 1.46, 0.085}, {{0, 0}, {0.058, 0.05}, {0.062, 0.13}, {0, 0.19}}, 8,
                    {0, 1, 0.15});
    for (const double side : {-1.0, 1.0}) {
        const bool weeps = gesture == Gesture::Weeping;
        const ModelPoint elbow{side * (weeps ? 0.15 : 0.2), weeps ? 1.14 : 1.08, weeps ? 0.15 : 0.04};
        const ModelPoint wrist{side * 0.035, weeps ? 1.42 : 1.19, 0.175};
        model.addLimb(material, {side * 0.17, 1.35, 0}, elbow, 0.055, 0.06);
        model.addLimb(material, elbow, wrist, 0.06, 0.032);
        model.addLimb(material, wrist, {side * (weeps ? 0.03 : 0.01), wrist.y + 0.15, weeps ? 0.15 : 0.21},
                      0.028, 0.018);
    }
}

} // namespace frisson::ornament
