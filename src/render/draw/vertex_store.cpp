#include "render/draw/vertex_store.h"

#include <algorithm>

namespace render {
namespace {

/// So many vertices are never too many to keep.
constexpr size_t fewVertices = 32'768;

template <typename Item>
GLsizeiptr bytesOf(size_t count) {
    return static_cast<GLsizeiptr>(count * sizeof(Item));
}

}  // namespace

void VertexStore::beginFrame() {
    if (size() > std::max(fewVertices, 3 * inUse_)) {
        entries_.clear();
        positions_.clear();
        lights_.clear();
        unsent_.clear();
        ++era_;
    }
    inUse_ = 0;
    ++frame_;
}

Points VertexStore::tint(Range range) {
    const size_t start = newTints_.size();
    newTints_.resize(start + range.count);
    const std::span<Tint> tints = std::span(newTints_).subspan(start);
    for (size_t i = 0; i < tints.size(); ++i) tints[i].color = lights_[range.first + i];
    tinted_.push_back(range);
    return {positions(range), tints};
}

void VertexStore::sendForms() {
    glBindBuffer(GL_ARRAY_BUFFER, forms_.name());
    sentCount_ += unsent_.size();
    if (size() > capacity_) {
        // OpenGL 2.1 cannot copy from buffer to buffer, and this is too rare to keep a copy for.
        const size_t held = size() - unsent_.size();
        unsent_.insert(unsent_.begin(), held, Form{});
        if (held > 0) glGetBufferSubData(GL_ARRAY_BUFFER, 0, bytesOf<Form>(held), unsent_.data());
        capacity_ = std::max<size_t>(size(), fewVertices) * 3 / 2;
        glBufferData(GL_ARRAY_BUFFER, bytesOf<Form>(capacity_), nullptr, GL_DYNAMIC_DRAW);
        for (const gl::Buffer& buffer : tints_) {
            glBindBuffer(GL_ARRAY_BUFFER, buffer.name());
            glBufferData(GL_ARRAY_BUFFER, bytesOf<Tint>(capacity_), nullptr, GL_STREAM_DRAW);
        }
        glBindBuffer(GL_ARRAY_BUFFER, forms_.name());
    }
    glBufferSubData(GL_ARRAY_BUFFER, bytesOf<Form>(size() - unsent_.size()), bytesOf<Form>(unsent_.size()),
                    unsent_.data());
    unsent_.clear();
    if (unsent_.capacity() > fewVertices / 2) unsent_.shrink_to_fit();
}

void VertexStore::send() {
    if (!unsent_.empty()) sendForms();
    if (!newTints_.empty()) {
        turn_ = (turn_ + 1) % tints_.size();
        glBindBuffer(GL_ARRAY_BUFFER, tintBuffer());
        auto* const card = static_cast<Tint*>(glMapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY));
        if (card == nullptr) throw GlError("the graphics driver ran out of memory");
        const Tint* next = newTints_.data();
        for (const Range range : tinted_) {
            std::copy_n(next, range.count, card + range.first);
            next += range.count;
        }
        glUnmapBuffer(GL_ARRAY_BUFFER);
    }
    glBindBuffer(GL_ARRAY_BUFFER, 0);

    tinted_.clear();
    newTints_.clear();
}

}  // namespace render
