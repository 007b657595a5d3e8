#pragma once

#include "core/sound/library/steering.h"
#include "widgets/common/background_job.h"
#include "widgets/common/controls.h"

class QListWidget;

namespace frisson::studio {

class LibrarySession;

/// "Make it tenser": searches for chains of effects on one sound, and lists what it finds (the offers).
class OffersPanel : public ui::Panel {
    Q_OBJECT

public:
    explicit OffersPanel(const LibrarySession& library);

    /// Sets the sound, or none, and drops the results for the previous one. Its path may be a region of the
    /// library's sound.
    void setSound(const std::optional<LibrarySound>& sound);
    /// Sets the chain that is being edited, from which a search also starts.
    void setChain(const EffectChain& chain) { chain_ = chain; }

    [[nodiscard]] ui::BackgroundJob& job() { return searchJob_; }

signals:
    /// The user has selected an offer. `treatment` is its effect chain and what that does to the sound.
    void picked(const frisson::Treatment& treatment);
    /// The user pressed the space bar to start or stop playback.
    void playToggled();

private:
    void search();
    void pick();
    /// `lines` has the list's text for each offer.
    void showOffers(const std::vector<EffectSuggestion>& offers, const QStringList& lines,
                    const QString& note);

    const LibrarySession& library_;
    std::optional<LibrarySound> sound_;
    EffectChain chain_;
    std::vector<EffectSuggestion> offers_;
    /// Chooses what the effects should raise or lower, such as tension.
    QComboBox* goalChoice_;
    QAction* searchAction_;
    QLabel* note_;
    QListWidget* list_;
    ui::BackgroundJob searchJob_;
};

} // namespace frisson::studio
