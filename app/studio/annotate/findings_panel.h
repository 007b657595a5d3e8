#pragma once

#include "core/study/study_review.h"

#include <QSplitter>

class QLabel;
class QUndoStack;

namespace frisson::ui {
class RowTable;
}

namespace frisson::studio {

class StudySession;

/// A review (comparison of traces), with the study's record of each trace. A trace is one person's continuous
/// rating over time. `traces` is parallel to the review's traces.
struct ReviewResults {
    /// The clip and the dimension, such as tension, that were rated.
    Subject subject;
    std::shared_ptr<const Review> review;
    std::vector<StoredTrace> traces;

    /// The ground-truth curve, if there is one. `fit` says how well the traces follow it.
    Series truth;
    TruthFit fit;
};

/// Lists the traces, lets the user exclude and include them, and shows the inter-rater agreement of the
/// included ones. Its findings are the ReviewResults that it shows.
class FindingsPanel : public QSplitter {
    Q_OBJECT

public:
    FindingsPanel(StudySession& session, QUndoStack& history);

    void setFindings(const ReviewResults& findings);
    void addActionsTo(QMenu& menu) const;
    /// Returns the indices of the selected traces in the review.
    [[nodiscard]] std::vector<std::size_t> chosen() const;

signals:
    /// The selection of traces has changed.
    void choiceChanged();
    /// Reports a finished action, with a message for the status bar.
    void done(const QString& message);

private:
    /// Returns the quality warnings about the trace at this index.
    [[nodiscard]] QStringList flagsOf(std::size_t place) const;
    [[nodiscard]] bool isSelectionExcluded() const;
    void showTraces();
    void showAgreement();
    void enableActions();
    void toggleSelectedExcluded();
    /// Excludes every trace that has a quality warning.
    void excludeFlagged();
    void deleteSelected();
    /// Excludes or includes traces, with undo. Each pair is a trace's index and the reason to record.
    void setLeftOut(const std::vector<std::pair<std::size_t, QString>>& reasons, bool leftOut);

    StudySession& session_;
    QUndoStack& history_;
    ReviewResults findings_;
    ui::RowTable* traceTable_;
    ui::RowTable* agreementTable_;
    QLabel* traceCountLabel_;
    /// Explains the agreement measure that is selected in `agreementTable_`.
    QLabel* measureExplanation_;
    QAction* toggleExcludedAction_;
    QAction* excludeFlaggedAction_;
    QAction* deleteAction_;
};

} // namespace frisson::studio
