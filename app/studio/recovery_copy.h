#pragma once

#include <QTimer>
#include <QUndoStack>

#include <filesystem>
#include <functional>

namespace frisson::studio {

/// Keeps a copy of a document while its history is not clean, and removes it once it is.
class RecoveryCopy : public QObject {
    Q_OBJECT
public:
    /// Reads or writes the document, and throws Error.
    using Transfer = std::function<void(const std::filesystem::path&)>;

    /// The history, and what `write` uses, must outlive it.
    RecoveryCopy(QUndoStack& history, std::filesystem::path file, Transfer write);
    ~RecoveryCopy() override;

    /// Has `read` take up the copy of a studio that did not close. False if there is none. Throws Error.
    bool recover(const Transfer& read);
    /// Until the next edit, none is kept.
    void giveUp();
    void update();

signals:
    void failed(const QString& cause);

private:
    QUndoStack& history_;
    std::filesystem::path file_;
    Transfer write_;
    bool givenUp_ = false;
    bool isOurs_ = false;
    QTimer pause_;
};

} // namespace frisson::studio
