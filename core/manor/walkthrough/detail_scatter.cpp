#include "core/manor/walkthrough/detail_scatter.h"

#include <map>

namespace frisson {

DetailScatter::DetailScatter(const Level& level, const LevelSounds& sounds)
    : plan_(planOf(level)), seed_(deriveSeed(level.seed, "details")), random_(seed_) {
    std::map<SoundRef, int> identities;
    for (std::size_t room = 0; room < level.rooms.size(); ++room) {
        const RoomLayers& layers = level.rooms[room].layers;
        RoomDetails& details = rooms_.emplace_back(RoomDetails{{}, layers.detailsPerMinute / 60});
        for (int index = 0; index < std::ssize(sounds.rooms[room].details); ++index) {
            if (sounds.rooms[room].details[index]) {
                const auto known = identities.emplace(layers.details[index].sound, identities.size()).first;
                details.choices.push_back({index, known->second});
            }
        }
    }
    restart();
}

void DetailScatter::restart() noexcept {
    random_ = Random(seed_);
    wait_ = random_.uniform(0.15, 0.5);
    latest_ = beforeLatest_ = -1;
}

std::optional<ScatteredDetail> DetailScatter::advance(RoomIndex room, Point place, Seconds elapsed) noexcept {
    const RoomDetails& details = rooms_[room];
    const auto weightOf = [this](const Choice& choice) {
        const int unlessLatest = choice.identity == beforeLatest_ ? 1 : 4;
        return choice.identity == latest_ ? 0 : unlessLatest;
    };
    int total = 0;
    for (const Choice& choice : details.choices) {
        total += weightOf(choice);
    }
    if (total == 0) {
        return std::nullopt;
    }
    wait_ -= details.perSecond * elapsed.count();
    if (wait_ > 0) {
        return std::nullopt;
    }
    wait_ = random_.uniform(0.3, 1.7);
    auto chosen = details.choices.begin();
    for (int drawn = random_.below(total); drawn >= weightOf(*chosen); ++chosen) {
        drawn -= weightOf(*chosen);
    }
    beforeLatest_ = std::exchange(latest_, chosen->identity);
    return ScatteredDetail{room, chosen->index, placeNear(room, place)};
}

Point DetailScatter::placeNear(RoomIndex room, Point listener) noexcept {
    constexpr double reachTiles = 3;
    for (int attempt = 0; attempt < 64; ++attempt) {
        const double x = random_.uniform(-reachTiles, reachTiles);
        const Point offset{x, random_.uniform(-reachTiles, reachTiles)};
        if (offset.length() > 0.5 && plan_.at(tileAt(listener + offset)) == room) {
            return listener + offset;
        }
    }
    return listener;
}

} // namespace frisson
