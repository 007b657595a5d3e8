#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/manor/walkthrough/floor_acoustics.h"
#include "core/play/game_layers.h"
#include "core/play/noises.h"
#include "core/play/run_setup.h"
#include "core/sound/playback/mixer.h"

namespace frisson {

/// The mixer's target state at one tick.
struct MixState {
    struct LoopGain {
        /// The index of a looping sound, in MixerSounds::beds.
        int voice = 0;
        float gain = 0;
    };
    /// A one-shot sound effect in one mixer slot.
    struct Shot {
        /// Null if the slot has not been used yet.
        const Audio* clip = nullptr;
        /// A change in this number starts the clip.
        unsigned serial = 0;
        /// Where the sound seems to come from.
        Mixer::Spatialisation placing = {};
    };

    /// The current room's loop, followed by the loudest loops of neighbouring rooms.
    std::array<LoopGain, 4> loops = {};
    /// The loops of the rooms above and below, which are muffled.
    std::array<LoopGain, 2> throughFloor = {};
    std::array<Shot, Mixer::oneShotSlots> shots = {};
    /// The rooms' details, sources, stingers and reverb.
    LayerMix layers = {};
};

/// Computes what the player hears in a run (playthrough). Use it only on the game's thread.
class SoundDirector {
public:
    explicit SoundDirector(const RunSetup& setup);

    /// Loads the sounds, and returns those for the GameSound, which must not render after this director is
    /// gone. Unreadable sounds are reported in `warnings`.
    [[nodiscard]] MixerSounds loadVoices(Warnings& warnings, const Progress& progress);
    /// Updates and returns the mix. Call it at the start and after each step.
    [[nodiscard]] const MixState& follow(const Game& game);

private:
    /// Where the one-shot in a mixer slot comes from.
    struct Source {
        Point place;
        /// The monster that the sound moves with, if any.
        std::optional<int> monster;
        /// Whether the sound is played without panning or attenuation.
        bool isNonSpatial = false;
        Ticks endsAt{};
        /// For a sound that stays at one of the player's ears, its direction from -1 (left) to 1 (right).
        std::optional<double> side = std::nullopt;
    };

    /// Returns the index in `voices_` of the loop for that room, or that tension if `isLive_`. Empty for
    /// silence.
    [[nodiscard]] std::optional<int> voiceOf(RoomIndex room, double tension) const;
    /// Sets the gains of the room loops in `mix_`.
    void setLoops(const Game& game);
    /// Starts the event's sound effect, if it has one and it is audible.
    void start(const GameEvent& gameEvent, const Game& game);
    void play(Noise noise, Source source, Ticks now);

    /// The sound of each voice (one looping sound in the mixer).
    std::vector<SoundRequest> voices_;
    /// The index in `voices_` for each room or, if `isLive_`, for each of the evenly spaced tension levels.
    std::vector<std::optional<int>> voiceAt_;
    /// Whether the loops follow the player's current tension (the game's score of how tense the rooms walked
    /// through were), instead of being fixed to rooms.
    bool isLive_;
    /// Whether the level can make the noises of ladders or of scripted events, such as a whisper.
    bool hasEvents_;
    /// How sound carries between storeys.
    FloorAcoustics acoustics_;
    /// The level without its beds, which `voices_` holds.
    Level layered_;
    /// Empty until the sounds are loaded.
    std::optional<GameLayers> layers_;
    MixState mix_;
    std::array<Source, Mixer::oneShotSlots> sources_;
    /// The number of one-shots started so far.
    unsigned shotsStarted_ = 0;
};

/// The mixer of a game. One thread may render while one other posts.
class GameSound : public AudioSource {
public:
    explicit GameSound(const MixerSounds& voices, Feeding feeding = Feeding::ByThread);
    ~GameSound() override;

    /// Queues a mix that applies from the next block. Never blocks: if the queue is full because nothing is
    /// rendering, the mix is dropped.
    void post(const MixState& mix) noexcept;
    void render(std::span<StereoSample> block) noexcept override;
    /// See Mixer::feed().
    void feed() { mixer_.feed(); }

private:
    /// The queue of posted mixes.
    struct Inbox;

    std::unique_ptr<Inbox> inbox_;
    Mixer mixer_;
    /// The Shot::serial last seen in each slot, for noticing a new one-shot.
    std::array<unsigned, Mixer::oneShotSlots> lastShotSerials_ = {};
};

} // namespace frisson
