#pragma once

#include "core/manor/level.h"
#include "widgets/frame_editor.h"

#include <QUndoGroup>
#include <QUndoStack>

namespace frisson::studio {

/// One of the open levels, with its file and its history.
struct OpenLevel {
    [[nodiscard]] bool isModified() const { return !history.isClean(); }
    [[nodiscard]] QString name() const;

    Level level;
    /// Empty until it is saved.
    std::filesystem::path file;
    /// No other that was opened in this run has it.
    int serial = 0;
    /// Counts from 1 among those that have no file.
    int untitledNumber = 1;
    QUndoStack history;
    /// The side frame that is being drawn, or none for the main frame.
    std::optional<int> activeSide;
    /// Whether the designer has had a hand in the house since it was opened.
    bool handmade = false;
};

/// The open levels, of which one is shown. All but the functions that take an index are about that one. An
/// edit is a new value, so undo is a swap.
class LevelDocument : public QObject {
    Q_OBJECT
public:
    /// Starts as the example.
    LevelDocument();
    ~LevelDocument() override;

    [[nodiscard]] static Level example();

    [[nodiscard]] const Level& level() const { return shown_->level; }
    [[nodiscard]] const std::filesystem::path& file() const { return shown_->file; }
    [[nodiscard]] QString name() const { return shown_->name(); }
    [[nodiscard]] bool isModified() const { return shown_->isModified(); }
    [[nodiscard]] QUndoStack& history() { return shown_->history; }
    /// Undoes and redoes in whichever level is shown.
    [[nodiscard]] QUndoGroup& histories() { return histories_; }

    /// Edits of one gesture are one step of the history, and none if they end where they began.
    void edit(Level edited, const QString& undoText, ui::Gesture gesture = ui::newGesture());
    /// Of the active frame.
    void editFrame(const Frame& frame, const QString& undoText, ui::Gesture gesture = ui::newGesture());

    void noteHandiwork() { shown_->handmade = true; }
    [[nodiscard]] bool isHandmade() const { return shown_->handmade; }

    /// A place in Level::sideFrames, or none for the main frame.
    [[nodiscard]] std::optional<int> activeSide() const;
    [[nodiscard]] const Frame& activeFrame() const;
    void setActiveSide(std::optional<int> side);

    /// Each of these five opens another level beside those that are open, but in place of the example that
    /// was never touched.
    void startFromExample();
    void startEmpty();
    void openCopy(Level level) { add(std::move(level), {}); }
    /// As unsaved work on `file`, which may be empty.
    void restore(Level level, std::filesystem::path file);
    /// Shows the file if it is open already. Throws Error, and then leaves the document as it was.
    void open(const std::filesystem::path& file);
    /// Throws Error likewise.
    void saveAs(const std::filesystem::path& file);

    [[nodiscard]] int count() const { return static_cast<int>(levels_.size()); }
    [[nodiscard]] const OpenLevel& at(int index) const { return *levels_[index]; }
    [[nodiscard]] int shownIndex() const;
    void show(int index);
    /// Without asking. An empty level takes the place of the last.
    void closeShown();

signals:
    void changed();
    /// Another level has taken its place. Comes before changed().
    void replaced();
    /// Of any open level, and when one is opened or closed.
    void fileStateChanged();

private:
    OpenLevel& add(Level level, std::filesystem::path file);
    /// Does nothing for one that is not open.
    void forget(const OpenLevel* open);

    QUndoGroup histories_;
    std::vector<std::unique_ptr<OpenLevel>> levels_;
    OpenLevel* shown_ = nullptr;
    int lastSerial_ = 0;
};

} // namespace frisson::studio
