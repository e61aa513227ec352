// An OpenGL 2.1 context, with a window or without. There is one at a time, and it must outlive every other GL object.
#pragma once

#include <glm/vec2.hpp>
#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>

struct SDL_Window;

namespace render {

/// The driver cannot do what was asked.
struct GlError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// The driver cannot build one of our shaders.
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
    /// Shuts SDL down, after the window and the context have gone.
    struct Video {
        Video() = default;
        Video(const Video&) = delete;
        Video& operator=(const Video&) = delete;
        ~Video();
    };

    /// Returns false, with the cause in SDL_GetError, if that video driver gives no context. A null driver lets SDL
    /// choose.
    bool open(const char* driver, Surface surface, glm::ivec2 size, int depthBits);

    Video video_;
    std::unique_ptr<SDL_Window, void (*)(SDL_Window*)> window_;
    std::unique_ptr<void, void (*)(void*)> context_;
};

/// The driver's name for the hardware. It needs a current context.
[[nodiscard]] std::string rendererName();

/// What turns triangles into pixels. The renderer has a code path for each; see software/optimizations.h.
enum class Rasterizer { Gpu, Software };

/// Goes by what rendererName returns.
[[nodiscard]] Rasterizer rasterizerNamed(std::string_view name);

}  // namespace render
