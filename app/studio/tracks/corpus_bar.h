#pragma once

#include "core/racing/arousal/player_clusters.h"
#include "widgets/common/background_job.h"
#include "widgets/common/controls.h"

namespace frisson::studio {

/// Chooses the corpus (race telemetry with arousal ratings) and the cluster of players whose arousal is
/// predicted, trains the model and shows how good it is.
class CorpusBar : public QWidget {
    Q_OBJECT
public:
    CorpusBar();

    /// Returns the model of whether arousal rises or falls. It is null until the first model is trained. If a
    /// corpus is rejected, the previous model stays.
    [[nodiscard]] std::shared_ptr<const ChangeModel> model() const { return trainedModel_.model; }
    /// Returns whether the model was trained on simulated players.
    [[nodiscard]] bool isSimulated() const { return trainedModel_.simulated; }
    /// Returns the job that trains the model.
    [[nodiscard]] ui::BackgroundJob& learner() { return trainingJob_; }
    [[nodiscard]] QAction* openAction() const { return openAction_; }

    void openCorpus(const std::filesystem::path& file) { learn({Source::File, file}); }
    /// Trains on the races that the user has driven and annotated.
    void useOwnRaces() { learn({Source::OwnRaces, sourceRequest_.file}); }

signals:
    void modelChanged();
    void warned(const frisson::Warnings& warnings);

private:
    enum class Source { Simulated, OwnRaces, File };

    /// The corpus and the cluster to train on.
    struct SourceRequest {
        Source source = Source::Simulated;
        /// The corpus file that was opened last. It is kept even while another source is chosen.
        std::filesystem::path file = {};
        /// The group of similar players to keep, or none for all players.
        std::optional<racing::ClusterId> cluster = std::nullopt;
    };

    struct TrainedCorpusModel {
        std::shared_ptr<const ChangeModel> model;
        std::vector<racing::Cluster> clusters;
        bool simulated = true;
        /// How good the model is, in words.
        QString verdict;
    };

    [[nodiscard]] static TrainedCorpusModel trainCorpusModel(const SourceRequest& request, Warnings& warnings,
                                                             const Progress& progress);
    void learn(const SourceRequest& request);
    void showChoice();

    ui::Choice<Source>* source_;
    QComboBox* cluster_;
    ui::Caption* qualityCaption_;
    QAction* openAction_;
    SourceRequest sourceRequest_;
    TrainedCorpusModel trainedModel_;
    ui::BackgroundJob trainingJob_;
};

} // namespace frisson::studio
