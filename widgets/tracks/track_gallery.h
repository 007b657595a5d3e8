#pragma once

#include "core/racing/arousal/forecast.h"
#include "core/racing/track.h"
#include "widgets/gallery.h"

namespace frisson::ui {

struct TrackCard {
    racing::Track track;
    /// What colours it, if anything.
    std::optional<racing::Forecast> forecast;
    /// All but the picture.
    CardFace face;
};

/// Suggested tracks of either kind.
class TrackGallery : public Gallery {
    Q_OBJECT
public:
    TrackGallery();

    void setSuggestions(std::vector<TrackCard> cards);
    /// Marks the card that shows this road, if one does.
    void setChosen(const racing::Track& track);

    /// Those that the cards show now.
    [[nodiscard]] const std::vector<TrackCard>& suggestions() const { return *shown_; }

signals:
    void picked(const frisson::racing::Track& track);
    /// Null when none is any more.
    void pointed(const frisson::ui::TrackCard* card);

private:
    std::shared_ptr<const std::vector<TrackCard>> shown_ = std::make_shared<std::vector<TrackCard>>();
    racing::Track chosen_;
};

} // namespace frisson::ui
