#include "core/manor/tension_rule.h"

#include "core/base/error.h"
#include "core/frame/frame.h"

#include <algorithm>
#include <cmath>

namespace frisson {
namespace {

double toSixDecimals(double value) {
    return std::round(value * 1e6) / 1e6;
}

double nearestRuleNumber(double number) {
    return toSixDecimals(std::round(std::clamp(number, 0.0, maxFrameTension) / ruleStep) * ruleStep);
}

} // namespace

ElementSet TensionRule::elementsThat(EventKind behaviour) const {
    ElementSet found;
    for (std::size_t element = 0; element < elements.size(); ++element) {
        found[element] = elements[element].behaviour == behaviour;
    }
    return found;
}

bool TensionRule::hasEvents() const {
    return std::ranges::any_of(elements,
                               [](const Element& element) { return element.behaviour.has_value(); });
}

double TensionRule::change(Contents contents) const {
    double sum = (contents.monster ? monster : -decay) - (contents.light ? light : 0);
    for (std::size_t element = 0; element < elements.size(); ++element) {
        sum += contents.elements[element] ? elements[element].effect : 0;
    }
    return sum;
}

double TensionRule::next(double tension, Contents contents) const {
    return std::max(0.0, toSixDecimals(tension + change(contents)));
}

std::vector<double> TensionRule::curve(std::span<const Contents> path) const {
    std::vector<double> tensions;
    for (const Contents contents : path) {
        tensions.push_back(next(tensions.empty() ? 0 : tensions.back(), contents));
    }
    return tensions;
}

TensionRule ruleOf(RulePalette palette) {
    if (palette == RulePalette::Thesis) {
        return {};
    }
    const auto event = [](EventKind kind, ElementIcon icon, double effect, Trigger trigger) {
        return Element{eventLabel(kind), icon, effect, kind, trigger};
    };
    return {.decay = 0.4,
            .elements = {event(EventKind::Whisper, ElementIcon::Moon, 0.55, Trigger::Inside),
                         event(EventKind::StepsOverhead, ElementIcon::Drop, 0.65, Trigger::Threshold),
                         event(EventKind::FailingLight, ElementIcon::Bolt, 0.8, Trigger::Inside),
                         event(EventKind::SlammingDoor, ElementIcon::Chest, 0.9, Trigger::Inside),
                         event(EventKind::Figure, ElementIcon::Eye, 1, Trigger::Threshold),
                         event(EventKind::Stinger, ElementIcon::Bolt, 1.2, Trigger::Threshold),
                         event(EventKind::SafeRoom, ElementIcon::Heart, -0.6, Trigger::Threshold),
                         {tr("Sanctuary"), ElementIcon::Cross, -1.2, EventKind::SafeRoom},
                         event(EventKind::Chase, ElementIcon::Skull, 0.65, Trigger::Key)}};
}

std::string eventLabel(EventKind kind) {
    switch (kind) {
    case EventKind::Whisper:
        return tr("Whisper");
    case EventKind::StepsOverhead:
        return tr("Steps overhead");
    case EventKind::FailingLight:
        return tr("Failing light");
    case EventKind::SlammingDoor:
        return tr("Slamming door");
    case EventKind::Figure:
        return tr("Vanishing figure");
    case EventKind::Stinger:
        return tr("Stinger");
    case EventKind::SafeRoom:
        return tr("Safe room");
    case EventKind::Chase:
        return tr("Chase");
    }
    return {};
}

void checkElements(std::span<const Element> elements) {
    if (elements.size() > maxElements) {
        throw Error(tr("a level can have at most %1 elements").with(maxElements));
    }
    for (const Element& element : elements) {
        if (trimmed(element.name).empty()) {
            throw Error(tr("an element needs a name"));
        }
        if (std::ranges::count(elements, element.name, &Element::name) > 1) {
            throw Error(tr("two elements are called %1").with(excerpt(element.name)));
        }
        const double size = std::abs(element.effect);
        if (std::isnan(size) || std::abs(size - nearestRuleNumber(size)) > 1e-9) {
            throw Error(tr("the effect of %1 must be a multiple of %2 from -%3 to %3, not %4")
                            .with(excerpt(element.name), ruleStep, maxFrameTension, element.effect));
        }
    }
}

TensionRule searchableRule(const TensionRule& rule) {
    return {nearestRuleNumber(rule.monster), nearestRuleNumber(rule.decay), nearestRuleNumber(rule.light),
            rule.elements};
}

void checkSearchableRule(const TensionRule& rule) {
    checkElements(rule.elements);
    for (const double number : {rule.monster, rule.decay, rule.light}) {
        if (std::isnan(number) || std::abs(number - nearestRuleNumber(number)) > 1e-9) {
            throw Error(tr("the tension rule takes multiples of %1 from 0 to %2, not %3")
                            .with(ruleStep, maxFrameTension, number));
        }
    }
}

} // namespace frisson
