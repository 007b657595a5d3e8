#include "app/studio/sounds/preset_menu.h"

#include "widgets/common/controls.h"
#include "widgets/common/convert.h"
#include "widgets/common/messages.h"
#include "widgets/sounds/sound_words.h"

namespace frisson::studio {
namespace {

QString presetMenuText(const EffectPreset& preset) {
    return ui::toQt(preset.shownName()).replace('&', "&&");
}

} // namespace

PresetMenu::PresetMenu(const QString& title, QWidget* parent, const EffectChain* chainToSave)
    : QMenu(title, parent), chainToSave_(chainToSave), removeMenu_(new QMenu(tr("Remove a preset"), this)) {
    setToolTipsVisible(true);
    connect(this, &QMenu::aboutToShow, this, &PresetMenu::fill);
}

void PresetMenu::fill() {
    clear();
    removeMenu_->clear();
    for (const EffectPreset& preset : builtInEffectPresets()) {
        addPreset(preset);
    }
    addSeparator();
    try {
        for (const EffectPreset& preset : EffectPresetStore().presets()) {
            addPreset(preset);
            removeMenu_->addAction(presetMenuText(preset), this, [this, name = preset.name] { remove(name); })
                ->setObjectName("remove " + ui::toQt(preset.name));
        }
    } catch (const Error& failure) {
        addAction(ui::theme::icon("problem"), tr("Your presets cannot be read…"), this,
                  [this, cause = QString::fromUtf8(failure.what())] {
                      ui::showFailure(parentWidget(), tr("Your presets cannot be read."), cause);
                  });
    }
    if (chainToSave_ != nullptr) {
        addSeparator();
        QAction* saving = addAction(tr("Save these effects as a preset…"), this, &PresetMenu::save);
        saving->setObjectName("savePreset");
        saving->setEnabled(!chainToSave_->empty());
        addMenu(removeMenu_)->setEnabled(!removeMenu_->isEmpty());
    }
}

void PresetMenu::addPreset(const EffectPreset& preset) {
    QAction* action = addAction(presetMenuText(preset), this, [this, preset] { emit chosen(preset); });
    action->setObjectName("preset " + ui::toQt(preset.name));
    action->setToolTip(preset.description.empty() ? ui::SoundWords::chain(preset.chain)
                                                  : ui::toQt(preset.description));
}

void PresetMenu::save() {
    const std::optional<QString> name =
        ui::askName(parentWidget(), tr("Save as a Preset"), tr("Name of the preset:"));
    if (!name) {
        return;
    }
    ui::attempt(parentWidget(), tr("The preset was not saved."), [&] {
        const EffectPresetStore store;
        const std::optional<EffectPreset> old = store.find(name->toStdString());
        if (!old || !old->label.empty() ||
            ui::confirmLoss(parentWidget(), tr("Replace your preset “%1”?").arg(*name),
                            ui::SoundWords::chain(old->chain), tr("Replace"))) {
            store.save(name->toStdString(), *chainToSave_);
            emit done(tr("Saved the preset “%1”.").arg(*name));
        }
    });
}

void PresetMenu::remove(const std::string& name) {
    if (ui::confirmLoss(parentWidget(), tr("Remove your preset “%1”?").arg(ui::toQt(name)),
                        tr("Sounds that were treated with it are kept."), tr("Remove"))) {
        ui::attempt(parentWidget(), tr("The preset was not removed."),
                    [&] { EffectPresetStore().remove(name); });
    }
}

} // namespace frisson::studio
