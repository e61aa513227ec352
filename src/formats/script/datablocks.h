// Finds `datablock` declarations in scripts and missions by scanning their text. Nothing is run.
#pragma once

#include <map>
#include <string>
#include <string_view>

namespace formats {

struct DatablockValue {
    std::string text;  ///< UTF-8.
    std::string file;  ///< Where it was written, for the sake of `./` and `~/` paths.
};

struct Datablock {
    std::string className;
    /// By lower-case name, indices folded as in Field. Only constant values; those of the parent included.
    std::map<std::string, DatablockValue, std::less<>> fields;

    /// That field's value, or "". The name must be in lower case, here and below.
    [[nodiscard]] std::string_view text(std::string_view field) const;
    [[nodiscard]] float number(std::string_view field, float absent) const;
};

class DatablockSet {
public:
    /// Adds the declarations of one file. Scripts can come in any order: a parent may follow its child.
    /// Malformed text is passed over. Throws base::InputError only for a file past a limit.
    void scan(std::string_view bytes, const std::string& file);

    /// By name in any letter case. An unknown name gives an empty `className`.
    [[nodiscard]] Datablock find(std::string_view name) const;

private:
    struct Declaration {
        Datablock own;
        std::string parent;
    };
    std::map<std::string, Declaration, std::less<>> declarations_;
    size_t fieldCount_ = 0;
};

}  // namespace formats
