#pragma once

#include "core/web/site.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;

namespace frisson::studio {

/// Serves a study or a sound library to web browsers while it is open, and shows its link, its QR code and
/// who can reach it.
class LinkView : public QWidget {
    Q_OBJECT

public:
    LinkView();

    /// Starts serving, in place of what was served before. Throws Error.
    void open(std::unique_ptr<web::Service> service);
    /// Stops serving.
    void closeLink();
    [[nodiscard]] bool isOpen() const { return site_ != nullptr; }
    /// Sets the URL query that follows the link, such as a recruitment service's placeholder for its ids.
    void setQuery(const QString& query);
    /// Returns the language that the studio is shown in.
    [[nodiscard]] static Language studioLanguage();

signals:
    /// Another choice of who can reach it was made, so open() must be called again.
    void reopenRequested();

private:
    void showLink();
    void showQrCode();

    std::unique_ptr<web::Site> site_;
    QString query_;
    QLineEdit* link_;
    /// Chooses between this computer alone and the whole network.
    QComboBox* audience_;
    /// Says who can open the link.
    QLabel* reach_;
};

} // namespace frisson::studio
