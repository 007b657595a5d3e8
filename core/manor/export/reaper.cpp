#include "core/manor/export/reaper.h"

#include "core/base/files.h"
#include "core/base/number.h"
#include "core/manor/export/exported_sounds.h"
#include "core/manor/export/walk_export.h"
#include "core/manor/room_numbers.h"
#include "core/manor/walkthrough/house_acoustics.h"
#include "core/manor/walkthrough/walk_schedule.h"

namespace frisson {
namespace {

/// Returns the text as one field of a line. The format has no escapes, so it takes a quotation mark that the
/// text lacks.
std::string reaperText(std::string text) {
    std::ranges::replace_if(text, [](char letter) { return static_cast<unsigned char>(letter) < ' '; }, ' ');
    for (const char mark : {'"', '\''}) {
        if (text.find(mark) == std::string::npos) {
            return mark + text + mark;
        }
    }
    std::ranges::replace(text, '`', '\'');
    return '`' + text + '`';
}

struct ReaperItem {
    std::string name;
    SoundCue cue;
    Seconds start{};
    Seconds length{};
    bool loops = false;
    Seconds fadeIn{};
    Seconds fadeOut{};
    /// From -1 (left) to 1 (right).
    double pan = 0;
};

std::string formatReaperItem(const ReaperItem& item) {
    const auto time = [](Seconds seconds) { return formatNumber(seconds.count()); };
    // Fade shape 1 is Reaper's equal-power curve.
    return Text("    <ITEM\n      POSITION %1\n      LENGTH %2\n      LOOP %3\n      FADEIN 1 %4 0\n"
                "      FADEOUT 1 %5 0\n      NAME %6\n      VOLPAN 1 %7 %8 -1\n      SOFFS 0\n"
                "      <SOURCE WAVE\n        FILE %9\n      >\n    >\n")
        .with(time(item.start), time(item.length), item.loops ? "1" : "0", time(item.fadeIn),
              time(item.fadeOut), reaperText(item.name), formatNumber(item.pan, 3),
              formatNumber(item.cue.gain), reaperText(item.cue.file));
}

std::string formatReaperTrack(const std::string& name, bool isMuted, const std::string& items) {
    return "  <TRACK\n    NAME " + reaperText(name) + "\n    VOLPAN 1 0 -1\n    MUTESOLO " +
           (isMuted ? "1" : "0") + " 0 0\n" + items + "  >\n";
}

std::string reaperTrackName(SoundLayer layer) {
    const std::array names{tr("Beds"), tr("Details"), tr("Sources"), tr("Stingers")};
    return names[static_cast<std::size_t>(layer)];
}

ReaperItem reaperItemOf(const WalkClip& clip, SoundCue cue, const Walk& walk,
                        const HouseAcoustics& acoustics) {
    constexpr Seconds halfCrossfade{1};
    cue.gain *= clip.audibility;
    ReaperItem item{shortName(clip.sound), std::move(cue), clip.start, clip.length,
                    clip.layer == SoundLayer::Bed || clip.layer == SoundLayer::Sources};
    if (clip.layer == SoundLayer::Bed) {
        item.start = std::max(Seconds(0), clip.start - halfCrossfade);
        item.length = std::min(walk.duration(), clip.start + clip.length + halfCrossfade) - item.start;
        item.fadeIn = clip.start > Seconds(0) ? 2 * halfCrossfade : halfCrossfade;
        item.fadeOut = 2 * halfCrossfade;
    } else if (clip.layer == SoundLayer::Sources) {
        item.fadeIn = item.fadeOut = clip.length / 3;
    }
    if (clip.place) {
        const WalkMoment moment = walk.at(item.loops ? clip.start + clip.length / 2 : clip.start);
        item.pan = std::sin(
            acoustics.hear(clip.room, *clip.place, {moment.place, moment.heading, moment.room}).azimuth);
    }
    return item;
}

std::string formatReaperProject(const Level& level, const ExportedSounds& sounds,
                                const std::string& mixFile) {
    const WalkSchedule schedule = scheduleWalk(level, sounds.prepared);
    const Walk walk(level);
    const HouseAcoustics acoustics(level);
    const std::vector<std::string> numbers = roomNumbers(traceTension(level));
    // With ITEMMIX 1, a short clip does not silence a longer one that it lies within.
    std::string project =
        "<REAPER_PROJECT 0.1 \"6.0\" 0\n  SAMPLERATE " + std::to_string(sampleRate) + " 1 0\n  ITEMMIX 1\n";
    int marker = 0;
    for (const WalkStay& stay : schedule.stays) {
        const std::string& name = level.rooms[stay.room].name;
        project += "  MARKER " + std::to_string(++marker) + " " + formatNumber(stay.start.count()) + " " +
                   reaperText(name.empty() ? std::string(tr("Room %1").with(numbers[stay.room]))
                                           : numbers[stay.room] + " " + name) +
                   " 0\n";
    }
    for (const auto& [name, layer] : soundLayerNames) {
        std::string items;
        for (const WalkClip& clip : schedule.clips) {
            if (const auto cue = sounds.cueOf(clip.prepared, clip.gainDecibels); cue && clip.layer == layer) {
                items += formatReaperItem(reaperItemOf(clip, *cue, walk, acoustics));
            }
        }
        project += formatReaperTrack(reaperTrackName(layer), false, items);
    }
    const std::string mixName = tr("Frisson's mix");
    return project +
           formatReaperTrack(mixName, true, formatReaperItem({mixName, {mixFile}, {}, schedule.duration})) +
           ">\n";
}

} // namespace

void exportReaperProject(const Level& level, const std::filesystem::path& file, Warnings& warnings,
                         const Progress& progress) {
    const std::string folder = companionName(file, ".media");
    // No exported sound has an underscore in its name.
    const std::string mixFile = folder + "/whole_mix.wav";
    if (isSoundOf(level, file.parent_path() / mixFile)) {
        throw Error(file.parent_path() / mixFile,
                    tr("is one of the level's own sounds, and is left as it is"));
    }
    const Level heard = withOnlyWalkSounds(level);
    saveTogether([&] {
        SafeFile project(file); // Opened first, so that nothing is written if this fails.
        const ExportedSounds sounds = saveLevelSounds(heard, file, folder, warnings, progress.part(0, 0.7));
        project.write(formatReaperProject(heard, sounds, mixFile));
        createFolder(file.parent_path() / folder);
        saveWalk(heard, sounds.prepared, file.parent_path() / mixFile, WalkStems::Without, warnings,
                 progress.part(0.7, 1));
        project.commit();
    });
}

} // namespace frisson
