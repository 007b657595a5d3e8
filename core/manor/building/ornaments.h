#pragma once

#include "core/manor/building/model_builder.h"

/// The small things that stand on furniture. `foot` is the position of the base of each. Sizes are in metres.
namespace frisson::ornament {

/// A brass candlestick, up to `height` at the tip of its flame.
void addCandlestick(ModelBuilder& model, ModelPoint foot, double height, bool burning);
void addBottle(ModelBuilder& model, ModelPoint foot);
void addJar(ModelBuilder& model, ModelPoint foot, double height);
void addPot(ModelBuilder& model, ModelPoint foot, double radius);
/// A plate 0.24 m across, which faces along `axis`.
void addPlate(ModelBuilder& model, ModelPoint foot, ModelPoint axis = {0, 1, 0});
void addGoblet(ModelBuilder& model, ModelPoint foot);
void addOpenBook(ModelBuilder& model, ModelPoint foot);
void addCross(ModelBuilder& model, ModelMaterial material, ModelPoint foot, double height);

/// The pose of a robed figure.
enum class Gesture { Praying, Weeping };

/// A hooded figure at the origin, 1.7 m high and 0.55 m wide.
void addRobedFigure(ModelBuilder& model, ModelMaterial material, Gesture gesture);

} // namespace frisson::ornament
