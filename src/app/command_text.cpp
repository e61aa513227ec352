#include "app/command_text.h"

#include <fmt/core.h>

#include "base/system/process.h"

namespace app {

using base::system::shellWord;

std::string optionsOf(const Look& look, const Edits& edits, const render::Frame& frame) {
    const scene::Pose& camera = frame.camera;
    std::string text = "--camera " + shellWord(fmt::format("{},{},{},{},{}", camera.position.x, camera.position.y,
                                                           camera.position.z, camera.yaw, camera.pitch));
    if (frame.size != render::Frame().size) text += fmt::format(" --size {}x{}", frame.size.x, frame.size.y);
    if (frame.fov != render::Frame().fov) text += fmt::format(" --fov {}", frame.fov);
    if (const std::optional<glm::vec3>& feet = frame.figure)
        text += " --figure " + shellWord(fmt::format("{},{},{}", feet->x, feet->y, feet->z));
    text += fmt::format(" --time {:.2f}", frame.time);
    for (const LookFlag& flag : lookFlags()) text += flag.isSet(look) ? std::string(" --") + flag.name : "";
    if (look.switches.view != render::ViewMode::Color)
        text += fmt::format(" --view {}", viewNames[static_cast<size_t>(look.switches.view)]);
    if (look.distances == scene::Distances::High) text += " --high";
    if (look.options.visibility != 1.0f) text += fmt::format(" --visibility {}", look.options.visibility);
    if (look.model) text += " --fog-model " + *look.model;
    if (look.storm) {
        std::string storm = fmt::format("{},{}", look.storm->target, look.storm->seconds);
        // One that a key started, later and perhaps in the middle of another.
        if (const auto& from = look.storm->from) {
            storm += fmt::format(",{:.2f},{},{},{}", look.storm->startTime, (*from)[0], (*from)[1], (*from)[2]);
        }
        text += " --storm " + shellWord(storm);
    }
    if (look.comparison) text += " --compare " + shellWord(look.comparison->text());
    if (look.sides() || look.switches.view == render::ViewMode::Wire) text += " --labels";
    for (const formats::FieldEdit& edit : edits) text += " --set " + shellWord(edit.name + '=' + edit.value);
    return text;
}

}  // namespace app
