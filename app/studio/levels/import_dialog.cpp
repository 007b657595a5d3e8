#include "app/studio/levels/import_dialog.h"

#include "app/studio/levels/import_preview.h"
#include "app/studio/levels/import_roles.h"
#include "widgets/common/controls.h"
#include "widgets/common/convert.h"
#include "widgets/levels/level_words.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QFormLayout>
#include <QPushButton>
#include <QSpinBox>

namespace frisson::studio {
namespace {

/// Returns the level's problems, and then what was guessed or left out.
QString notesOnImport(const tilemap::Imported& imported) {
    constexpr std::size_t mostProblems = 2;
    const Level& level = imported.level;
    const TensionMap map = traceTension(level);
    const std::vector<Problem> problems = oneForEachCause(diagnose(level), level);
    QStringList notes;
    for (const Problem& problem : std::span(problems).first(std::min(problems.size(), mostProblems))) {
        notes.append(ui::LevelWords::problem(problem, level, map));
    }
    for (const std::string& warning : imported.warnings) {
        notes.append(ui::LevelWords::sentence(ui::toQt(warning)));
    }
    return notes.join(' ');
}

} // namespace

ImportDialog::ImportDialog(std::shared_ptr<const tilemap::TileMap> map, const tilemap::Choices& guess,
                           QWidget* parent)
    : QDialog(parent), map_(std::move(map)), shownSection_(guess.section),
      roles_(new ImportRoles(*map_, guess.roles)), section_(new QComboBox(this)),
      emptyIsFloor_(new QCheckBox(tr("&Everything that is not a wall is floor"))), widestGap_(new QSpinBox),
      preview_(new ImportPreview), summary_(ui::headingLabel({})), notes_(new ui::Caption(3)) {
    setWindowTitle(tr("Open %1").arg(ui::toQt(map_->file.filename())));
    for (const tilemap::Section& section : map_->sections) {
        section_->addItem(ui::toQt(section.name));
    }
    section_->setObjectName("importSection");
    section_->setCurrentIndex(guess.section);
    section_->setVisible(section_->count() > 1);
    emptyIsFloor_->setObjectName("emptyIsFloor");
    emptyIsFloor_->setChecked(guess.emptyIsFloor);
    widestGap_->setObjectName("widestGap");
    widestGap_->setRange(0, tilemap::maxGapTiles);
    widestGap_->setValue(guess.widestGap);
    widestGap_->setFixedWidth(64);
    widestGap_->setToolTip(tr(
        "A gap in a wall, or a corridor, of up to this many tiles parts two rooms. With 0, only doors do."));
    summary_->setObjectName("importSummary");
    notes_->setObjectName("verdict");
    layOut();

    connect(roles_, &ImportRoles::rolesChanged, this, &ImportDialog::findLevel);
    connect(roles_, &QTreeWidget::itemSelectionChanged, this, &ImportDialog::showPreview);
    connect(section_, &QComboBox::currentIndexChanged, this, &ImportDialog::findLevel);
    connect(emptyIsFloor_, &QCheckBox::toggled, this, &ImportDialog::findLevel);
    connect(widestGap_, &QSpinBox::valueChanged, this, &ImportDialog::findLevel);
    connect(&finder_, &ui::BackgroundJob::failed, this, [this](const QString& cause) {
        // The title names the file.
        const QString file = ui::toQt(map_->file) + ": ";
        showLevel(nullptr, ui::LevelWords::sentence(cause.startsWith(file) ? cause.mid(file.size()) : cause));
    });
    findLevel();
}

ImportDialog::~ImportDialog() {
    roles_->disconnect(this);
    delete roles_; // It refers to the map.
}

void ImportDialog::layOut() {
    auto* buttons = ui::dialogButtons(*this, QDialogButtonBox::Open | QDialogButtonBox::Cancel);
    openButton_ = buttons->button(QDialogButtonBox::Open);
    openButton_->setObjectName("openImported");
    openButton_->setDefault(true);
    auto* options = new QFormLayout;
    if (section_->count() > 1) {
        options->addRow(tr("&Level"), section_);
    }
    options->addRow(tr("Widest &gap that is a doorway"), widestGap_);
    options->addRow(emptyIsFloor_);
    auto* left = new QVBoxLayout;
    left->addWidget(ui::headingLabel(tr("What is what")));
    left->addWidget(ui::noteLabel(tr("Click a row to see where it is on the map.")));
    left->addWidget(roles_, 1);
    left->addLayout(options);
    roles_->setFixedWidth(380);
    auto* right = new QVBoxLayout;
    right->addWidget(summary_);
    right->addWidget(preview_, 1);
    right->addWidget(notes_);
    right->addWidget(buttons);
    auto* columns = new QHBoxLayout(this);
    columns->setContentsMargins(20, 16, 20, 16);
    columns->setSpacing(18);
    left->setSpacing(8);
    right->setSpacing(8);
    columns->addLayout(left);
    columns->addLayout(right, 1);
    resize(1120, 640);
    openButton_->setFocus();
}

bool ImportDialog::isWorking() const {
    return isFinding_ || preview_->isDrawing();
}

void ImportDialog::accept() {
    acceptsWhenFound_ = isFinding_;
    if (!isFinding_ && imported_) {
        QDialog::accept();
    }
}

void ImportDialog::findLevel() {
    isFinding_ = true;
    acceptsWhenFound_ = false;
    finder_.start([this, map = map_,
                   choices =
                       tilemap::Choices{section_->currentIndex(), roles_->roles(), emptyIsFloor_->isChecked(),
                                        widestGap_->value()}](const Progress& progress, const auto& deliver) {
        const auto imported = std::make_shared<const tilemap::Imported>(importLevel(*map, choices, progress));
        deliver([this, imported, notes = notesOnImport(*imported)] { showLevel(imported, notes); });
    });
}

void ImportDialog::showLevel(std::shared_ptr<const tilemap::Imported> imported, const QString& notes) {
    imported_ = std::move(imported);
    shownSection_ = section_->currentIndex();
    isFinding_ = false;
    if (imported_) {
        const Level& level = imported_->level;
        const auto rooms = [&](bool Contents::* thing) {
            return static_cast<int>(
                std::ranges::count_if(level.rooms, [&](const Room& room) { return room.contents.*thing; }));
        };
        summary_->setText(
            QStringList{tr("%n room(s)", nullptr, static_cast<int>(level.rooms.size())),
                        tr("%n door(s)", nullptr,
                           static_cast<int>(std::ranges::count(level.doors, DoorKind::Door, &Door::kind))),
                        tr("%n monster(s)", nullptr, rooms(&Contents::monster)),
                        tr("%n light(s)", nullptr, rooms(&Contents::light))}
                .join(tr(", ")));
    } else {
        summary_->setText(tr("No level"));
    }
    notes_->setText(notes);
    notes_->setToolTip(notes.isEmpty() ? QString() : "<p>" + notes.toHtmlEscaped() + "</p>");
    openButton_->setEnabled(imported_ != nullptr);
    showPreview();
    if (std::exchange(acceptsWhenFound_, false)) {
        accept();
    }
}

void ImportDialog::showPreview() {
    preview_->setScene({map_, shownSection_, imported_, roles_->markedItems()});
}

} // namespace frisson::studio
