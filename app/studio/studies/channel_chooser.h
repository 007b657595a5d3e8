#pragma once

#include "core/study/stored_recording.h"
#include "widgets/common/controls.h"

namespace frisson::studio {

/// Lets the researcher say which of a recording's channels is the skin conductance, in which unit, and which
/// is the heart's.
class ChannelChooser : public QWidget {
    Q_OBJECT

public:
    ChannelChooser();

    /// Shows a sensor's recording. The widget hides itself if that has no channels.
    void showRecording(const StoredRecording& recording);

signals:
    void edited(const frisson::StoredRecording& recording, const QString& undoText);

private:
    StoredRecording recording_;
    QComboBox* skin_;
    QComboBox* unit_;
    QComboBox* heart_;
    /// Whether the heart's channel is an ECG or a pulse wave.
    ui::Choice<HeartSignal>* heartSignal_;
};

} // namespace frisson::studio
