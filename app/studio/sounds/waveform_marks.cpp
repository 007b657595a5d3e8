#include "app/studio/sounds/waveform_marks.h"

#include "core/sound/library/browse.h"
#include "core/sound/library/moments.h"
#include "core/sound/library/named_region.h"
#include "widgets/common/convert.h"
#include "widgets/common/theme.h"
#include "widgets/sounds/sound_words.h"

namespace frisson::studio {
namespace {

/// Returns the range of tension in the library, widened to take in the moments.
Interval tensionRangeWith(const Moments& moments, const Taste& taste) {
    Interval range = extentOf(taste, Attribute::Tension);
    for (const std::vector<Moment>* list : {&moments.segments, &moments.events}) {
        for (const Moment& moment : *list) {
            range = {std::min<double>(range.low, moment.tension),
                     std::max<double>(range.high, moment.tension)};
        }
    }
    range.high = std::max(range.high, range.low + 1); // Keeps small differences from looking large.
    return range;
}

} // namespace

std::vector<ui::WaveformMarker> markersOf(const LibrarySound& recording, const Taste& taste) {
    std::vector<ui::WaveformMarker> markers;
    if (recording.moments) {
        const Interval range = tensionRangeWith(*recording.moments, taste);
        for (const Moment& event : recording.moments->events) {
            const QString label = ui::toQt(std::string(event.labelText()));
            const QString facts = QCoreApplication::translate("frisson::studio::RegionEditor",
                                                              "An event of %1, tension about %2")
                                      .arg(ui::SoundWords::duration(event.end - event.start),
                                           ui::decimalText(event.tension, 1));
            markers.push_back({{recording.path, event.start, event.end},
                               label,
                               (label + '\n' + facts).trimmed(),
                               ui::rampColour(event.tension, range).lighter(115)});
        }
    }
    const Catalogue& catalogue = taste.catalogue();
    for (SoundIndex index = 0; index < catalogue.size(); ++index) {
        const LibrarySound& sound = catalogue[index];
        const auto kept = sound.title.empty() ? std::nullopt : namedRegionOf(sound);
        if (kept && kept->region.file == recording.path) {
            const QString name = ui::toQt(kept->name);
            markers.push_back(
                {kept->region, name,
                 QCoreApplication::translate("frisson::studio::RegionEditor", "The region \"%1\"").arg(name),
                 ui::toQt(ui::theme::accent), true});
        }
    }
    return markers;
}

std::vector<ui::WaveformTension> tensionCurveOf(const LibrarySound& recording, const Taste& taste) {
    if (!recording.moments) {
        return {};
    }
    const Moments& moments = *recording.moments;
    std::set<Seconds> times;
    for (const Moment& segment : moments.segments) {
        times.insert((segment.start + segment.end) / 2);
    }
    for (const Moment& event : moments.events) {
        constexpr Seconds step{0.001};
        times.insert({event.start - step, event.start + step, event.end - step, event.end + step});
    }
    const Interval range = tensionRangeWith(moments, taste);
    std::vector<ui::WaveformTension> curve;
    for (const Seconds time : times) {
        const double score = moments.tensionAt(time);
        curve.push_back(
            {time, score, (score - range.low) / (range.high - range.low), ui::rampColour(score, range)});
    }
    return curve;
}

} // namespace frisson::studio
