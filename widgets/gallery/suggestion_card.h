#pragma once

#include <QAbstractButton>
#include <QImage>
#include <QVariantAnimation>

namespace frisson::ui {

/// What a card shows. It does not depend on the kind of level, so that other generators can fill a gallery
/// too.
struct CardFace {
    QImage picture;
    /// The target curve, such as tension from room to room, and the curve that the suggestion achieves.
    std::vector<double> wanted;
    std::vector<double> curve;
    /// The tension that a model predicts players will feel, or empty without a model.
    std::vector<double> predicted;
    QString title;
    QString subtitle;
    /// A short number next to the curve. The tool tip explains it.
    QString figure;
    QString toolTip;
};

/// One suggestion in a gallery. A new face fades in over the old one, so that nothing flickers.
class SuggestionCard : public QAbstractButton {
    Q_OBJECT
public:
    explicit SuggestionCard(QWidget* parent = nullptr);

    void setFace(CardFace face);
    /// Gives the curve's space to the picture, for cards that never have a curve.
    void hideCurve() { hasCurve_ = false; }
    /// Marks the card as the one whose suggestion is in use.
    void setChosen(bool chosen);

    [[nodiscard]] bool isChosen() const { return chosen_; }
    /// Returns the picture's area, in logical pixels.
    [[nodiscard]] QRect pictureArea() const;
    [[nodiscard]] QSize minimumSizeHint() const override { return {112, 104}; }

signals:
    /// Emitted with true when the mouse or the keyboard focus enters the card, and with false when it leaves.
    void pointed(bool at);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// A short card gives the subtitle's line to its picture.
    [[nodiscard]] bool hasSubtitle() const { return height() >= 136; }
    [[nodiscard]] int curveHeight() const;
    void paintCurves(QPainter& painter, const QRectF& area) const;

    CardFace face_;
    QImage fadingPicture_;
    QVariantAnimation fade_;
    bool chosen_ = false;
    bool hasCurve_ = true;
};

} // namespace frisson::ui
