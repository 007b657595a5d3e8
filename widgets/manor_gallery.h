#pragma once

#include "core/manor/brief.h"
#include "widgets/gallery.h"

namespace frisson::ui {

/// Suggested manors.
class ManorGallery : public Gallery {
    Q_OBJECT
public:
    explicit ManorGallery(QWidget* parent = nullptr);

    /// `predicted` has a trace for each, or is empty.
    void setSuggestions(std::vector<Level> levels, const std::vector<std::vector<double>>& predicted = {});
    /// Marks the card that shows this house, if one does.
    void setChosen(const Level& level);

    /// Those that the cards show now.
    [[nodiscard]] const std::vector<Level>& suggestions() const { return *shown_; }

signals:
    void picked(const frisson::Level& level);
    /// Null when none is any more. Again when the card that is pointed at gets another.
    void pointed(const frisson::Level* level);

private:
    void markChosen();

    std::shared_ptr<const std::vector<Level>> shown_ = std::make_shared<std::vector<Level>>();
    Level chosen_;
};

} // namespace frisson::ui
