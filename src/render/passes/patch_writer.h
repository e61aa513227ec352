// Fogs the patches of ground that one view sees, and draws each triangle with no more textures than can show on it.
#pragma once

#include "render/draw/stage.h"
#include "render/gl/textures.h"
#include "render/ground/fog_extremes.h"
#include "render/ground/mesh.h"
#include "render/ground/patches.h"

namespace render {

/// The fine texture that lies over the ground nearby.
struct GroundDetail {
    GLuint texture = 0;
    bool isGrey = true;
    glm::vec2 repeatsPerMetre{0.0f};

    GroundDetail(const scene::Scene& scene, const SceneTextures& textures);
};

/// Where a patch's tile and the detail lie on it.
class PatchMapping {
public:
    PatchMapping(const scene::Terrain& terrain, const GroundDetail& detail, const Patch& patch);

    [[nodiscard]] Form formAt(glm::vec3 position) const {
        const glm::vec2 within = glm::vec2(position) - corner_;
        return {position, within / width_, detailStart_ + within * detailRepeatsPerMetre_};
    }

private:
    glm::vec2 corner_;
    float width_;
    glm::vec2 detailStart_;
    glm::vec2 detailRepeatsPerMetre_;
};

struct ReadyPatch {
    const SeenPatch& seen;
    base::Box bounds;
    const PatchMesh& mesh;
    VertexStore::Range kept;
    GLuint tile;  ///< 0 if it is wholly fogged.
};

class PatchWriter {
public:
    /// Both must outlive this.
    PatchWriter(const Stage& stage, const GroundDetail& detail);

    void write(const ReadyPatch& patch);

private:
    /// What shows on a triangle.
    enum class Finish { DetailInTheClear, Detail, TileInTheClear, Tile, FogAlone, FogColor };
    static constexpr size_t finishes = 6;
    using Triangle = std::span<const uint32_t, 3>;

    /// Gives each point the strength of the detail there, and then its fog.
    void tint(const ReadyPatch& patch, Points points) const;
    [[nodiscard]] Finish finishOf(const ReadyPatch& patch, float distance, bool detailed) const;
    /// Sorts a triangle by its finish, unless it cannot be seen.
    void sortFinely(const ReadyPatch& patch, Points points, Triangle triangle);
    /// Adds what is left of a triangle that reaches past the end of the view.
    void addRim(const ReadyPatch& patch, Points points, Triangle triangle);
    /// Calls `add(material, order)` for each layer of that finish.
    template <typename Add>
    void forEachLayer(const ReadyPatch& patch, Finish finish, const Add& add) const;

    const Stage& stage_;
    const View& view_;
    const GroundDetail& detail_;
    Material bare_;
    /// Combiners can carry only a grey past the fog texture, and nothing past the veil.
    bool detailApart_;
    float detailReach_ = 0.0f;  ///< Metres.
    std::optional<FogExtremes> extremes_;
    std::array<std::vector<uint32_t>, finishes> sorted_;  ///< The indices of a patch's triangles.
};

}  // namespace render
