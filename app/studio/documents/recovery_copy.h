#pragma once

#include "app/studio/documents/document.h"
#include "core/base/error.h"
#include "widgets/common/background_job.h"

#include <QLockFile>
#include <QStringList>
#include <QTimer>

#include <memory>

namespace frisson::studio {

/// Keeps a copy of unsaved work within a second of each edit, and recovers the copies left by studios that
/// did not close normally. A copy's path is a prefix and a random number. A lock file beside it tells other
/// studios that its owner is still running.
///
/// Declare it after the content that it copies, as the destructor writes that a last time.
class RecoveryCopy : public QObject {
    Q_OBJECT
public:
    /// Returns a writer of the unsaved work, or an empty function if there is none.
    using Snapshot = std::function<Document::Writer()>;
    /// Opens a copy as unsaved work, and returns the names of the documents in it. Throws Error.
    using Restore = std::function<QStringList(const std::filesystem::path& copy)>;

    /// Copies one document to a JSON file.
    RecoveryCopy(const Document& document, std::filesystem::path prefix);
    /// Copies any number of documents to a subfolder of `parent`. Call watch() for each of them.
    RecoveryCopy(const std::filesystem::path& parent, Snapshot snapshot);
    /// Leaves the copy on disk, unless the work was saved or discarded.
    ~RecoveryCopy() override;

    void watch(const Document& document);
    /// Restores every abandoned folder, or the first readable file, as a document has room for only one.
    /// Other copies stay on disk. Returns what to tell the user. Call it before the first edit.
    [[nodiscard]] Warnings recover(const Restore& restore);
    /// Marks the unsaved changes as discarded, until the next edit.
    void discardUnsaved() { isDiscarded_ = true; }
    /// Returns whether an update of the copy is waiting or being written.
    [[nodiscard]] bool isPending() const { return writeDelay_.isActive() || writer_->isBusy(); }

signals:
    void warned(const frisson::Warnings& warnings);

private:
    RecoveryCopy(std::filesystem::path prefix, std::filesystem::file_type type, Snapshot snapshot);

    void schedule();
    /// Returns a function that writes or removes the copy. It can run on any thread, and throws Error.
    [[nodiscard]] std::function<void()> prepareUpdate();

    std::filesystem::path prefix_;
    /// Whether a copy is a file or a folder.
    std::filesystem::file_type copyType_;
    Snapshot snapshot_;
    std::filesystem::path copyPath_;
    /// Held while `copyPath_` exists.
    QLockFile lock_;
    bool isDiscarded_ = false;
    QTimer writeDelay_;
    std::unique_ptr<ui::BackgroundJob> writer_;
};

} // namespace frisson::studio
