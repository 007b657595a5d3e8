#include "app/studio/sounds/map_panel.h"

#include "app/studio/actions.h"
#include "widgets/sounds/sound_map.h"
#include "widgets/sounds/sound_words.h"

#include <QHBoxLayout>
#include <QSettings>

namespace frisson::studio {

MapPanel::MapPanel()
    : Panel({}), map_(new ui::SoundMap),
      hearing_(makeAction(this, {"hearByPointing", tr("&Hear by Pointing at the Map")},
                          [](bool on) { QSettings().setValue("sounds/hearByPointing", on); })) {
    hearing_->setCheckable(true);
    hearing_->setChecked(QSettings().value("sounds/hearByPointing", true).toBool());
    const auto addAxis = [this](const QString& label, const char* name, Attribute usual) {
        const QString key = QString("sounds/") + name;
        auto* axis = new ui::Choice<Attribute>;
        axis->setObjectName(name);
        for (const auto& [spelling, attribute] : attributeNames) {
            axis->add(attribute, ui::SoundWords::name(attribute));
        }
        axis->setValue(
            valueNamed(attributeNames, QSettings().value(key).toString().toStdString()).value_or(usual));
        connect(axis, &QComboBox::activated, this, [=] {
            QSettings().setValue(key, QString::fromStdString(nameOf(attributeNames, axis->value())));
        });
        ui::addLabelled(*tools(), label, axis);
        return axis;
    };
    delete tools()->takeAt(1); // With no heading, the axes start at the left.
    auto* up = addAxis(tr("Up"), "mapUp", Attribute::Tension);
    tools()->addStretch();
    auto* across = addAxis(tr("Across"), "mapAcross", Attribute::Valence);
    const auto apply = [=, this] { map_->setAxes(across->value(), up->value()); };
    connect(up, &QComboBox::activated, this, apply);
    connect(across, &QComboBox::activated, this, apply);
    apply();

    auto* hint = new ui::Caption(1);
    hint->setText(tr("Point to hear. Circle sounds to list them."));
    body()->addWidget(map_, 1);
    body()->addWidget(hint);
}

} // namespace frisson::studio
