#include "app/studio/annotate/language_choice.h"

#include "app/studio/annotate/protocol_draft.h"
#include "app/studio/language.h"
#include "app/studio/preferences.h"

namespace frisson::studio {

LanguageChoice::LanguageChoice(ProtocolDraft& draft) {
    setObjectName("participantsLanguage");
    setToolTip(tr("Of the buttons that they see, and of the texts that Frisson supplied. Your own texts stay "
                  "as they are."));
    addItem(tr("As in the studio"));
    for (const auto& language : languageNames) {
        addItem(Preferences::ownNameOf(language.value));
    }
    connect(&draft, &ProtocolDraft::replaced, this, [this, &draft] {
        setCurrentIndex(draft->language ? static_cast<int>(*draft->language) + 1 : 0);
    });
    connect(this, &QComboBox::activated, this, [&draft](int index) {
        draft.edit([index](Protocol& protocol) {
            protocol.language = index > 0 ? std::optional(languageNames[index - 1].value) : std::nullopt;
            translateUsualWords(protocol);
        });
    });
}

} // namespace frisson::studio
