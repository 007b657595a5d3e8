#pragma once

#include "app/studio/library/region_commands.h"
#include "core/sound/library/moment_search.h"
#include "core/sound/waveform/selection.h"
#include "widgets/common/controls.h"
#include "widgets/common/gesture.h"

class QMenu;
class QScrollBar;

namespace frisson::ui {
class TimeField;
class WaveformView;
struct WaveformMarker;
} // namespace frisson::ui

namespace frisson::studio {

class Transport;

/// The large waveform of the current sound, in which a part is selected, faded and reversed, and then kept as
/// a region or dragged out. A kept region is shown inside its recording.
class RegionEditor : public ui::Panel {
    Q_OBJECT

public:
    /// It follows the sound of `transport` (the playback bar), and has it play the selection. Changes to the
    /// selection and to kept regions go on `history`.
    RegionEditor(LibrarySession& library, Transport& transport, QUndoStack& history);

    void fillMenus(QMenu& view, QMenu& sound);
    /// Returns the menu of what can be done with the selection, to which others may add.
    [[nodiscard]] QMenu& selectionMenu() const { return *selectionMenu_; }
    /// From here on, a long recording opens at the moment that this search matches.
    void setSearch(const Search& search);
    [[nodiscard]] ui::WaveformView& view() const { return *view_; }

signals:
    /// Requests that the list go to this sound: a kept region, or its recording.
    void soundChosen(frisson::SoundIndex sound);
    /// Carries a message for the status bar.
    void done(const QString& message);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    /// What the user has selected in a sound.
    struct UserSelection {
        std::optional<Region> region;
        /// What a search had matched at the time. Another match takes the selection's place.
        std::optional<Region> match;

        bool operator==(const UserSelection&) const = default;
    };

    void makeSelectionActions();
    void makeViewActions();
    [[nodiscard]] QHBoxLayout* makeToolRow();
    [[nodiscard]] QHBoxLayout* makeViewRow();
    void connectView();

    /// Follows the transport's sound.
    void showSound();
    /// Passes the current sound's selection to the view and the transport.
    void applySelection();
    void showControls();
    void showScrollBar();

    void select(const std::optional<Region>& selection, ui::Gesture gesture = ui::newGesture());
    void setPart(RegionPart part, Seconds value);
    /// Puts the in or the out point at the playhead, or at the cursor while nothing plays.
    void markPoint(RegionPart part);
    void chooseMarker(const ui::WaveformMarker& marker);
    /// Selects the event or kept region after (1) or before (-1) the selection.
    void stepToMarker(int direction);
    /// Makes the sound with this path the current one, if the library has it.
    void chooseSound(const std::filesystem::path& address);
    void zoomToSelection();

    /// Returns the current sound, if that is a kept region.
    [[nodiscard]] std::optional<NamedRegion> keptRegion() const;
    /// Returns the label of the event that the selection mostly is, or an empty string.
    [[nodiscard]] QString selectedLabel() const;
    void keep();
    void updateKept();
    void renameKept();
    void removeKept();
    void dragOut();

    LibrarySession& library_;
    Transport& transport_;
    QUndoStack& history_;
    RegionCommands regionCommands_;
    Search search_;
    /// Prepared when a long recording first needs it.
    std::optional<MomentSearch> momentSearch_;
    /// The moment of the current sound that the search matches.
    std::optional<Region> match_;
    /// By the sound's path.
    std::map<std::string, UserSelection> selections_;
    /// The path and the content of the recording in the view, and the path of the sound that it was opened
    /// for.
    std::pair<std::string, Fingerprint> shownRecording_;
    std::string shownSound_;
    /// Whether the library has changed since the markers were made.
    bool markersAreStale_ = true;

    ui::WaveformView* view_;
    QScrollBar* scrollBar_;
    /// In the order of RegionPart.
    std::array<ui::TimeField*, 4> fields_{};
    QLabel* hint_;
    QMenu* selectionMenu_;
    QAction* markIn_ = nullptr;
    QAction* markOut_ = nullptr;
    QAction* reverse_ = nullptr;
    QAction* deselect_ = nullptr;
    QAction* nextEvent_ = nullptr;
    QAction* previousEvent_ = nullptr;
    QAction* keep_ = nullptr;
    QAction* update_ = nullptr;
    QAction* rename_ = nullptr;
    QAction* remove_ = nullptr;
    /// Only one of the two is shown.
    QToolButton* keepButton_ = nullptr;
    QToolButton* updateButton_ = nullptr;
    /// Zoom out, zoom in, fit, and zoom to the selection.
    QList<QAction*> zoomActions_;
};

} // namespace frisson::studio
