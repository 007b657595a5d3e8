#include "app/studio/levels/level_document.h"

#include "core/base/files.h"
#include "core/manor/level_file.h"
#include "widgets/convert.h"

namespace frisson::embedded {
std::string_view exampleLevel();
} // namespace frisson::embedded

namespace frisson::studio {

class LevelDocument::SwapCommand : public QUndoCommand {
public:
    SwapCommand(LevelDocument& document, Level other, const QString& text, ui::Gesture gesture)
        : QUndoCommand(text), document_(document), other_(std::move(other)), gesture_(gesture) {}

    void undo() override { redo(); }

    void redo() override {
        std::swap(document_.level_, other_);
        emit document_.changed();
    }

    [[nodiscard]] int id() const override { return static_cast<int>(gesture_); }

    /// This one holds the level from before the gesture, so the later one has nothing to add.
    bool mergeWith(const QUndoCommand* /*later*/) override {
        setObsolete(other_ == document_.level_);
        return true;
    }

private:
    LevelDocument& document_;
    Level other_;
    ui::Gesture gesture_;
};

LevelDocument::LevelDocument() {
    history_.setUndoLimit(500);
    connect(&history_, &QUndoStack::cleanChanged, this, &LevelDocument::fileStateChanged);
    startFromExample();
}

LevelDocument::~LevelDocument() {
    history_.disconnect(this); // It clears itself as it goes, which is no news.
}

QString LevelDocument::name() const {
    return file_.empty() ? tr("Untitled manor") : ui::toQt(file_.filename());
}

void LevelDocument::edit(Level edited, const QString& undoText, ui::Gesture gesture) {
    if (edited != level_) {
        history_.push(new SwapCommand(*this, std::move(edited), undoText, gesture));
    }
}

void LevelDocument::editFrame(const Frame& frame, const QString& undoText, ui::Gesture gesture) {
    Level edited = level_;
    edited.frame = frame;
    edit(std::move(edited), undoText, gesture);
}

void LevelDocument::startFromExample() {
    replace(parseLevel(embedded::exampleLevel(), "two-peaks.json"), {});
}

void LevelDocument::open(const std::filesystem::path& file) {
    replace(readLevel(file), resolvedPath(file));
}

void LevelDocument::saveAs(const std::filesystem::path& file) {
    saveLevel(level_, file);
    file_ = resolvedPath(file);
    history_.setClean();
    emit fileStateChanged();
}

void LevelDocument::replace(Level level, std::filesystem::path file) {
    level_ = std::move(level);
    file_ = std::move(file);
    history_.clear();
    emit replaced();
    emit changed();
    emit fileStateChanged();
}

} // namespace frisson::studio
