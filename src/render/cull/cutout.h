// A leaf card is mostly clear, and a clear pixel costs a software renderer as much as any other.
#pragma once

#include "render/draw/draw_list.h"
#include "render/view.h"

namespace render {

/// An outline around all of a texture that is not wholly clear.
class Cutout {
public:
    /// A smaller triangle costs more to cut than to fill.
    static constexpr float leastPixels = 3000.0f;

    explicit Cutout(const scene::Texture& texture);

    [[nodiscard]] bool isWorthUsing() const { return !sides_.empty(); }
    /// Adds a triangle of `list`'s own vertices, without those of its parts that are sure to be clear and large in the
    /// picture.
    void addTriangle(const View& view, DrawList& list, std::array<uint32_t, 3> corners) const;

private:
    /// All that shows has `dot(normal, uv) <= offset`.
    struct Side {
        glm::vec2 normal;
        float offset;
    };

    glm::vec2 size_{1.0f};  ///< Texels.
    std::vector<Side> sides_;
};

}  // namespace render
