#pragma once

#include "app/studio/workspace/workspace.h"
#include "app/studio/workspace/workspace_type.h"

namespace frisson::studio {

/// The user's open sound library, which the workspaces share.
class LibrarySession;

/// Owns a window's workspaces (its main views), and creates each when it is first needed.
class WorkspaceHost : public QObject {
    Q_OBJECT

public:
    /// The sound library must outlive the host.
    explicit WorkspaceHost(LibrarySession& library);
    ~WorkspaceHost() override;

    [[nodiscard]] LibrarySession& library() const { return library_; }
    /// Returns a description of each kind of workspace, in the order of the rail: the column of buttons that
    /// switch between workspaces.
    [[nodiscard]] const std::vector<WorkspaceType>& types() const { return types_; }
    /// The workspaces that exist so far, oldest first.
    [[nodiscard]] const std::vector<Workspace*>& existing() const { return existing_; }

    /// Returns the workspace of that class, and creates it if need be. The class must be registered.
    Workspace& get(const QMetaObject& metaObject);
    template <class Type>
    [[nodiscard]] Type& get() {
        return static_cast<Type&>(get(Type::staticMetaObject));
    }

    /// Returns null if the workspace has not been created.
    template <class Type>
    [[nodiscard]] Type* find() const {
        return static_cast<Type*>(find(Type::staticMetaObject));
    }

    /// Puts the workspace on screen and returns it.
    template <class Type>
    Type& show() {
        auto& workspace = get<Type>();
        emit showRequested(&workspace);
        return workspace;
    }

    /// Returns the workspace that suits the files best. There must be at least one file. `shown` is the one
    /// on screen, which wins a tie.
    [[nodiscard]] Workspace& bestFor(const std::vector<std::filesystem::path>& files, Workspace& shown);

signals:
    /// Emitted for each new workspace. `railPosition` is its button's place, counted from 1 at the top.
    void created(frisson::studio::Workspace* workspace, int railPosition);
    /// Asks the window to put the workspace on screen.
    void showRequested(frisson::studio::Workspace* workspace);

private:
    [[nodiscard]] Workspace* find(const QMetaObject& metaObject) const;

    LibrarySession& library_;
    std::vector<WorkspaceType> types_;
    std::vector<Workspace*> existing_;
};

} // namespace frisson::studio
