#include "render/draw/vertex_store.h"

#include <algorithm>
#include <cstring>

namespace render {
namespace {

/// So many vertices are never too many to keep.
constexpr size_t fewVertices = 32'768;

template <typename Item>
GLsizeiptr bytesOf(size_t count) {
    return static_cast<GLsizeiptr>(count * sizeof(Item));
}

}  // namespace

template <typename Item>
std::span<Item> VertexStore::Staged<Item>::add(Range range) {
    if (!ranges.empty() && ranges.back().first + ranges.back().count == range.first) {
        ranges.back().count += range.count;
    } else {
        ranges.push_back(range);
    }
    used += range.count;
    if (used > items.size()) items.resize(used);
    return std::span(items).subspan(used - range.count, range.count);
}

template <typename Item>
void VertexStore::Staged<Item>::moveTo(std::byte* card) {
    const Item* next = items.data();
    for (const Range range : ranges) {
        if (card != nullptr) std::memcpy(card + range.first * sizeof(Item), next, range.count * sizeof(Item));
        next += range.count;
    }
    ranges.clear();
    used = 0;
}

void VertexStore::beginFrame() {
    if (size() > std::max(fewVertices, 3 * inUse_)) {
        entries_.clear();
        positions_.clear();
        lights_.clear();
        unsent_.clear();
        // New buffers, since writing over those that a card still reads would wait for it.
        expected_ = 4 * inUse_;
        capacity_ = 0;
        ++era_;
    }
    // A frame that failed may have left some.
    colors_.moveTo(nullptr);
    veils_.moveTo(nullptr);
    fogCoords_.moveTo(nullptr);
    inUse_ = 0;
    ++frame_;
}

Points VertexStore::tint(Range range, bool withFogCoords) {
    const Points points{positions(range), colors_.add(range), veils_.add(range),
                        withFogCoords ? fogCoords_.add(range) : std::span<glm::vec2>()};
    std::ranges::copy(std::span(lights_).subspan(range.first, range.count), points.colors.begin());
    std::ranges::fill(points.veils, glm::u8vec4(0));
    return points;
}

std::vector<Vertex> VertexStore::vertices() const {
    std::vector<Vertex> all(size());
    for (size_t i = 0; i < all.size(); ++i) all[i].position = positions_[i];
    const auto fill = [&](const auto& staged, auto member) {
        auto next = staged.items.begin();
        for (const Range range : staged.ranges) {
            for (uint32_t i = 0; i < range.count; ++i) all[range.first + i].*member = *next++;
        }
    };
    fill(colors_, &Vertex::color);
    fill(veils_, &Vertex::veil);
    fill(fogCoords_, &Vertex::fogCoord);
    return all;
}

void VertexStore::sendForms() {
    glBindBuffer(GL_ARRAY_BUFFER, forms_.name());
    sentCount_ += unsent_.size();
    if (size() > capacity_) {
        // OpenGL 2.1 cannot copy from buffer to buffer, and this is too rare to keep a copy for.
        const size_t held = size() - unsent_.size();
        unsent_.insert(unsent_.begin(), held, Form{});
        if (held > 0) glGetBufferSubData(GL_ARRAY_BUFFER, 0, bytesOf<Form>(held), unsent_.data());
        capacity_ = std::max(std::max<size_t>(size(), fewVertices) * 3 / 2, expected_);
        glBufferData(GL_ARRAY_BUFFER, bytesOf<Form>(capacity_), nullptr, GL_DYNAMIC_DRAW);
        for (const gl::Buffer& buffer : tints_) {
            glBindBuffer(GL_ARRAY_BUFFER, buffer.name());
            glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(fogCoordsStart()) + bytesOf<glm::vec2>(capacity_),
                         nullptr, GL_STREAM_DRAW);
        }
        glBindBuffer(GL_ARRAY_BUFFER, forms_.name());
    }
    glBufferSubData(GL_ARRAY_BUFFER, bytesOf<Form>(size() - unsent_.size()), bytesOf<Form>(unsent_.size()),
                    unsent_.data());
    unsent_.clear();
    if (unsent_.capacity() > fewVertices / 2) unsent_.shrink_to_fit();
}

void VertexStore::sendTints() {
    turn_ = (turn_ + 1) % tints_.size();
    glBindBuffer(GL_ARRAY_BUFFER, tintBuffer());
    const gl::Mapping mapping(GL_ARRAY_BUFFER);
    colors_.moveTo(mapping.bytes());
    veils_.moveTo(mapping.bytes() + veilsStart());
    fogCoords_.moveTo(mapping.bytes() + fogCoordsStart());
}

void VertexStore::send() {
    if (!unsent_.empty()) sendForms();
    if (colors_.used > 0) sendTints();
    glBindBuffer(GL_ARRAY_BUFFER, 0);
}

}  // namespace render
