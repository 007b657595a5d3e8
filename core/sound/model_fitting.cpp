#include "core/sound/model_fitting.h"

#include "core/base/files.h"
#include "core/base/table_reader.h"

#include <map>

namespace frisson {
namespace {

/// A sound's place in the list, by its name with and without its extension.
class SoundFinder {
public:
    explicit SoundFinder(const std::vector<DescribedSound>& sounds) {
        for (int index = 0; index < std::ssize(sounds); ++index) {
            places_.emplace(asciiLowerCase(sounds[index].name), index);
            places_.emplace(
                asciiLowerCase(std::filesystem::path(sounds[index].name).replace_extension().string()),
                index);
        }
    }

    [[nodiscard]] std::optional<int> find(const Table& table, const TableRow& row, int column) const {
        const std::string name = asciiLowerCase(row.cells[column]);
        if (places_.count(name) > 1) {
            throw Error(table.source, row.line,
                        tr("%1 names more than one sound").with(excerpt(row.cells[column])));
        }
        const auto found = places_.find(name);
        return found == places_.end() ? std::nullopt : std::optional(found->second);
    }

private:
    std::multimap<std::string, int> places_;
};

} // namespace

std::vector<Preference> readPairs(const std::filesystem::path& file,
                                  const std::vector<DescribedSound>& sounds, Warnings& warnings) {
    const Table table = readTable(file, 16 * mebibyte);
    const SoundFinder finder(sounds);
    const std::optional<int> header = table.findHeader("preferred");
    const int preferredColumn = header ? table.rows[*header].find("preferred").value_or(0) : 0;
    const int otherColumn =
        header ? table.rows[*header].find("other").value_or(preferredColumn == 0 ? 1 : 0) : 1;
    std::vector<Preference> pairs;
    std::vector<std::string> absent;
    for (const TableRow& row : std::span(table.rows).subspan(header ? *header + 1 : 0)) {
        if (std::ssize(row.cells) <= std::max(preferredColumn, otherColumn) ||
            (!header && row.cells.size() > 2)) {
            throw Error(file, row.line, tr("a pair is two sound names: preferred,other"));
        }
        const auto preferred = finder.find(table, row, preferredColumn);
        const auto other = finder.find(table, row, otherColumn);
        if (!preferred || !other) {
            absent.push_back(row.cells[preferred ? otherColumn : preferredColumn]);
        } else if (*preferred == *other) {
            throw Error(file, row.line, tr("a sound is compared with itself"));
        } else {
            pairs.push_back({*preferred, *other});
        }
    }
    if (pairs.empty()) {
        throw Error(file, tr("holds no pair of sounds that are in the folder"));
    }
    if (!absent.empty()) {
        warnings.push_back(tr("%1: pairs skipped for naming an absent sound, such as %2: %3")
                               .with(file, excerpt(absent.front()), absent.size()));
    }
    return pairs;
}

AffectFit fitAffectModel(const std::vector<DescribedSound>& sounds, const std::filesystem::path& pairsFolder,
                         Seed seed, Warnings& warnings) {
    constexpr int repeats = 10;
    constexpr std::size_t mostSounds = 300; // The fit grows with the cube.
    if (sounds.size() > mostSounds) {
        throw Error(tr("a model is fitted to at most %1 sounds, and the folder has %2")
                        .with(mostSounds, sounds.size()));
    }
    std::vector<Features> objects;
    objects.reserve(sounds.size());
    for (const DescribedSound& sound : sounds) {
        objects.push_back(sound.descriptors);
    }
    const RankLearner learner = [](const std::vector<Features>& seen, std::span<const Preference> answers) {
        return [model = PreferenceGp::fit(seen, answers)](const Features& object) {
            return model.predict(object).score;
        };
    };
    std::vector<PreferenceGp> rankers;
    std::vector<DimensionFit> fits;
    for (const auto& [name, dimension] : dimensionNames) {
        const std::vector<Preference> pairs =
            readPairs(pairsFolder / (std::string(name) + ".csv"), sounds, warnings);
        rankers.push_back(PreferenceGp::fit(objects, pairs));
        fits.push_back({dimension, static_cast<int>(pairs.size()),
                        crossValidate(learner, objects, pairs, HeldOut::Pairs, repeats, seed),
                        crossValidate(learner, objects, pairs, HeldOut::Objects, repeats, seed)});
    }
    return {AffectModel(std::move(rankers)), std::move(fits)};
}

} // namespace frisson
