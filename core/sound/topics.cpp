#include "core/sound/topics.h"

#include "core/base/text.h"
#include "core/sound/recognition/words.h"

#include <array>
#include <unordered_map>

namespace frisson {
namespace {

/// Parallel to SoundTopic. The words are model-labelled.
constexpr std::array<std::string_view, soundTopicCount> wordsOfTopics{
    "water drip droplet leak trickle splash puddle gurgle drain bubble faucet sink liquid slosh",
    "wood wooden creak creaky floorboard timber plank hinge door cupboard drawer chair rocking squeak",
    "knock thud thump bump rap",
    "footstep footfall step walk",
    "metal metallic chain iron clank clang rattle cutlery pan pot gate shackle",
    "stone pebble rubble debris gravel grit bone tomb brick",
    "glass bottle clink dish crockery porcelain chandelier jar",
    "paper page book rustle cloth curtain fabric",
    "clock tick tock pendulum clockwork",
    "fire fireplace flame ember hearth candle stove furnace crackle",
    "pipe steam boiler radiator plumbing hiss valve kettle",
    "electric electrical electricity lamp bulb spark wiring mains fuse static radio",
    "wind draught draft gust window shutter",
    "bell chime toll gong",
    "toy musicbox lullaby doll child baby",
    "rat mouse mice rodent scratch scurry claw gnaw insect flies fly mosquito",
    "wing flutter flap bat crow raven pigeon owl",
    "whisper breath breathe sigh moan groan murmur chant sob gasp ghost choir",
    "growl snarl roar monster beast zombie creature scream shriek howl",
    "car vehicle traffic truck engine motor motorcycle train helicopter aircraft airplane siren horn "
    "telephone phone ringtone alarm beep keyboard typing computer click vacuum washing chainsaw drill "
    "gun gunshot gunfire laser firework applause clapping rooster hen chicken cow pig sheep frog dog "
    "toilet toothbrush brushing sneeze sea ocean wave ui menu"};

std::string topicLabel(SoundTopic topic) {
    const std::array<Text, soundTopicCount> labels{
        tr("water"),  tr("wood"),        tr("knocking"), tr("footsteps"), tr("metal"),
        tr("stone"),  tr("glass"),       tr("paper"),    tr("clocks"),    tr("fire"),
        tr("pipes"),  tr("electricity"), tr("wind"),     tr("bells"),     tr("toys"),
        tr("vermin"), tr("wings"),       tr("voices"),   tr("creatures"), tr("the world outside")};
    return labels[static_cast<std::size_t>(topic)];
}

} // namespace

SoundTopics topicSet(std::initializer_list<SoundTopic> topics) {
    SoundTopics set;
    for (const SoundTopic topic : topics) {
        set.set(static_cast<std::size_t>(topic));
    }
    return set;
}

SoundTopics topicsIn(std::string_view text) {
    static const auto topicsOfStems = [] {
        std::unordered_map<std::string, SoundTopics> stems;
        for (std::size_t topic = 0; topic < wordsOfTopics.size(); ++topic) {
            forEachWord(wordsOfTopics[topic], [&](std::string_view word) { stems[stemOf(word)].set(topic); });
        }
        return stems;
    }();
    SoundTopics topics;
    bool followsMusic = false;
    forEachWord(text, [&](std::string_view word) {
        const auto found = topicsOfStems.find(stemOf(followsMusic && word == "box" ? "musicbox" : word));
        topics |= found == topicsOfStems.end() ? SoundTopics() : found->second;
        followsMusic = word == "music";
    });
    return topics;
}

std::string topicLabels(SoundTopics topics) {
    std::string labels;
    for (int topic = 0; topic < soundTopicCount; ++topic) {
        if (hasTopic(topics, SoundTopic{topic})) {
            labels.append(labels.empty() ? "" : ", ").append(topicLabel(SoundTopic{topic}));
        }
    }
    return labels;
}

} // namespace frisson
