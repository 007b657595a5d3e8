#include "core/study/own_game/file_matching.h"

#include "core/study/sitting.h"
#include "core/study/study_skin.h"

#include <algorithm>
#include <regex>
#include <set>

namespace frisson {
namespace {

using ParticipantNumbers = std::set<ParticipantNumber>;

std::string lowerCaseNameOf(const SessionFile& file) {
    return asciiLowerCase(std::filesystem::path(file.name).replace_extension().generic_string());
}

/// Returns the participants whose codes the name has, or else the numbers that it has, as in "P01", "sub-01",
/// or a file or folder that is called "01".
ParticipantNumbers numbersInName(const SessionFile& file, const Study& study) {
    static const std::regex labelled(
        R"((?:^|[^a-z0-9])(?:participant|subject|subj|sub|player|pp|vp|p|id)[ _-]?0*([1-9]\d{0,3})(?![0-9]))");
    static const std::regex bare(R"((?:^|/)s?0*([1-9]\d{0,2})(?=$|/|[ _-][a-z]))");
    const std::string name = lowerCaseNameOf(file);
    ParticipantNumbers numbers;
    for (const Participant& person : study.participants) {
        if (!person.isImported && name.find(asciiLowerCase(person.id)) != std::string::npos) {
            numbers.insert(person.number);
        }
    }
    for (const std::regex* pattern : {&labelled, &bare}) {
        if (numbers.empty()) {
            std::for_each(
                std::sregex_iterator(name.begin(), name.end(), *pattern), {},
                [&](const std::smatch& match) { numbers.insert(ParticipantNumber{std::stoi(match[1])}); });
        }
    }
    return numbers;
}

/// Returns when the participant may have played. One who has not finished may still be playing, until the
/// next participant comes.
std::vector<TimeSpan> timesOfPlay(const Study& study, const Participant& person) {
    std::vector<TimeSpan> times = timesPresent(study, person);
    if (!person.isExpected() && !hasFinished(study, person)) {
        TimeSpan sitting = spanOfSitting(study, person);
        sitting.to += std::chrono::hours(3);
        for (const Participant& other : study.participants) {
            if (other.enrolled > person.enrolled) {
                sitting.to = std::min(sitting.to, unixSecondsOf(other.enrolled));
            }
        }
        times.push_back(sitting);
    }
    return times;
}

/// Returns whether the two share at least half of the shorter.
bool areOfOneTime(TimeSpan first, TimeSpan second) {
    const Seconds shared = std::min(first.to, second.to) - std::max(first.from, second.from);
    return shared > Seconds(0) && 2 * shared >= std::min(first.length(), second.length());
}

std::string listNumbers(const ParticipantNumbers& numbers) {
    std::string list;
    for (const ParticipantNumber number : numbers) {
        list.append(list.empty() ? "" : ", ").append(std::to_string(static_cast<int>(number)));
    }
    return list;
}

class FileMatcher {
public:
    FileMatcher(std::span<SessionFile> files, const Study& study) : files_(files), study_(study) {
        for (SessionFile& file : files_) {
            if (file.reason == MatchReason::Chosen) {
                file.explanation = tr("You chose this.");
                continue;
            }
            file.owner.reset();
            file.reason = MatchReason::None;
            file.explanation =
                file.wasErased ? std::string(tr("It was deleted from this study.")) : file.fault;
        }
    }

    void match() {
        settleEach(MatchReason::Name,
                   [this](const SessionFile& file) { return numbersInName(file, study_); });
        do { // A file that is matched by its time may have neighbours, and the other way round.
            settleEach(MatchReason::Neighbour,
                       [this](const SessionFile& file) { return ownersOfNeighbours(file); });
        } while (
            settleEach(MatchReason::Time, [this](const SessionFile& file) { return ownersAtTimeOf(file); }) ||
            startNewParticipant());
        for (SessionFile& file : files_) {
            if (isOpen(file)) {
                file.explanation =
                    file.time ? tr("Its name has no participant's number or code, and its time is nobody's.")
                              : tr("Its name has no participant's number or code, and it has no date.");
            }
        }
    }

private:
    [[nodiscard]] static bool isOpen(const SessionFile& file) { return file.explanation.empty(); }

    /// Settles the open files for which `candidates` returns anyone. Returns whether one got an owner.
    bool settleEach(MatchReason reason,
                    const std::function<ParticipantNumbers(const SessionFile&)>& candidates) {
        std::vector<std::pair<SessionFile*, ParticipantNumbers>> found;
        for (SessionFile& file : files_) {
            if (ParticipantNumbers numbers = isOpen(file) ? candidates(file) : ParticipantNumbers();
                !numbers.empty()) {
                found.emplace_back(&file, std::move(numbers));
            }
        }
        bool hasSettled = false;
        for (const auto& [file, numbers] : found) {
            const ParticipantNumber number = *numbers.begin();
            if (numbers.size() > 1) {
                file->explanation =
                    (reason == MatchReason::Time ? tr("Its time fits several participants: %1.")
                                                 : tr("Its name fits several participants: %1."))
                        .with(listNumbers(numbers));
            } else if (study_.retiredNumbers.contains(number) && reason == MatchReason::Name) {
                file->explanation =
                    tr("The data of no. %1 was deleted from this study.").with(static_cast<int>(number));
            } else if (std::ranges::count(study_.participants, number, &Participant::number) > 1) {
                file->explanation =
                    tr("Several participants have the number %1.").with(static_cast<int>(number));
            } else {
                settle(*file, number, reason);
                hasSettled = true;
            }
        }
        return hasSettled;
    }

    static void settle(SessionFile& file, ParticipantNumber owner, MatchReason reason) {
        file.owner = owner;
        file.reason = reason;
        file.explanation = std::array{tr("By its name."), tr("By the files beside it."),
                                      tr("By its time.")}[static_cast<std::size_t>(reason) - 1];
    }

    /// Returns whether the two have one name apart from the extension, or share a subfolder that holds one
    /// video.
    [[nodiscard]] bool areNeighbours(const SessionFile& first, const SessionFile& second) const {
        const std::filesystem::path folder = first.name.parent_path();
        const auto isVideoThere = [&](const SessionFile& file) {
            return file.kind == RecordingKind::Video && file.name.parent_path() == folder;
        };
        return &first != &second && folder == second.name.parent_path() &&
               (first.name.stem() == second.name.stem() ||
                (!folder.empty() && std::ranges::count_if(files_, isVideoThere) == 1));
    }

    [[nodiscard]] ParticipantNumbers ownersOfNeighbours(const SessionFile& file) const {
        ParticipantNumbers numbers;
        for (const SessionFile& other : files_) {
            if (other.owner && areNeighbours(file, other)) {
                numbers.insert(*other.owner);
            }
        }
        return numbers;
    }

    /// Nobody plays at two machines at once, so whoever has another video of that time is passed over.
    [[nodiscard]] ParticipantNumbers ownersAtTimeOf(const SessionFile& file) const {
        ParticipantNumbers numbers = ownersAt(file.time);
        for (const SessionFile& video : files_) {
            if (video.kind != RecordingKind::Video || !video.time ||
                (&video != &file && !areNeighbours(file, video))) {
                continue;
            }
            const auto played = *video.time;
            for (const SessionFile& other : files_) {
                if (&other != &video && other.kind == RecordingKind::Video && other.owner && other.time &&
                    areOfOneTime(played, *other.time)) {
                    numbers.erase(*other.owner);
                }
            }
            for (const StoredRecording& other : study_.recordings) {
                if (const Participant* owner = study_.participant(other.participant);
                    owner != nullptr && other.kind == RecordingKind::Video &&
                    areOfOneTime(played, other.studySpan())) {
                    numbers.erase(owner->number);
                }
            }
        }
        return numbers;
    }

    [[nodiscard]] ParticipantNumbers ownersAt(std::optional<TimeSpan> time) const {
        ParticipantNumbers numbers;
        if (!time) {
            return numbers;
        }
        const auto isThen = [&](TimeSpan other) { return areOfOneTime(*time, other); };
        for (const SessionFile& other : files_) {
            if (other.owner && other.time && isThen(*other.time)) {
                numbers.insert(*other.owner);
            }
        }
        for (const Participant& person : study_.participants) {
            const auto isTheirsThen = [&](const StoredRecording& recording) {
                return recording.participant == person.id && recording.isPlaced() &&
                       isThen(recording.studySpan());
            };
            if (!person.isImported && (std::ranges::any_of(timesOfPlay(study_, person), isThen) ||
                                       std::ranges::any_of(study_.recordings, isTheirsThen))) {
                numbers.insert(person.number);
            }
        }
        return numbers;
    }

    /// Gives a new number to the first open video that has open neighbours, as "anna/screen.mp4" has beside
    /// "anna/log.csv". Returns whether there is one.
    bool startNewParticipant() {
        for (SessionFile& video : files_) {
            const auto goesWithIt = [&](const SessionFile& other) {
                return isOpen(other) && areNeighbours(video, other);
            };
            if (isOpen(video) && video.kind == RecordingKind::Video &&
                std::ranges::any_of(files_, goesWithIt)) {
                settle(video, freeNumberAmong(files_, study_), MatchReason::Neighbour);
                return true;
            }
        }
        return false;
    }

    std::span<SessionFile> files_;
    const Study& study_;
};

/// Returns the runs of letters in the file's name.
std::set<std::string> wordsInName(const SessionFile& file) {
    std::set<std::string> words;
    std::string word;
    for (const unsigned char letter : lowerCaseNameOf(file) + " ") {
        if (letter >= 128 || std::isalpha(letter) != 0) {
            word += static_cast<char>(letter);
        } else if (const std::string ended = std::exchange(word, {}); ended.size() > 1) {
            words.insert(ended);
        }
    }
    return words;
}

} // namespace

void matchFiles(std::span<SessionFile> files, const Study& study) {
    FileMatcher(files, study).match();
}

void suggestConditions(std::span<SessionFile> files) {
    std::vector<SessionFile*> videos;
    std::map<std::string, std::pair<ParticipantNumbers, std::size_t>> usersOfWords;
    for (SessionFile& file : files) {
        if (file.kind == RecordingKind::Video && file.owner) {
            const ParticipantNumber owner = *file.owner;
            videos.push_back(&file);
            for (const std::string& word : wordsInName(file)) {
                usersOfWords[word].first.insert(owner);
                ++usersOfWords[word].second;
            }
        }
    }
    std::vector<std::string> conditions;
    for (const SessionFile* video : videos) {
        std::set<std::string> words = wordsInName(*video);
        std::erase_if(words, [&](const std::string& word) {
            const auto& [owners, uses] = usersOfWords[word];
            return owners.size() < 2 || uses == videos.size();
        });
        if (words.size() != 1) {
            return;
        }
        conditions.push_back(*words.begin());
    }
    for (std::size_t index = 0; index < videos.size(); ++index) {
        videos[index]->condition = conditions[index];
    }
}

ParticipantNumber freeNumberAmong(std::span<const SessionFile> files, const Study& study) {
    int number = 1;
    while (std::ranges::count(study.participants, ParticipantNumber{number}, &Participant::number) > 0 ||
           study.retiredNumbers.contains(ParticipantNumber{number}) ||
           std::ranges::count(files, std::optional(ParticipantNumber{number}), &SessionFile::owner) > 0) {
        ++number;
    }
    return ParticipantNumber{number};
}

} // namespace frisson
