// An OpenGL 2.1 context, with a window or without. One at a time; it must outlive every other GL object.
#pragma once

#include <glm/vec2.hpp>
#include <memory>
#include <stdexcept>
#include <string>

struct SDL_Window;

namespace render {

/// The driver cannot do what was asked.
struct GlError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// It cannot build one of our shaders.
struct ShaderError : GlError {
    using GlError::GlError;
};

/// There is no screen to open a window on.
struct NoDisplay : GlError {
    NoDisplay() : GlError("there is no display") {}
};

class Context {
public:
    enum class Surface { Window, Hidden };

    /// A window waits for SDL_ShowWindow. A hidden surface needs no display. Throws GlError.
    Context(Surface surface, glm::ivec2 size);

    [[nodiscard]] SDL_Window* window() const { return window_.get(); }
    [[nodiscard]] void* handle() const { return context_.get(); }
    /// In pixels, which on a HiDPI screen are more than the window's own units.
    [[nodiscard]] glm::ivec2 drawableSize() const;

private:
    struct Video {
        Video() = default;
        Video(const Video&) = delete;
        Video& operator=(const Video&) = delete;
        ~Video();
    };

    /// False, with the cause in SDL_GetError, if that video driver gives no context. Null is SDL's own choice.
    bool open(const char* driver, Surface surface, glm::ivec2 size, int depthBits);

    Video video_;
    std::unique_ptr<SDL_Window, void (*)(SDL_Window*)> window_;
    std::unique_ptr<void, void (*)(void*)> context_;
};

/// The driver's name for the hardware.
[[nodiscard]] std::string rendererName();

/// On the processor every pixel and triangle is dear, and worth some work to avoid. On a card it is that work which is.
enum class Rasterizer { Gpu, Software };

[[nodiscard]] Rasterizer detectRasterizer();

}  // namespace render
