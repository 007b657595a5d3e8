#pragma once

#include "app/studio/levels/level_document.h"
#include "app/studio/levels/level_files.h"
#include "app/studio/levels/sound_source.h"

#include <QWidget>

class QMenuBar;
class QSplitter;
class QStatusBar;

namespace frisson::ui {
class NoticeBar;
} // namespace frisson::ui

namespace frisson::studio {

class FramePanel;
class ManorPanel;
class SuggestionsPanel;

/// Draw a curve, pick a manor, listen to it. This lays out the three panels and joins them.
class LevelsWorkspace : public QWidget {
    Q_OBJECT
public:
    LevelsWorkspace();
    ~LevelsWorkspace() override;

    /// Also adds menus of its own to the bar.
    void fillMenus(QMenuBar& bar, QMenu& file, QMenu& edit, QMenu& view);
    void fillStatusBar(QStatusBar& bar);
    /// A level, a frame file or a folder of sounds.
    void openPath(const std::filesystem::path& path);
    void focusCurve() const;
    /// Asks about unsaved work, and remembers the layout.
    [[nodiscard]] bool mayClose();

    [[nodiscard]] LevelDocument& document() { return document_; }
    [[nodiscard]] SoundSource& sounds() { return sounds_; }
    [[nodiscard]] FramePanel& framePanel() const { return *frame_; }
    [[nodiscard]] SuggestionsPanel& suggestionsPanel() const { return *suggestions_; }
    [[nodiscard]] ManorPanel& manorPanel() const { return *manor_; }

private:
    void layOut();
    /// What is wrong with the level, and what a pick would not keep of it.
    [[nodiscard]] Warnings cautions() const;

    LevelDocument document_;
    SoundSource sounds_;
    LevelFiles files_;
    ui::NoticeBar* notice_;
    FramePanel* frame_;
    SuggestionsPanel* suggestions_;
    ManorPanel* manor_;
    QSplitter* rows_;
    QSplitter* columns_;
};

} // namespace frisson::studio
