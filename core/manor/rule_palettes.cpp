#include "core/manor/rule_palettes.h"

#include "core/manor/edit/room_edits.h"

namespace frisson {
namespace {

/// A palette's events are named in the language of whoever made the level, and their effects may be tuned.
bool isSameEvent(const Element& first, const Element& second) {
    return first.behaviour == second.behaviour &&
           (first.name == second.name || (first.icon == second.icon && first.effect == second.effect));
}

bool isOfHorrorPalette(const Element& element) {
    return std::ranges::any_of(ruleOf(RulePalette::Horror).elements,
                               [&](const Element& event) { return isSameEvent(element, event); });
}

} // namespace

RulePalette paletteOf(const TensionRule& rule) {
    return std::ranges::any_of(rule.elements, isOfHorrorPalette) ? RulePalette::Horror : RulePalette::Thesis;
}

Level withRulePalette(Level level, RulePalette palette) {
    for (auto element = static_cast<int>(level.rule.elements.size()) - 1; element >= 0; --element) {
        if (palette == RulePalette::Thesis && isOfHorrorPalette(level.rule.elements[element])) {
            removeElement(level, element);
        }
    }
    const TensionRule stock = ruleOf(palette);
    level.rule = {stock.monster, stock.decay, stock.light, std::move(level.rule.elements)};
    for (const Element& event : stock.elements) {
        if (std::ranges::none_of(level.rule.elements, [&](const Element& own) {
                return own.name == event.name || isSameEvent(own, event);
            })) {
            level.rule.elements.push_back(event);
        }
    }
    checkElements(level.rule.elements);
    return level;
}

} // namespace frisson
