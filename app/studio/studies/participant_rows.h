#pragma once

#include "core/study/study_store.h"
#include "widgets/common/row_table.h"

#include <QCoreApplication>

namespace frisson::studio {

/// The result of each participant's quality check as a table cell, keyed by participant id.
using QualityChecks = std::map<std::string, ui::RowTable::Cell>;

/// Builds the rows of the list of participants.
class ParticipantRows {
    Q_DECLARE_TR_FUNCTIONS(ParticipantRows)

public:
    /// Rates each participant's skin conductance if they have a recording, and otherwise their attention
    /// checks. It reads the study, so call it off the UI thread. Throws Error and Cancelled.
    [[nodiscard]] static QualityChecks qualityChecksOf(const Study& study, const Progress& progress);
    /// `verdict` is the person's entry in QualityChecks.
    [[nodiscard]] static ui::RowTable::Row rowOf(const Study& study, const Participant& person,
                                                 const ui::RowTable::Cell& verdict);

private:
    /// Adds failed headphone checks, and clips whose playback stalled, to the verdicts on those who took part
    /// in a browser.
    static void addOnlineVerdicts(const Study& study, QualityChecks& verdicts);
    /// Rates the quality of the participant's physiological data. Returns std::nullopt if they have no sensor
    /// recording. Throws Error.
    [[nodiscard]] static std::optional<ui::RowTable::Cell> sensorVerdictOf(const StudyStore& store,
                                                                           const Study& study,
                                                                           const Participant& person,
                                                                           const Progress& progress);
};

} // namespace frisson::studio
