#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <string>

namespace frisson::web {

/// The status codes of HTTP that Frisson sends.
enum class Status {
    Ok = 200,
    PartialContent = 206,
    BadRequest = 400,
    Unauthorised = 401,
    Forbidden = 403,
    NotFound = 404,
    Conflict = 409,
    TooLarge = 413,
    RangeNotSatisfiable = 416,
    TooManyRequests = 429,
    Unavailable = 503
};

enum class Method { Get, Post };

/// All that is known of a request. It holds no address and no header that could identify anyone.
struct Request {
    Method method = Method::Get;
    /// The path, without its query.
    std::string path;
    std::string body = {};
};

struct Response {
    Status status = Status::Ok;
    std::string contentType = "application/json";
    std::string body = {};
    /// If it is set, this file is sent in place of `body`, or the part of it that was asked for.
    std::filesystem::path file = {};
    /// If it is set, it makes the real response. That is slow, and so is done on another thread.
    std::function<Response()> later = {};
};

/// Sends a request's response. It may be called on any thread.
using Respond = std::function<void(Response response)>;

} // namespace frisson::web
