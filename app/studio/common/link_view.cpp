#include "app/studio/common/link_view.h"

#include "app/studio/common/actions.h"
#include "core/base/error.h"
#include "widgets/common/convert.h"

#include <QClipboard>
#include <QDialog>
#include <QGuiApplication>
#include <QLineEdit>

namespace frisson::studio {

LinkView::LinkView() : link_(new QLineEdit), audience_(new QComboBox), reach_(ui::noteLabel({})) {
    link_->setObjectName("link");
    link_->setReadOnly(true);
    link_->setAccessibleName(tr("The link"));
    audience_->setObjectName("linkAudience");
    audience_->setAccessibleName(tr("Who can reach it"));
    audience_->addItems({tr("This computer"), tr("The network")});
    reach_->setObjectName("linkReach");
    auto* row = new QHBoxLayout;
    row->addWidget(link_, 1);
    row->addWidget(ui::buttonFor(makeAction(
        this, {"copyLink", tr("Copy")}, [this] { QGuiApplication::clipboard()->setText(link_->text()); })));
    row->addWidget(ui::buttonFor(makeAction(this, {"showQrCode", tr("QR code")}, [this] { showQrCode(); })));
    row->addWidget(audience_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addLayout(row);
    column->addWidget(reach_);
    connect(audience_, &QComboBox::activated, this, &LinkView::reopenRequested);
    hide();
}

Language LinkView::studioLanguage() {
    return valueNamed(languageNames, QLocale().name().left(2).toStdString()).value_or(Language::English);
}

void LinkView::open(std::unique_ptr<web::Service> service) {
    closeLink();
    const std::string host(audience_->currentIndex() == 0 ? web::loopbackHost : web::everyHost);
    site_ = std::make_unique<web::Site>(std::move(service), host, web::freePortFrom(host, web::defaultPort));
    showLink();
    show();
}

void LinkView::closeLink() {
    site_.reset();
    hide();
}

void LinkView::setQuery(const QString& query) {
    query_ = query;
    showLink();
}

void LinkView::showLink() {
    if (site_) {
        link_->setText(ui::toQt(site_->link()) + query_);
        link_->setCursorPosition(0);
        reach_->setText(ui::toQt(site_->reach()));
    }
}

void LinkView::showQrCode() {
    constexpr int quietZone = 4;
    const std::vector<std::vector<bool>> rows = web::qrCodeOf(site_->link());
    const auto side = static_cast<int>(rows.size()) + 2 * quietZone;
    QImage code(side, side, QImage::Format_RGB32);
    code.fill(Qt::white);
    for (int y = 0; y < std::ssize(rows); ++y) {
        for (int x = 0; x < std::ssize(rows); ++x) {
            code.setPixelColor(x + quietZone, y + quietZone, rows[y][x] ? Qt::black : Qt::white);
        }
    }
    QDialog dialog(this);
    dialog.setWindowTitle(tr("QR code"));
    auto* picture = new QLabel;
    picture->setObjectName("qrCode");
    picture->setAccessibleName(link_->text());
    const int pixelsPerModule = 480 / side;
    picture->setPixmap(QPixmap::fromImage(code.scaled(code.size() * pixelsPerModule)));
    auto* column = new QVBoxLayout(&dialog);
    column->addWidget(picture);
    column->addWidget(ui::noteLabel(reach_->text()));
    column->addWidget(ui::dialogButtons(dialog, QDialogButtonBox::Close));
    dialog.exec();
}

} // namespace frisson::studio
