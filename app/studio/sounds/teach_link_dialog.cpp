#include "app/studio/sounds/teach_link_dialog.h"

#include "app/studio/common/link_view.h"
#include "app/studio/library/library_session.h"
#include "core/sound/library/library_store.h"
#include "widgets/common/controls.h"
#include "widgets/common/messages.h"

#include <QBoxLayout>

namespace frisson::studio {

TeachLinkDialog::TeachLinkDialog(LibrarySession& library, std::vector<Fingerprint> sounds,
                                 std::vector<Dimension> dimensions, QWidget* parent)
    : QDialog(parent), library_(library),
      options_{defaultLibraryFile(), std::move(sounds), std::move(dimensions), LinkView::studioLanguage()},
      link_(new LinkView), tally_(ui::noteLabel(tr("No answers yet."))) {
    setWindowTitle(tr("Ask Your Team"));
    setMinimumWidth(640);
    tally_->setObjectName("teamAnswers");
    options_.onAnswer = [this](const Answer& answer) {
        inbox_.post([this, answer] {
            library_.addAnswers({answer});
            tally_->setText(tr("%Ln answer(s) so far.", nullptr, ++answers_));
        });
    };
    auto* column = new QVBoxLayout(this);
    column->addWidget(ui::noteLabel(
        tr("Whoever opens the link gives their name, and compares sounds in their browser. Their answers "
           "come into the library under that name. The link works while this window is open.")));
    column->addWidget(link_);
    column->addWidget(tally_);
    column->addWidget(ui::dialogButtons(*this, QDialogButtonBox::Close));
    connect(link_, &LinkView::reopenRequested, this,
            [this] { ui::attempt(this, tr("The link cannot be opened"), [this] { openLink(); }); });
}

TeachLinkDialog::~TeachLinkDialog() {
    link_->closeLink(); // Its thread posts to the inbox.
}

void TeachLinkDialog::openLink() {
    link_->open(web::openTeachService(library_.taste(), options_));
}

} // namespace frisson::studio
