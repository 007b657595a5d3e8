#pragma once

#include "core/sound/library/taste.h"
#include "widgets/common/controls.h"

#include <QDialog>

class QListWidget;

namespace frisson::studio {

/// A shortlist of sounds that the user drags into order on one dimension, such as tension. Clicking a sound
/// plays it.
class OrderDialog : public QDialog {
    Q_OBJECT

public:
    /// `taste` has every sound's estimated scores, which give the initial order.
    OrderDialog(Taste taste, std::vector<SoundIndex> sounds, QWidget* parent);

    [[nodiscard]] Dimension dimension() const { return dimension_->value(); }
    /// Returns the sounds' fingerprints (content hashes) in the user's order, highest first.
    [[nodiscard]] std::vector<Fingerprint> order() const;

signals:
    /// Requests that the sound be played.
    void auditioned(const frisson::LibrarySound& sound);

private:
    void sortByCurrentScore();
    /// Moves the selected sound down by `rows`, or up if that is negative.
    void moveCurrent(int rows);
    [[nodiscard]] const LibrarySound& soundAt(int row) const;

    Taste taste_;
    std::vector<SoundIndex> sounds_;
    ui::Choice<Dimension>* dimension_;
    QListWidget* list_;
};

} // namespace frisson::studio
