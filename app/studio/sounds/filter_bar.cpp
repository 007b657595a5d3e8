#include "app/studio/sounds/filter_bar.h"

#include "app/studio/common/actions.h"
#include "app/studio/library/library_session.h"
#include "widgets/common/controls.h"
#include "widgets/common/convert.h"
#include "widgets/sounds/range_slider.h"
#include "widgets/sounds/sound_words.h"

#include <QHBoxLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QToolButton>

namespace frisson::studio {
namespace {

/// Returns the relation's index in a combo box, where index 0 means no relation.
int entryOf(Relation relation) {
    return 1 + 2 * static_cast<int>(relation.attribute) + (relation.more ? 0 : 1);
}

Relation relationAt(int entry) {
    return {static_cast<Attribute>((entry - 1) / 2), entry % 2 == 1};
}

} // namespace

FilterBar::FilterBar(const LibrarySession& library)
    : library_(library), search_(new QLineEdit), shelf_(new QComboBox), role_(new QComboBox),
      clear_(makeAction(this, {"clearFilters", tr("&Clear Filters"), Qt::Key_Escape, nullptr, tr("Clear")},
                        [this] { clear(); })),
      reference_(new ui::ElidedLabel), comparison_(makeComparison()) {
    search_->setObjectName("search");
    search_->setAccessibleName(tr("Search"));
    search_->setPlaceholderText(tr("Describe a sound, or search names and tags"));
    search_->setToolTip(
        tr("Sounds that have every word come first, and then those that mean or sound the same.\nPut \"two "
           "words\" in quotes, a minus before a -word to leave it out, and OR between alternatives."));
    search_->addAction(ui::theme::icon("search"), QLineEdit::LeadingPosition);
    search_->installEventFilter(this);
    ui::leaveShortcutsToWindow(search_);
    shelf_->setObjectName("shelf");
    shelf_->setAccessibleName(tr("Part of the library"));
    shelf_->setFixedWidth(200);
    shelf_->setMaxVisibleItems(24);
    role_->setObjectName("roleFilter");
    role_->setAccessibleName(tr("Role"));
    role_->addItem(tr("Any role"));
    for (const auto& [name, role] : roleNames) {
        role_->addItem(ui::SoundWords::role(role));
    }
    auto* top = new QHBoxLayout;
    top->addWidget(search_, 1);
    top->addWidget(shelf_);
    top->addWidget(role_);
    top->addWidget(ui::buttonFor(clear_, Qt::ToolButtonTextOnly));

    auto* sliders = new QHBoxLayout;
    sliders->setSpacing(18);
    using enum Attribute;
    for (const Attribute attribute : {Tension, Arousal, Valence, Duration, Loudness}) {
        auto* slider = new ui::RangeSlider(ui::SoundWords::name(attribute), [attribute](double value) {
            return ui::SoundWords::value(attribute, value);
        });
        connect(slider, &ui::RangeSlider::changed, this, &FilterBar::updateQueryFromControls);
        sliders->addWidget(ranges_[attribute] = slider, 1);
    }
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addLayout(top);
    column->addLayout(sliders);
    column->addWidget(comparison_);
    comparison_->hide();
    clear_->setEnabled(false);

    connect(search_, &QLineEdit::textEdited, this, [this] {
        // A new search shows its best matches first. The user can still sort the list afterwards.
        if (query_.search.text.empty() && !query_.reference) {
            query_.sortKey = SortKey::Relevance;
            query_.descending = true;
        }
        updateQueryFromControls();
    });
    connect(role_, &QComboBox::activated, this, &FilterBar::updateQueryFromControls);
    connect(&library_.models(), &ModelSession::changed, this, [this] {
        if (!query_.search.text.empty() && query_.search.textModel != library_.models().textModel()) {
            updateQueryFromControls();
        }
    });
    connect(shelf_, &QComboBox::activated, this, [this](int entry) {
        query_.shelf = shelves_[entry];
        updateQueryFromControls();
    });
    connect(&library_, &LibrarySession::marksChanged, this, &FilterBar::showShelves);
    connect(&library_, &LibrarySession::changed, this, &FilterBar::showShelves);
    connect(&library_, &LibrarySession::changed, this, &FilterBar::updateSliderLimits);
    showShelves();
    updateSliderLimits();
}

QWidget* FilterBar::makeComparison() {
    auto* frame = new QFrame;
    ui::theme::setRole(frame, ui::theme::Role::Card);
    auto* row = new QHBoxLayout(frame);
    row->setContentsMargins(10, 4, 4, 4);
    reference_->setObjectName("reference");
    row->addWidget(reference_, 1);
    for (std::size_t place = 0; place < relations_.size(); ++place) {
        auto* choice = relations_[place] = new QComboBox;
        choice->setObjectName(place == 0 ? "firstRelation" : "secondRelation");
        choice->setMaxVisibleItems(16);
        choice->addItem(place == 0 ? tr("in every way") : tr("nothing else"));
        for (int entry = 1; entry <= entryOf({Attribute::Loudness, false}); ++entry) {
            choice->addItem(ui::SoundWords::comparative(relationAt(entry)));
        }
        connect(choice, &QComboBox::activated, this, &FilterBar::updateQueryFromControls);
        ui::addLabelled(*row, place == 0 ? tr("Like it, and") : tr("and"), choice);
    }
    QToolButton* close = ui::buttonFor(makeAction(this, {"stopComparing", tr("Stop comparing"), {}, "close"},
                                                  [this] {
                                                      stopComparing();
                                                      updateQueryFromControls();
                                                  }),
                                       Qt::ToolButtonIconOnly);
    ui::theme::setRole(close, ui::theme::Role::Flat);
    row->addWidget(close);
    return frame;
}

void FilterBar::addLeadingButton(QWidget* button) {
    static_cast<QBoxLayout*>(layout()->itemAt(0)->layout())->insertWidget(0, button);
}

void FilterBar::chooseFolder(const std::string& folder) {
    query_.shelf = folder.empty() ? Shelf() : Shelf{ShelfKind::Folder, folder};
    showShelves();
    updateQueryFromControls();
}

void FilterBar::sortBy(SortKey key) {
    query_.descending = key == query_.sortKey ? !query_.descending
                                              : key != SortKey::Name && key != SortKey::Format &&
                                                    key != SortKey::Role && key != SortKey::Label;
    query_.sortKey = key;
    savedSortOrder_ = {key, query_.descending};
    updateQueryFromControls();
}

void FilterBar::setLasso(const std::optional<Lasso>& lasso) {
    query_.lasso = lasso;
    updateQueryFromControls();
}

void FilterBar::compareWith(const LibrarySound& sound, std::optional<Relation> relation) {
    // Clears the search text and the lasso, which found this sound and would hide nearly all others.
    search_->clear();
    query_.lasso.reset();
    query_.reference = std::make_shared<LibrarySound>(sound);
    query_.sortKey = SortKey::Likeness;
    query_.descending = true;
    reference_->setText(tr("Compared with %1").arg(ui::toQt(std::string(sound.name()))));
    relations_[0]->setCurrentIndex(relation ? entryOf(*relation) : 0);
    if (!relation || relationAt(relations_[1]->currentIndex()).attribute == relation->attribute) {
        relations_[1]->setCurrentIndex(0);
    }
    comparison_->show();
    updateQueryFromControls();
}

bool FilterBar::eventFilter(QObject* /*watched*/, QEvent* event) {
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    const bool leaves = key == Qt::Key_Down || key == Qt::Key_Return || key == Qt::Key_Enter;
    if (leaves) {
        emit leftForList();
    }
    return leaves;
}

void FilterBar::showShelves() {
    const std::vector<Shelf> before = std::exchange(shelves_, library_.shelves());
    if (std::ranges::count(shelves_, query_.shelf) == 0) {
        shelves_.push_back(query_.shelf); // Keeps a shelf that was just emptied, as that may be undone.
    }
    if (shelves_ != before) { // Otherwise an open list would jump under the pointer.
        shelf_->clear();
        for (const Shelf& shelf : shelves_) {
            shelf_->addItem(ui::SoundWords::shelf(shelf));
        }
    }
    shelf_->setCurrentIndex(static_cast<int>(std::ranges::find(shelves_, query_.shelf) - shelves_.begin()));
}

void FilterBar::updateSliderLimits() {
    for (const auto& [attribute, slider] : ranges_) {
        slider->setExtent(extentOf(library_.taste(), attribute));
    }
}

void FilterBar::stopComparing() {
    query_.reference.reset();
    std::tie(query_.sortKey, query_.descending) = savedSortOrder_;
    for (QComboBox* choice : relations_) {
        choice->setCurrentIndex(0);
    }
    comparison_->hide();
}

void FilterBar::clear() {
    stopComparing();
    search_->clear();
    role_->setCurrentIndex(0);
    query_.shelf = {};
    query_.lasso.reset();
    showShelves();
    for (const auto& [attribute, slider] : ranges_) {
        slider->clear();
    }
    updateQueryFromControls();
}

void FilterBar::updateQueryFromControls() {
    query_.search = {search_->text().simplified().toStdString(), SearchMode::Description,
                     library_.models().textModel()};
    if (query_.search.text.empty() && query_.sortKey == SortKey::Relevance) {
        std::tie(query_.sortKey, query_.descending) = savedSortOrder_;
    }
    query_.role =
        role_->currentIndex() > 0 ? std::optional(roleNames[role_->currentIndex() - 1].value) : std::nullopt;
    query_.ranges.clear();
    for (const auto& [attribute, slider] : ranges_) {
        if (const auto range = slider->range()) {
            query_.ranges[attribute] = *range;
        }
    }
    query_.relations.clear();
    for (const QComboBox* choice : relations_) {
        if (choice->currentIndex() > 0) {
            query_.relations.push_back(relationAt(choice->currentIndex()));
        }
    }
    clear_->setEnabled(query_.filtersWithinShelf() || query_.shelf != Shelf());
    emit changed();
}

} // namespace frisson::studio
