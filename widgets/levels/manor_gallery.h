#pragma once

#include "core/manor/brief.h"
#include "widgets/gallery/gallery.h"

namespace frisson::ui {

/// A gallery of suggested manors (generated haunted-house levels).
class ManorGallery : public Gallery {
    Q_OBJECT
public:
    explicit ManorGallery(QWidget* parent = nullptr);

    /// `predicted` holds a curve of predicted tension for each level, or is empty.
    void setSuggestions(std::vector<Level> levels, const std::vector<std::vector<double>>& predicted = {});
    /// Marks the card that shows this level, if one does.
    void setChosen(const Level& level);

    /// Returns the levels that the cards currently show.
    [[nodiscard]] const std::vector<Level>& suggestions() const { return *shown_; }

signals:
    void picked(const frisson::Level& level);
    /// Emitted with the hovered level, or with null when there is none. It is emitted again when the hovered
    /// card gets a new level.
    void pointed(const frisson::Level* level);

private:
    void markChosen();

    std::shared_ptr<const std::vector<Level>> shown_ = std::make_shared<std::vector<Level>>();
    Level chosen_;
};

} // namespace frisson::ui
