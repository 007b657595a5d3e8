#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

namespace frisson::fuzz {

/// One reader of what users, devices or servers supply.
struct Target {
    std::string name;
    /// The name under which the input is saved.
    std::filesystem::path file;
    /// Inputs that it accepts, for the fuzzer to start from.
    std::vector<std::string> seeds;
    /// It may throw Error, and nothing else.
    std::function<void(const std::filesystem::path&)> read;
    /// The folder of tests/samples whose other files must lie beside the input.
    std::filesystem::path neighbours = {};
    /// Where there is one, the fuzzer calls it in place of `read`: it reads, and then works with what it got.
    std::function<void(const std::filesystem::path&)> use = {};

    /// Puts those into an empty folder, and gives the path for the input.
    [[nodiscard]] std::filesystem::path prepare(const std::filesystem::path& folder) const;
};

[[nodiscard]] std::vector<Target> allTargets();

} // namespace frisson::fuzz
