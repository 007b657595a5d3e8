#pragma once

#include "core/sound/library/browse.h"
#include "widgets/common/controls.h"

namespace frisson::ui {
class SoundMap;
} // namespace frisson::ui

namespace frisson::studio {

/// The scatter plot of sounds, laid out by similarity of sound or along two axes of the user's choice. It
/// accepts a dropped file.
class MapPanel : public ui::Panel {
    Q_OBJECT

public:
    MapPanel();

    /// `taste` holds each sound's learnt scores.
    void setSounds(const Taste& taste, const std::vector<SoundIndex>& shown, const Query& query);
    [[nodiscard]] ui::SoundMap& map() const { return *map_; }
    /// Returns the checkable action that plays a sound when the pointer is over it.
    [[nodiscard]] QAction* hearingAction() const { return playOnHoverAction_; }

signals:
    void fileDropped(const std::filesystem::path& file);

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    /// BySound puts similar sounds close together. ByAxes plots two chosen attributes, such as tension.
    enum class Arrangement { BySound, ByAxes };

    [[nodiscard]] ui::Choice<Attribute>* makeAxis(const char* name, Attribute initial);
    void applyAxes();

    ui::SoundMap* map_;
    QAction* playOnHoverAction_;
    ui::Choice<Arrangement>* arrangement_;
    /// The row with the two axis choosers. It is shown only for ByAxes.
    QWidget* axes_;
    ui::Choice<Attribute>* verticalAxis_;
    ui::Choice<Attribute>* horizontalAxis_;
};

} // namespace frisson::studio
