#pragma once

#include "core/maps/map_evaluation.h"

#include <QCoreApplication>

namespace frisson::ui {

/// Display text for shooter maps and the player model, which learns which maps a player likes.
class MapWords {
    Q_DECLARE_TR_FUNCTIONS(frisson::ui::MapWords)
public:
    /// Names a player's rating of a map, from "Very bad" to "Very good".
    [[nodiscard]] static QString rating(maps::MapRating rating);
    /// Names how difficulty changes along a map's main path.
    [[nodiscard]] static QString trend(maps::Trend trend);
    /// Names a kind of classifier for the player model, such as "Naive Bayes".
    [[nodiscard]] static QString classifier(maps::ClassifierKind kind);
    /// Returns the names of the map features that are shown: six kinds of content (crawler, drone and
    /// sentinel enemies, health, ammunition and weapons), and then bare, safe and rich, harsh, and busy
    /// rooms.
    [[nodiscard]] static QStringList features();
    /// Describes in a few sentences what the model has learnt about the player.
    [[nodiscard]] static QString belief(std::span<const maps::RatedMap> history);
    /// Describes how the maps that were optimised for the player were rated, compared with the random ones.
    [[nodiscard]] static QString verdict(const maps::MapEvaluation& evaluation);
};

} // namespace frisson::ui
