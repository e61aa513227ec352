// A cache of vertices in vertex buffer objects (VBOs), for the terrain, interiors and shapes that were seen lately.
//
// A vertex's static attributes and its light are worked out once, when it is first seen. Fog changes its colours in
// every frame, so those dynamic attributes have buffers of their own, which are uploaded in each frame.
// Space is never freed piece by piece: once most of the cache is out of use, all of it is dropped and filled again.
// Only the constructor and `upload` call GL, so a view can be recorded on another thread.
#pragma once

#include <memory_resource>
#include <unordered_map>
#include <vector>

#include "render/core/draw_list.h"
#include "render/gl/objects.h"

namespace render {

class VertexCache {
public:
    /// Any two addresses that tell one set of vertices from all others, such as an instance and a part of its model.
    struct Key {
        const void* owner = nullptr;
        const void* part = nullptr;

        bool operator==(const Key&) const = default;
    };

    struct Range {
        uint32_t first = 0;
        uint32_t count = 0;
    };

    /// Drops everything if most of it has gone out of use.
    void beginFrame();
    /// Empties the cache. Nothing may have been used yet in this frame.
    void drop();
    /// Goes up whenever the cache is dropped, which makes all earlier ranges invalid.
    [[nodiscard]] uint64_t generation() const { return generation_; }

    /// Returns where the vertices of `key` are. If they are not resident, it calls `addVertices()`, which must `add`
    /// them.
    template <typename AddVertices>
    Range findOrAdd(const Key& key, const AddVertices& addVertices) {
        const auto [found, isNew] = entries_.try_emplace(key);
        Entry& entry = found->second;
        if (isNew) {
            entry.range.first = size();
            addVertices();
            entry.range.count = size() - entry.range.first;
        }
        if (entry.lastUsedFrame != frame_) verticesInUse_ += entry.range.count;
        entry.lastUsedFrame = frame_;
        return entry.range;
    }

    void add(const StaticAttributes& attributes, glm::u8vec4 light) {
        staticAttributes_.push_back(attributes);
        positions_.push_back(attributes.position);
        lights_.push_back(light);
    }

    /// Marks those vertices for drawing in this frame, and returns them lit and ready to be fogged. The spans are valid
    /// until the next call of this or of `add`.
    [[nodiscard]] VertexSpans use(Range range, bool withFogCoords = false);

    /// Of all resident vertices. The span is valid until the next `add`.
    [[nodiscard]] std::span<const glm::vec3> positions() const { return positions_; }
    /// Copies all resident vertices, with this frame's dynamic attributes but without texture coordinates. It is slow.
    [[nodiscard]] std::vector<Vertex> copyVertices() const;

    /// Brings the buffers up to date, and returns how many vertices were new.
    size_t upload();

    /// Holds an array of StaticAttributes.
    [[nodiscard]] GLuint staticBuffer() const { return staticBuffer_.name(); }
    // Each of these holds one dynamic attribute, in the form that VertexSpans gives it.
    [[nodiscard]] GLuint colorBuffer() const { return colors_.buffer.name(); }
    [[nodiscard]] GLuint fogColorBuffer() const { return fogColors_.buffer.name(); }
    [[nodiscard]] GLuint fogCoordBuffer() const { return fogCoords_.buffer.name(); }

private:
    struct Entry {
        Range range;
        uint64_t lastUsedFrame = 0;
    };

    /// One dynamic attribute of all resident vertices. Only those that this frame uses are up to date.
    template <typename Value>
    struct DynamicArray {
        /// All of it is uploaded, and its size seldom changes, because only then can a driver reuse a buffer's storage.
        std::vector<Value> values;
        bool isInUse = false;  ///< Since the last upload.
        gl::Buffer buffer;

        std::span<Value> use(Range range);
        void upload();
    };

    struct Hash {
        size_t operator()(const Key& key) const {
            return std::hash<const void*>()(key.owner) * 31 + std::hash<const void*>()(key.part);
        }
    };

    [[nodiscard]] uint32_t size() const { return static_cast<uint32_t>(positions_.size()); }
    void uploadStatic();

    /// A frame looks up thousands of entries, which is quicker if they lie close together.
    std::pmr::unsynchronized_pool_resource entryMemory_;
    std::pmr::unordered_map<Key, Entry, Hash> entries_{&entryMemory_};
    std::vector<glm::vec3> positions_;
    std::vector<glm::u8vec4> lights_;
    std::vector<StaticAttributes> staticAttributes_;
    DynamicArray<glm::u8vec4> colors_;
    DynamicArray<glm::u8vec4> fogColors_;
    DynamicArray<glm::vec2> fogCoords_;
    gl::Buffer staticBuffer_;
    size_t uploadedVertices_ = 0;  ///< How many the static buffer has.
    size_t capacity_ = 0;          ///< Of the static buffer, in vertices.
    size_t expectedVertices_ = 0;  ///< By the end of this generation.
    size_t verticesInUse_ = 0;     ///< In this frame.
    uint64_t frame_ = 1;
    uint64_t generation_ = 1;
};

/// The caches of one view. The terrain has its own, because only it has fog coordinates to upload, and because its
/// meshes change with the camera, which would have the objects dropped again and again.
struct VertexCaches {
    VertexCache terrain;
    VertexCache objects;  ///< Interiors and shapes.

    /// `source` must not be VertexSource::List.
    [[nodiscard]] const VertexCache& of(VertexSource source) const {
        return source == VertexSource::TerrainCache ? terrain : objects;
    }
};

}  // namespace render
