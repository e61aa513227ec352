// Turns what a user calls a mission into its file and the tree that holds its assets.
#pragma once

#include <map>
#include <memory>
#include <optional>
#include <span>

#include "formats/script/engine.h"
#include "scene/load/mounts.h"

namespace scene {

struct MissionSource {
    vfs::File file;
    std::shared_ptr<const vfs::FileTree> tree{};
    vfs::Path folder{};  ///< The mission's own, in the tree: `./` and `~/` start from it.
    bool bundled = false;
    std::optional<formats::Engine> engine{};  ///< Set if the user has chosen one.

    /// The file's name without `.mis`.
    [[nodiscard]] std::string name() const;
    /// What Library::find takes for it, in any working folder.
    [[nodiscard]] std::string fullName() const;
};

[[nodiscard]] bool isMissionName(std::string_view name);

class Library {
public:
    /// `bundledRoot` holds `missions` and `assets`; later `games` win. An `engine` holds for every mission.
    /// Throws base::InputError for an unreadable game.
    Library(std::filesystem::path bundledRoot, std::span<const std::filesystem::path> games,
            std::optional<formats::Engine> engine = {});

    /// A path to a .mis, an archive with one mission, `archive!entry`, or a name. Throws base::InputError.
    [[nodiscard]] MissionSource find(const std::string& mission);
    /// For a mission that was found by other means.
    [[nodiscard]] MissionSource sourceOf(const vfs::File& file);
    /// Those of the games by name, then the bundled ones.
    [[nodiscard]] const std::vector<MissionSource>& missions() const { return missions_; }

    /// If `path` is an archive, lists its missions among the others and returns them. Throws base::InputError.
    std::vector<MissionSource> addArchive(const std::filesystem::path& path);
    /// Has the next `find` look at the mission's folder or archive afresh.
    void forgetFolders() { lastTree_.reset(); }
    /// The same for the games, whose archives may have been rewritten. Throws base::InputError.
    void mountAgain();

    [[nodiscard]] const std::vector<std::filesystem::path>& games() const { return games_; }
    /// Throws base::InputError, and then keeps those that it had.
    void setGames(std::vector<std::filesystem::path> games);

    /// What went wrong while mounting since the last call, such as a broken archive in a game folder.
    [[nodiscard]] Problems takeProblems();

private:
    [[nodiscard]] MissionSource findInArchive(const std::filesystem::path& archive, const std::string& entry);
    [[nodiscard]] MissionSource findByName(const std::string& mission) const;

    std::filesystem::path bundledRoot_;
    std::vector<std::filesystem::path> games_;
    std::optional<formats::Engine> engine_;
    std::vector<std::filesystem::path> addedArchives_;
    std::shared_ptr<vfs::FileTree> tree_;
    std::vector<MissionSource> missions_;
    /// The tree of the last folder or archive asked about: its missions tend to come one after another.
    std::vector<Mount> lastMounts_;
    std::shared_ptr<const vfs::FileTree> lastTree_;
    Problems problems_;
};

}  // namespace scene
