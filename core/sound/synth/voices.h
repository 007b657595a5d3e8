#pragma once

#include "core/sound/synth/loop_synthesiser.h"

/// Each overload synthesises one voice (a layer of a built-in loop) as a mono signal, at an arbitrary level.
namespace frisson::synth {

[[nodiscard]] Signal perform(const Tones& tones, LoopSynthesiser& synthesiser);
[[nodiscard]] Signal perform(const ShepardTone& tone, LoopSynthesiser& synthesiser);
[[nodiscard]] Signal perform(const Calls& calls, LoopSynthesiser& synthesiser);

[[nodiscard]] Signal perform(const Wind& wind, LoopSynthesiser& synthesiser);
[[nodiscard]] Signal perform(const Rumble& rumble, LoopSynthesiser& synthesiser);
[[nodiscard]] Signal perform(const Whisper& whisper, LoopSynthesiser& synthesiser);
[[nodiscard]] Signal perform(const Breath& breath, LoopSynthesiser& synthesiser);

[[nodiscard]] Signal perform(const Crackle& crackle, LoopSynthesiser& synthesiser);
[[nodiscard]] Signal perform(const Scrape& scrape, LoopSynthesiser& synthesiser);
[[nodiscard]] Signal perform(const Heartbeat& heartbeat, LoopSynthesiser& synthesiser);
[[nodiscard]] Signal perform(const Strikes& strikes, LoopSynthesiser& synthesiser);
[[nodiscard]] Signal perform(const Drips& drips, LoopSynthesiser& synthesiser);
[[nodiscard]] Signal perform(const Impacts& impacts, LoopSynthesiser& synthesiser);
[[nodiscard]] Signal perform(const Friction& friction, LoopSynthesiser& synthesiser);

} // namespace frisson::synth
