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
    /// `guess` gives the first choices.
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
    void findLevel();
    void showLevel(std::shared_ptr<const tilemap::Imported> imported, const QString& notes);
    void showPreview();

    std::shared_ptr<const tilemap::TileMap> map_;
    std::shared_ptr<const tilemap::Imported> imported_;
    /// The section that `imported_` is of.
    int shownSection_;
    bool isFinding_ = false;
    bool acceptsWhenFound_ = false;
    ImportRoles* roles_;
    QComboBox* section_;
    QCheckBox* emptyIsFloor_;
    QSpinBox* widestGap_;
    ImportPreview* preview_;
    QLabel* summary_;
    QLabel* notes_;
    QPushButton* openButton_ = nullptr;
    ui::BackgroundJob finder_;
};

} // namespace frisson::studio
