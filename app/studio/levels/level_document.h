#pragma once

#include "core/manor/level.h"
#include "widgets/frame_editor.h"

#include <QUndoStack>

namespace frisson::studio {

/// The open level, its file and its history. An edit is a new value, so undo is a swap.
class LevelDocument : public QObject {
    Q_OBJECT
public:
    /// Starts as the example.
    LevelDocument();
    ~LevelDocument() override;

    [[nodiscard]] const Level& level() const { return level_; }
    /// Empty until it is saved.
    [[nodiscard]] const std::filesystem::path& file() const { return file_; }
    [[nodiscard]] QString name() const;
    [[nodiscard]] bool isModified() const { return !history_.isClean(); }
    [[nodiscard]] QUndoStack& history() { return history_; }

    /// Edits of one gesture are one step of the history, and none if they end where they began.
    void edit(Level edited, const QString& undoText, ui::Gesture gesture = ui::newGesture());
    void editFrame(const Frame& frame, const QString& undoText, ui::Gesture gesture = ui::newGesture());

    void startFromExample();
    /// These throw Error, and then leave the document as it was.
    void open(const std::filesystem::path& file);
    void saveAs(const std::filesystem::path& file);

signals:
    void changed();
    /// Another level has taken its place. Comes before changed().
    void replaced();
    void fileStateChanged();

private:
    class SwapCommand;

    void replace(Level level, std::filesystem::path file);

    Level level_;
    std::filesystem::path file_;
    QUndoStack history_;
};

} // namespace frisson::studio
