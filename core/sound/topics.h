#pragma once

#include <bitset>
#include <initializer_list>
#include <string>
#include <string_view>

namespace frisson {

/// What a sound is of, coarsely. Topics match sounds to kinds of room, such as water to a cellar.
enum class SoundTopic {
    Water,
    Wood,
    Knocking,
    Footsteps,
    Metal,
    Stone,
    Glass,
    Paper,
    Clock,
    Fire,
    Pipes,
    Electricity,
    Wind,
    Bells,
    Toys,
    Vermin,
    Wings,
    Voices,
    Creatures,
    /// Traffic, telephones, farm animals and whatever else does not belong in an old house.
    OutOfPlace
};

constexpr int soundTopicCount = static_cast<int>(SoundTopic::OutOfPlace) + 1;

/// A bit for each SoundTopic.
using SoundTopics = std::bitset<soundTopicCount>;

[[nodiscard]] SoundTopics topicSet(std::initializer_list<SoundTopic> topics);

[[nodiscard]] inline bool hasTopic(SoundTopics topics, SoundTopic topic) {
    return topics.test(static_cast<std::size_t>(topic));
}

/// Returns the topics that the English words of a name, label or tag stand for.
[[nodiscard]] SoundTopics topicsIn(std::string_view text);

/// Returns translated names in lower case, separated by commas.
[[nodiscard]] std::string topicLabels(SoundTopics topics);

} // namespace frisson
