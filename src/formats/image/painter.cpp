#include "formats/image/painter.h"

#include <stb_truetype.h>

#include <algorithm>
#include <bit>
#include <cmath>

#include "base/font.h"
#include "base/text.h"

namespace formats {
namespace {

stbtt_fontinfo openFont() {
    stbtt_fontinfo font{};
    stbtt_InitFont(&font, base::fontFile().data(), 0);
    return font;
}

std::vector<int> codePointsOf(std::string_view words) {
    std::vector<int> points;
    for (const char letter : base::printable(words)) {
        const auto byte = static_cast<unsigned char>(letter);
        const int ones = std::countl_one(byte);
        if (ones != 1) points.push_back(0);
        points.back() = points.back() * 64 + (byte & (0x7F >> ones));
    }
    return points;
}

float advanceOf(const stbtt_fontinfo& font, int codePoint, float size) {
    int advance = 0;
    stbtt_GetCodepointHMetrics(&font, codePoint, &advance, nullptr);
    return static_cast<float>(advance) * stbtt_ScaleForPixelHeight(&font, size);
}

}  // namespace

void Painter::blend(glm::ivec2 pixel, glm::vec4 color) {
    if (pixel.x < 0 || pixel.y < 0 || pixel.x >= image_.width || pixel.y >= image_.height || color.a <= 0.0f) return;
    Pixel& stored = image_.at(pixel.x, pixel.y);
    const glm::vec4 under = glm::vec4(stored) / 255.0f;
    const float alpha = color.a + under.a * (1.0f - color.a);
    stored = glm::vec4(glm::mix(glm::vec3(under), glm::vec3(color), color.a / alpha), alpha) * 255.0f + 0.5f;
}

void Painter::box(glm::ivec2 low, glm::ivec2 high, glm::vec4 color) {
    for (int y = low.y; y < high.y; ++y) {
        for (int x = low.x; x < high.x; ++x) blend({x, y}, color);
    }
}

void Painter::line(glm::vec2 from, glm::vec2 to, float width, glm::vec4 color) {
    const glm::vec2 size(image_.width, image_.height);
    const glm::ivec2 low = glm::clamp(glm::min(from, to) - width, glm::vec2(0.0f), size);
    const glm::ivec2 high = glm::clamp(glm::max(from, to) + width + 1.0f, glm::vec2(0.0f), size);
    const glm::vec2 along = to - from;
    for (int y = low.y; y < high.y; ++y) {
        for (int x = low.x; x < high.x; ++x) {
            const glm::vec2 offset = glm::vec2(x, y) + 0.5f - from;
            const float share =
                glm::clamp(glm::dot(offset, along) / std::max(glm::dot(along, along), 1e-6f), 0.0f, 1.0f);
            const float cover = std::min(0.5f + width / 2.0f - glm::length(offset - along * share), 1.0f);
            blend({x, y}, {glm::vec3(color), color.a * cover});
        }
    }
}

void Painter::paste(const Image& other, glm::ivec2 corner) {
    for (int y = 0; y < other.height; ++y) {
        for (int x = 0; x < other.width; ++x) blend(corner + glm::ivec2(x, y), glm::vec4(other.at(x, y)) / 255.0f);
    }
}

float Painter::widthOf(std::string_view words, float size) {
    const stbtt_fontinfo font = openFont();
    float width = 0.0f;
    for (const int codePoint : codePointsOf(words)) width += advanceOf(font, codePoint, size);
    return width;
}

void Painter::text(glm::vec2 place, glm::vec2 anchor, float size, std::string_view words, glm::vec4 color) {
    const stbtt_fontinfo font = openFont();
    const float scale = stbtt_ScaleForPixelHeight(&font, size);
    constexpr float ascent = 0.8f;
    glm::vec2 pen = glm::round(place - anchor * glm::vec2(widthOf(words, size), size) + glm::vec2(0.0f, ascent * size));
    for (const int codePoint : codePointsOf(words)) {
        if (pen.x > static_cast<float>(image_.width)) break;
        glm::ivec2 low;
        glm::ivec2 high;
        const float shift = glm::fract(pen.x);
        stbtt_GetCodepointBitmapBoxSubpixel(&font, codePoint, scale, scale, shift, 0.0f, &low.x, &low.y, &high.x,
                                            &high.y);
        const glm::ivec2 extent = high - low;
        std::vector<unsigned char> cover(static_cast<size_t>(extent.x) * extent.y);
        stbtt_MakeCodepointBitmapSubpixel(&font, cover.data(), extent.x, extent.y, extent.x, scale, scale, shift, 0.0f,
                                          codePoint);
        for (size_t i = 0; i < cover.size(); ++i) {
            blend(glm::ivec2(glm::floor(pen)) + low + glm::ivec2(i % extent.x, i / extent.x),
                  {glm::vec3(color), color.a * std::pow(static_cast<float>(cover[i]) / 255.0f, 0.8f)});
        }
        pen.x += advanceOf(font, codePoint, size);
    }
}

void Painter::label(glm::vec2 place, glm::vec2 anchor, float size, std::string_view words, glm::vec4 color) {
    const glm::vec2 extent(widthOf(words, size), size);
    const glm::vec2 corner = glm::round(place - anchor * extent);
    box(corner - glm::vec2(3.0f, 1.0f), corner + extent + glm::vec2(4.0f, 1.0f), {0.04f, 0.04f, 0.05f, 0.65f});
    text(place, anchor, size, words, color);
}

}  // namespace formats
