#pragma once

#include "core/base/random.h"

#include <QLineEdit>

namespace frisson::ui {

/// Shows the random seed of a search that generates content, such as levels, and lets the user type another.
class SeedField : public QLineEdit {
    Q_OBJECT
public:
    explicit SeedField(const QString& toolTip);

    [[nodiscard]] Seed seed() const { return seed_; }
    void setSeed(Seed seed);
    /// Chooses a short random seed.
    void randomiseSeed();

signals:
    /// Emitted when the user enters a seed, and by randomiseSeed().
    void chosen();

private:
    Seed seed_{};
};

} // namespace frisson::ui
