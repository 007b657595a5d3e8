#include "app/studio/studies/studies_workspace.h"

#include "app/studio/annotate/study_chooser.h"
#include "app/studio/common/actions.h"
#include "app/studio/common/file_dialogs.h"
#include "app/studio/documents/level_document.h"
#include "app/studio/studies/analysis_dialog.h"
#include "app/studio/studies/online_panel.h"
#include "app/studio/studies/own_game/alignment_panel.h"
#include "app/studio/studies/own_game/own_game_page.h"
#include "app/studio/studies/participants_page.h"
#include "app/studio/studies/protocol_page.h"
#include "app/studio/studies/results_page.h"
#include "app/studio/studies/sensors_page.h"
#include "core/base/home.h"
#include "core/base/table_reader.h"
#include "core/physiology/skin_files.h"
#include "core/platform/process.h"
#include "core/study/example_study.h"
#include "core/study/steps/own_video_step.h"
#include "core/study/study_export.h"
#include "widgets/common/convert.h"
#include "widgets/common/empty_state.h"
#include "widgets/common/job_indicator.h"
#include "widgets/common/messages.h"

#include <QApplication>
#include <QSettings>
#include <QShowEvent>
#include <QStackedWidget>
#include <QStatusBar>

namespace frisson::studio {
namespace {

constexpr const char* lastStudyKey = "studies/study";

std::optional<std::filesystem::path> lastStudy() {
    const std::filesystem::path last = ui::toPath(QSettings().value(lastStudyKey).toString());
    return last.empty() ? std::nullopt : studyFolderAt(last);
}

} // namespace

StudiesWorkspace::StudiesWorkspace(KnobService& knobs, const LevelDocument& levels)
    : levels_(levels), protocol_(new ProtocolPage(session_, levels)),
      participantsPage_(new ParticipantsPage(session_, knobs, wristband_, lsl_)),
      ownGame_(new OwnGamePage(session_)), sensors_(new SensorsPage(session_, settings_)),
      results_(new ResultsPage(session_, settings_)), noStudy_(new ui::EmptyState), currentPage_(protocol_) {
    showEmptyState();
    stack_->addWidget(noStudy_);
    makeStartActions();
    fillHeader();
    layOut();
    connectParts();
    showPage(currentPage_);
}

StudiesWorkspace::~StudiesWorkspace() {
    // Deletes the pages now, as they refer to members that would otherwise be destroyed before them.
    protocol_->commit();
    session_.job().cancel();
    session_.disconnect();
    wristband_.disconnect();
    lsl_.disconnect();
    delete stack_;
}

bool StudiesWorkspace::takes(const std::vector<std::filesystem::path>& paths) const {
    return (stack_->currentWidget() == protocol_ && protocol_->takes(paths)) ||
           std::ranges::all_of(paths, [](const auto& path) {
               return isTableFile(path) || studyFolderAt(path) || looksLikeSkin(path);
           });
}

bool StudiesWorkspace::takesAsOwnGame(const std::vector<std::filesystem::path>& paths) const {
    const bool isAboutOwnGame =
        hasStudy() && std::ranges::any_of(session_.study().protocol.steps, &Step::is<OwnVideoStep>);
    return !studyFolderAt(paths.front()) &&
           (stack_->currentWidget() == ownGame_ ||
            (isAboutOwnGame && stack_->currentWidget() != sensors_ &&
             (stack_->currentWidget() != protocol_ || !protocol_->takes(paths))));
}

void StudiesWorkspace::showEmptyState() {
    noStudy_->say(tr("Run an experiment"),
                  tr("A study takes people through steps that you arrange: they rate your clips, answer "
                     "questions, play and compare sounds. You get one report."));
}

void StudiesWorkspace::makeStartActions() {
    startActions_ = {
        makeAction(this,
                   {"newVideoStudy", tr("New Study of &Videos…"), Qt::CTRL | Qt::SHIFT | Qt::Key_N, nullptr,
                    tr("New study of videos…")},
                   [this] { newVideoStudy(); }),
        makeAction(this,
                   {"newOwnGameStudy",
                    tr("New Study of &Your Own Game…"),
                    {},
                    nullptr,
                    tr("New study of your game…")},
                   [this] { newStudy(StudyTemplate::OwnGame, tr("New study")); }),
        makeAction(this,
                   {"newPlaytest", tr("New &Playtest of the Open Level…"), QKeySequence::New, nullptr,
                    tr("New playtest…")},
                   [this] { newStudy(StudyTemplate::Playtest, tr("Playtest")); }),
        makeAction(this,
                   {"newListeningTest", tr("New &Listening Test…"), {}, nullptr, tr("New listening test…")},
                   [this] { newStudy(StudyTemplate::ListeningTest, tr("Listening test")); }),
        makeAction(
            this,
            {"newSharingStudy", tr("New Study of the Sharing &Game…"), {}, nullptr, tr("New sharing study…")},
            [this] { newStudy(StudyTemplate::Sharing, tr("Sharing study")); }),
        makeAction(this, {"newBlankStudy", tr("New &Blank Study…"), {}, nullptr, tr("New blank study…")},
                   [this] { newStudy(StudyTemplate::Blank, tr("New study")); }),
        makeAction(
            this,
            {"openSteppedStudy", tr("&Open a Study…"), QKeySequence::Open, nullptr, tr("Open a study…")},
            [this] {
                if (const auto folder = askFolder(this, tr("Open a Study"))) {
                    openStudy(*folder);
                }
            }),
        makeAction(this, {"openExample", tr("Open the E&xample"), {}, nullptr, tr("See the example")},
                   [this] { openExample(); })};
    for (QAction* way : std::as_const(startActions_)) {
        if (way->objectName() != "newSharingStudy") { // The row has no room for it, and the menu has it.
            noStudy_->addActionButton(way->iconText(), "wayIntoStudies", [way] { way->trigger(); });
        }
    }
}

void StudiesWorkspace::fillHeader() {
    addPage(protocol_, {"showProtocol", tr("Protocol"), Qt::ALT | Qt::Key_1},
            [this] { showPage(protocol_); });
    addPage(participantsPage_, {"showSittings", tr("Participants"), Qt::ALT | Qt::Key_2},
            [this] { showPage(participantsPage_); });
    addPage(ownGame_, {"showOwnGame", tr("Own game"), Qt::ALT | Qt::Key_5}, [this] { showPage(ownGame_); });
    addPage(sensors_, {"showSkin", tr("Sensors"), Qt::ALT | Qt::Key_3}, [this] { showPage(sensors_); });
    addPage(results_, {"showResults", tr("Results"), Qt::ALT | Qt::Key_4}, [this] { showPage(results_); });
    simulatedWarning_ = new QLabel(tr("Simulated participants, not people"));
    simulatedWarning_->setObjectName("simulatedStudy");
    ui::theme::setRole(simulatedWarning_, ui::theme::Role::Warning);
    simulatedWarning_->hide();
    studyButton_ = makeStudyChooser([this](QMenu& menu) {
        menu.addActions(startActions_);
        menu.addSeparator();
        fillStudiesMenu(menu);
    });
    studyButton_->setText(tr("Studies"));
    header_->addStretch();
    header_->addWidget(simulatedWarning_);
    header_->addWidget(ui::buttonFor(startActions_.front(), Qt::ToolButtonTextOnly));
    header_->addWidget(studyButton_);
}

void StudiesWorkspace::connectParts() {
    connect(&makeStudyJob_, &ui::BackgroundJob::busyChanged, this, [this](bool busy) {
        if (!busy) {
            showEmptyState();
        }
    });
    for (ui::BackgroundJob* job : {&makeStudyJob_, &sensors_->job(), &ownGame_->panel().job()}) {
        connect(job, &ui::BackgroundJob::failed, notice_, &ui::NoticeBar::showNotice);
    }
    connect(&session_, &StudySession::failed, notice_, &ui::NoticeBar::showNotice);
    connect(&session_, &StudySession::warned, notice_, &ui::NoticeBar::showWarnings);
    connect(sensors_, &SensorsPage::warned, notice_, &ui::NoticeBar::showWarnings);
    connect(&wristband_, &WristbandService::lost, notice_, &ui::NoticeBar::showNotice);
    connect(&lsl_, &LslService::failed, notice_, &ui::NoticeBar::showNotice);
    connect(results_, &ResultsPage::reviewRequested, this,
            [this] { emit annotateRequested(session_.study().folder); });
    connect(results_, &ResultsPage::settingsRequested, this, [this] {
        settings_ = AnalysisDialog::ask(this, settings_).value_or(settings_);
        results_->refresh();
        sensors_->refresh();
    });
    connect(&session_, &StudySession::changed, this, &StudiesWorkspace::showStudyName);
}

void StudiesWorkspace::showStudyName() {
    if (hasStudy()) {
        nameStudyChooser(*studyButton_, session_);
        simulatedWarning_->setVisible(session_.study().protocol.isSimulated);
    }
}

void StudiesWorkspace::fillStudiesMenu(QMenu& menu) {
    if (studyFolderAt(ownStudyFolder())) {
        menu.addAction(tr("My annotations"), this, [this] { openStudy(ownStudyFolder()); });
    }
    for (const QString& folder : StudySession::recentFolders()) {
        menu.addAction(QString(folder).replace('&', "&&"), this,
                       [this, folder] { openStudy(ui::toPath(folder)); });
    }
}

void StudiesWorkspace::fillMenus(const Menus& menus) {
    menus.file.addActions(startActions_);
    menus.file.addAction(makeAction(this, {"reuseProtocol", tr("New Study &with This Protocol…")},
                                    [this] { reuseProtocol(); }));
    QMenu* recent = menus.file.addMenu(tr("&Recent Studies"));
    connect(recent, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        fillStudiesMenu(*recent);
    });
    menus.file.addSeparator();
    const auto onPage = [this](Page* page, const std::function<void()>& act) {
        return [=, this] {
            showPage(page);
            if (stack_->currentWidget() == page) {
                act();
            }
        };
    };
    menus.file.addActions(
        {makeAction(this, {"importSkin", tr("&Import Sensors' Recordings…"), Qt::CTRL | Qt::Key_I},
                    onPage(sensors_, [this] { sensors_->chooseFilesToImport(); })),
         makeAction(this, {"mergeSteppedCopy", tr("&Merge a Copy…")},
                    onPage(participantsPage_, [this] { participantsPage_->chooseCopyToMerge(); })),
         makeAction(this, {"saveReport", tr("&Save the Report…"), Qt::CTRL | Qt::Key_E},
                    onPage(results_, [this] { results_->saveReport(); })),
         makeAction(this, {"exportStudyTables", tr("&Export All Tables…"), Qt::CTRL | Qt::SHIFT | Qt::Key_E},
                    [this] { exportTables(); })});
    addUndoAndRedo(menus.edit, histories_);
    menus.edit.addSeparator();
    menus.edit.addAction(makeAction(this, {"advancedAnalysis", tr("&Advanced Analysis…")},
                                    [this] { emit results_->settingsRequested(); }));
    addTabsTo(menus.view);
}

void StudiesWorkspace::fillStatusBar(QStatusBar& bar) {
    ui::addJobIndicator(bar, makeStudyJob_, tr("Making the study"));
    ui::addJobIndicator(bar, session_.job(), tr("Working on the study"), ui::OnClose::Ask);
    ui::addJobIndicator(bar, participantsPage_->checking(), tr("Checking the videos"));
    ui::addJobIndicator(bar, participantsPage_->online().job(), tr("Converting the clips"));
    ui::addJobIndicator(bar, sensors_->job(), tr("Decomposing"));
    ui::addJobIndicator(bar, results_->job(), tr("Analysing"));
}

void StudiesWorkspace::showEvent(QShowEvent* event) {
    if (std::exchange(wasShown_, true)) {
        if (!event->spontaneous() && hasStudy()) {
            session_.reload(); // Traces may have been excluded in Review.
        }
        return;
    }
    // Deferred, so that paths dropped on the window are opened first.
    QTimer::singleShot(0, this, [this] {
        if (const auto last = lastStudy(); !hasStudy() && !session_.job().isBusy() &&
                                           !makeStudyJob_.isBusy() &&
                                           QApplication::activeModalWidget() == nullptr) {
            if (last) {
                openStudy(*last);
            } else {
                openExample();
            }
        }
    });
}

void StudiesWorkspace::openPaths(const std::vector<std::filesystem::path>& paths) {
    notice_->hide();
    const auto folder = studyFolderAt(paths.front());
    if (folder && stack_->currentWidget() == participantsPage_ && isCopyOf(session_.study(), *folder) &&
        participantsPage_->confirmMerge()) {
        participantsPage_->merge(paths);
    } else if (folder) {
        openStudy(*folder);
    } else if (takesAsOwnGame(paths)) {
        showPage(ownGame_);
        ownGame_->addFiles(paths);
    } else if (stack_->currentWidget() == protocol_ && protocol_->takes(paths)) {
        protocol_->useFiles(paths);
    } else {
        if (const auto last = lastStudy(); last && !hasStudy()) {
            openStudy(*last);
        }
        showPage(sensors_);
        sensors_->importFiles(paths);
    }
}

void StudiesWorkspace::openStudy(const std::filesystem::path& folder) {
    if (!participantsPage_->online().mayClose()) {
        return;
    }
    notice_->hide();
    makeStudyJob_.cancel();
    stack_->setCurrentWidget(noStudy_); // Keeps the pages from starting needless work.
    if (session_.open(folder)) {
        isOpen_ = true;
        showStudyName();
        const Study& study = session_.study();
        QSettings().setValue(lastStudyKey, ui::toQt(study.folder));
        Page* const underWay = study.protocol.isSimulated ? static_cast<Page*>(results_) : participantsPage_;
        const bool awaitsFiles = std::ranges::any_of(study.protocol.steps, &Step::is<OwnVideoStep>);
        Page* const unbegun = awaitsFiles ? static_cast<Page*>(ownGame_) : protocol_;
        currentPage_ = study.participants.empty() ? unbegun : underWay;
    }
    showPage(currentPage_);
}

void StudiesWorkspace::newStudy(StudyTemplate from, const QString& name) {
    if (const auto folder = askNewFolder(this, tr("Name a Folder for the New Study"), name)) {
        const NewStudySettings start{from, folder->filename().string(), levels_.level(),
                                     levels_.name().toStdString(), Seed{unseededBits() % 1000000}};
        makeStudy(*folder, [start, target = *folder](const Progress& progress) {
            std::ignore = startStudy(target, start, progress);
        });
    }
}

void StudiesWorkspace::newVideoStudy() {
    newStudy(StudyTemplate::Videos, tr("New study"));
}

void StudiesWorkspace::reuseProtocol() {
    protocol_->commit();
    if (const auto folder = hasStudy()
                                ? askNewFolder(this, tr("Name a Folder for the New Study"), session_.title())
                                : std::nullopt) {
        makeStudy(*folder, [model = session_.study(), target = *folder](const Progress& progress) {
            std::ignore = startStudyLike(model, target, target.filename().string(), progress);
        });
    }
}

void StudiesWorkspace::exportTables() {
    if (const auto folder = hasStudy() ? askNewFolder(this, tr("Export the Tables into a Folder"),
                                                      tr("%1 tables").arg(session_.title()))
                                       : std::nullopt) {
        session_.start([this, out = *folder](StudyStore& store, Warnings&, const Progress& progress) {
            const WriteGuard guard = guardExport();
            exportStudy(store, out, defaultProcessing, progress);
            return [this, out] { emit currentPage_->done(tr("The tables are in %1.").arg(ui::toQt(out))); };
        });
    }
}

void StudiesWorkspace::openExample() {
    const std::filesystem::path folder = homeFolder() / "example-study";
    if (studyFolderAt(folder)) {
        openStudy(folder);
    } else {
        makeStudy(folder, [folder](const Progress& progress) { makeExampleStudy(folder, {}, progress); });
        noStudy_->say(tr("Making the example…"),
                      tr("Simulated participants are playing. Their results open in a few seconds, unless "
                         "you start a study of your own."));
    }
}

void StudiesWorkspace::makeStudy(const std::filesystem::path& folder,
                                 const std::function<void(const Progress&)>& make) {
    notice_->hide();
    makeStudyJob_.start([=, this](const Progress& progress, const ui::BackgroundJob::Deliver& deliver) {
        platform::lowerThreadPriority();
        make(progress);
        deliver([=, this] { openStudy(folder); });
    });
}

void StudiesWorkspace::showPage(Page* page) {
    protocol_->commit();
    currentPage_ = page;
    markPage(page);
    stack_->setCurrentWidget(hasStudy() || page == sensors_ ? static_cast<QWidget*>(page) : noStudy_);
    takeFocus();
}

void StudiesWorkspace::takeFocus() {
    if (stack_->currentWidget() == currentPage_) {
        currentPage_->takeFocus();
    } else {
        noStudy_->setFocus();
    }
}

bool StudiesWorkspace::mayClose() {
    protocol_->commit();
    return participantsPage_->online().mayClose();
}

} // namespace frisson::studio
