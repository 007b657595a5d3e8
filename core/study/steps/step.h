#pragma once

#include "core/study/design/design.h"

#include <nlohmann/json_fwd.hpp>

#include <memory>
#include <optional>

namespace frisson {

class JsonField;
struct Participant;
struct Protocol;
struct StepAttempt;

constexpr std::chrono::seconds maxStepLength = std::chrono::hours(2);

/// What a trial presents: one of the study's clips, or something that has its own name and factor levels,
/// such as a game level.
struct TrialStimulus {
    /// Empty if it is not one of the study's clips.
    std::optional<StimulusId> clip = std::nullopt;
    std::string name = {};
    /// Its level of each experimental factor.
    LevelsByFactor levels = {};
};

/// How a kind of step behaves in a protocol (a study's plan) and in a participant's session.
struct StepTraits {
    /// Whether its order among other steps can be counterbalanced.
    bool canBeBalanced = false;
    /// Whether it can belong to the trial before it.
    bool canFollow = false;
    /// Whether an interrupted attempt goes on where it stopped, instead of starting again.
    bool resumes = false;
    /// Whether it plays sound other than a clip's.
    bool hasSound = false;
};

/// The settings and the rules of one kind of step. Paths are relative to the study's folder.
class StepSettings {
public:
    virtual ~StepSettings() = default;
    bool operator==(const StepSettings&) const = default;
    [[nodiscard]] virtual std::unique_ptr<StepSettings> clone() const = 0;
    [[nodiscard]] virtual bool equals(const StepSettings& other) const = 0;

    /// Returns the name under which the kind is stored.
    [[nodiscard]] virtual std::string_view kindName() const = 0;
    /// label() names the kind of step, explanation() says what it does, and detail() sets a step apart from
    /// others of its kind. All are translated.
    [[nodiscard]] virtual std::string label() const = 0;
    [[nodiscard]] virtual std::string explanation() const = 0;
    [[nodiscard]] virtual std::string detail(std::span<const Stimulus> /*stimuli*/) const { return {}; }
    [[nodiscard]] virtual StepTraits traits() const { return {}; }

    /// Adds the settings to the step's JSON object.
    virtual void write(nlohmann::json& /*step*/) const {}
    /// Reads what write() wrote. Throws Error.
    virtual void read(const JsonField& /*step*/) {}
    /// Returns the texts that participants read, and the files that the step needs.
    [[nodiscard]] virtual std::vector<std::string*> texts() { return {}; }
    [[nodiscard]] virtual std::vector<std::filesystem::path*> files() { return {}; }

    /// Returns the end of a sentence that says why the step at `index` cannot run, or nothing if it can. It
    /// reads no files.
    [[nodiscard]] virtual std::optional<std::string> faultIn(const Protocol& /*protocol*/,
                                                             std::size_t /*index*/) const {
        return std::nullopt;
    }
    /// Throws Error if a file that the step needs cannot be used.
    virtual void checkFiles(const std::filesystem::path& /*studyFolder*/) const {}

    /// Makes the choices that the protocol leaves to enrolment, such as a participant's condition, and
    /// returns whether there were any. `turn` counts the earlier steps of this kind that made such a choice.
    virtual bool assignTo(ParticipantNumber /*number*/, Seed /*seed*/, int /*turn*/) { return false; }
    /// Returns what is presented, if the step starts a trial.
    [[nodiscard]] virtual std::optional<TrialStimulus> trialStimulus() const { return std::nullopt; }
    /// Returns what is rated, if the participant's step at `index` records a trace (a continuous rating over
    /// time).
    [[nodiscard]] virtual std::optional<Task> task(const Participant& /*participant*/,
                                                   std::size_t /*index*/) const {
        return std::nullopt;
    }
    /// Returns how long the step must last.
    [[nodiscard]] virtual std::chrono::seconds minimumLength() const { return {}; }
    /// Returns the files that an attempt may have written, relative to the study's folder. Throws Error.
    [[nodiscard]] virtual std::vector<std::filesystem::path> filesOf(const StepAttempt& /*attempt*/) const {
        return {};
    }

protected:
    StepSettings() = default;
    StepSettings(const StepSettings&) = default;
    StepSettings& operator=(const StepSettings&) = default;
};

/// The base of each kind of step, which copies and compares it as a value.
template <class Kind>
class StepKind : public StepSettings {
public:
    bool operator==(const StepKind&) const = default;
    [[nodiscard]] std::unique_ptr<StepSettings> clone() const final {
        return std::make_unique<Kind>(static_cast<const Kind&>(*this));
    }
    [[nodiscard]] bool equals(const StepSettings& other) const final {
        const auto* same = dynamic_cast<const Kind*>(&other);
        return same != nullptr && *same == static_cast<const Kind&>(*this);
    }

private:
    friend Kind;
    StepKind() = default;
};

/// One thing that a participant does.
class Step {
public:
    explicit Step(const StepSettings& settings, std::string text = {})
        : words(std::move(text)), settings_(settings.clone()) {}
    Step(const Step& other)
        : words(other.words), isBalanced(other.isBalanced), followsTrial(other.followsTrial),
          settings_(other->clone()) {}
    Step(Step&&) noexcept = default;
    Step& operator=(const Step& other) { return *this = Step(other); }
    Step& operator=(Step&&) noexcept = default;
    ~Step() = default;

    bool operator==(const Step& other) const {
        return words == other.words && isBalanced == other.isBalanced && followsTrial == other.followsTrial &&
               settings_->equals(*other.settings_);
    }

    const StepSettings* operator->() const { return settings_.get(); }
    StepSettings* operator->() { return settings_.get(); }
    /// Returns the settings if the step is of that kind, and otherwise null.
    template <class Kind>
    [[nodiscard]] const Kind* as() const {
        return dynamic_cast<const Kind*>(settings_.get());
    }
    template <class Kind>
    [[nodiscard]] Kind* as() {
        return dynamic_cast<Kind*>(settings_.get());
    }
    template <class Kind>
    [[nodiscard]] bool is() const {
        return as<Kind>() != nullptr;
    }

    /// The text that is shown at the start of the step.
    std::string words;
    /// Whether it is counterbalanced: reordered among the other such steps, as the protocol specifies.
    bool isBalanced = false;
    /// Whether it belongs to the trial directly before it, with which it is repeated and moved.
    bool followsTrial = false;

private:
    std::unique_ptr<StepSettings> settings_;
};

} // namespace frisson
