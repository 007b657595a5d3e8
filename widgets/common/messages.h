#pragma once

#include "core/base/error.h"

#include <QFrame>

#include <functional>

class QLabel;
class QPushButton;

namespace frisson::ui {

/// Shows a modal error for a request that failed. The text is never read as markup.
void showFailure(QWidget* parent, const QString& headline, const QString& cause);

/// Runs `work`, and shows any Error that it throws under the headline. Returns true if it succeeded.
bool attempt(QWidget* parent, const QString& headline, const std::function<void()>& work);

/// Asks whether to save the changes to `name`. Returns true if they were discarded or `save` succeeded.
[[nodiscard]] bool askToSaveChanges(QWidget* parent, const QString& name, const std::function<bool()>& save);

/// Asks for confirmation. `verb` is the text of the button that accepts. In confirmLoss(), both Enter and
/// Escape decline.
[[nodiscard]] bool confirm(QWidget* parent, const QString& question, const QString& details,
                           const QString& verb);
[[nodiscard]] bool confirmLoss(QWidget* parent, const QString& question, const QString& details,
                               const QString& verb);

/// A bar for messages that need no answer. It stays until it is dismissed.
class NoticeBar : public QFrame {
    Q_OBJECT
public:
    explicit NoticeBar(QWidget* parent = nullptr);

    void showNotice(const QString& text);
    /// Shows the first warning, with the rest behind a button. When called as a slot, an empty list hides the
    /// notice that the same sender showed before.
    void showWarnings(const Warnings& warnings);
    /// Adds a button for this action to the notice that is shown.
    void offer(QAction* remedy);
    [[nodiscard]] QString text() const;

private:
    /// Shows the notice's text.
    QLabel* label_;
    /// `detailsButton_` shows `details_`, and `remedyButton_` triggers the action from offer().
    QPushButton* detailsButton_;
    QPushButton* remedyButton_;
    QStringList details_;
    /// The object whose signal showed the current notice, or null.
    const QObject* noticeSender_ = nullptr;
};

} // namespace frisson::ui
