#pragma once

#include "core/base/json.h"
#include "core/study/steps/step.h"

/// Helpers for the JSON in a study's database. Include it from source files only. The readers throw Error.
namespace frisson {

template <class Item, class Convert>
nlohmann::json jsonList(const std::vector<Item>& items, Convert convert) {
    nlohmann::json list = nlohmann::json::array();
    for (const Item& item : items) {
        list.push_back(convert(item));
    }
    return list;
}

template <class Convert>
auto listFrom(const JsonField& list, Convert convert) {
    std::vector<std::invoke_result_t<Convert, JsonField>> items;
    items.reserve(list.size());
    for (int place = 0; place < list.size(); ++place) {
        items.push_back(convert(list.at(place)));
    }
    return items;
}

/// Reads a whole number as an id of this type.
template <class Id>
Id idFrom(const JsonField& field) {
    if (!field.value().is_number_integer()) {
        field.fail(tr("is not a whole number"));
    }
    return field.value().get<Id>();
}

[[nodiscard]] inline std::vector<std::string> textsFrom(const JsonField& list) {
    return listFrom(list, std::mem_fn(&JsonField::text));
}

/// Reads the duration of a study step.
[[nodiscard]] inline std::chrono::seconds stepLengthIn(const JsonField& step) {
    return std::chrono::seconds(step["length_s"].integer(0, static_cast<int>(maxStepLength.count())));
}

[[nodiscard]] nlohmann::json scaleJson(const Scale& scale);
/// Reads a rating scale that scaleJson() wrote.
[[nodiscard]] Scale scaleIn(const JsonField& field);

} // namespace frisson
