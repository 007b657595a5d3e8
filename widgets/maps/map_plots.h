#pragma once

#include "core/maps/map_evaluation.h"

#include <QWidget>

class QCustomPlot;

namespace frisson::ui {

/// A bar chart of a player's taste in shooter maps, with a bar for each feature, such as the share of
/// enemies.
class PlayerPreferencePlot : public QWidget {
    Q_OBJECT
public:
    PlayerPreferencePlot();
    /// Sets the bars: for each feature of a map, the liked maps' mean minus the disliked maps', in standard
    /// deviations.
    void setEffectSizes(const Features& featureEffectSizes);

private:
    QCustomPlot* plot_;
};

/// Plots the accuracy of the model of the player's likes, and of guessing, against the number of maps played.
class ClassifierPlot : public QWidget {
    Q_OBJECT
public:
    ClassifierPlot();
    /// `evaluation` holds how well each classifier predicted the players' likes, and `which` selects the
    /// accuracy curve to plot for each.
    void setCurves(const maps::MapEvaluation& evaluation, Series maps::ClassifierCurves::* which);
    /// The plain view shows only naive Bayes, as "The model", and guessing. The advanced one shows every
    /// classifier by its name.
    void setAdvanced(bool advanced);

private:
    QCustomPlot* plot_;
};

/// A heat map of how many maps had each share of enemies and of pick-ups.
class ContentHeatMapPlot : public QWidget {
    Q_OBJECT
public:
    /// `acrossLabel` is the title of the x axis, which shows the share of enemies.
    explicit ContentHeatMapPlot(const QString& acrossLabel);
    /// Sets the number of maps in each bin.
    void setHeat(const Grid<int>& heat);

private:
    Grid<int> heat_;
    QCustomPlot* plot_;
};

} // namespace frisson::ui
