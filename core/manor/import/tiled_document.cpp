#include "core/manor/import/tiled_document.h"

#include "core/base/encoding.h"
#include "core/base/json.h"
#include "core/base/number.h"

namespace frisson::tilemap {
namespace {

std::string textOfValue(const nlohmann::json& value) {
    return value.is_string() ? value.get<std::string>() : value.dump();
}

void convertObject(const JsonField& object, pugi::xml_node element);

void convertTileData(const JsonField& data, pugi::xml_node element) {
    const std::string text = textOfValue(data.value());
    element.text() = (data.value().is_array() ? text.substr(1, text.size() - 2) : text).c_str();
}

void convertTileLayer(const JsonField& layer, pugi::xml_node element) {
    pugi::xml_node data = element.append_child("data");
    data.append_attribute("encoding") = layer.has("encoding") ? layer["encoding"].text().c_str() : "csv";
    data.append_attribute("compression") =
        layer.has("compression") ? layer["compression"].text().c_str() : "";
    if (layer.has("data")) {
        convertTileData(layer["data"], data);
    }
    for (int index = 0; layer.has("chunks") && index < layer["chunks"].size(); ++index) {
        const pugi::xml_node chunk = data.append_child("chunk");
        convertObject(layer["chunks"].at(index), chunk);
        convertTileData(layer["chunks"].at(index)["data"], chunk);
    }
}

/// Before Tiled 1.2 they were an object and not a list.
void convertProperties(const JsonField& properties, pugi::xml_node element) {
    if (properties.value().is_array()) {
        for (int index = 0; index < properties.size(); ++index) {
            convertObject(properties.at(index), element.append_child("property"));
        }
        return;
    }
    for (const auto& [name, value] : properties.value().items()) {
        pugi::xml_node property = element.append_child("property");
        property.append_attribute("name") = name.c_str();
        property.append_attribute("value") = textOfValue(value).c_str();
    }
}

void convertPoints(const JsonField& points, pugi::xml_node element) {
    std::string text;
    for (int index = 0; index < points.size(); ++index) {
        text += formatNumber(points.at(index)["x"].number()) + "," +
                formatNumber(points.at(index)["y"].number()) + " ";
    }
    element.append_attribute("points") = text.c_str();
}

void convertList(const JsonField& list, const std::string& name, pugi::xml_node parent) {
    for (int index = 0; index < list.size(); ++index) {
        const JsonField entry = list.at(index);
        const std::string type = name == "layers" ? entry["type"].text() : name.substr(0, name.size() - 1);
        const pugi::xml_node element = parent.append_child(type == "tilelayer" ? "layer" : type.c_str());
        convertObject(entry, element);
        if (type == "tilelayer") {
            convertTileLayer(entry, element);
        }
    }
}

void convertObject(const JsonField& object, pugi::xml_node element) {
    if (object.has("image")) {
        pugi::xml_node image = element.append_child("image");
        image.append_attribute("source") = object["image"].text().c_str();
        if (object.has("imagewidth")) {
            image.append_attribute("width") = object["imagewidth"].number();
        }
    }
    for (const auto& [name, value] : object.value().items()) {
        if (!value.is_structured()) {
            if (name != "data" && !value.is_null()) {
                element.append_attribute(name.c_str()) = textOfValue(value).c_str();
            }
        } else if (name == "properties") {
            convertProperties(object[name], element.append_child("properties"));
        } else if (name == "polygon" || name == "polyline") {
            convertPoints(object[name], element.append_child(name.c_str()));
        } else if (name == "object" || name == "tileset" || name == "objectgroup") {
            convertObject(object[name], element.append_child(name.c_str()));
        } else if (name == "layers" || name == "objects" || name == "tilesets" ||
                   (name == "tiles" && value.is_array())) {
            convertList(object[name], name, element);
        }
    }
}

LineNumber lineAt(std::string_view text, std::ptrdiff_t offset) {
    return LineNumber{1 + static_cast<int>(std::ranges::count(text.substr(0, offset), '\n'))};
}

} // namespace

TiledDocument::TiledDocument(std::string bytes, std::filesystem::path file, const char* root)
    : file_(std::move(file)), xml_(decodeTextInPlace(std::move(bytes), file_)) {
    // Each takes about 100 bytes once parsed.
    constexpr std::ptrdiff_t maxXmlNodes = 4'000'000;
    if (!trimmed(xml_).starts_with('<')) {
        const nlohmann::json json = parseJson(std::exchange(xml_, {}), file_);
        const JsonField object(json, file_);
        convertObject(object,
                      document_.append_child(object.has("type") ? object["type"].text().c_str() : root));
    } else if (std::ranges::count(xml_, '<') + std::ranges::count(xml_, '=') > maxXmlNodes) {
        throw Error(file_, tr("holds more than %1 values").with(maxXmlNodes));
    } else if (const auto result =
                   document_.load_buffer(xml_.data(), xml_.size(), pugi::parse_default, pugi::encoding_utf8);
               !result) {
        throw Error(file_, lineAt(xml_, result.offset), tr("not valid XML: %1").with(result.description()));
    }
    if (std::string_view(this->root().name()) != root) {
        throw Error(
            file_,
            tr("holds %1, where Tiled's %2 is expected").with(excerpt(this->root().name()), excerpt(root)));
    }
}

double TiledDocument::number(pugi::xml_node node, const char* name, double fallback) const {
    constexpr double largest = 1e12;
    const pugi::xml_attribute attribute = node.attribute(name);
    const std::optional<double> value =
        attribute.empty() ? fallback : parseNumber(trimmed(attribute.value()));
    if (!value || std::abs(*value) > largest) {
        fail(node, tr("%1 must be a number, not %2").with(excerpt(name), excerpt(attribute.value())));
    }
    return *value;
}

int TiledDocument::integer(pugi::xml_node node, const char* name, int least, int most,
                           std::optional<int> fallback) const {
    if (!fallback && node.attribute(name).empty()) {
        fail(node, tr("the field \"%1\" is missing").with(name));
    }
    const double value = number(node, name, fallback.value_or(0));
    if (value != std::floor(value) || value < least || value > most) {
        fail(node, excerpt(name) + " " +
                       tr("must be a whole number from %1 to %2, not %3").with(least, most, value));
    }
    return static_cast<int>(value);
}

std::filesystem::path TiledDocument::path(pugi::xml_node node, const char* name) const {
    std::string text = node.attribute(name).value();
    std::ranges::replace(text, '\\', '/');
    return (file_.parent_path() / text).lexically_normal();
}

void TiledDocument::fail(pugi::xml_node node, const std::string& cause) const {
    std::string message = cause;
    for (pugi::xml_node outer = node; !outer.empty(); outer = outer.parent()) {
        if (const std::string_view kind = outer.name(); kind == "layer" || kind == "objectgroup") {
            message = tr("layer %1: %2").with(excerpt(outer.attribute("name").value()), cause);
        }
    }
    if (xml_.empty() || node.offset_debug() < 0) {
        throw Error(file_, message);
    }
    throw Error(file_, lineAt(xml_, node.offset_debug()), message);
}

Properties propertiesOf(pugi::xml_node node) {
    Properties properties;
    for (const pugi::xml_node property : node.child("properties").children("property")) {
        const bool refers = std::string_view(property.attribute("type").value()) == "object";
        properties[property.attribute("name").value()] =
            std::string(refers ? "#" : "") + property.attribute("value").as_string(property.child_value());
    }
    return properties;
}

std::string classNameOf(pugi::xml_node node) {
    const std::string type = node.attribute("type").value();
    return type.empty() ? node.attribute("class").value() : type;
}

} // namespace frisson::tilemap
