#pragma once

#include "core/manor/import/importer.h"
#include "widgets/common/background_job.h"

#include <QDialog>

#include <memory>

class QCheckBox;
class QComboBox;
class QLabel;
class QPushButton;
class QSpinBox;

namespace frisson::studio {

class ImportPreview;
class ImportRoles;

/// Asks what the layers of a Tiled or LDtk map mean, and shows the level that results.
class ImportDialog : public QDialog {
    Q_OBJECT
public:
    /// `guess` gives the initial choices of what the map's parts mean.
    ImportDialog(std::shared_ptr<const tilemap::TileMap> map, const tilemap::Choices& guess, QWidget* parent);
    ~ImportDialog() override;

    /// Returns the level for the present choices, or null if they give none. It is never null once accepted.
    [[nodiscard]] const tilemap::Imported* imported() const { return imported_.get(); }
    /// Returns whether the level or its picture is still being made.
    [[nodiscard]] bool isWorking() const;

    /// Waits for the level, if that is still being found.
    void accept() override;

private:
    void layOut();
    /// Starts converting the map to a level with the present choices, in the job `finder_`.
    void findLevel();
    void showLevel(std::shared_ptr<const tilemap::Imported> imported, const QString& notes);
    void showPreview();

    std::shared_ptr<const tilemap::TileMap> map_;
    std::shared_ptr<const tilemap::Imported> imported_;
    /// The index of the section (a whole world of the map, or one of its levels) that `imported_` came from.
    int shownSection_;
    bool isFinding_ = false;
    /// Set if the user accepted the dialog while the conversion was running.
    bool acceptsWhenFound_ = false;
    /// Chooses what each tile or object becomes, such as a wall or a door.
    ImportRoles* roles_;
    QComboBox* section_;
    /// Whether everything that is not a wall is floor.
    QCheckBox* emptyIsFloor_;
    /// The widest gap in a wall that counts as a doorway, in tiles.
    QSpinBox* widestGap_;
    ImportPreview* preview_;
    /// Counts the level's rooms, doors, monsters and lights.
    QLabel* summary_;
    /// Lists the level's problems and what was guessed or left out, or says why there is no level.
    QLabel* notes_;
    QPushButton* openButton_ = nullptr;
    ui::BackgroundJob finder_;
};

} // namespace frisson::studio
