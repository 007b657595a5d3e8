#include "app/studio/studies/online_panel.h"

#include "app/studio/common/actions.h"
#include "app/studio/common/file_dialogs.h"
#include "app/studio/common/link_view.h"
#include "core/base/files.h"
#include "core/study/study_export.h"
#include "core/web/study_service.h"
#include "widgets/common/convert.h"
#include "widgets/common/messages.h"

#include <QDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

namespace frisson::studio {
namespace {

/// Returns what the recruiter must be given after the link, so that it fills in its id.
QString queryFor(Recruiter recruiter) {
    return std::array{"", "?PROLIFIC_PID={{%PROLIFIC_PID%}}",
                      "?workerId=", "?survey_code=%SURVEY_CODE%"}[static_cast<std::size_t>(recruiter)];
}

} // namespace

OnlinePanel::OnlinePanel(StudySession& session)
    : Panel(tr("In their browsers")), session_(session), link_(new LinkView),
      toggle_(makeAction(this, {"toggleLink", {}},
                         [this] {
                             if (!link_->isOpen()) {
                                 openLink();
                             } else if (mayClose()) {
                                 closeLink();
                             }
                         })),
      outdated_(ui::noteLabel(
          tr("The protocol has changed. Newcomers get it once you close the link and open it again."))) {
    ui::theme::setRole(outdated_, ui::theme::Role::Warning);
    tools()->addWidget(
        ui::buttonFor(makeAction(this, {"onlineSettings", tr("Recruiting…")}, [this] { editSettings(); })));
    tools()->addWidget(ui::buttonFor(toggle_));
    body()->addWidget(link_);
    body()->addWidget(outdated_);
    reloadThrottle_.setSingleShot(true);
    connect(&reloadThrottle_, &QTimer::timeout, &session_, &StudySession::reload);
    connect(link_, &LinkView::reopenRequested, this, &OnlinePanel::openLink);
    connect(&session_, &StudySession::leaving, this, &OnlinePanel::closeLink);
    connect(&session_, &StudySession::changed, this, &OnlinePanel::showState);
    connect(&job_, &ui::BackgroundJob::busyChanged, this, &OnlinePanel::showState);
    connect(&job_, &ui::BackgroundJob::failed, this,
            [this](const QString& cause) { ui::showFailure(this, tr("The study is not ready"), cause); });
    showState();
}

OnlinePanel::~OnlinePanel() {
    job_.disconnect(this);
    link_->closeLink(); // Its thread posts to the inbox.
}

void OnlinePanel::openLink() {
    const auto reloadSoon = [this] {
        if (!reloadThrottle_.isActive()) { // A large study takes longer to read.
            reloadThrottle_.start(
                std::chrono::milliseconds(500 + 20 * std::ssize(session_.study().participants)));
        }
    };
    const web::StudyServiceOptions options{.language = LinkView::studioLanguage(),
                                           .onChange = [this, reloadSoon] { inbox_.post(reloadSoon); }};
    servedProtocol_ = session_.study().protocol;
    job_.start([this, options, folder = session_.study().folder](const Progress& progress,
                                                                 const ui::BackgroundJob::Deliver& deliver) {
        const auto service =
            std::make_shared<std::unique_ptr<web::Service>>(web::openStudyService(folder, options, progress));
        deliver([this, service, query = queryFor(StudyStore(folder).onlineSettings().recruiter)] {
            link_->setQuery(query);
            ui::attempt(this, tr("The study is not ready"), [&] { link_->open(std::move(*service)); });
            showState();
        });
    });
}

void OnlinePanel::closeLink() {
    job_.cancel();
    link_->closeLink();
    showState();
}

bool OnlinePanel::mayClose() {
    const auto atWork = std::ranges::count_if(session_.study().onlineSessions, [](const auto& entry) {
        return entry.second.state == SessionState::Active &&
               entry.second.lastSeen > wallTimeNow() - absenceLimit;
    });
    return !link_->isOpen() || atWork == 0 ||
           ui::confirm(this, tr("Close the link?"),
                       tr("%Ln participant(s) are still at work. They can go on when it is open again.",
                          nullptr, static_cast<int>(atWork)),
                       tr("Close the link"));
}

void OnlinePanel::showState() {
    toggle_->setText(link_->isOpen() ? tr("Close the link") : tr("Open to a link"));
    toggle_->setEnabled(!job_.isBusy());
    outdated_->setVisible(link_->isOpen() && servedProtocol_ != session_.study().protocol);
}

void OnlinePanel::editSettings() {
    OnlineSettings settings;
    if (!session_.change([&](StudyStore& store) { settings = store.onlineSettings(); })) {
        return;
    }
    QDialog dialog(this);
    dialog.setWindowTitle(tr("Recruiting"));
    dialog.setMinimumWidth(520);
    auto* quota = new QSpinBox;
    quota->setObjectName("quota");
    quota->setRange(0, 1'000'000);
    quota->setSpecialValueText(tr("Never"));
    quota->setValue(settings.quota);
    auto* recruiter = new ui::Choice<Recruiter>({{Recruiter::None, tr("Anyone with the link")},
                                                 {Recruiter::Prolific, "Prolific"},
                                                 {Recruiter::MTurk, "MTurk"},
                                                 {Recruiter::Sona, "SONA"}});
    recruiter->setObjectName("recruiter");
    recruiter->setValue(settings.recruiter);
    auto* code = new QLineEdit(ui::toQt(settings.completionCode));
    code->setObjectName("completionCode");
    auto* address = new QLineEdit(ui::toQt(settings.returnAddress));
    address->setObjectName("returnAddress");
    address->setPlaceholderText(tr("https://…, where {id} stands for their id"));
    auto* ids = new QPushButton(tr("Export their ids…"));
    ids->setAutoDefault(false);
    connect(ids, &QPushButton::clicked, this, &OnlinePanel::exportIds);
    QDialogButtonBox* buttons = ui::dialogButtons(dialog, QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->addButton(ids, QDialogButtonBox::ResetRole);
    connect(address, &QLineEdit::textChanged, buttons, [buttons](const QString& text) {
        buttons->button(QDialogButtonBox::Ok)
            ->setEnabled(text.isEmpty() || text.startsWith("https://") || text.startsWith("http://"));
    });
    auto* form = new QFormLayout(&dialog);
    form->addRow(tr("They come from"), recruiter);
    form->addRow(tr("Close when this many have finished"), quota);
    form->addRow(tr("At the end, show the code"), code);
    form->addRow(tr("and send them to"), address);
    form->addRow(
        ui::noteLabel(tr("Each id takes part once. The ids are kept apart, and are in no other export.")));
    form->addRow(buttons);
    if (dialog.exec() == QDialog::Accepted) {
        session_.change([&](StudyStore& store) {
            store.setOnlineSettings({store.onlineSettings().key, quota->value(), recruiter->value(),
                                     code->text().trimmed().toStdString(),
                                     address->text().trimmed().toStdString()});
        });
        link_->setQuery(queryFor(recruiter->value()));
    }
}

void OnlinePanel::exportIds() {
    if (const auto file = askFileToSave(this, tr("Export Their Ids"), {{tr("Tables"), {"csv"}}}, tr("ids"))) {
        session_.change([&](StudyStore& store) {
            const WriteGuard guard = guardExport(*file);
            saveFile(*file, outsideIdsTable(store));
        });
    }
}

} // namespace frisson::studio
