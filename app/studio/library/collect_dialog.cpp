#include "app/studio/library/collect_dialog.h"

#include "app/studio/library/library_session.h"
#include "core/sound/library/browse.h"
#include "widgets/common/convert.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QPushButton>

namespace frisson::studio {

CollectDialog::CollectDialog(const LibrarySession& library, const std::vector<SoundIndex>& selected,
                             const std::vector<SoundIndex>& listed, QWidget* parent)
    : QDialog(parent), shortlist_{library.taste(), library.marks(), library.answers(), {}},
      source_(new QComboBox),
      ucsNames_(new QCheckBox(tr("Name the copies by the &Universal Category System"))),
      contents_(ui::noteLabel({})) {
    setWindowTitle(tr("Collect"));
    source_->setObjectName("collectSource");
    source_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    ucsNames_->setObjectName("collectUcsNames");
    contents_->setObjectName("collectContents");
    offer(tr("The selected sounds"), tr("shortlist"), selected);
    offer(tr("All that the list shows"), tr("shortlist"), listed);
    for (const auto& [shelf, members] : library.marks()) {
        if (shelf.kind == ShelfKind::Favourites || shelf.kind == ShelfKind::Collection) {
            const QString name =
                shelf.kind == ShelfKind::Favourites ? tr("Favourites") : ui::toQt(shelf.name);
            offer(name, name, soundsOn(library.catalogue(), library.marks(), shelf));
        }
    }
    QDialogButtonBox* buttons = ui::dialogButtons(*this, QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(tr("Choose a Folder…"));
    buttons->button(QDialogButtonBox::Ok)->setEnabled(!choices_.empty());

    auto* form = new QFormLayout(this);
    form->setContentsMargins(16, 16, 16, 16);
    form->setVerticalSpacing(12);
    form->addRow(
        ui::noteLabel(tr("Makes a folder of copies with their tags, scores and answers. A colleague who adds "
                         "it to their library gets all of that. Your files are not changed.")));
    form->addRow(tr("&Sounds"), source_);
    form->addRow({}, contents_);
    form->addRow({}, ucsNames_);
    form->addRow(buttons);
    connect(source_, &QComboBox::currentIndexChanged, this, &CollectDialog::showChoice);
    showChoice();
    resize(std::max(520, sizeHint().width()), sizeHint().height());
}

CopyOptions CollectDialog::options() const {
    return {.ucsNames = ucsNames_->isChecked()};
}

QString CollectDialog::folderName() const {
    return source_->currentData().toString().replace('/', ' ');
}

void CollectDialog::offer(const QString& title, const QString& folderName, std::vector<SoundIndex> sounds) {
    if (!sounds.empty()) {
        source_->addItem(title, folderName);
        choices_.push_back(std::move(sounds));
    }
}

void CollectDialog::showChoice() {
    if (!choices_.empty()) {
        shortlist_.sounds = choices_[source_->currentIndex()];
    }
    const Answers answers = shortlist_.answersAboutSounds();
    QStringList raters;
    for (const std::string& rater : ratersOf(answers)) {
        raters.append(ui::toQt(rater));
    }
    const QString sounds = tr("%Ln sound(s).", nullptr, static_cast<int>(shortlist_.sounds.size()));
    contents_->setText(answers.empty()
                           ? sounds
                           : sounds + " " +
                                 tr("%Ln answer(s) by %1.", nullptr, static_cast<int>(answers.size()))
                                     .arg(raters.join(tr(", "))));
}

} // namespace frisson::studio
