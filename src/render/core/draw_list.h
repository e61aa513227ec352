// Triangles as plain data, which the passes record and the back end draws.
//
// A pass adds triangles and then ends the *run*, which gives them one material and one sort key. Their indices refer
// either to the list's own vertices, which are streamed to the GPU in each frame, or to those of a VertexCache.
// Before drawing, the runs are sorted, and neighbours that are alike merge into *batches* of one draw call each.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "render/core/material.h"
#include "render/core/screen_rect.h"
#include "render/core/vertex.h"

namespace render {

/// Where a run's indices point.
enum class VertexSource : uint8_t { List, TerrainCache, ObjectCache };

class DrawList {
public:
    enum class Order {
        /// For opaque triangles, whose order only affects speed. Runs with equal sort keys are grouped by material.
        Flexible,
        /// For blended triangles. Runs that overlap on the screen are drawn by their sort keys, and then as added.
        Strict,
    };

    struct Run {
        Material material;
        float sortKey = 0.0f;  ///< Lower keys are drawn first.
        VertexSource source = VertexSource::List;
        ScreenRect rect{};  ///< The run draws nothing outside this. A tight one lets it merge with more others.
        uint32_t firstIndex = 0;
        uint32_t indexCount = 0;
    };

    /// A convex polygon of the list's own vertices. It starts as a triangle, and clipping adds corners.
    struct Polygon {
        static constexpr size_t maxCorners = 20;

        std::array<uint32_t, maxCorners> corners{};
        size_t count = 3;
    };

    explicit DrawList(Order order) : order_(order) {}

    std::vector<Vertex> vertices;

    [[nodiscard]] uint32_t nextVertex() const { return static_cast<uint32_t>(vertices.size()); }
    [[nodiscard]] std::span<Vertex> verticesFrom(uint32_t first) { return std::span(vertices).subspan(first); }

    /// The corners run counter-clockwise, seen from the front.
    void addTriangle(uint32_t a, uint32_t b, uint32_t c) {
        indices_.push_back(a);
        indices_.push_back(b);
        indices_.push_back(c);
    }
    /// Takes three indices for each triangle, and adds `baseVertex` to them.
    void addTriangles(std::span<const uint32_t> indices, uint32_t baseVertex, bool flipWinding = false);
    /// Adds the vertices too. The corners run in order around the quad.
    void addQuad(const Vertex& a, const Vertex& b, const Vertex& c, const Vertex& d);
    void addPolygon(const Polygon& polygon);

    /// Sutherland-Hodgman clipping: keeps the part of the polygon where `signedDistance(vertex)` is negative. That
    /// function should be nearly linear over the polygon. Two polygons that share an edge get the very same new vertex.
    template <typename Distance>
    void clip(Polygon& polygon, const Distance& signedDistance) {
        std::array<float, Polygon::maxCorners> distances{};
        for (size_t k = 0; k < polygon.count; ++k) distances[k] = signedDistance(vertices[polygon.corners[k]]);
        polygon = clipped(polygon, distances);
    }

    /// Makes one run of the triangles that were added since the last call. Fill in all but the indices.
    void endRun(Run run);

    /// The indices and the runs as they were added.
    [[nodiscard]] std::span<const uint32_t> indices() const { return indices_; }
    [[nodiscard]] std::span<const Run> runs() const { return runs_; }

    /// In each run for which `isChosen(run)` holds, keeps only the triangles for which `isNeeded(run, indices)` holds.
    template <typename Chosen, typename Needed>
    void filterTriangles(const Chosen& isChosen, const Needed& isNeeded) {
        for (Run& run : runs_) {
            if (!isChosen(run)) continue;
            const std::span<uint32_t> all = std::span(indices_).subspan(run.firstIndex, run.indexCount);
            run.indexCount = 0;
            for (size_t i = 0; i < all.size(); i += 3) {
                if (!isNeeded(run, &all[i])) continue;
                for (size_t k = 0; k < 3; ++k) all[run.indexCount++] = all[i + k];
            }
        }
        std::erase_if(runs_, [](const Run& run) { return run.indexCount == 0; });
    }

    /// Sorts the runs and merges them into batches. Nothing can be added after this, until `clear`.
    /// The runs of `firstSource` come before all others, whatever their sort keys.
    void sortIntoBatches(std::optional<VertexSource> firstSource = {});
    /// Their indices count in sortedIndices.
    [[nodiscard]] std::span<const Run> batches() const { return batches_; }
    [[nodiscard]] std::span<const uint32_t> sortedIndices() const { return sortedIndices_; }

    /// Keeps the memory for the next frame.
    void clear();

private:
    Polygon clipped(const Polygon& polygon, std::span<const float> distances);
    void groupDisjointRuns();

    Order order_;
    std::vector<uint32_t> indices_;
    uint32_t runStart_ = 0;
    std::vector<Run> runs_;
    std::vector<Run> batches_;
    std::vector<uint32_t> sortedIndices_;
};

/// The sort key of an opaque object at a distance, in metres. Near objects come first, so that the depth test rejects
/// what they hide; the keys come in steps, so that objects at about one distance can share a batch.
[[nodiscard]] float opaqueSortKey(float distance);

/// The sort key of a blended object at a distance, in metres. Far objects come first.
[[nodiscard]] inline float blendedSortKey(float distance) { return -distance; }

// Rain and snow follow all blended objects, and a veil over the whole picture comes last.
inline constexpr float weatherSortKey = 1.0f;
inline constexpr float veilSortKey = 2.0f;

}  // namespace render
