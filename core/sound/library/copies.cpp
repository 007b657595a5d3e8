#include "core/sound/library/copies.h"

#include "core/base/files.h"
#include "core/base/home.h"
#include "core/base/number.h"
#include "core/sound/io/riff_chunks.h"
#include "core/sound/library/ucs_ids.h"
#include "core/sound/library/ucs_name.h"

#include <sstream>

namespace frisson {
namespace {

/// Replaces what Windows forbids in a file name, and shortens the text to that many bytes.
std::string portableNameOf(std::string_view text, std::size_t maxBytes) {
    std::string name = fixedTextField(printable(text), maxBytes);
    std::erase(name, '\0');
    std::ranges::replace_if(
        name,
        [](char letter) { return std::string_view("/\\:*?\"<>|").find(letter) != std::string_view::npos; },
        ' ');
    return std::string(trimmed(name.substr(std::min(name.size(), name.find_first_not_of(". ")))));
}

/// Returns the blocks of a Universal Category System file name, or none for another name.
std::vector<std::string> ucsBlocksOf(const std::filesystem::path& file) {
    std::vector<std::string> blocks;
    const std::string stem = file.stem().string();
    std::istringstream stream(isUcsId(stem.substr(0, stem.find_first_of("_-"))) && ucsCategoryOf(stem) ? stem
                                                                                                       : "");
    for (std::string block; std::getline(stream, block, '_');) {
        blocks.push_back(block);
    }
    return blocks;
}

/// The fields and the name of one sound's copy.
class PlannedCopy {
public:
    PlannedCopy(const Taste& taste, const FieldLookup& lookup, SoundIndex index, const CopyOptions& options)
        : address_(taste.catalogue()[index].path), fields_(lookup.fieldsOf(taste, index)),
          stem_(copyStemOf(address_, fields_.name)), extension_(fileAt(address_).extension().string()) {
        const LibrarySound& sound = taste.catalogue()[index];
        const SoundReader reader(address_);
        const SoundFields own = readFields(reader);
        const std::string guessed = options.guessesCategory ? guessCategory(taste.labelling(), sound) : "";
        fields_.category = firstFilled(
            {fields_.category, isUcsId(own.category) ? own.category : "", lookup.categoryOf(sound), guessed});
        if (options.ucsNames && !fields_.category.empty()) {
            nameByUcs(own, options);
        }
        fields_.category = options.category ? fields_.category : "";
        fields_.description = options.description ? fields_.description : "";
        fields_.tags.resize(options.tags ? fields_.tags.size() : 0);
        if (!options.scores) {
            fields_.scores.clear();
        }
        decodes_ = reader.region() || (options.alwaysWav && reader.properties().container != "WAV" &&
                                       reader.properties().container != "RF64");
        extension_ = decodes_ ? ".wav" : extension_;
    }

    /// `number` counts the copies that would have the same name, from 1.
    [[nodiscard]] std::string name(int number = 1) const {
        return stem_ + (number > 1 ? " " + std::to_string(number) : "") + ucsEnding_ + extension_;
    }
    [[nodiscard]] bool hasUcsName() const { return !ucsEnding_.empty(); }

    [[nodiscard]] std::filesystem::path saveIn(const std::filesystem::path& folder,
                                               const Progress& progress) const {
        std::filesystem::path target = folder / name();
        // The copy may have to be a WAV file, so that name must be free too.
        for (int number = 2;
             isTaken(target) || isTaken(std::filesystem::path(target).replace_extension(".wav")); ++number) {
            target = folder / name(number);
        }
        if (!decodes_) {
            return saveTaggedCopy(address_, target, fields_, progress);
        }
        saveTaggedWav(address_, target, fields_, progress);
        return target;
    }

private:
    static std::string firstFilled(std::initializer_list<std::string> choices) {
        const auto* const found =
            std::ranges::find_if(choices, [](const std::string& choice) { return !choice.empty(); });
        return found != choices.end() ? *found : "";
    }

    static bool isTaken(const std::filesystem::path& file) {
        std::error_code unknown;
        return std::filesystem::exists(std::filesystem::symlink_status(file, unknown));
    }

    void nameByUcs(const SoundFields& own, const CopyOptions& options) {
        std::vector<std::string> blocks = ucsBlocksOf(fileAt(address_));
        blocks.resize(4);
        const auto block = [](const std::string& text, std::size_t maxBytes) {
            return ucsBlock(portableNameOf(text, maxBytes));
        };
        fields_.name = block(firstFilled({fields_.name, blocks[1], own.name, stem_}), 100);
        fields_.creator = block(firstFilled({options.creator, own.creator, blocks[2]}), 40);
        fields_.source = block(firstFilled({options.source, own.source, blocks[3]}), 40);
        stem_ = portableNameOf(fields_.category, 20) + "_" + fields_.name;
        ucsEnding_ =
            "_" + firstFilled({fields_.creator, "NONE"}) + "_" + firstFilled({fields_.source, "NONE"});
    }

    std::filesystem::path address_;
    SoundFields fields_;
    /// The name is `stem_`, a number if one is needed, `ucsEnding_` and `extension_`.
    std::string stem_;
    std::string ucsEnding_;
    std::string extension_;
    /// Whether the samples are decoded into a WAV file.
    bool decodes_ = false;
};

} // namespace

FieldLookup::FieldLookup(const Marks& marks) {
    for (const auto& [shelf, members] : marks) {
        if (shelf.kind != ShelfKind::Tag && shelf.kind != ShelfKind::Description &&
            shelf.kind != ShelfKind::CatId) {
            continue;
        }
        for (const Fingerprint sound : members) {
            SoundFields& fields = given_[sound];
            if (shelf.kind == ShelfKind::Tag) {
                fields.tags.push_back(shelf.name);
            } else {
                (shelf.kind == ShelfKind::CatId ? fields.category : fields.description) = shelf.name;
            }
        }
    }
}

SoundFields FieldLookup::givenTo(Fingerprint sound) const {
    const auto found = given_.find(sound);
    return found != given_.end() ? found->second : SoundFields();
}

SoundFields FieldLookup::fieldsOf(const Taste& taste, SoundIndex sound) const {
    const LibrarySound& entry = taste.catalogue()[sound];
    SoundFields fields = givenTo(entry.fingerprint);
    fields.name = entry.title;
    for (const auto& [name, dimension] : dimensionNames) {
        fields.scores[dimension] = taste.score(sound, dimension);
    }
    return fields;
}

std::string FieldLookup::categoryOf(const LibrarySound& sound) const {
    if (std::string given = givenTo(sound.fingerprint).category; !given.empty()) {
        return given;
    }
    std::istringstream embedded(sound.embedded);
    for (std::string line; std::getline(embedded, line);) {
        if (isUcsId(line)) {
            return line;
        }
    }
    const std::vector<std::string> blocks = ucsBlocksOf(fileAt(sound.path));
    return blocks.empty() ? "" : blocks[0].substr(0, blocks[0].find('-'));
}

std::string guessCategory(const Labelling& labelling, const LibrarySound& sound) {
    const std::string_view id = ucsIdForLabel(labelling.labelOf(sound));
    const Role role = labelling.roleOf(sound);
    if (id.empty() && (role == Role::Music || role == Role::Speech)) {
        return role == Role::Music ? "MUSCMisc" : "VOXMisc";
    }
    return std::string(id);
}

std::string copyStemOf(const std::filesystem::path& address, std::string_view title) {
    constexpr std::size_t maxBytes = 200;
    const std::optional<Region> region = regionAt(address);
    std::string stem = portableNameOf(title, maxBytes);
    if (!stem.empty()) {
        return stem;
    }
    stem = portableNameOf(fileAt(address).stem().string(), maxBytes);
    if (region) {
        stem += " " + formatNumber(region->start.count(), 2) + "-" + formatNumber(region->end.count(), 2) +
                (region->reversed ? "s reversed" : "s");
    }
    return stem.empty() ? "sound" : stem;
}

std::string copyNameOf(const Taste& taste, const FieldLookup& lookup, SoundIndex sound,
                       const CopyOptions& options) {
    return PlannedCopy(taste, lookup, sound, options).name();
}

std::vector<std::filesystem::path> saveCopies(const Taste& taste, const Marks& marks,
                                              const std::vector<SoundIndex>& sounds,
                                              const std::filesystem::path& folder, const CopyOptions& options,
                                              Warnings& warnings, const Progress& progress) {
    createFolder(folder);
    const FieldLookup lookup(marks);
    const auto count = static_cast<double>(sounds.size());
    std::vector<std::filesystem::path> copies;
    for (std::size_t place = 0; place < sounds.size(); ++place) {
        const Progress part =
            progress.part(static_cast<double>(place) / count, static_cast<double>(place + 1) / count);
        part.report(0);
        const std::filesystem::path file = fileAt(taste.catalogue()[sounds[place]].path);
        try {
            const PlannedCopy copy(taste, lookup, sounds[place], options);
            copies.push_back(copy.saveIn(folder, part));
            if (options.ucsNames && !copy.hasUcsName()) {
                warn(warnings, file, tr("has no category, so its copy keeps its name"));
            }
            if (!copy.name().ends_with(copies.back().extension().string())) {
                warn(warnings, file, tr("cannot take tags in its own format, so its copy is a WAV file"));
            }
        } catch (const Error& error) {
            // A failure to write would only repeat for every sound.
            if (!std::string_view(error.what()).starts_with(file.string() + ":")) {
                throw;
            }
            warnings.emplace_back(error.what());
        }
    }
    return copies;
}

std::filesystem::path lastingCopyOf(const std::filesystem::path& address, const SoundFields& fields) {
    const platform::FileStatus source = platform::statusOf(fileAt(address)).value_or(platform::FileStatus{});
    std::ostringstream identity;
    identity << address << source.bytes << ' ' << source.modifiedNanoseconds;
    for (const std::string& text : {fields.name, fields.description, fields.category}) {
        identity << '\n' << text;
    }
    for (const std::string& tag : fields.tags) {
        identity << '\n' << tag;
    }
    for (const auto& [dimension, score] : fields.scores) {
        identity << '\n' << formatNumber(score, 3);
    }
    std::ostringstream hash;
    hash << std::hex << std::hash<std::string>()(identity.str());
    std::filesystem::path file =
        homeFolder() / "dragged" / hash.str() / (copyStemOf(address, fields.name) + ".wav");
    if (!platform::statusOf(file)) {
        createFolder(file.parent_path());
        saveTaggedWav(address, file, fields);
    }
    return file;
}

} // namespace frisson
