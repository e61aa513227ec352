// What the passes write and the back end draws: triangles, as plain data. Their corners are either the list's own
// vertices or those that a VertexStore keeps.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "render/draw/material.h"
#include "render/draw/vertex.h"
#include "render/screen_rect.h"

namespace render {

[[nodiscard]] Vertex mix(const Vertex& a, const Vertex& b, float share);

class DrawList {
public:
    enum class Ties {
        ByMaterial,  ///< Runs of one order are grouped, for fewer draw calls.
        AsAdded,     ///< But a run may join an earlier one, past any that it does not overlap.
    };

    struct Batch {
        Material material;
        float order = 0.0f;
        uint32_t firstIndex = 0;
        uint32_t indexCount = 0;
        bool kept = false;  ///< Its indices are those of the VertexStore.
        ScreenRect rect{};  ///< It draws nothing outside this.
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

    /// Three indices for each, to which `first` is added.
    void addTriangles(std::span<const uint32_t> indices, uint32_t first, bool turnedOver = false);

    /// Corners in order around it.
    void addQuad(const Vertex& a, const Vertex& b, const Vertex& c, const Vertex& d);

    /// Keeps the part where `side(vertex)` is negative. It gives a signed distance, and should be nearly linear over
    /// the outline.
    template <typename Side>
    void cut(Outline& outline, const Side& side) {
        std::array<float, Outline::most> sides{};
        for (size_t k = 0; k < outline.count; ++k) sides[k] = side(vertices[outline.corners[k]]);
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
    void endRun(const Material& material, float order = 0.0f, const ScreenRect& rect = {}) {
        close({.material = material, .order = order, .rect = rect});
    }
    /// The same, for triangles of a VertexStore.
    void endKeptRun(const Material& material, float order, const ScreenRect& rect = {}) {
        close({.material = material, .order = order, .kept = true, .rect = rect});
    }

    /// As they were added.
    [[nodiscard]] std::span<const uint32_t> indices() const { return indices_; }
    [[nodiscard]] std::span<const Batch> runs() const { return runs_; }
    /// Of the runs for which `chosen(run)` holds, keeps the triangles for which `needed(run, corners)` does.
    template <typename Chosen, typename Needed>
    void thin(const Chosen& chosen, const Needed& needed) {
        for (Batch& run : runs_) {
            if (!chosen(run)) continue;
            const std::span<uint32_t> all =
                std::span(indices_).subspan(run.firstIndex, std::exchange(run.indexCount, 0));
            for (size_t i = 0; i < all.size(); i += 3) {
                if (!needed(run, &all[i])) continue;
                for (size_t k = 0; k < 3; ++k) all[run.indexCount++] = all[i + k];
            }
        }
        std::erase_if(runs_, [](const Batch& run) { return run.indexCount == 0; });
    }

    /// Sorts and joins the runs. The results hold until the next `clear`.
    void finish();
    [[nodiscard]] std::span<const Batch> batches() const { return batches_; }
    /// In the order of the batches.
    void copySortedIndices(std::byte* out) const;

    /// Keeps the memory, so that a frame allocates nothing.
    void clear();

private:
    Outline partWhereNegative(const Outline& outline, std::span<const float> sides);

    void close(Batch run);
    /// Puts the sorted runs in an order that gives the same picture with fewer changes of material.
    void regroup();

    Ties ties_;
    std::vector<uint32_t> indices_;
    uint32_t runStart_ = 0;
    std::vector<Batch> runs_;
    std::vector<Batch> batches_;
};

/// The order for a solid object at a distance: near ones first, in steps coarse enough to leave some to batch.
[[nodiscard]] float solidOrder(float distance);

}  // namespace render
