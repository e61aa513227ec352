#include "app/cli/command_builder.h"

#include "base/system/paths.h"

namespace app::cli {

namespace {

/// While this lives, the help lists new options under that heading.
class HelpHeading {
public:
    HelpHeading(CLI::App& command, const char* heading)
        : defaults_(*command.option_defaults()), before_(defaults_.get_group()) {
        defaults_.group(heading);
    }
    // NOLINTNEXTLINE(bugprone-exception-escape): CLI11 throws only for a heading that it has not accepted before.
    ~HelpHeading() { defaults_.group(before_); }
    HelpHeading(const HelpHeading&) = delete;
    HelpHeading& operator=(const HelpHeading&) = delete;

private:
    CLI::OptionDefaults& defaults_;
    std::string before_;
};

constexpr const char* seeingTheFog = "How the fog is shown";

}  // namespace

CommandBuilder::CommandBuilder(CLI::App& command, SharedOptions& shared) : command_(command), shared_(shared) {
    command.set_version_flag("--version", "fogdemo " FOGDEMO_VERSION);
    repeatable("--game", "PATH", "Use a game's folder, a mod's or a .vl2. If you give several, a later one wins",
               [&shared](const std::string& path) { shared.mission.games.push_back(base::pathOf(path)); });
    value("--engine", "tribes2|torque", "Follow that engine's rules. By default, the file names in the mission decide",
          [&shared](const std::string& text) { shared.mission.engine = parseEngine(text); });
}

CommandBuilder& CommandBuilder::mission(const char* name, const char* help) {
    const bool isWindow = command_.get_parent() == nullptr;
    command_.add_option(name, shared_.mission.name, help)->type_name("")->required(!isWindow);
    value("--game-type", "NAME", "Show that game type, or \"all\". The default is the first type that has a flag",
          [&mission = shared_.mission](const std::string& text) { mission.gameType = parseGameType(text); });
    return *this;
}

CommandBuilder& CommandBuilder::edits() {
    const HelpHeading heading(command_, "Changes to the mission's Sky");
    Edits& target = shared_.mission.edits;
    const auto take = [&target](const std::string& text) { target.push_back(parseEdit(text)); };
    repeatable("--set", "FIELD=VALUE", "Give a field of the Sky that value. You can give this several times", take);
    LenderOptions& lenders = shared_.mission.lenders;
    value("--fog-from", "MISSION", "Borrow that mission's distances, fog colour and volumes. --set wins over them",
          [&lenders](const std::string& name) { lenders.fogFrom = name; });
    value("--sky-from", "MISSION", "Borrow that mission's fog, and also its sky box, solid colour, clouds and wind",
          [&lenders](const std::string& name) { lenders.skyFrom = name; });
    return flag("--keep-heights", lenders.keepsHeights,
                "Keep the borrowed volumes' heights, instead of fitting them to this map's ground");
}

CommandBuilder& CommandBuilder::fogAmount() {
    const HelpHeading heading(command_, seeingTheFog);
    FogOptions& fog = shared_.fog;
    command_.add_flag_callback(
        "--high", [&fog] { fog.look.distances = scene::Distances::High; },
        "Use the Sky's high_ distances, as a host with High Visibility on probably does");
    number("--visibility", "M", "Set the player's quality setting, from 0.5 to 1. It multiplies every distance",
           qualitySettings, [&fog](float quality) { fog.look.options.visibility = quality; });
    number("--time", "SECONDS", "Show that moment of the clouds, the water and any storm. The default is 0", durations,
           [&fog](float time) { fog.time = time; });
    value("--storm", "PCT,SECONDS", "From time 0, take SECONDS to bring the volumes to the strength PCT, from 0 to 1",
          [&fog](const std::string& text) { fog.look.storm = parseStorm(text); });
    return *this;
}

CommandBuilder& CommandBuilder::look() {
    Look& target = shared_.fog.look;
    edits();
    const HelpHeading heading(command_, seeingTheFog);
    for (const LookFlag& each : lookFlags()) {
        command_.add_flag_callback(
            std::string("--") + each.name, [&target, &each] { each.apply(target); }, each.help);
    }
    value("--fog-model", "NAME", "Use one of these fog models: " + fog::modelNames(),
          [&target](const std::string& text) { target.model = parseFogModel(text); });
    return fogAmount();
}

void CommandBuilder::camera() {
    CameraOptions& target = shared_.picture.camera;
    CLI::Option* pose = value("--camera", "X,Y,Z,YAW,PITCH",
                              "Start there, in metres and degrees. A yaw of 0 looks along +Y, and 90 along +X",
                              [&target](const std::string& text) { target.pose = parseCamera(text); });
    CLI::Option* numbered =
        value("--observer", "N", "Start at the mission's Nth Camera", [&target](const std::string& text) {
            target.number = parseWholeNumber(text, "--observer", {1.0f, 1e6f});
        });
    CLI::Option* place = value("--at", "ID", "Start with a view of that place. `fogdemo places` lists the ids",
                               [&target](const std::string& id) { target.place = id; });
    numbered->excludes(pose);
    place->excludes(pose)->excludes(numbered);
}

CommandBuilder& CommandBuilder::picture() {
    const HelpHeading heading(command_, "The camera and the picture");
    PictureOptions& target = shared_.picture;
    Look& look = shared_.fog.look;
    camera();
    value("--figure", "X,Y,Z", "Stand the figure of a player there",
          [&target](const std::string& text) { target.figure = parsePoint(text, "--figure"); });
    number("--fov", "DEGREES", "Set the field of view across the width. The default is 90", {1.0f, 179.0f},
           [&target](float fov) { target.fov = fov; });
    value("--size", "WxH", "Set the picture's size in pixels. The default is 1280x720",
          [&target](const std::string& text) { target.size = parseSize(text); });
    value("--samples", "N", "Antialias with 1 to 16 samples. The default is 1, or 4 in a window on a GPU",
          [&target](const std::string& text) { target.samples = parseSamples(text); });
    value("--rasterizer", "gpu|software", "Draw in the way that suits that rasteriser, whatever the driver's name says",
          [&target](const std::string& text) { target.tuning.rasterizer = parseRasterizer(text); });
    repeatable("--without", "NAME", "Turn off one optimisation for software rasterisers. You can give several",
               [&target](const std::string& text) { target.tuning.disabled.push_back(parseWithout(text)); });
    value("--view", "color|fog|wire|difference",
          "Show the picture, its fog as grey, its triangles, or how the two sides differ",
          [&look](const std::string& text) { look.switches.view = parseView(text); });
    value("--compare", "[LEFT,]RIGHT", "Split the view between two settings, such as saved,edited or linear,exp",
          [&look](const std::string& text) { look.comparison = Comparison::parse(text); })
        ->expected(0, 1);
    return flag("--labels", target.labels,
                "Write the names of the two sides, and the legend of a --view, on the picture");
}

CommandBuilder& CommandBuilder::output(std::filesystem::path& target, const char* form, const char* help,
                                       bool required) {
    const auto take = [&target](const std::string& path) { target = base::pathOf(path); };
    value("-o,--output", form, help, take)->required(required);
    return *this;
}

CommandBuilder& CommandBuilder::limit(float& target) {
    number("--limit", "AMOUNT", "Count a point as hidden above that amount of fog. The default is 0.99", {0.0f, 1.0f},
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
