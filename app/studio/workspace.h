#pragma once

#include <QWidget>

#include <filesystem>
#include <functional>
#include <optional>
#include <vector>

class QMenu;
class QStatusBar;

namespace frisson::studio {

/// A workspace's own menus, which stand in the bar while it is shown.
struct Menus {
    QMenu& file;
    QMenu& edit;
    QMenu& view;
    /// Adds another after those.
    std::function<QMenu&(const QString& title)> add;
};

/// What the window's title says of a document.
struct ShownFile {
    QString name;
    bool isModified = false;
};

/// What the rail switches between.
class Workspace : public QWidget {
    Q_OBJECT

public:
    /// Each is called once.
    virtual void fillMenus(const Menus& menus) = 0;
    virtual void fillStatusBar(QStatusBar& bar) = 0;

    /// What was dropped on the window, or named on the command line.
    virtual void openPaths(const std::vector<std::filesystem::path>& paths) = 0;
    /// Puts the focus where its work begins.
    virtual void takeFocus() = 0;
    /// Empty where there is no document to save.
    [[nodiscard]] virtual std::optional<ShownFile> shownFile() const { return std::nullopt; }

    /// Asks about unsaved work, and remembers the layout.
    [[nodiscard]] virtual bool mayClose() = 0;
    /// Once every workspace has agreed to close. Until then the recovery copies must stay.
    virtual void giveUpUnsaved() {}

signals:
    /// For the status bar.
    void done(const QString& message);
    /// That of shownFile().
    void fileStateChanged();
    /// It has a question, and may be hidden.
    void attentionAsked();
};

} // namespace frisson::studio
