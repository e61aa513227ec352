// Mission scripts, laid out as the game's editor saves them.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "kit/maths.h"

namespace art {

struct MissionObject {
    using Fields = std::vector<std::pair<std::string, std::string>>;

    std::string className;
    std::string name;
    Fields fields;  ///< Values hold nothing that needs an escape.
    std::vector<MissionObject> children;
};

/// Numbers as a field's value.
[[nodiscard]] std::string toField(float value);
[[nodiscard]] std::string toField(vec3 value);
[[nodiscard]] std::string toField(vec4 value);

/// The `rotation` that turns +Y to a bearing and an elevation, in degrees.
[[nodiscard]] std::string rotationField(float yaw, float pitch);

/// `datablocks` is script that goes before the objects.
[[nodiscard]] std::string writeMission(const std::string& displayName, const std::string& quote,
                                       const std::string& datablocks, const std::vector<MissionObject>& objects);

}  // namespace art
