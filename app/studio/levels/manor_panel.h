#pragma once

#include "app/studio/levels/listener.h"
#include "app/studio/levels/map_commands.h"
#include "app/studio/levels/selection_commands.h"
#include "widgets/common/controls.h"
#include "widgets/levels/map_editor.h"

class QMenu;
class QStackedWidget;

namespace frisson::ui {
class ChangePreview;
class MapLegend;
class ProblemList;
} // namespace frisson::ui

namespace frisson::studio {

class LevelDocument;
class MapToolBar;
class SoundSource;
class StoreyBar;

/// Shows the map of the chosen manor (generated level), with its editing tools, its problems and its playback
/// controls.
class ManorPanel : public ui::Panel {
    Q_OBJECT
public:
    ManorPanel(LevelDocument& document, SoundSource& sounds);

    void fillMenus(QMenu& edit, QMenu& manor, QMenu& view) const;
    /// Shows what picking the suggestion (another generated manor) would change. Null shows the current manor
    /// again.
    void preview(const Level* suggestion);
    /// Highlights the room at this step of the path whose frame (target tension curve) is being drawn.
    void pointAtStep(std::optional<int> step);

    [[nodiscard]] ui::MapEditor& view() const { return *view_; }
    [[nodiscard]] MapToolBar& toolBar() const { return *toolBar_; }
    [[nodiscard]] MapCommands& commands() { return commands_; }
    [[nodiscard]] Listener& listener() { return listener_; }
    /// Returns the checkable action that asks for the layers of sound to be shown.
    [[nodiscard]] QAction* layersAction() const { return layersAction_; }

signals:
    /// Reports the path step (position along the path) of the room under the pointer. It is empty for a room
    /// off the path, or for no room.
    void stepPointed(std::optional<int> step);
    /// The user has activated the room at this step (position) of the main path.
    void stepChosen(int step);
    /// Reports how far playback is along the main path, in rooms. It is empty if there is nothing to mark.
    void playheadMoved(std::optional<double> step);

private:
    void makeTools();
    void makeEditActions();
    void connectEditing();
    void connectStoreys();
    /// Returns the rooms of the path whose frame is being drawn: the main path or a side path.
    [[nodiscard]] const std::vector<RoomIndex>& activePath() const;
    void showLevel();
    void showPlaying();
    void showCaption();
    [[nodiscard]] QString describeRoom(RoomIndex room) const;
    [[nodiscard]] QString describeSound(const std::optional<SoundRef>& sound) const;

    LevelDocument& document_;
    SoundSource& sounds_;
    /// The level's paths, and the tension of each room.
    TensionMap tensions_;
    /// All problems, which the map marks. `listedProblems_` holds one for each cause, for the list.
    std::vector<Problem> problems_;
    std::vector<Problem> listedProblems_;
    ui::MapEditor* view_;
    MapCommands commands_;
    SelectionCommands selection_;
    MapToolBar* toolBar_;
    StoreyBar* storeyBar_;
    /// The storey to return to when the pointer leaves the frame's editor.
    std::optional<Storey> storeyBeforePointing_;
    ui::ChangePreview* preview_;
    /// Empty while no suggestion is pointed at.
    QString previewText_;
    /// Shows either the legend or the problems.
    QStackedWidget* footer_;
    ui::MapLegend* legend_ = nullptr;
    ui::ProblemList* problemList_ = nullptr;
    QAction* repairWholeLevel_ = nullptr;
    /// Unlocks the rooms that the designer has locked against changes by suggestions. It opens no doors.
    QAction* unlockAll_ = nullptr;
    QList<QAction*> editActions_;
    /// Describes the previewed suggestion, the room under the pointer or being played, or else the manor.
    QLabel* caption_;
    QAction* listenAction_ = nullptr;
    QAction* chooseSounds_ = nullptr;
    QAction* layersAction_ = nullptr;
    /// Repeats the automatic assignment of sounds to rooms.
    QAction* reassignSoundsAction_ = nullptr;
    QList<QAction*> zoomActions_;
    RoomIndex playingRoom_ = noRoom;
    /// Plays the manor's sound.
    Listener listener_;
};

} // namespace frisson::studio
