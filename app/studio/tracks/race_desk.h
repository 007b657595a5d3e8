#pragma once

#include "core/racing/race_folder.h"
#include "widgets/background_job.h"

#include <QPointer>

namespace frisson::studio {

class RaceWindow;

struct DrivenRace {
    std::filesystem::path folder;
    racing::RaceSetup setup;
    racing::RaceStory story;
};

/// Has the user drive, and turns recorded races into videos to annotate.
class RaceDesk : public QObject {
    Q_OBJECT
public:
    explicit RaceDesk(QWidget* dialogParent);
    ~RaceDesk() override;

    /// `then` gets it once it is over, unless it was left in the countdown.
    void drive(const racing::Track& track, const racing::RaceRules& rules,
               std::function<void(const DrivenRace&)> then);
    /// Makes its video first, if there is none.
    void annotate(const std::filesystem::path& folder);

    [[nodiscard]] ui::BackgroundJob& filmer() { return filmer_; }

signals:
    void annotationAsked(const std::filesystem::path& video, const std::vector<frisson::Event>& events);

private:
    QWidget* dialogParent_;
    QPointer<RaceWindow> window_;
    ui::BackgroundJob filmer_;
};

} // namespace frisson::studio
