#pragma once

#include "app/studio/tracks/track_page.h"
#include "core/racing/drivers/spline_search.h"

class QSlider;

namespace frisson::studio {

class DriverPanel;

/// The tab that evolves spline racetracks for a model of one driver.
class DriverPage : public TrackPage {
    Q_OBJECT
public:
    explicit DriverPage(RaceController& raceController);

    void takeFocus() override;
    void exportTo(const std::filesystem::path& file) override;
    /// Returns the panel that chooses the driver and evolves their model.
    [[nodiscard]] DriverPanel& drivers() const { return *drivers_; }

protected:
    void search() override;
    void showTrack() override;
    void editAdvanced() override;

private:
    [[nodiscard]] const racing::SplineTrack& spline() const {
        return std::get<racing::SplineTrack>(document_.track().layout);
    }
    [[nodiscard]] QLayout* makePaceRow();
    /// Makes a suggested track the current one, unless that would move a pinned control point.
    void pick(const racing::Track& track);
    /// `offers` are the tracks that the search found, and `wanted` is the target pace.
    void warnIfPaceUnmet(const racing::SplineOffers& offers, double wanted);

    DriverPanel* drivers_;
    /// The pace: the speed that the driver should average.
    QSlider* pace_;
    /// Pins the selected control point, so that a search leaves it in place.
    QAction* pinPointAction_ = nullptr;
    QAction* unpinAllAction_ = nullptr;
    /// The search settings from the Advanced dialog.
    racing::SplineSearchSettings advancedSettings_;
    /// The settings of the running or last search, if any.
    std::optional<racing::SplineSearchSettings> lastSearchBrief_;
};

} // namespace frisson::studio
