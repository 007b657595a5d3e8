#include "core/sound/effects/presets.h"

#include "core/base/encoding.h"
#include "core/base/files.h"
#include "core/base/home.h"
#include "core/base/json.h"
#include "core/base/write_guard.h"

#include <algorithm>

namespace frisson {
namespace {

constexpr std::string_view effectPresetsFormat = "frisson-effect-presets";
constexpr int effectPresetsVersion = 1;
constexpr std::size_t maxPresetNameBytes = 100;

auto isPresetNamed(std::string_view name) {
    return [lower = asciiLowerCase(name)](const EffectPreset& preset) {
        return asciiLowerCase(preset.name) == lower;
    };
}

void checkPreset(const EffectPreset& preset) {
    if (preset.name.find_first_not_of(' ') == std::string::npos || preset.name.size() > maxPresetNameBytes ||
        std::ranges::any_of(preset.name, [](unsigned char byte) { return byte < ' '; })) {
        throw Error(
            tr("a preset needs a name of one line, and of at most %1 bytes").with(maxPresetNameBytes));
    }
    if (preset.chain.empty()) {
        throw Error(tr("a preset needs at least one effect"));
    }
    checkChain(preset.chain);
    if (const std::string text = preset.name + " " + formatChain(preset.chain); !isUtf8(text)) {
        throw Error(text, tr("has a name that is not UTF-8; rename it"));
    }
}

} // namespace

std::vector<EffectPreset> builtInEffectPresets() {
    return {
        {"ghost",
         parseChain("reverse + reverb decay=2.2 damping=0.3 mix=0.6 + reverse + reverb decay=1.5 mix=0.2"),
         tr("Ghost"), tr("The reverb comes before the sound. For voices and knocks.")},
        {"swell", parseChain("reverb decay=4 damping=0.25 mix=0.75 + reverse"), tr("Swell"),
         tr("Turns a hit into a rise that ends at its peak.")},
        {"monster",
         parseChain("varispeed speed=0.5 + distortion drive=24 mix=0.6 + low-pass cutoff=5000 + reverb "
                    "decay=1.2 mix=0.2"),
         tr("Monster"), tr("An octave down, and growling. For animals and breath.")},
        {"demon",
         parseChain("pitch-shift semitones=-7 + chorus rate=0.6 depth=0.7 mix=0.5 + distortion drive=28 "
                    "mix=0.5 + reverb decay=1.8 mix=0.25"),
         tr("Demon"), tr("A deep, doubled voice that keeps its pace.")},
        {"abyss",
         parseChain("varispeed speed=0.25 + high-pass cutoff=30 + reverb decay=8 damping=0.6 mix=0.6"),
         tr("Abyss"), tr("Two octaves down in a vast space. Makes small things huge.")},
        {"frozen", parseChain("stretch length=8 + reverb decay=6 damping=0.3 mix=0.6"), tr("Frozen"),
         tr("Draws a short sound out into a drone.")},
        {"shriek",
         parseChain("varispeed speed=1.6 + distortion drive=36 + high-pass cutoff=500 + reverb decay=2 "
                    "damping=0.1 mix=0.35"),
         tr("Shriek"), tr("Higher and harsher. For stingers.")},
        {"behind-the-wall",
         parseChain("reverb decay=0.7 damping=0.7 mix=0.5 + low-pass cutoff=450 resonance=0.15"),
         tr("Behind the wall"), tr("Muffled, as if from the next room.")},
        {"crypt", parseChain("echo delay=0.11 feedback=0.35 mix=0.2 + reverb decay=5 damping=0.55 mix=0.5"),
         tr("Crypt"), tr("A long, dark reverb between stone walls.")},
        {"broken-radio",
         parseChain("high-pass cutoff=550 resonance=0.3 + distortion drive=40 + flanger rate=0.15 depth=0.4 "
                    "feedback=0.3 + low-pass cutoff=2800 resonance=0.3"),
         tr("Broken radio"), tr("Thin, overdriven and drifting.")},
        {"warped-tape",
         parseChain("varispeed speed=0.8 + chorus rate=0.9 depth=1 mix=1 + distortion drive=14 + low-pass "
                    "cutoff=3800"),
         tr("Warped tape"), tr("Slow and out of tune. For music boxes and songs.")}};
}

EffectPresetStore::EffectPresetStore() : file_(homeFolder() / "effect-presets.json") {}

std::vector<EffectPreset> EffectPresetStore::presets() const {
    if (std::error_code unknown; !std::filesystem::exists(file_, unknown) && !unknown) {
        return {};
    }
    const nlohmann::json document = parseJson(readFile(file_, 16 * mebibyte), file_);
    const JsonField root(document, file_);
    root.checkFormat(effectPresetsFormat, effectPresetsVersion);
    const JsonField list = root["presets"];
    std::vector<EffectPreset> own;
    for (int index = 0; index < list.size(); ++index) {
        const JsonField entry = list.at(index);
        const std::string effects = entry["effects"].text();
        EffectPreset& preset = own.emplace_back(entry["name"].text());
        try {
            preset.chain = parseChain(effects);
            checkPreset(preset);
        } catch (const Error& failure) {
            entry.fail(failure.what());
        }
    }
    std::ranges::stable_sort(own, {}, [](const EffectPreset& preset) { return asciiLowerCase(preset.name); });
    return own;
}

std::optional<EffectPreset> EffectPresetStore::find(std::string_view name) const {
    const auto among = [name](const std::vector<EffectPreset>& list) {
        const auto found = std::ranges::find_if(list, isPresetNamed(name));
        return found != list.end() ? std::optional(*found) : std::nullopt;
    };
    const std::optional<EffectPreset> builtIn = among(builtInEffectPresets());
    return builtIn ? builtIn : among(presets());
}

void EffectPresetStore::save(const std::string& name, EffectChain chain) const {
    if (std::ranges::any_of(builtInEffectPresets(), isPresetNamed(name))) {
        throw Error(tr("%1 is the name of a built-in preset").with(excerpt(name)));
    }
    for (Effect& effect : chain) {
        if (!effect.file.empty()) {
            effect.file = std::filesystem::absolute(effect.file);
        }
    }
    std::vector<EffectPreset> own = presets();
    std::erase_if(own, isPresetNamed(name));
    checkPreset(own.emplace_back(name, std::move(chain)));
    write(own);
}

void EffectPresetStore::remove(std::string_view name) const {
    std::vector<EffectPreset> own = presets();
    if (std::erase_if(own, isPresetNamed(name)) == 0) {
        throw Error(tr("%1 is not one of your own presets").with(excerpt(name)));
    }
    write(own);
}

void EffectPresetStore::write(const std::vector<EffectPreset>& presets) const {
    nlohmann::ordered_json list = nlohmann::ordered_json::array();
    for (const EffectPreset& preset : presets) {
        list.push_back({{"name", preset.name}, {"effects", formatChain(preset.chain)}});
    }
    const WriteGuard::Scope unguarded(nullptr); // It is a document, and no export.
    createFolder(file_.parent_path());
    saveFile(file_, formatJson(nlohmann::ordered_json{{"format", effectPresetsFormat},
                                                      {"version", effectPresetsVersion},
                                                      {"presets", list}},
                               2));
}

} // namespace frisson
