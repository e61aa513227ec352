#include "scene/mission_area.h"

#include "base/limits.h"
#include "formats/script/values.h"

namespace scene {

std::optional<base::Box> missionAreaOf(const formats::Mission& mission) {
    const formats::Object* object = mission.first("MissionArea");
    if (object == nullptr) return {};
    // The field is a corner and a size, so each may take half of the limit.
    constexpr float limit = base::limits::coordinate / 2.0f;
    const glm::vec4 numbers = glm::clamp(formats::toVec4(object->text("area"), glm::vec4(0.0f)), -limit, limit);
    if (numbers.z == 0.0f || numbers.w == 0.0f) return {};
    base::Box area;
    area.add({numbers.x, numbers.y, 0.0f});
    area.add({numbers.x + numbers.z, numbers.y + numbers.w, 0.0f});
    return area;
}

}  // namespace scene
