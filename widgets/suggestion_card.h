#pragma once

#include <QAbstractButton>
#include <QImage>
#include <QVariantAnimation>

namespace frisson::ui {

/// What a card shows. It says nothing of manors, so that other generators can fill a gallery too.
struct CardFace {
    QImage picture;
    std::vector<double> wanted;
    std::vector<double> curve;
    /// What a model says would be felt, if there is one.
    std::vector<double> predicted;
    QString title;
    QString subtitle;
    /// A short figure beside the curve, and what it means.
    QString figure;
    QString toolTip;
};

/// One suggestion in a gallery. A new face fades in over the old one, so that nothing flickers.
class SuggestionCard : public QAbstractButton {
    Q_OBJECT
public:
    explicit SuggestionCard(QWidget* parent = nullptr);

    void setFace(CardFace face);
    /// For cards that never have a curve, whose picture then gets that room.
    void dropCurve() { hasCurve_ = false; }
    void setChosen(bool chosen);

    [[nodiscard]] bool isChosen() const { return chosen_; }
    /// Where the picture goes, in logical pixels.
    [[nodiscard]] QRect pictureArea() const;
    [[nodiscard]] QSize minimumSizeHint() const override { return {112, 104}; }

signals:
    /// The mouse or the keyboard has come to it, or left it.
    void pointed(bool at);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// A low card gives that line to its picture.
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
