// What takes the place of files that are missing: chosen by name, and the same every time.
#pragma once

#include "scene/scene.h"

namespace scene {

/// The name that gets a layer of clouds; any other missing cloud, like a missing sky face, gets an empty image.
inline constexpr std::string_view standInCloudName = "stand-in clouds";

[[nodiscard]] formats::Image standInTexture(std::string_view name, TextureUse use);

/// Seamless noise, about -1 to 1, that repeats once over `at` from 0 to 1. `frequency` is a power of two.
[[nodiscard]] float tilingNoise(glm::vec2 at, int frequency, int octaves, int seed);

/// These have the numbers of the game's datablock of that name, or of the one that the name suggests.
[[nodiscard]] formats::Datablock standInPrecipitation(std::string_view name);
[[nodiscard]] formats::Datablock standInForceField(std::string_view name);

enum class StandInFor { Shape, Equipment, Item, Interior };

enum class StandInKind {
    Tree,
    Conifer,
    DeadTree,
    Shrub,
    DryShrub,
    Rock,
    Spire,
    Crate,
    Pack,
    Flag,
    Station,
    Generator,
    Sensor,
    Turret,
    SmallTurret,
    Pad,
    Wall,
    Bridge,
    Platform,
    Tower,
    Bunker,
    Block,
};

[[nodiscard]] StandInKind standInKind(std::string_view name, StandInFor role);
/// Its materials are named for standInTexture.
[[nodiscard]] formats::Shape standInShape(StandInKind kind);

/// A player, who stands on the origin and faces +Y. Its textures are its own, not a Scene's.
struct Figure {
    static constexpr float height = 2.3f;  ///< Metres.

    std::vector<Texture> textures;
    ShapeModel model;
};

[[nodiscard]] Figure makeFigure();

/// Lays a slab over each hole in the terrain that a missing interior would have covered.
void coverHoles(Scene& scene);

/// Gives `scene.terrain` hills that pass just under the mission's objects, and materials that suit the mission.
void shapeStandInTerrain(Scene& scene, const formats::Mission& mission);

}  // namespace scene
