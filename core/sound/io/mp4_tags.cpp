#include "core/sound/io/mp4_tags.h"

#include "core/base/names.h"

#include <algorithm>
#include <vector>

namespace frisson {
namespace {

constexpr NameTable<std::string_view, 3> mp4TagTypes{
    {{"title", "\251nam"}, {"description", "desc"}, {"keywords", "keyw"}}};
/// The version and flags that begin a "full box".
constexpr std::string_view mp4NoFlags("\0\0\0\0", 4);

struct Mp4Child {
    std::string type;
    std::string contents;
};

/// The boxes inside another box.
class Mp4Children {
public:
    explicit Mp4Children(std::string_view bytes) {
        while (bytes.size() >= 8) {
            const std::size_t length = unpackedNumber(bytes.substr(0, 4), std::endian::big);
            if (length < 8 || length > bytes.size()) {
                isValid_ = false;
                return;
            }
            boxes_.push_back({std::string(bytes.substr(4, 4)), std::string(bytes.substr(8, length - 8))});
            bytes.remove_prefix(length);
        }
    }

    [[nodiscard]] bool isValid() const { return isValid_; }
    [[nodiscard]] bool has(std::string_view type) const {
        return std::ranges::count(boxes_, type, &Mp4Child::type) > 0;
    }
    [[nodiscard]] std::vector<Mp4Child>& boxes() { return boxes_; }

    /// Returns the contents of the first box of that type, which is added if there is none.
    std::string& child(std::string_view type, std::string_view initial = {}) {
        const auto found = std::ranges::find(boxes_, type, &Mp4Child::type);
        return (found != boxes_.end()
                    ? *found
                    : boxes_.emplace_back(Mp4Child{std::string(type), std::string(initial)}))
            .contents;
    }

    [[nodiscard]] std::string bytes() const {
        std::string all;
        for (const Mp4Child& box : boxes_) {
            all += mp4Box(box.type, box.contents);
        }
        return all;
    }

private:
    std::vector<Mp4Child> boxes_;
    bool isValid_ = true;
};

std::string mp4TagName(const Mp4Child& tag) {
    if (tag.type != "----") {
        return nameOf(mp4TagTypes, std::string_view(tag.type));
    }
    const std::string name = Mp4Children(tag.contents).child("name");
    return asciiLowerCase(name.substr(std::min(name.size(), mp4NoFlags.size())));
}

Mp4Child mp4Tag(const std::string& name, const std::string& value) {
    const std::string flags(mp4NoFlags);
    constexpr int utf8Text = 1;
    const std::string data = mp4Box("data", packedNumber(utf8Text, std::endian::big) + flags + value);
    if (const auto type = valueNamed(mp4TagTypes, name)) {
        return {std::string(*type), data};
    }
    return {"----", mp4Box("mean", flags + "com.apple.iTunes") + mp4Box("name", flags + name) + data};
}

} // namespace

std::string mp4Box(std::string_view type, std::string_view contents) {
    return packedNumber(contents.size() + 8, std::endian::big).append(type).append(contents);
}

std::optional<std::string> withMp4Fields(std::string_view movie, const TagFields& fields) {
    const std::string flags(mp4NoFlags);
    Mp4Children moov(movie);
    Mp4Children udta(moov.child("udta"));
    const std::string old =
        udta.child("meta", flags + mp4Box("hdlr", flags + flags + "mdirappl" + std::string(9, '\0')));
    if (!old.starts_with(flags)) {
        return std::nullopt;
    }
    Mp4Children meta(std::string_view(old).substr(flags.size()));
    Mp4Children list(meta.child("ilst"));
    if (!moov.isValid() || !udta.isValid() || !meta.isValid() || !list.isValid() || moov.has("mvex") ||
        meta.has("keys")) {
        return std::nullopt;
    }
    for (const auto& [name, value] : fields) {
        std::erase_if(list.boxes(), [wanted = asciiLowerCase(name)](const Mp4Child& tag) {
            return mp4TagName(tag) == wanted;
        });
        if (!value.empty()) {
            list.boxes().push_back(mp4Tag(name, value));
        }
    }
    meta.child("ilst") = list.bytes();
    udta.child("meta") = flags + meta.bytes();
    moov.child("udta") = udta.bytes();
    return moov.bytes();
}

} // namespace frisson
