#include "tests/support/strokes.h"

#include "core/manor/edit/room_edits.h"

namespace frisson::test {

ToolStroke randomStroke(const Level& level, Random& random) {
    ToolStroke stroke;
    stroke.tool = random.chance(0.2)
                      ? MapTool::Room
                      : static_cast<MapTool>(random.between(1, static_cast<int>(MapTool::Lock)));
    stroke.key = static_cast<KeyId>(random.below(3));
    stroke.element = random.below(2);
    const double x = random.uniform(-1, level.layout().plot.width + 1);
    Point place{x, random.uniform(-1, level.layout().plot.height + 1)};
    if (stroke.tool >= MapTool::Wall && stroke.tool <= MapTool::Key && !level.doors.empty() &&
        random.chance(0.5)) {
        const Door& door = random.pick(level.doors);
        place = level.layout().onPlot(door.centre());
        stroke.storey = level.layout().storeyOf(door.b);
    } else if (level.storeys.count() > 1) {
        stroke.storey = level.storeys.lowest + random.below(level.storeys.count());
        stroke.descends = random.chance(0.5);
    }
    for (int points = random.between(stroke.tool == MapTool::Room ? 2 : 1, 3); points > 0; --points) {
        stroke.points.push_back(place);
        place.x += random.uniform(-4, 4);
        place.y += random.uniform(-4, 4);
    }
    return stroke;
}

Level randomlyEditedLevel(int strokes, Random& random) {
    Level level = emptyLevel({0, 1, 2, 1, 0.5, 1.5});
    level.rule.elements = {{"Trap \"<&>\"", ElementIcon::Bolt, 0.35}, {"Κρεβάτι", ElementIcon::Heart, -0.15}};
    setPlotWindow(level, {0, 0, 12, 9});
    for (; strokes > 0; --strokes) {
        level = applyStroke(level, randomStroke(level, random)).level;
    }
    return level;
}

} // namespace frisson::test
