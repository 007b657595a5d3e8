#pragma once

#include <filesystem>
#include <memory>
#include <string>

namespace frisson::test {

/// A model hub on loopback. Like the real one, it answers a request with a redirect to where the file lies.
class MockHub {
public:
    enum class Behaviour {
        Serve,
        Refuse,
        /// It takes the request, and never answers.
        Silence,
        /// It sends half of the file, and nothing more on this or any later request.
        Stall,
        /// It always closes the connection at half of the file.
        CutShort,
        /// It does that once, and then serves the rest.
        CutOnce,
        WrongBytes,
        /// It sends more than the file holds.
        TooLong,
        RedirectForEver
    };

    MockHub();
    ~MockHub();
    MockHub(const MockHub&) = delete;
    MockHub& operator=(const MockHub&) = delete;

    /// Under its path below the hub's address.
    void offer(const std::string& path, std::string bytes, Behaviour behaviour = Behaviour::Serve);
    /// Each pretrained model's files that the folder has.
    void offerModelsOf(const std::filesystem::path& folder);

    [[nodiscard]] std::string address() const;
    /// Without those that follow a redirect.
    [[nodiscard]] int requests() const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace frisson::test
