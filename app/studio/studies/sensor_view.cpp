#include "app/studio/studies/sensor_view.h"

#include "core/study/analysis/sitting_skin.h"
#include "core/study/study_skin.h"
#include "widgets/common/convert.h"
#include "widgets/common/theme.h"

namespace frisson::studio {

SensorView SensorView::of(const StoredRecording& recording, const SampleSource& source,
                          std::optional<TimeSpan> sitting, const AnalysisSettings& settings,
                          const Progress& progress) {
    SensorView view;
    try {
        view.addSkin(recording, source, sitting, settings, progress.part(0, 0.8));
    } catch (const Error& failure) {
        view.skinFault = QString::fromUtf8(failure.what());
    }
    try {
        if (const std::optional<int> heart = recording.roles.heart) {
            view.addHeart(recording, source.channel(*heart), sitting, progress.part(0.8, 1));
        }
    } catch (const Error& failure) {
        view.heartSummary = QString::fromUtf8(failure.what());
    }
    return view;
}

void SensorView::addSkin(const StoredRecording& recording, const SampleSource& source,
                         std::optional<TimeSpan> sitting, const AnalysisSettings& settings,
                         const Progress& progress) {
    const std::vector<SkinSample> samples =
        recording.roles.skin ? skinSamplesOf(source.channel(*recording.roles.skin), recording.name)
                             : source.skin();
    if (samples.empty()) {
        skinFault = tr("No channel is chosen as skin conductance.");
        return;
    }
    SkinSignal usable = usableSignalOf(samples, recording.cuts);
    if (SkinSignal part = sitting ? partAnalysed(usable, *sitting) : SkinSignal(); !part.values.empty()) {
        usable = std::move(part);
    }
    ui::SkinCurves curves{usableSignalOf(samples, {}),
                          qualityOf(usable),
                          decomposeRecording(usable, settings.skin, progress),
                          {}};
    curves.responses = responsesOf(curves.decomposition);
    skin = std::make_shared<const ui::SkinCurves>(std::move(curves));
}

void SensorView::addHeart(const StoredRecording& recording, Channel channel, std::optional<TimeSpan> sitting,
                          const Progress& progress) {
    beats = usableBeatsOf(channel, recording, recording.span, progress);
    heartRate = heartRateSeries(
        beats,
        {recording.span.from, std::min(recording.span.to, recording.span.from + Seconds(maxClipDuration))},
        trialSignalRate);
    std::vector<Seconds> doubtful;
    for (const Beat& beat : beats) {
        if (beat.doubt != BeatDoubt::None) {
            doubtful.push_back(beat.time);
        }
    }
    const bool isInSitting = sitting && sitting->overlaps(recording.span) && sitting->length() > Seconds(0);
    const std::optional<HeartVariability> heart =
        variabilityOf(beats, isInSitting ? *sitting : recording.span);
    heartSummary =
        heart
            ? tr("Heart: %1 bpm, SDNN %2 ms, RMSSD %3 ms. Doubtful beats, marked red and left out: %4 of %5.")
                  .arg(ui::decimalText(heart->meanBpm, 1), ui::decimalText(1000 * heart->sdnn.count(), 1),
                       ui::decimalText(1000 * heart->rmssd.count(), 1))
                  .arg(doubtful.size())
                  .arg(beats.size())
            : tr("No run of clear heart beats was found.");
    const QString title = titleOf({channel.name, channel.unit});
    heartLanes = {{tr("Heart rate, bpm"), ink::heart,
                   std::make_shared<ChannelEnvelope>(heartRate, recording.span.from, trialSignalRate)},
                  {title,
                   ink::quietText,
                   std::make_shared<ChannelEnvelope>(std::move(channel)),
                   {},
                   std::move(doubtful)}};
}

std::vector<ui::PlotLane> SensorView::lanesOf(const StoredRecording& recording, const SampleSource& source,
                                              int first, const Progress& progress) {
    std::vector<ui::PlotLane> lanes;
    if (std::vector<Marker> markers = recording.allMarkers(); !markers.empty()) {
        lanes.push_back({tr("Markers"), ink::felt, {}, std::move(markers)});
    }
    const int end = std::min(first + channelsOnPage, static_cast<int>(recording.channels.size()));
    for (int index = first; index < end; ++index) {
        progress.report(static_cast<double>(index - first) / (end - first));
        const Colour other = recording.roles.heart == index ? ink::heart : ink::sidePath;
        lanes.push_back({titleOf(recording.channels[index]),
                         recording.roles.skin == index ? ink::path : other,
                         std::make_shared<ChannelEnvelope>(source.channel(index))});
    }
    return lanes;
}

QString SensorView::titleOf(const ChannelLabel& channel) {
    return tr("%1, %2").arg(ui::toQt(channel.name),
                            channel.unit.empty() ? tr("no unit") : ui::toQt(channel.unit));
}

} // namespace frisson::studio
