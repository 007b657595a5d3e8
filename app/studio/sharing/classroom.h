#pragma once

#include "core/sharing/class_folder.h"
#include "widgets/frame_editor.h"

#include <QUndoStack>

namespace frisson::studio {

/// The class that is open: its design and its players. Every change is saved at once.
class Classroom : public QObject {
    Q_OBJECT
public:
    ~Classroom() override { disconnect(); }

    [[nodiscard]] static std::filesystem::path lastFolder();
    /// An empty folder is a new class. What cannot be read is warned of, and left as it is.
    void open(const std::filesystem::path& folder);
    /// Others may be playing or designing in the same folder.
    void reload();

    [[nodiscard]] const std::filesystem::path& folder() const { return folder_; }
    [[nodiscard]] const sharing::Design& design() const { return design_; }
    [[nodiscard]] const std::vector<sharing::Pupil>& pupils() const { return pupils_; }
    [[nodiscard]] std::vector<sharing::Session> sessions() const;
    [[nodiscard]] QUndoStack& history() { return history_; }

    void edit(sharing::Design design, const QString& undoText, ui::Gesture gesture = ui::newGesture());

    /// These throw Error. With no condition, it is the one that fewer have.
    sharing::Pupil add(const QString& name, std::optional<sharing::Condition> condition);
    /// In place of an earlier state of the same session.
    void takeIn(const sharing::Session& session);
    void remove(const sharing::Pupil& pupil);
    void keep(const sharing::Pupil& pupil);

signals:
    void designChanged();
    void pupilsChanged();
    void warned(const frisson::Warnings& warnings);

private:
    void saveDesign();

    std::filesystem::path folder_;
    sharing::Design design_;
    /// Why its file could not be read. It is then never written over.
    std::optional<std::string> designFault_;
    bool hasUnsavedDesign_ = false;
    std::vector<sharing::Pupil> pupils_;
    QUndoStack history_;
};

} // namespace frisson::studio
