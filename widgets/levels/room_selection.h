#pragma once

#include "core/manor/edit/room_groups.h"
#include "widgets/levels/manor_view.h"

namespace frisson::ui {

/// The state of the map editor's Select tool: which rooms are selected, and what a drag does.
class RoomSelection {
public:
    /// A rubber band, in plot coordinates (tiles on the building site).
    struct Band {
        Storey storey{};
        Point from;
        Point to;
    };

    [[nodiscard]] const RoomSet& rooms() const { return rooms_; }
    void select(RoomSet rooms) { rooms_ = std::move(rooms); }
    /// Drops the rooms that the level does not have.
    void keepTo(const Level& level);

    /// Begins a drag. `thing` is the monster, light, key or the like at `place`. With `extends`, a click adds
    /// or removes a room, and a drag adds those in a rubber band.
    void press(const Level& level, PlotPlace place, const std::optional<PlacedObject>& thing, bool extends);
    /// Returns the edit that the drag makes so far. `before` is the level at the press.
    [[nodiscard]] EditedLevel dragTo(const Level& before, PlotPlace place);
    /// Ends the drag. If the pointer has not moved, it selects as a click does.
    void release();

    /// Returns whether the drag may go on to another storey.
    [[nodiscard]] bool crossesStoreys() const { return drag_ == Drag::Rooms || drag_ == Drag::Thing; }
    /// Returns the rubber band, while one is being dragged out.
    [[nodiscard]] std::optional<Band> band() const;
    /// Returns the monster, light, key or the like that is being dragged, if any.
    [[nodiscard]] std::optional<PlacedObject> carried() const;

private:
    enum class Drag { None, Band, Rooms, Thing };

    RoomSet rooms_;
    Drag drag_ = Drag::None;
    /// Where the drag began, and where it is now.
    PlotPlace pressed_;
    Point reached_;
    /// Whether the pointer has left the place of the press. Until then, it is a click.
    bool hasMoved_ = false;
    /// The selection that a click leaves, and the one that a rubber band adds to.
    RoomSet afterClick_;
    RoomSet underBand_;
    PlacedObject thing_;
};

} // namespace frisson::ui
