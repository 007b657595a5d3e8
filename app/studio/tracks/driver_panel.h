#pragma once

#include "app/studio/tracks/race_controller.h"
#include "core/base/error.h"
#include "core/racing/drivers/driver_model.h"
#include "widgets/common/controls.h"

namespace frisson::ui {
class GhostView;
class RowTable;
} // namespace frisson::ui

namespace frisson::studio {

/// Chooses the driver that tracks are made for. It evolves a model (a neural network that imitates the
/// driver) from a test drive, and can compare that with two baselines: backpropagation and nearest neighbour.
class DriverPanel : public ui::Panel {
    Q_OBJECT
public:
    explicit DriverPanel(RaceController& raceController);

    /// Returns the driver model, or null while it is being evolved.
    [[nodiscard]] const racing::NeuralDriver* model() const { return model_ ? &*model_ : nullptr; }
    /// Returns the view that replays the test drive together with the model's car (its ghost).
    [[nodiscard]] ui::GhostView& ghosts() const { return *ghostView_; }
    /// Returns the job that evolves the model.
    [[nodiscard]] ui::BackgroundJob& modeller() { return evolutionJob_; }
    /// Returns the panel's actions, for the menu.
    [[nodiscard]] const QList<QAction*>& commands() const { return commands_; }
    /// Loads a driver from a file, and tells the user why if it cannot be read.
    void openDriver(const std::filesystem::path& file);
    [[nodiscard]] bool showsBaselines() const { return showsBaselines_; }
    void setShowsBaselines(bool shown);

signals:
    void modelChanged();
    void warned(const frisson::Warnings& warnings);

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// Fast and Careful are scripted drivers, You is the user, and General is a ready-made network.
    enum class DriverChoice { Fast, Careful, You, General, FromFile };

    void choose(DriverChoice who);
    void evolveModel(DriverChoice who);
    /// Uses a ready-made driver as the model, without a test drive to imitate.
    void useReadyMadeDriver(const racing::NeuralDriver& driver);
    void handleTestDrive(const DrivenRace& race);
    void showReports(const racing::TestDrive& drive, const std::vector<racing::ModelReport>& reports);
    void saveModel();

    RaceController& raceController_;
    ui::Choice<DriverChoice>* driverChoice_;
    ui::GhostView* ghostView_;
    /// Compares how well the model and the baselines drive.
    ui::RowTable* table_;
    /// Says how the evolution stands, or how closely the model matches the test drive.
    ui::Caption* note_;
    QList<QAction*> commands_;
    bool wasShown_ = false;
    bool showsBaselines_ = false;
    /// The driver whose model is finished or being evolved.
    std::optional<DriverChoice> modelled_;
    std::optional<racing::NeuralDriver> model_;
    /// The best driver so far, while the model is being evolved.
    racing::NeuralDriver bestSoFar_;
    racing::NeuralDriver driverFromFile_;
    ui::BackgroundJob evolutionJob_;
};

} // namespace frisson::studio
