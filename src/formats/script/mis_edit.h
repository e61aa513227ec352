// Changes Sky fields in the bytes of a mission, and no other byte.
#pragma once

#include <span>
#include <string>
#include <string_view>

namespace formats {

struct FieldEdit {
    std::string name;   ///< An identifier, perhaps with an index: `fogColor`, `cloudHeightPer[1]`.
    std::string value;  ///< UTF-8; any text.

    /// As Field::name has it.
    [[nodiscard]] std::string foldedName() const;
    bool operator==(const FieldEdit&) const = default;
};

[[nodiscard]] bool isFieldName(std::string_view name);

/// `bytes` with each edit applied to the last Sky, in the file's encoding. A new field follows the last one, in its
/// style. Throws base::InputError without a Sky, for a bad name, or for a value that the file cannot hold.
[[nodiscard]] std::string editSky(std::string_view bytes, const std::string& file, std::span<const FieldEdit> edits);

}  // namespace formats
