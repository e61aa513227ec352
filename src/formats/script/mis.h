// Reads the objects of a mission script without running any of it. What the fields mean is left to scene/.
#pragma once

#include <cstddef>
#include <glm/vec3.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/error.h"
#include "formats/script/engine.h"

namespace formats {

/// Half-open, in bytes from the start of the file as it is stored.
struct ByteRange {
    size_t begin = 0;
    size_t end = 0;
};

struct Field {
    std::string name;   ///< As written, with an index folded in: `a[1]` is `a1`, and `a[1,2]` is `a1_2`.
    std::string value;  ///< UTF-8, with escapes and constant expressions worked out.
    int line = 0;
    ByteRange valueBytes;  ///< The value as written, quotes included.
};

struct Object {
    std::string className;  ///< As written.
    std::string name;
    int line = 0;
    int parent = -1;            ///< Index in Mission::objects; -1 for a root.
    std::vector<Field> fields;  ///< In file order, duplicates included. Those copied from another object come first.
    /// Fields whose last value only running the script would tell. Each `value` is the expression.
    std::vector<Field> computed;

    [[nodiscard]] bool isA(std::string_view otherClass) const;
    /// The last field of that name in any letter case, or null.
    [[nodiscard]] const Field* find(std::string_view fieldName) const;
    [[nodiscard]] const Field* findComputed(std::string_view fieldName) const;
    /// The line on which that field is last set, computed or not; or the object's own line if it is not set.
    [[nodiscard]] int lineOf(std::string_view fieldName) const;
    /// That field's value, or "".
    [[nodiscard]] std::string_view text(std::string_view fieldName) const;

    /// The field as values.h reads it, or `absent` if there is no such field.
    [[nodiscard]] float number(std::string_view fieldName, float absent) const;
    [[nodiscard]] bool flag(std::string_view fieldName, bool absent) const;
    [[nodiscard]] glm::vec3 color(std::string_view fieldName, glm::vec3 absent) const;
};

struct Mission {
    std::string file;                    ///< How messages name it.
    std::string displayName;             ///< From the header comment; empty without one.
    std::vector<std::string> gameTypes;  ///< From the MissionTypes header comment.
    std::vector<Object> objects;         ///< Every object that the script creates for certain, in file order.
    Engine engine = Engine::Tribes2;     ///< Everything that differs between the engines goes by this.
    bool hasUtf8Mark =
        false;  ///< The game stops at such a byte-order mark. The first of the diagnostics of code "syntax" says so.
    /// What the game would reject or misread, under the codes "syntax", "encoding", "nul-byte" and "bad-object".
    std::vector<base::Diagnostic> diagnostics;
    /// The first error that may have cost fogdemo some of the mission's objects, as in a file that is half written.
    std::optional<base::Diagnostic> damage;

    /// The first object of that class, or null.
    [[nodiscard]] const Object* first(std::string_view className) const;
    /// The Sky that counts, which is the last; or null.
    [[nodiscard]] const Object* sky() const;
};

/// Reads on past syntax errors. Without an `engine`, the way in which the mission names its files decides. Throws
/// base::InputError for a file with no object, or one past a limit.
[[nodiscard]] Mission readMission(std::string_view bytes, const std::string& file, std::optional<Engine> engine = {});

}  // namespace formats
