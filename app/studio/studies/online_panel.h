#pragma once

#include "app/studio/documents/study_session.h"
#include "widgets/common/controls.h"

#include <QTimer>

namespace frisson::studio {

class LinkView;

/// Serves the study at a web link, so that participants can take part in their browsers.
class OnlinePanel : public ui::Panel {
    Q_OBJECT

public:
    explicit OnlinePanel(StudySession& session);
    ~OnlinePanel() override;

    /// Returns whether the studio may close. It asks if somebody is taking part through the link.
    [[nodiscard]] bool mayClose();
    /// Returns the job that checks the study and converts its clips.
    [[nodiscard]] ui::BackgroundJob& job() { return job_; }

private:
    void openLink();
    void closeLink();
    /// Asks for the quota of participants, the recruiter (recruitment service) and what the last page does.
    void editSettings();
    /// Saves the table of the participants' ids at their recruiter.
    void exportIds();
    void showState();

    StudySession& session_;
    LinkView* link_;
    /// Opens the link, or closes it.
    QAction* toggle_;
    /// The protocol (the steps that a participant goes through) as it was when the link opened.
    Protocol servedProtocol_;
    /// Warns that the protocol has changed since the link opened.
    QLabel* outdated_;
    /// Reads the study again, at most every few seconds while people come and go.
    QTimer reloadThrottle_;
    /// Passes news of changes from the server's thread to the UI thread.
    ui::Inbox inbox_;
    ui::BackgroundJob job_;
};

} // namespace frisson::studio
