#include "scene/precipitation.h"

#include <algorithm>

#include "base/limits.h"
#include "formats/script/values.h"

namespace scene {
namespace {

/// The engine moves a drop by its velocity in each frame, however long that takes. We take a frame as 1/30 s.
constexpr float framesPerSecond = 30.0f;

/// What the engine takes for the fields that a mission leaves at -1.
struct PrecipitationDefaults {
    float radius;
    base::Interval velocities;
    float grey;
};

constexpr PrecipitationDefaults rainDefaults{80.0f, {1.25f, 4.0f}, 0.6f};
constexpr PrecipitationDefaults snowDefaults{125.0f, {0.25f, 1.5f}, 1.0f};

std::vector<glm::vec3> readDropColors(const formats::Object& object, float defaultGrey) {
    std::vector<glm::vec3> colors;
    for (const char* field : {"color1", "color2", "color3"}) {
        const glm::vec3 color = object.color(field, glm::vec3(-1.0f));
        if (color.r < 0.0f) break;
        colors.push_back(color);
    }
    return colors.empty() ? std::vector{glm::vec3(defaultGrey)} : colors;
}

}  // namespace

std::optional<Precipitation> readPrecipitation(const formats::Object& object, const formats::Datablock& block) {
    const int type = formats::toInt(block.text("type"));
    if (type != 0 && type != 1) return {};

    const PrecipitationDefaults& defaults = type == 0 ? rainDefaults : snowDefaults;
    const auto number = [&](std::string_view field, float unset) {
        const float value = object.number(field, -1.0f);
        return std::clamp(value == -1.0f ? unset : value, 0.0f, base::limits::viewDistance);
    };
    // The engine replaces what is out of range in these.
    const auto within = [](float value, float low, float high, float otherwise) {
        return value >= low && value <= high ? value : otherwise;
    };
    constexpr float maxDrops = Precipitation::maxDrops;
    const float drops = std::trunc(within(object.number("maxNumDrops", -1.0f), 0.0f, maxDrops, maxDrops));
    const auto halfSize = [&](std::string_view field) { return within(block.number(field, 1.0f), 1e-6f, 20.0f, 1.0f); };

    const float radius = std::trunc(number("maxRadius", defaults.radius));
    const float slowest = number("minVelocity", defaults.velocities.low) * framesPerSecond;
    const float fastest = number("maxVelocity", defaults.velocities.high) * framesPerSecond;
    return Precipitation{.kind = type == 0 ? Precipitation::Kind::Rain : Precipitation::Kind::Snow,
                         .drops = static_cast<int>(drops * within(object.number("percentage", 1.0f), 0.0f, 1.0f, 1.0f)),
                         .radius = radius,
                         .halfHeight = radius / within(block.number("divheightval", 0.0f), 0.01f, 1000.0f, 1.5f),
                         .speeds = {std::min(slowest, fastest), std::max(slowest, fastest)},
                         .windDrift = std::clamp(object.number("offsetSpeed", 0.25f), -100.0f, 100.0f),
                         .halfSize = {halfSize("sizex"), halfSize("sizey")},
                         .colors = readDropColors(object, defaults.grey)};
}

}  // namespace scene
