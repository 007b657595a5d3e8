#pragma once

#include "core/frame/aesthetics.h"
#include "core/manor/furnishing.h"
#include "core/manor/traits.h"

#include <QCoreApplication>

namespace frisson::ui {

/// The engine's values in a level designer's words.
class LevelWords {
    Q_DECLARE_TR_FUNCTIONS(frisson::ui::LevelWords)
public:
    [[nodiscard]] static QString preset(FramePreset preset);
    /// Fits after "a story with".
    [[nodiscard]] static QString aesthetic(Aesthetic aesthetic);
    [[nodiscard]] static QString distinction(Distinction distinction);
    [[nodiscard]] static QString roomKind(RoomKind kind);
    [[nodiscard]] static QString contents(Contents contents);
    /// A sentence, or nothing where there is no gap.
    [[nodiscard]] static QString gap(GapCause cause, const TensionRule& rule);
};

} // namespace frisson::ui
