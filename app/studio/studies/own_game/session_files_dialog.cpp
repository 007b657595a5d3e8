#include "app/studio/studies/own_game/session_files_dialog.h"

#include "widgets/common/controls.h"
#include "widgets/common/convert.h"
#include "widgets/common/row_table.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLineEdit>
#include <QPushButton>

#include <set>

namespace frisson::studio {

SessionFilesDialog::SessionFilesDialog(std::vector<SessionFile> files, Study study, QWidget* parent)
    : QDialog(parent), files_(std::move(files)), study_(std::move(study)),
      table_(new ui::RowTable(tr("Files"), {{tr("File"), 250},
                                            {tr("Kind"), 125},
                                            {tr("Belongs to"), 135},
                                            {tr("Condition"), 85},
                                            {tr("Why")}})),
      owner_(new QComboBox), condition_(new QLineEdit),
      hasFlashes_(
          new QCheckBox(tr("The game marks moments with a white flash. Look for them, which takes longer."))),
      explanation_(new ui::Caption(2)), summary_(ui::noteLabel({})) {
    setWindowTitle(tr("Check Whose Files These Are"));
    resize(960, 540);
    table_->setObjectName("sessionFiles");
    table_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    owner_->setObjectName("fileOwner");
    owner_->setMinimumWidth(190);
    condition_->setObjectName("fileCondition");
    condition_->setMaxLength(60);
    hasFlashes_->setObjectName("hasFlashes");
    summary_->setObjectName("filesSummary");
    auto* row = new QHBoxLayout;
    ui::addLabelled(*row, tr("The selected files belong to"), owner_);
    ui::addLabelled(*row, tr("Condition"), condition_);
    row->addStretch(1);
    QDialogButtonBox* buttons = ui::dialogButtons(*this, QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    add_ = buttons->button(QDialogButtonBox::Ok);
    add_->setText(tr("Add to the study"));
    auto* last = new QHBoxLayout;
    last->addWidget(summary_, 1);
    last->addWidget(buttons);
    auto* column = new QVBoxLayout(this);
    column->addWidget(table_, 1);
    column->addWidget(explanation_);
    column->addLayout(row);
    column->addWidget(hasFlashes_);
    column->addLayout(last);
    connect(table_, &QTableWidget::itemSelectionChanged, this, &SessionFilesDialog::showChosen);
    connect(owner_, &QComboBox::activated, this, &SessionFilesDialog::assignChosen);
    connect(condition_, &QLineEdit::textEdited, this, [this](const QString& text) {
        for (SessionFile* file : chosen()) {
            file->condition = file->kind == RecordingKind::Video ? text.simplified().toStdString() : "";
        }
        showFiles();
    });
    showFiles();
}

FlashSearch SessionFilesDialog::flashSearch() const {
    return hasFlashes_->isChecked() ? FlashSearch::Run : FlashSearch::Skip;
}

QString SessionFilesDialog::nameOf(RecordingKind kind) {
    return std::array{tr("Sensor"), tr("Event log"), tr("Screen recording")}[static_cast<std::size_t>(kind)];
}

std::vector<SessionFile*> SessionFilesDialog::chosen() {
    std::vector<SessionFile*> all;
    for (const QString& key : table_->chosenKeys()) {
        if (SessionFile& file = files_.at(key.toULongLong()); file.fault.empty()) {
            all.push_back(&file);
        }
    }
    return all;
}

QString SessionFilesDialog::describeOwner(ParticipantNumber number) const {
    const auto known = std::ranges::find(study_.participants, number, &Participant::number);
    return tr("No. %1, %2")
        .arg(static_cast<int>(number))
        .arg(known != study_.participants.end() ? ui::toQt(known->id) : tr("new"));
}

void SessionFilesDialog::showFiles() {
    std::vector<ui::RowTable::Row> rows;
    std::set<ParticipantNumber> owners;
    int matched = 0;
    for (const SessionFile& file : files_) {
        ui::RowTable::Cell owner{file.fault.empty() ? tr("Nobody") : QString(), {}, {}, true};
        if (file.owner) {
            owner = {describeOwner(*file.owner), static_cast<double>(*file.owner)};
            owners.insert(*file.owner);
            ++matched;
        }
        const QString why = ui::toQt(file.explanation).remove(ui::toQt(file.path) + ": ");
        rows.push_back({QString::number(rows.size()),
                        {{ui::toQt(file.name), {}, ui::toQt(file.path)},
                         {file.digest ? nameOf(file.kind) : QString()},
                         owner,
                         {ui::toQt(file.condition)},
                         {why, {}, why, !file.owner}}});
    }
    table_->setRows(rows);
    add_->setEnabled(matched > 0);
    summary_->setText(tr("To be added: %1, of %2. Left out: %3.")
                          .arg(tr("%Ln file(s)", nullptr, matched),
                               tr("%Ln participant(s)", nullptr, static_cast<int>(owners.size())))
                          .arg(std::ssize(files_) - matched));
}

void SessionFilesDialog::showChosen() {
    std::set<ParticipantNumber> numbers{freeNumberAmong(files_, study_)};
    for (const SessionFile& file : files_) {
        numbers.insert(file.owner.value_or(ParticipantNumber()));
    }
    for (const Participant& person : study_.participants) {
        numbers.insert(person.number);
    }
    numbers.erase(ParticipantNumber());
    owner_->clear();
    owner_->addItem(tr("Nobody"), 0);
    for (const ParticipantNumber number : numbers) {
        owner_->addItem(describeOwner(number), static_cast<int>(number));
    }
    const std::vector<SessionFile*> files = chosen();
    const auto video = std::ranges::find(files, RecordingKind::Video, &SessionFile::kind);
    const QStringList keys = table_->chosenKeys();
    explanation_->setText(keys.size() == 1 ? ui::toQt(files_.at(keys[0].toULongLong()).explanation)
                                           : tr("Select files to change whose they are."));
    owner_->setEnabled(!files.empty());
    owner_->setCurrentIndex(
        files.empty() ? -1
                      : owner_->findData(static_cast<int>(files[0]->owner.value_or(ParticipantNumber()))));
    condition_->setEnabled(video != files.end());
    if (!condition_->hasFocus()) {
        condition_->setText(video != files.end() ? ui::toQt((*video)->condition) : QString());
    }
}

void SessionFilesDialog::assignChosen() {
    const int number = owner_->currentData().toInt();
    for (SessionFile* file : chosen()) {
        file->owner = number > 0 ? std::optional(ParticipantNumber{number}) : std::nullopt;
        file->reason = MatchReason::Chosen;
    }
    matchFiles(files_, study_);
    showFiles();
}

} // namespace frisson::studio
