#include "app/window/workbench/preferences.h"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <utility>

#include "app/console/output.h"
#include "base/system/file_system.h"
#include "base/system/files.h"
#include "base/system/process.h"
#include "base/text.h"
#include "vfs/disk.h"

namespace fs = std::filesystem;

namespace app {
namespace {

constexpr int settingsVersion = 1;

/// JSON holds only UTF-8, so a path in another encoding is a list of its bytes.
Json pathToJson(const std::string& path) {
    return base::isUtf8(path) ? Json(path) : Json(std::vector<uint8_t>(path.begin(), path.end()));
}

std::string pathIn(const Json& json) {
    if (json.is_string()) return json.get<std::string>();
    const auto bytes = json.get<std::vector<uint8_t>>();
    return {bytes.begin(), bytes.end()};
}

Json pathsToJson(const std::vector<std::string>& paths) {
    Json list = Json::array();
    for (const std::string& path : paths) list.push_back(pathToJson(path));
    return list;
}

std::vector<std::string> pathsIn(const Json& json, const char* key) {
    std::vector<std::string> paths;
    for (const Json& path : json.value(key, std::vector<Json>())) paths.push_back(pathIn(path));
    return paths;
}

float numberIn(const Json& json, const char* key, double absent, double low, double high) {
    const double value = json.value(key, absent);
    if (value != absent && (value < low || value > high))
        throw std::runtime_error(fmt::format("{} is not from {} to {}", key, low, high));
    return static_cast<float>(value);
}

Json lastViewToJson(const LastView& view) {
    const scene::Pose& camera = view.camera;
    return {{"mission", pathToJson(view.mission)},
            {"x", toJson(camera.position.x)},
            {"y", toJson(camera.position.y)},
            {"z", toJson(camera.position.z)},
            {"yaw", toJson(camera.yaw)},
            {"pitch", toJson(camera.pitch)},
            {"walking", view.isWalking},
            {"panelOpen", view.isPanelOpen},
            {"tab", view.tab},
            {"strip", view.strip}};
}

std::optional<LastView> lastViewIn(const Json& json) {
    if (json.is_null()) return {};
    // A camera out of range is no reason to give up the other settings.
    const auto number = [&](const char* key, double limit) {
        return static_cast<float>(std::clamp(json.value(key, 0.0), -limit, limit));
    };
    constexpr double farthest = base::limits::coordinate;
    return LastView{.mission = pathIn(json.at("mission")),
                    .camera = {{number("x", farthest), number("y", farthest), number("z", farthest)},
                               number("yaw", 1e6),
                               number("pitch", 90.0)},
                    .isWalking = json.value("walking", false),
                    .isPanelOpen = json.value("panelOpen", false),
                    .tab = json.value("tab", ""),
                    .strip = json.value("strip", "")};
}

Preferences preferencesIn(const Json& json) {
    const Preferences defaults;
    constexpr double largest = 2.0 * base::limits::pictureSide;
    return {.games = pathsIn(json, "games"),
            .lookForGame = json.value("lookForGame", defaults.lookForGame),
            .recent = pathsIn(json, "recent"),
            .windowSize = {numberIn(json, "width", 0.0, 1.0, largest), numberIn(json, "height", 0.0, 1.0, largest)},
            .uiScale = numberIn(json, "uiScale", defaults.uiScale, 0.5, 4.0),
            .mouseSpeed = numberIn(json, "mouseSpeed", defaults.mouseSpeed, 0.05, 10.0),
            .invertMouse = json.value("invertMouse", defaults.invertMouse),
            .markers = json.value("markers", defaults.markers),
            .smooth = json.value("smooth", defaults.smooth),
            .maximized = json.value("maximized", defaults.maximized),
            .showsWelcome = json.value("welcome", defaults.showsWelcome),
            .lastView = lastViewIn(json.value("lastView", Json()))};
}

bool moveAside(const fs::path& path, const fs::path& aside) {
    try {
        base::system::moveOver(path, aside);
        return true;
    } catch (const std::system_error&) {
        return false;
    }
}

}  // namespace

void Preferences::addRecent(const std::string& mission) {
    std::erase(recent, mission);
    recent.insert(recent.begin(), mission);
    recent.resize(std::min<size_t>(recent.size(), 10));
}

PreferenceFile::PreferenceFile(const fs::path& folder) : path_(folder.empty() ? folder : folder / "settings.json") {
    stored_.update(values);
    if (!base::exists(path_)) return;
    try {
        const std::string text = vfs::readFile(path_, base::limits::mebibyte);
        const Json json = Json::parse(text, [](int depth, Json::parse_event_t, Json&) {
            return depth < 32 ? true : throw std::runtime_error("it is nested too deeply");
        });
        if (json.at("version").get<double>() > settingsVersion) {
            warning_ = base::labelOf(std::exchange(path_, {})) +
                       " is from a later fogdemo, so this one neither reads nor changes it";
            return;
        }
        values = preferencesIn(json);
        stored_.update(values);
        text_ = text;
    } catch (const std::exception& damage) {
        const fs::path aside = vfs::unusedPath(folder, "settings-damaged", ".json");
        const bool isSetAside = moveAside(path_, aside);
        const std::string_view cause = damage.what();
        warning_ = fmt::format("{} cannot be read ({}). Starting afresh; {}", base::labelOf(path_),
                               cause.substr(cause.starts_with("[json") ? cause.find(' ') + 1 : 0, 160),
                               isSetAside ? "it is kept as " + base::labelOf(aside) : "it is left as it is");
        if (!isSetAside) path_.clear();
    }
}

void PreferenceFile::save() {
    if (path_.empty() || !stored_.update(values)) return;
    Json json = Json::parse(text_);
    json.update({{"version", settingsVersion},
                 {"games", pathsToJson(values.games)},
                 {"lookForGame", values.lookForGame},
                 {"recent", pathsToJson(values.recent)},
                 {"width", values.windowSize.x},
                 {"height", values.windowSize.y},
                 {"maximized", values.maximized},
                 {"uiScale", toJson(values.uiScale)},
                 {"mouseSpeed", toJson(values.mouseSpeed)},
                 {"invertMouse", values.invertMouse},
                 {"markers", values.markers},
                 {"smooth", values.smooth},
                 {"welcome", values.showsWelcome},
                 {"lastView", values.lastView ? lastViewToJson(*values.lastView) : Json()}});
    try {
        std::ignore = base::makeFolders(path_.parent_path());
        vfs::writeFile(path_, json.dump(2) + '\n');
    } catch (const base::InputError& error) {
        warning_ = fmt::format("Settings will not be remembered. {}", error.what());
        path_.clear();
    }
}

std::string PreferenceFile::takeWarning() { return std::exchange(warning_, {}); }

fs::path userFolder() {
    const std::string chosen = base::system::environment("FOGDEMO_USER_FOLDER");
    return chosen.empty() ? base::system::userFolder() : base::fullPath(base::pathOf(chosen));
}

}  // namespace app
