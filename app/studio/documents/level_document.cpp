#include "app/studio/documents/level_document.h"

#include "core/base/files.h"
#include "core/base/home.h"
#include "core/manor/building/level_contents.h"
#include "core/manor/edit/room_edits.h"
#include "core/manor/level_file.h"
#include "core/manor/planner/kind_assignment.h"
#include "core/manor/planner/wish_list.h"
#include "core/manor/rule_palettes.h"
#include "core/manor/storage/level_copies.h"

#include <QSettings>

namespace frisson::embedded {
std::string_view exampleLevel();
} // namespace frisson::embedded

namespace frisson::studio {
namespace {

constexpr const char* newLevelPaletteKey = "levels/palette";

} // namespace

OpenLevel::OpenLevel(Level content, const std::filesystem::path& file) : level(std::move(content)) {
    history().setUndoLimit(500);
    startOver(file);
}

void OpenLevel::edit(Level edited, const QString& undoText, ui::Gesture gesture) {
    pushEdit(level, std::move(edited), undoText, gesture);
}

Document::Writer OpenLevel::writer() const {
    return [content = level](const std::filesystem::path& target) { saveLevel(content, target); };
}

QString OpenLevel::untitledName() const {
    return untitledNumber == 1 ? LevelDocument::tr("Untitled manor")
                               : LevelDocument::tr("Untitled manor %1").arg(untitledNumber);
}

LevelDocument::LevelDocument() : recovery_(recoveryFolder(), [this] { return unsavedLevelsWriter(); }) {
    startFromExample();
}

std::filesystem::path LevelDocument::recoveryFolder() {
    return homeFolder() / "recovery";
}

void LevelDocument::edit(Level edited, const QString& undoText, ui::Gesture gesture) {
    shown_->edit(std::move(edited), undoText, gesture);
}

void LevelDocument::editFrame(const Frame& frame, const QString& undoText, ui::Gesture gesture) {
    Level edited = level();
    const auto side = activeSide();
    if (side) {
        edited.sideFrames[*side].frame = frame;
    } else {
        stretchSteps(edited.wishes, static_cast<int>(edited.frame.size()), static_cast<int>(frame.size()));
        edited.frame = frame;
    }
    edit(std::move(edited), undoText, gesture);
}

std::optional<int> LevelDocument::activeSide() const {
    const auto side = shown_->activeSide;
    return side && *side < std::ssize(level().sideFrames) ? side : std::nullopt;
}

const Frame& LevelDocument::activeFrame() const {
    const auto side = activeSide();
    return side ? level().sideFrames[*side].frame : level().frame;
}

void LevelDocument::setActiveSide(std::optional<int> side) {
    shown_->activeSide = side;
    emit changed();
}

Level LevelDocument::example() {
    return parseLevel(embedded::exampleLevel(), "two-peaks.json");
}

RulePalette LevelDocument::paletteOfNewLevels() {
    return valueNamed(rulePaletteNames, QSettings().value(newLevelPaletteKey).toString().toStdString())
        .value_or(RulePalette::Horror);
}

void LevelDocument::setPaletteOfNewLevels(RulePalette palette) {
    QSettings().setValue(newLevelPaletteKey,
                         QString::fromStdString(std::string(nameOf(rulePaletteNames, palette))));
}

void LevelDocument::startFromExample() {
    Level level = example();
    if (paletteOfNewLevels() == RulePalette::Horror) {
        const Seed seed = level.seed;
        Random random(seed);
        level =
            withNewContents(withRulePalette(std::move(level), RulePalette::Horror), seed, {.varied = true});
        assignKinds(level, random);
    }
    add(std::move(level), {});
}

void LevelDocument::startEmpty() {
    add(withRulePalette(emptyLevel(presetFrame(FramePreset::TwoPeaks)), paletteOfNewLevels()), {});
}

void LevelDocument::open(const std::filesystem::path& file) {
    Level read = readLevel(file);
    const auto known = std::ranges::find_if(
        levels_, [path = resolvedPath(file)](const auto& open) { return open->file() == path; });
    if (known == levels_.end()) {
        add(std::move(read), file);
        return;
    }
    show(static_cast<int>(known - levels_.begin()));
    // Another program may have changed the file since it was opened. Unsaved work is never replaced.
    if (!isModified()) {
        edit(std::move(read), tr("Read File Again"));
        history().setClean();
    }
}

Warnings LevelDocument::recover() {
    return recovery_.recover([this](const std::filesystem::path& folder) {
        QStringList names;
        for (const LevelCopy& copy : readLevelCopies(folder)) {
            add(copy.level, copy.file).history().resetClean();
            markHandmade();
            emit changed();
            names.append(name());
        }
        return names;
    });
}

int LevelDocument::shownIndex() const {
    return static_cast<int>(std::ranges::find(levels_, shown_, &std::unique_ptr<OpenLevel>::get) -
                            levels_.begin());
}

void LevelDocument::show(int index) {
    if (levels_[index].get() != shown_) {
        shown_ = levels_[index].get();
        histories_.setActiveStack(&history());
        emit replaced();
        emit changed();
        emit fileStateChanged();
    }
}

void LevelDocument::closeShown() {
    const OpenLevel* const closed = shown_;
    if (count() == 1) {
        startEmpty();
    } else {
        show(shownIndex() + 1 < count() ? shownIndex() + 1 : shownIndex() - 1);
    }
    removeLevel(closed);
}

OpenLevel& LevelDocument::add(Level level, const std::filesystem::path& file) {
    const bool replaces =
        count() == 1 && shown_->serial == 1 && shown_->file().empty() && history().count() == 0;
    const OpenLevel* const example = replaces ? shown_ : nullptr;
    auto open = std::make_unique<OpenLevel>(std::move(level), file);
    open->serial = ++lastSerial_;
    while (!replaces && file.empty() &&
           std::ranges::any_of(levels_, [&](const auto& other) { return other->name() == open->name(); })) {
        ++open->untitledNumber;
    }
    histories_.addStack(&open->history());
    recovery_.watch(*open);
    connect(open.get(), &Document::changed, this, &LevelDocument::changed);
    connect(open.get(), &Document::fileStateChanged, this, &LevelDocument::fileStateChanged);
    connect(open.get(), &Document::saved, this, &LevelDocument::handleSaved);
    levels_.push_back(std::move(open));
    show(count() - 1);
    removeLevel(example);
    return *shown_;
}

void LevelDocument::handleSaved() {
    for (const auto& open : levels_) {
        if (open.get() != shown_ && open->file() == file()) {
            open->history().resetClean(); // The level differs from its file.
        }
    }
    emit saved();
}

Document::Writer LevelDocument::unsavedLevelsWriter() const {
    std::vector<LevelCopy> copies;
    for (const auto& open : levels_) {
        if (open->isModified()) {
            copies.push_back({open->level, open->file(), open->serial});
        }
    }
    if (copies.empty()) {
        return {};
    }
    return [copies = std::move(copies)](const std::filesystem::path& folder) {
        saveLevelCopies(copies, folder);
    };
}

void LevelDocument::removeLevel(const OpenLevel* open) {
    if (const auto found = std::ranges::find(levels_, open, &std::unique_ptr<OpenLevel>::get);
        found != levels_.end()) {
        levels_.erase(found);
        emit fileStateChanged();
    }
}

} // namespace frisson::studio
