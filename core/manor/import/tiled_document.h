#pragma once

#include "core/base/error.h"
#include "core/manor/import/vocabulary.h"

#include <pugixml.hpp>

namespace frisson::tilemap {

/// A map, a tileset or a template of Tiled. Its JSON form is converted to the elements of its XML form, so
/// that one reader serves both.
class TiledDocument {
public:
    /// Throws Error unless the bytes hold an element of the name `root`.
    TiledDocument(std::string bytes, std::filesystem::path file, const char* root);

    [[nodiscard]] pugi::xml_node root() const { return document_.document_element(); }
    [[nodiscard]] const std::filesystem::path& file() const { return file_; }

    /// These read an attribute. They throw Error if it is no such number, or is absent with no `fallback`.
    [[nodiscard]] double number(pugi::xml_node node, const char* name, double fallback) const;
    [[nodiscard]] int integer(pugi::xml_node node, const char* name, int least, int most,
                              std::optional<int> fallback = std::nullopt) const;
    /// Returns the path in an attribute, which is relative to this file.
    [[nodiscard]] std::filesystem::path path(pugi::xml_node node, const char* name) const;

    /// Throws Error with the file, the node's line and layer, and the cause.
    [[noreturn]] void fail(pugi::xml_node node, const std::string& cause) const;

private:
    std::filesystem::path file_;
    /// The file's text, for line numbers. Empty for JSON.
    std::string xml_;
    pugi::xml_document document_;
};

/// Returns the custom properties that the designer has set on a node.
[[nodiscard]] Properties propertiesOf(pugi::xml_node node);

/// Returns the class of a tile or an object, which all versions of Tiled but 1.9 call its type.
[[nodiscard]] std::string classNameOf(pugi::xml_node node);

} // namespace frisson::tilemap
