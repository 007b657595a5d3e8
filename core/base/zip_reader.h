#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <vector>

/// libzip's handle of an open archive.
struct zip;

namespace frisson {

/// `head` is the first bytes of a file.
[[nodiscard]] inline bool startsLikeZip(std::string_view head) {
    return head.starts_with("PK\3\4") || head.starts_with("PK\5\6");
}

/// Reads the files of a zip archive into memory, never onto the disk. Throws Error, naming the archive.
class ZipReader {
public:
    explicit ZipReader(std::filesystem::path file);

    /// Returns the paths of the files inside the archive.
    [[nodiscard]] std::vector<std::filesystem::path> names() const;
    /// Returns the content of one file. Throws Error if it unpacks to more than `limit` bytes.
    [[nodiscard]] std::string read(const std::filesystem::path& name, std::size_t limit) const;

private:
    std::filesystem::path file_;
    std::unique_ptr<zip, void (*)(zip*)> archive_;
};

} // namespace frisson
