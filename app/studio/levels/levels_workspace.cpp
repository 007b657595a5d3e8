#include "app/studio/levels/levels_workspace.h"

#include "app/studio/common/actions.h"
#include "app/studio/common/splitting.h"
#include "app/studio/levels/frame_panel.h"
#include "app/studio/levels/layers_panel.h"
#include "app/studio/levels/learning_dialog.h"
#include "app/studio/levels/level_tabs.h"
#include "app/studio/levels/manor_panel.h"
#include "app/studio/levels/path_bar.h"
#include "app/studio/levels/playtest_panel.h"
#include "app/studio/levels/suggestions_panel.h"
#include "app/studio/levels/tool_bar.h"
#include "app/studio/levels/trace_forecaster.h"
#include "app/studio/library/library_session.h"
#include "core/base/files.h"
#include "core/base/table_reader.h"
#include "core/manor/analysis/conflicts.h"
#include "core/manor/sonification/level_sounds.h"
#include "core/manor/storage/missing_sounds.h"
#include "core/play/engine_run.h"
#include "widgets/common/convert.h"
#include "widgets/common/job_indicator.h"
#include "widgets/common/messages.h"
#include "widgets/levels/frame_editor.h"

#include <QBoxLayout>
#include <QHideEvent>
#include <QSettings>
#include <QSplitter>
#include <QStackedWidget>
#include <QStatusBar>

namespace frisson::studio {
namespace {

constexpr const char* rowsKey = "levels/rows";
constexpr const char* columnsKey = "levels/columns";

} // namespace

LevelsWorkspace::LevelsWorkspace(LibrarySession& library)
    : sounds_(library), files_(document_, this), playtester_(document_, sounds_, this),
      notice_(new ui::NoticeBar), tabs_(new LevelTabs(document_)),
      manorPanel_(new ManorPanel(document_, sounds_)), framePanel_(new FramePanel(document_)),
      suggestions_(new SuggestionsPanel(document_, sounds_)),
      playtest_(new PlaytestPanel(playtester_, document_)),
      forecaster_(std::make_unique<TraceForecaster>(document_, *suggestions_, framePanel_->editor())),
      layerCommands_(new LayerCommands(document_, sounds_)), lowerPane_(new QStackedWidget),
      rows_(new QSplitter(Qt::Vertical)), columns_(new QSplitter(Qt::Horizontal)) {
    layOut();
    connectPlaying();
    connectLayers();
    ui::FrameEditor* editor = &framePanel_->editor();
    connect(editor, &ui::FrameEditor::stepPointed, manorPanel_, &ManorPanel::pointAtStep);
    connect(manorPanel_, &ManorPanel::stepPointed, editor, &ui::FrameEditor::pointAt);
    connect(manorPanel_, &ManorPanel::stepChosen, editor, &ui::FrameEditor::selectStep);
    connect(manorPanel_, &ManorPanel::playheadMoved, editor, &ui::FrameEditor::setPlayhead);
    connect(suggestions_, &SuggestionsPanel::pointed, manorPanel_, &ManorPanel::preview);
    connect(&manorPanel_->commands(), &MapCommands::sidePathRequested, &framePanel_->paths(),
            &PathBar::addSidePath);
    connect(&files_, &LevelFiles::startedEmpty, manorPanel_,
            [this] { manorPanel_->toolBar().choose(MapTool::Room); });
    connect(tabs_, &QTabBar::tabCloseRequested, this, [this](int index) {
        document_.show(index);
        files_.closeLevel();
    });
    connect(&sounds_, &SoundSource::chosen, this, [this] {
        document_.edit(sonify(document_.level(), *sounds_.palette(), sounds_.sonification()),
                       tr("Change Sounds"));
    });

    connect(&library, &LibrarySession::settled, this, &LevelsWorkspace::findMovedSounds);
    connect(&files_, &LevelFiles::opened, this, &LevelsWorkspace::findMovedSounds);
    connect(&document_, &LevelDocument::fileStateChanged, this, &Workspace::fileStateChanged);
    connect(&document_, &LevelDocument::replaced, notice_, &QWidget::hide);
    for (const auto signal : {&LevelFiles::opened, &LevelFiles::soundsLocated}) {
        connect(&files_, signal, notice_, [this] {
            notice_->hide();
            notice_->showWarnings(levelWarnings());
            if (!missingSoundsOf(document_.level()).empty()) {
                notice_->offer(files_.locateAction());
            }
        });
    }
    connect(&files_, &LevelFiles::attentionRequested, this, &Workspace::attentionRequested);
    connect(&files_, &LevelFiles::warned, notice_, &ui::NoticeBar::showWarnings);
    connect(&sounds_, &SoundSource::warned, notice_, [this](Warnings warnings) {
        std::ranges::move(warningsOnSounds(document_.level(), *sounds_.palette()),
                          std::back_inserter(warnings));
        if (const LibrarySession& source = sounds_.library();
            sounds_.shelf() && source.catalogue().recognisedCount() == 0) {
            std::ranges::move(source.models().models().warnings(), std::back_inserter(warnings));
        }
        notice_->showWarnings(warnings);
    });
    // Warns once when the problem appears, such as after a pick, and not again at every edit.
    connect(&document_, &LevelDocument::changed, notice_, [this, wasWarned = false]() mutable {
        const Warnings warnings = warningsOnSounds(document_.level(), *sounds_.palette());
        if (!std::exchange(wasWarned, !warnings.empty()) && wasWarned) {
            notice_->showWarnings(warnings);
        }
    });
    connect(&manorPanel_->view().underlays(), &ui::UnderlayPictures::warned, notice_,
            &ui::NoticeBar::showWarnings);
    connect(&manorPanel_->listener(), &Listener::warned, notice_, &ui::NoticeBar::showWarnings);
    connect(
        &manorPanel_->listener().job(), &ui::BackgroundJob::failed, notice_,
        [this](const QString& cause) { notice_->showNotice(tr("Nothing can be played: %1.").arg(cause)); });
    connect(&framePanel_->paths(), &PathBar::warned, notice_, &ui::NoticeBar::showWarnings);
    connect(&recovery(), &RecoveryCopy::warned, notice_, &ui::NoticeBar::showWarnings);
    notice_->showWarnings(document_.recover());
}

LevelsWorkspace::~LevelsWorkspace() {
    // Deletes the panels now, as they refer to members that would otherwise be destroyed before them. They
    // are disconnected first, so that a focus change cannot reach a deleted panel.
    forecaster_.reset();
    framePanel_->editor().disconnect(manorPanel_);
    suggestions_->disconnect(manorPanel_);
    delete layers_;
    delete layerCommands_;
    delete columns_;
    delete tabs_;
}

void LevelsWorkspace::fillMenus(const Menus& menus) {
    files_.fillMenu(menus.file);
    addUndoAndRedo(menus.edit, document_.histories());
    framePanel_->fillMenu(menus.add(tr("F&rame")));
    QMenu& manor = menus.add(tr("&Manor"));
    manorPanel_->fillMenus(menus.edit, manor, menus.view);
    QMenu& suggestions = menus.add(tr("&Suggestions"));
    suggestions_->fillMenu(suggestions);
    suggestions.addSeparator();
    QAction* stopPredicting = makeAction(this, {"stopPredicting", tr("&Stop Predicting Traces")},
                                         [this] { forecaster_->setModel(nullptr); });
    stopPredicting->setEnabled(false);
    connect(forecaster_->orderAction(), &QAction::enabledChanged, stopPredicting, &QAction::setEnabled);
    suggestions.addActions({forecaster_->orderAction(), stopPredicting});
    QMenu& play = menus.add(tr("&Play"));
    playtest_->fillMenu(play);
    play.addSeparator();
    play.addAction(makeAction(this, {"learnFromTraces", tr("&Learn from Traces…"), Qt::Key_F9},
                              [this] { LearningDialog(document_, *forecaster_, this).exec(); }));
    menus.add(tr("&Campaign"))
        .addActions({makeAction(this, {"showCampaign", tr("&Show the Campaign"), Qt::CTRL | Qt::Key_8},
                                [this] { emit campaignRequested(); }),
                     makeAction(this, {"addToCampaign", tr("&Add This Level to It")},
                                [this] { emit chapterOffered(); })});
    const auto turn = [this](int by) {
        document_.show((document_.shownIndex() + by + document_.count()) % document_.count());
    };
    menus.view.addSeparator();
    addTabSwitchActions(menus.view, turn);
}

void LevelsWorkspace::fillStatusBar(QStatusBar& bar) {
    ui::addJobIndicator(bar, suggestions_->feed().job(), tr("Evolving manors"));
    ui::addJobIndicator(bar, manorPanel_->listener().job(), tr("Preparing sounds"));
    ui::addJobIndicator(bar, layerCommands_->analyser(), tr("Analysing the sound"));
    ui::addJobIndicator(bar, files_.job(), tr("Exporting"), ui::OnClose::Ask);
    ui::addJobIndicator(bar, files_.mapReader(), tr("Reading the map"));
    ui::addJobIndicator(bar, playtester_.filmer(), tr("Making the video"));
    ui::addJobIndicator(bar, playtester_.tester(), tr("Bots are playing"));
    ui::addJobIndicator(bar, forecaster_->job(), tr("Predicting traces"));

    QLabel* silence = ui::noteLabel({});
    silence->setObjectName("silence");
    silence->setWordWrap(false);
    silence->setContentsMargins(8, 0, 8, 0);
    bar.addPermanentWidget(silence);
    connect(&manorPanel_->listener(), &Listener::silenceChanged, silence, [silence](const QString& cause) {
        silence->setText(cause.isEmpty() ? QString() : tr("Silent: %1").arg(cause));
    });
    connect(&files_, &LevelFiles::done, this, &Workspace::done);
}

void LevelsWorkspace::openPaths(const std::vector<std::filesystem::path>& paths) {
    const std::filesystem::path& path = paths.front();
    if (isRunFolder(path) || path.filename() == runFileName) {
        playtester_.showRun(isRunFolder(path) ? resolvedPath(path) : resolvedPath(path).parent_path());
    } else if (isEngineRun(path)) {
        playtester_.showRun(resolvedPath(path));
    } else if (std::error_code unknown; std::filesystem::is_directory(path, unknown)) {
        sounds_.useFolder(path);
    } else if (isTableFile(path)) {
        files_.importFrame(path);
    } else {
        files_.open(path);
    }
}

void LevelsWorkspace::takeFocus() {
    framePanel_->editor().setFocus();
}

std::optional<ShownFile> LevelsWorkspace::shownFile() const {
    return ShownFile{document_.name(), document_.isModified()};
}

bool LevelsWorkspace::mayClose() {
    QSettings settings;
    settings.setValue(rowsKey, rowsBeforePlaytest_.isEmpty() ? rows_->saveState() : rowsBeforePlaytest_);
    settings.setValue(columnsKey, columns_->saveState());
    return files_.mayClose();
}

void LevelsWorkspace::discardUnsaved() {
    recovery().discardUnsaved();
}

void LevelsWorkspace::showEvent(QShowEvent* /*event*/) {
    sounds_.setFollowsLibrary(true);
    playtester_.reloadRun();
}

void LevelsWorkspace::hideEvent(QHideEvent* event) {
    if (!event->spontaneous()) { // Playback continues when the window is only minimised.
        sounds_.setFollowsLibrary(false);
        manorPanel_->listener().stop();
    }
}

void LevelsWorkspace::findMovedSounds() {
    Level level = document_.level();
    relinkSounds(level, [this](const std::filesystem::path& file) {
        std::error_code unknown;
        return std::filesystem::exists(file, unknown) ? file
                                                      : sounds_.library().movedPathOf(file).value_or(file);
    });
    document_.edit(std::move(level), tr("Find Moved Sounds"));
}

Warnings LevelsWorkspace::levelWarnings() const {
    const Level& level = document_.level();
    Warnings warnings;
    const std::vector<std::filesystem::path> missing = missingSoundsOf(level);
    if (!missing.empty()) {
        warnings.push_back(tr("%n sound file(s) of this level cannot be found, such as %1.", nullptr,
                              static_cast<int>(missing.size()))
                               .arg(ui::toQt(missing.front()))
                               .toStdString());
    }
    if (const auto gap = explainUnreachable(level.frame, level.rule)) {
        warnings.push_back(*gap + '.');
    }
    const auto isFromElsewhere = [&](const Room& room) {
        return room.sound && !room.pinned && findRated(*sounds_.palette(), *room.sound) == nullptr;
    };
    if (missing.empty() && !sounds_.isLoadingSounds() && std::ranges::any_of(level.rooms, isFromElsewhere)) {
        warnings.push_back(tr("this level has other sounds than its suggestions will get. You can change "
                              "theirs under Sounds.")
                               .toStdString());
    }
    return warnings;
}

void LevelsWorkspace::connectPlaying() {
    manorPanel_->tools()->insertWidget(manorPanel_->tools()->count() - 1,
                                       ui::buttonFor(playtest_->playAction()));
    // The game grabs the mouse, so it waits until the room's menu has closed.
    connect(&manorPanel_->commands(), &MapCommands::playRequested, &playtester_, &Playtester::playFromRoom,
            Qt::QueuedConnection);
    connect(playtest_, &PlaytestPanel::playFromHereRequested, this, [this] {
        const ui::MapEditor& map = manorPanel_->view();
        const bool usesSelection = map.pointedRoom() == noRoom && map.selectedRooms().size() == 1;
        playtester_.playFromRoom(usesSelection ? indexOf(document_.level(), *map.selectedRooms().begin())
                                               : map.pointedRoom());
    });
    connect(&playtester_, &Playtester::aboutToPlay, &manorPanel_->listener(), &Listener::stop);
    connect(&playtester_, &Playtester::warned, notice_, &ui::NoticeBar::showWarnings);
    connect(playtest_, &PlaytestPanel::findingsChanged, this,
            [this](bool any, const Drawing& onMap, const ui::FrameEvidence& onFrame) {
                if (!std::exchange(hasFindings_, any) && any) {
                    manorPanel_->layersAction()->setChecked(false);
                }
                showLowerPane();
                manorPanel_->view().setOverlay(onMap);
                framePanel_->editor().setEvidence(onFrame);
            });
}

void LevelsWorkspace::pinSound(RoomIndex room, const std::filesystem::path& address) {
    layerCommands_->pinByRole(room, address);
}

void LevelsWorkspace::connectLayers() {
    connect(manorPanel_->layersAction(), &QAction::toggled, this, [this](bool shown) {
        if (shown && layers_ == nullptr) {
            layers_ = new LayersPanel(document_, sounds_, *manorPanel_, *layerCommands_,
                                      *manorPanel_->layersAction());
            lowerPane_->addWidget(layers_);
            connect(layers_, &LayersPanel::warned, notice_, &ui::NoticeBar::showWarnings);
            connect(layers_, &LayersPanel::failed, notice_, [this](const QString& cause) {
                notice_->showNotice(tr("Nothing can be played: %1.").arg(cause));
            });
        }
        showLowerPane();
    });
    connect(&manorPanel_->commands(), &MapCommands::pinRequested, this, &LevelsWorkspace::pinSound);
    connect(&manorPanel_->view(), &ui::ManorView::roomActivated, layerCommands_, [this](RoomIndex room) {
        if (room != layerCommands_->selection().room) {
            layerCommands_->select({room});
        }
    });
    connect(layerCommands_, &LayerCommands::pinned, this, [this](SoundLayer layer) {
        // The map's caption names only the bed.
        if (layer != SoundLayer::Bed) {
            manorPanel_->layersAction()->setChecked(true);
            layers_->showRoomPage();
        }
    });
    connect(layerCommands_, &LayerCommands::failed, notice_, [this](const QString& cause) {
        notice_->showNotice(tr("The sound cannot be added: %1.").arg(cause));
    });
}

/// The playtest's findings are drawn over the frame, so the frame gets more height while they are shown.
void LevelsWorkspace::showLowerPane() {
    const bool wasShown = lowerPane_->currentWidget() == playtest_;
    QWidget* const other = hasFindings_ ? static_cast<QWidget*>(playtest_) : suggestions_;
    lowerPane_->setCurrentWidget(manorPanel_->layersAction()->isChecked() ? layers_ : other);
    const bool shown = lowerPane_->currentWidget() == playtest_;
    if (shown == wasShown) {
        return;
    }
    if (shown) {
        rowsBeforePlaytest_ = rows_->saveState();
        rows_->setSizes({3500, 3060});
    } else {
        rows_->restoreState(std::exchange(rowsBeforePlaytest_, {}));
    }
}

void LevelsWorkspace::layOut() {
    lowerPane_->addWidget(suggestions_);
    lowerPane_->addWidget(playtest_);
    split(*rows_, rowsKey, {framePanel_, 306}, {lowerPane_, 350});
    split(*columns_, columnsKey, {rows_, 630}, {manorPanel_, 574});
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(tabs_);
    column->addWidget(notice_);
    column->addWidget(columns_, 1);
}

} // namespace frisson::studio
