#pragma once

#include "core/sharing/class_folder.h"
#include "widgets/common/gesture.h"

#include <QUndoStack>

namespace frisson::studio {

/// The open class of students, who play the fair-sharing game, with its design (the game's settings and
/// levels). Every change is saved at once.
class Classroom : public QObject {
    Q_OBJECT
public:
    ~Classroom() override { disconnect(); }

    /// Returns the folder of the class that was open last, or the default one if that does not exist.
    [[nodiscard]] static std::filesystem::path lastFolder();
    /// Opens a class, which is new if the folder is empty. Unreadable files cause a warning, and are left
    /// alone.
    void open(const std::filesystem::path& folder);
    /// Reads the folder again, as others may be playing or designing in it.
    void reload();

    [[nodiscard]] const std::filesystem::path& folder() const { return folder_; }
    [[nodiscard]] const sharing::Design& design() const { return design_; }
    [[nodiscard]] const std::vector<sharing::Student>& pupils() const { return students_; }
    /// Returns each student's session: the rounds that they have played.
    [[nodiscard]] std::vector<sharing::Session> sessions() const;
    [[nodiscard]] QUndoStack& history() { return history_; }

    void edit(sharing::Design design, const QString& undoText, ui::Gesture gesture = ui::newGesture());

    /// Adds a student, by default in the experimental condition (adaptive or random levels) with fewer
    /// students. add(), importSession(), remove() and keep() throw Error.
    sharing::Student add(const QString& name, std::optional<sharing::Condition> condition);
    /// Imports a session. It replaces a stored state of the same session only if it has more rounds.
    void importSession(const sharing::Session& session);
    void remove(const sharing::Student& student);
    /// Saves the student.
    void keep(const sharing::Student& student);

signals:
    void designChanged();
    void studentsChanged();
    void warned(const frisson::Warnings& warnings);

private:
    void saveDesign();

    std::filesystem::path folder_;
    sharing::Design design_;
    /// Why the design file could not be read, if so. Such a file is never overwritten.
    std::optional<std::string> designFault_;
    bool hasUnsavedDesign_ = false;
    std::vector<sharing::Student> students_;
    QUndoStack history_;
};

} // namespace frisson::studio
