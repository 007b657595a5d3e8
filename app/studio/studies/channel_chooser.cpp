#include "app/studio/studies/channel_chooser.h"

#include "widgets/common/convert.h"

#include <QFormLayout>

namespace frisson::studio {

ChannelChooser::ChannelChooser()
    : skin_(new QComboBox), unit_(new QComboBox), heart_(new QComboBox),
      heartSignal_(new ui::Choice<HeartSignal>(
          {{HeartSignal::Ecg, tr("ECG")}, {HeartSignal::Pulse, tr("Pulse wave")}})) {
    auto* form = new QFormLayout(this);
    form->setContentsMargins({});
    for (const auto& [box, name, label] : std::initializer_list<std::tuple<QComboBox*, const char*, QString>>{
             {skin_, "skinChannel", tr("Skin")},
             {unit_, "skinUnit", tr("Its unit")},
             {heart_, "heartChannel", tr("Heart")},
             {heartSignal_, "heartSignal", tr("It is")}}) {
        box->setObjectName(name);
        box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        form->addRow(label, box);
        connect(box, &QComboBox::activated, this, [this, changed = box] {
            const auto chosenIn = [](const QComboBox& list) {
                return list.currentIndex() > 0 ? std::optional(list.currentIndex() - 1) : std::nullopt;
            };
            StoredRecording chosen = recording_;
            chosen.roles = {chosenIn(*skin_), chosenIn(*heart_), heartSignal_->value()};
            if (const std::optional<int> skin = chosen.roles.skin; skin && changed == unit_) {
                chosen.channels[*skin].unit = unit_->currentData().toString().toStdString();
            }
            if (const std::optional<int> heart = chosen.roles.heart; heart && changed == heart_) {
                chosen.roles.heartSignal =
                    heartSignalOf({chosen.channels[*heart].name}).value_or(heartSignal_->value());
            }
            emit edited(chosen, tr("Choose Channels"));
        });
    }
}

void ChannelChooser::showRecording(const StoredRecording& recording) {
    recording_ = recording;
    setVisible(!recording.channels.empty());
    for (const auto& [box, role, unchosen] : {std::tuple(skin_, recording.roles.skin, tr("As imported")),
                                              std::tuple(heart_, recording.roles.heart, tr("None"))}) {
        box->clear();
        box->addItem(unchosen);
        for (const ChannelLabel& channel : recording.channels) {
            box->addItem(ui::toQt(channel.name));
        }
        box->setCurrentIndex(role.value_or(-1) + 1);
    }
    unit_->clear();
    if (const std::optional<int> skin = recording.roles.skin) {
        QStringList units{ui::toQt(recording.channels[*skin].unit), "µS", "nS", "kΩ", "Ω"};
        units.removeDuplicates();
        for (const QString& unit : std::as_const(units)) {
            unit_->addItem(unit.isEmpty() ? tr("Not stated") : unit, unit);
        }
    }
    auto* form = qobject_cast<QFormLayout*>(layout());
    form->setRowVisible(unit_, recording.roles.skin.has_value());
    heartSignal_->setValue(recording.roles.heartSignal);
    form->setRowVisible(heartSignal_, recording.roles.heart.has_value());
}

} // namespace frisson::studio
