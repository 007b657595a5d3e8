#include "core/sound/io/ixml.h"

#include "core/base/encoding.h"
#include "core/base/error.h"

#include <cmath>
#include <sstream>

namespace frisson {
namespace {

/// The fields that hold the two halves of a 64-bit time stamp.
struct IxmlTimeStamp {
    const char* section;
    const char* high;
    const char* low;
};

constexpr IxmlTimeStamp ixmlSpeedStamp{"SPEED", "TIMESTAMP_SAMPLES_SINCE_MIDNIGHT_HI",
                                       "TIMESTAMP_SAMPLES_SINCE_MIDNIGHT_LO"};
constexpr IxmlTimeStamp ixmlBextStamp{"BEXT", "BWF_TIME_REFERENCE_HIGH", "BWF_TIME_REFERENCE_LOW"};

pugi::xml_node ixmlChild(pugi::xml_node parent, const char* name) {
    return parent.find_child([wanted = asciiLowerCase(name)](pugi::xml_node child) {
        return asciiLowerCase(child.name()) == wanted;
    });
}

std::optional<std::uint64_t> readTimeStamp(pugi::xml_node root, const IxmlTimeStamp& stamp) {
    const pugi::xml_node section = ixmlChild(root, stamp.section);
    const pugi::xml_text low = ixmlChild(section, stamp.low).text();
    if (low.empty()) {
        return std::nullopt;
    }
    return (ixmlChild(section, stamp.high).text().as_ullong() << 32U) + low.as_ullong();
}

} // namespace

Ixml::Ixml(std::string_view bytes) {
    constexpr unsigned options = pugi::parse_default | pugi::parse_comments;
    if (bytes.starts_with("<") && !bytes.starts_with(std::string_view("<\0", 2))) {
        bytes = bytes.substr(0, bytes.find('\0')); // The chunk may be padded.
    }
    try {
        document_.load_string(decodeText(bytes, {}).c_str(), options);
    } catch (const Error&) {
        document_.load_buffer(bytes.data(), bytes.size(), options);
    }
    root_ = document_.document_element();
    if (root_.empty()) {
        root_ = document_.append_child("BWFXML");
        root_.append_child("IXML_VERSION").text().set("1.61");
    }
}

std::string Ixml::field(const char* section, const char* name) const {
    return std::string(trimmed(ixmlChild(ixmlChild(root_, section), name).text().get()));
}

void Ixml::setField(const char* section, const char* name, const std::string& value) {
    pugi::xml_node parent = ixmlChild(root_, section);
    const pugi::xml_node old = ixmlChild(parent, name);
    if (value.empty()) {
        parent.remove_child(old);
        return;
    }
    if (parent.empty()) {
        parent = root_.append_child(section);
    }
    (old.empty() ? parent.append_child(name) : old).text().set(value.c_str());
}

void Ixml::updateField(const char* section, const char* name, const std::string& value) {
    ixmlChild(ixmlChild(root_, section), name).text().set(value.c_str());
}

double Ixml::timeStampScale(int rate) const {
    const int stated = ixmlChild(ixmlChild(root_, "SPEED"), "TIMESTAMP_SAMPLE_RATE").text().as_int();
    return stated > 0 ? static_cast<double>(stated) / rate : 1;
}

std::optional<std::uint64_t> Ixml::timeReference(int rate) const {
    if (const auto stamp = readTimeStamp(root_, ixmlSpeedStamp)) {
        constexpr double latest = 1e18;
        return std::llround(std::min(latest, static_cast<double>(*stamp) / timeStampScale(rate)));
    }
    return readTimeStamp(root_, ixmlBextStamp);
}

void Ixml::cutAt(std::int64_t frames, int rate) {
    for (const auto& [stamp, scale] :
         {std::pair(ixmlSpeedStamp, timeStampScale(rate)), {ixmlBextStamp, 1.0}}) {
        if (const auto old = readTimeStamp(root_, stamp)) {
            const std::uint64_t moved =
                *old + static_cast<std::uint64_t>(std::llround(static_cast<double>(frames) * scale));
            setField(stamp.section, stamp.high, std::to_string(moved >> 32U));
            setField(stamp.section, stamp.low, std::to_string(moved & 0xFFFFFFFFU));
        }
    }
    if (const pugi::xml_node id = ixmlChild(root_, "FILE_UID"); !id.empty()) {
        setField("HISTORY", "PARENT_UID", id.text().get());
    }
    for (const char* name : {"FILE_UID", "SYNC_POINT_LIST", "LOUDNESS"}) {
        root_.remove_child(ixmlChild(root_, name));
    }
}

std::string Ixml::text() const {
    std::ostringstream text;
    text << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
    // Indenting would make a deeply nested document huge.
    document_.save(text, "", pugi::format_indent | pugi::format_no_declaration, pugi::encoding_utf8);
    return std::move(text).str();
}

} // namespace frisson
