#include "core/manor/sonification/layer_pools.h"

#include "core/sound/recognition/words.h"
#include "core/sound/room_sounds.h"

#include <map>

namespace frisson {
namespace {

bool isShortOneShot(const RatedSound& sound) {
    constexpr Seconds longest{8};
    return sound.role == Role::OneShot && sound.duration <= longest &&
           (sound.topics & topicSet({SoundTopic::Clock, SoundTopic::Fire, SoundTopic::OutOfPlace})).none();
}

bool canBeSource(const RatedSound& sound) {
    using enum SoundTopic;
    static const SoundTopics standing = topicSet({Water, Clock, Fire, Pipes, Electricity, Toys, Vermin});
    constexpr Seconds shortest{4};
    // A clock's separate ticks can get it the role of a one-shot.
    const bool ticksOrCrackles =
        sound.role == Role::OneShot && (sound.topics & topicSet({Clock, Fire})).any();
    const bool loops = ticksOrCrackles || sound.role == Role::Bed ||
                       (sound.role == Role::Music && hasTopic(sound.topics, Toys));
    return sound.onlySource || (loops && sound.duration >= shortest && (sound.topics & standing).any() &&
                                !hasTopic(sound.topics, OutOfPlace));
}

std::vector<const RatedSound*> soundsServingAs(const SoundPalette& palette, SoundLayer layer) {
    if (layer == SoundLayer::Bed) {
        constexpr std::size_t enoughBeds = 2;
        return soundsForRooms(palette, enoughBeds);
    }
    constexpr std::ptrdiff_t enoughStingers = 3;
    constexpr double clearlyTense = 0.5;
    const bool lacksStingers = std::ranges::count(palette, Role::Stinger, &RatedSound::role) < enoughStingers;
    const auto serves = [&](const RatedSound& sound) {
        if (layer == SoundLayer::Stingers) {
            return sound.role == Role::Stinger || (lacksStingers && isShortOneShot(sound) &&
                                                   sound.affect[Dimension::Tension].score > clearlyTense);
        }
        return layer == SoundLayer::Details ? isShortOneShot(sound) : canBeSource(sound);
    };
    std::vector<const RatedSound*> sounds;
    for (const RatedSound& sound : palette) {
        if (!sound.silent && serves(sound)) {
            sounds.push_back(&sound);
        }
    }
    return sounds;
}

/// The topics of the built-in kinds, and of other words that name a room. They are model-labelled.
const std::map<std::string, SoundTopics, std::less<>>& topicsOfRoomWords() {
    using enum SoundTopic;
    static const std::map<std::string, SoundTopics, std::less<>> topics{
        {"foyer", topicSet({Clock, Wind, Knocking, Footsteps, Wood})},
        {"hall", topicSet({Clock, Wind, Knocking, Footsteps, Wood})},
        {"corridor", topicSet({Wood, Footsteps, Knocking, Electricity, Vermin})},
        {"anteroom", topicSet({Wood, Clock, Knocking, Voices})},
        {"landing", topicSet({Wood, Clock, Footsteps, Wind})},
        {"gallery", topicSet({Footsteps, Voices, Wind, Glass})},
        {"library", topicSet({Paper, Wood, Clock, Fire, Voices})},
        {"study", topicSet({Paper, Clock, Fire, Wood, Electricity})},
        {"drawing", topicSet({Fire, Clock, Wood, Glass})},
        {"dining", topicSet({Glass, Fire, Clock, Wood})},
        {"ballroom", topicSet({Glass, Footsteps, Voices, Wind})},
        {"kitchen", topicSet({Water, Metal, Glass, Fire, Pipes})},
        {"pantry", topicSet({Vermin, Glass, Wood})},
        {"chapel", topicSet({Bells, Voices, Wings, Wind})},
        {"bedroom", topicSet({Wood, Voices, Clock, Knocking, Wind})},
        {"nursery", topicSet({Toys, Voices, Wood})},
        {"closet", topicSet({Vermin, Knocking, Wood})},
        {"attic", topicSet({Wind, Wings, Wood, Vermin})},
        {"tower", topicSet({Wind, Wings, Bells})},
        {"cellar", topicSet({Water, Pipes, Metal, Vermin, Stone})},
        {"basement", topicSet({Water, Pipes, Metal, Vermin, Stone})},
        {"wine", topicSet({Glass, Water})},
        {"bathroom", topicSet({Water, Pipes, Glass})},
        {"laboratory", topicSet({Electricity, Glass, Pipes})},
        {"dungeon", topicSet({Metal, Water, Voices, Creatures})},
        {"crypt", topicSet({Stone, Water, Metal, Voices, Vermin})}};
    return topics;
}

SoundTopics topicsOfRoomName(const std::string& name) {
    SoundTopics topics;
    forEachWord(name, [&](std::string_view word) {
        const auto known = topicsOfRoomWords().find(word);
        topics |= known == topicsOfRoomWords().end() ? topicsIn(word) : known->second;
    });
    return topics & ~topicSet({SoundTopic::OutOfPlace});
}

} // namespace

std::vector<PooledSound> poolOf(const SoundPalette& palette, SoundLayer layer, Dimension dimension) {
    std::vector<PooledSound> pool;
    std::vector<double> scores;
    for (const RatedSound* const sound : soundsServingAs(palette, layer)) {
        pool.push_back({sound, scores.emplace_back(sound->affectInRoom()[dimension].score)});
    }
    std::ranges::sort(scores);
    for (PooledSound& sound : pool) {
        const auto lower = std::ranges::lower_bound(scores, sound.score) - scores.begin();
        sound.rank = static_cast<double>(lower) / std::max(1.0, static_cast<double>(scores.size()) - 1);
    }
    return pool;
}

SoundTopics topicsSuiting(const Level& level, const Room& room, Storey storey) {
    const SoundTopics named = topicsOfRoomName(room.kind.text) | topicsOfRoomName(room.name);
    if (named.any()) {
        return named;
    }
    const RoomKind* const kind = findKind(room.kind, level.ownKinds);
    if (storey == Storey::Cellar || (kind != nullptr && kind->finish == Finish::Stone)) {
        return topicsOfRoomName("cellar");
    }
    return {};
}

} // namespace frisson
