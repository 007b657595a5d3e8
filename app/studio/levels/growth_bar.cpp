#include "app/studio/levels/growth_bar.h"

#include "core/manor/brief.h"
#include "widgets/common/controls.h"
#include "widgets/common/convert.h"

#include <QCheckBox>
#include <QHBoxLayout>
#include <QSettings>
#include <QSlider>

namespace frisson::studio {
namespace {

constexpr int sliderSteps = 10;
constexpr const char* leansKey = "levels/leans";

QString pullKey(std::size_t trait) {
    return "levels/leaning/" + ui::toQt(std::string(traitNames[trait].name));
}

} // namespace

GrowthBar::GrowthBar()
    : surpriseSlider_(new QSlider(Qt::Horizontal)), biasCheckBox_(new QCheckBox(tr("Lean to my picks"))),
      wallsCheckBox_(new QCheckBox(tr("Keep my walls"))) {
    surpriseSlider_->setObjectName("surprise");
    surpriseSlider_->setAccessibleName(tr("From close to mine to surprise me"));
    surpriseSlider_->setToolTip(tr("How much of your manor the suggestions keep. Locked rooms always stay."));
    surpriseSlider_->setRange(0, sliderSteps);
    surpriseSlider_->setPageStep(3);
    surpriseSlider_->setValue(sliderSteps);
    surpriseSlider_->setMaximumWidth(190);
    biasCheckBox_->setObjectName("leans");
    biasCheckBox_->setToolTip(tr("Offer more manors with the traits of those that you have taken"));
    wallsCheckBox_->setObjectName("keepWalls");
    wallsCheckBox_->setToolTip(tr("Only place the monsters, lights and events anew"));
    const QSettings settings;
    biasCheckBox_->setChecked(settings.value(leansKey, true).toBool());
    for (std::size_t trait = 0; trait < traitNames.size(); ++trait) {
        const double pull = settings.value(pullKey(trait)).toDouble();
        traitPreference_.pull[trait] = std::isfinite(pull) ? std::clamp(pull, -2.0, 2.0) : 0;
    }
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    for (const QString& end : {tr("Close to mine"), tr("Surprise me")}) {
        QLabel* label = ui::noteLabel(end);
        label->setWordWrap(false);
        row->addWidget(label);
    }
    row->insertWidget(1, surpriseSlider_, 100);
    row->addStretch(1);
    row->addWidget(wallsCheckBox_);
    row->addWidget(biasCheckBox_);

    connect(surpriseSlider_, &QSlider::valueChanged, this, [this] {
        sliderMovedByUser_ = true;
        emit changed();
    });
    connect(wallsCheckBox_, &QCheckBox::toggled, this, [this](bool kept) {
        surpriseSlider_->setEnabled(!kept);
        emit changed();
    });
    connect(biasCheckBox_, &QCheckBox::toggled, this, [this] {
        saveSettings();
        emit changed();
    });
}

double GrowthBar::surprise() const {
    return 1.0 * surpriseSlider_->value() / sliderSteps;
}

bool GrowthBar::keepsWalls() const {
    return wallsCheckBox_->isChecked();
}

TraitPreference GrowthBar::traitPreference() const {
    return biasCheckBox_->isChecked() ? traitPreference_ : TraitPreference();
}

void GrowthBar::adaptToHandmadeMap(bool handmade) {
    if (!sliderMovedByUser_) {
        const QSignalBlocker notTheUser(surpriseSlider_);
        surpriseSlider_->setValue(handmade ? qRound(typicalSurprise * sliderSteps) : sliderSteps);
    }
}

void GrowthBar::learn(const Traits& picked, std::span<const Traits> offered) {
    if (biasCheckBox_->isChecked()) {
        traitPreference_.learn(picked, offered);
        saveSettings();
    }
}

void GrowthBar::forgetPicks() {
    traitPreference_ = {};
    saveSettings();
    emit changed();
}

void GrowthBar::saveSettings() const {
    QSettings settings;
    settings.setValue(leansKey, biasCheckBox_->isChecked());
    for (std::size_t trait = 0; trait < traitNames.size(); ++trait) {
        settings.setValue(pullKey(trait), traitPreference_.pull[trait]);
    }
}

} // namespace frisson::studio
