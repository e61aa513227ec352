#include "app/command_line.h"

#include <fmt/core.h>

#include <CLI/CLI.hpp>
#include <algorithm>
#include <cmath>
#include <functional>
#include <sstream>

#include "analysis/fit/fit.h"
#include "app/commands/commands.h"
#include "app/glossary.h"
#include "app/output.h"
#include "base/limits.h"
#include "base/system/paths.h"
#include "base/system/process.h"
#include "base/text.h"
#include "formats/script/values.h"

namespace app {
namespace {

/// Numbers between separators, as many as one of `counts`. `form` is for the message.
std::vector<float> numbersIn(const std::string& text, const char* option, const char* form,
                             std::initializer_list<size_t> counts, char separator = ',') {
    std::vector<float> numbers;
    bool good = true;
    for (size_t start = 0; start <= text.size();) {
        const size_t end = std::min(text.find(separator, start), text.size());
        const auto scan =
            formats::scanNumbers(std::string_view(text).substr(start, end - start), {&numbers.emplace_back(), 1});
        good = good && scan.count == 1 && scan.rest.empty();
        start = end + 1;
    }
    if (!good || std::ranges::find(counts, numbers.size()) == counts.end()) {
        throw UsageError(fmt::format("{} needs {}, not \"{}\"", option, form, text));
    }
    return numbers;
}

float within(float value, const char* option, float least, float most) {
    if (value < least || value > most) {
        throw UsageError(fmt::format("{} must be from {} to {}, not {}", option, least, most, value));
    }
    return value;
}

glm::vec3 pointOf(const std::vector<float>& numbers, const char* option) {
    glm::vec3 point(0.0f);
    for (int i = 0; i < std::min(3, static_cast<int>(numbers.size())); ++i) {
        point[i] = within(numbers[i], option, -base::limits::coordinate, base::limits::coordinate);
    }
    return point;
}

/// `counts` are how many numbers will do.
Where whereOf(const std::string& text, const char* option, std::initializer_list<size_t> counts = {3}) {
    if (text.find(',') == std::string::npos && text.find_first_of("0123456789+-.") != 0 && !text.empty())
        return {.place = text};
    const std::vector<float> numbers =
        numbersIn(text, option, counts.size() > 1 ? "X,Y or X,Y,Z or a place's id" : "X,Y,Z or a place's id", counts);
    return {.point = pointOf(numbers, option), .onGround = numbers.size() == 2};
}

/// Declares one command's options, each of which writes straight into the request.
class Options {
public:
    Options(CLI::App& command, Request& request) : command_(command), request_(request) {
        command.set_version_flag("--version", "fogdemo " FOGDEMO_VERSION);
        each("--game", "PATH", "A game folder, mod folder or .vl2; repeatable, later wins; also FOGDEMO_GAME",
             [&request](const std::string& path) { request.games.push_back(base::pathOf(path)); });
    }

    Options& mission(const char* name = "MISSION", const char* help = "A .mis, a .vl2 with one mission, or a name") {
        command_.add_option(name, request_.mission, help)->type_name("")->required(command_.get_parent() != nullptr);
        return *this;
    }

    Options& output(const char* form, const char* help, bool required) {
        value("-o,--output", form, help, [&request = request_](const std::string& path) {
            request.output = base::pathOf(path);
        })->required(required);
        return *this;
    }

    Options& json() {
        command_.add_flag("--json", request_.json, "Print JSON");
        return *this;
    }

    Options& edits(bool required = false) {
        each("--set", "FIELD=VALUE", "Give a Sky field that value; repeatable",
             [&request = request_](const std::string& text) { request.edits.push_back(parseEdit(text)); })
            ->required(required);
        return *this;
    }

    Options& limit() {
        number("--limit", "AMOUNT", "The most fog that a point is seen through; default 0.99", {0.0f, 1.0f},
               [&request = request_](float limit) { request.sightLimit = limit; });
        return *this;
    }

    /// What changes the amount of fog, whatever the model.
    Options& air();
    Options& look();
    Options& camera();

    CLI::Option* value(const char* name, const char* form, const std::string& help,
                       const std::function<void(const std::string&)>& take) {
        const auto takeLast = [take](const CLI::results_t& given) {
            take(given.back());
            return true;
        };
        return command_.add_option(name, takeLast, help)->type_name(form)->take_last();
    }

    CLI::Option* number(const char* name, const char* form, const char* help, glm::vec2 range,
                        const std::function<void(float)>& take) {
        return value(name, form, help, [=](const std::string& text) {
            take(within(numbersIn(text, name, "a number", {1})[0], name, range.x, range.y));
        });
    }

    CLI::Option* each(const char* name, const char* form, const char* help,
                      const std::function<void(const std::string&)>& take) {
        return command_.add_option(name, CLI::callback_t(), help)->type_name(form)->take_all()->each(take);
    }

private:
    CLI::App& command_;
    Request& request_;
};

Options& Options::air() {
    Look& look = request_.look;
    command_.add_flag_callback(
        "--high", [&] { look.distances = scene::Distances::High; }, "Use the Sky's high_* distances");
    number("--visibility", "M", "The quality setting, 0.5 to 1", {0.5f, 1.0f},
           [&](float m) { look.options.visibility = m; });
    number("--time", "SECONDS", "The moment shown", {0.0f, 1e9f},
           [&request = request_](float time) { request.frame.time = time; });
    value("--storm", "PCT,SECONDS", "Start storm fog at time 0; PCT is 0 to 1", [&](const std::string& text) {
        const std::vector<float> n = numbersIn(text, "--storm", "PCT,SECONDS", {2, 6});
        const auto share = [&](size_t i) { return within(n[i], "--storm's PCT", 0.0f, 1.0f); };
        look.storm = fog::Storm{share(0), within(n[1], "--storm's SECONDS", 0.0f, 1e9f)};
        if (n.size() == 6)
            look.storm = fog::Storm{share(0), n[1], n[2], fog::Percentages{share(3), share(4), share(5)}};
    });
    return *this;
}

Options& Options::look() {
    Look& look = request_.look;
    edits();
    for (const LookFlag& flag : lookFlags()) {
        command_.add_flag_callback(
            std::string("--") + flag.name, [&] { flag.apply(look); }, flag.help);
    }
    value("--fog-model", "NAME", "One of " + fog::modelNames(), [&](const std::string& name) {
        look.model = base::lowerCase(parseEdit("fogModel=" + name).value);
        if (fog::findModelKind(*look.model) == nullptr)
            throw UsageError("--fog-model needs one of " + fog::modelNames());
    });
    return air();
}

Options& Options::camera() {
    Request& request = request_;
    CLI::Option* camera = value("--camera", "X,Y,Z,YAW,PITCH", "Degrees; yaw 0 looks along +Y and 90 along +X",
                                [&](const std::string& text) {
                                    const std::vector<float> n = numbersIn(text, "--camera", "X,Y,Z,YAW,PITCH", {5});
                                    request.camera = scene::Pose{pointOf(n, "--camera"), std::fmod(n[3], 360.0f),
                                                                 within(n[4], "--camera's PITCH", -90.0f, 90.0f)};
                                });
    CLI::Option* observer = number("--observer", "N", "Start at the mission's Nth Camera", {1.0f, 1e6f}, [&](float n) {
                                request.observer = static_cast<size_t>(n);
                            })->excludes(camera);
    value("--at", "ID", "Start with a view of that place; see fogdemo places",
          [&](const std::string& id) { request.at = id; })
        ->excludes(camera)
        ->excludes(observer);
    value("--figure", "X,Y,Z", "Stand a player there", [&](const std::string& text) {
        request.frame.figure = pointOf(numbersIn(text, "--figure", "X,Y,Z", {3}), "--figure");
    });
    number("--fov", "DEGREES", "Across the width; default 90", {1.0f, 179.0f},
           [&](float fov) { request.frame.fov = fov; });
    value("--size", "WxH", "Default 1280x720", [&](const std::string& text) {
        const std::vector<float> n = numbersIn(base::lowerCase(text), "--size", "WIDTHxHEIGHT", {2}, 'x');
        for (int i = 0; i < 2; ++i)
            request.frame.size[i] = static_cast<int>(within(n[i], "--size", 1.0f, base::limits::pictureSide));
        request.sizeGiven = true;
    });
    number("--samples", "N", "Antialiasing, 1 to 16; default 1, but 4 in a window on a GPU", {0.0f, 16.0f},
           [&](float n) { request.samples = std::max(static_cast<int>(n), 1); });
    value("--rasterizer", "gpu|software", "Take that code path, whatever the driver is called",
          [&](const std::string& name) {
              if (name != "gpu" && name != "software")
                  throw UsageError(fmt::format("--rasterizer needs gpu or software, not \"{}\"", name));
              request.tuning.rasterizer = name == "gpu" ? render::Rasterizer::Gpu : render::Rasterizer::Software;
          });
    each("--without", "NAME", "Turn off one optimisation of the software path; repeatable",
         [&](const std::string& name) {
             const auto found =
                 std::ranges::find(render::optimizationSwitches, name, &render::OptimizationSwitch::name);
             if (found == render::optimizationSwitches.end())
                 throw UsageError(fmt::format("--without does not know \"{}\"", name));
             request.tuning.disabled.push_back(*found);
         });
    value("--view", "color|fog|wire|difference",
          "The amount as grey; the vertices' fog; the sides of --compare, subtracted", [&](const std::string& view) {
              const auto found = std::ranges::find(viewNames, view);
              if (found == viewNames.end())
                  throw UsageError(fmt::format("--view needs color, fog, wire or difference, not \"{}\"", view));
              request.look.switches.view = static_cast<render::ViewMode>(found - viewNames.begin());
          });
    value("--compare", "[LEFT,]RIGHT", "Split the view, as in plain,special-fog or saved,edited or linear,exp",
          [&](const std::string& text) { request.look.comparison = Comparison::parse(text); })
        ->expected(0, 1);
    command_.add_flag("--labels", request.labels,
                      "Name the sides of a split view, and give the key of a --view, in the picture");
    return *this;
}

std::string glossaryText() {
    std::string text = "Words:";
    for (const auto& [word, meaning] : glossary) text += fmt::format("\n  {:<12}{}", word, meaning);
    return text;
}

using Command = int (*)(const Request&);

void declare(CLI::App& app, Request& request, Command& chosen) {
    const auto command = [&](const char* name, const char* help, Command run) -> CLI::App& {
        return *app.add_subcommand(name, help)->callback([&chosen, run] { chosen = run; });
    };
    Options(app, request).mission().look().camera();
    app.add_flag("--full-resolution", request.fullResolution, "Never lower the resolution to keep the window smooth");
    Options(command("render", "Draw one frame to a PNG or JPEG; needs no display", commands::render), request)
        .mission()
        .output("OUT.png", "The picture to write", true)
        .look()
        .camera();

    Options probe(
        command("probe", "Print the exact fog between two points, and whether one sees the other", commands::probe),
        request);
    probe.mission().json().limit();
    probe
        .value("--from", "WHERE", "The eye: X,Y,Z or a place's id",
               [&](const std::string& text) { request.from = whereOf(text, "--from"); })
        ->required();
    probe
        .value("--to", "WHERE", "The point; X,Y is on the ground",
               [&](const std::string& text) {
                   request.to = whereOf(text, "--to", {2, 3});
               })
        ->required();
    probe.look();

    Options(command("places", "List a mission's flags, equipment, spawns and cameras", commands::places), request)
        .mission()
        .json();

    Options sight(command("sight", "Find from where the flags, or other points, can be seen", commands::sight),
                  request);
    sight.mission().json().limit().output("MAP.png", "Draw the map", false);
    sight.each("--target", "WHERE", "X,Y,Z or a place's id; repeatable; default: every flag",
               [&](const std::string& text) { request.targets.push_back(whereOf(text, "--target")); });
    sight.number("--above", "M", "The observers' height over the ground; default 2", {0.0f, base::limits::viewDistance},
                 [&](float m) { request.observers.above = m; });
    sight.number("--step", "M", "Between observers; default 8", {0.001f, base::limits::viewDistance},
                 [&](float m) { request.observers.step = m; });
    sight.look();

    Options fit(
        command("fit", "Find the linear, exp, exp2 or layered fog that is nearest to the mission's", commands::fit),
        request);
    fit.mission().json().number("--camera-z", "Z", "The camera's height; default: the starting camera's",
                                {-base::limits::coordinate, base::limits::coordinate},
                                [&](float z) { request.cameraZ = z; });
    fit.value("--fog-model", "NAME", "The model to fit: one of " + analysis::fittableModels(),
              [&](const std::string& name) {
                  request.fitted = base::lowerCase(name);
                  if (!analysis::canFit(request.fitted))
                      throw UsageError(fmt::format("\"{}\" cannot be fitted; --fog-model needs one of {}", name,
                                                   analysis::fittableModels()));
              })
        ->required();
    fit.edits().air();

    Options texture(command("fog-texture", "Write the 64 x 64 fog texture as a PNG", commands::fogTexture), request);
    texture.mission()
        .output("OUT.png", "The picture to write", true)
        .number("--camera-z", "Z", "The camera's height", {-base::limits::coordinate, base::limits::coordinate},
                [&](float z) { request.cameraZ = z; })
        ->required();
    texture.look();

    Options(command("info", "Describe a mission, .ter, .dif or .dts", commands::info), request)
        .mission("FILE", "A mission, or a .ter, .dif or .dts; inside an archive, ARCHIVE!ENTRY")
        .json()
        .look();
    Options(command("list", "List the missions that can be found", commands::list), request).json();

    CLI::App& check = command("check", "Find fog mistakes; exits 1 if there is a warning or error", commands::check);
    check.add_option("PATH", request.paths, "Missions, archives, or folders of them")->type_name("")->required();
    check.add_flag("--notes", request.allNotes, "Print each note instead of a summary");
    check.add_flag("--fix", request.fix, "Apply each fix, in archives too, and keep a backup");
    Options(check, request).json();

    Options(command("edit", "Change Sky fields, and no other byte of the file", commands::edit), request)
        .mission()
        .edits(true)
        .output("OUT.mis|OUT.vl2", "Write there; an archive may be the mission's own", false);

    CLI::App& timing = command("bench", "Time a flight along a fixed path", commands::bench);
    timing.add_flag("--still", request.still, "Stay at the first camera");
    timing.add_flag("--window", request.inWindow, "Fly in a window, at the resolution that it would choose");
    timing.add_flag("--full-resolution", request.fullResolution, "With --window, never lower it");
    timing.add_flag("--savings", request.savings, "Measure what each optimisation of the software path saves");
    Options bench(timing, request);
    bench.mission().json().number("--frames", "N", "Default 600", {1.0f, 1e6f},
                                  [&](float n) { request.frames = static_cast<int>(n); });
    bench.look().camera();

    // It never runs: `run` takes it as --help.
    app.add_subcommand("help", "Show this help, or that of a command");
    app.footer(glossaryText());
}

std::vector<std::filesystem::path> gamesInEnvironment() {
    std::istringstream list(base::system::environment("FOGDEMO_GAME"));
    std::vector<std::filesystem::path> games;
    for (std::string path; std::getline(list, path, base::system::listSeparator);) {
        if (!path.empty()) games.push_back(base::pathOf(path));
    }
    return games;
}

int run(const std::vector<std::string>& arguments) {
    Request request;
    request.games = gamesInEnvironment();
    request.bare = arguments.size() <= 1;
    Command command = commands::fly;
    CLI::App app("See, understand and tune the fog of Tribes 2. With no command, opens a window and flies.", "fogdemo");
    app.require_subcommand(0, 1);
    app.allow_windows_style_options(false);  // It would take a path from the root for one.
    app.get_formatter()->column_width(34);
    declare(app, request, command);
    try {
        // It takes them last first, and without the program's name.
        std::vector<std::string> words(arguments.rbegin(), arguments.rend() - (arguments.empty() ? 0 : 1));
        if (!words.empty() && words.back() == "help") {
            words.pop_back();
            words.insert(words.begin(), "--help");
        }
        app.parse(words);
    } catch (const CLI::Success& done) {
        std::ostringstream help;
        const int code = app.exit(done, help);
        printText(help.str());
        return code;
    } catch (const CLI::ParseError& error) {
        throw UsageError(error.what());
    }
    return command(request);
}

}  // namespace

int runCommandLine(const std::vector<std::string>& arguments) {
    try {
        return run(arguments);
    } catch (const UsageError& error) {
        tell(base::Severity::Error, fmt::format("{} (see fogdemo --help)", error.what()));
        return 2;
    } catch (const base::InputError& error) {
        tell(error.diagnostic());
    } catch (const std::bad_alloc&) {
        tell(base::Severity::Error, "out of memory");
    } catch (const std::exception& error) {
        tell(base::Severity::Error, error.what());
    }
    return 1;
}

}  // namespace app
