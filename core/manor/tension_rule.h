#pragma once

#include "core/base/names.h"

#include <bitset>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace frisson {

/// The symbol of an element (an item or an event that a room can hold) on a map.
enum class ElementIcon { Skull, Eye, Bolt, Drop, Heart, Cross, Chest, Moon };

inline constexpr NameTable<ElementIcon, 8> elementIconNames{{{"skull", ElementIcon::Skull},
                                                             {"eye", ElementIcon::Eye},
                                                             {"bolt", ElementIcon::Bolt},
                                                             {"drop", ElementIcon::Drop},
                                                             {"heart", ElementIcon::Heart},
                                                             {"cross", ElementIcon::Cross},
                                                             {"chest", ElementIcon::Chest},
                                                             {"moon", ElementIcon::Moon}}};

/// What an element does in the game.
enum class EventKind {
    Whisper,
    StepsOverhead,
    /// The room has a lamp, which flickers and goes out.
    FailingLight,
    /// The door behind the player slams.
    SlammingDoor,
    /// A figure stands in the room, and is gone when looked at.
    Figure,
    /// A sudden musical hit.
    Stinger,
    /// No monster enters the room or sees into it.
    SafeRoom,
    /// A pursuer hunts the player through all the connected rooms that have this event.
    Chase
};

inline constexpr NameTable<EventKind, 8> eventKindNames{{{"whisper", EventKind::Whisper},
                                                         {"steps-overhead", EventKind::StepsOverhead},
                                                         {"failing-light", EventKind::FailingLight},
                                                         {"slamming-door", EventKind::SlammingDoor},
                                                         {"figure", EventKind::Figure},
                                                         {"stinger", EventKind::Stinger},
                                                         {"safe-room", EventKind::SafeRoom},
                                                         {"chase", EventKind::Chase}}};

/// What sets an event off.
enum class Trigger {
    /// Entering the room.
    Threshold,
    /// Walking three metres in the room.
    Inside,
    /// Taking the room's key. In a room with no key left to take, entering it.
    Key
};

inline constexpr NameTable<Trigger, 3> triggerNames{
    {{"threshold", Trigger::Threshold}, {"inside", Trigger::Inside}, {"key", Trigger::Key}}};

/// An item or an event that a room can hold in addition to a monster and a light.
struct Element {
    std::string name;
    ElementIcon icon = ElementIcon::Skull;
    /// Added to the tension of its room. A negative effect lowers it.
    double effect = 0;
    /// The event that it causes in the game. Empty for an item that only stands in the room.
    std::optional<EventKind> behaviour = std::nullopt;
    Trigger trigger = Trigger::Threshold;

    bool operator==(const Element&) const = default;
};

constexpr int maxElements = 16;
/// A bit for each of TensionRule::elements.
using ElementSet = std::bitset<maxElements>;

/// The contents of a room that change tension.
struct Contents {
    bool monster = false;
    bool light = false;
    ElementSet elements = {};

    bool operator==(const Contents&) const = default;
};

/// How tension changes from one room to the next, starting from 0.
struct TensionRule {
    /// Added by a room with a monster.
    double monster = 1;
    /// Subtracted by a room without a monster.
    double decay = 0.5;
    /// Subtracted in addition by a room with a light.
    double light = 0.2;
    std::vector<Element> elements = {};

    bool operator==(const TensionRule&) const = default;
    /// Returns the elements that have this behaviour.
    [[nodiscard]] ElementSet elementsThat(EventKind behaviour) const;
    /// Returns whether any element has a behaviour.
    [[nodiscard]] bool hasEvents() const;
    /// Returns the change in tension on entering a room, before clamping at 0.
    [[nodiscard]] double change(Contents contents) const;
    /// Returns the tension after entering a room. It is never below 0, and is rounded to six decimals so that
    /// long paths accumulate no error.
    [[nodiscard]] double next(double tension, Contents contents) const;
    /// Returns the tension in each room of a path whose rooms have these contents.
    [[nodiscard]] std::vector<double> curve(std::span<const Contents> path) const;
};

/// The ready-made rules. Thesis has monsters and lights alone (Lopes, 2017), and Horror adds every event.
enum class RulePalette { Thesis, Horror };

inline constexpr NameTable<RulePalette, 2> rulePaletteNames{
    {{"thesis", RulePalette::Thesis}, {"horror", RulePalette::Horror}}};

/// Returns a ready-made rule. Its elements are named in the user's language.
[[nodiscard]] TensionRule ruleOf(RulePalette palette);

/// Returns the translated name of an event.
[[nodiscard]] std::string eventLabel(EventKind kind);

/// A search for levels needs the rule's numbers to be multiples of this, from 0 to 3. That keeps the state
/// space of the exact search small.
constexpr double ruleStep = 0.05;

/// Throws Error, with only the cause as its message, for too many elements, an empty or duplicate name, or an
/// effect that is not a multiple of ruleStep from -3 to 3.
void checkElements(std::span<const Element> elements);

/// Returns the rule with its monster, decay and light rounded to multiples of ruleStep from 0 to 3.
[[nodiscard]] TensionRule searchableRule(const TensionRule& rule);
/// Throws Error for a rule that a search cannot use. See ruleStep and checkElements().
void checkSearchableRule(const TensionRule& rule);

} // namespace frisson
