#pragma once

#include "app/studio/studies/sensor_view.h"
#include "widgets/common/controls.h"

class QDoubleSpinBox;

namespace frisson::ui {
class RowTable;
} // namespace frisson::ui

namespace frisson::studio {

/// The events of a participant's sitting (session), with times in Unix seconds.
struct SittingEvents {
    /// Events of the study's steps. `game` has those from within the games.
    std::vector<SkinEvent> steps;
    std::vector<SkinEvent> game;
    /// Whether the participant has screen recordings, which may be of another day than their sitting.
    bool hasOwnVideos = false;
};

/// Plots one sensor's recording with its events, and has the tools to align it and to cut parts out.
class SensorPanel : public ui::Panel {
    Q_OBJECT

public:
    SensorPanel();

    /// `view` holds the signals and the analysis to plot. If it is null, the panel says that it is being
    /// computed.
    void showRecording(const StoredRecording& recording, std::shared_ptr<const SensorView> view,
                       const SittingEvents& sitting);
    /// Shows the lanes (a horizontal strip of the plot for each channel) that channelsRequested() asked for.
    void showChannels(std::vector<ui::PlotLane> lanes);

    [[nodiscard]] ui::SkinPlot& plot() const { return *plot_; }
    [[nodiscard]] const std::shared_ptr<const ui::SkinCurves>& curves() const { return curves_; }
    [[nodiscard]] const std::shared_ptr<const SensorView>& view() const { return view_; }
    [[nodiscard]] ui::ChannelPlot& lanes() const { return *lanes_; }
    /// Returns the recording's markers and the sitting's events, in time order on the recording's own
    /// clock.
    [[nodiscard]] const std::vector<SkinEvent>& events() const { return events_; }

signals:
    void edited(const frisson::StoredRecording& recording, const QString& undoText);
    /// Asks for the lanes of a page of channels, which starts at this index.
    void channelsRequested(int first);

private:
    [[nodiscard]] QLayout* makeTools();
    /// Returns what is subtracted from the displayed offset: the Unix time at which a file without dates was
    /// placed, which would give it ten digits, and what the drift adds to it.
    [[nodiscard]] Seconds offsetOrigin() const;
    /// Fills `viewChoice_` with the analysis and each page of raw channels.
    void listViews();
    /// Shows the plots of the chosen view.
    void showView();
    /// Returns the artefacts (out of range, flat or jumping) that have not been cut out.
    [[nodiscard]] std::vector<TimeSpan> uncutFlaws() const;
    /// Sets the offset, which is added to the recording's times to give the study's Unix time.
    void align(Seconds offset);
    void cut(const std::vector<TimeSpan>& stretches);
    /// Puts back what was cut out.
    void restore();
    void showQuality();
    void showFeatures();
    void enableTools();

    StoredRecording recording_;
    std::shared_ptr<const SensorView> view_;
    /// The skin conductance of `view_`, or null.
    std::shared_ptr<const ui::SkinCurves> curves_;
    /// The events of the study's steps, to which a marker can be aligned.
    std::vector<SkinEvent> stepStarts_;
    std::vector<SkinEvent> events_;
    bool hasOwnVideos_ = false;
    ui::Caption* qualityCaption_;
    /// Shows the recording's length, its fitted time constants and its number of responses.
    ui::Caption* modelFitCaption_;
    ui::Caption* heartCaption_;
    QComboBox* viewChoice_;
    ui::SkinPlot* plot_;
    /// Shows the heart, or a page of channels.
    ui::ChannelPlot* lanes_;
    /// Lists the skin conductance measures at each event, such as the number of responses and the latency.
    ui::RowTable* features_;
    QWidget* alignmentTools_ = nullptr;
    QDoubleSpinBox* offset_ = nullptr;
    /// Resets the offset to the one that the clocks gave, undoing any manual alignment.
    QAction* alignByClock_ = nullptr;
    /// Asks which of the recording's markers matches which step, and sets the offset from that.
    QAction* alignByMarker_ = nullptr;
    QAction* cutSelection_ = nullptr;
    QAction* cutFlaws_ = nullptr;
    QAction* restoreCuts_ = nullptr;
};

} // namespace frisson::studio
