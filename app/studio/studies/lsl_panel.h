#pragma once

#include "widgets/common/controls.h"

class QListWidget;

namespace frisson::studio {

class LslService;

/// Finds Lab Streaming Layer (LSL) streams on the network, and chooses which are recorded while a participant
/// takes part in the study.
class LslPanel : public ui::Panel {
    Q_OBJECT

public:
    explicit LslPanel(LslService& lsl);

private:
    void showStreams();

    LslService& lsl_;
    QListWidget* streams_;
    /// Says how the search stands, what to do next, or what is wrong.
    QLabel* note_;
    QAction* find_;
};

} // namespace frisson::studio
