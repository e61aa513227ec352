#include "app/options/command_text.h"

#include <fmt/core.h>

#include "base/system/paths.h"
#include "base/system/process.h"

namespace app {

namespace {

using base::system::shellWord;

std::string formatFrame(const render::Frame& frame) {
    const scene::Pose& camera = frame.camera;
    std::string text = " --camera " + shellWord(fmt::format("{},{},{},{},{}", camera.position.x, camera.position.y,
                                                            camera.position.z, camera.yaw, camera.pitch));
    if (frame.size != render::Frame().size) text += fmt::format(" --size {}x{}", frame.size.x, frame.size.y);
    if (frame.fov != render::Frame().fov) text += fmt::format(" --fov {}", frame.fov);
    if (const std::optional<glm::vec3>& feet = frame.figure)
        text += " --figure " + shellWord(fmt::format("{},{},{}", feet->x, feet->y, feet->z));
    return text + fmt::format(" --time {:.2f}", frame.time);
}

std::string formatLook(const Look& look) {
    std::string text;
    for (const LookFlag& flag : lookFlags()) text += flag.isSet(look) ? std::string(" --") + flag.name : "";
    if (look.switches.view != render::ViewMode::Color)
        text += fmt::format(" --view {}", viewNames[static_cast<size_t>(look.switches.view)]);
    if (look.distances == scene::Distances::High) text += " --high";
    if (look.options.visibility != 1.0f) text += fmt::format(" --visibility {}", look.options.visibility);
    if (look.model) text += " --fog-model " + *look.model;
    if (look.storm) {
        std::string storm = fmt::format("{},{}", look.storm->target, look.storm->seconds);
        // A key starts a storm after time 0, and perhaps in the middle of another storm.
        if (const auto& from = look.storm->from) {
            storm += fmt::format(",{:.2f},{},{},{}", look.storm->startTime, (*from)[0], (*from)[1], (*from)[2]);
        }
        text += " --storm " + shellWord(storm);
    }
    if (look.comparison) text += " --compare " + shellWord(look.comparison->text());
    if (look.sides() || look.switches.view == render::ViewMode::Wire) text += " --labels";
    return text;
}

/// A command line has one Sky, so a side whose model has other settings must name them itself.
ComparisonSide withOwnSettings(const ComparisonSide& side, const Look& look, const formats::Object& sky) {
    if (side.showsSavedSky()) return side;
    const Look sideLook = side.applyTo(look);
    const auto numbers = sideLook.settings(sky).atmosphere.settings;
    std::string words;
    for (const formats::FieldEdit& edit : sideLook.settingsInPlaceOf(sky)) {
        if (sky.text(edit.name) == edit.value) continue;
        // The file's own text may be one that `--compare` refuses, so the number in force is written.
        std::string value = numbers.contains(edit.name) ? fmt::format("{}", numbers.at(edit.name)) : "";
        // A plus sign joins words, so an exponent goes without its own.
        std::erase(value, '+');
        words += fmt::format("{}={}+", edit.name, value);
    }
    if (side.text().empty() && !words.empty()) words.pop_back();
    return ComparisonSide(words + side.text());
}

}  // namespace

std::string formatCommand(MissionOptions mission, const formats::Object& editedSky, Look look,
                          const render::Frame& frame, const PictureOptions& picture) {
    for (const formats::FieldEdit& edit : look.settingsInPlaceOf(editedSky)) {
        if (editedSky.text(edit.name) != edit.value) putEdit(mission.edits, edit);
    }
    if (std::optional<Comparison>& sides = look.comparison) {
        const formats::Object sky = scene::withEdits(editedSky, mission.edits);
        sides = {withOwnSettings(sides->left, look, sky), withOwnSettings(sides->right, look, sky)};
    }
    std::string text = "fogdemo " + shellWord(mission.name);
    for (const std::filesystem::path& game : mission.games)
        text += " --game " + shellWord(base::labelOf(base::fullPath(game)));
    if (mission.engine) text += fmt::format(" --engine {}", optionName(*mission.engine));
    if (mission.gameType) text += " --game-type " + shellWord(*mission.gameType);
    if (mission.lenders.skyFrom) text += " --sky-from " + shellWord(*mission.lenders.skyFrom) + " --keep-heights";
    if (picture.samples) text += fmt::format(" --samples {}", *picture.samples);
    if (picture.tuning.rasterizer)
        text += picture.tuning.rasterizer == render::Rasterizer::Gpu ? " --rasterizer gpu" : " --rasterizer software";
    for (const render::OptimizationSwitch& each : picture.tuning.disabled)
        text += fmt::format(" --without {}", each.name);
    text += formatFrame(frame) + formatLook(look);
    for (const formats::FieldEdit& edit : mission.edits) text += " --set " + shellWord(edit.name + '=' + edit.value);
    return text;
}

}  // namespace app
