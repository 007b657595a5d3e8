#pragma once

#include "app/studio/sharing/classroom.h"
#include "app/studio/workspace.h"

class QLabel;
class QStackedWidget;

namespace frisson::ui {
class NoticeBar;
} // namespace frisson::ui

namespace frisson::studio {

class PupilsPage;
class SharingDesignPage;
class SharingResultsPage;

/// The game that teaches fair sharing: the three tabs, and the class's files.
class SharingWorkspace : public Workspace {
    Q_OBJECT
public:
    SharingWorkspace();
    ~SharingWorkspace() override;

    /// A design, a player's file, or a class's folder.
    [[nodiscard]] static bool claims(const std::filesystem::path& path);

    void fillMenus(const Menus& menus) override;
    void fillStatusBar(QStatusBar& bar) override;
    void openPaths(const std::vector<std::filesystem::path>& paths) override;
    void takeFocus() override;
    /// Nothing is ever unsaved.
    [[nodiscard]] bool mayClose() override { return true; }

    [[nodiscard]] Classroom& classroom() { return classroom_; }
    [[nodiscard]] SharingDesignPage& designPage() const { return *design_; }

private:
    void showPage(QWidget* page);
    void openFile(const std::filesystem::path& file);

    Classroom classroom_;
    ui::NoticeBar* notice_;
    PupilsPage* pupils_;
    SharingDesignPage* design_;
    SharingResultsPage* results_;
    QStackedWidget* stack_;
    QLabel* className_;
    QList<QAction*> tabs_;
    QAction* openClass_;
};

} // namespace frisson::studio
