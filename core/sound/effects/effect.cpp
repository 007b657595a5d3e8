#include "core/sound/effects/effect.h"

#include "core/base/error.h"
#include "core/base/number.h"

#include <algorithm>
#include <cmath>
#include <iomanip>
#include <sstream>

namespace frisson {
namespace {

bool isLogarithmicUnit(EffectParameterUnit unit) {
    return unit == EffectParameterUnit::Time || unit == EffectParameterUnit::Frequency ||
           unit == EffectParameterUnit::Factor;
}

constexpr std::string_view effectFileKey = "file=";

/// Reads the next word of a chain. A file in quotes is one word, and loses its quotes.
bool readChainWord(std::istringstream& text, std::string& word) {
    if (!(text >> word)) {
        return false;
    }
    const std::size_t key = effectFileKey.size();
    if (word.size() > key && asciiLowerCase(word).starts_with(effectFileKey) &&
        (word[key] == '"' || word[key] == '\'')) {
        text.seekg(static_cast<std::streamoff>(key) - std::ssize(word), std::ios::cur);
        std::string file;
        if (!(text >> std::quoted(file, word[key]))) {
            throw Error(tr("%1 has no closing quotation mark").with(excerpt(word)));
        }
        word = std::string(effectFileKey) + file;
    }
    return true;
}

void setEffectParameter(Effect& effect, const std::string& word) {
    if (effect.kind == EffectKind::Convolution && asciiLowerCase(word).starts_with(effectFileKey)) {
        effect.file = word.substr(effectFileKey.size());
        return;
    }
    const std::vector<EffectParameter> knobs = effectParametersOf(effect.kind);
    const std::size_t equals = word.find('=');
    const auto knob =
        std::ranges::find(knobs, asciiLowerCase(word.substr(0, equals)), &EffectParameter::name);
    if (knob == knobs.end() || equals == std::string::npos) {
        throw Error(
            tr("%1 is no setting in %2").with(excerpt(word), formatChain({Effect::usual(effect.kind)})));
    }
    const auto value = parseNumber(word.substr(equals + 1));
    if (!value || *value < knob->least || *value > knob->most) {
        throw Error(tr("%1 needs a number from %2 to %3").with(excerpt(word), knob->least, knob->most));
    }
    effect.values[knob - knobs.begin()] = *value;
}

} // namespace

double EffectParameter::valueAt(double place) const {
    if (!isLogarithmicUnit(unit)) {
        const double steps = unit == EffectParameterUnit::Share ? 100 : 10;
        return std::round(std::lerp(least, most, std::clamp(place, 0.0, 1.0)) * steps) / steps;
    }
    const double value = least * std::pow(most / least, std::clamp(place, 0.0, 1.0));
    const double digit = std::pow(10, std::floor(std::log10(value)) - 2);
    return parseNumber(formatNumber(std::round(value / digit) * digit)).value_or(value);
}

double EffectParameter::placeOf(double value) const {
    return isLogarithmicUnit(unit) ? std::log(value / least) / std::log(most / least)
                                   : (value - least) / (most - least);
}

std::vector<EffectParameter> effectParametersOf(EffectKind kind) {
    using enum EffectParameterUnit;
    const auto mix = [](double usual) { return EffectParameter{"mix", tr("Mix"), Share, 0, 1, usual}; };
    const auto feedback = [](double usual) {
        return EffectParameter{"feedback", tr("Feedback"), Share, 0, 0.9, usual};
    };
    const auto depth = [](double usual) { return EffectParameter{"depth", tr("Depth"), Share, 0, 1, usual}; };
    const auto rate = [](double usual) {
        return EffectParameter{"rate", tr("Rate"), Frequency, 0.05, 8, usual};
    };
    const EffectParameter resonance{"resonance", tr("Resonance"), Share, 0, 1, 0};
    switch (kind) {
    case EffectKind::Reverb:
        return {{"decay", tr("Decay"), Time, 0.2, 12, 2.5},
                {"damping", tr("Damping"), Share, 0, 1, 0.4},
                mix(0.35)};
    case EffectKind::Echo:
        return {{"delay", tr("Delay"), Time, 0.02, 1.5, 0.3}, feedback(0.4), mix(0.35)};
    case EffectKind::Chorus:
        return {rate(0.8), depth(0.5), mix(0.5)};
    case EffectKind::Flanger:
        return {rate(0.25), depth(0.7), feedback(0.5)};
    case EffectKind::LowPass:
        return {{"cutoff", tr("Cutoff"), Frequency, 80, 16000, 1200}, resonance};
    case EffectKind::HighPass:
        return {{"cutoff", tr("Cutoff"), Frequency, 30, 8000, 400}, resonance};
    case EffectKind::Reverse:
        return {};
    case EffectKind::Varispeed:
        return {{"speed", tr("Speed"), Factor, 0.25, 4, 0.5}};
    case EffectKind::Stretch:
        return {{"length", tr("Length"), Factor, 0.25, 8, 2}};
    case EffectKind::Distortion:
        return {{"drive", tr("Drive"), Gain, 0, 60, 30}, mix(1)};
    case EffectKind::Convolution:
        return {mix(0.7)};
    case EffectKind::PitchShift:
        break;
    }
    return {{"semitones", tr("Shift"), Pitch, -24, 24, -5}};
}

std::string effectLabel(EffectKind kind) {
    const std::array labels{tr("Reverb"),    tr("Echo"),      tr("Chorus"),      tr("Flanger"),
                            tr("Low pass"),  tr("High pass"), tr("Pitch shift"), tr("Reverse"),
                            tr("Varispeed"), tr("Stretch"),   tr("Distortion"),  tr("Convolution")};
    return labels[static_cast<std::size_t>(kind)];
}

Effect Effect::usual(EffectKind kind) {
    Effect effect{kind, {}};
    for (const EffectParameter& knob : effectParametersOf(kind)) {
        effect.values.push_back(knob.usual);
    }
    return effect;
}

double timeScaleOf(const Effect& effect) {
    if (effect.kind == EffectKind::Varispeed) {
        return 1 / effect.values[0];
    }
    return effect.kind == EffectKind::Stretch ? effect.values[0] : 1;
}

void checkChain(const EffectChain& chain) {
    if (std::ssize(chain) > maxChainLength) {
        throw Error(tr("a chain has at most %1 effects").with(maxChainLength));
    }
    double scale = 1;
    for (const Effect& effect : chain) {
        scale *= timeScaleOf(effect);
        if (std::max(scale, 1 / scale) > maxTimeScale) {
            throw Error(tr("a chain may make a sound at most %1 times longer or shorter").with(maxTimeScale));
        }
        if (effect.kind == EffectKind::Convolution && effect.file.empty()) {
            throw Error(
                tr("a convolution needs an impulse response, as in %1").with("convolution file=hall.wav"));
        }
    }
}

std::string formatChain(const EffectChain& chain) {
    std::string text;
    for (const Effect& effect : chain) {
        text.append(text.empty() ? "" : " + ").append(nameOf(effectNames, effect.kind));
        if (effect.kind == EffectKind::Convolution) {
            std::ostringstream file;
            file << ' ' << effectFileKey << std::quoted(effect.file.string());
            text.append(file.str());
        }
        const std::vector<EffectParameter> knobs = effectParametersOf(effect.kind);
        for (std::size_t knob = 0; knob < knobs.size(); ++knob) {
            text.append(" ").append(knobs[knob].name).append("=").append(formatNumber(effect.values[knob]));
        }
    }
    return text;
}

EffectChain parseChain(std::string_view text) {
    EffectChain chain;
    std::istringstream words{std::string(text)};
    for (std::string word; readChainWord(words, word);) {
        if (const auto kind = valueNamed(effectNames, word)) {
            chain.push_back(Effect::usual(*kind));
        } else if (word != "+" && (chain.empty() || word.find('=') == std::string::npos)) {
            if (!chain.empty() && !chain.back().file.empty()) {
                throw Error(tr("%1 is no effect. Put a file with spaces in quotes, as in %2")
                                .with(excerpt(word), "file='old hall.wav'"));
            }
            throw Error(tr("%1 is not one of the effects: %2").with(excerpt(word), listNames(effectNames)));
        } else if (word != "+") {
            setEffectParameter(chain.back(), word);
        }
    }
    checkChain(chain);
    return chain;
}

} // namespace frisson
