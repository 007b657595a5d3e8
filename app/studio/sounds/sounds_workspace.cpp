#include "app/studio/sounds/sounds_workspace.h"

#include "app/studio/common/actions.h"
#include "app/studio/documents/level_document.h"
#include "app/studio/library/collect_command.h"
#include "app/studio/library/library_session.h"
#include "app/studio/sounds/browse_page.h"
#include "app/studio/sounds/copy_commands.h"
#include "app/studio/sounds/effects_page.h"
#include "app/studio/sounds/folders_dialog.h"
#include "app/studio/sounds/laboratory_page.h"
#include "app/studio/sounds/library_files.h"
#include "app/studio/sounds/models_bar.h"
#include "app/studio/sounds/rater_chooser.h"
#include "app/studio/sounds/raters_dialog.h"
#include "app/studio/sounds/region_editor.h"
#include "app/studio/sounds/teach_page.h"
#include "app/studio/sounds/transport.h"
#include "app/studio/sounds/welcome_panel.h"
#include "core/base/table_reader.h"
#include "core/manor/room_numbers.h"
#include "core/manor/tension_map.h"
#include "core/sound/io/audio_file.h"
#include "widgets/common/convert.h"
#include "widgets/common/job_indicator.h"
#include "widgets/common/messages.h"
#include "widgets/sounds/sound_table.h"

#include <QHBoxLayout>
#include <QHideEvent>
#include <QMenu>
#include <QStackedWidget>
#include <QStatusBar>
#include <QToolButton>

namespace frisson::studio {

SoundsWorkspace::SoundsWorkspace(LibrarySession& library, LevelDocument& level)
    : library_(library), level_(level), transport_(new Transport(library, audition_)),
      browse_(new BrowsePage(library, *transport_)),
      teach_(new TeachPage(library, audition_, [this] { return browse_->query(); })),
      effects_(new EffectsPage(library, *transport_, browse_->table())),
      laboratory_(new LaboratoryPage(library)),
      files_(std::make_unique<LibraryFiles>(library, teach_->history(), this)),
      collect_(new CollectCommand(library, this)), currentPage_(browse_),
      modelsBar_(new ModelsBar(library.models())) {
    makeActions();
    welcome_ = new WelcomePanel(library, addFolderAction_, addStarterSoundsAction_, foldersAction_);
    stack_->addWidget(welcome_);
    fillHeader();
    layOut();
    static_cast<QBoxLayout*>(layout())->insertWidget(layout()->indexOf(notice_), modelsBar_);
    layout()->addWidget(transport_);
    connectParts();
    showPage(browse_);
}

SoundsWorkspace::~SoundsWorkspace() {
    // Deletes the pages now, as they refer to members that would otherwise be destroyed before them.
    audition_.disconnect();
    browse_->disconnect();
    delete stack_;
    delete transport_;
}

void SoundsWorkspace::makeActions() {
    addFolderAction_ = makeAction(
        this, {"addFolder", tr("&Add a Folder…"), QKeySequence::Open, "folder", tr("Add a folder")},
        [this] { files_->addFolder(); });
    addStarterSoundsAction_ =
        makeAction(this, {"addStarters", tr("Add the &Starter Loops")}, [this] { library_.addStarters(); });
    foldersAction_ = makeAction(this, {"showFolders", tr("&Folders and Broken Files…")},
                                [this] { FoldersDialog(library_, this).exec(); });
    ratersAction_ =
        makeAction(this, {"showRaters", tr("Ra&ters and Agreement…"), {}, nullptr, tr("Agreement")},
                   [this] { RatersDialog(library_, teach_->history(), this).exec(); });
    useInLevelsAction_ =
        makeAction(this,
                   {"useInLevels", tr("&Use in Levels"), Qt::CTRL | Qt::Key_U, "levels", tr("Use in Levels"),
                    tr("Give manors their sounds from what Browse lists")},
                   [this] {
                       if (const auto shelf = browse_->listAsShelf()) {
                           emit chosenForLevels(*shelf);
                       }
                   });
}

void SoundsWorkspace::fillHeader() {
    addPage(browse_, {"showBrowse", tr("Browse"), Qt::ALT | Qt::Key_1}, [this] { showPage(browse_); });
    addPage(teach_, {"showTeach", tr("Teach"), Qt::ALT | Qt::Key_2}, [this] { showPage(teach_); });
    addPage(effects_, {"showEffects", tr("Effects"), Qt::ALT | Qt::Key_3}, [this] { showPage(effects_); });
    addPage(laboratory_, {"showAdvanced", tr("Advanced"), Qt::ALT | Qt::Key_4},
            [this] { showPage(laboratory_); });
    header_->addStretch();
    header_->addWidget(new RaterChooser(library_));
    header_->addSpacing(12);
    header_->addWidget(ui::buttonFor(useInLevelsAction_));
    header_->addWidget(ui::buttonFor(addFolderAction_));
    teach_->addTool(ratersAction_);
}

void SoundsWorkspace::connectParts() {
    connect(&library_, &LibrarySession::changed, this, &SoundsWorkspace::showPageOrWelcome);
    connect(&library_, &LibrarySession::settled, this, &SoundsWorkspace::rescanOnce);
    connect(&library_, &LibrarySession::changed, this, &SoundsWorkspace::loadTextModelOnceOpen);
    connect(&library_, &LibrarySession::scanned, this, &SoundsWorkspace::report);
    connect(&library_, &LibrarySession::scanned, notice_,
            [this](const ScanReport& scan) { notice_->showWarnings(scan.warnings); });
    connect(&library_, &LibrarySession::failed, notice_, [this](const QString& cause) {
        if (cause != library_.openingFailure()) {
            notice_->showNotice(tr("That could not be stored. %1").arg(cause));
        }
    });
    connect(&audition_, &Audition::failed, notice_, [this](const QString& cause) {
        notice_->showNotice(tr("%1. If it has moved, press F5 to look for it.").arg(cause));
    });
    // A scan is what detects a damaged model.
    connect(&library_, &LibrarySession::scanned, modelsBar_, &ModelsBar::refresh);
    connect(&browse_->fileReader(), &ui::BackgroundJob::failed, notice_, &ui::NoticeBar::showNotice);
    connect(browse_, &BrowsePage::wanted, this, [this] { showPage(browse_); });
    connect(browse_, &BrowsePage::foldersWanted, foldersAction_, &QAction::trigger);
    connect(effects_, &EffectsPage::warned, notice_, &ui::NoticeBar::showWarnings);
    connect(effects_, &EffectsPage::comparisonRequested, this,
            [this](const LibrarySound& sound, const EffectChain& effects) {
                showPage(teach_);
                teach_->compareWithTreated(sound, effects);
            });
    connect(&browse_->copyCommands(), &CopyCommands::done, this, &SoundsWorkspace::done);
    connect(&browse_->copyCommands(), &CopyCommands::warned, notice_, &ui::NoticeBar::showWarnings);
    connect(files_.get(), &LibraryFiles::done, this, &SoundsWorkspace::done);
    connect(files_.get(), &LibraryFiles::warned, notice_, &ui::NoticeBar::showWarnings);
    connect(collect_, &CollectCommand::done, this, &SoundsWorkspace::done);
    connect(collect_, &CollectCommand::warned, notice_, &ui::NoticeBar::showWarnings);
    connect(files_.get(), &LibraryFiles::imported, this, [this] { showPage(teach_); });
}

void SoundsWorkspace::fillMenus(const Menus& menus) {
    menus.file.addActions({addFolderAction_, addStarterSoundsAction_,
                           makeAction(this, {"rescan", tr("&Rescan"), Qt::Key_F5},
                                      [this] {
                                          notice_->hide();
                                          library_.rescan();
                                      }),
                           foldersAction_, makeAction(this, {"showModels", tr("Pretrained &Models")}, [this] {
                               library_.models().lookForFiles();
                               if (!modelsBar_->reveal() && !library_.models().downloader().isBusy()) {
                                   emit done(tr("Both models are in %1.").arg(ui::toQt(modelsFolder())));
                               }
                           })});
    menus.file.addSeparator();
    menus.file.addActions(
        {makeAction(this, {"exportRanking", tr("&Export the Ranking…"), Qt::CTRL | Qt::Key_E},
                    [this] { files_->exportRanking(browse_->query()); }),
         makeAction(this, {"collectSounds", tr("Co&llect…")},
                    [this] {
                        showPage(browse_);
                        collect_->run(browse_->table().selectedSounds(), browse_->table().rows().sounds());
                    }),
         useInLevelsAction_});
    menus.file.addSeparator();
    menus.file.addActions(
        {makeAction(this, {"importAnswers", tr("&Import Answers…")}, [this] { files_->importAnswers(); }),
         makeAction(this, {"exportAnswers", tr("E&xport Answers…")}, [this] { files_->exportAnswers(); }),
         ratersAction_});
    addUndoAndRedo(menus.edit, histories_);
    menus.edit.addSeparator();
    addTabsTo(menus.view);
    menus.view.addSeparator();

    QMenu& sound = menus.add(tr("&Sound"));
    transport_->fillMenu(sound);
    sound.addSeparator();
    browse_->fillMenus(menus.edit, menus.view, sound);
    sound.addSeparator();
    QAction* treat = sound.addAction(tr("Try &Effects on It"), this, [this] { showPage(effects_); });
    effects_->fillMenu(sound);
    QMenu* rooms = sound.addMenu(tr("Pin to a &Room"));
    rooms->setObjectName("rooms");
    connect(rooms, &QMenu::aboutToShow, this, [this, rooms] { fillRoomsMenu(*rooms); });
    QMenu& selection = browse_->editor().selectionMenu();
    selection.addSeparator();
    selection.addActions({treat, rooms->menuAction()});
    for (const QMenu* menu : {&sound, &selection}) {
        connect(menu, &QMenu::aboutToShow, this, [=, this] {
            treat->setEnabled(transport_->sound().has_value());
            rooms->setEnabled(transport_->sound().has_value());
        });
    }
}

void SoundsWorkspace::fillRoomsMenu(QMenu& menu) {
    menu.clear();
    const TensionMap map = traceTension(level_.level());
    const std::vector<std::string> numbers = roomNumbers(map);
    std::vector<RoomIndex> rooms(level_.level().rooms.size());
    std::iota(rooms.begin(), rooms.end(), 0);
    std::ranges::stable_sort(rooms, {},
                             [&](RoomIndex room) { return map.stepOf(room).value_or(std::ssize(rooms)); });
    for (const RoomIndex room : rooms) {
        const QString tension = ui::tensionText(map.tension[room]);
        menu.addAction((map.stepOf(room) ? tr("Room %1, tension %2") : tr("Side room %1, tension %2"))
                           .arg(ui::toQt(numbers[room]), tension),
                       this, [this, room] {
                           if (const auto& sound = transport_->sound()) {
                               emit pinRequested(room, sound->path);
                           }
                       });
    }
}

void SoundsWorkspace::fillStatusBar(QStatusBar& bar) {
    effects_->fillStatusBar(bar);
    ui::addJobIndicator(bar, library_.models().downloader(), tr("Downloading the models"));
    ui::addJobIndicator(bar, browse_->fileReader(), tr("Reading the file to compare with"));
    ui::addJobIndicator(bar, browse_->copyCommands().job(), tr("Saving copies"), ui::OnClose::Ask);
    ui::addJobIndicator(bar, collect_->job(), tr("Collecting sounds"), ui::OnClose::Ask);
    ui::addJobIndicator(bar, laboratory_->job(), tr("Running the experiment"));
    ui::addJobIndicator(bar, files_->job(), tr("Reading or writing a table"), ui::OnClose::Ask);
}

void SoundsWorkspace::openPaths(const std::vector<std::filesystem::path>& paths) {
    std::vector<std::filesystem::path> places;
    std::vector<std::filesystem::path> tables;
    Warnings warnings;
    for (const std::filesystem::path& path : paths) {
        if (std::error_code unknown; isSoundFile(path) || std::filesystem::is_directory(path, unknown)) {
            places.push_back(path);
        } else if (isTableFile(path)) {
            tables.push_back(path);
        } else {
            warnings.emplace_back(
                Error(path, tr("is neither a sound, a folder nor a table of answers").toStdString()).what());
        }
    }
    notice_->showWarnings(warnings);
    if (!places.empty()) {
        library_.add(places);
    }
    if (!tables.empty()) {
        files_->importAnswers(tables);
    }
}

void SoundsWorkspace::takeFocus() {
    if (stack_->currentWidget() == welcome_) {
        welcome_->setFocus();
    } else {
        currentPage_->takeFocus();
    }
}

bool SoundsWorkspace::mayClose() {
    browse_->rememberLayout();
    return true;
}

void SoundsWorkspace::showEvent(QShowEvent* /*event*/) {
    audition_.setAwake(true);
    modelsBar_->refresh();
    loadTextModelOnceOpen();
    rescanOnce();
}

void SoundsWorkspace::hideEvent(QHideEvent* event) {
    if (!event->spontaneous()) { // Playback continues when the window is only minimised.
        audition_.setAwake(false);
    }
}

void SoundsWorkspace::showPage(Page* page) {
    currentPage_ = page;
    markPage(page);
    showPageOrWelcome();
    takeFocus();
}

void SoundsWorkspace::showPageOrWelcome() {
    const bool hasSounds = library_.catalogue().size() > 0;
    QWidget* const shown = hasSounds || currentPage_ == laboratory_ ? currentPage_ : welcome_;
    useInLevelsAction_->setEnabled(hasSounds);
    transport_->setUsedByOtherPage(shown != browse_ && shown != effects_);
    transport_->setVisible(shown != welcome_ && shown != laboratory_);
    if (shown != stack_->currentWidget()) {
        stack_->setCurrentWidget(shown);
        if (isVisible()) {
            takeFocus();
        }
    }
}

/// Only searching needs the text model, so it must not delay opening the library, or use memory while that is
/// empty.
void SoundsWorkspace::loadTextModelOnceOpen() {
    if (isVisible() && library_.catalogue().size() > 0) {
        library_.models().loadTextModel();
    }
}

/// Rescans once in each launch, as files may have changed since the last.
void SoundsWorkspace::rescanOnce() {
    if (isVisible() && !library_.isBusy() && !std::exchange(rescanned_, true) &&
        library_.openingFailure().isEmpty()) {
        library_.rescan();
    }
}

void SoundsWorkspace::report(const ScanReport& scan) {
    rescanned_ = true;
    QStringList news;
    for (const auto& [count, text] :
         {std::pair(scan.read, tr("%Ln sound(s) read", nullptr, scan.read)),
          std::pair(scan.updated, tr("%Ln brought up to date", nullptr, scan.updated)),
          std::pair(scan.moved, tr("%Ln moved", nullptr, scan.moved)),
          std::pair(scan.removed, tr("%Ln gone", nullptr, scan.removed)),
          std::pair(scan.broken, tr("%Ln cannot be read", nullptr, scan.broken))}) {
        if (count > 0) {
            news.append(text);
        }
    }
    emit done(news.isEmpty() ? tr("The library is up to date.")
                             : tr("Library: %1.").arg(news.join(tr(", "))));
}

} // namespace frisson::studio
