#pragma once

#include "core/base/database.h"
#include "core/study/study.h"

/// Serialises a study's values for its database. Each reader throws Error, naming `file`, for damaged data.
namespace frisson {

/// A protocol is a study's plan, and a step is one thing in it that a participant does. Ratings are stored as
/// a binary blob, and everything else as JSON.
[[nodiscard]] std::string storedForm(const Protocol& protocol);
[[nodiscard]] std::string storedForm(const Scale& scale);
/// `columns` are the extra columns that were imported with a trace (one person's continuous rating).
[[nodiscard]] std::string storedForm(const TraceColumns& columns);
/// `responses` are the answers to a questionnaire.
[[nodiscard]] std::string storedForm(const std::vector<Response>& responses);
[[nodiscard]] std::vector<std::byte> storedForm(std::span<const Rating> ratings);
[[nodiscard]] std::string storedForm(const std::vector<Step>& steps);

[[nodiscard]] Protocol protocolFrom(std::string_view json, const std::filesystem::path& file);
[[nodiscard]] Scale scaleFrom(std::string_view json, const std::filesystem::path& file);
[[nodiscard]] TraceColumns traceColumnsFrom(std::string_view json, const std::filesystem::path& file);
[[nodiscard]] std::vector<Response> responsesFrom(std::string_view json, const std::filesystem::path& file);
void appendRatingsFrom(Bytes bytes, std::vector<Rating>& ratings, const std::filesystem::path& file);
[[nodiscard]] std::vector<Step> stepsFrom(std::string_view json, const std::filesystem::path& file);

} // namespace frisson
