#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace test {

struct ZipEntry {
    std::string name;
    std::string bytes;
    bool deflated = false;                  ///< Only for 1 + 258 n bytes that are all zero.
    std::optional<uint32_t> claimedSize{};  ///< For an archive that lies.
};

/// Written here rather than by libzip, which would mend the names and sizes that the tests need broken.
[[nodiscard]] std::string zipFile(const std::vector<ZipEntry>& entries);

}  // namespace test
