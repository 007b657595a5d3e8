#pragma once

#include "app/studio/tracks/race_desk.h"

#include <QDialog>

class QLabel;

namespace frisson::ui {
class RowTable;
} // namespace frisson::ui

namespace frisson::studio {

/// Every race that the studio has recorded, to annotate, take the track of, or delete.
class RacesDialog : public QDialog {
    Q_OBJECT
public:
    RacesDialog(RaceDesk& desk, QWidget* parent);

signals:
    void trackAsked(const frisson::racing::Track& track);

private:
    void load();
    /// Null for none.
    [[nodiscard]] const DrivenRace* chosen() const;

    ui::RowTable* table_;
    QLabel* note_;
    std::vector<DrivenRace> races_;
    ui::BackgroundJob reader_;
};

} // namespace frisson::studio
