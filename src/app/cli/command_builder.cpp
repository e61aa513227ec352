#include "app/cli/command_builder.h"

#include "base/system/paths.h"

namespace app::cli {

CommandBuilder::CommandBuilder(CLI::App& command, SharedOptions& shared) : command_(command), shared_(shared) {
    command.set_version_flag("--version", "fogdemo " FOGDEMO_VERSION);
    repeatable("--game", "PATH", "A game folder, mod folder or .vl2; repeatable, later wins; also FOGDEMO_GAME",
               [&shared](const std::string& path) { shared.mission.games.push_back(base::pathOf(path)); });
    value("--engine", "tribes2|torque", "Whose rules apply; by default the mission's file names decide",
          [&shared](const std::string& text) { shared.mission.engine = parseEngine(text); });
}

CommandBuilder& CommandBuilder::mission(const char* name, const char* help) {
    const bool isWindow = command_.get_parent() == nullptr;
    command_.add_option(name, shared_.mission.name, help)->type_name("")->required(!isWindow);
    value("--game-type", "NAME",
          "Hide the equipment of other game types, or none with \"all\"; default: one with a flag",
          [&mission = shared_.mission](const std::string& text) { mission.gameType = parseGameType(text); });
    return *this;
}

CommandBuilder& CommandBuilder::edits(bool required) {
    Edits& target = shared_.mission.edits;
    const auto take = [&target](const std::string& text) { target.push_back(parseEdit(text)); };
    repeatable("--set", "FIELD=VALUE", "Give a Sky field that value; repeatable", take)->required(required);
    return *this;
}

CommandBuilder& CommandBuilder::fogAmount() {
    FogOptions& fog = shared_.fog;
    command_.add_flag_callback(
        "--high", [&fog] { fog.look.distances = scene::Distances::High; }, "Use the Sky's high_* distances");
    number("--visibility", "M", "The quality setting, 0.5 to 1", qualitySettings,
           [&fog](float quality) { fog.look.options.visibility = quality; });
    number("--time", "SECONDS", "The moment shown", durations, [&fog](float time) { fog.time = time; });
    value("--storm", "PCT,SECONDS", "Start storm fog at time 0; PCT is 0 to 1",
          [&fog](const std::string& text) { fog.look.storm = parseStorm(text); });
    return *this;
}

CommandBuilder& CommandBuilder::look() {
    Look& target = shared_.fog.look;
    edits();
    for (const LookFlag& each : lookFlags()) {
        command_.add_flag_callback(
            std::string("--") + each.name, [&target, &each] { each.apply(target); }, each.help);
    }
    value("--fog-model", "NAME", "One of " + fog::modelNames(),
          [&target](const std::string& text) { target.model = parseFogModel(text); });
    return fogAmount();
}

void CommandBuilder::camera() {
    CameraOptions& target = shared_.picture.camera;
    CLI::Option* pose = value("--camera", "X,Y,Z,YAW,PITCH", "Degrees; yaw 0 looks along +Y and 90 along +X",
                              [&target](const std::string& text) { target.pose = parseCamera(text); });
    CLI::Option* numbered =
        value("--observer", "N", "Start at the mission's Nth Camera", [&target](const std::string& text) {
            target.number = parseWholeNumber(text, "--observer", {1.0f, 1e6f});
        });
    CLI::Option* place = value("--at", "ID", "Start with a view of that place; see fogdemo places",
                               [&target](const std::string& id) { target.place = id; });
    numbered->excludes(pose);
    place->excludes(pose)->excludes(numbered);
}

CommandBuilder& CommandBuilder::picture() {
    PictureOptions& target = shared_.picture;
    Look& look = shared_.fog.look;
    camera();
    value("--figure", "X,Y,Z", "Stand a player there",
          [&target](const std::string& text) { target.figure = parsePoint(text, "--figure"); });
    number("--fov", "DEGREES", "Across the width; default 90", {1.0f, 179.0f},
           [&target](float fov) { target.fov = fov; });
    value("--size", "WxH", "Default 1280x720", [&target](const std::string& text) { target.size = parseSize(text); });
    value("--samples", "N", "Antialiasing, 1 to 16; default 1, but 4 in a window on a GPU",
          [&target](const std::string& text) { target.samples = parseSamples(text); });
    value("--rasterizer", "gpu|software", "Take that code path, whatever the driver is called",
          [&target](const std::string& text) { target.tuning.rasterizer = parseRasterizer(text); });
    repeatable("--without", "NAME", "Turn off one optimisation of the software path; repeatable",
               [&target](const std::string& text) { target.tuning.disabled.push_back(parseWithout(text)); });
    value("--view", "color|fog|wire|difference",
          "The amount as grey; the vertices' fog; the sides of --compare, subtracted",
          [&look](const std::string& text) { look.switches.view = parseView(text); });
    value("--compare", "[LEFT,]RIGHT", "Split the view, as in plain,special-fog or saved,edited or linear,exp",
          [&look](const std::string& text) { look.comparison = Comparison::parse(text); })
        ->expected(0, 1);
    return flag("--labels", target.labels,
                "Name the sides of a split view, and give the key of a --view, in the picture");
}

CommandBuilder& CommandBuilder::output(std::filesystem::path& target, const char* form, const char* help,
                                       bool required) {
    const auto take = [&target](const std::string& path) { target = base::pathOf(path); };
    value("-o,--output", form, help, take)->required(required);
    return *this;
}

CommandBuilder& CommandBuilder::limit(float& target) {
    number("--limit", "AMOUNT", "The most fog that a point is seen through; default 0.99", {0.0f, 1.0f},
           [&target](float amount) { target = amount; });
    return *this;
}

CommandBuilder& CommandBuilder::flag(const char* name, bool& target, const char* help) {
    command_.add_flag(name, target, help);
    return *this;
}

CLI::Option* CommandBuilder::value(const char* name, const char* form, const std::string& help, const TakeText& take) {
    const auto takeLast = [take](const CLI::results_t& given) {
        take(given.back());
        return true;
    };
    return command_.add_option(name, takeLast, help)->type_name(form)->take_last();
}

CLI::Option* CommandBuilder::number(const char* name, const char* form, const char* help, base::Interval allowed,
                                    const std::function<void(float)>& take) {
    return value(name, form, help, [=](const std::string& text) { take(parseNumber(text, name, allowed)); });
}

CLI::Option* CommandBuilder::repeatable(const char* name, const char* form, const char* help, const TakeText& take) {
    return command_.add_option(name, CLI::callback_t(), help)->type_name(form)->take_all()->each(take);
}

}  // namespace app::cli
