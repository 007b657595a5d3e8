#pragma once

#include "core/base/error.h"
#include "core/maps/profile.h"
#include "widgets/common/background_job.h"
#include "widgets/common/gesture.h"

#include <QUndoStack>

namespace frisson::studio {

/// The current player of the shooter game, and their profile (their maps and ratings). Every change to the
/// profile is saved at once, and can be undone.
class MapSession : public QObject {
    Q_OBJECT
public:
    /// There is no player until begin() is called.
    MapSession();
    ~MapSession() override;

    /// Loads the player and the templates (the pieces from which maps are built) that were used last.
    void begin();

    [[nodiscard]] const maps::Profile& profile() const { return profile_; }
    [[nodiscard]] const maps::TemplateSet& templates() const { return templates_; }
    /// Returns false from the moment a map is rated until the next one is ready.
    [[nodiscard]] bool hasUnratedMap() const;
    /// Returns the players' names, which are taken from the names of their files.
    [[nodiscard]] static QStringList players();
    [[nodiscard]] static std::filesystem::path fileOf(const QString& player);
    [[nodiscard]] QString player() const { return player_; }
    [[nodiscard]] QUndoStack& history() { return history_; }
    /// Returns the job that fills a chosen shape (an empty map layout) with enemies and pickups.
    [[nodiscard]] ui::BackgroundJob& filler() { return filler_; }

    /// Switches to this player, and creates a profile if they have none. Throws Error, and then changes
    /// nothing.
    void usePlayer(const QString& name);
    /// Loads templates from `file`, or only the built-in ones if it is empty. Throws Error, and then changes
    /// nothing.
    void useTemplates(const std::filesystem::path& file);

    /// Rates the current map, and starts making the next one at about the same size.
    void rate(maps::MapRating rating);
    /// Fills the shape with enemies and pickups to suit the player, and makes it the next map.
    void choose(const maps::Map& shape) { fill(shape, ui::newGesture()); }
    /// Makes a random map the next map.
    void surprise();
    /// Makes `map` the next map, keeping its content.
    void take(const maps::Map& map);
    /// Stores how the game on the unrated map ended.
    void noteResult(maps::PlayResult result);

signals:
    void changed();
    void warned(const frisson::Warnings& warnings);

private:
    /// Replaces the profile as an undo step. Edits with the same `gesture` merge into one step.
    void edit(maps::Profile edited, const QString& undoText, ui::Gesture gesture = ui::newGesture());
    void fill(const maps::Map& shape, ui::Gesture gesture);
    void makeMapAfterRating(ui::Gesture gesture);
    void save();

    QString player_;
    maps::Profile profile_;
    maps::TemplateSet templates_ = maps::builtInTemplates();
    QUndoStack history_;
    ui::BackgroundJob filler_;
};

} // namespace frisson::studio
