// A mission as a world, ready to draw. Plain data; load.h makes one.
#pragma once

#include <array>
#include <filesystem>
#include <map>
#include <memory>
#include <optional>
#include <set>

#include "fog/cells.h"
#include "formats/dif/dif.h"
#include "formats/dts/dts.h"
#include "scene/game_types.h"
#include "scene/lights.h"
#include "scene/pose.h"
#include "scene/precipitation.h"
#include "scene/sky_images.h"
#include "scene/terrain.h"
#include "scene/water.h"

namespace scene {

struct ShapeModel {
    std::shared_ptr<const formats::Shape> shape;
    std::vector<TextureId> textures;  ///< One for each material.
    base::Box bounds;                 ///< Of all details, however their billboards turn.
    bool standIn = false;
};

struct ShapeInstance {
    size_t model = 0;
    glm::mat4 toWorld{1.0f};
    glm::vec3 origin{0.0f};  ///< Where its one fog value is taken; for a barrel, the turret's.
    bool spins = false;
    bool falls = false;  ///< It comes to rest on whatever is below its place in the mission.
    base::Box bounds{};
    /// The directional lights as they reach it: the scene's suns, dimmed by the ground, or the light of a room.
    std::vector<Sun> suns{};
    std::vector<PointLight> lights{};
    bool isItem = false;
    bool isInGameType = true;        ///< A loaded scene has no others.
    std::optional<size_t> object{};  ///< For a piece of equipment, its index among the mission's objects.

    [[nodiscard]] bool holdsItems() const { return !isItem && isInGameType; }
};

/// Where a piece of equipment is drawn, or would be in its own game type.
struct RestingPlace {
    glm::vec3 position{0.0f};
    base::Box bounds{};
    /// It is an item that falls in the game, but what it lands on may be missing, so it stays where the mission has it.
    bool isUncertain = false;
};

struct InteriorModel {
    std::shared_ptr<const formats::Interior> interior;
    std::vector<TextureId> textures;  ///< One for each material.
    base::Box bounds;
};

/// Where one lightmap lies in an atlas: `uv * scale + offset`.
struct LightmapPlace {
    TextureId atlas = noTexture;
    glm::vec2 offset{0.0f};
    glm::vec2 scale{1.0f};
};

struct InteriorInstance {
    size_t model = 0;
    glm::mat4 toWorld{1.0f};
    base::Box bounds{};
    std::vector<LightmapPlace> lightmaps{};  ///< The model's, with the sun added.
    bool moves = false;                      ///< In the game; so it casts no shadow.
    bool showsTerrainInside = false;  ///< From its rooms the terrain is drawn everywhere, and not only through portals.
};

/// The defaults are the engine's.
struct ForceField {
    glm::mat4 toWorld{1.0f};  ///< Places the unit cube.
    glm::vec3 color{0.5f, 0.5f, 1.0f};
    float opacity = 0.65f;
    std::vector<TextureId> frames{noTexture};  ///< There is at least one.
    float framesPerSecond = 10.0f;
    glm::vec2 repeatsPerMetre{1.0f};
    float scrollSpeed = 0.5f;  ///< Repeats a second.

    [[nodiscard]] TextureId textureAt(double seconds) const {
        const auto count = static_cast<double>(frames.size());
        return frames[static_cast<size_t>(glm::mod(std::floor(seconds * framesPerSecond), count)) % frames.size()];
    }
    [[nodiscard]] base::Box bounds() const { return base::Box{glm::vec3(0.0f), glm::vec3(1.0f)}.transformed(toWorld); }
};

struct Missing {
    std::string name;
    int line = 0;  ///< Of the first object that needs it.
};

struct Undrawn {
    size_t count = 0;
    int line = 0;
};

/// What the mission needs and does not have.
struct LoadReport {
    std::vector<Missing> files;
    std::vector<Missing> datablocks;
    std::vector<base::Diagnostic> problems;  ///< Assets that are there but cannot be read, and objects left out.
    /// Visible objects of classes that we do not draw: by class, how many, and the line of the first.
    std::map<std::string, Undrawn> notDrawn;
    std::vector<Placement> missingInteriors;   ///< Where they would stand.
    std::set<std::filesystem::path> archives;  ///< Those that supply the mission or any of its assets.
    bool terrainIsStandIn = false;

    [[nodiscard]] bool empty() const { return files.empty() && datablocks.empty() && problems.empty(); }
};

struct Scene {
    formats::Engine engine = formats::Engine::Tribes2;  ///< Whose rules it is lit and drawn by.
    std::vector<Texture> textures;
    std::optional<Terrain> terrain;
    fog::HeightRange heightRange;  ///< The terrain's; without one, that of the objects.
    std::vector<ShapeModel> shapeModels;
    std::vector<ShapeInstance> shapes;
    std::map<size_t, RestingPlace> equipment;  ///< By index among the mission's objects.
    std::string gameType{allGameTypes};        ///< The shapes are those of this type.
    std::vector<InteriorModel> interiorModels;
    std::vector<InteriorInstance> interiors;
    std::vector<Water> waters;
    std::vector<ForceField> forceFields;
    std::vector<Precipitation> precipitation;
    std::vector<Sun> suns{Sun{}};
    std::vector<PointLight> lights;
    fog::CellSet cells;
    SkyTextures sky;
    /// The textures of other material lists than the mission's own, which a comparison or an undo may show.
    std::map<std::string, SkyTextures, std::less<>> otherSkies;
    std::vector<Pose> cameras;  ///< The mission's Cameras.
    Pose start;                 ///< See starting_pose.h.
    LoadReport loadReport;

    [[nodiscard]] const SkyTextures& skyFor(std::string_view materialList) const {
        const auto found = otherSkies.find(materialList);
        return found != otherSkies.end() ? found->second : sky;
    }

    [[nodiscard]] bool hasSky(std::string_view materialList) const {
        return skyFor(materialList).materialList == materialList;
    }
    TextureId add(Texture texture) {
        textures.push_back(std::move(texture));
        return static_cast<TextureId>(textures.size()) - 1;
    }
};

}  // namespace scene
