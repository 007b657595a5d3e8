#include "widgets/annotate/text_field.h"

#include <QPlainTextEdit>

namespace frisson::ui {

QPlainTextEdit* makeTextField(const QString& hint) {
    auto* field = new QPlainTextEdit;
    field->setPlaceholderText(hint);
    field->setTabChangesFocus(true);
    field->setAcceptDrops(false);
    return field;
}

} // namespace frisson::ui
