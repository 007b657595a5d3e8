#include "app/studio/recovery_copy.h"

#include "core/base/error.h"
#include "core/base/files.h"

#include <utility>

namespace frisson::studio {

RecoveryCopy::RecoveryCopy(QUndoStack& history, std::filesystem::path file, Transfer write)
    : history_(history), file_(std::move(file)), write_(std::move(write)) {
    pause_.setInterval(1000);
    pause_.setSingleShot(true);
    connect(&pause_, &QTimer::timeout, this, &RecoveryCopy::update);
    connect(&history_, &QUndoStack::indexChanged, this, [this] {
        givenUp_ = false;
        if (!pause_.isActive()) {
            pause_.start();
        }
    });
}

RecoveryCopy::~RecoveryCopy() {
    history_.disconnect(this);
    disconnect();
    update();
}

bool RecoveryCopy::recover(const Transfer& read) {
    if (std::error_code unknown; !std::filesystem::exists(file_, unknown)) {
        return false;
    }
    read(file_);
    isOurs_ = true;
    history_.resetClean();
    return true;
}

void RecoveryCopy::giveUp() {
    givenUp_ = true;
    update();
}

void RecoveryCopy::update() {
    try {
        if (!history_.isClean() && !givenUp_) {
            createFolder(file_.parent_path());
            write_(file_);
            isOurs_ = true;
        } else if (std::error_code absent; std::exchange(isOurs_, false)) {
            std::filesystem::remove(file_, absent);
        }
    } catch (const Error& failure) {
        emit failed(
            tr("unsaved work is not being kept for recovery: %1").arg(QString::fromUtf8(failure.what())));
    }
}

} // namespace frisson::studio
