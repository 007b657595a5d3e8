#include "app/studio/studies/participant/participant_window.h"

#include "app/studio/annotate/rating_stage.h"
#include "app/studio/knobs/knob_service.h"
#include "app/studio/play/play_window.h"
#include "app/studio/studies/lsl_service.h"
#include "app/studio/studies/wristband_service.h"
#include "core/study/steps/page_steps.h"
#include "widgets/common/controls.h"
#include "widgets/common/convert.h"
#include "widgets/common/play_clock.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QCloseEvent>
#include <QMessageBox>
#include <QPushButton>
#include <QScreen>
#include <QScrollArea>
#include <QShortcut>
#include <QStackedLayout>
#include <QTextBlock>
#include <QTextCursor>
#include <QTextDocument>

namespace frisson::studio {
namespace {

constexpr int readingWidth = 720;

QLabel* proseLabel(const QString& text) {
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    return label;
}

/// Any HTML in the text stays text.
void showAsMarkdown(QLabel& label) {
    QTextDocument document;
    QFont font = label.font();
    font.setPixelSize(17);
    document.setDefaultFont(font);
    document.setMarkdown(label.text(),
                         QTextDocument::MarkdownFeatures(QTextDocument::MarkdownDialectCommonMark) |
                             QTextDocument::MarkdownNoHTML);
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        QTextCursor cursor(block);
        QTextBlockFormat spacing = block.blockFormat();
        spacing.setTopMargin(block.textList() != nullptr ? 4 : 12);
        if (spacing.headingLevel() > 0) { // Keeps a heading below the page's title in size.
            QTextCharFormat size;
            size.setProperty(QTextFormat::FontSizeAdjustment, 0);
            cursor.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
            cursor.mergeCharFormat(size);
            spacing.setHeadingLevel(0);
        }
        cursor.setBlockFormat(spacing);
    }
    label.setTextFormat(Qt::RichText);
    label.setText(document.toHtml());
}

} // namespace

ParticipantWindow::ParticipantWindow(StudyStore store, Participant participant, KnobService& knobs,
                                     WristbandService& wristband, LslService& lsl, QWidget* parent)
    : QWidget(parent, Qt::Window | Qt::FramelessWindowHint),
      runner_(std::move(store), std::move(participant), {.monotonic = ui::PlayClock::now}),
      language_(study().protocol.language), wristband_(wristband), lsl_(lsl), stack_(new QStackedLayout),
      ratingStage_(new RatingStage(knobs)), footer_(makeFooter()) {
    setObjectName("participantWindow");
    setWindowTitle(ui::toQt(study().protocol.title));
    setAttribute(Qt::WA_StyledBackground);
    setWindowModality(Qt::ApplicationModal);
    setGeometry(parent->screen()->geometry()); // Some desktops have no full-screen state.
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(stack_, 1);
    column->addWidget(footer_);
    stack_->addWidget(ratingStage_);
    connect(ratingStage_, &RatingStage::finished, this, [this] { advance([this] { runner_.refresh(); }); });
    connect(ratingStage_, &RatingStage::rated, &lsl_, &LslService::sendRating);
    connect(ratingStage_, &RatingStage::stateChanged, this, [this, wasPlaying = false]() mutable {
        if (const bool plays = ratingStage_->state() == RatingStage::State::Playing;
            std::exchange(wasPlaying, plays) != plays) {
            lsl_.sendMarker(plays ? "video plays" : "video stops");
        }
    });
    connect(new QShortcut(exitShortcut, this), &QShortcut::activated, this, [this] {
        if (!isStopping_ && ratingStage_->mayEnd()) {
            ratingStage_->end();
            mayClose_ = true;
            close();
            emit left();
        }
    });
    connect(&knobs, &KnobService::dialInputReceived, this, [this](const DialInput& gesture) {
        auto* goOn = stack_->currentWidget() == page_ ? page_->findChild<QPushButton*>("begin") : nullptr;
        if (gesture.kind == DialInput::Kind::Press && goOn != nullptr) {
            goOn->click();
        }
    });
    connect(&job_, &ui::BackgroundJob::failed, this, [this](const QString& cause) {
        if (game_.isNull()) { // A video that fails during play is rendered again afterwards.
            showFailure(cause);
        }
    });
    advance([] {});
}

ParticipantWindow::~ParticipantWindow() {
    job_.disconnect(this);
    delete game_; // Deleted first, as a video may be waiting for its run.
    wristband_.stopRecording();
    lsl_.stopRecording();
}

void ParticipantWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(mayClose_);
}

QWidget* ParticipantWindow::makeFooter() {
    auto* footer = new QWidget;
    QLabel* code = ui::noteLabel(tr("Your code: %1").arg(ui::toQt(participant().id)));
    code->setObjectName("participantCode");
    stopButton_ = new QPushButton(tr("&Stop taking part…"));
    stopButton_->setObjectName("stopTakingPart");
    stopButton_->setFocusPolicy(Qt::NoFocus); // The keys belong to the task. Its mnemonic still works.
    ui::theme::setRole(stopButton_, ui::theme::Role::Link);
    // Queued, as stopping deletes the page that may be handling the key.
    connect(stopButton_, &QPushButton::clicked, this, &ParticipantWindow::askToStop, Qt::QueuedConnection);
    auto* row = new QHBoxLayout(footer);
    row->setContentsMargins(14, 4, 14, 6);
    row->addWidget(code, 1);
    row->addWidget(stopButton_);
    return footer;
}

void ParticipantWindow::advance(const std::function<void()>& change) {
    try {
        change();
    } catch (const Error& failure) {
        showFailure(QString::fromUtf8(failure.what()), change);
        return;
    }
    try {
        showPhase();
    } catch (const Error& failure) {
        showFailure(QString::fromUtf8(failure.what()));
    }
}

void ParticipantWindow::showFailure(const QString& cause, const std::function<void()>& change) {
    startPage(tr("Please call the researcher"), tr("The study cannot go on. %1").arg(cause));
    addButton(tr("Try again"), "retry", [this, change] {
        advance(change ? change : [this] { runner_.refresh(); });
    })->setFocus();
}

void ParticipantWindow::showPhase() {
    using Phase = StudyRunner::Phase;
    const Phase phase = runner_.phase();
    const QString code =
        tr("Your code is %1. Keep it if you may want your data deleted.").arg(ui::toQt(participant().id));
    footer_->setVisible(phase <= Phase::Step);
    stopButton_->setVisible(phase == Phase::Step);
    if (phase > Phase::Step) {
        closeActivity();
        lsl_.sendMarker("end");
    }
    switch (phase) {
    case Phase::Consent:
        showConsent();
        break;
    case Phase::Step:
        if (!std::exchange(isRecording_, true)) {
            wristband_.record(study().folder, participant().id);
            lsl_.record(study().folder, participant().id);
            lsl_.sendMarker(Text("participant %1").with(static_cast<int>(participant().number)));
        }
        lsl_.sendMarker(Text("step %1 shown: %2").with(attempt().step + 1, step()->kindName()));
        showStep();
        break;
    case Phase::Finished:
        showLastPage(tr("Finished"), ui::toQt(study().protocol.closing) + "\n\n" + code);
        break;
    case Phase::Declined:
        showLastPage(
            tr("Thank you"),
            study().participant(participant().id) == nullptr
                ? tr("You have chosen not to take part. Nothing about you has been stored.")
                : tr("You have chosen not to take part. Your recordings have been deleted from this study."));
        break;
    case Phase::Stopped:
        showLastPage(tr("Thank you"), tr("You have stopped.") + "\n\n" + code);
        break;
    case Phase::Withdrawn:
        showLastPage(tr("Thank you"), tr("You have stopped, and all your data has been deleted."));
        break;
    }
}

void ParticipantWindow::askToStop() {
    ratingStage_->pause();
    QMessageBox box(QMessageBox::NoIcon, tr("Stop"), tr("Do you want to stop taking part?"),
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, this);
    box.setInformativeText(
        tr("You need not give a reason. What you have done so far can be kept, or deleted for good."));
    box.button(QMessageBox::Save)->setText(tr("Stop, and keep my data"));
    box.button(QMessageBox::Discard)->setText(tr("Stop, and delete my data"));
    box.button(QMessageBox::Cancel)->setText(tr("Go on"));
    box.setDefaultButton(QMessageBox::Cancel);
    const int answer = box.exec();
    if (answer != QMessageBox::Save && answer != QMessageBox::Discard) {
        return;
    }
    closeActivity();
    const auto stop = [this, answer] {
        if (answer == QMessageBox::Discard) {
            runner_.withdraw();
        } else if (runner_.phase() ==
                   StudyRunner::Phase::Step) { // A countdown may have ended the study meanwhile.
            runner_.stop();
        }
    };
    startPage(tr("Thank you"), {});
    isStopping_ = true;
    // The job comes after a video that is still being written into their folder.
    job_.start([this, stop](const Progress&, const ui::BackgroundJob::Deliver& deliver) {
        deliver([this, stop] {
            isStopping_ = false;
            advance(stop);
        });
    });
}

void ParticipantWindow::closeActivity() {
    ratingStage_->end();
    if (activity_ != nullptr) {
        activity_->disconnect(this);
        activity_->deleteLater();
    }
    delete game_; // At once, as it writes into the participant's folder.
    job_.cancel();
    wristband_.stopRecording();
    lsl_.stopRecording();
}

void ParticipantWindow::showConsent() {
    const ConsentStep& consent = *step().as<ConsentStep>();
    QVBoxLayout* column = startPage(ui::toQt(study().protocol.title), ui::toQt(step().words));
    if (consent.isFormatted) {
        showAsMarkdown(*bodyText_);
    }
    addButton(tr("I do not agree"), "decline", [this] { advance([this] { runner_.decline(); }); });
    // Neither button has the focus, so that a stray key press cannot give consent.
    const auto ticks = [page = page_] {
        std::vector<bool> all;
        std::ranges::transform(page->findChildren<QCheckBox*>(), std::back_inserter(all),
                               &QCheckBox::isChecked);
        return all;
    };
    QPushButton* agree = addButton(tr("I agree"), "agree", [this, ticks] {
        advance([this, given = ticks()] { runner_.agree(given); });
    });
    agree->setEnabled(consent.statements.empty());
    for (const std::string& statement : consent.statements) {
        auto* box = new QCheckBox;
        QLabel* label = proseLabel(ui::toQt(statement));
        label->setBuddy(box);
        box->setAccessibleName(label->text());
        auto* row = new QHBoxLayout;
        row->addWidget(box);
        row->addWidget(label, 1);
        column->addLayout(row);
        connect(box, &QCheckBox::toggled, agree,
                [agree, ticks] { agree->setEnabled(std::ranges::count(ticks(), false) == 0); });
    }
}

void ParticipantWindow::showFullPage(QWidget* widget) {
    if (stack_->indexOf(widget) < 0) {
        stack_->addWidget(widget);
    }
    stack_->setCurrentWidget(widget);
    widget->setFocus();
}

void ParticipantWindow::showLastPage(const QString& title, const QString& words) {
    startPage(title, words.trimmed());
    QLabel* note = ui::noteLabel(
        tr("Researcher: press %1.").arg(QKeySequence(exitShortcut).toString(QKeySequence::NativeText)));
    note->setObjectName("lastPage");
    note->setWordWrap(false);
    buttons_->addWidget(note);
}

QVBoxLayout* ParticipantWindow::startPage(const QString& title, const QString& words) {
    if (page_ != nullptr) {
        stack_->removeWidget(page_);
        for (ui::Ticker* countdown : page_->findChildren<ui::Ticker*>()) {
            countdown->stop();
        }
        page_->setParent(nullptr);
        page_->deleteLater();
    }
    QLabel* heading = proseLabel(title);
    ui::theme::setRole(heading, ui::theme::Role::Title);
    bodyText_ = proseLabel(words);
    bodyText_->setObjectName("prose");
    auto* column = new QVBoxLayout;
    column->setSpacing(10);
    column->addWidget(heading);
    column->addWidget(bodyText_);
    buttons_ = new QHBoxLayout;
    buttons_->setContentsMargins(0, 20, 0, 0);
    buttons_->addStretch();

    auto* sheet = new QWidget;
    auto* whole = new QVBoxLayout(sheet);
    const int side = std::max(20, (width() - readingWidth) / 2);
    whole->setContentsMargins(side, 40, side, 40);
    whole->addStretch(2);
    whole->addLayout(column);
    whole->addLayout(buttons_);
    whole->addStretch(3);
    auto* scroller = new QScrollArea;
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setWidgetResizable(true);
    scroller->setWidget(sheet);
    sheet->setAutoFillBackground(false);
    page_ = scroller;
    ui::theme::setRole(page_, ui::theme::Role::Prose);
    showFullPage(page_);
    return column;
}

QPushButton* ParticipantWindow::addButton(const QString& text, const char* name,
                                          const std::function<void()>& act) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setAutoDefault(true);
    connect(button, &QPushButton::clicked, this, act);
    buttons_->addWidget(button);
    return button;
}

} // namespace frisson::studio
