#include "write/mis.h"

#include <fmt/core.h>

#include <glm/gtc/quaternion.hpp>

namespace art {
namespace {

void writeObject(std::string& text, const MissionObject& object, const std::string& indent) {
    text += fmt::format("{}new {}({}) {{\n", indent, object.className, object.name);
    for (const auto& [name, value] : object.fields) text += fmt::format("{}\t{} = \"{}\";\n", indent, name, value);
    if (!object.children.empty()) text += '\n';
    for (const MissionObject& child : object.children) writeObject(text, child, indent + '\t');
    text += indent + "};\n";
}

}  // namespace

std::string toField(float value) { return fmt::format("{:g}", std::abs(value) < 1e-6f ? 0.0f : value); }
std::string toField(vec3 value) { return toField(value.x) + ' ' + toField(value.y) + ' ' + toField(value.z); }
std::string toField(vec4 value) { return toField(vec3(value)) + ' ' + toField(value.w); }

std::string rotationField(float yaw, float pitch) {
    if (pitch == 0.0f) return yaw == 0.0f ? "1 0 0 0" : toField(vec4(up, yaw));
    // A mission's angles are clockwise, so it holds the inverse of the usual rotation.
    const glm::quat turn =
        glm::angleAxis(glm::radians(-pitch), vec3(1.0f, 0.0f, 0.0f)) * glm::angleAxis(glm::radians(yaw), up);
    return toField(vec4(glm::axis(turn), glm::degrees(glm::angle(turn))));
}

std::string writeMission(const std::string& displayName, const std::string& quote, const std::string& datablocks,
                         const std::vector<MissionObject>& objects) {
    std::string text = fmt::format(
        "// DisplayName = {}\n// MissionTypes = DM\n\n"
        "//--- MISSION QUOTE BEGIN ---\n//{}\n//--- MISSION QUOTE END ---\n\n{}//--- OBJECT WRITE BEGIN ---\n",
        displayName, quote, datablocks);
    writeObject(text, {.className = "SimGroup", .name = "MissionGroup", .children = objects}, "");
    return text + "//--- OBJECT WRITE END ---\n";
}

}  // namespace art
