#pragma once

#include "core/base/json.h"
#include "core/maps/geometry.h"

// What the files of templates, maps and profiles share. Include it from source files only.

namespace frisson::maps {

constexpr std::string_view templatesFormat = "frisson-map-templates";

[[nodiscard]] TemplateRef readTemplate(const JsonField& field);

/// The templates that a file's maps use, each once, so that it does not depend on any other file.
class TemplateTable {
public:
    TemplateTable() = default;
    explicit TemplateTable(const JsonField& list);

    /// The list of its nodes. Their templates are added to the table.
    [[nodiscard]] nlohmann::ordered_json write(const Map& map);
    [[nodiscard]] nlohmann::ordered_json list() const;
    /// Throws Error, also for a map that cannot be placed.
    [[nodiscard]] Map read(const JsonField& nodes) const;

private:
    [[nodiscard]] int placeOf(const TemplateRef& shape);

    std::vector<TemplateRef> templates_;
};

} // namespace frisson::maps
