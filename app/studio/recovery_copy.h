#pragma once

#include <QLockFile>
#include <QTimer>
#include <QUndoStack>

#include <filesystem>
#include <functional>
#include <memory>

namespace frisson::studio {

/// Keeps a copy of a document while its history is not clean, and removes it once it is. Each running
/// studio has a copy of its own.
class RecoveryCopy : public QObject {
    Q_OBJECT
public:
    /// Reads or writes the document, and throws Error.
    using Transfer = std::function<void(const std::filesystem::path&)>;

    /// The history, and what `write` uses, must outlive it. Copies are named like `pattern`, with a number.
    RecoveryCopy(QUndoStack& history, std::filesystem::path pattern, Transfer write);
    ~RecoveryCopy() override;

    /// Has `read` take up the copy of a studio that did not close. False if there is none. Any others
    /// stay for the next start. Throws Error if none of them can be read.
    bool recover(const Transfer& read);
    /// Until the next edit, none is kept.
    void giveUp();
    void update();

signals:
    void failed(const QString& cause);

private:
    QUndoStack& history_;
    std::filesystem::path pattern_;
    std::filesystem::path file_;
    Transfer write_;
    bool givenUp_ = false;
    /// Held while there is a copy, which tells other studios that this one is alive.
    std::unique_ptr<QLockFile> lock_;
    QTimer pause_;
};

} // namespace frisson::studio
