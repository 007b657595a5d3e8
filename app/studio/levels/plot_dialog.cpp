#include "app/studio/levels/plot_dialog.h"

#include "core/manor/picture/storey_arrangement.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>
#include <QSpinBox>

namespace frisson::studio {

PlotDialog::PlotDialog(const Level& level, QWidget* parent)
    : QDialog(parent), level_(level), houseBounds_(footprintOnPlot(level)), width_(new QSpinBox),
      height_(new QSpinBox), resizeAnchor_(new ui::Choice<ResizeAnchor>{
                                 {ResizeAnchor::HouseInMiddle, tr("All round, with the house in the middle")},
                                 {ResizeAnchor::NorthWest, tr("To the right and below")},
                                 {ResizeAnchor::SouthEast, tr("To the left and above")}}),
      lossLabel_(new ui::Caption(1)) {
    setWindowTitle(tr("Resize Plot"));
    width_->setObjectName("plotWidth");
    height_->setObjectName("plotHeight");
    lossLabel_->setObjectName("verdict");
    for (QSpinBox* side : {width_, height_}) {
        side->setRange(1, longestPlotSide);
        side->setValue(side == width_ ? level.layout().plot.width : level.layout().plot.height);
        side->setFixedWidth(84);
    }
    auto* buttons = ui::dialogButtons(*this, QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QPushButton* fit = buttons->addButton(tr("&Fit the House"), QDialogButtonBox::ResetRole);
    auto* form = new QFormLayout(this);
    form->setContentsMargins(20, 16, 20, 16);
    form->addRow(tr("&Width in tiles"), width_);
    form->addRow(tr("&Height in tiles"), height_);
    form->addRow(tr("&Add or cut"), resizeAnchor_);
    form->addRow(lossLabel_);
    form->addRow(buttons);

    connect(fit, &QPushButton::clicked, this, [this] {
        resizeAnchor_->setValue(ResizeAnchor::HouseInMiddle);
        width_->setValue(houseBounds_.width);
        height_->setValue(houseBounds_.height);
    });
    connect(width_, &QSpinBox::valueChanged, this, &PlotDialog::showLoss);
    connect(height_, &QSpinBox::valueChanged, this, &PlotDialog::showLoss);
    connect(resizeAnchor_, &QComboBox::currentIndexChanged, this, &PlotDialog::showLoss);
}

Rect PlotDialog::window() const {
    const Size size{width_->value(), height_->value()};
    if (resizeAnchor_->value() == ResizeAnchor::NorthWest || size == level_.layout().plot) {
        return {0, 0, size.width, size.height};
    }
    if (resizeAnchor_->value() == ResizeAnchor::SouthEast) {
        return {level_.layout().plot.width - size.width, level_.layout().plot.height - size.height,
                size.width, size.height};
    }
    return {houseBounds_.x - (size.width - houseBounds_.width) / 2,
            houseBounds_.y - (size.height - houseBounds_.height) / 2, size.width, size.height};
}

void PlotDialog::showLoss() {
    int lost = 0;
    const Rect kept = window();
    const StoreyLayout layout = level_.layout();
    level_.tiles.bounds().forEachTile([&](Tile tile) {
        lost += level_.tiles[tile] != RoomId::Outside && !kept.contains(layout.onPlot(tile)) ? 1 : 0;
    });
    lossLabel_->setText(lost > 0 ? tr("This cuts %n tile(s) off the house.", nullptr, lost) : QString());
}

} // namespace frisson::studio
