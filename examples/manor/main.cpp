#include "core/manor/export/exporter.h"
#include "core/manor/generator.h"
#include "core/manor/level_file.h"
#include "core/manor/sonify.h"

#include <iostream>

int main() try {
    using namespace frisson;
    const Brief brief{.frame = {0, 1, 2, 1.5, 1, 2}, .seed = Seed{7}, .count = 1};
    const Level manor = sonify(Generator().generate(brief).front(), starterPalette());
    saveLevel(manor, "manor.json");
    Warnings warnings;
    exportLevel(manor, "walk.wav", warnings);
    std::cout << manor.rooms.size() << " rooms, each with its sound\n";
} catch (const std::exception& failure) {
    std::cerr << failure.what() << '\n';
    return 1;
}
