#include "scene/textures.h"

#include <atomic>
#include <glm/glm.hpp>

#include "base/parallel.h"
#include "scene/stand_ins/stand_ins.h"

namespace scene {
namespace {

formats::Image decode(const Texture& texture) {
    formats::Image image = formats::readImage(texture.file->read(), texture.file->label());
    if (!texture.alphaFile) return image;
    const formats::Image alpha = formats::readImage(texture.alphaFile->read(), texture.alphaFile->label());
    if (alpha.width == image.width && alpha.height == image.height) {
        for (size_t i = 0; i < image.pixels.size(); ++i) image.pixels[i].a = alpha.pixels[i].r;
    }
    return image;
}

/// The engine multiplies by `1 + rgb - alpha`, which is 0 to 2; a texel holds half of that, and its green again in
/// alpha.
void toHalfFactor(formats::Image& image) {
    for (formats::Pixel& pixel : image.pixels) {
        const glm::ivec3 half = (glm::ivec3(pixel) - int{pixel.a} + 256) / 2;
        pixel = formats::Pixel(half, half.g);
    }
}

}  // namespace

size_t countPixels(std::span<const Texture> textures) {
    std::atomic<size_t> pixels = 0;
    base::parallelFor(textures.size(), [&](size_t i) {
        const std::optional<vfs::File>& file = textures[i].file;
        try {
            if (file) pixels += formats::pixelCount(file->read(), file->label());
        } catch (const base::InputError&) {
            return;  // decodeTextures tells of it.
        }
    });
    return pixels;
}

void decodeTextures(std::span<Texture> textures, std::vector<base::Diagnostic>& problems) {
    std::vector<std::optional<base::Diagnostic>> failures(textures.size());
    base::parallelFor(textures.size(), [&](size_t i) {
        Texture& texture = textures[i];
        if (!texture.image.empty()) return;
        try {
            if (texture.file) texture.image = decode(texture);
        } catch (const base::InputError& error) {
            failures[i] = error.diagnostic();
        }
        if (texture.image.empty()) texture.image = standInTexture(texture.name, texture.use);
        if (texture.use == TextureUse::TerrainDetail) toHalfFactor(texture.image);
    });
    for (const auto& failure : failures) {
        if (!failure) continue;
        problems.push_back(
            {failure->file, 0, base::Severity::Warning, "bad-asset", failure->message + "; using a stand-in"});
    }
}

}  // namespace scene
