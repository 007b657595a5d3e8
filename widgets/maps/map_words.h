#pragma once

#include "core/maps/map_evaluation.h"

#include <QCoreApplication>

namespace frisson::ui {

/// How the studio speaks of maps.
class MapWords {
    Q_DECLARE_TR_FUNCTIONS(frisson::ui::MapWords)
public:
    [[nodiscard]] static QString rating(maps::MapRating rating);
    [[nodiscard]] static QString trend(maps::Trend trend);
    [[nodiscard]] static QString classifier(maps::ClassifierKind kind);
    /// Of the first ten features: the six kinds of content, and the four kinds of room.
    [[nodiscard]] static QStringList features();
    /// What the model believes of the player, in a few sentences.
    [[nodiscard]] static QString belief(std::span<const maps::RatedMap> history);
    /// How the optimised maps have fared against the random ones.
    [[nodiscard]] static QString verdict(const maps::MapEvaluation& evaluation);
};

} // namespace frisson::ui
