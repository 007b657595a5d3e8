#pragma once

#include "app/studio/campaign/campaign_document.h"
#include "widgets/common/controls.h"

class QCheckBox;
class QDoubleSpinBox;
class QFormLayout;
class QListWidget;

namespace frisson::studio {

class LevelDocument;

/// Edits the order of the campaign's chapters (its levels), and how the campaign adapts to the player.
class ChaptersPanel : public ui::Panel {
    Q_OBJECT
public:
    ChaptersPanel(CampaignDocument& document, const LevelDocument& levels);

    /// Returns the panel's actions, for the menu.
    [[nodiscard]] const QList<QAction*>& commands() const { return commands_; }
    /// addOpenLevel() and addFiles() insert after the selected chapter, or show why they cannot.
    void addOpenLevel();
    void addFiles(const std::vector<std::filesystem::path>& files);

signals:
    /// Requests that a copy of a chapter's level be opened in the level editor.
    void editRequested(const frisson::Level& level);

private:
    [[nodiscard]] std::size_t selectedIndex() const;
    void makeCommands();
    /// Adds a spin box for `field`, which is shown multiplied by `scale`.
    void addNumber(QFormLayout& form, const QString& label, const char* name, double scale,
                   const std::function<double&(CampaignAdaptation&)>& field);
    /// Inserts the chapters that `get` returns after the selected one, or shows why it cannot.
    void add(const std::function<std::vector<Chapter>()>& get);
    void moveSelected(int by);
    void showCampaign();

    CampaignDocument& document_;
    const LevelDocument& levels_;
    QListWidget* list_;
    QCheckBox* adaptCheckBox_;
    QList<QAction*> commands_;
    QAction* removeAction_ = nullptr;
};

} // namespace frisson::studio
