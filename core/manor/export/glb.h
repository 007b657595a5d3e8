#pragma once

#include "core/manor/building/placed_objects.h"

namespace frisson {

/// Limits the size of a model, in tiles of floor.
constexpr int maxModelTiles = 100'000;

/// Furnished is what the game shows. A blockout has plain walls, floors and stairs, and is open at the top.
enum class ModelStyle { Furnished, Blockout };

struct ExportedSounds;

/// Returns the bytes of a binary glTF model. See docs/guides/engines.md. `house` is the level's derived
/// geometry and objects. Given `sounds`, the model also holds the cue sheet, from which the Godot add-on
/// plays them. Throws Error.
[[nodiscard]] std::string encodeGlb(const Level& level, const Furnished& house, ModelStyle style,
                                    const ExportedSounds* sounds = nullptr);

} // namespace frisson
