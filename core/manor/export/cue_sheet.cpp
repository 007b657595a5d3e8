#include "core/manor/export/cue_sheet.h"

#include "core/base/json.h"
#include "core/drawing/outline.h"
#include "core/manor/room_numbers.h"
#include "core/manor/walkthrough/house_acoustics.h"
#include "core/manor/walkthrough/stinger_triggers.h"

namespace frisson {
namespace {

/// Converts a place on the grid to metres from the origin, `storeys` above the floor that it is on.
nlohmann::ordered_json inMetres(const Level& level, Point inGrid, double storeys = 0) {
    const StoreyLayout layout = level.layout();
    const Point place = (layout.onPlot(inGrid) - cornerOf(level.origin)) * metresPerTile;
    const double height =
        std::round((layout.storeyOf(tileAt(inGrid)) - Storey::Ground + storeys) * storeyHeight * 1e6) / 1e6;
    return {place.x, height == 0 ? nlohmann::ordered_json(0) : nlohmann::ordered_json(height), place.y};
}

nlohmann::ordered_json doorsOf(const Level& level, RoomId room) {
    const StoreyLayout layout = level.layout();
    auto doors = nlohmann::ordered_json::array();
    for (const Door& door : level.doors) {
        for (const auto& [here, there] : {std::pair{door.a, door.b}, {door.b, door.a}}) {
            if (level.tiles[here] != room) {
                continue;
            }
            const std::optional<KeyId> key = door.key;
            doors.push_back({{"to", static_cast<int>(level.tiles[there])},
                             {"position", inMetres(level, door.centre(), door.joinsStoreys() ? 0.5 : 0)},
                             {"tiles", {{here.x, layout.onPlot(here).y}, {there.x, layout.onPlot(there).y}}},
                             {"key", key ? nlohmann::ordered_json(letterOf(*key)) : nullptr}});
            if (door.joinsStoreys()) {
                doors.back()[door.kind == DoorKind::Stairs ? "stairs" : "ladder"] =
                    here == door.a ? "up" : "down";
            }
        }
    }
    return doors;
}

nlohmann::ordered_json cuedEventsOf(const Level& level, const Furnished& house, RoomIndex room) {
    auto events = nlohmann::ordered_json::array();
    for (const PlacedObject& thing : house.things) {
        if (thing.room != room || thing.kind != PlacedObjectKind::Element) {
            continue;
        }
        if (const Element& element = level.rule.elements[thing.element]; element.behaviour) {
            events.push_back({{"name", element.name},
                              {"behaviour", nameOf(eventKindNames, *element.behaviour)},
                              {"trigger", nameOf(triggerNames, element.trigger)},
                              {"effect", element.effect},
                              {"position", inMetres(level, centreOf(thing.tile))}});
        }
    }
    return events;
}

/// Returns the room's outlines as lists of [x, z] in metres. A room round a courtyard has several.
nlohmann::ordered_json cuedOutlinesOf(const Level& level, const Furnished& house, RoomIndex room) {
    const Rect bounds = house.survey.room(room).bounds;
    // A corner on the last row of a storey would count as part of the next, so all shift alike.
    const Point first = centreOf({bounds.x, bounds.y});
    const Point shift = level.layout().onPlot(first) - first - cornerOf(level.origin);
    auto outlines = nlohmann::ordered_json::array();
    for (const Polyline& line :
         traceOutlines(bounds, [&](Tile tile) { return house.plan.at(tile) == room; })) {
        auto& corners = outlines.emplace_back(nlohmann::ordered_json::array());
        for (const Point corner : line) {
            const Point place = (corner + shift) * metresPerTile;
            corners.push_back(nlohmann::ordered_json::array({place.x, place.y}));
        }
    }
    return outlines;
}

/// Lists the sounds of one layer that could be read. `describe` adds to the entry of each.
template <class Sound, class Describe>
nlohmann::ordered_json cuedLayer(const ExportedSounds& sounds, const std::vector<SharedSound>& prepared,
                                 const std::vector<Sound>& layer, Describe describe) {
    auto entries = nlohmann::ordered_json::array();
    for (std::size_t index = 0; index < prepared.size(); ++index) {
        if (const auto cue = sounds.cueOf(prepared[index], layer[index].gainDecibels)) {
            entries.push_back({{"sound", cue->file}, {"gain", cue->gain}});
            describe(entries.back(), layer[index]);
        }
    }
    return entries;
}

void addCuedLayers(nlohmann::ordered_json& entry, const Level& level, const Furnished& house,
                   const ExportedSounds& sounds, RoomIndex room) {
    const RoomLayers& layers = level.rooms[room].layers;
    const PreparedRoom& prepared = sounds.prepared.rooms[room];
    const Rect bounds = house.survey.room(room).bounds;
    const nlohmann::ordered_json corner = inMetres(level, cornerOf({bounds.x, bounds.y}));
    entry["details"] = cuedLayer(sounds, prepared.details, layers.details, [](auto&, const LayerSound&) {});
    entry["details_per_minute"] = layers.detailsPerMinute;
    entry["sources"] =
        cuedLayer(sounds, prepared.sources, layers.sources, [&](auto& cue, const PlacedSource& source) {
            const Point offset = source.offset * metresPerTile;
            cue["position"] = {corner[0].get<double>() + offset.x, corner[1],
                               corner[2].get<double>() + offset.y};
        });
    entry["stingers"] =
        cuedLayer(sounds, prepared.stingers, layers.stingers, [&](auto& cue, const RoomStinger& stinger) {
            const StingerTrigger trigger =
                awaitedEvent(level, room, stinger).value_or(StingerEvent{room, stinger.trigger}).trigger;
            cue["trigger"] = nameOf(stingerTriggerNames, trigger);
            if (trigger == StingerTrigger::Element) {
                cue["element"] = stinger.element;
            }
        });
}

nlohmann::ordered_json cuedReverb(const ReverbSettings& reverb) {
    const auto rounded = [](double value) { return std::round(value * 1e3) / 1e3; };
    return {{"decay_s", rounded(reverb.decayTime)},
            {"high_decay_s", rounded(reverb.decayTime * reverb.brightness)},
            {"gain", rounded(reverb.level)}};
}

} // namespace

std::string formatCueSheet(const Level& level, const Furnished& house, const ExportedSounds& sounds) {
    // The distance across a door over which the studio's walk crossfades two rooms.
    constexpr double blendTiles = 1.6;
    const StoreyLayout layout = level.layout();
    const bool hasStoreys = level.storeys.count() > 1;
    const std::vector<std::string> numbers = roomNumbers(house.map);
    const std::vector<ReverbSettings> reverbs = roomReverbsOf(level);
    auto path = nlohmann::ordered_json::array();
    for (const RoomIndex room : house.map.path) {
        path.push_back(static_cast<int>(level.rooms[room].id));
    }
    std::string sheet = R"({"format": "frisson-cues", "version": 1, )" +
                        Text(R"("metres_per_tile": %1, "blend_metres": %2, )")
                            .with(metresPerTile, blendTiles * metresPerTile) +
                        (hasStoreys ? Text(R"("metres_per_storey": %1, )").with(storeyHeight) : "") +
                        R"("path": )" + formatJson(path) + R"(, "rooms": [)";
    for (RoomIndex index = 0; index < std::ssize(level.rooms); ++index) {
        const Room& room = level.rooms[index];
        const std::optional<SoundCue> cue = sounds.bedOf(level, index);
        const Point middle = middleOfRoom(house, index);
        nlohmann::ordered_json entry{{"room", static_cast<int>(room.id)},
                                     {"number", numbers[index]},
                                     {"name", room.name},
                                     {"sound", cue ? nlohmann::ordered_json(cue->file) : nullptr},
                                     {"tension", house.map.tension[index]},
                                     {"gain", cue ? cue->gain : 0},
                                     {"position", inMetres(level, middle)},
                                     {"doors", doorsOf(level, room.id)}};
        if (hasStoreys) {
            entry["storey"] = static_cast<int>(layout.storeyOf(tileAt(middle)));
        }
        if (!room.kind.empty()) {
            entry["kind"] = room.kind.text;
        }
        if (level.rule.hasEvents()) {
            entry["events"] = cuedEventsOf(level, house, index);
        }
        entry["outline"] = cuedOutlinesOf(level, house, index);
        addCuedLayers(entry, level, house, sounds, index);
        entry["reverb"] = cuedReverb(reverbs[index]);
        sheet += (index == 0 ? "\n  " : ",\n  ") + formatJson(entry);
    }
    return sheet + "\n]}\n";
}

Point middleOfRoom(const Furnished& house, RoomIndex room) {
    return centreOf(tilesFromMiddle(house.floor, room, house.survey.room(room).bounds).front());
}

} // namespace frisson
