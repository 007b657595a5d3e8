#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace frisson::test {

/// A simulated session with another game. Its three files each have a clock of their own, with an offset and
/// a drift. The game flashes the screen and marks the sensor at each "sync". After each "scare" the skin
/// responds, and the heart beats 15 a minute faster.
struct OwnGameSession {
    static constexpr int frameRate = 30;
    static constexpr double videoDrift = 900e-6;

    /// The times below are true seconds, at 0 of which the video begins.
    double length = 150;
    std::vector<double> syncs = {3.21, 47.77, 101.4, 146.05};
    std::vector<double> scares = {20.5, 61.25, 83, 120.75};
    /// The Unix time of 0.
    double start = 1'772'373'909;
    int seed = 1;

    [[nodiscard]] static double inVideo(double time) { return time * (1 + videoDrift); }

    /// The video has no date.
    void writeVideo(const std::filesystem::path& file) const;
    /// Returns a table in Unix milliseconds, 7.3 s ahead and 300 ppm slow, with footsteps between the other
    /// events.
    [[nodiscard]] std::string log() const;
    /// Returns a table of skin conductance and ECG that began 12.6 s early, runs 600 ppm slow and has no
    /// date.
    [[nodiscard]] std::string sensor() const;
    /// Writes NAME.mp4, NAME.csv and NAME-body.csv.
    void write(const std::filesystem::path& folder, const std::string& name) const;
};

} // namespace frisson::test
