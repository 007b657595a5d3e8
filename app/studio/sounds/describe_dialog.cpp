#include "app/studio/sounds/describe_dialog.h"

#include "core/sound/library/ucs_ids.h"
#include "core/sound/library/ucs_name.h"
#include "widgets/common/controls.h"
#include "widgets/common/convert.h"

#include <QCompleter>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace frisson::studio {
namespace {

/// Returns the id, followed by the system's English names if they are known.
QString ucsEntryText(std::string_view id) {
    const UcsId* const known = findUcsId(id);
    if (known == nullptr) {
        return ui::toQt(std::string(id));
    }
    return ui::toQt(Text("%1 (%2, %3)")
                        .with(known->id, ucsCategoryOfId(known->id).value_or(UcsCategory{}).category,
                              asciiLowerCase(known->subcategory)));
}

} // namespace

DescribeDialog::DescribeDialog(int sounds, const SoundFields& given, const SoundFields& fallback,
                               QWidget* parent)
    : QDialog(parent), description_(new QLineEdit(ui::toQt(given.description))), category_(new QComboBox) {
    constexpr int longestDescription = 1000;
    setWindowTitle(tr("Description and Category"));
    setMinimumWidth(520);
    description_->setObjectName("description");
    description_->setMaxLength(longestDescription);
    description_->setPlaceholderText(ui::toQt(fallback.description));
    category_->setObjectName("category");
    category_->setEditable(true);
    category_->setInsertPolicy(QComboBox::NoInsert);
    category_->setMaxVisibleItems(16);
    for (const UcsId& known : knownUcsIds()) {
        category_->addItem(ucsEntryText(known.id));
    }
    category_->completer()->setFilterMode(Qt::MatchContains);
    category_->completer()->setCompletionMode(QCompleter::PopupCompletion);
    category_->setCurrentIndex(-1);
    category_->setEditText(ucsEntryText(given.category));
    category_->lineEdit()->setPlaceholderText(ucsEntryText(fallback.category));
    auto* verdict = new ui::Caption(2);
    verdict->setObjectName("categoryVerdict");
    QDialogButtonBox* buttons = ui::dialogButtons(*this, QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    const auto check = [this, verdict, buttons] {
        const std::string id = category();
        const bool isValid = id.empty() || isUcsId(id);
        buttons->button(QDialogButtonBox::Ok)->setEnabled(isValid);
        verdict->setText(isValid && !id.empty() && findUcsId(id) == nullptr
                             ? tr("This id is not in Frisson's short list. It is written as you typed it.")
                             : tr("Type a word to find an id of the Universal Category System, or any id, "
                                  "such as DOORWood."));
    };
    connect(category_, &QComboBox::editTextChanged, this, check);
    check();
    auto* form = new QFormLayout(this);
    form->addRow(ui::noteLabel(tr("For %Ln sound(s). The library keeps these and writes them into copies. An "
                                  "empty field leaves what the file says.",
                                  nullptr, sounds)));
    form->addRow(tr("&Description"), description_);
    form->addRow(tr("&Category"), category_);
    form->addRow(QString(), verdict);
    form->addRow(buttons);
}

std::string DescribeDialog::description() const {
    return description_->text().simplified().toStdString();
}

std::string DescribeDialog::category() const {
    const std::string typed = category_->currentText().section('(', 0, 0).trimmed().toStdString();
    const UcsId* const known = findUcsId(typed);
    return known != nullptr ? std::string(known->id) : typed;
}

} // namespace frisson::studio
