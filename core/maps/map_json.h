#pragma once

#include "core/base/json.h"
#include "core/maps/geometry.h"

// JSON code shared by template, map and profile files. Include this header from source files only.

namespace frisson::maps {

/// The value of the "format" field in a file of templates (prefabricated room and corridor shapes).
constexpr std::string_view templatesFormat = "frisson-map-templates";

[[nodiscard]] TemplateRef readTemplate(const JsonField& field);

/// The distinct templates (room and corridor shapes) that a file's maps use. They are stored in the file, so
/// that it is self-contained.
class TemplateTable {
public:
    TemplateTable() = default;
    explicit TemplateTable(const JsonField& list);

    /// Returns the map's nodes (each a room with the corridor to it) as JSON, and adds their templates to the
    /// table.
    [[nodiscard]] nlohmann::ordered_json write(const Map& map);
    /// Returns the templates as JSON.
    [[nodiscard]] nlohmann::ordered_json list() const;
    /// Reads a map from its nodes. Throws Error, also for a map that cannot be laid out.
    [[nodiscard]] Map read(const JsonField& nodes) const;

private:
    /// Returns the template's index in the table, adding it if it is new.
    [[nodiscard]] int findOrAdd(const TemplateRef& shape);

    std::vector<TemplateRef> templates_;
};

} // namespace frisson::maps
