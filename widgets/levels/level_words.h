#pragma once

#include "core/frame/aesthetics.h"
#include "core/manor/analysis/changes.h"
#include "core/manor/analysis/traits.h"
#include "core/manor/building/furnishing.h"
#include "core/manor/edit/tools.h"
#include "core/manor/problems.h"
#include "core/manor/tension_map.h"

#include <QCoreApplication>

namespace frisson::ui {

/// Display text for the engine's values, in a level designer's terms. A frame is a target tension curve, and
/// a TensionMap holds a level's paths and the tension of each room.
class LevelWords {
    Q_DECLARE_TR_FUNCTIONS(frisson::ui::LevelWords)
public:
    /// Names a ready-made frame, such as "Mid-peak".
    [[nodiscard]] static QString preset(FramePreset preset);
    /// Names a narrative shape, such as a cliffhanger, in a phrase that fits after "a story with".
    [[nodiscard]] static QString aesthetic(Aesthetic aesthetic);
    /// Names the feature that sets a level apart from the others shown with it.
    [[nodiscard]] static QString distinction(Distinction distinction);
    /// Names a room's shape, such as a corridor or a hall.
    [[nodiscard]] static QString roomKind(ShapeClass kind);
    /// Says whether a room has a monster and a light.
    [[nodiscard]] static QString contents(Contents contents);
    /// Describes a room's contents, including its keys and the designer's own elements, such as traps.
    /// `rule`, the formula for a room's tension, defines those elements.
    [[nodiscard]] static QString roomContentsText(const Room& room, const TensionRule& rule);
    /// Returns a phrase for use in a sentence: the room's name in quotation marks, "room 3" or "side room 9".
    [[nodiscard]] static QString room(const Level& level, const TensionMap& map, RoomIndex room);
    /// Names a measure by which levels can be sorted, such as compactness.
    [[nodiscard]] static QString trait(Trait trait);
    /// Names an icon that a designer can give an element, such as "Skull".
    [[nodiscard]] static QString elementIcon(ElementIcon icon);
    /// Describes a fault of an edited level, such as a room that is too small.
    [[nodiscard]] static QString problem(const Problem& problem, const Level& level, const TensionMap& map);
    /// Returns the button text for repairing a problem of this kind.
    [[nodiscard]] static QString mend(ProblemKind kind);
    /// Lists how one level differs from another, such as in rooms that are new or gone.
    [[nodiscard]] static QString changes(const LevelChanges& changes);
    /// Capitalises the text and adds a full stop.
    [[nodiscard]] static QString sentence(QString words);
    /// Returns a sentence that explains why a level's tension misses its frame, or an empty string if there
    /// is no gap.
    [[nodiscard]] static QString gap(GapCause cause, const TensionRule& rule);
};

} // namespace frisson::ui
