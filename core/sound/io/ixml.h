#pragma once

#include <pugixml.hpp>

#include <cstdint>
#include <optional>
#include <string>

namespace frisson {

/// The iXML document of a WAV file. Fields that are not changed are kept.
class Ixml {
public:
    /// Recorders write iXML that is not well formed. All that comes before the fault is kept. Empty bytes
    /// give a new document.
    explicit Ixml(std::string_view bytes);

    /// Returns a field of a section such as USER or ASWG, or an empty string. Names match in any letter case.
    [[nodiscard]] std::string field(const char* section, const char* name) const;
    /// An empty value removes the field.
    void setField(const char* section, const char* name, const std::string& value);
    /// Like setField(), but adds no field.
    void updateField(const char* section, const char* name, const std::string& value);

    /// Returns the time stamp, in frames since midnight at that sample rate.
    [[nodiscard]] std::optional<std::uint64_t> timeReference(int rate) const;
    /// Adapts it to a file that starts `frames` later: the time stamps move, and the file's unique id, sync
    /// points and loudness are removed.
    void cutAt(std::int64_t frames, int rate);

    /// Returns the document in UTF-8.
    [[nodiscard]] std::string text() const;

private:
    /// Returns the time stamp's sample rate divided by `rate`.
    [[nodiscard]] double timeStampScale(int rate) const;

    pugi::xml_document document_;
    pugi::xml_node root_;
};

} // namespace frisson
