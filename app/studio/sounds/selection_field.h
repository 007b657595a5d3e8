#pragma once

#include "core/sound/library/library_sound.h"

#include <QLineEdit>

namespace frisson::studio {

/// A text that the chosen sounds share, such as their tags. What is typed is stored on Enter, or when the
/// field or the sounds are left. Esc drops it.
class SelectionField : public QLineEdit {
    Q_OBJECT

public:
    using Sounds = std::vector<Fingerprint>;
    using Store = std::function<void(const Sounds& sounds, const QString& text)>;

    explicit SelectionField(Store store);

    /// `stored` is what they have now. It does not replace what is being typed for the same sounds.
    void setSounds(Sounds sounds, const QString& stored);

signals:
    /// By Enter or Esc.
    void left();

protected:
    bool event(QEvent* event) override;

private:
    void commit();

    Store store_;
    Sounds sounds_;
    QString stored_;
};

} // namespace frisson::studio
