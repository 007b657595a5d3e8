#pragma once

#include "widgets/common/background_job.h"
#include "widgets/gallery/suggestion_card.h"

#include <array>

namespace frisson::ui {

/// Eight cards to pick from, each with a suggestion such as a generated level. A card's face is what it
/// shows: a picture, curves and text. Their pictures are drawn off the UI thread, and are all replaced at
/// once.
class Gallery : public QWidget {
    Q_OBJECT
public:
    static constexpr int cardCount = 8;

    explicit Gallery(QWidget* parent = nullptr);

    [[nodiscard]] SuggestionCard* card(int index) const { return cards_[index]; }
    [[nodiscard]] bool isDrawing() const { return renderer_.isBusy(); }

signals:
    void cardPicked(int index);
    /// Emitted with the hovered card, or with nothing when there is none. It is emitted again when the
    /// hovered card gets a new face.
    void cardPointed(std::optional<int> index);

protected:
    /// Draws the cards' faces on a worker thread, and again for each new size. Cards without a face are
    /// blank.
    using DrawFaces = std::function<std::vector<CardFace>(QSize size, double pixelRatio, const Progress&)>;

    /// Starts drawing new faces. `whenShown` runs as they appear, so that a pick always matches what was
    /// seen.
    void present(DrawFaces draw, std::function<void()> whenShown);
    void resizeEvent(QResizeEvent* event) override;

private:
    void setHoveredCard(std::optional<int> card);

    std::array<SuggestionCard*, cardCount> cards_{};
    DrawFaces draw_;
    std::function<void()> whenShown_;
    std::optional<int> hoveredCard_;
    BackgroundJob renderer_;
};

} // namespace frisson::ui
