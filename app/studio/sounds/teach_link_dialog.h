#pragma once

#include "core/web/teach_service.h"
#include "widgets/common/inbox.h"

#include <QDialog>

class QLabel;

namespace frisson::studio {

class LibrarySession;
class LinkView;

/// Opens Teach to a link for as long as it is shown, and brings the team's answers into the library.
class TeachLinkDialog : public QDialog {
    Q_OBJECT

public:
    /// The team is asked about these sounds, on these dimensions.
    TeachLinkDialog(LibrarySession& library, std::vector<Fingerprint> sounds,
                    std::vector<Dimension> dimensions, QWidget* parent);
    ~TeachLinkDialog() override;

    /// Throws Error.
    void openLink();

private:
    LibrarySession& library_;
    web::TeachServiceOptions options_;
    LinkView* link_;
    /// Says how many answers have come.
    QLabel* tally_;
    int answers_ = 0;
    ui::Inbox inbox_;
};

} // namespace frisson::studio
