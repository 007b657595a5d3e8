#include "core/web/service.h"

#include "core/base/json.h"
#include "core/platform/process.h"

#include <openssl/crypto.h>
#include <openssl/sha.h>

#include <charconv>

namespace frisson::embedded {
std::map<std::string_view, std::string_view> webFiles();
} // namespace frisson::embedded

namespace frisson::web {
namespace {

std::string hexadecimalOf(std::string_view bytes) {
    constexpr std::string_view digits = "0123456789abcdef";
    std::string text;
    for (const unsigned char byte : bytes) {
        text += {digits[byte / 16], digits[byte % 16]};
    }
    return text;
}

/// Splits "/KEY/api/open" into its parts. "/KEY/" has an empty one at its end.
std::vector<std::string_view> partsOfPath(std::string_view path) {
    std::vector<std::string_view> parts;
    while (path.starts_with('/') && parts.size() < 8) {
        const std::size_t end = std::min(path.find('/', 1), path.size());
        parts.push_back(path.substr(1, end - 1));
        path.remove_prefix(end);
    }
    return parts;
}

std::optional<Action> actionOf(const Request& request) {
    const std::vector<std::string_view> parts = partsOfPath(request.path);
    return request.method == Method::Post && parts.size() == 3 && parts[1] == "api"
               ? valueNamed(actionNames, parts[2])
               : std::nullopt;
}

bool asksForMedia(const Request& request) {
    const std::vector<std::string_view> parts = partsOfPath(request.path);
    return request.method == Method::Get && parts.size() == 5 && parts[1] == "media";
}

Response answerOne(Service& service, const Request& request) {
    const auto indexIn = [](std::string_view text) {
        std::uint32_t index = 0;
        if (std::from_chars(text.data(), text.data() + text.size(), index).ptr != text.data() + text.size()) {
            throw Refused(Status::NotFound);
        }
        return index;
    };
    try {
        if (const std::optional<Action> action = actionOf(request)) {
            return service.call(parseCall(*action, request.body, service.now()));
        }
        const std::vector<std::string_view> parts = partsOfPath(request.path);
        return asksForMedia(request)
                   ? service.media(std::string(parts[2]), indexIn(parts[3]), indexIn(parts[4]))
                   : refusal(Status::NotFound);
    } catch (const Refused& refused) {
        return refused.response;
    } catch (const Error&) {
        return refusal(Status::Unavailable);
    }
}

/// Returns the page's words in one language, as a module.
std::string textsModule(std::string_view allTexts, Language language) {
    const std::string code = nameOf(languageNames, language);
    nlohmann::json texts{{"language", code}};
    const nlohmann::json all = parseJson(allTexts, "texts.json");
    for (const auto& [key, translations] : all.items()) {
        texts[key] = translations.at(code);
    }
    return "export default " + formatJson(texts) + ";\n";
}

} // namespace

void RateLimit::count(WallTime now) {
    left_ = std::min(burst_, left_ + rate_ * std::max(0.0, Seconds(now - std::exchange(last_, now)).count()));
    if (left_ < 1) {
        throw Refused(Status::TooManyRequests);
    }
    left_ -= 1;
}

std::string newSecret() {
    return hexadecimalOf(platform::secretBytes(16));
}

std::string hashOfToken(const std::string& token) {
    std::array<unsigned char, SHA256_DIGEST_LENGTH> digest{};
    SHA256(reinterpret_cast<const unsigned char*>(token.data()), token.size(), digest.data());
    return hexadecimalOf({reinterpret_cast<const char*>(digest.data()), digest.size()});
}

std::optional<Response> answerWithoutService(const Request& request, const std::string& key,
                                             Language language) {
    static const std::map<std::string_view, std::string_view> files = embedded::webFiles();
    const std::vector<std::string_view> parts = partsOfPath(request.path);
    Response unknown{Status::NotFound, "text/plain; charset=utf-8", "404\n"};
    if (parts.empty() || parts[0].size() != key.size() ||
        CRYPTO_memcmp(parts[0].data(), key.data(), key.size()) != 0) {
        return unknown;
    }
    if (actionOf(request) || asksForMedia(request)) {
        return std::nullopt;
    }
    // The page names its files from the folder above it, so that the link needs no slash at its end.
    if (request.method == Method::Get && parts.size() == 1) {
        return Response{Status::Ok, "text/html; charset=utf-8",
                        Text(std::string(files.at("index.html"))).with(key, nameOf(languageNames, language))};
    }
    const std::string_view name = request.method == Method::Get && parts.size() == 2 ? parts[1] : "";
    if (name == "texts.js") {
        return Response{Status::Ok, "text/javascript; charset=utf-8",
                        textsModule(files.at("texts.json"), language)};
    }
    if (!files.contains(name) || !(name.ends_with(".js") || name.ends_with(".css"))) {
        return unknown;
    }
    return Response{Status::Ok,
                    name.ends_with(".js") ? "text/javascript; charset=utf-8" : "text/css; charset=utf-8",
                    std::string(files.at(name))};
}

std::vector<Response> answerAll(Service& service, std::span<const Request> requests) {
    std::vector<Response> responses(requests.size());
    const auto answerEach = [&](bool erasures) {
        for (std::size_t index = 0; index < requests.size(); ++index) {
            if ((actionOf(requests[index]) == Action::Erase) == erasures) {
                responses[index] = answerOne(service, requests[index]);
            }
        }
    };
    try {
        service.commitTogether([&] { answerEach(false); });
    } catch (const Error&) {
        responses.assign(requests.size(), refusal(Status::Unavailable));
    }
    answerEach(true);
    return responses;
}

} // namespace frisson::web
