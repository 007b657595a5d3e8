#pragma once

#include "app/studio/common/file_dialogs.h"
#include "app/studio/documents/document.h"

class QMenu;

namespace frisson::studio {

/// What differs between the File menus of levels, racetracks and campaigns (sequences of levels).
struct DocumentKind {
    /// Completes the object names of the actions, as in "saveTrackAs".
    QByteArray name;
    /// The setting that lists the recent files.
    QString recentKey;
    /// The file type that documents are saved as.
    FileKind files;
    /// The titles of the file dialogs.
    QString openTitle;
    QString saveTitle;
    /// The name to suggest for a document that has no file, without an extension.
    QString defaultName;
    /// What Open offers, if that is more than `files`.
    std::optional<FileKind> openable = std::nullopt;
};

/// A workspace's commands to open and save documents, with their dialogs, error messages and recent files.
class DocumentFiles : public QObject {
    Q_OBJECT
public:
    /// Returns the document that the workspace shows.
    using Shown = std::function<Document&()>;
    /// Reads a file and shows it, unless the user cancels. Throws Error.
    using Load = std::function<void(const std::filesystem::path&)>;

    DocumentFiles(DocumentKind kind, Shown shown, Load load, QWidget* dialogParent);

    /// Adds Open, Open Recent, Save and Save As.
    void addActionsTo(QMenu& menu);
    /// Loads the file, and tells the user why if that fails.
    void open(const std::filesystem::path& file);
    /// Offers to save the shown document if it has unsaved changes. Returns false if the user cancels, or if
    /// saving fails.
    [[nodiscard]] bool mayDiscard();
    /// Returns the name to suggest for a copy or an export of the shown document, without an extension.
    [[nodiscard]] QString suggestedName() const;

signals:
    /// The user is about to be asked about the shown document.
    void attentionRequested();
    /// Carries a message for the status bar.
    void done(const QString& message);

protected:
    QWidget* dialogParent_;

private:
    bool save();
    bool saveAs();
    bool saveTo(const std::filesystem::path& file);
    /// Adds the shown document's file to the recent files.
    void rememberShownFile() const;
    void fillRecentMenu(QMenu& menu);

    DocumentKind kind_;
    Shown shown_;
    Load load_;
};

} // namespace frisson::studio
