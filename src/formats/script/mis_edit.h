// Changes Sky fields, or the title, in the bytes of a mission, and no other byte.
#pragma once

#include <span>
#include <string>
#include <string_view>

namespace formats {

struct FieldEdit {
    std::string name;   ///< An identifier, perhaps with an index: `fogColor`, `cloudHeightPer[1]`.
    std::string value;  ///< UTF-8; any text.
    /// Takes the field out of the file. `value` is then text that means the same as its absence.
    bool removes = false;

    /// As Field::name has it.
    [[nodiscard]] std::string foldedName() const;
    bool operator==(const FieldEdit&) const = default;
};

[[nodiscard]] bool isFieldName(std::string_view name);

/// `bytes` with each edit applied to the last Sky, in the file's encoding. A new field follows the last one, in its
/// style. Throws base::InputError without a Sky, for a bad name, or for a value that the file cannot hold.
[[nodiscard]] std::string editSky(std::string_view bytes, const std::string& file, std::span<const FieldEdit> edits);

/// `bytes` with `title` in the DisplayName comment, if it has one.
[[nodiscard]] std::string withDisplayName(std::string_view bytes, const std::string& file, const std::string& title);

}  // namespace formats
