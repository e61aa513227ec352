// How one view puts fog on the picture. It is decided here, once, so that no pass needs to ask which fog model or which
// debug view is in force.
#pragma once

#include <optional>
#include <vector>

#include "fog/fog_texture.h"
#include "render/core/settings.h"

namespace render {

enum class FogTechnique {
    None,
    /// The game's fog, drawn the game's way: the fog texture on the terrain, one value for each shape, and depth from a
    /// plane on interiors.
    Engine,
    PerVertex,  ///< The model's exact fog at each vertex.
    PerPixel,   ///< The model's exact fog at each pixel, from a shader.
};

struct FogPlan {
    FogTechnique technique = FogTechnique::None;
    /// Opaque surfaces are drawn clear, and then fogged from the depth buffer. `technique` applies to the rest.
    bool usesDepthPass = false;
    bool hasCells = false;
    /// The game's fog, by whichever technique it is drawn. Null under another model, or with the fog off.
    const fog::TribesFog* tribes = nullptr;
    /// The layout of the fog texture. Only the technique Engine has one.
    std::optional<fog::FogTextureAxes> textureAxes;

    /// The colour of complete fog on the terrain and the sky. It is in bytes, so that all passes draw the very same.
    glm::u8vec4 fogColor{0};
    glm::u8vec4 clearColor{0};
    bool colorVariesWithHeight = false;  ///< Under specialFog, each volume has its own colour.
    bool detailAfterFog = false;         ///< The engine multiplies the terrain's detail texture over its fog too.

    std::vector<fog::SkyRing> skyRings;  ///< The fog over the sky; empty if there is none.
    bool skyIsClearColorBelowRings = false;

    /// Whether a box may be culled or drawn untextured if `isCompleteOn` holds for it.
    bool cullsFoggedBoxes = false;
    /// Whether every fully fogged object has the clear colour, and so cannot be told from the sky below the rings.
    bool foggedObjectsMatchSky = false;
    /// The fog by which the engine drops whole objects, if it does. It is the real camera's even in a mirrored view, so
    /// that water reflects what stands above it.
    std::optional<fog::TribesFog> objectDroppingFog;

    /// The fog view: every surface is black and all fog is white.
    bool showsAmountOnly = false;

    /// The colour in which fog of that colour is drawn.
    [[nodiscard]] glm::vec3 shownColor(glm::vec3 color) const { return showsAmountOnly ? glm::vec3(1.0f) : color; }
    /// True only if the fog is complete at every point that is at least so many metres away and between those heights.
    [[nodiscard]] bool isCompleteOn(float nearestDistance, fog::HeightRange heights) const {
        return tribes != nullptr && !tribes->isBoxFogVisible(nearestDistance, heights.low, heights.high);
    }
};

/// The settings by which a view is really drawn. Only the fog view changes them: it is white fog on a black world.
[[nodiscard]] Settings applyViewMode(Settings settings);

/// `settings` come from applyViewMode. The result refers to `cameraFog`.
[[nodiscard]] FogPlan planFog(const scene::Scene& scene, const Settings& settings, const fog::CameraFog& cameraFog);

}  // namespace render
