#include "core/sound/starter.h"

#include "core/base/files.h"
#include "core/base/parallel.h"
#include "core/base/table_reader.h"
#include "core/base/table_writer.h"
#include "core/sound/affect/descriptors.h"
#include "core/sound/io/audio_file.h"
#include "core/sound/synth/recipe.h"

#include <algorithm>

namespace frisson {

namespace embedded {
std::string_view starterDescriptorTable();
} // namespace embedded

std::vector<StarterName> starterNames() {
    std::vector<StarterName> names;
    for (const synth::Recipe& recipe : synth::starterRecipes()) {
        names.push_back({std::string(recipe.name)});
    }
    return names;
}

Audio renderStarter(const StarterName& starter) {
    const auto named = [&](const auto& recipes, auto name) {
        const auto found = std::ranges::find(recipes, starter.name, name);
        return found == recipes.end() ? nullptr : &*found;
    };
    constexpr double detailLoudness = -24;
    constexpr double stingerLoudness = -15;
    if (const auto* const bed = named(synth::starterRecipes(), &synth::Recipe::name)) {
        return synth::renderRecipe(*bed);
    }
    if (const auto* const detail = named(synth::detailRecipes(), &synth::ShotRecipe::name)) {
        // Louder is tenser, as it is among the beds.
        return synth::renderShot(*detail, detailLoudness + 3 * detail->tension);
    }
    if (const auto* const source =
            named(synth::sourceRecipes(), [](const auto& recipe) { return recipe.loop.name; })) {
        return synth::renderRecipe(source->loop);
    }
    if (const auto* const stinger = named(synth::stingerRecipes(), &synth::ShotRecipe::name)) {
        return synth::renderShot(*stinger, stingerLoudness + 2 * (stinger->tension - 1));
    }
    throw Error(std::string(starterPrefix) + starter.name, tr("is not one of the starter sounds"));
}

void saveStarters(const std::filesystem::path& folder, const Progress& progress) {
    std::vector<std::filesystem::path> files;
    const auto add = [&](const std::filesystem::path& place, std::string_view name) {
        createFolder(place);
        files.push_back(place / std::string(name).append(".wav"));
    };
    for (const synth::Recipe& recipe : synth::starterRecipes()) {
        add(folder, recipe.name);
    }
    for (const synth::ShotRecipe& recipe : synth::detailRecipes()) {
        add(folder / "details", recipe.name);
    }
    for (const synth::SourceRecipe& recipe : synth::sourceRecipes()) {
        add(folder / "source-loops", recipe.loop.name);
    }
    for (const synth::ShotRecipe& recipe : synth::stingerRecipes()) {
        add(folder / "stingers", recipe.name);
    }
    std::vector<Audio> sounds(files.size());
    parallelFor(
        std::ssize(files), [&](int index) { sounds[index] = renderStarter({files[index].stem().string()}); },
        progress);
    saveTogether([&] {
        for (std::size_t index = 0; index < files.size(); ++index) {
            progress.throwIfCancelled();
            saveWav(sounds[index], files[index]);
        }
    });
}

std::vector<DescribedStarter> starterDescriptors() {
    const Table table = parseTable(embedded::starterDescriptorTable(), "starter-descriptors.csv");
    std::vector<DescribedStarter> sounds;
    for (const TableRow& row : std::span(table.rows).subspan(1)) {
        Features descriptors;
        for (int column = 1; column <= std::ssize(descriptorNames); ++column) {
            descriptors.push_back(table.number(row, column));
        }
        sounds.push_back({StarterName{row.cells[0]}, std::move(descriptors)});
    }
    return sounds;
}

std::string measureStarters(const Progress& progress) {
    const std::vector<StarterName> names = starterNames();
    std::vector<Features> descriptors(names.size());
    parallelFor(
        std::ssize(names),
        [&](int index) { descriptors[index] = describeSound(renderStarter(names[index])); }, progress);

    TableWriter table;
    std::vector<TableWriter::Cell> cells{"name"};
    for (const std::string_view name : descriptorNames) {
        cells.emplace_back(std::string(name));
    }
    table.addRow(cells);
    for (std::size_t index = 0; index < names.size(); ++index) {
        cells = {names[index].name};
        cells.insert(cells.end(), descriptors[index].begin(), descriptors[index].end());
        table.addRow(cells);
    }
    return table.text();
}

} // namespace frisson
