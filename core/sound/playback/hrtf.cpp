#include "core/sound/playback/hrtf.h"

#include "core/sound/audio.h"
#include "core/sound/dsp/fft.h"

#include <mysofa.h>

#include <algorithm>
#include <numbers>

namespace frisson {
namespace {

constexpr int hrtfAzimuths = 72;
constexpr int hrtfElevations = 6;
constexpr float hrtfDegree = std::numbers::pi_v<float> / 180;
constexpr float hrtfAzimuthStep = 360 * hrtfDegree / hrtfAzimuths;
constexpr float hrtfElevationStep = 20 * hrtfDegree;
constexpr float hrtfLowestElevation = -40 * hrtfDegree;
constexpr int hrtfFftSize = 1024;
constexpr int hrtfBins = hrtfFftSize / 2 + 1;

/// Returns the unit vector of a place in the grid, on SOFA's axes: ahead, to the left and up.
std::array<float, 3> gridDirection(int index) {
    const int ring = index / hrtfAzimuths;
    const float azimuth = static_cast<float>(index % hrtfAzimuths) * hrtfAzimuthStep;
    const float elevation = hrtfLowestElevation + static_cast<float>(ring) * hrtfElevationStep;
    return {std::cos(azimuth) * std::cos(elevation), -std::sin(azimuth) * std::cos(elevation),
            std::sin(elevation)};
}

unsigned nearestMeasurement(const MYSOFA_HRTF& sofa, const std::array<float, 3>& direction) {
    std::pair<float, unsigned> best{-2.0F, 0};
    for (unsigned index = 0; index < sofa.M; ++index) {
        const float* place = sofa.SourcePosition.values + std::size_t{3} * index;
        const float cosine = (place[0] * direction[0] + place[1] * direction[1] + place[2] * direction[2]) /
                             std::sqrt(place[0] * place[0] + place[1] * place[1] + place[2] * place[2]);
        best = std::max(best, {cosine, index});
    }
    return best.second;
}

using EarSpectrum = std::vector<std::complex<float>>;

/// Returns the spectrum of one ear's response, at the file's sample rate.
EarSpectrum earSpectrumOf(const MYSOFA_HRTF& sofa, unsigned measurement, int ear, RealFft& fft) {
    std::ranges::fill(fft.samples(), 0.0F);
    std::copy_n(sofa.DataIR.values + (std::size_t{2} * measurement + ear) * sofa.N,
                std::min<unsigned>(sofa.N, hrtfFftSize), fft.samples().begin());
    fft.forward();
    return {fft.bins().begin(), fft.bins().end()};
}

/// Returns the right ear's delay in samples at sampleRate, from the peak of the cross-correlation below
/// 1.5 kHz, where people hear it.
float interauralDelay(const std::array<EarSpectrum, 2>& ears, float rate, RealFft& fft) {
    for (int bin = 0; bin < hrtfBins; ++bin) {
        const bool isLow = static_cast<float>(bin) * rate / hrtfFftSize < 1500;
        fft.bins()[bin] = isLow ? ears[1][bin] * std::conj(ears[0][bin]) : 0;
    }
    fft.backward();
    const auto at = [&](int lag) { return fft.samples()[(lag + hrtfFftSize) % hrtfFftSize]; };
    const auto reach = static_cast<int>(rate / 1000);
    int best = 0;
    for (int lag = -reach; lag <= reach; ++lag) {
        best = at(lag) > at(best) ? lag : best;
    }
    const float curvature = at(best - 1) - 2 * at(best) + at(best + 1);
    const float fraction = curvature < 0 ? (at(best - 1) - at(best + 1)) / (2 * curvature) : 0;
    return std::clamp<float>((static_cast<float>(best) + fraction) * sampleRate / rate, -EarFilters::maxDelay,
                             EarFilters::maxDelay);
}

/// Returns the minimum-phase filter with the magnitudes of `ear`, relative to the mean power of all
/// directions. It is found by folding the cepstrum.
std::array<float, EarFilters::taps>
minimumPhaseResponse(const EarSpectrum& ear, const std::vector<float>& meanPower, float rate, RealFft& fft) {
    for (int bin = 0; bin < hrtfBins; ++bin) {
        // The loudspeaker of a measurement gives little outside this range.
        const float hertz = std::clamp(static_cast<float>(bin) * sampleRate / hrtfFftSize, 200.0F, 18000.0F);
        const auto measured = std::min<std::size_t>(std::lround(hertz / rate * hrtfFftSize), hrtfBins - 1);
        fft.bins()[bin] = std::log(std::max(1e-4F, std::norm(ear[measured]) / meanPower[measured])) / 2;
    }
    fft.backward();
    const std::span<float> samples = fft.samples();
    for (int at = 0; at < hrtfFftSize; ++at) {
        const float folded = at < hrtfFftSize / 2 ? 2 : 0;
        samples[at] *= (at % (hrtfFftSize / 2) == 0 ? 1 : folded) / hrtfFftSize;
    }
    fft.forward();
    for (std::complex<float>& bin : fft.bins()) {
        bin = std::exp(bin);
    }
    fft.backward();
    std::array<float, EarFilters::taps> response{};
    for (int tap = 0; tap < EarFilters::taps; ++tap) {
        const float window = std::min(1.0F, static_cast<float>(EarFilters::taps - tap) / 24);
        response[tap] = samples[tap] * window / hrtfFftSize;
    }
    return response;
}

/// Returns where libmysofa's package puts its default set, in the usual folders for shared data.
std::filesystem::path packagedHrtfFile() {
    const std::filesystem::path name = "share/libmysofa/default.sofa";
    for (const char* prefix : {"/usr/local", "/opt/homebrew"}) {
        if (std::error_code absent; std::filesystem::exists(prefix / name, absent)) {
            return prefix / name;
        }
    }
    return "/usr" / name;
}

} // namespace

void EarFilters::blend(const EarFilters& other, float share) noexcept {
    const auto targets = other.responses; // The copy lets the compiler use vector instructions.
    for (std::size_t ear = 0; ear < responses.size(); ++ear) {
        for (std::size_t tap = 0; tap < taps; ++tap) {
            responses[ear][tap] += (targets[ear][tap] - responses[ear][tap]) * share;
        }
    }
    rightDelay += (other.rightDelay - rightDelay) * share;
}

Hrtf::Hrtf() : grid_(std::size_t{hrtfAzimuths} * hrtfElevations) {
    constexpr float radiusInSamples = 0.0875F / 343 * sampleRate;
    for (int index = 0; index < std::ssize(grid_); ++index) {
        const float leftward = gridDirection(index)[1];
        grid_[index].responses[0][0] = std::sqrt(1 + 0.7F * leftward);
        grid_[index].responses[1][0] = std::sqrt(1 - 0.7F * leftward);
        grid_[index].rightDelay = radiusInSamples * (std::asin(leftward) + leftward); // Woodworth's formula.
    }
}

Hrtf::Hrtf(const std::filesystem::path& file) : grid_(std::size_t{hrtfAzimuths} * hrtfElevations) {
    int failure = MYSOFA_OK;
    const std::unique_ptr<MYSOFA_HRTF, void (*)(MYSOFA_HRTF*)> sofa(mysofa_load(file.c_str(), &failure),
                                                                    &mysofa_free);
    if (!sofa || failure != MYSOFA_OK || mysofa_check(sofa.get()) != MYSOFA_OK) {
        throw Error(file, tr("cannot be read as a set of HRTFs"));
    }
    mysofa_tocartesian(sofa.get());
    const float rate = sofa->DataSamplingRate.values[0];
    RealFft fft(hrtfFftSize);
    std::vector<std::array<EarSpectrum, 2>> spectra;
    std::vector<float> meanPower(hrtfBins, 1e-20F);
    for (int index = 0; index < std::ssize(grid_); ++index) {
        const unsigned measurement = nearestMeasurement(*sofa, gridDirection(index));
        const auto& ears = spectra.emplace_back(
            std::array{earSpectrumOf(*sofa, measurement, 0, fft), earSpectrumOf(*sofa, measurement, 1, fft)});
        for (int bin = 0; bin < hrtfBins; ++bin) {
            meanPower[bin] +=
                (std::norm(ears[0][bin]) + std::norm(ears[1][bin])) / static_cast<float>(2 * grid_.size());
        }
    }
    for (std::size_t index = 0; index < grid_.size(); ++index) {
        grid_[index] = {{minimumPhaseResponse(spectra[index][0], meanPower, rate, fft),
                         minimumPhaseResponse(spectra[index][1], meanPower, rate, fft)},
                        interauralDelay(spectra[index], rate, fft)};
    }
}

EarFilters Hrtf::at(float azimuth, float elevation) const noexcept {
    const float around =
        std::remainder(azimuth / hrtfAzimuthStep, static_cast<float>(hrtfAzimuths)) + hrtfAzimuths;
    const float up =
        std::clamp<float>((elevation - hrtfLowestElevation) / hrtfElevationStep, 0, hrtfElevations - 1);
    const auto column = static_cast<int>(around);
    const int ring = std::min(static_cast<int>(up), hrtfElevations - 2);
    const auto onRing = [&](int index) {
        EarFilters filters = grid_[index * hrtfAzimuths + column % hrtfAzimuths];
        filters.blend(grid_[index * hrtfAzimuths + (column + 1) % hrtfAzimuths],
                      around - static_cast<float>(column));
        return filters;
    };
    EarFilters filters = onRing(ring);
    filters.blend(onRing(ring + 1), up - static_cast<float>(ring));
    return filters;
}

std::shared_ptr<const Hrtf> packagedHrtf(Warnings& warnings) {
    try {
        static const auto packaged = std::make_shared<const Hrtf>(packagedHrtfFile());
        return packaged;
    } catch (const Error& cause) {
        warnings.push_back(tr("%1. Sounds are placed left and right only.").with(cause.what()));
        return std::make_shared<const Hrtf>();
    }
}

} // namespace frisson
