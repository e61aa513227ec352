#include "render/core/vertex_cache.h"

#include <algorithm>
#include <cstring>

namespace render {
namespace {

/// A cache of up to this many vertices is never dropped.
constexpr size_t smallCacheVertices = 32'768;
/// A larger one is dropped once it holds this many vertices for each that a frame uses.
constexpr size_t maxResidentPerUsed = 3;

template <typename Value>
GLsizeiptr bytesOf(size_t count) {
    return static_cast<GLsizeiptr>(count * sizeof(Value));
}

}  // namespace

template <typename Value>
std::span<Value> VertexCache::Staging<Value>::append(Range range) {
    if (!ranges.empty() && ranges.back().first + ranges.back().count == range.first) {
        ranges.back().count += range.count;
    } else {
        ranges.push_back(range);
    }
    used += range.count;
    if (used > values.size()) values.resize(used);
    return std::span(values).subspan(used - range.count, range.count);
}

template <typename Value>
void VertexCache::Staging<Value>::scatterTo(std::byte* array) const {
    const Value* next = values.data();
    for (const Range range : ranges) {
        std::memcpy(array + range.first * sizeof(Value), next, range.count * sizeof(Value));
        next += range.count;
    }
}

template <typename Value>
void VertexCache::Staging<Value>::clear() {
    ranges.clear();
    used = 0;
}

void VertexCache::beginFrame() {
    if (size() > std::max(smallCacheVertices, maxResidentPerUsed * verticesInUse_)) {
        entries_.clear();
        positions_.clear();
        lights_.clear();
        pendingStatic_.clear();
        expectedVertices_ = (maxResidentPerUsed + 1) * verticesInUse_;
        // This asks for new storage, since writing over what a GPU still reads would wait for it.
        capacity_ = 0;
        ++generation_;
    }
    colors_.clear();
    fogColors_.clear();
    fogCoords_.clear();
    verticesInUse_ = 0;
    ++frame_;
}

VertexSpans VertexCache::use(Range range, bool withFogCoords) {
    const VertexSpans spans{positions().subspan(range.first, range.count), colors_.append(range),
                            fogColors_.append(range),
                            withFogCoords ? fogCoords_.append(range) : std::span<glm::vec2>()};
    std::ranges::copy(std::span(lights_).subspan(range.first, range.count), spans.colors.begin());
    std::ranges::fill(spans.fogColors, glm::u8vec4(0));
    return spans;
}

std::vector<Vertex> VertexCache::copyVertices() const {
    std::vector<Vertex> all(size());
    for (size_t i = 0; i < all.size(); ++i) all[i].position = positions_[i];
    const auto copyAttribute = [&](const auto& staging, auto attribute) {
        auto next = staging.values.begin();
        for (const Range range : staging.ranges) {
            for (uint32_t i = 0; i < range.count; ++i) all[range.first + i].*attribute = *next++;
        }
    };
    copyAttribute(colors_, &Vertex::color);
    copyAttribute(fogColors_, &Vertex::fogColor);
    copyAttribute(fogCoords_, &Vertex::fogCoord);
    return all;
}

void VertexCache::growBuffers() {
    // OpenGL 2.1 cannot copy from buffer to buffer, so the old vertices are read back and become pending again. That
    // is too rare to be worth a copy in memory.
    const size_t uploaded = size() - pendingStatic_.size();
    pendingStatic_.insert(pendingStatic_.begin(), uploaded, StaticAttributes{});
    glBindBuffer(GL_ARRAY_BUFFER, staticBuffer_.name());
    if (uploaded > 0)
        glGetBufferSubData(GL_ARRAY_BUFFER, 0, bytesOf<StaticAttributes>(uploaded), pendingStatic_.data());
    capacity_ = std::max(std::max<size_t>(size(), smallCacheVertices) * 3 / 2, expectedVertices_);
    glBufferData(GL_ARRAY_BUFFER, bytesOf<StaticAttributes>(capacity_), nullptr, GL_DYNAMIC_DRAW);
    for (const gl::Buffer& buffer : dynamicBuffers_) {
        glBindBuffer(GL_ARRAY_BUFFER, buffer.name());
        glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(fogCoordsOffset()) + bytesOf<glm::vec2>(capacity_),
                     nullptr, GL_STREAM_DRAW);
    }
}

void VertexCache::uploadStatic() {
    if (size() > capacity_) growBuffers();
    glBindBuffer(GL_ARRAY_BUFFER, staticBuffer_.name());
    glBufferSubData(GL_ARRAY_BUFFER, bytesOf<StaticAttributes>(size() - pendingStatic_.size()),
                    bytesOf<StaticAttributes>(pendingStatic_.size()), pendingStatic_.data());
    pendingStatic_.clear();
    if (pendingStatic_.capacity() > smallCacheVertices / 2) pendingStatic_.shrink_to_fit();
}

void VertexCache::uploadDynamic() {
    currentDynamicBuffer_ = (currentDynamicBuffer_ + 1) % dynamicBuffers_.size();
    glBindBuffer(GL_ARRAY_BUFFER, dynamicBuffer());
    const gl::BufferMapping mapping(GL_ARRAY_BUFFER);
    colors_.scatterTo(mapping.bytes());
    fogColors_.scatterTo(mapping.bytes() + fogColorsOffset());
    fogCoords_.scatterTo(mapping.bytes() + fogCoordsOffset());
}

size_t VertexCache::upload() {
    const size_t newVertices = pendingStatic_.size();
    if (newVertices > 0) uploadStatic();
    if (colors_.used > 0) uploadDynamic();
    glBindBuffer(GL_ARRAY_BUFFER, 0);
    return newVertices;
}

}  // namespace render
