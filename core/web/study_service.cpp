#include "core/web/study_service.h"

#include "core/base/json.h"
#include "core/base/write_guard.h"
#include "core/study/steps/page_steps.h"
#include "core/web/study_pages.h"
#include "core/web/study_session.h"

namespace frisson::web {
namespace {

/// Returns the address with each {id} replaced, or an empty string unless it is a web address.
std::string returnAddressFor(std::string address, const std::string& outsideId) {
    constexpr std::string_view placeholder = "{id}";
    std::string escaped;
    for (const unsigned char letter : outsideId) {
        constexpr std::string_view digits = "0123456789ABCDEF";
        escaped += letter < 128 && std::isalnum(letter) != 0
                       ? std::string(1, static_cast<char>(letter))
                       : std::string{'%', digits[letter / 16], digits[letter % 16]};
    }
    for (std::size_t at = 0; (at = address.find(placeholder)) != std::string::npos;) {
        address.replace(at, placeholder.size(), escaped);
    }
    return address.starts_with("https://") || address.starts_with("http://") ? address : "";
}

class StudyService : public Service {
public:
    StudyService(std::shared_ptr<StudyStore> store, Study study, StudyServiceOptions options)
        : store_(std::move(store)), options_(std::move(options)), hasSound_(hasSound(study)),
          key_(store_->onlineSettings().key) {
        plan_.protocol = std::move(study.protocol);
    }

    [[nodiscard]] std::string key() const override { return key_; }
    [[nodiscard]] Language language() const override {
        return plan_.protocol.language.value_or(options_.language);
    }
    [[nodiscard]] WallTime now() const override { return options_.clocks.wall(); }

    Response call(const Call& call) override {
        if (call.action == Action::Erase) {
            return erase(call);
        }
        try {
            Response response;
            store_->commitTogether([&] { response = answer(call); });
            return response;
        } catch (const Error&) {
            sessions_.erase(hashOfToken(call.token)); // It may be ahead of the study.
            throw;
        }
    }

    Response media(const std::string& token, std::size_t step, std::size_t item) override {
        return sessionWith(token).media(step, item, sounds_);
    }

    void commitTogether(const std::function<void()>& work) override {
        try {
            store_->commitTogether(work);
        } catch (const Error&) {
            sessions_.clear();
            throw;
        }
        announceChange();
    }

private:
    void announceChange() {
        if (std::exchange(hasChanged_, false) && options_.onChange) {
            options_.onChange();
        }
    }

    [[nodiscard]] Response pageResponse(nlohmann::json page) const {
        page["title"] = plan_.protocol.title;
        return {.body = formatJson(page)};
    }

    [[nodiscard]] bool isKnown(const std::string& token) const {
        return store_->participantWithToken(hashOfToken(token)).has_value();
    }

    /// The study is asked each time, as the researcher may have deleted the participant.
    StudySession& sessionWith(const std::string& token) {
        const std::string hash = hashOfToken(token);
        const std::optional<std::string> participant = store_->participantWithToken(hash);
        if (!participant) {
            sessions_.erase(hash);
            throw Refused(Status::Unauthorised);
        }
        if (sessions_.size() > 2 * std::size_t{maxActiveSessions}) {
            std::erase_if(sessions_, [this](const auto& entry) {
                return entry.second.state().state != SessionState::Active ||
                       entry.second.state().lastSeen < now() - absenceLimit;
            });
        }
        StudySession& session =
            sessions_.try_emplace(hash, store_, *participant, options_.clocks).first->second;
        session.noteRequest(now());
        return session;
    }

    /// Returns the number that a newcomer gets. Throws Refused if they cannot come in.
    [[nodiscard]] ParticipantNumber placeFor(const std::string& outsideId) const {
        const OnlineSettings settings = store_->onlineSettings();
        if (settings.recruiter != Recruiter::None && outsideId.empty()) {
            throw Refused(Status::Forbidden, "noId");
        }
        if (!outsideId.empty() && store_->hasOutsideId(outsideId)) {
            throw Refused(Status::Forbidden, "again");
        }
        const StudyStore::Places places = store_->placesAt(now());
        const auto held = static_cast<int>(places.held.size());
        if (settings.quota > 0 && held - places.active >= settings.quota) {
            throw Refused(Status::Forbidden, "closed");
        }
        if ((settings.quota > 0 && held >= settings.quota) || places.active >= maxActiveSessions ||
            places.unfinished >= maxUnfinishedSessions) {
            throw Refused(Status::Forbidden, "full");
        }
        int number = 1;
        while (places.held.contains(ParticipantNumber{number})) {
            ++number;
        }
        return ParticipantNumber{number};
    }

    void join(const Call& call) {
        const auto* consent = plan_.protocol.steps.at(0).as<ConsentStep>();
        if (call.token.empty() ||
            call.ticks != std::vector<bool>(consent != nullptr ? consent->statements.size() : 0, true)) {
            throw Refused(Status::BadRequest);
        }
        joins_.count(now());
        StudyRunner runner(store_, newParticipant(plan_, placeFor(call.outsideId)), options_.clocks);
        if (runner.phase() == StudyRunner::Phase::Consent) {
            runner.agree(call.ticks);
        }
        store_->addSession(runner.participant().id, hashOfToken(call.token), call.outsideId, now());
    }

    Response answer(const Call& call) {
        if (call.action == Action::Open && !isKnown(call.token)) {
            arrivals_.count(now());
            std::ignore = placeFor(call.outsideId);
            return pageResponse(consentPage(plan_.protocol));
        }
        if (call.action == Action::Join && !isKnown(call.token)) {
            join(call);
        }
        StudySession& session = sessionWith(call.token);
        hasChanged_ = hasChanged_ || call.action != Action::Rate || call.batch.isFinished ||
                      !call.batch.interruptions.empty();
        if (call.action == Action::Headphones) {
            session.setHeadphones(call.ticks == std::vector{true} ? Headphones::Passed : Headphones::Failed);
        } else if (call.action == Action::Next) {
            session.next(call);
        } else if (call.action == Action::Stop) {
            session.stop();
        } else if (call.action == Action::Rate) {
            session.rate(call, now());
        } else if (std::optional<Response> wait =
                       call.action == Action::Compare ? session.compare(call) : std::nullopt) {
            return std::move(*wait);
        }
        if (call.action == Action::Rate && session.isAtStep(call.step)) {
            return {.body = "{}"};
        }
        nlohmann::json page = session.page(hasSound_);
        if (session.state().state == SessionState::Finished) {
            const OnlineSettings settings = store_->onlineSettings();
            page["completionCode"] = settings.completionCode;
            page["returnAddress"] =
                returnAddressFor(settings.returnAddress, store_->outsideIds()[session.participant()]);
        }
        return pageResponse(std::move(page));
    }

    /// A code can be guessed more easily than a token, so few may be tried.
    Response erase(const Call& call) {
        erasures_.count(now());
        std::string code(trimmed(call.code));
        std::ranges::transform(code, code.begin(),
                               [](unsigned char letter) { return static_cast<char>(std::toupper(letter)); });
        const std::string participant =
            code.empty() ? store_->participantWithToken(hashOfToken(call.token)).value_or("") : code;
        if (!store_->read(participant).onlineSessions.contains(participant)) {
            throw Refused(Status::NotFound, "unknownCode");
        }
        std::erase_if(sessions_,
                      [&](const auto& entry) { return entry.second.participant() == participant; });
        store_->withdraw(participant);
        hasChanged_ = true;
        announceChange();
        return pageResponse({{"page", "erased"}});
    }

    std::shared_ptr<StudyStore> store_;
    StudyServiceOptions options_;
    bool hasSound_;
    std::string key_;
    /// The study with its protocol alone, as it was checked when the link opened.
    Study plan_;
    SoundCache sounds_;
    /// By the hash of their token.
    std::map<std::string, StudySession> sessions_;
    RateLimit arrivals_{100, 2000};
    RateLimit joins_{10, 1000};
    RateLimit erasures_{1, 20};
    bool hasChanged_ = false;
};

} // namespace

std::unique_ptr<Service> openStudyService(const std::filesystem::path& folder, StudyServiceOptions options,
                                          const Progress& progress) {
    const WriteGuard::Scope noOutput(nullptr);
    auto store = std::make_shared<StudyStore>(folder);
    Study study = store->read();
    std::string faults;
    for (const std::string& fault : faultsForBrowsers(study)) {
        faults.append("\n").append(fault);
    }
    if (!faults.empty()) {
        throw Error(folder, std::string(tr("cannot be opened to a link.")) + faults);
    }
    prepareStudyForBrowsers(study, progress);
    store->finishErasing();
    if (OnlineSettings settings = store->onlineSettings(); settings.key.empty()) {
        settings.key = newSecret();
        store->setOnlineSettings(settings);
    }
    return std::make_unique<StudyService>(std::move(store), std::move(study), std::move(options));
}

} // namespace frisson::web
