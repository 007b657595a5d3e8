#pragma once

#include "core/learn/lab/evaluation.h"
#include "core/learn/lab/global_order.h"

#include <QWidget>

class QCustomPlot;

namespace frisson::ui {

/// Plots how accurately models predict which of two sounds was preferred, with confidence intervals and
/// cross-validation folds. The baseline beside each is the accuracy of always choosing the same side.
class AccuracyPlot : public QWidget {
    Q_OBJECT

public:
    /// One model's name and its cross-validated accuracy.
    struct Row {
        QString label;
        Evaluation evaluation;
    };

    explicit AccuracyPlot(QWidget* parent = nullptr);

    void setRows(const std::vector<Row>& rows);

private:
    QCustomPlot* plot_;
};

/// Plots a ranking derived from pairwise preferences as bars, and other rankings of the same objects as marks
/// (Lopes, 2017, figure 6.4).
class OrderPlot : public QWidget {
    Q_OBJECT

public:
    /// One named ranking of the objects, such as sounds, each with its score from wins and losses.
    struct Series {
        QString name;
        std::vector<RankedObject> order;
    };

    explicit OrderPlot(QWidget* parent = nullptr);

    /// The first series is drawn as bars, and sets the order of the objects.
    void setSeries(const std::vector<Series>& series);

protected:
    bool event(QEvent* event) override;

private:
    QCustomPlot* plot_;
    /// The ranking that is drawn as bars.
    std::vector<RankedObject> order_;
};

} // namespace frisson::ui
