#include "render/core/vertex_cache.h"

#include <algorithm>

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
std::span<Value> VertexCache::DynamicArray<Value>::use(Range range) {
    constexpr size_t growthStep = 8192;
    const size_t end = range.first + range.count;
    if (end > values.size()) values.resize((end / growthStep + 1) * growthStep);
    isInUse = true;
    return std::span(values).subspan(range.first, range.count);
}

template <typename Value>
void VertexCache::DynamicArray<Value>::upload() {
    if (std::exchange(isInUse, false)) gl::stream<Value>(buffer, GL_ARRAY_BUFFER, values);
}

void VertexCache::drop() {
    entries_.clear();
    positions_.clear();
    lights_.clear();
    staticAttributes_.clear();
    uploadedVertices_ = 0;
    // This asks for new storage, since writing over what a GPU still reads would wait for it.
    capacity_ = 0;
    ++generation_;
}

void VertexCache::beginFrame() {
    if (size() > std::max(smallCacheVertices, maxResidentPerUsed * verticesInUse_)) drop();
    expectedVertices_ = (maxResidentPerUsed + 1) * verticesInUse_;
    // The dynamic arrays are uploaded whole, so they start afresh if an earlier view has made them far too large.
    if (colors_.values.size() > 2 * std::max(smallCacheVertices, expectedVertices_)) {
        colors_.values = {};
        fogColors_.values = {};
        fogCoords_.values = {};
    }
    verticesInUse_ = 0;
    ++frame_;
}

VertexSpans VertexCache::use(Range range, bool withFogCoords) {
    const VertexSpans spans{positions().subspan(range.first, range.count), colors_.use(range), fogColors_.use(range),
                            withFogCoords ? fogCoords_.use(range) : std::span<glm::vec2>()};
    std::ranges::copy(std::span(lights_).subspan(range.first, range.count), spans.colors.begin());
    std::ranges::fill(spans.fogColors, glm::u8vec4(0));
    return spans;
}

std::vector<Vertex> VertexCache::copyVertices() const {
    std::vector<Vertex> all(size());
    for (size_t i = 0; i < all.size(); ++i) all[i].position = positions_[i];
    const auto copyAttribute = [&](const auto& array, auto attribute) {
        for (size_t i = 0; i < std::min(all.size(), array.values.size()); ++i) all[i].*attribute = array.values[i];
    };
    copyAttribute(colors_, &Vertex::color);
    copyAttribute(fogColors_, &Vertex::fogColor);
    copyAttribute(fogCoords_, &Vertex::fogCoord);
    return all;
}

void VertexCache::uploadStatic() {
    glBindBuffer(GL_ARRAY_BUFFER, staticBuffer_.name());
    if (size() > capacity_) {
        capacity_ = std::max(std::max<size_t>(size(), smallCacheVertices) * 3 / 2, expectedVertices_);
        glBufferData(GL_ARRAY_BUFFER, bytesOf<StaticAttributes>(capacity_), nullptr, GL_DYNAMIC_DRAW);
        uploadedVertices_ = 0;
    }
    glBufferSubData(GL_ARRAY_BUFFER, bytesOf<StaticAttributes>(uploadedVertices_),
                    bytesOf<StaticAttributes>(size() - uploadedVertices_), &staticAttributes_[uploadedVertices_]);
    uploadedVertices_ = size();
}

size_t VertexCache::upload() {
    const size_t newVertices = size() - uploadedVertices_;
    if (newVertices > 0) uploadStatic();
    colors_.upload();
    fogColors_.upload();
    fogCoords_.upload();
    glBindBuffer(GL_ARRAY_BUFFER, 0);
    return newVertices;
}

}  // namespace render
