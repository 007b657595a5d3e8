#pragma once

#include "app/studio/tracks/race_desk.h"
#include "core/base/error.h"
#include "core/racing/drivers/driver_model.h"
#include "widgets/controls.h"

namespace frisson::ui {
class GhostView;
class RowTable;
} // namespace frisson::ui

namespace frisson::studio {

/// Whom the tracks are for: a test drive, the model that is evolved from it, and how that and the two
/// baselines fare.
class DriverPanel : public ui::Panel {
    Q_OBJECT
public:
    explicit DriverPanel(RaceDesk& desk);

    /// Null while it is being evolved.
    [[nodiscard]] const racing::NeuralDriver* model() const { return model_ ? &*model_ : nullptr; }
    [[nodiscard]] ui::GhostView& ghosts() const { return *ghosts_; }
    [[nodiscard]] ui::BackgroundJob& modeller() { return modeller_; }
    /// For the menu.
    [[nodiscard]] const QList<QAction*>& commands() const { return commands_; }
    /// Says why not, if it cannot be read.
    void openDriver(const std::filesystem::path& file);

signals:
    void modelChanged();
    void warned(const frisson::Warnings& warnings);

protected:
    void showEvent(QShowEvent* event) override;

private:
    enum class Who { Fast, Careful, You, General, FromFile };

    void choose(Who who);
    void evolveModel(Who who);
    /// For a driver that models nobody.
    void useAsItIs(const racing::NeuralDriver& driver);
    void takeTestDrive(const DrivenRace& race);
    void showReports(const racing::TestDrive& drive, const std::vector<racing::ModelReport>& reports);
    void saveModel();

    RaceDesk& desk_;
    ui::Choice<Who>* who_;
    ui::GhostView* ghosts_;
    ui::RowTable* table_;
    ui::Caption* note_;
    QList<QAction*> commands_;
    bool begun_ = false;
    /// Whose model is whole, or on its way.
    std::optional<Who> modelled_;
    std::optional<racing::NeuralDriver> model_;
    /// While it is being evolved.
    racing::NeuralDriver bestSoFar_;
    racing::NeuralDriver opened_;
    ui::BackgroundJob modeller_;
};

} // namespace frisson::studio
