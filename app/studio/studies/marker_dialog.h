#pragma once

#include "core/physiology/skin_tables.h"
#include "core/study/stored_recording.h"

#include <QCoreApplication>

class QWidget;

namespace frisson::studio {

/// The dialog that aligns a sensor's recording with the study's clock by one of its markers (timestamped
/// events).
class MarkerDialog {
    Q_DECLARE_TR_FUNCTIONS(MarkerDialog)

public:
    /// Asks which marker of a recording matches which moment of the sitting (the participant's session).
    /// `stepStarts` are the moments to choose from. Returns nothing if the user cancels.
    [[nodiscard]] static std::optional<SyncPoint> ask(QWidget* parent, const StoredRecording& recording,
                                                      std::span<const SkinEvent> stepStarts);
};

} // namespace frisson::studio
