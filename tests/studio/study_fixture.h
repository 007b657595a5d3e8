#pragma once

#include "app/studio/studies/participant/participant_window.h"
#include "app/studio/studies/studies_workspace.h"
#include "tests/studio/annotate_fixture.h"
#include "tests/support/experiments.h"
#include "tests/support/studies.h"

#include <QApplication>
#include <QToolButton>

namespace frisson::test {

class RunStudy : public Annotate {
protected:
    void openStudyOf(const std::vector<const char*>& names, double seconds) {
        std::vector<std::filesystem::path> clips;
        clips.reserve(names.size());
        for (const char* name : names) {
            clips.push_back(makeNumberedClip(
                folder / name,
                clips.empty() ? ClipEncoding::H264WithBFrames : ClipEncoding::VariableFrameRate, seconds));
        }
        makeStudy(folder / "study", clips, seconds);
        dropOn(*window, folder / "study");
        press(Qt::ALT | Qt::Key_2);
    }

    [[nodiscard]] studio::StudiesWorkspace& studies() const {
        return window->workspace<studio::StudiesWorkspace>();
    }
    [[nodiscard]] const Study& opened() const { return studies().session().study(); }
    void waitForStudy() const {
        ASSERT_TRUE(eventually([this] { return !studies().session().job().isBusy(); }));
    }

    /// Adds a step by the menu, in two clicks.
    void addStep(const char* kind) const {
        chooseFromMenu(find<QToolButton>("addStepButton"), find<QAction>(kind));
        activate(*window);
    }

    void changeSteps(const std::function<void(std::vector<Step>&)>& change) const {
        Protocol protocol = opened().protocol;
        change(protocol.steps);
        studies().session().change([&](StudyStore& store) { store.setProtocol(protocol); });
    }

    studio::ParticipantWindow& seatBy(const char* button) {
        click(find<QWidget>(button));
        EXPECT_TRUE(eventually([] {
            return qobject_cast<studio::ParticipantWindow*>(QApplication::activeWindow()) != nullptr;
        }));
        return find<studio::ParticipantWindow>("participantWindow");
    }

    void takeTheScreenBack() {
        press(studio::ParticipantWindow::exitShortcut);
        ASSERT_TRUE(eventually([this] {
            return window->findChild<studio::ParticipantWindow*>() == nullptr && window->isActiveWindow();
        }));
    }

    static void rateNext(studio::ParticipantWindow& seat, Qt::Key key) {
        ASSERT_TRUE(reachesState(seat.stage(), StageState::Paused));
        pressEach({Qt::Key_Space, key, key});
        ASSERT_TRUE(playUntil([&] {
            return seat.stage().state() != StageState::Playing && seat.stage().state() != StageState::Ending;
        }));
        EXPECT_NE(seat.stage().state(), StageState::Broken);
    }

    [[nodiscard]] std::vector<std::string> exported(const char* file,
                                                    std::initializer_list<const char*> columns) const {
        return columnsIn(folder / "tables" / file, columns);
    }
};

} // namespace frisson::test
