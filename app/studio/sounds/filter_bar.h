#pragma once

#include "core/sound/library/browse.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;

namespace frisson::ui {
class RangeSlider;
} // namespace frisson::ui

namespace frisson::studio {

class LibrarySession;

/// Holds the sound list's query and its controls: search text, shelf (a named subset of the library), role
/// (what a sound is for), ranges and a reference sound.
class FilterBar : public QWidget {
    Q_OBJECT

public:
    explicit FilterBar(const LibrarySession& library);

    [[nodiscard]] const Query& query() const { return query_; }
    [[nodiscard]] QAction* clearAction() const { return clear_; }
    [[nodiscard]] QLineEdit& searchField() const { return *search_; }

    /// Puts a button before the search field.
    void addLeadingButton(QWidget* button);
    /// Lists only the sounds in a folder and below it. An empty path gives the whole library.
    void chooseFolder(const std::string& folder);
    /// Sorts by `key`. Choosing the same key again reverses the order.
    void sortBy(SortKey key);
    /// Keeps only the sounds inside an outline drawn on the map of sounds. std::nullopt removes it.
    void setLasso(const std::optional<Lasso>& lasso);
    /// Makes `sound` the reference. `relation` replaces only the first relation, so that a second one such as
    /// "but less harsh" carries over.
    void compareWith(const LibrarySound& sound, std::optional<Relation> relation);

signals:
    void changed();
    /// The user pressed Down or Enter in the search field.
    void leftForList();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    [[nodiscard]] QWidget* makeComparison();
    void showShelves();
    void updateSliderLimits();
    void stopComparing();
    void clear();
    void updateQueryFromControls();

    const LibrarySession& library_;
    Query query_;
    /// The sort key and direction to restore after a comparison or a search.
    std::pair<SortKey, bool> savedSortOrder_{SortKey::Tension, true};
    std::vector<Shelf> shelves_;
    QLineEdit* search_;
    QComboBox* shelf_;
    QComboBox* role_;
    QAction* clear_;
    /// A slider for each numeric property, such as tension, that limits the list to a range of it.
    std::map<Attribute, ui::RangeSlider*> ranges_;
    QLabel* reference_;
    /// Each chooses how listed sounds must differ from the reference sound, such as "less harsh".
    std::array<QComboBox*, 2> relations_{};
    /// The row with the reference's name and `relations_`. It is hidden while there is no reference.
    QWidget* comparison_;
};

} // namespace frisson::studio
