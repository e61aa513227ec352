// Smooth shapes and text on a picture in memory. Lengths are pixels, from the top left; colours have straight alpha.
#pragma once

#include <glm/glm.hpp>

#include "formats/image/image.h"

namespace formats {

class Painter {
public:
    explicit Painter(Image& image) : image_(image) {}

    void blend(glm::ivec2 pixel, glm::vec4 color);
    void box(glm::ivec2 low, glm::ivec2 high, glm::vec4 color);
    /// With round ends, so that one of no length is a disc.
    void line(glm::vec2 from, glm::vec2 to, float width, glm::vec4 color);
    void paste(const Image& other, glm::ivec2 corner);

    /// One line, `size` high. `anchor` is the share of it that lies left of and above `place`.
    void text(glm::vec2 place, glm::vec2 anchor, float size, std::string_view words, glm::vec4 color);
    /// The same on a dark patch, to be read on anything.
    void label(glm::vec2 place, glm::vec2 anchor, float size, std::string_view words, glm::vec4 color);
    [[nodiscard]] static float widthOf(std::string_view words, float size);

private:
    Image& image_;
};

}  // namespace formats
