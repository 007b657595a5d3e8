#include "core/web/teach_service.h"

#include "core/base/json.h"
#include "core/sound/library/library_store.h"
#include "core/web/sound_cache.h"

namespace frisson::web {
namespace {

class TeachService : public Service {
public:
    TeachService(Taste taste, TeachServiceOptions options)
        : options_(std::move(options)), store_(options_.library), taste_(std::move(taste)) {
        for (const Fingerprint sound : options_.sounds) {
            if (const std::optional<SoundIndex> index = taste_.catalogue().find(sound)) {
                candidates_.push_back(*index);
            }
        }
        if (!chooseQuestion(taste_, {}, {{}, true, options_.dimensions.at(0), candidates_}, random_)) {
            throw Error(tr("the library has no two sounds to ask about"));
        }
    }

    [[nodiscard]] std::string key() const override { return key_; }
    [[nodiscard]] Language language() const override { return options_.language; }

    Response call(const Call& call) override {
        const bool isKnown = teachers_.contains(call.token);
        if (call.action == Action::Open && !isKnown) {
            return {.body = formatJson(nlohmann::json{{"page", "name"}, {"title", "Frisson"}})};
        }
        if (call.action == Action::Join && !isKnown) {
            if (call.token.empty() || call.outsideId.empty() || teachers_.size() >= maxTeachers) {
                throw Refused(Status::Forbidden, "full");
            }
            teachers_.emplace(call.token, Teacher{call.outsideId});
        }
        Teacher& teacher = teacherWith(call.token);
        const std::size_t dimensions = options_.dimensions.size();
        if (call.action == Action::Compare && teacher.pair && call.question == teacher.answers) {
            Answer answer = call.comparison;
            answer.id = newAnswerId();
            answer.rater = teacher.name;
            answer.dimension = options_.dimensions[teacher.answers % dimensions];
            answer.sides = teacher.pair->question.sides;
            answer.time = timeNow();
            store_.addAnswers({answer});
            teacher.pair = ++teacher.answers % dimensions == 0 ? std::nullopt : teacher.pair;
            if (options_.onAnswer) {
                options_.onAnswer(answer);
            }
        }
        if (!teacher.pair) {
            teacher.pair = choosePair(teacher);
        }
        return {.body = formatJson(nlohmann::json{
                    {"page", teacher.pair ? "compare" : "finished"},
                    {"title", "Frisson"},
                    {"words", ""},
                    {"step", 0},
                    {"question", teacher.answers},
                    {"dimension", nameOf(dimensionNames, options_.dimensions[teacher.answers % dimensions])},
                    {"pair", teacher.answers / dimensions}})};
    }

    Response media(const std::string& token, std::size_t /*step*/, std::size_t item) override {
        const Teacher& teacher = teacherWith(token);
        if (!teacher.pair || item / 2 != teacher.answers / options_.dimensions.size()) {
            throw Refused(Status::Forbidden);
        }
        return {.later = [this, pair = *teacher.pair, item] { return sounds_.soundOf(pair, item % 2); }};
    }

private:
    struct Teacher {
        std::string name;
        std::size_t answers = 0;
        std::optional<SoundPair> pair = std::nullopt;
        RateLimit requests{5, 60};
    };

    Teacher& teacherWith(const std::string& token) {
        const auto found = teachers_.find(token);
        if (found == teachers_.end()) {
            throw Refused(Status::Unauthorised);
        }
        found->second.requests.count(now());
        return found->second;
    }

    std::optional<SoundPair> choosePair(const Teacher& teacher) {
        const Answers answers = store_.answers();
        taste_ = taste_.taught(answers, store_.corrections());
        const Dimension leading = std::ranges::min(options_.dimensions, {}, [this](Dimension dimension) {
            return taste_.trainingStatus(dimension).settledness;
        });
        const std::optional<Question> question =
            chooseQuestion(taste_, answers, {teacher.name, true, leading, candidates_}, random_);
        const auto soundOf = [this](const AnswerSide& side) {
            return taste_.catalogue()[taste_.catalogue().find(side.sound).value_or(0)];
        };
        return question ? std::optional(SoundPair{*question,
                                                  {soundOf(question->sides[0]), soundOf(question->sides[1])}})
                        : std::nullopt;
    }

    TeachServiceOptions options_;
    std::string key_ = newSecret();
    LibraryStore store_;
    Taste taste_;
    std::vector<SoundIndex> candidates_;
    Random random_{Seed{unseededBits()}};
    SoundCache sounds_;
    /// By their token.
    std::map<std::string, Teacher> teachers_;
};

} // namespace

std::unique_ptr<Service> openTeachService(Taste taste, TeachServiceOptions options) {
    return std::make_unique<TeachService>(std::move(taste), std::move(options));
}

} // namespace frisson::web
