#pragma once

#include "core/racing/arousal/forecast.h"
#include "core/racing/track.h"
#include "widgets/gallery/gallery.h"

namespace frisson::ui {

/// One suggested race track in the gallery.
struct TrackCard {
    racing::Track track;
    /// The player's predicted arousal along the lap, which colours the track. Empty if there is no
    /// prediction.
    std::optional<racing::Forecast> forecast;
    /// The text and curves that the card shows. Its picture is drawn later.
    CardFace face;
};

/// A gallery of suggested race tracks, made of splines or of tiles.
class TrackGallery : public Gallery {
    Q_OBJECT
public:
    TrackGallery();

    void setSuggestions(std::vector<TrackCard> cards);
    /// Marks the card that shows this road, if one does.
    void setChosen(const racing::Track& track);

    /// Returns the suggestions that the cards currently show.
    [[nodiscard]] const std::vector<TrackCard>& suggestions() const { return *shown_; }

signals:
    void picked(const frisson::racing::Track& track);
    /// Emitted with the hovered card, or with null when there is none.
    void pointed(const frisson::ui::TrackCard* card);

private:
    std::shared_ptr<const std::vector<TrackCard>> shown_ = std::make_shared<std::vector<TrackCard>>();
    racing::Track chosen_;
};

} // namespace frisson::ui
