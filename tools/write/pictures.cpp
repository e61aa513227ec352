#include "write/pictures.h"

#include <stb_image_write.h>

#include <algorithm>
#include <stdexcept>

namespace art {
namespace {

std::string channelsOf(const Picture& picture, Layout layout) {
    Bytes bytes;
    for (const vec4 texel : picture.values()) {
        const glm::ivec4 whole(glm::clamp(texel, 0.0f, 1.0f) * 255.0f + 0.5f);
        bytes.u8(whole.r);
        if (layout != Layout::GreyAlpha) bytes.u8(whole.g, whole.b);
        if (layout != Layout::Rgb) bytes.u8(whole.a);
    }
    return bytes.data;
}

void appendTo(void* file, void* data, int size) {
    static_cast<std::string*>(file)->append(static_cast<const char*>(data), size);
}

std::string writeJpeg(const Picture& picture) {
    // Above 90 the encoder keeps colour at full resolution, which smooth skies need.
    constexpr int quality = 91;
    std::string file;
    const std::string channels = channelsOf(picture, Layout::Rgb);
    if (stbi_write_jpg_to_func(appendTo, &file, picture.size().x, picture.size().y, 3, channels.data(), quality) == 0) {
        throw std::runtime_error("cannot encode a JPEG");
    }
    return file;
}

}  // namespace

std::string writePng(const Picture& picture, Layout layout) {
    std::string file;
    const std::string channels = channelsOf(picture, layout);
    const ivec2 size = picture.size();
    if (stbi_write_png_to_func(appendTo, &file, size.x, size.y, static_cast<int>(layout), channels.data(), 0) == 0) {
        throw std::runtime_error("cannot encode a PNG");
    }
    return file;
}

void addTexture(Files& files, std::string_view name, const Picture& picture) {
    const std::string path = "assets/textures/" + std::string(name);
    const std::vector<vec4>& texels = picture.values();
    if (std::all_of(texels.begin(), texels.end(), [](vec4 texel) { return texel.a > 0.999f; })) {
        files[path + ".jpg"] = writeJpeg(picture);
        return;
    }
    const bool grey = std::all_of(texels.begin(), texels.end(), [](vec4 t) { return t.r == t.g && t.g == t.b; });
    files[path + ".png"] = writePng(picture, grey ? Layout::GreyAlpha : Layout::Rgba);
}

}  // namespace art
