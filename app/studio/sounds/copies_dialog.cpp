#include "app/studio/sounds/copies_dialog.h"

#include "widgets/common/controls.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>

namespace frisson::studio {
namespace {

QString copiesKey(const char* name) {
    return QString("sounds/copies/") + name;
}

} // namespace

CopiesDialog::CopiesDialog(int sounds, std::function<QString(const CopyOptions&)> exampleName,
                           QWidget* parent)
    : QDialog(parent), exampleName_(std::move(exampleName)),
      creator_(makeNameField("creator", tr("Your initials or company"))),
      source_(makeNameField("source", tr("The project or library"))), example_(new ui::ElidedLabel) {
    setWindowTitle(tr("Save Copies"));
    setMinimumWidth(480);
    example_->setObjectName("exampleName");
    auto* form = new QFormLayout(this);
    form->addRow(ui::noteLabel(
        tr("Copies of %Ln sound(s), with the same samples and metadata. The originals are not changed.",
           nullptr, sounds)));
    form->addRow(ui::headingLabel(tr("Write into each copy")));
    auto* fields = new QHBoxLayout;
    fields->addWidget(addBox("tags", tr("&Tags"), &CopyOptions::tags));
    fields->addWidget(addBox("description", tr("&Description"), &CopyOptions::description));
    fields->addWidget(addBox("category", tr("&Category"), &CopyOptions::category));
    fields->addWidget(addBox("scores", tr("Sco&res"), &CopyOptions::scores));
    form->addRow(fields);
    guess_ = addBox("guess", tr("&Guess a missing category from the label"), &CopyOptions::guessesCategory);
    form->addRow(guess_);
    form->addRow(ui::headingLabel(tr("Files")));
    form->addRow(addBox("wav", tr("Convert other formats to &WAV"), &CopyOptions::alwaysWav));
    form->addRow(addBox("ucs", tr("Name by the &Universal Category System"), &CopyOptions::ucsNames));
    form->addRow(tr("Cre&ator"), creator_);
    form->addRow(tr("&Project"), source_);
    form->addRow(tr("Example"), example_);
    QDialogButtonBox* buttons = ui::dialogButtons(*this, QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(tr("Choose a Folder…"));
    form->addRow(buttons);
    showConsequences();
}

QCheckBox* CopiesDialog::addBox(const char* name, const QString& text, bool CopyOptions::* option) {
    auto* box = new QCheckBox(text);
    box->setObjectName(name);
    box->setChecked(QSettings().value(copiesKey(name), CopyOptions().*option).toBool());
    connect(box, &QCheckBox::toggled, this, &CopiesDialog::showConsequences);
    connect(this, &QDialog::accepted, box,
            [box, name] { QSettings().setValue(copiesKey(name), box->isChecked()); });
    boxes_.emplace_back(box, option);
    return box;
}

QLineEdit* CopiesDialog::makeNameField(const char* name, const QString& hint) {
    auto* field = new QLineEdit(QSettings().value(copiesKey(name)).toString());
    field->setObjectName(name);
    field->setPlaceholderText(hint);
    connect(field, &QLineEdit::textEdited, this, &CopiesDialog::showConsequences);
    connect(this, &QDialog::accepted, field,
            [field, name] { QSettings().setValue(copiesKey(name), field->text()); });
    return field;
}

CopyOptions CopiesDialog::options() const {
    CopyOptions chosen{.creator = creator_->text().simplified().toStdString(),
                       .source = source_->text().simplified().toStdString()};
    for (const auto& [box, option] : boxes_) {
        chosen.*option = box->isChecked();
    }
    return chosen;
}

void CopiesDialog::showConsequences() {
    const CopyOptions chosen = options();
    guess_->setEnabled(chosen.category || chosen.ucsNames);
    creator_->setEnabled(chosen.ucsNames);
    source_->setEnabled(chosen.ucsNames);
    example_->setText(exampleName_(chosen));
}

} // namespace frisson::studio
