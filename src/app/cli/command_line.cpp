#include "app/cli/command_line.h"

#include <fmt/core.h>

#include <sstream>

#include "analysis/fit/fit.h"
#include "app/cli/command_builder.h"
#include "app/commands/commands.h"
#include "app/console/glossary.h"
#include "app/console/output.h"
#include "app/console/usage_error.h"
#include "base/system/file_system.h"
#include "base/system/paths.h"
#include "base/system/process.h"
#include "base/text.h"

namespace app {
namespace cli {
namespace {

void declareRender(CommandBuilder& builder, commands::RenderOptions& options) {
    builder.mission().output(options.output, "OUT.png", "The picture to write", true).look().picture();
}

void declareProbe(CommandBuilder& builder, commands::ProbeOptions& options) {
    const auto takeFrom = [&options](const std::string& text) { options.from = parseLocation(text, "--from"); };
    const auto takeTo = [&options](const std::string& text) {
        options.to = parseLocation(text, "--to", Height::Optional);
    };
    builder.mission().json(options.json).limit(options.limit);
    builder.value("--from", "WHERE", "Where the eye is: X,Y,Z in metres, or the id of a place", takeFrom)->required();
    builder
        .value("--to", "WHERE", "What it looks at: X,Y,Z, the id of a place, or X,Y for a point on the terrain", takeTo)
        ->required();
    builder.look();
}

void declarePlaces(CommandBuilder& builder, commands::PlacesOptions& options) { builder.mission().json(options.json); }

void declareSightQuestion(CommandBuilder& builder, commands::SightQuestion& question) {
    constexpr float farthest = base::limits::viewDistance;
    analysis::ObserverGrid& grid = question.observers;
    builder.limit(question.limit);
    builder.repeatable(
        "--target", "WHERE", "Look at X,Y,Z or at a place, instead of the flags. You can give several",
        [&question](const std::string& text) { question.targets.push_back(parseLocation(text, "--target")); });
    builder.number("--above", "M", "Put the observers' eyes that many metres over a floor. The default is 2",
                   {0.0f, farthest}, [&grid](float metres) { grid.above = metres; });
    builder.number("--air", "M", "Let observers fly that many metres up from each floor. The default is 50",
                   {0.0f, farthest}, [&grid](float metres) { grid.air = metres; });
    builder.number("--step", "M", "Put the observers that many metres apart. The default is 8", {0.001f, farthest},
                   [&grid](float metres) { grid.step = metres; });
    builder.look();
}

void declareSight(CommandBuilder& builder, commands::SightOptions& options) {
    builder.mission().json(options.json).output(options.output, "MAP.png", "Draw the map into that picture", false);
    declareSightQuestion(builder, options.question);
}

void declareSolve(CommandBuilder& builder, commands::SolveOptions& options) {
    using Kind = analysis::Wish::Kind;
    builder.mission().json(options.json);
    builder.value("--reach", "M", "Ask that no target be seen from farther than that many metres",
                  [&options](const std::string& text) {
                      const float reach = parseNumber(text, "--reach", {0.0f, base::limits::coordinate});
                      options.wishes.emplace_back().text = "--reach " + text;
                      options.wishes.back().reach = reach;
                  });
    const auto declareWish = [&](const char* name, Kind kind, const char* help) {
        builder.repeatable(name, "WHERE", help, [&options, name, kind](const std::string& text) {
            options.wishes.push_back({fmt::format("{} {}", name, text), kind, parseLocation(text, name)});
        });
    };
    declareWish("--hide-from", Kind::Hide, "Ask that no target be seen from there. You can give several");
    declareWish("--keep-from", Kind::Keep, "Ask that the targets seen from there stay in sight. You can give several");
    declareSightQuestion(builder, options.question);
}

void declareFit(CommandBuilder& builder, commands::FitOptions& options) {
    const auto takeModel = [&options](const std::string& name) {
        options.model = base::lowerCase(name);
        if (analysis::canFit(options.model)) return;
        throw UsageError(
            fmt::format("\"{}\" cannot be fitted; --fog-model needs one of {}", name, analysis::fittableModels()));
    };
    builder.mission().json(options.json);
    builder.number("--camera-z", "Z", "Fit for a camera at that height in metres, instead of the starting camera's",
                   coordinates, [&options](float z) { options.cameraZ = z; });
    builder.value("--fog-model", "NAME", "The model to fit: one of " + analysis::fittableModels(), takeModel)
        ->required();
    builder.edits().fogAmount();
}

void declareFogTexture(CommandBuilder& builder, commands::FogTextureOptions& options) {
    const auto takeHeight = [&options](float z) { options.cameraZ = z; };
    builder.mission().output(options.output, "OUT.png", "The picture to write", true);
    builder.number("--camera-z", "Z", "The camera's height in metres", coordinates, takeHeight)->required();
    builder.look();
}

void declareInfo(CommandBuilder& builder, commands::InfoOptions& options) {
    builder.mission("FILE", "A mission, or a .ter, .dif or .dts file. Name one in an archive as ARCHIVE!ENTRY");
    builder.json(options.json).look();
}

void declareList(CommandBuilder& builder, commands::ListOptions& options) { builder.json(options.json); }

void declareCheck(CommandBuilder& builder, commands::CheckOptions& options) {
    builder.command()
        .add_option("PATH", options.paths, "Missions, archives, or folders of them")
        ->type_name("")
        ->required();
    builder.flag("--notes", options.allNotes, "Print each note instead of a summary")
        .flag("--fix", options.fix, "Apply each fix, in archives too, and keep a backup")
        .json(options.json);
}

void declareEdit(CommandBuilder& builder, commands::EditOptions& options) {
    builder.mission().edits();
    builder.output(options.output, "OUT.mis|OUT.vl2",
                   "Write the result there. That may be the archive which holds the mission", false);
}

void declareBench(CommandBuilder& builder, commands::BenchOptions& options) {
    builder.flag("--still", options.still, "Stay at the first camera")
        .flag("--window", options.inWindow, "Fly in a window, at the resolution that it would choose")
        .flag("--full-resolution", options.fullResolution, "With --window, never lower the resolution")
        .flag("--savings", options.savings, "Measure what each optimisation for software rasterisers saves");
    builder.mission().json(options.json);
    builder.value("--frames", "N", "Draw that many frames. The default is 600", [&options](const std::string& text) {
        options.frames = parseWholeNumber(text, "--frames", {1.0f, 1e6f});
    });
    builder.look().picture();
}

/// Completes a command's options with those shared groups that it has a member for.
template <typename Options>
Options withShared(Options options, const SharedOptions& shared) {
    if constexpr (requires { options.games; }) options.games = shared.mission.games;
    if constexpr (requires { options.engine; }) options.engine = shared.mission.engine;
    if constexpr (requires { options.mission; }) options.mission = shared.mission;
    if constexpr (requires { options.fog; }) options.fog = shared.fog;
    if constexpr (requires { options.picture; }) options.picture = shared.picture;
    if constexpr (requires { options.fullResolution; }) options.fullResolution |= shared.fullResolution;
    return options;
}

std::string glossaryText() {
    std::string text = "Words:";
    for (const auto& [word, meaning] : glossary) text += fmt::format("\n  {:<13}{}", word, meaning);
    return text;
}

GameFolders gamesInEnvironment() {
    std::istringstream list(base::system::environment("FOGDEMO_GAME"));
    GameFolders games;
    for (std::string path; std::getline(list, path, base::system::listSeparator);) {
        if (!path.empty()) games.push_back(base::pathOf(path));
    }
    return games;
}

class CommandLine {
public:
    CommandLine() {
        app_.require_subcommand(0, 1);
        app_.allow_windows_style_options(false);  // CLI11 would take a path that starts with a slash for an option.
        app_.get_formatter()->column_width(34);
        CommandBuilder(app_, shared_)
            .mission()
            .look()
            .picture()
            .flag("--full-resolution", shared_.fullResolution, "Never lower the resolution to keep the window smooth");
        app_.add_option("PATH", morePaths_,
                        "More missions, archives or game folders. The window asks which mission to open")
            ->type_name("");

        add("render", "Draw one frame into a PNG or JPEG file. It needs no display", declareRender, commands::render);
        add("probe", "Print the exact fog between two points, and whether one sees the other", declareProbe,
            commands::probe);
        add("places", "List a mission's flags, equipment, spawns and cameras", declarePlaces, commands::places);
        add("sight", "Find from where the flags, or other points, can be seen", declareSight, commands::sight);
        add("solve", "Find changes to the fog that hide the flags, or keep them in sight", declareSolve,
            commands::solve);
        add("fit", "Find the linear, exp, exp2 or layered fog that is nearest to the mission's", declareFit,
            commands::fit);
        add("fog-texture", "Write the 64 x 64 fog texture as a PNG", declareFogTexture, commands::fogTexture);
        add("info", "Describe a mission, a terrain (.ter), an interior (.dif) or a shape (.dts)", declareInfo,
            commands::info);
        add("list", "List the missions that can be found", declareList, commands::list);
        add("check", "Find mistakes in the fog. The exit code is 1 if there is a warning or an error", declareCheck,
            commands::check);
        add("edit", "Change or borrow fields of the Sky, and leave the rest of the file as it is", declareEdit,
            commands::edit);
        add("bench", "Time a flight along a fixed path", declareBench, commands::bench);
        // This one is only listed, since `run` turns it into --help.
        app_.add_subcommand("help", "Show this help, or that of a command");
        app_.footer(glossaryText());
    }

    int run(const std::vector<std::string>& arguments) {
        // CLI11 takes the arguments in reverse order, and without the program's name.
        std::vector<std::string> words(arguments.rbegin(), arguments.rend() - (arguments.empty() ? 0 : 1));
        const bool hasNoArguments = words.empty();
        if (!words.empty() && words.back() == "help") {
            words.pop_back();
            words.insert(words.begin(), "--help");
        }
        try {
            app_.parse(words);
        } catch (const CLI::Success& done) {
            std::ostringstream help;
            const int code = app_.exit(done, help);
            printText(help.str());
            return code;
        } catch (const CLI::ParseError& error) {
            throw UsageError(error.what());
        }
        const WindowOptions window =
            withShared(WindowOptions{.reopensLastMission = hasNoArguments, .paths = morePaths_}, shared_);
        checkMorePaths(window);
        if (const LenderOptions& lenders = shared_.mission.lenders; lenders.keepsHeights && !lenders.any())
            throw UsageError("--keep-heights needs --fog-from or --sky-from");
        return chosen_ ? chosen_() : commands::fly(window);
    }

private:
    /// Several words are taken for paths only if all exist, as after a drop. Otherwise one is likely a misspelt
    /// command.
    void checkMorePaths(const WindowOptions& window) const {
        const auto exists = [](const std::string& path) { return base::exists(base::pathOf(path)); };
        if (morePaths_.empty()) return;
        if (chosen_ || window.concernsOneMission() || !exists(window.mission.name) ||
            !std::ranges::all_of(morePaths_, exists))
            throw UsageError(CLI::ExtrasError(morePaths_).what());
    }

    template <typename Options>
    void add(const char* name, const char* help, void (*declare)(CommandBuilder&, Options&),
             int (*command)(const Options&)) {
        const auto options = std::make_shared<Options>();
        CommandBuilder builder(*app_.add_subcommand(name, help), shared_);
        declare(builder, *options);
        builder.command().callback([this, options, command] {
            chosen_ = [this, options, command] { return command(withShared(*options, shared_)); };
        });
    }

    SharedOptions shared_{.mission = {.games = gamesInEnvironment()}};
    CLI::App app_{
        "See, understand and tune the fog of Tribes 2. With no command, fogdemo opens a window on the mission.",
        "fogdemo"};
    std::vector<std::string> morePaths_;
    std::function<int()> chosen_;  ///< Runs the command that was named, if one was.
};

}  // namespace
}  // namespace cli

int runCommandLine(const std::vector<std::string>& arguments) {
    try {
        return cli::CommandLine().run(arguments);
    } catch (const UsageError& error) {
        report(base::Severity::Error, fmt::format("{} (see fogdemo --help)", error.what()));
        return 2;
    } catch (const base::InputError& error) {
        report(error.diagnostic());
    } catch (const std::bad_alloc&) {
        report(base::Severity::Error, "out of memory");
    } catch (const std::exception& error) {
        report(base::Severity::Error, error.what());
    }
    return 1;
}

}  // namespace app
