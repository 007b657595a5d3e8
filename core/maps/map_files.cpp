#include "core/maps/map_files.h"

#include "core/base/files.h"
#include "core/base/home.h"
#include "core/base/json.h"
#include "core/drawing/png.h"
#include "core/drawing/svg.h"
#include "core/manor/export/glb.h"
#include "core/manor/export/tileset.h"
#include "core/manor/export/tmx.h"
#include "core/maps/map_drawing.h"
#include "core/maps/map_json.h"

namespace frisson::maps {
namespace {

constexpr std::string_view mapFormat = "frisson-map";
constexpr std::string_view profileFormat = "frisson-map-player";

/// Returns the level with a manor's start and objective, and with the map's content.
Furnished furnishedBuiltMap(const BuiltMap& site) {
    Furnished house(site.level);
    for (const Item& item : site.items) {
        house.things.push_back(
            {PlacedObjectKind::Element, item.room, item.tile, {}, static_cast<int>(item.content)});
    }
    return house;
}

std::string mapText(const Map& map, const BuiltMap& site) {
    TemplateTable table;
    nlohmann::ordered_json json{{"format", mapFormat}, {"version", 1}, {"nodes", table.write(map)}};
    json["templates"] = table.list();
    const Grid<RoomId>& tiles = site.level.tiles;
    std::vector<std::string> rows(tiles.size().height);
    tiles.bounds().forEachTile(
        [&](Tile tile) { rows[tile.y] += tiles[tile] == RoomId::Outside ? '#' : '.'; });
    json["floor"] = rows;
    for (const Door& door : site.level.doors) {
        json["doors"].push_back({{"x", door.a.x}, {"y", door.a.y}, {"to_x", door.b.x}, {"to_y", door.b.y}});
    }
    for (RoomIndex room = 0; room < std::ssize(site.level.rooms); ++room) {
        std::vector<Tile> own;
        tiles.bounds().forEachTile(
            [&](Tile tile) { own.insert(own.end(), tiles[tile] == RoomId{room} ? 1 : 0, tile); });
        const Rect bounds = boundsOf(own);
        json["parts"].push_back(
            {{"x", bounds.x}, {"y", bounds.y}, {"width", bounds.width}, {"height", bounds.height}});
    }
    for (const PlacedObject& thing : furnishedBuiltMap(site).things) {
        if (thing.kind != PlacedObjectKind::Number) {
            const std::string kind = thing.kind == PlacedObjectKind::Element
                                         ? std::string(contentNames[thing.element].name)
                                         : kindName(thing.kind);
            json["things"].push_back({{"kind", kind}, {"x", thing.tile.x}, {"y", thing.tile.y}});
        }
    }
    return formatJson(json, 2);
}

NeatGenome readGenome(const JsonField& field) {
    constexpr int largestId = 1'000'000'000;
    NeatGenome genome;
    for (int index = 0; index < field["hidden"].size(); ++index) {
        const JsonField node = field["hidden"].at(index);
        genome.hidden.push_back({NodeId{node.at(0).integer(0, largestId)}, node.at(1).named(activationNames),
                                 node.at(2).number()});
    }
    for (int index = 0; index < field["links"].size(); ++index) {
        const JsonField link = field["links"].at(index);
        genome.links.push_back(
            {Innovation{link.at(0).integer(0, largestId)}, NodeId{link.at(1).integer(0, largestId)},
             NodeId{link.at(2).integer(0, largestId)}, std::clamp(link.at(3).number(), -1e3, 1e3)});
    }
    if (!isValidGenome(genome, contentNetwork)) {
        field.fail(tr("is no network whose links all lead from the inputs towards the outputs"));
    }
    return genome;
}

nlohmann::ordered_json genomeJson(const NeatGenome& genome) {
    nlohmann::ordered_json json{{"hidden", nlohmann::json::array()}, {"links", nlohmann::json::array()}};
    for (const HiddenGene& node : genome.hidden) {
        json["hidden"].push_back({node.id, nameOf(activationNames, node.activation), node.depth});
    }
    for (const LinkGene& link : genome.links) {
        json["links"].push_back({link.innovation, link.from, link.to, link.weight});
    }
    return json;
}

} // namespace

Map readMap(const std::filesystem::path& file) {
    const nlohmann::json document = parseJson(readFile(file, 4 * mebibyte), file);
    const JsonField root(document, file);
    root.checkFormat(mapFormat, 1);
    return TemplateTable(root["templates"]).read(root["nodes"]);
}

std::optional<MapFileKind> mapFileKindOf(const std::filesystem::path& file) {
    constexpr NameTable<MapFileKind, 2> formats{
        {{mapFormat, MapFileKind::Map}, {templatesFormat, MapFileKind::Templates}}};
    return valueNamed(formats, formatNamedIn(file));
}

void exportMap(const Map& map, const std::filesystem::path& file) {
    const auto format = valueNamed(mapFormatNames, file.extension().string());
    if (!format) {
        throw Error(file, tr("the extension must be one of %1").with(listNames(mapFormatNames)));
    }
    const BuiltMap site = buildMapLevel(map);
    const ExportedSounds silence;
    const std::string image = companionName(file, ".tiles.png");
    switch (*format) {
    case MapFormat::Json:
        saveFile(file, mapText(map, site));
        break;
    case MapFormat::Svg:
        saveFile(file, encodeSvg(drawMapSheet(site)));
        break;
    case MapFormat::Png:
        saveFile(file, encodePng(drawMapSheet(site)));
        break;
    case MapFormat::Tmx:
        saveTogether([&] {
            saveFile(file, encodeTmx(site.level, furnishedBuiltMap(site), silence, image));
            saveFile(file.parent_path() / image, encodePng(Tileset().draw(), PngBackground::Clear));
        });
        break;
    case MapFormat::Glb:
        saveFile(file, encodeGlb(site.level, furnishedBuiltMap(site), ModelStyle::Blockout));
        break;
    }
}

Profile readProfile(const std::filesystem::path& file) {
    const nlohmann::json document = parseJson(readFile(file, 64 * mebibyte), file);
    const JsonField root(document, file);
    root.checkFormat(profileFormat, 1);
    const TemplateTable table(root["templates"]);
    const auto offerIn = [&](const JsonField& field) {
        return Offer{table.read(field["nodes"]), field["origin"].named(originNames),
                     field["result"].named(playResultNames)};
    };
    Profile profile{root["name"].text(), Seed{root["seed"].bits()}, {}, offerIn(root["next"])};
    profile.surprises = root["surprises"].integer(0, 1'000'000'000);
    for (int index = 0; index < root["history"].size(); ++index) {
        const JsonField rated = root["history"].at(index);
        profile.history.push_back({offerIn(rated), rated["rating"].named(mapRatingNames)});
    }
    for (int index = 0; index < root["population"].size(); ++index) {
        profile.population.push_back(readGenome(root["population"].at(index)));
    }
    return profile;
}

void saveProfile(const Profile& profile, const std::filesystem::path& file) {
    TemplateTable table;
    const auto offerJson = [&](const Offer& offer) {
        return nlohmann::ordered_json{{"origin", nameOf(originNames, offer.origin)},
                                      {"result", nameOf(playResultNames, offer.result)},
                                      {"nodes", table.write(offer.map)}};
    };
    nlohmann::ordered_json json{{"format", profileFormat},
                                {"version", 1},
                                {"name", printable(profile.name)},
                                {"seed", static_cast<std::uint64_t>(profile.seed)},
                                {"surprises", profile.surprises},
                                {"next", offerJson(profile.next)},
                                {"history", nlohmann::json::array()},
                                {"population", nlohmann::json::array()}};
    for (const RatedMap& rated : profile.history) {
        json["history"].emplace_back(offerJson(rated.offer))["rating"] = nameOf(mapRatingNames, rated.rating);
    }
    std::ranges::transform(profile.population, std::back_inserter(json["population"]), genomeJson);
    json["templates"] = table.list();
    saveFile(file, formatJson(json) + "\n");
}

std::filesystem::path defaultProfilesFolder() {
    return homeFolder() / "map-players";
}

} // namespace frisson::maps
