#pragma once

#include "core/sound/effects/presets.h"

#include <QMenu>

namespace frisson::studio {

/// A menu of the built-in presets of effects and the user's own, which is filled afresh each time it opens.
class PresetMenu : public QMenu {
    Q_OBJECT

public:
    /// With `chainToSave`, which must outlive the menu, it also offers to save that chain and to remove
    /// presets.
    PresetMenu(const QString& title, QWidget* parent, const EffectChain* chainToSave = nullptr);

signals:
    void chosen(const frisson::EffectPreset& preset);
    /// Carries a message for the status bar.
    void done(const QString& message);

private:
    void fill();
    void addPreset(const EffectPreset& preset);
    void save();
    void remove(const std::string& name);

    const EffectChain* chainToSave_;
    QMenu* removeMenu_;
};

} // namespace frisson::studio
