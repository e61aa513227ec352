// Collects what stands in a mission, and puts it on the ground.
#pragma once

#include <functional>

#include "kit/land.h"
#include "kit/random.h"
#include "write/mis.h"

namespace art {

inline constexpr vec3 lamplight{1.0f, 0.68f, 0.32f};

struct FogLayer {
    float visibility = 0.0f;  ///< Metres.
    float floor = 0.0f;
    float ceiling = 0.0f;
    vec4 color{128.0f, 128.0f, 128.0f, 0.0f};  ///< What the game's editor writes when none is chosen.
};

struct Weather {
    std::string sky;  ///< The material list, without its extension.
    float visibleDistance = 500.0f;
    float fogDistance = 250.0f;
    vec3 fogColor{0.5f};
    std::vector<FogLayer> layers;
    vec3 toSun = up;
    vec3 sunColor{0.7f};
    vec3 ambient{0.3f};
};

struct Scatter {
    std::vector<std::string> shapes;
    int count = 100;
    vec2 centre{0.0f};
    float radius = 500.0f;
    vec2 scales{1.0f, 1.0f};  ///< Least and most; small ones are the commoner.
    float footprint = 0.5f;   ///< Radius at scale 1, all of which must meet the ground.
    std::function<float(const Ground&)> chance;
};

class Stage {
public:
    Stage(const Weather& weather, Land land, uint32_t seed);

    [[nodiscard]] const Land& land() const { return land_; }

    void addTerrain(const std::string& file, const std::string& detailTexture);
    /// A square of water `side` metres wide, whose surface is at `centre.z`.
    void addWater(vec3 centre, float side, const std::string& surfaceTexture, const std::string& envMapTexture);
    void addCamera(const std::string& name, vec3 position, float yaw, float pitch);
    void addBuilding(const std::string& file, vec3 position, float yaw, float scale = 1.0f);
    void addShape(const std::string& file, vec3 position, float yaw, float scale = 1.0f);
    /// Stands a shape on the lowest ground within its `footprint`, the radius at scale 1.
    void plant(const std::string& file, vec2 place, float yaw, float scale = 1.0f, float footprint = 0.5f);
    /// That of the next team, on the ground.
    void addFlag(vec2 place);
    void addEffect(MissionObject effect) { effects_.push_back(std::move(effect)); }
    void addLight(vec3 position, vec3 color, float radius);
    /// A lamp post, whose light reaches `radius` metres.
    void addLampPost(vec3 foot, float yaw, float radius, vec3 color = lamplight);
    /// `script` declares a datablock, and ends with an empty line.
    void addDatablock(const std::string& script) { datablocks_ += script; }

    /// Keeps later scatters out of a circle. Cameras and planted shapes keep their own.
    void keepClear(vec2 place, float radius) { taken_.emplace_back(place, radius); }
    /// Returns the places chosen.
    std::vector<vec2> scatter(const Scatter& scatter);

    /// The .mis file. `halfWidth` is that of the mission area, about the origin.
    [[nodiscard]] std::string script(const std::string& displayName, const std::string& quote, int halfWidth) const;

private:
    Land land_;
    Random random_;
    std::vector<vec3> taken_;  ///< Circles, as x, y and radius.
    std::string datablocks_;
    std::vector<MissionObject> environment_;
    std::vector<MissionObject> cameras_;
    std::vector<MissionObject> teams_;
    std::vector<MissionObject> buildings_;
    std::vector<MissionObject> effects_;
    std::vector<MissionObject> shapes_;
};

/// An object with a transform, then `fields`.
[[nodiscard]] MissionObject objectAt(const std::string& className, const std::string& name, vec3 position, vec3 scale,
                                     const MissionObject::Fields& fields, const std::string& rotation = "1 0 0 0");

}  // namespace art
