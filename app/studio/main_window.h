#pragma once

#include <QMainWindow>

#include <filesystem>

namespace frisson::studio {

class LevelsWorkspace;

/// The rail of workspaces, the menus and the status bar.
class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    MainWindow();

    /// A level, a frame file or a folder of sounds.
    void openPath(const std::filesystem::path& path);
    [[nodiscard]] LevelsWorkspace& levels() const { return *levels_; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    [[nodiscard]] QWidget* makeRail();
    void makeMenus();
    void updateTitle();

    LevelsWorkspace* levels_;
};

} // namespace frisson::studio
