#include "core/play/game_sound.h"

#include <boost/lockfree/spsc_queue.hpp>

#include <algorithm>

namespace frisson {
namespace {

std::optional<Noise> noiseOf(const GameEvent& gameEvent) {
    switch (gameEvent.kind) {
    case GameEventKind::Footstep:
        return gameEvent.monster ? Noise::HeavyStep : Noise::Step;
    case GameEventKind::PatrolGrowl:
        return Noise::Growl;
    case GameEventKind::ChaseGrowl:
        return Noise::Roar;
    case GameEventKind::Damage:
        return Noise::Blow;
    case GameEventKind::Death:
        return Noise::Toll;
    case GameEventKind::DoorOpen:
    case GameEventKind::Hide:
    case GameEventKind::Unhide:
        return Noise::Creak;
    case GameEventKind::DoorClose:
        return Noise::Slam;
    case GameEventKind::DoorLocked:
    case GameEventKind::DoorUnlock:
        return Noise::Rattle;
    case GameEventKind::KeyTaken:
        return Noise::Jingle;
    case GameEventKind::Climb:
        return Noise::Rungs;
    case GameEventKind::Whisper:
        return Noise::Whisper;
    case GameEventKind::StepsOverhead:
        return Noise::StepsOverhead;
    case GameEventKind::FailingLight:
        return Noise::Sputter;
    case GameEventKind::SlammingDoor:
        return Noise::Bang;
    case GameEventKind::Figure:
        return Noise::Shimmer;
    case GameEventKind::FigureGone:
        return Noise::Sigh;
    case GameEventKind::Stinger:
        return Noise::Stinger;
    case GameEventKind::SafeRoom:
        return Noise::Chord;
    case GameEventKind::ChaseStart:
        return Noise::Horn;
    default:
        return std::nullopt;
    }
}

Mixer::Spatialisation placingOf(Point place, const Game& game) {
    const PlayerState& player = game.state().player;
    const Audibility earshot = audibilityOf(place, game);
    place = game.arena().alignedWith(player.place, place);
    const Point offset = (place - player.place) * (1 / std::max((place - player.place).length(), 1.0));
    const Point ahead = towards(player.heading);
    // The far ear still hears some of the sound, and sounds from behind are slightly muffled.
    const double angle = (1 + 0.8 * dot(offset, rightOf(ahead))) * std::numbers::pi / 4;
    const double open = dot(offset, ahead) < 0 ? 1 + 0.65 * dot(offset, ahead) : 1;
    const double gain = earshot.loudness * std::numbers::sqrt2;
    return {static_cast<float>(gain * std::cos(angle)), static_cast<float>(gain * std::sin(angle)),
            static_cast<float>(earshot.walls == 0 ? open : 0.09 / earshot.walls)};
}

Mixer::Spatialisation placingAtEar(double side) {
    const double angle = (1 + 0.8 * side) * std::numbers::pi / 4;
    return {static_cast<float>(std::numbers::sqrt2 * std::cos(angle)),
            static_cast<float>(std::numbers::sqrt2 * std::sin(angle)), 1};
}

} // namespace

SoundDirector::SoundDirector(const RunSetup& setup)
    : isLive_(!setup.ladder.empty()),
      hasEvents_(setup.level.rule.hasEvents() ||
                 std::ranges::count(setup.level.doors, DoorKind::Ladder, &Door::kind) > 0),
      acoustics_(setup.level), layered_(setup.level) {
    // The sounds that follow the tension belong to no room, so they are as long as the first room's.
    std::vector<SoundRequest> beds;
    beds.reserve(setup.ladder.size());
    for (const SoundRef& sound : setup.ladder) {
        beds.push_back(
            {sound, bedUseOf(layered_.rooms.empty() ? RoomLayers() : layered_.rooms.front().layers)});
    }
    for (Room& room : layered_.rooms) {
        if (auto sound = std::exchange(room.sound, std::nullopt); !isLive_) {
            beds.push_back({std::move(sound), bedUseOf(room.layers)});
        }
    }
    for (const SoundRequest& bed : beds) {
        const auto voice = static_cast<int>(std::ranges::find(voices_, bed) - voices_.begin());
        if (bed.sound && voice == std::ssize(voices_)) {
            voices_.push_back(bed);
        }
        voiceAt_.push_back(bed.sound ? std::optional(voice) : std::nullopt);
    }
}

MixerSounds SoundDirector::loadVoices(Warnings& warnings, const Progress& progress) {
    std::ignore = noiseVariant(Noise::Step, 0); // Synthesise the effects now, and not during play.
    if (hasEvents_) {
        std::ignore = noiseVariant(Noise::Whisper, 0);
    }
    std::vector<SharedSound> beds = prepareSounds(voices_, warnings, progress.part(0, 0.5));
    const LevelSounds sounds = loadLevelSounds(layered_, warnings, progress.part(0.5, 1));
    return {std::move(beds), layers_.emplace(layered_, sounds).sourceLoops(), sounds.hrtf};
}

const MixState& SoundDirector::follow(const Game& game) {
    setLoops(game);
    if (layers_) {
        mix_.layers = layers_->follow(game);
    }
    for (const GameEvent& gameEvent : game.gameEvents()) {
        start(gameEvent, game);
    }
    constexpr Ticks heartbeatInterval{26};
    if (game.state().chased && game.state().time % heartbeatInterval == Ticks(0)) {
        play(Noise::Heartbeat, {{}, std::nullopt, true}, game.state().time);
    }
    for (std::size_t slot = 0; slot < sources_.size(); ++slot) {
        const Source& source = sources_[slot];
        if (source.side) {
            mix_.shots[slot].placing = placingAtEar(*source.side);
        } else if (source.endsAt > game.state().time) {
            const Point place = source.monster ? game.state().monsters[*source.monster].place : source.place;
            mix_.shots[slot].placing =
                source.isNonSpatial ? Mixer::Spatialisation{1, 1, 1} : placingOf(place, game);
        }
    }
    return mix_;
}

std::optional<int> SoundDirector::voiceOf(RoomIndex room, double tension) const {
    return voiceAt_[isLive_ ? ladderIndexFor(tension, voiceAt_.size()) : room];
}

/// Sets the gains of the room loops. In an open doorway both rooms are equally loud. A closed door lets a
/// third as much through.
void SoundDirector::setLoops(const Game& game) {
    constexpr double bleedRange = bleedRangeTiles * metresPerTile;
    const PlayerState& player = game.state().player;
    const Arena& arena = game.arena();
    const auto bedGainOf = [&](RoomIndex room) {
        return gainOfDecibels(arena.level().rooms[room].layers.bedGainDecibels);
    };
    const auto loopOf = [&](HeardRoom heard) {
        const auto voice =
            heard.gain > 0
                ? voiceOf(heard.room,
                          arena.level().rule.next(player.tension, arena.level().rooms[heard.room].contents))
                : std::nullopt;
        return voice ? MixState::LoopGain{*voice, static_cast<float>(heard.gain) * bedGainOf(heard.room)}
                     : MixState::LoopGain();
    };
    const OtherStoreys others = acoustics_.heardAt(player.room, player.place * (1 / metresPerTile));
    std::vector<MixState::LoopGain> beyond{loopOf(others.byStairs[0]), loopOf(others.byStairs[1])};
    double power = 1 + others.power();
    for (const int door : arena.doorsOf(player.room)) {
        if (arena.level().doors[door].joinsStoreys()) {
            continue;
        }
        const double nearness =
            std::max(0.0, 1 - arena.distanceBetween(player.place, arena.doorPlace(door)) / bleedRange);
        const double gain = nearness * nearness * std::lerp(0.33, 1.0, game.state().doors[door].openness);
        power += gain * gain;
        beyond.push_back(loopOf({arena.roomBeyond(door, player.room), gain}));
    }
    std::ranges::transform(others.throughFloor, mix_.throughFloor.begin(), [&](HeardRoom heard) {
        return loopOf({heard.room, heard.gain / std::sqrt(power)});
    });
    std::ranges::stable_sort(beyond, std::greater{}, &MixState::LoopGain::gain);
    beyond.resize(mix_.loops.size() - 1);
    const auto own = voiceOf(player.room, player.tension);
    mix_.loops[0] = {own.value_or(0), own ? bedGainOf(player.room) : 0.0F};
    std::ranges::copy(beyond, mix_.loops.begin() + 1);
    for (MixState::LoopGain& loop : mix_.loops) {
        loop.gain /= static_cast<float>(std::sqrt(power));
    }
}

void SoundDirector::start(const GameEvent& gameEvent, const Game& game) {
    const auto noise = noiseOf(gameEvent);
    if (!noise || audibilityOf(gameEvent.place, game).loudness +
                          (noise == Noise::Toll || noise == Noise::Blow ? 1 : 0) <=
                      0) {
        return;
    }
    if (noise == Noise::Stinger && layers_ && gameEvent.element &&
        layers_->hasStingerFor(game.state().player.room, *gameEvent.element)) {
        return;
    }
    using enum Noise;
    constexpr std::array nonSpatial{Step,          Blow,    Toll,    Jingle, Rungs,
                                    StepsOverhead, Sputter, Stinger, Chord,  Horn};
    const bool moves = noise == Growl || noise == Roar;
    Source source{gameEvent.place, moves ? gameEvent.monster : std::nullopt,
                  std::ranges::count(nonSpatial, *noise) > 0};
    const PlayerState& player = game.state().player;
    if (noise == Whisper) {
        source.side = dot(directionOf(gameEvent.place - player.place), rightOf(towards(player.heading)));
    }
    play(*noise, source, game.state().time);
}

void SoundDirector::play(Noise noise, Source source, Ticks now) {
    const auto slot = std::ranges::min_element(sources_, {}, &Source::endsAt) - sources_.begin();
    const Audio& clip = noiseVariant(noise, ++shotsStarted_);
    source.endsAt = now + std::chrono::ceil<Ticks>(durationOf(std::ssize(clip)));
    sources_[slot] = source;
    mix_.shots[slot] = {&clip, shotsStarted_};
}

struct GameSound::Inbox {
    boost::lockfree::spsc_queue<MixState, boost::lockfree::capacity<64>> states;
};

GameSound::GameSound(const MixerSounds& voices, Feeding feeding)
    : inbox_(std::make_unique<Inbox>()), mixer_(voices, feeding) {}

GameSound::~GameSound() = default;

void GameSound::post(const MixState& mix) noexcept {
    inbox_->states.push(mix);
}

void GameSound::render(std::span<StereoSample> block) noexcept {
    inbox_->states.consume_all([this](const MixState& mix) {
        mixer_.setLayers(mix.layers);
        mixer_.silenceAll();
        // Iterate in reverse, so that the room's own gain wins if a neighbour has the same sound.
        std::ranges::for_each(mix.loops.rbegin(), mix.loops.rend(), [this](MixState::LoopGain loop) {
            if (loop.gain > 0) {
                mixer_.setGain(loop.voice, loop.gain);
            }
        });
        for (const MixState::LoopGain loop : mix.throughFloor) {
            if (loop.gain > 0) {
                mixer_.setMuffledGain(loop.voice, loop.gain);
            }
        }
        for (int slot = 0; slot < Mixer::oneShotSlots; ++slot) {
            const MixState::Shot& shot = mix.shots[slot];
            mixer_.place(slot, shot.placing);
            if (shot.clip != nullptr && std::exchange(lastShotSerials_[slot], shot.serial) != shot.serial) {
                mixer_.fire(slot, *shot.clip);
            }
        }
    });
    mixer_.render(block);
}

} // namespace frisson
