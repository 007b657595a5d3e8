#pragma once

#include "core/sound/library/collect.h"
#include "widgets/common/controls.h"

#include <QDialog>

class QCheckBox;

namespace frisson::studio {

class LibrarySession;

/// Asks which sounds to collect into a folder for a colleague, and how to name the copies.
class CollectDialog : public QDialog {
    Q_OBJECT

public:
    /// `selected` and `listed` are indices into the library's present catalogue.
    CollectDialog(const LibrarySession& library, const std::vector<SoundIndex>& selected,
                  const std::vector<SoundIndex>& listed, QWidget* parent);

    [[nodiscard]] const SoundShortlist& shortlist() const { return shortlist_; }
    [[nodiscard]] CopyOptions options() const;
    /// Returns a name for the folder.
    [[nodiscard]] QString folderName() const;

private:
    /// Adds an entry to `source_`, unless it has no sounds.
    void offer(const QString& title, const QString& folderName, std::vector<SoundIndex> sounds);
    void showChoice();

    SoundShortlist shortlist_;
    /// The sounds of each entry of `source_`.
    std::vector<std::vector<SoundIndex>> choices_;
    QComboBox* source_;
    QCheckBox* ucsNames_;
    QLabel* contents_;
};

} // namespace frisson::studio
