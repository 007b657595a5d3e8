#pragma once

#include "app/studio/sounds/laboratory_run.h"
#include "widgets/common/controls.h"

class QDoubleSpinBox;
class QFormLayout;
class QPushButton;
class QSpinBox;

namespace frisson::studio {

class LibrarySession;

/// The form with the settings of a preference-learning experiment. Each field is shown only while it applies.
class LaboratoryForm : public QWidget {
    Q_OBJECT

public:
    explicit LaboratoryForm(const LibrarySession& library);

    /// Returns the experiments that the form describes. Throws Error if a file has not been chosen yet.
    [[nodiscard]] LaboratoryRun::Order order() const;

private:
    /// The data: the library's comparisons, a folder of sounds with a file of pairs, a table of items with a
    /// file of pairs, or a table of items with ratings.
    enum class Source { Library, Folder, Table, Ratings };
    enum class PathKind { Folder, File };

    struct PathField {
        QPushButton* button = nullptr;
        std::filesystem::path path;
    };

    void addSourceRows();
    void addLearnerRows();
    void addPath(PathField& field, const QString& label, const char* name, PathKind kind);
    template <class Field>
    Field* addRow(const QString& label, const char* name, Field* field);
    void updateVisibleFields();

    const LibrarySession& library_;
    QFormLayout* form_;
    ui::Choice<Source>* source_ = nullptr;
    PathField folder_;
    /// The table of items to rank, with a feature in each column.
    PathField objects_;
    /// The file of pairwise preferences.
    PathField pairs_;
    /// Whether the objects' table has a header row, and whether it and the pairs' table have id columns.
    ui::Choice<Presence>* header_ = nullptr;
    ui::Choice<Presence>* ids_ = nullptr;
    ui::Choice<Presence>* pairIds_ = nullptr;
    /// Two ratings make a pair if they differ by more than `margin_`, and are at most `memory_` rows apart.
    QDoubleSpinBox* margin_ = nullptr;
    QSpinBox* memory_ = nullptr;
    ui::Choice<Dimension>* dimension_ = nullptr;
    /// The audio features, the learning algorithm, and what cross-validation holds out (`split_`): pairs or
    /// whole items. In each, the first entry means the default, or all.
    QComboBox* featureSet_ = nullptr;
    QComboBox* learner_ = nullptr;
    QComboBox* split_ = nullptr;
    /// The method of feature selection.
    ui::Choice<FeatureSearch>* featureSearch_ = nullptr;
    /// The number of cross-validation folds, and how many times it is repeated with new folds.
    QSpinBox* folds_ = nullptr;
    QSpinBox* repeats_ = nullptr;
    QSpinBox* seed_ = nullptr;
    /// The SVM's C and its RBF kernel's gamma.
    QDoubleSpinBox* svmCost_ = nullptr;
    QDoubleSpinBox* svmGamma_ = nullptr;
    /// The neural network's size and training settings.
    QSpinBox* hiddenUnits_ = nullptr;
    QSpinBox* epochs_ = nullptr;
    QDoubleSpinBox* learningRate_ = nullptr;
};

} // namespace frisson::studio
