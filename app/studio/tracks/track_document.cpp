#include "app/studio/tracks/track_document.h"

#include "app/studio/swap_command.h"
#include "core/base/files.h"
#include "core/base/home.h"
#include "widgets/convert.h"

namespace frisson::studio {

TrackDocument::TrackDocument(QUndoStack& history, racing::Track example, const char* copyName)
    : history_(history), track_(std::move(example)), copy_(homeFolder() / "unsaved-tracks" / copyName) {
    pause_.setInterval(1000);
    pause_.setSingleShot(true);
    connect(&pause_, &QTimer::timeout, this, &TrackDocument::keepCopy);
    connect(&history_, &QUndoStack::cleanChanged, this, &TrackDocument::fileStateChanged);
    connect(&history_, &QUndoStack::indexChanged, this, [this] {
        givenUp_ = false;
        if (!pause_.isActive()) {
            pause_.start();
        }
    });
}

TrackDocument::~TrackDocument() {
    history_.disconnect(this);
    disconnect();
    keepCopy();
}

QString TrackDocument::name() const {
    const bool ofTiles = std::holds_alternative<racing::TileTrack>(track_.layout);
    const QString untitled = ofTiles ? tr("Untitled tile track") : tr("Untitled spline track");
    return file_.empty() ? untitled : ui::toQt(file_.filename());
}

void TrackDocument::edit(racing::Track edited, const QString& undoText, ui::Gesture gesture) {
    if (edited != track_) {
        history_.push(
            new SwapCommand(track_, std::move(edited), undoText, gesture, [this] { emit changed(); }));
    }
}

void TrackDocument::replace(racing::Track track, const std::filesystem::path& file) {
    track.curve = track.curve.empty() ? track_.curve : track.curve;
    track_ = std::move(track);
    file_ = file.empty() ? file : resolvedPath(file);
    history_.clear();
    emit changed();
    emit fileStateChanged();
}

void TrackDocument::saveAs(const std::filesystem::path& file) {
    saveTrack(track_, file);
    file_ = resolvedPath(file);
    history_.setClean();
    keepCopy();
    emit fileStateChanged();
}

Warnings TrackDocument::recover() {
    if (std::error_code unknown; !std::filesystem::exists(copy_, unknown)) {
        return {};
    }
    try {
        racing::Track copy = racing::readTrack(copy_);
        if (copy.layout.index() != track_.layout.index()) {
            throw Error(copy_, tr("is a track of the other kind").toStdString());
        }
        replace(std::move(copy), {});
    } catch (const Error& failure) {
        return {tr("an unsaved track could not be recovered: %1")
                    .arg(QString::fromUtf8(failure.what()))
                    .toStdString()};
    }
    hasCopy_ = true;
    history_.resetClean();
    return {tr("an unsaved track was recovered, as Frisson did not close properly. Save it to keep it.")
                .toStdString()};
}

void TrackDocument::giveUpUnsaved() {
    givenUp_ = true;
    keepCopy();
}

void TrackDocument::keepCopy() {
    try {
        if (isModified() && !givenUp_) {
            createFolder(copy_.parent_path());
            saveTrack(track_, copy_);
            hasCopy_ = true;
        } else if (std::error_code absent; std::exchange(hasCopy_, false)) {
            std::filesystem::remove(copy_, absent);
        }
    } catch (const Error& failure) {
        emit warned({tr("unsaved work is not being kept for recovery: %1")
                         .arg(QString::fromUtf8(failure.what()))
                         .toStdString()});
    }
}

} // namespace frisson::studio
