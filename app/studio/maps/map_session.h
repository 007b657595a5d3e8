#pragma once

#include "core/base/error.h"
#include "core/maps/profile.h"
#include "widgets/background_job.h"
#include "widgets/frame_editor.h"

#include <QUndoStack>

namespace frisson::studio {

/// The player whose maps are being made. Every change to their profile is saved at once, and can be undone.
class MapSession : public QObject {
    Q_OBJECT
public:
    /// With no player, until begin().
    MapSession();
    ~MapSession() override;

    /// With the player and the templates that were used last.
    void begin();

    [[nodiscard]] const maps::Profile& profile() const { return profile_; }
    [[nodiscard]] const maps::TemplateSet& templates() const { return templates_; }
    /// False from a rating until the next map is ready.
    [[nodiscard]] bool hasUnratedMap() const;
    /// By name, which is that of the file.
    [[nodiscard]] static QStringList players();
    [[nodiscard]] static std::filesystem::path fileOf(const QString& player);
    [[nodiscard]] QString player() const { return player_; }
    [[nodiscard]] QUndoStack& history() { return history_; }
    [[nodiscard]] ui::BackgroundJob& filler() { return filler_; }

    /// One who has no profile gets a new one. Throws Error, and then nothing has changed.
    void usePlayer(const QString& name);
    /// Empty for those built in alone. Throws Error likewise.
    void useTemplates(const std::filesystem::path& file);

    /// A map of about the same size follows.
    void rate(maps::MapRating rating);
    void choose(const maps::Map& shape) { fill(shape, ui::newGesture()); }
    void surprise();
    /// With its own content, as the next map.
    void take(const maps::Map& map);
    void noteResult(maps::PlayResult result);

signals:
    void changed();
    void warned(const frisson::Warnings& warnings);

private:
    void edit(maps::Profile edited, const QString& undoText, ui::Gesture gesture = ui::newGesture());
    void fill(const maps::Map& shape, ui::Gesture gesture);
    void followRating(ui::Gesture gesture);
    void save();

    QString player_;
    maps::Profile profile_;
    maps::TemplateSet templates_ = maps::builtInTemplates();
    QUndoStack history_;
    ui::BackgroundJob filler_;
};

} // namespace frisson::studio
