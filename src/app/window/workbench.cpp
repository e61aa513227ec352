#include "app/window/workbench.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <system_error>

#include "analysis/check/field_values.h"
#include "app/command_text.h"
#include "app/opening.h"
#include "app/output.h"
#include "app/picture.h"
#include "base/system/process.h"
#include "base/text.h"
#include "vfs/disk.h"

namespace fs = std::filesystem;

namespace app {

using base::Severity;
using base::system::shellWord;

namespace {

std::vector<fs::path> rescueFolders(const fs::path& userFolder) {
    std::error_code ignored;
    std::vector<fs::path> folders{fs::current_path(ignored), fs::temp_directory_path(ignored)};
    if (!userFolder.empty()) folders.insert(folders.begin(), userFolder / "rescued");
    return folders;
}

}  // namespace

Workbench::Workbench(scene::Library& library, const Request& request, const fs::path& userFolder,
                     Preferences& remembered)
    : document(OpenMission(library, request).text, request.edits),
      preferences(remembered),
      look(request.look),
      figure(request.frame.figure),
      fov(request.frame.fov),
      library_(library),
      request_(request),
      rescue_(rescueFolders(userFolder)),
      size_(request.frame.size),
      time_(request.frame.time) {
    startLoad({});
}

void Workbench::startLoad(std::optional<Document> other) {
    const Document& subject = other ? *other : document;
    const scene::SkyBox sky = scene::readSkyBox(subject.sky());
    analysis::requireDrawable(look.settings(subject.sky()).atmosphere.sky, subject.sky(), subject.text()->mission.file);
    auto progress = std::make_shared<scene::Progress>();
    auto scene = std::async(std::launch::async,
                            [text = subject.text(), sky, progress] { return scene::loadScene(*text, sky, *progress); });
    load_ = Load{std::move(other), progress, std::move(scene)};
}

void Workbench::finishLoad() {
    Load load = std::move(*load_);
    load_.reset();
    auto scene = std::make_unique<scene::Scene>(load.scene.get());
    const bool first = !scene_;
    if (load.document) {
        // Nothing that belongs to the last mission may linger.
        document = std::move(*load.document);
        look.storm.reset();
        figure.reset();
        sightTarget.reset();
        camera.walking = false;
        look.model = request_.look.model;
        time_ = nextWatch_ = 0.0;
        leftArchive_.reset();
        fileError_.clear();
        message_.reset();
        camera.jumpTo(scene->start);
    } else if (first) {
        camera.jumpTo(cameraFor(request_, *scene, document.text()->mission));
    }
    if (first || load.document) {
        observer_ = std::ranges::find(scene->cameras, camera.pose()) - scene->cameras.begin();
        reportMissingAssets(document.text()->mission.file, scene->loadReport);
        rememberMission();
        fingerprint_ = 0;
        rescue_.discard();
        if (const std::optional<fs::path> path = rescue_.leftOver(document.text()->source.name())) {
            say("Edits that were never saved are in " + base::labelOf(*path), Severity::Warning);
        }
    }
    renderer_ = std::make_unique<render::Renderer>(*scene, request_.tuning.resolve());
    sight_.reset();
    rays_ = std::make_unique<scene::RayCaster>(*scene);
    sight_ = std::make_unique<SightWatch>(*scene, *rays_);
    places_ = analysis::findPlaces(document.text()->mission);
    scene_ = std::move(scene);
    ++loads_;
}

void Workbench::rememberMission() { preferences.addRecent(document.text()->source.fullName()); }

void Workbench::update(float seconds, bool animates) {
    if (scene_) clock_ += seconds;
    if (scene_ && animates) time_ += seconds;
    if (message_ && clock_ > message_->until) message_.reset();
    try {
        if (load_ && load_->scene.wait_for(std::chrono::seconds(0)) == std::future_status::ready) finishLoad();
    } catch (const base::InputError& error) {
        if (!scene_) throw;
        say(error.what(), Severity::Error);
    }
    if (scene_ && !load_ && clock_ >= nextWatch_) watchFile(false);
    if (!document.isInStep() && !hasQuit_) rescue_.follow(document);
}

void Workbench::watchFile(bool forced) {
    constexpr double interval = 0.2;
    nextWatch_ = clock_ + interval;
    const scene::MissionSource source = document.text()->source;
    const size_t before = std::exchange(fingerprint_, vfs::fingerprintOf(source.file.diskPath));
    if (before == fingerprint_ && !forced) return;
    try {
        // Asked for, it also looks again for the assets; and an archive's entries may have moved.
        const bool remount = (forced || (source.file.archive && before != 0)) && !source.bundled && !leftArchive_;
        if (remount) library_.mountAgain();
        const Document::Change change =
            document.reload(remount ? library_.sourceOf(vfs::listedAgain(source.file)) : source);
        fileError_.clear();
        places_ = analysis::findPlaces(document.text()->mission);
        if (change != Document::Change::None)
            say("Reloaded " + document.text()->source.name() +
                (document.edits().empty() ? "" : "; your unsaved edits still apply"));
        if (change == Document::Change::Scene || forced) startLoad({});
    } catch (const base::InputError& error) {
        if (std::exchange(fileError_, error.what()) != error.what()) tell(error.diagnostic());
    }
}

void Workbench::leave(std::function<void()> then) {
    afterAnswer_ = std::move(then);
    if (!document.hasUnsavedEdits()) answer(Answer::Discard);
}

void Workbench::answer(Answer answer) {
    const std::function<void()> then = std::exchange(afterAnswer_, {});
    if (!then || answer == Answer::Cancel || (answer == Answer::Save && !save())) return;
    try {
        then();
    } catch (const base::InputError& error) {
        say(error.what(), Severity::Error);
    }
}

void Workbench::open(const scene::MissionSource& source) {
    leave([this, source] { startLoad(Document(scene::MissionText(source))); });
}

void Workbench::open(const std::string& mission) {
    try {
        std::error_code ignored;
        if (fs::is_directory(base::pathOf(mission), ignored)) return addGame(base::pathOf(mission));
        library_.forgetFolders();
        // An archive of several missions joins the list, and its first one opens.
        const std::vector<scene::MissionSource> added = library_.addArchive(mission);
        open(added.empty() ? library_.find(mission) : added.front());
    } catch (const base::InputError& error) {
        say(error.what(), Severity::Error);
    }
}

bool Workbench::setGames(const std::vector<fs::path>& games) {
    try {
        library_.setGames(games);
    } catch (const base::InputError& error) {
        say(error.what(), Severity::Error);
        return false;
    }
    if (scene_ && !load_) watchFile(true);
    return true;
}

void Workbench::addGame(const fs::path& folder) {
    const fs::path full = base::fullPath(folder);
    std::vector<fs::path> games = library_.games();
    std::erase_if(games, [&](const fs::path& game) { return base::fullPath(game) == full; });
    games.push_back(full);
    if (!setGames(games)) return;
    const std::string label = base::labelOf(full);
    std::erase(preferences.games, label);
    preferences.games.push_back(label);
    const auto inFolder = [&](const scene::MissionSource& source) { return source.fullName().starts_with(label); };
    say(fmt::format("Using the game in {}, which has {}", label,
                    base::counted(std::ranges::count_if(library_.missions(), inFolder), "mission")));
    for (const base::Diagnostic& problem : library_.takeProblems())
        say(problem.file + ": " + problem.message, Severity::Warning);
}

void Workbench::removeGame(const fs::path& folder) {
    std::erase(preferences.games, base::labelOf(base::fullPath(folder)));
    preferences.lookForGame = false;
    std::vector<fs::path> games = library_.games();
    std::erase(games, folder);
    setGames(games);
}

void Workbench::quit() {
    leave([this] {
        hasQuit_ = true;
        rescue_.discard();
    });
}

bool Workbench::save(const fs::path& path) {
    try {
        const vfs::File before = document.text()->source.file;
        const Saved saved = path.empty() ? document.save() : document.saveAs(path);
        if (before.archive && !saved.file.archive) leftArchive_ = before.diskPath;
        say(saved.message);
        logLine(saved.message);
        rememberMission();
        for (const std::string& loss : saved.losses) say(saved.message + ". But " + loss, Severity::Warning);
        if (saved.file.archive) watchFile(false);
        return true;
    } catch (const base::InputError& error) {
        say(fmt::format("Not saved. {}. Save as, in the panel, can put it elsewhere.", error.what()), Severity::Error);
        return false;
    }
}

void Workbench::draw(glm::ivec2 size, glm::ivec2 pixels) {
    size_ = size;
    if (!renderer_) {
        glClearColor(0.05f, 0.05f, 0.06f, 1.0f);
        glClear(GL_COLOR_BUFFER_BIT);
        return;
    }
    render::Frame drawn = frame();
    drawn.size = pixels;
    drawLook(*renderer_, look, document.text()->mission, sky(), drawn, split);
    for (const std::string& notice : renderer_->takeWarnings()) say(notice, Severity::Warning);
}

Workbench::Subject Workbench::subject() const {
    std::string words =
        fmt::format("{} {}", optionsOf(look, {}, {.camera = camera.pose(), .fov = fov, .figure = figure}), split);
    const formats::Object shown = sky();
    for (const formats::Field& field : shown.fields) words += fmt::format("\n{}={}", field.name, field.value);
    return {std::move(words), document.text(), loads_};
}

void Workbench::say(const std::string& text, Severity severity) {
    message_ = Message{text, severity, clock_ + (severity == Severity::Note ? 3.0 : 12.0)};
    if (severity != Severity::Note) tell(severity, text);
}

render::Frame Workbench::frame() const { return {camera.pose(), fov, size_, time_, figure}; }

std::string Workbench::title() const {
    return base::printable(fmt::format("{}{} - fogdemo - specialFog {}", document.text()->source.name(),
                                       document.hasUnsavedEdits() ? "*" : "", look.options.specialFog ? "on" : "off"));
}

std::string Workbench::command() const {
    const scene::MissionSource& source = document.text()->source;

    std::string text = "fogdemo " + shellWord(source.bundled ? source.name() : source.fullName());
    std::vector<fs::path> games = library_.games();
    if (leftArchive_) games.push_back(*leftArchive_);
    for (const fs::path& game : games) text += " --game " + shellWord(base::labelOf(base::fullPath(game)));
    if (request_.samples) text += fmt::format(" --samples {}", *request_.samples);
    if (request_.tuning.rasterizer)
        text += request_.tuning.rasterizer == render::Rasterizer::Gpu ? " --rasterizer gpu" : " --rasterizer software";
    return text + ' ' + optionsOf(look, document.edits(), frame());
}

}  // namespace app
