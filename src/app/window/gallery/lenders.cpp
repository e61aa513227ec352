#include "app/window/gallery/lenders.h"

#include <set>

#include "app/window/workbench/game_folders.h"
#include "base/system/file_system.h"
#include "base/system/paths.h"
#include "base/text.h"
#include "scene/load/folders.h"

namespace app {
namespace {

class LenderList {
public:
    explicit LenderList(const scene::MissionSource& open) : listed_{open.fullName()} {}

    void add(const scene::MissionSource& source) {
        const std::string fullName = source.fullName();
        if (listed_.insert(fullName).second)
            lenders.push_back({source.name(), fullName, source.tree ? std::optional(source) : std::nullopt});
    }

    /// `name` is that of a mission or of an archive.
    void addNamed(const std::string& name, bool isChosenByUser) {
        const std::filesystem::path path = base::pathOf(name);
        if (listed_.contains(name)) return;
        try {
            const size_t before = lenders.size();
            for (const vfs::File& file :
                 vfs::isArchiveName(path) ? vfs::listArchive(path) : std::vector{vfs::fileNamed(name)}) {
                if ((!file.archive || scene::isMissionName(file.name)) && base::exists(file.diskPath)) add({file});
            }
            if (isChosenByUser && lenders.size() == before) addUnreadable(name);
        } catch (const base::InputError&) {
            // A broken .zip is most likely some other download, and a recent mission may be gone for good.
            if (isChosenByUser || base::endsWithNoCase(name, ".vl2")) addUnreadable(name);
        }
    }

    std::vector<Lender> lenders;

private:
    void addUnreadable(const std::string& name) {
        if (listed_.insert(name).second) lenders.push_back({scene::nameOf(base::pathOf(name)), name});
    }

    std::set<std::string> listed_;
};

}  // namespace

std::vector<Lender> findLenders(const scene::Library& library, const scene::MissionSource& open,
                                const LenderPlaces& places) {
    LenderList list(open);
    for (const std::string& name : places.added) list.addNamed(name, /*isChosenByUser=*/true);
    const auto added = std::ssize(list.lenders);
    for (const scene::MissionSource& source : library.missions()) list.add(source);
    for (const auto& [path, file] : open.tree->files()) {
        if (scene::isMissionName(path.str())) list.add({file, open.tree, path.parent(), false, open.engine});
    }
    for (const std::vector<std::string>& names : {neighboursOf(open), places.recent}) {
        for (const std::string& name : names) list.addNamed(name, /*isChosenByUser=*/false);
    }
    std::stable_sort(list.lenders.begin() + added, list.lenders.end(), [](const Lender& a, const Lender& b) {
        return base::lowerCase(a.name) < base::lowerCase(b.name);
    });
    return std::move(list.lenders);
}

scene::MissionText readLender(scene::Library& library, const Lender& lender) {
    if (!lender.source) return scene::MissionText(library.find(lender.fullName));
    // The archive may have been saved into since it was listed.
    scene::MissionSource source = *lender.source;
    source.file = vfs::listedAgain(source.file);
    return scene::MissionText(source);
}

}  // namespace app
