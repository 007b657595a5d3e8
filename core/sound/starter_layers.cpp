#include "core/sound/starter_layers.h"

#include "core/sound/synth/recipe.h"

namespace frisson {
namespace {

RatedSound ratedByIntent(std::string_view name, double tension, Role role, int seconds) {
    // In horror, arousal rises with tension and valence falls, though loosely.
    const Affect affect{{{{tension, 0.5}, {0.7 * tension, 0.8}, {-0.7 * tension, 0.8}}}};
    return {.sound = StarterName{std::string(name)},
            .name = std::string(starterPrefix).append(name),
            .affect = affect,
            .role = role,
            .duration = Seconds(seconds),
            .topics = topicsIn(name),
            .onlySource = role == Role::Bed};
}

} // namespace

SoundPalette starterLayerSounds() {
    SoundPalette sounds;
    for (const synth::ShotRecipe& recipe : synth::detailRecipes()) {
        sounds.push_back(ratedByIntent(recipe.name, recipe.tension, Role::OneShot, recipe.seconds));
    }
    for (const auto& [tension, loop] : synth::sourceRecipes()) {
        sounds.push_back(ratedByIntent(loop.name, tension, Role::Bed, loop.seconds));
    }
    for (const synth::ShotRecipe& recipe : synth::stingerRecipes()) {
        sounds.push_back(ratedByIntent(recipe.name, recipe.tension, Role::Stinger, recipe.seconds));
    }
    return sounds;
}

} // namespace frisson
