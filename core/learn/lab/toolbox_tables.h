#pragma once

#include "core/base/error.h"
#include "core/learn/lab/preference_data.h"

#include <optional>

/// Reads the two formats of the Preference Learning Toolbox (Farrugia, Martínez and Yannakakis, 2015) and
/// pyPLT.
namespace frisson {

/// Whether a table has an optional part, such as a header row.
enum class Presence { Detect, Yes, No };

inline constexpr NameTable<Presence, 3> presenceNames{
    {{"detect", Presence::Detect}, {"yes", Presence::Yes}, {"no", Presence::No}}};

struct ToolboxFiles {
    /// The table of objects (the items to rank): one a row, with a feature in each column.
    std::filesystem::path objects;
    /// Rows of `preferred,other` ids. Without this file, each object's last column is its rating.
    std::optional<std::filesystem::path> pairs = std::nullopt;
    /// Whether the objects' first row names the features.
    Presence header = Presence::Detect;
    /// Whether the objects' first column holds their ids. If not, rows count from 0.
    Presence ids = Presence::Detect;
    /// Whether each pair's row starts with its own id. If not, a longer row is a ranking, best first.
    Presence pairIds = Presence::Detect;
    /// Two ratings make a pair if they differ by more than this.
    double margin = 0;
    /// The maximum distance in rows between two ratings that make a pair. Empty for no limit.
    std::optional<int> memory = std::nullopt;
};

/// Reads the files, keeping only the objects that appear in a pair. Throws Error with the file and the line,
/// also if the layout cannot be detected and must be stated.
[[nodiscard]] PreferenceData readToolboxFiles(const ToolboxFiles& files, Warnings& warnings);

} // namespace frisson
