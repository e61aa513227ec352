// Vertices that stay on the card from frame to frame: those of the buildings, shapes and ground that were seen lately.
// Each frame sends only the tints of those that it draws. Nothing but `send` calls GL.
#pragma once

#include <unordered_map>
#include <vector>

#include "render/draw/vertex.h"
#include "render/gl/gl.h"

namespace render {

class VertexStore {
public:
    /// Whatever tells one set of vertices from all others.
    struct Key {
        const void* owner = nullptr;
        const void* part = nullptr;

        bool operator==(const Key&) const = default;
    };

    struct Range {
        uint32_t first = 0;
        uint32_t count = 0;
    };

    explicit VertexStore(Rasterizer kind) : tints_(kind == Rasterizer::Gpu ? 3 : 1) {}

    /// Forgets everything once most of it has gone out of use, and so begins a new era.
    void beginFrame();
    [[nodiscard]] uint64_t era() const { return era_; }

    /// Where the vertices of `key` are. If they are not here, `write()` is called to `add` them.
    template <typename Write>
    Range keep(const Key& key, const Write& write) {
        const auto [place, isNew] = entries_.try_emplace(key);
        Entry& entry = place->second;
        if (isNew) {
            entry.range.first = size();
            write();
            entry.range.count = size() - entry.range.first;
        }
        if (std::exchange(entry.lastUse, frame_) != frame_) inUse_ += entry.range.count;
        return entry.range;
    }

    void add(const Form& form, glm::u8vec4 light) {
        unsent_.push_back(form);
        positions_.push_back(form.position);
        lights_.push_back(light);
    }

    /// These hold until the next `add`, or the next call of `tint`.
    [[nodiscard]] std::span<const glm::vec3> positions() const { return positions_; }
    [[nodiscard]] std::span<const glm::vec3> positions(Range range) const {
        return std::span(positions_).subspan(range.first, range.count);
    }
    /// Vertices that this view will draw, with their light for a colour, to be fogged.
    [[nodiscard]] Points tint(Range range, bool withFogCoords = false);

    /// All, with the tints that they have so far, and no texture coordinates. Slow.
    [[nodiscard]] std::vector<Vertex> vertices() const;

    /// Brings the card up to date, for one view. Throws GlError.
    void send();

    [[nodiscard]] GLuint formBuffer() const { return forms_.name(); }
    [[nodiscard]] GLuint tintBuffer() const { return tints_[turn_].name(); }
    /// In bytes, where each array starts in that buffer. The colours come first.
    [[nodiscard]] size_t veilsStart() const { return capacity_ * sizeof(glm::u8vec4); }
    [[nodiscard]] size_t fogCoordsStart() const { return 2 * veilsStart(); }
    /// Vertices whose forms have gone to the card since the last call.
    [[nodiscard]] size_t takeSentCount() { return std::exchange(sentCount_, 0); }

private:
    struct Entry {
        Range range;
        uint64_t lastUse = 0;
    };

    /// One of the arrays of a tint: the values for this view, and the vertices that they belong to.
    template <typename Item>
    struct Staged {
        std::vector<Range> ranges;
        std::vector<Item> items;  ///< Never shrinks, so as not to be filled twice.
        size_t used = 0;

        std::span<Item> add(Range range);
        void moveTo(std::byte* card);
    };

    struct Hash {
        size_t operator()(const Key& key) const {
            return std::hash<const void*>()(key.owner) * 31 + std::hash<const void*>()(key.part);
        }
    };

    [[nodiscard]] uint32_t size() const { return static_cast<uint32_t>(positions_.size()); }
    void sendForms();
    void sendTints();

    std::unordered_map<Key, Entry, Hash> entries_;
    std::vector<glm::vec3> positions_;
    std::vector<glm::u8vec4> lights_;
    std::vector<Form> unsent_;  ///< Of the last vertices.
    Staged<glm::u8vec4> colors_;
    Staged<glm::u8vec4> veils_;
    Staged<glm::vec2> fogCoords_;
    gl::Buffer forms_;
    /// Frames take turns, so that none waits for a card that still draws an earlier one.
    std::vector<gl::Buffer> tints_;
    size_t turn_ = 0;
    size_t capacity_ = 0;  ///< Of each buffer, in vertices.
    size_t expected_ = 0;  ///< By the end of this era.
    size_t inUse_ = 0;
    size_t sentCount_ = 0;
    uint64_t frame_ = 1;
    uint64_t era_ = 1;
};

}  // namespace render
