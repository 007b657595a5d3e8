#pragma once

#include "app/studio/common/page.h"
#include "app/studio/documents/study_session.h"
#include "app/studio/studies/sensor_panel.h"
#include "core/study/analysis/study_analysis.h"

class QStackedLayout;

namespace frisson::studio {

class ChannelChooser;

/// The page that shows the recordings of the study's sensors, and at most one file that is not stored.
class SensorsPage : public Page {
    Q_OBJECT

public:
    /// `settings` must outlive the page.
    SensorsPage(StudySession& session, const AnalysisSettings& settings);

    /// Assigns each recording to the participant whose sitting (session) it overlaps. If that is unclear, the
    /// recording is shown and can be assigned by hand.
    void importFiles(const std::vector<std::filesystem::path>& files);
    void chooseFilesToImport();
    /// Analyses the shown recording again, if any of its inputs has changed.
    void refresh();
    void takeFocus() override;

    [[nodiscard]] SensorPanel& panel() const { return *panel_; }
    [[nodiscard]] ui::BackgroundJob& job() { return job_; }

signals:
    void warned(const frisson::Warnings& warnings);

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// A recording that is assigned to nobody, and is not stored.
    struct UnassignedRecording {
        /// Its metadata. `recording` has the samples.
        StoredRecording label;
        std::shared_ptr<const BodyRecording> recording;
    };

    /// All the inputs from which the curves and the events are computed.
    struct Request {
        RecordingId recording{};
        std::string participant;
        /// The stretches that the user has cut out.
        std::vector<TimeSpan> cuts;
        /// Which channels are the skin conductance and the heart signal.
        ChannelRoles roles;
        std::vector<ChannelLabel> channels;
        /// The time span of the sitting, on the recording's own clock.
        std::optional<TimeSpan> sitting;
        AnalysisSettings settings;
        /// The participant's tries at the study's steps.
        std::vector<StepAttempt> attempts;

        bool operator==(const Request&) const = default;
    };

    [[nodiscard]] QWidget* makeListPanel();
    /// Returns the shown recording, or null if there is none.
    [[nodiscard]] const StoredRecording* shown() const;
    [[nodiscard]] bool showsUnassigned() const { return unassigned_ && shownId_ == unassigned_->label.id; }
    void showImport(const std::vector<RecordingId>& assigned,
                    const std::optional<UnassignedRecording>& unassigned);
    void listRecordings();
    void showChosen();
    /// Returns what reads the shown recording, on any thread.
    [[nodiscard]] SampleSource sourceOf(const StoredRecording& recording) const;
    void analyseRecording(const StoredRecording& recording, const Request& request);
    /// Loads one page of raw channels for plotting, from the channel at index `first`.
    void loadChannels(int first);
    /// Stores the edited recording as an undo step.
    void change(const StoredRecording& recording, const QString& undoText);
    void assignToParticipant(const std::string& participant);
    void deleteShown();
    void exportShown();

    StudySession& session_;
    const AnalysisSettings& settings_;
    std::optional<UnassignedRecording> unassigned_;
    RecordingId shownId_{};
    /// The inputs of the running or most recent analysis, if any.
    std::optional<Request> requested_;
    /// The signals and the analysis that are plotted.
    std::shared_ptr<const SensorView> view_;
    SittingEvents sittingEvents_;
    QStackedLayout* stack_;
    ui::RowTable* list_ = nullptr;
    QComboBox* participantChoice_ = nullptr;
    ChannelChooser* channels_;
    SensorPanel* panel_;
    ui::BackgroundJob job_;
    ui::BackgroundJob channelsJob_;
};

} // namespace frisson::studio
