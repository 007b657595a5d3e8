#pragma once

#include "core/web/teach_service.h"
#include "widgets/common/inbox.h"

#include <QDialog>

class QLabel;

namespace frisson::studio {

class LibrarySession;
class LinkView;

/// While it is shown, serves a web page on which a team compares sounds in pairs. Their answers go into the
/// sound library, where they teach (train) its ranking.
class TeachLinkDialog : public QDialog {
    Q_OBJECT

public:
    /// The team is asked about these sounds, on these dimensions (such as tension). A Fingerprint identifies
    /// a sound by its content.
    TeachLinkDialog(LibrarySession& library, std::vector<Fingerprint> sounds,
                    std::vector<Dimension> dimensions, QWidget* parent);
    ~TeachLinkDialog() override;

    /// Starts serving the page. Throws Error.
    void openLink();

private:
    LibrarySession& library_;
    web::TeachServiceOptions options_;
    LinkView* link_;
    /// Says how many answers have come.
    QLabel* tally_;
    int answers_ = 0;
    /// Passes answers from the server's thread to the UI thread.
    ui::Inbox inbox_;
};

} // namespace frisson::studio
