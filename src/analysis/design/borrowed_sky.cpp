#include "analysis/design/borrowed_sky.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "base/system/file_system.h"
#include "base/system/paths.h"
#include "base/text.h"
#include "scene/load/retail.h"

namespace analysis {
namespace {

std::string materialListOf(const scene::MissionText& text) {
    return scene::readSkyBox(scene::skyObject(text.mission)).materialList;
}

/// The two engines name files differently, and Torque's names may start from the mission's own folder or mod.
std::string nameForBorrower(const std::string& name, const scene::SkyFiles& ofLender, const scene::MissionText& lender,
                            const scene::MissionText& borrower) {
    if (name.empty()) return name;
    if (lender.mission.engine != borrower.mission.engine) {
        const std::string file = name.substr(name.find_last_of("/\\") + 1);
        return borrower.mission.engine == formats::Engine::Torque ? "~/data/skies/" + file : file;
    }
    const bool isRelative = name.starts_with("~/") || name.starts_with("./");
    // A path from the root is of use only if it leads to the sky from the borrower too.
    const bool needsWholePath = isRelative && scene::findSkyFiles(borrower.source, name).list != ofLender.list &&
                                borrower.source.tree->find(ofLender.list) != nullptr;
    return needsWholePath ? ofLender.list.str() : name;
}

/// Returns the archive or the folder from which the file's name starts.
std::string placeOf(const vfs::File& file) {
    std::filesystem::path path = base::fullPath(file.diskPath);
    const auto parts = file.archive ? 0 : 1 + std::ranges::count(file.name, '/');
    for (int part = 0; part < parts; ++part) path = path.parent_path();
    return base::labelOf(path);
}

/// Returns "" if players are sure to have all the files.
std::string adviceOnShipping(const scene::SkyFiles& files, const scene::MissionSource& borrower) {
    std::vector<std::string> names;
    std::set<std::string> places;
    for (const vfs::File& file : files.found) {
        if (file.archive &&
            (scene::isRetailArchive(file.diskPath) || base::isSameFile(file.diskPath, borrower.file.diskPath)))
            continue;
        names.push_back(base::toUtf8(file.name));
        places.insert(placeOf(file));
    }
    if (names.empty()) return "";
    return fmt::format(
        "this sky needs {} from outside the game's own archives. Ship them with the mission, or a player who lacks "
        "them sees no sky. They are in {}: {}.",
        base::counted(names.size(), "file"), fmt::join(places, " and "), fmt::join(names, ", "));
}

std::string adviceOnMissing(const scene::SkyFiles& files, const scene::MissionSource& borrower) {
    if (files.missing.empty()) return "";
    return fmt::format("this sky needs {}, which fogdemo cannot find, so it shows a stand-in. {}",
                       fmt::join(files.missing, ", "),
                       scene::hasRetailGame(*borrower.tree)
                           ? "The game does not have that either, so you would have to find it and ship it."
                           : "Unless that comes with the game, you would have to ship it. Give fogdemo the game's "
                             "folder to find out.");
}

void scaleDown(scene::SkyImages& sky, int maxSide) {
    for (scene::Texture& texture : sky.textures) {
        formats::Image& image = texture.image;
        if (std::max(image.width, image.height) > maxSide) image = formats::resized(image, maxSide, maxSide);
    }
}

}  // namespace

BorrowedSky borrowSky(const scene::MissionText& lender, const scene::MissionText& borrower,
                      std::optional<int> maxImageSide) {
    const std::string lendersName = materialListOf(lender);
    const scene::SkyFiles ofLender = scene::findSkyFiles(lender.source, lendersName);
    BorrowedSky sky{nameForBorrower(lendersName, ofLender, lender, borrower), {}, {}};
    const scene::SkyFiles ofBorrower = scene::findSkyFiles(borrower.source, sky.materialList);
    const bool onlyLenderHasIt = ofBorrower.found.empty() && !ofLender.found.empty();

    scene::SkyImages images = onlyLenderHasIt ? scene::loadSkyImages(lender, lendersName, sky.notes)
                                              : scene::loadSkyImages(borrower, sky.materialList, sky.notes);
    images.ids.materialList = sky.materialList;
    if (onlyLenderHasIt) images.foundWith = lender.source.fullName();
    if (maxImageSide) scaleDown(images, *maxImageSide);
    sky.images = std::make_shared<const scene::SkyImages>(std::move(images));

    const bool hasItAlready = !onlyLenderHasIt && base::equalsNoCase(sky.materialList, materialListOf(borrower));
    if (sky.materialList.empty() || hasItAlready) return sky;
    const scene::SkyFiles& files = onlyLenderHasIt ? ofLender : ofBorrower;
    const std::string placement =
        onlyLenderHasIt && sky.materialList != lendersName
            ? fmt::format(
                  "this mission is for another engine, so its sky is now named \"{}\". Put the files where "
                  "that name leads.",
                  sky.materialList)
            : "";
    for (const std::string& advice :
         {adviceOnShipping(files, borrower.source), placement, adviceOnMissing(files, borrower.source)}) {
        if (!advice.empty())
            sky.notes.push_back({lender.mission.file, 0, base::Severity::Warning, skyFilesCode, advice});
    }
    return sky;
}

}  // namespace analysis
