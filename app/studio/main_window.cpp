#include "app/studio/main_window.h"

#include "app/studio/actions.h"
#include "app/studio/help_dialogs.h"
#include "app/studio/levels/levels_workspace.h"
#include "widgets/controls.h"
#include "widgets/convert.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QCloseEvent>
#include <QMenuBar>
#include <QMimeData>
#include <QSettings>
#include <QStatusBar>
#include <QTimer>
#include <QToolButton>

namespace frisson::studio {
namespace {

constexpr const char* geometryKey = "window/geometry";

std::optional<std::filesystem::path> droppedPath(const QMimeData& data) {
    const QList<QUrl> urls = data.urls();
    return urls.size() == 1 && urls.front().isLocalFile()
               ? std::optional(ui::toPath(urls.front().toLocalFile()))
               : std::nullopt;
}

} // namespace

MainWindow::MainWindow() : levels_(new LevelsWorkspace) {
    auto* centre = new QWidget;
    auto* row = new QHBoxLayout(centre);
    row->setContentsMargins(6, 2, 8, 0);
    row->setSpacing(6);
    row->addWidget(makeRail());
    row->addWidget(levels_, 1);
    setCentralWidget(centre);
    makeMenus();
    statusBar()->setSizeGripEnabled(false);
    statusBar()->setFixedHeight(28); // So that a progress bar does not move the window's contents.
    levels_->fillStatusBar(*statusBar());
    setAcceptDrops(true);

    connect(&levels_->document(), &LevelDocument::fileStateChanged, this, &MainWindow::updateTitle);
    updateTitle();
    if (!restoreGeometry(QSettings().value(geometryKey).toByteArray())) {
        resize(1280, 720);
    }
    levels_->focusCurve();
}

void MainWindow::openPath(const std::filesystem::path& path) {
    levels_->openPath(path);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(levels_->mayClose());
    if (event->isAccepted()) {
        QSettings().setValue(geometryKey, saveGeometry());
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (droppedPath(*event->mimeData())) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    if (const auto path = droppedPath(*event->mimeData())) {
        // Later, as a question about unsaved work would hold up the program that the file came from.
        QTimer::singleShot(0, this, [this, path = *path] { openPath(path); });
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

QWidget* MainWindow::makeRail() {
    auto* rail = new QWidget;
    rail->setFixedWidth(56);
    auto* logo = new QLabel;
    logo->setPixmap(ui::theme::icon("frisson").pixmap(QSize(40, 40), devicePixelRatioF()));
    logo->setAlignment(Qt::AlignCenter);
    QToolButton* levels =
        ui::buttonFor(makeAction(this, {"showLevels", tr("Levels"), Qt::CTRL | Qt::Key_1, "levels"},
                                 [this] { levels_->focusCurve(); }),
                      Qt::ToolButtonTextUnderIcon);
    ui::theme::setRole(levels, ui::theme::Role::Rail);
    levels->setIconSize({22, 22});
    levels->setFixedWidth(rail->width());
    levels->defaultAction()->setCheckable(true);
    levels->defaultAction()->setChecked(true);
    (new QActionGroup(this))->addAction(levels->defaultAction());
    auto* column = new QVBoxLayout(rail);
    column->setContentsMargins({});
    column->setSpacing(10);
    column->addWidget(logo);
    column->addWidget(levels);
    column->addStretch();
    return rail;
}

void MainWindow::makeMenus() {
    QMenu* file = menuBar()->addMenu(tr("&File"));
    QMenu* edit = menuBar()->addMenu(tr("&Edit"));
    QMenu* view = menuBar()->addMenu(tr("&View"));
    levels_->fillMenus(*menuBar(), *file, *edit, *view);
    file->addSeparator();
    file->addAction(makeAction(this, {"quit", tr("&Quit"), Qt::CTRL | Qt::Key_Q}, [this] { close(); }));
    QMenu* help = menuBar()->addMenu(tr("&Help"));
    help->addAction(makeAction(this, {"keys", tr("&Mouse and Keys"), QKeySequence::HelpContents},
                               [this] { HelpDialogs::showKeys(this); }));
    help->addAction(
        makeAction(this, {"about", tr("&About Frisson")}, [this] { HelpDialogs::showAbout(this); }));
}

void MainWindow::updateTitle() {
    // Qt reads a doubled placeholder as plain text.
    setWindowTitle(levels_->document().name().replace("[*]", "[*][*]") + "[*]");
    setWindowModified(levels_->document().isModified());
}

} // namespace frisson::studio
