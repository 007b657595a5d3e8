#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

/// What the names and properties in a map say about its layers, tiles and objects.
namespace frisson::tilemap {

/// What a tile or an object becomes in the level. Objective marks the room that the player must reach, and
/// RoomName names the room that it lies in.
enum class TileRole { Ignored, Floor, Wall, Door, Stairs, Monster, Light, Start, Objective, Key, RoomName };

/// The custom properties of a tile or an object, as text. "#7" refers to the object with the id 7.
using Properties = std::map<std::string, std::string, std::less<>>;

/// Splits a name such as "RedDoor_2" into words, in lower case and without accents.
[[nodiscard]] std::vector<std::string> wordsOf(std::string_view name);
[[nodiscard]] bool hasWord(std::string_view name, std::string_view word);

/// Returns the roles that the words of a name stand for, in order. The last counts most, as in "wall torch".
[[nodiscard]] std::vector<TileRole> rolesNamedIn(std::string_view name);

/// Returns the depth of the storey that a group's name stands for, such as "Cellar" or "Floor 2". A greater
/// depth is higher up.
[[nodiscard]] std::optional<int> depthNamedBy(std::string_view name);

/// Returns words for what the properties say that their owner is, such as "solid".
[[nodiscard]] std::string describeProperties(const Properties& properties);

/// Returns a name that objects of one kind share. A class as general as "Item" is completed by a property
/// such as "type", or by the object's name.
[[nodiscard]] std::string kindOfObject(const std::string& objectClass, const std::string& name,
                                       const Properties& properties);

/// Returns the key that the properties name, "" for a lock that names none, and nullopt if they have neither.
[[nodiscard]] std::optional<std::string> keyNamedIn(const Properties& properties);

/// Returns what a key's name and its lock's have in common: "red" for "RedKey" and for "Locked red door".
[[nodiscard]] std::string keyStem(std::string_view name);

} // namespace frisson::tilemap
