#pragma once

#include "core/learn/lab/toolbox_tables.h"
#include "core/sound/features/feature_set.h"
#include "core/sound/library/taste.h"
#include "widgets/sounds/laboratory_plots.h"

#include <QCoreApplication>

#include <variant>

namespace frisson::studio {

/// Runs the preference-learning experiments that the Advanced page requests, on any thread.
class LaboratoryRun {
    Q_DECLARE_TR_FUNCTIONS(frisson::studio::LaboratoryRun)

public:
    /// The library's sounds, and the user's comparisons of pairs of them.
    struct LibraryAnswers {
        std::shared_ptr<const Catalogue> catalogue;
        Answers answers;
    };
    /// A folder of sounds, and a table of comparisons between them.
    struct FolderPairs {
        std::filesystem::path folder;
        std::filesystem::path pairs;
    };
    /// A request: the data, learners and train/test splits of the experiments to run.
    struct Order {
        /// ToolboxFiles are tables in the format of the Preference Learning Toolbox.
        std::variant<LibraryAnswers, FolderPairs, ToolboxFiles> source;
        Dimension dimension = Dimension::Tension;
        /// The feature set, or std::nullopt for each learner's default.
        std::optional<FeatureSet> set;
        /// This experiment is run with each of `learners` on each of `splits`.
        Experiment experiment;
        std::vector<RankerKind> learners;
        std::vector<HeldOut> splits;
    };
    struct Results {
        std::vector<ui::AccuracyPlot::Row> accuracies;
        /// The rankings of the items.
        std::vector<ui::OrderPlot::Series> orders;
        /// Results that the plots do not show, as text.
        QStringList notes;
        /// A JSON array of what the command line would print for each experiment.
        std::string json;
        Warnings warnings;
    };

    /// Throws Error and Cancelled.
    [[nodiscard]] static Results perform(const Order& order, const Progress& progress);
    [[nodiscard]] static QString learnerName(RankerKind kind);

private:
    explicit LaboratoryRun(const Order& order) : order_(order) {}

    [[nodiscard]] bool sourceIsSounds() const { return !std::holds_alternative<ToolboxFiles>(order_.source); }
    [[nodiscard]] PreferenceData read(Dimension dimension, std::optional<FeatureSet> set,
                                      const Progress& progress);
    const PreferenceData& dataFor(RankerKind kind, const Progress& progress);
    void runLearner(RankerKind kind, const Progress& progress);
    /// Adds the ranking that the comparisons give to the results, and notes its correlation with other
    /// rankings, such as those on the other dimensions.
    void compareRankings(const PreferenceData& data);
    /// Adds a note on that ranking's correlation with the one named `with`, unless `tau` is empty.
    void noteKendallTau(const QString& with, const std::optional<Correlation>& tau);
    void noteSelectedFeatures(const QString& label, const Evaluation& evaluation, const PreferenceData& data);

    const Order& order_;
    std::map<FeatureSet, PreferenceData> dataByFeatureSet_;
    Results results_;
};

} // namespace frisson::studio
