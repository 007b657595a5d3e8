#include "core/manor/picture/badges.h"

#include "core/base/text.h"
#include "core/drawing/inks.h"
#include "core/manor/picture/symbols.h"

namespace frisson {
namespace {

constexpr Colour badge = rgb(0x1B1E27);
constexpr Colour emblem = rgb(0xD9C2FF);

/// Returns an arc. `from` and `to` are fractions of a turn, clockwise from the east.
Polyline arc(Point centre, double radius, double from, double to) {
    constexpr int steps = 12;
    Polyline line;
    for (int step = 0; step <= steps; ++step) {
        line.push_back(centre + onCircle(std::lerp(from, to, 1.0 * step / steps), radius));
    }
    return line;
}

Polyline chained(Polyline first, const Polyline& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

std::vector<Polyline> emblemOutlines(ElementIcon icon) {
    switch (icon) {
    case ElementIcon::Skull:
        return {chained(arc({0, -0.06}, 0.28, 0.37, 1.13), {{0.15, 0.32}, {-0.15, 0.32}}),
                arc({-0.11, -0.03}, 0.075, 0, 1), arc({0.11, -0.03}, 0.075, 0, 1)};
    case ElementIcon::Eye:
        return {chained(arc({0, 0.22}, 0.44, 0.585, 0.915), arc({0, -0.22}, 0.44, 0.085, 0.415)),
                arc({}, 0.12, 0, 1)};
    case ElementIcon::Bolt:
        return {{{0.1, -0.38}, {-0.22, 0.06}, {-0.03, 0.06}, {-0.1, 0.38}, {0.22, -0.08}, {0.03, -0.08}}};
    case ElementIcon::Drop:
        return {chained(arc({0, 0.1}, 0.23, -0.08, 0.58), {{0, -0.36}})};
    case ElementIcon::Heart:
        return {chained(chained(arc({-0.15, -0.1}, 0.16, 0.38, 0.95), arc({0.15, -0.1}, 0.16, 0.55, 1.12)),
                        {{0, 0.32}})};
    case ElementIcon::Cross:
        return {rectangle({-0.3, -0.1}, {-0.1, 0.1}), rectangle({-0.1, -0.3}, {0.1, 0.3}),
                rectangle({0.1, -0.1}, {0.3, 0.1})};
    case ElementIcon::Chest:
        return {{{-0.3, -0.05}, {-0.22, -0.24}, {0.22, -0.24}, {0.3, -0.05}},
                rectangle({-0.3, 0}, {0.3, 0.24}),
                rectangle({-0.05, 0}, {0.05, 0.12})};
    case ElementIcon::Moon:
        return {chained(arc({}, 0.32, 0.1, 0.72), arc({0.17, -0.09}, 0.27, 0.61, 0.2))};
    }
    return {};
}

Polyline footprintAt(Point place) {
    return chained(arc(place + Point{0, -0.1}, 0.105, 0.45, 1.05),
                   arc(place + Point{0, 0.14}, 0.065, 0, 0.5));
}

Polyline chevronAt(double x) {
    return {{x - 0.14, -0.25}, {x, -0.25}, {x + 0.19, 0}, {x, 0.25}, {x - 0.14, 0.25}, {x + 0.05, 0}};
}

std::vector<Polyline> eventOutlines(EventKind kind) {
    switch (kind) {
    case EventKind::Whisper: // A speech bubble.
        return {chained(arc({0, -0.03}, 0.3, 0.41, 1.29), {{-0.27, 0.3}}), arc({-0.15, -0.03}, 0.05, 0, 1),
                arc({0, -0.03}, 0.05, 0, 1), arc({0.15, -0.03}, 0.05, 0, 1)};
    case EventKind::StepsOverhead:
        return {footprintAt({-0.13, 0.1}), footprintAt({0.13, -0.1})};
    case EventKind::FailingLight: // A cracked bulb.
        return {chained(arc({0, -0.1}, 0.24, 0.35, 1.15), {{0.1, 0.19}, {-0.1, 0.19}}),
                rectangle({-0.09, 0.24}, {0.09, 0.34}),
                {{0.06, -0.29}, {-0.11, -0.06}, {-0.02, -0.06}, {-0.06, 0.12}, {0.11, -0.13}, {0.02, -0.13}}};
    case EventKind::SlammingDoor:
        return {rectangle({-0.06, -0.3}, {0.25, 0.3}), arc({0.02, 0.03}, 0.04, 0, 1),
                rectangle({-0.3, -0.19}, {-0.12, -0.13}), rectangle({-0.37, -0.03}, {-0.12, 0.03}),
                rectangle({-0.3, 0.13}, {-0.12, 0.19})};
    case EventKind::Figure:
        return {arc({0, -0.23}, 0.12, 0, 1),
                {{-0.12, -0.08}, {0.12, -0.08}, {0.18, 0}, {0.2, 0.34}, {-0.2, 0.34}, {-0.18, 0}}};
    case EventKind::Stinger: // A musical note.
        return {chained(arc({-0.1, 0.19}, 0.14, 0, 0.85),
                        {{-0.03, -0.35}, {0.04, -0.35}, {0.27, -0.15}, {0.24, 0}, {0.04, -0.16}})};
    case EventKind::SafeRoom: // A shield.
        return {{{0, -0.32},
                 {0.26, -0.21},
                 {0.25, 0.06},
                 {0.15, 0.23},
                 {0, 0.35},
                 {-0.15, 0.23},
                 {-0.25, 0.06},
                 {-0.26, -0.21}}};
    case EventKind::Chase:
        return {chevronAt(-0.12), chevronAt(0.14)};
    }
    return {};
}

} // namespace

Colour keyColour(KeyId key) {
    constexpr std::array<Colour, maxKeys> colours{rgb(0xFFD24A), rgb(0x7CC4FF), rgb(0xA5E66B), rgb(0xFFA9D8),
                                                  rgb(0xFFB07A), rgb(0xC9B3FF), rgb(0xF2F2F2), rgb(0x6FE0E8)};
    return colours[static_cast<std::size_t>(key)];
}

Drawing drawKey(KeyId key) {
    const std::vector<Polyline> blade{
        {{0, 0}, {0.58, 0}}, {{0.34, 0}, {0.34, 0.2}}, {{0.55, 0}, {0.55, 0.2}}};
    const Point bow{-0.24, 0};
    return {{},
            {Stroke{blade, ink::shadow, 0.26, StrokeStyle::Round}, Disc{bow, 0.39, ink::shadow},
             Stroke{blade, keyColour(key), 0.13, StrokeStyle::Round}, Disc{bow, 0.32, keyColour(key)},
             Label{letterOf(key), bow, 0.48, ink::shadow}}};
}

Drawing drawKeyhole(KeyId key) {
    return {{},
            {Fill{{rectangle({-0.42, -0.42}, {0.42, 0.42})}, ink::shadow},
             Fill{{rectangle({-0.34, -0.34}, {0.34, 0.34})}, keyColour(key)},
             Label{letterOf(key), {}, 0.56, ink::shadow}}};
}

Drawing drawElement(ElementIcon icon) {
    return {{}, {Disc{{}, 0.5, emblem}, Disc{{}, 0.45, badge}, Fill{emblemOutlines(icon), emblem}}};
}

Drawing drawEvent(EventKind kind) {
    Colour colour = kind == EventKind::Chase ? ink::problem : emblem;
    colour = kind == EventKind::SafeRoom ? rgb(0xA5E6A0) : colour;
    return {{}, {Disc{{}, 0.55, badge}, Disc{{}, 0.49, colour}, Fill{eventOutlines(kind), badge}}};
}

Drawing drawElement(const Element& element) {
    return element.behaviour ? drawEvent(*element.behaviour) : drawElement(element.icon);
}

Drawing drawPlacedObject(const PlacedObject& thing, const TensionRule& rule) {
    switch (thing.kind) {
    case PlacedObjectKind::Start:
        return drawSymbol(Symbol::Start);
    case PlacedObjectKind::Objective:
        return drawSymbol(Symbol::Objective);
    case PlacedObjectKind::Key:
        return drawKey(thing.key);
    case PlacedObjectKind::Monster:
        return drawSymbol(Symbol::Monster);
    case PlacedObjectKind::Light:
        return drawSymbol(Symbol::Light);
    case PlacedObjectKind::Element:
        return drawElement(rule.elements[thing.element]);
    case PlacedObjectKind::Number:
        break;
    }
    return {};
}

std::string placedObjectName(const PlacedObject& thing, const TensionRule& rule) {
    if (thing.kind == PlacedObjectKind::Key) {
        return tr("Key %1").with(letterOf(thing.key));
    }
    if (thing.kind == PlacedObjectKind::Element) {
        return rule.elements[thing.element].name;
    }
    constexpr std::array<std::pair<PlacedObjectKind, Symbol>, 4> symbols{
        {{PlacedObjectKind::Start, Symbol::Start},
         {PlacedObjectKind::Objective, Symbol::Objective},
         {PlacedObjectKind::Monster, Symbol::Monster},
         {PlacedObjectKind::Light, Symbol::Light}}};
    const auto* const found =
        std::ranges::find(symbols, thing.kind, &std::pair<PlacedObjectKind, Symbol>::first);
    return found == symbols.end() ? std::string() : symbolName(found->second);
}

} // namespace frisson
