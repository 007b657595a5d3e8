#pragma once

#include "core/racing/arousal/designers.h"
#include "core/racing/arousal/player_clusters.h"
#include "core/racing/drivers/spline_search.h"
#include "core/racing/race_folder.h"
#include "widgets/tracks/track_gallery.h"

#include <QCoreApplication>

namespace frisson::ui {

/// Display text for race tracks, drivers (neural networks or scripts) and races.
class TrackWords {
    Q_DECLARE_TR_FUNCTIONS(frisson::ui::TrackWords)
public:
    /// Names a piece of a tile track.
    [[nodiscard]] static QString piece(racing::Piece piece);
    /// Names a cluster of similar players in the race data.
    [[nodiscard]] static QString cluster(const racing::Cluster& cluster);
    [[nodiscard]] static QString speed(double metresASecond);
    /// Formats the mean speed of a driver who passes that many waypoints, which are about 40 m apart, in one
    /// trial (a test drive of fixed duration).
    [[nodiscard]] static QString pace(double waypoints);
    [[nodiscard]] static QString length(double metres);
    /// Returns a sentence on how a driver performs in trial drives on a track.
    [[nodiscard]] static QString trials(const racing::Trials& trials);
    /// Returns a phrase such as "Place 2 of 4 in 1:52".
    [[nodiscard]] static QString result(const racing::RaceRules& rules, const racing::RaceSummary& summary);

    /// These return the gallery card for a suggested track. `curve` is the target arousal over a lap.
    [[nodiscard]] static TrackCard card(const racing::SplineOffer& offer);
    [[nodiscard]] static TrackCard card(const racing::TileOffer& offer, const Frame& curve);
};

} // namespace frisson::ui
