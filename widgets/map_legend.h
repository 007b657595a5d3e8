#pragma once

#include <QWidget>

namespace frisson::ui {

/// The map's symbols and the tension ramp, on as many lines as the width needs.
class MapLegend : public QWidget {
    Q_OBJECT
public:
    explicit MapLegend(QWidget* parent = nullptr);

    [[nodiscard]] bool hasHeightForWidth() const override { return true; }
    [[nodiscard]] int heightForWidth(int width) const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    /// One for each symbol, and then the ramp's.
    [[nodiscard]] std::vector<QRect> cells(int width) const;
};

} // namespace frisson::ui
