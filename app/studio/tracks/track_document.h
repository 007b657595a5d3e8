#pragma once

#include "app/studio/recovery_copy.h"
#include "core/base/error.h"
#include "core/racing/track.h"
#include "widgets/frame_editor.h"

namespace frisson::studio {

/// The track that one tab works on, with its file. While it has unsaved changes, a copy is kept for recovery.
class TrackDocument : public QObject {
    Q_OBJECT
public:
    /// The history must outlive it. `copyName` tells its copy from the other tab's.
    TrackDocument(QUndoStack& history, racing::Track example, const char* copyName);
    ~TrackDocument() override;

    [[nodiscard]] const racing::Track& track() const { return track_; }
    /// Empty until it is saved.
    [[nodiscard]] const std::filesystem::path& file() const { return file_; }
    [[nodiscard]] QString name() const;
    [[nodiscard]] bool isModified() const { return !history_.isClean(); }

    void edit(racing::Track edited, const QString& undoText, ui::Gesture gesture = ui::newGesture());
    /// With no history. It keeps its curve if the track has none.
    void replace(racing::Track track, const std::filesystem::path& file);
    /// Throws Error.
    void saveAs(const std::filesystem::path& file);
    /// Takes up the copy of a studio that did not close, and says so.
    [[nodiscard]] Warnings recover();
    /// Until the next edit, no copy is kept.
    void giveUpUnsaved();

signals:
    void changed();
    void fileStateChanged();
    void warned(const frisson::Warnings& warnings);

private:
    QUndoStack& history_;
    racing::Track track_;
    std::filesystem::path file_;
    RecoveryCopy copy_;
};

} // namespace frisson::studio
