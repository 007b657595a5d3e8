#pragma once

#include "app/studio/common/page.h"
#include "app/studio/studies/participant_rows.h"
#include "app/studio/studies/stimulus_checker.h"

#include <QPointer>

class QLabel;
class QPushButton;
class QSpinBox;
class QTemporaryDir;

namespace frisson::studio {

class KnobService;
class LslService;
class OnlinePanel;
class ParticipantWindow;
class StudySession;
class WristbandService;

/// The page that starts the next participant's sitting (session) and shows each participant's progress.
class ParticipantsPage : public Page {
    Q_OBJECT

public:
    /// `knobs` gives the rating devices, `wristband` skin conductance, and `lsl` Lab Streaming Layer streams.
    ParticipantsPage(StudySession& session, KnobService& knobs, WristbandService& wristband, LslService& lsl);
    ~ParticipantsPage() override;

    /// Merges the data from other copies of this study into it.
    void merge(const std::vector<std::filesystem::path>& copies);
    void chooseCopyToMerge();
    /// Asks whether to merge a dropped copy of the study, as the user may have meant to open it.
    [[nodiscard]] bool confirmMerge();
    void takeFocus() override;

    /// Returns the job that checks that the study's clips play.
    [[nodiscard]] ui::BackgroundJob& checking() { return checker_.job(); }
    /// Returns the panel that serves the study to participants' browsers.
    [[nodiscard]] OnlinePanel& online() const { return *online_; }

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// A rehearsal is a trial sitting, whose data goes to a temporary folder.
    enum class Run { Real, Rehearsal };

    /// Returns the selected participant, or null.
    [[nodiscard]] const Participant* chosen() const;
    /// Returns the participant who gets this number: one whose files were imported before their sitting, or
    /// else a new one.
    [[nodiscard]] Participant participantNumbered(ParticipantNumber number) const;
    /// Asks about the sensors, if that is in doubt. It is called after all other checks have passed.
    [[nodiscard]] bool mayStartSitting(const Participant& participant, Run run);
    /// Leaves the selected participant out of the analysis, or takes them back in. Their data stays.
    void excludeSelectedParticipant();
    [[nodiscard]] QWidget* makeStartSittingPanel();
    [[nodiscard]] QWidget* makeListPanel();
    /// Checks that everything the participant needs is ready, and if so starts their session. With no
    /// participant, it only checks.
    void checkThenStartSitting(const std::optional<Participant>& participant, Run run = Run::Real);
    void handleReadinessCheck(const QStringList& faults);
    void startSitting(const Participant& participant, Run run);
    /// Deletes all the selected participant's data, once the user has confirmed.
    void withdrawChosen();
    void startQualityChecks();
    void showRows();
    /// Shows which rating device, such as a knob, is in use.
    void showDevice();

    StudySession& session_;
    KnobService& knobs_;
    WristbandService& wristband_;
    LslService& lsl_;
    StimulusChecker checker_;
    /// The sitting to start once the check has passed.
    std::optional<std::pair<Participant, Run>> pendingSitting_;
    /// The quality of each participant's sensor data or attention checks, for the table.
    QualityChecks qualityChecks_;
    QWidget* wristbandPanel_;
    OnlinePanel* online_ = nullptr;
    QSpinBox* participantNumber_ = nullptr;
    QPushButton* startButton_ = nullptr;
    /// Says whether every step (task or screen) of the study is ready to run, and otherwise what is wrong.
    QLabel* readiness_ = nullptr;
    QLabel* deviceLabel_ = nullptr;
    /// Says how many participants have finished.
    QLabel* totalsLabel_ = nullptr;
    ui::RowTable* table_ = nullptr;
    /// Begins or resumes the selected participant's sitting.
    QAction* resumeAction_ = nullptr;
    QAction* excludeAction_ = nullptr;
    QAction* withdrawAction_ = nullptr;
    std::unique_ptr<QTemporaryDir> rehearsalFolder_;
    QPointer<ParticipantWindow> window_;
    ui::BackgroundJob qualityJob_;
};

} // namespace frisson::studio
