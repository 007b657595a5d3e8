#pragma once

#include "core/study/analysis/study_analysis.h"
#include "widgets/annotate/channel_plot.h"
#include "widgets/studies/skin_plot.h"

#include <QCoreApplication>

namespace frisson::studio {

/// Reads a recording's samples, from a study or from a file that is not stored yet. Throws Error.
struct SampleSource {
    std::function<std::vector<SkinSample>()> skin;
    std::function<Channel(int index)> channel;
};

/// What is shown of a sensor's recording, on its own clock. It is computed off the UI thread.
struct SensorView {
    Q_DECLARE_TR_FUNCTIONS(SensorView)

public:
    static constexpr int channelsOnPage = 8;

    /// Null if the recording has no usable skin conductance. `skinFault` then says why.
    std::shared_ptr<const ui::SkinCurves> skin;
    QString skinFault;
    /// The detected heart beats.
    std::vector<Beat> beats;
    /// In beats per minute, sampled at 4 Hz from the recording's start.
    Series heartRate;
    /// Describes the heart rate and its variability, or says why there is none.
    QString heartSummary;
    /// Lanes (horizontal strips of a plot) for the heart rate and the raw ECG or pulse signal.
    std::vector<ui::PlotLane> heartLanes;

    /// Analyses the part within `sitting` (the time of the participant's session) if there is one, as the
    /// study's analysis does. Throws Cancelled.
    [[nodiscard]] static SensorView of(const StoredRecording& recording, const SampleSource& source,
                                       std::optional<TimeSpan> sitting, const AnalysisSettings& settings,
                                       const Progress& progress);
    /// Returns a lane for each of up to channelsOnPage channels from `first` on. Throws Error and Cancelled.
    [[nodiscard]] static std::vector<ui::PlotLane> lanesOf(const StoredRecording& recording,
                                                           const SampleSource& source, int first,
                                                           const Progress& progress);
    /// Returns the channel's name with its unit.
    [[nodiscard]] static QString titleOf(const ChannelLabel& channel);

private:
    void addSkin(const StoredRecording& recording, const SampleSource& source,
                 std::optional<TimeSpan> sitting, const AnalysisSettings& settings, const Progress& progress);
    void addHeart(const StoredRecording& recording, Channel channel, std::optional<TimeSpan> sitting,
                  const Progress& progress);
};

} // namespace frisson::studio
