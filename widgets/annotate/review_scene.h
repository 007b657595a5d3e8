#pragma once

#include "core/base/colour.h"
#include "core/trace/review.h"
#include "core/trace/windows.h"

#include <QString>

#include <filesystem>
#include <memory>

class QCustomPlot;
class QPainter;

namespace frisson::ui {

/// Everything that a review plot shows. A review compares the traces (continuous ratings) of one clip.
struct ReviewScene {
    std::shared_ptr<const Review> review;
    /// Indices into the review's traces.
    std::vector<std::size_t> highlighted = {};
    /// The timed events of the clip, and the stretches of it over which ratings are summarised.
    std::vector<Event> events = {};
    std::vector<Window> windows = {};
    /// The ground-truth curve at the review's sample times, or empty.
    Series truth = {};
};

/// Whether a plot is coloured for the screen or for print.
enum class PlotMedium { Screen, Print };

/// Replaces the plot's graphs with the traces that are not excluded, their mean and its confidence band.
void plotReview(QCustomPlot& plot, const ReviewScene& scene, PlotMedium medium);
/// Paints events, windows and highlighted traces over the plot. They change more often than the graphs.
void paintMarks(QPainter& painter, const QCustomPlot& plot, const ReviewScene& scene, PlotMedium medium);

/// Saves the plot, dark on white, as PNG or PDF according to the extension. Throws Error.
void savePlot(const ReviewScene& scene, Interval seconds, const QString& title,
              const std::filesystem::path& file);

} // namespace frisson::ui
