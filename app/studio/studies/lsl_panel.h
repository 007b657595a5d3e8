#pragma once

#include "widgets/common/controls.h"

class QListWidget;

namespace frisson::studio {

class LslService;

/// Finds the lab's streams, and chooses which are recorded while somebody takes part.
class LslPanel : public ui::Panel {
    Q_OBJECT

public:
    explicit LslPanel(LslService& lsl);

private:
    void showStreams();

    LslService& lsl_;
    QListWidget* streams_;
    QLabel* note_;
    QAction* find_;
};

} // namespace frisson::studio
