#include "tests/support/own_game.h"

#include "core/base/files.h"
#include "core/base/number.h"
#include "core/base/random.h"
#include "core/base/text.h"
#include "tests/support/clips.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace frisson::test {

void OwnGameSession::writeVideo(const std::filesystem::path& file) const {
    std::string when = "0";
    for (const double sync : syncs) {
        when += Text("+between(t,%1,%2)")
                    .with(formatNumber(inVideo(sync), 5), formatNumber(inVideo(sync) + 0.1, 5));
    }
    createFolder(file.parent_path());
    ffmpeg(Text("-f lavfi -i color=0x%1:s=96x54:r=%2:d=%3 -vf drawbox=c=white:t=fill:enable='%4' -preset "
                "ultrafast -g 30 "
                "-pix_fmt yuv420p")
               .with(203040 + 10 * (seed % 6), frameRate, length, when),
           file);
}

std::string OwnGameSession::log() const {
    std::map<double, std::string> events;
    Random random(static_cast<Seed>(seed));
    for (double time = 0.5; time < length - 1;) {
        events[time] = "step";
        time += random.between(300, 2500) / 1000.0;
    }
    for (const double time : syncs) {
        events[time] = "sync";
    }
    for (const double time : scares) {
        events[time] = "scare";
    }
    std::string text = "timestamp,event\n";
    for (const auto& [time, name] : events) {
        text += Text("%1,%2\n").with(std::llround(1000 * (start + 7.3 + time * (1 - 300e-6))), name);
    }
    return text;
}

std::string OwnGameSession::sensor() const {
    constexpr int rate = 200;
    Random random(static_cast<Seed>(seed + 100));
    std::string text = "time_s,EDA (uS),ECG (mV),marker\n";
    double phase = 0;
    auto sync = syncs.begin();
    for (int index = 0; index < (length + 25) * rate; ++index) {
        const double time = static_cast<double>(index) / rate / (1 - 600e-6) - 12.6;
        double skin = 4 + 0.002 * time + 0.002 * random.normal();
        double bpm = 70 + 2 * std::sin(time * 1.5);
        for (const double scare : scares) {
            const double since = time - scare - 1.5;
            skin += since > 0 ? std::exp(-since / 2.5) - std::exp(-since / 0.75) : 0;
            bpm += time > scare && time < scare + 8 ? 15 : 0;
        }
        phase += bpm / 60 / rate;
        const double fromBeat = (phase - std::round(phase)) * 60 / bpm;
        const double ecg = std::exp(-fromBeat * fromBeat / (2 * 0.012 * 0.012)) + 0.01 * random.normal();
        const bool isMarked = sync != syncs.end() && time >= *sync;
        sync += isMarked ? 1 : 0;
        text += Text("%1,%2,%3,%4\n")
                    .with(formatNumber(static_cast<double>(index) / rate, 3), formatNumber(skin, 4),
                          formatNumber(ecg, 3), isMarked ? "TTL" : "");
    }
    return text;
}

void OwnGameSession::write(const std::filesystem::path& folder, const std::string& name) const {
    writeVideo(folder / (name + ".mp4"));
    saveFile(folder / (name + ".csv"), log());
    saveFile(folder / (name + "-body.csv"), sensor());
}

} // namespace frisson::test
