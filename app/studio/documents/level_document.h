#pragma once

#include "app/studio/documents/recovery_copy.h"
#include "core/manor/level.h"

#include <QUndoGroup>

namespace frisson::studio {

/// One of the open levels.
class OpenLevel : public Document {
public:
    OpenLevel(Level content, const std::filesystem::path& file);

    void edit(Level edited, const QString& undoText, ui::Gesture gesture);
    [[nodiscard]] Writer writer() const override;

    Level level;
    /// Unique among the levels opened since the studio started.
    int serial = 0;
    /// Numbers the levels that have no file, starting at 1.
    int untitledNumber = 1;
    /// The side path whose frame (target tension curve) is being drawn, or none for the main path.
    std::optional<int> activeSide;
    /// Whether the designer has edited the map since the level was opened.
    bool handmade = false;

protected:
    [[nodiscard]] QString untitledName() const override;
};

/// The open levels, of which one is shown. Functions that take no index act on the shown level. An edit
/// replaces the whole value, so undo is a swap.
class LevelDocument : public QObject {
    Q_OBJECT
public:
    /// Starts with the example level.
    LevelDocument();

    [[nodiscard]] static Level example();
    /// A palette is a ready-made set of things that change a room's tension. Thesis has only monsters and
    /// lights, and Horror adds scripted events. New levels use Horror until the designer chooses Thesis.
    [[nodiscard]] static RulePalette paletteOfNewLevels();
    static void setPaletteOfNewLevels(RulePalette palette);
    /// Returns the folder in which each running studio has a subfolder for its unsaved levels.
    [[nodiscard]] static std::filesystem::path recoveryFolder();

    [[nodiscard]] Document& shown() { return *shown_; }
    [[nodiscard]] const Level& level() const { return shown_->level; }
    [[nodiscard]] const std::filesystem::path& file() const { return shown_->file(); }
    [[nodiscard]] QString name() const { return shown_->name(); }
    [[nodiscard]] bool isModified() const { return shown_->isModified(); }
    [[nodiscard]] QUndoStack& history() { return shown_->history(); }
    /// Returns the undo group, which undoes and redoes in whichever level is shown.
    [[nodiscard]] QUndoGroup& histories() { return histories_; }

    /// Replaces the level. Edits with the same `gesture` (such as one drag) merge into one undo step, or none
    /// if they cancel out.
    void edit(Level edited, const QString& undoText, ui::Gesture gesture = ui::newGesture());
    /// Replaces the active frame (the target tension curve being drawn), as edit() replaces the level.
    void editFrame(const Frame& frame, const QString& undoText, ui::Gesture gesture = ui::newGesture());

    /// Records that the designer has edited the shown level's map.
    void markHandmade() { shown_->handmade = true; }
    [[nodiscard]] bool isHandmade() const { return shown_->handmade; }

    /// Returns the index of the side path (a branch off the main path) whose frame is being drawn, or
    /// std::nullopt for the main path.
    [[nodiscard]] std::optional<int> activeSide() const;
    [[nodiscard]] const Frame& activeFrame() const;
    void setActiveSide(std::optional<int> side);

    /// startFromExample(), startEmpty(), openCopy() and open() each open an additional level, which replaces
    /// the initial example if that was never edited.
    void startFromExample();
    void startEmpty();
    void openCopy(Level level) { add(std::move(level), {}); }
    /// Opens the file, or shows it if it is already open. Throws Error, and then leaves the document
    /// unchanged.
    void open(const std::filesystem::path& file);

    /// Returns the autosave of the unsaved levels.
    [[nodiscard]] RecoveryCopy& recovery() { return recovery_; }
    /// Opens the levels left by studios that did not close normally, and returns what to tell the user.
    [[nodiscard]] Warnings recover();

    [[nodiscard]] int count() const { return static_cast<int>(levels_.size()); }
    [[nodiscard]] const OpenLevel& at(int index) const { return *levels_[index]; }
    [[nodiscard]] int shownIndex() const;
    void show(int index);
    /// Closes the shown level without asking. Closing the last one opens an empty level.
    void closeShown();

signals:
    void changed();
    /// A different level is now shown. It is emitted before changed().
    void replaced();
    /// The file or the modified state of any open level has changed, or a level was opened or closed.
    void fileStateChanged();
    /// The shown level was saved.
    void saved();

private:
    OpenLevel& add(Level level, const std::filesystem::path& file);
    void handleSaved();
    /// Returns a function that writes the modified levels to a folder, or an empty one if there are none.
    [[nodiscard]] Document::Writer unsavedLevelsWriter() const;
    /// Removes the level from the list. It does nothing if the level is not in it.
    void removeLevel(const OpenLevel* open);

    QUndoGroup histories_;
    std::vector<std::unique_ptr<OpenLevel>> levels_;
    OpenLevel* shown_ = nullptr;
    int lastSerial_ = 0;
    RecoveryCopy recovery_;
};

} // namespace frisson::studio
