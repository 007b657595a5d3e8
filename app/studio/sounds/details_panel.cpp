#include "app/studio/sounds/details_panel.h"

#include "app/studio/sounds/correction_commands.h"
#include "app/studio/sounds/selection_field.h"
#include "core/sound/library/ucs_name.h"
#include "widgets/common/convert.h"
#include "widgets/sounds/sound_words.h"
#include "widgets/sounds/time_field.h"

#include <QHBoxLayout>
#include <QPlainTextEdit>
#include <QToolButton>

namespace frisson::studio {
namespace {

QString factsOf(const LibrarySound& sound, const Marks& marks) {
    QStringList lines{ui::SoundWords::reasons(sound),
                      DetailsPanel::tr("%1, %n channel(s)", nullptr, sound.properties.channels)
                          .arg(ui::SoundWords::format(sound.properties))};
    lines.prepend(ui::toQt(describeDamage(sound.name(), sound.damage)));
    if (const auto ucs = ucsCategoryOf(sound.name())) {
        lines.append(ui::SoundWords::shelf({ShelfKind::Category, std::string(ucs->category)}) + ' ' +
                     ui::toQt(std::string(ucs->subcategoryWords())));
    }
    for (const auto& [shelf, members] : marks) {
        if ((shelf.kind == ShelfKind::Collection || shelf.kind == ShelfKind::Description ||
             shelf.kind == ShelfKind::CatId) &&
            members.contains(sound.fingerprint)) {
            lines.append(ui::SoundWords::shelf(shelf));
        }
    }
    if (const auto region = regionAt(sound.path)) {
        lines.prepend(DetailsPanel::tr("%1 to %2 of %3")
                          .arg(ui::exactTimeText(region->start, 3), ui::exactTimeText(region->end, 3),
                               ui::toQt(region->file.filename())));
    }
    lines.append({ui::toQt(sound.embedded), ui::toQt(fileAt(sound.path).parent_path())});
    lines.removeAll({});
    return lines.join('\n');
}

} // namespace

DetailsPanel::DetailsPanel(MarkCommands& marking, CorrectionCommands& correcting, QMenu* scores)
    : Panel({}), markCommands_(marking), title_(new ui::ElidedLabel), detailsText_(new QPlainTextEdit),
      label_(new SelectionField([&correcting](const MarkCommands::Sounds& sounds, const QString& text) {
          correcting.setOnlyMark(ShelfKind::Label, text.simplified().toLower().toStdString(), sounds);
      })),
      role_(new ui::Choice<Role>), scoresButton_(new QToolButton),
      tags_(new SelectionField([&marking](const MarkCommands::Sounds& sounds, const QString& text) {
          marking.setSharedTags(sounds, text);
      })) {
    ui::theme::setRole(title_, ui::theme::Role::Heading);
    title_->setObjectName("soundTitle");
    detailsText_->setObjectName("soundFacts");
    detailsText_->setAccessibleName(tr("What is known of the sound"));
    detailsText_->setReadOnly(true);
    detailsText_->setFocusPolicy(Qt::ClickFocus);
    detailsText_->setFixedHeight(4 * fontMetrics().lineSpacing() + 4);
    detailsText_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    detailsText_->document()->setDocumentMargin(0);
    ui::theme::setRole(detailsText_, ui::theme::Role::Quiet);
    tags_->setObjectName("tags");
    tags_->setAccessibleName(tr("Tags"));
    tags_->setPlaceholderText(tr("Tags, with commas between"));
    label_->setObjectName("label");
    label_->setAccessibleName(tr("Label"));
    label_->setPlaceholderText(tr("What is it?"));
    label_->setToolTip(tr("Your label counts in place of what was heard. Empty it to go back."));
    role_->setObjectName("role");
    role_->setAccessibleName(tr("Role"));
    role_->setPlaceholderText(tr("Role"));
    for (const auto& [name, role] : roleNames) {
        role_->add(role, ui::SoundWords::role(role));
    }
    scoresButton_->setObjectName("correctScores");
    scoresButton_->setText(tr("Score"));
    scoresButton_->setToolTip(tr("Correct the scores"));
    scoresButton_->setMenu(scores);
    scoresButton_->setPopupMode(QToolButton::InstantPopup);
    scoresButton_->setFocusPolicy(Qt::TabFocus);
    connect(role_, &QComboBox::activated, this, [this, &correcting] {
        correcting.setOnlyMark(ShelfKind::Role, nameOf(roleNames, role_->value()),
                               MarkCommands::Sounds(selectedSounds_));
    });
    connect(label_, &SelectionField::left, this, &DetailsPanel::left);
    connect(tags_, &SelectionField::left, this, &DetailsPanel::left);
    auto* corrections = new QHBoxLayout;
    corrections->addWidget(label_, 1);
    corrections->addWidget(role_);
    corrections->addWidget(scoresButton_);
    body()->addWidget(title_);
    body()->addWidget(detailsText_);
    body()->addLayout(corrections);
    body()->addWidget(tags_);
}

void DetailsPanel::addButtons(const QList<QAction*>& actions) {
    auto* row = new QHBoxLayout;
    for (QAction* action : actions) {
        QToolButton* button = ui::buttonFor(action);
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        row->addWidget(button);
    }
    body()->addLayout(row);
}

void DetailsPanel::showSounds(const std::optional<LibrarySound>& current,
                              const std::vector<const LibrarySound*>& chosen, const Marks& marks) {
    const Labelling labelling(marks);
    selectedSounds_.clear();
    std::set<std::string_view> labels;
    std::set<Role> roles;
    for (const LibrarySound* sound : chosen) {
        selectedSounds_.push_back(sound->fingerprint);
        labels.insert(labelling.labelOf(*sound));
        roles.insert(labelling.roleOf(*sound));
    }
    tags_->setSounds(selectedSounds_, markCommands_.sharedTags(selectedSounds_));
    label_->setSounds(selectedSounds_,
                      labels.size() == 1 ? ui::toQt(std::string(*labels.begin())) : QString());
    role_->setCurrentIndex(roles.size() == 1 ? static_cast<int>(*roles.begin()) : -1);
    role_->setEnabled(!chosen.empty());
    scoresButton_->setEnabled(!chosen.empty());
    if (!current) {
        title_->setText(tr("No sound chosen"));
        detailsText_->setPlainText(
            tr("Click a sound, or go through the list with the arrow keys. Drag one into another "
               "program, or by way of Levels onto a room."));
    } else if (chosen.size() == 1) {
        title_->setText(ui::toQt(std::string(current->name())));
        detailsText_->setPlainText(factsOf(*current, marks));
    } else {
        title_->setText(tr("%Ln sound(s)", nullptr, static_cast<int>(chosen.size())));
        detailsText_->clear();
    }
}

} // namespace frisson::studio
