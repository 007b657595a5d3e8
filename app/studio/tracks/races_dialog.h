#pragma once

#include "app/studio/tracks/race_controller.h"

#include <QDialog>

class QLabel;

namespace frisson::ui {
class RowTable;
} // namespace frisson::ui

namespace frisson::studio {

/// Lists every recorded race, and lets the user annotate it (rate its video), open its track or delete it.
class RacesDialog : public QDialog {
    Q_OBJECT
public:
    RacesDialog(RaceController& raceController, QWidget* parent);

signals:
    /// The user wants to open the selected race's track.
    void trackRequested(const frisson::racing::Track& track);

private:
    void load();
    /// Returns the selected race, or null if there is none.
    [[nodiscard]] const DrivenRace* chosen() const;

    ui::RowTable* table_;
    QLabel* note_;
    std::vector<DrivenRace> races_;
    ui::BackgroundJob loadJob_;
};

} // namespace frisson::studio
