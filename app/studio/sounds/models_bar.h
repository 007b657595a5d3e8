#pragma once

#include <QFrame>

class QLabel;
class QPushButton;

namespace frisson::studio {

class ModelSession;

/// Says which pretrained models are missing, and asks before they are downloaded. Hidden while all is well.
class ModelsBar : public QFrame {
    Q_OBJECT

public:
    explicit ModelsBar(ModelSession& session);

    /// After it was dismissed, it comes back only with news.
    void refresh();
    /// Also if it was dismissed. False if there is nothing to say.
    bool reveal();

private:
    [[nodiscard]] QString message() const;

    ModelSession& session_;
    QLabel* label_;
    QPushButton* download_;
};

} // namespace frisson::studio
