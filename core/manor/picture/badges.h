#pragma once

#include "core/drawing/drawing.h"
#include "core/manor/building/placed_objects.h"

/// Symbols for keys and custom elements (items that the designer has defined). Each is about one tile across,
/// centred on (0, 0).
namespace frisson {

/// Returns the colour of a key and its doors. They also share a letter, so nothing depends on colour alone.
[[nodiscard]] Colour keyColour(KeyId key);
[[nodiscard]] Drawing drawKey(KeyId key);
[[nodiscard]] Drawing drawKeyhole(KeyId key);

[[nodiscard]] Drawing drawElement(ElementIcon icon);
/// Draws the symbol of an event (something that happens in a room, such as a slamming door). Each kind has a
/// shape of its own.
[[nodiscard]] Drawing drawEvent(EventKind kind);
/// Draws the symbol of the element's event or, if it has none, its icon.
[[nodiscard]] Drawing drawElement(const Element& element);

/// Draws the symbol of an object in a room, such as a key or a monster. `rule` lists the custom elements. The
/// drawing is empty for the spot that is reserved for the room's number (PlacedObjectKind::Number).
[[nodiscard]] Drawing drawPlacedObject(const PlacedObject& thing, const TensionRule& rule);
/// Returns the object's translated name. Names of custom elements are not translated.
[[nodiscard]] std::string placedObjectName(const PlacedObject& thing, const TensionRule& rule);

} // namespace frisson
