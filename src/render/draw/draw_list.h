// What the passes write and the back end draws: triangles in world space, as plain data.
#pragma once

#include <array>
#include <cstdint>
#include <glm/glm.hpp>
#include <span>
#include <tuple>
#include <vector>

namespace render {

struct Vertex {
    glm::vec3 position{0.0f};
    glm::vec2 uv{0.0f};
    glm::vec2 secondUv{0.0f};
    glm::vec2 fogCoord{0.0f};  ///< From getFogCoordPair.
    /// Multiplies the texture. On solid surfaces, alpha is the share that fog leaves.
    glm::u8vec4 color{255};
    /// Added last: the fog's colour times its amount. GL's own fog has one colour, and specialFog needs many.
    glm::u8vec4 veil{0};
};

[[nodiscard]] Vertex mix(const Vertex& a, const Vertex& b, float share);

enum class Blend : uint8_t { Solid, Alpha, Additive, Subtractive, TimesTwice };

/// What fog does to a surface.
enum class FogRole : uint8_t {
    None,
    Mix,        ///< Its colour goes toward the fog's.
    Fade,       ///< It goes toward nothing, as added light must.
    Cover,      ///< Fog is laid over it and over what shows through it.
    CellsOnly,  ///< Cover, by the fog cells alone.
};

/// How the fog gets there. Fogger chooses.
enum class FogPath : uint8_t { None, Veil, Texture, TextureAndVeil, PerPixel };

struct Material {
    unsigned base = 0;    ///< GL texture; 0 is white.
    unsigned second = 0;  ///< The lightmap; on the ground, the detail texture.
    Blend blend = Blend::Solid;
    FogRole role = FogRole::Mix;
    FogPath path = FogPath::None;
    bool ground = false;      ///< A vertex's red, green and blue are the strength of the detail, not a colour.
    bool detailLast = false;  ///< The detail multiplies the fog too. Unless per pixel, alpha is then its strength.
    bool twoSided = false;
    bool writesDepth = true;
    bool opaqueBase = false;  ///< The alpha of `base` is not used.
    bool mirrored = false;    ///< `uv` is a point of the water, and `base` the mirror's picture.

    [[nodiscard]] bool usesTextureAlpha() const { return base != 0 && blend != Blend::Solid && !opaqueBase; }
    [[nodiscard]] auto sortKey() const {
        return std::tuple(base, second, blend, role, path, ground, detailLast, twoSided, writesDepth, opaqueBase,
                          mirrored);
    }
    bool operator==(const Material&) const = default;
};

/// A see-through material, which leaves the depth buffer alone.
[[nodiscard]] inline Material blended(Blend blend, FogRole role, unsigned texture = 0) {
    return {.base = texture, .blend = blend, .role = role, .twoSided = true, .writesDepth = false};
}

class DrawList {
public:
    enum class Ties {
        ByMaterial,  ///< Runs of one order are grouped, for fewer draw calls.
        AsAdded,
    };

    struct Batch {
        Material material;
        float order = 0.0f;
        uint32_t firstIndex = 0;
        uint32_t indexCount = 0;
    };

    /// A convex polygon of the list's vertices; at first a triangle.
    struct Outline {
        static constexpr size_t most = 20;

        std::array<uint32_t, most> corners{};
        size_t count = 3;
    };

    explicit DrawList(Ties ties) : ties_(ties) {}

    std::vector<Vertex> vertices;

    [[nodiscard]] uint32_t nextVertex() const { return static_cast<uint32_t>(vertices.size()); }
    [[nodiscard]] std::span<Vertex> verticesFrom(uint32_t first) { return std::span(vertices).subspan(first); }

    /// Counter-clockwise from the front.
    void addTriangle(uint32_t a, uint32_t b, uint32_t c) {
        indices_.push_back(a);
        indices_.push_back(b);
        indices_.push_back(c);
    }

    /// Corners in order around it.
    void addQuad(const Vertex& a, const Vertex& b, const Vertex& c, const Vertex& d);

    /// Keeps the part where `side` is negative. It gives a signed distance, and should be nearly linear over the
    /// outline.
    template <typename Side>
    void cut(Outline& outline, const Side& side) {
        std::array<float, Outline::most> sides{};
        for (size_t k = 0; k < outline.count; ++k) sides[k] = side(vertices[outline.corners[k]].position);
        outline = partWhereNegative(outline, sides);
    }

    void addOutline(const Outline& outline);

    /// A triangle, cut in that way.
    template <typename Side>
    void addTriangleWhere(std::array<uint32_t, 3> corners, const Side& side) {
        Outline outline{{corners[0], corners[1], corners[2]}};
        cut(outline, side);
        addOutline(outline);
    }

    /// Closes the run of triangles added since the last call. Runs of lower `order` are drawn first.
    void endRun(const Material& material, float order = 0.0f);

    /// Sorts and joins the runs. The results hold until the next `clear`.
    void finish();
    [[nodiscard]] std::span<const Batch> batches() const { return batches_; }
    [[nodiscard]] std::span<const uint32_t> sortedIndices() const { return sorted_; }

    /// Keeps the memory, so that a frame allocates nothing.
    void clear();

private:
    Outline partWhereNegative(const Outline& outline, std::span<const float> sides);

    Ties ties_;
    std::vector<uint32_t> indices_;
    uint32_t runStart_ = 0;
    std::vector<Batch> runs_;
    std::vector<Batch> batches_;
    std::vector<uint32_t> sorted_;
};

/// The order for a solid object at a distance: near ones first, in steps coarse enough to leave some to batch.
[[nodiscard]] float solidOrder(float distance);

}  // namespace render
