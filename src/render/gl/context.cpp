#include "render/gl/context.h"

#include <SDL.h>
#include <glad/gl.h>

#include <algorithm>
#include <array>
#include <string_view>

#include "base/system/process.h"

namespace render {
namespace {

/// SDL would find this out too, but only after Wayland's library has printed an error of its own.
bool lacksDisplay() {
    return std::string_view(SDL_GetPlatform()) == "Linux" &&
           std::ranges::none_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "XDG_RUNTIME_DIR", "SDL_VIDEODRIVER"},
                                [](const char* name) { return SDL_getenv(name) != nullptr; });
}

}  // namespace

Context::Video::~Video() { SDL_Quit(); }

Context::Context(Surface surface, glm::ivec2 size)
    : window_(nullptr, SDL_DestroyWindow), context_(nullptr, SDL_GL_DeleteContext) {
    if (surface == Surface::Window && lacksDisplay()) throw NoDisplay();
    const std::string advice = "fogdemo needs OpenGL 2.1; " + std::string(base::system::openGlAdvice());
    const bool headless = surface == Surface::Hidden && std::string_view(SDL_GetPlatform()) != "Windows";
    const auto start = [&](int depthBits) {
        if ((!headless || !open("offscreen", surface, size, depthBits)) && !open(nullptr, surface, size, depthBits)) {
            throw GlError(std::string("no OpenGL context: ") + SDL_GetError() + ". " + advice);
        }
        const int version =
            gladLoadGL([](const char* name) { return reinterpret_cast<GLADapiproc>(SDL_GL_GetProcAddress(name)); });
        if (version < GLAD_MAKE_VERSION(2, 1)) throw GlError("the graphics driver is too old: " + advice);
    };
    // A window only shows pictures that were drawn into a framebuffer object, so it needs no depth buffer of its own.
    start(surface == Surface::Window ? 0 : 24);
    if (surface == Surface::Window && GLAD_GL_EXT_framebuffer_object == 0) start(24);
    // SDL asks a 2.1 context a question from 3.0, and leaves the error behind.
    glGetError();
}

bool Context::open(const char* driver, Surface surface, glm::ivec2 size, int depthBits) {
    context_.reset();
    window_.reset();
    SDL_Quit();  // It forgets all hints, so they come after.
    // Without a window nobody reads SDL's events, so its handlers would swallow Ctrl+C.
    SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, surface == Surface::Hidden ? "1" : "0");
    SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
    SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    if (driver != nullptr) SDL_SetHintWithPriority("SDL_VIDEODRIVER", driver, SDL_HINT_OVERRIDE);
    SDL_SetMainReady();
    const bool started = SDL_Init(SDL_INIT_VIDEO) == 0;
    if (surface == Surface::Window) {
        const std::string_view chosen = started ? SDL_GetCurrentVideoDriver() : "dummy";
        if (chosen == "offscreen" || chosen == "dummy" || chosen == "evdev") throw NoDisplay();
    }
    if (!started) return false;

    for (const SDL_GLattr channel : {SDL_GL_RED_SIZE, SDL_GL_GREEN_SIZE, SDL_GL_BLUE_SIZE, SDL_GL_ALPHA_SIZE}) {
        SDL_GL_SetAttribute(channel, 8);
    }
    SDL_GL_SetAttribute(SDL_GL_DEPTH_SIZE, depthBits);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 2);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, 1);
    const Uint32 kind = surface == Surface::Window ? SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI : 0;
    window_.reset(SDL_CreateWindow("fogdemo", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, size.x, size.y,
                                   SDL_WINDOW_OPENGL | SDL_WINDOW_HIDDEN | kind));
    if (window_) context_.reset(SDL_GL_CreateContext(window_.get()));
    return context_ != nullptr;
}

glm::ivec2 Context::drawableSize() const {
    glm::ivec2 size;
    SDL_GL_GetDrawableSize(window_.get(), &size.x, &size.y);
    return size;
}

std::string rendererName() {
    const GLubyte* name = glGetString(GL_RENDERER);
    return name != nullptr ? reinterpret_cast<const char*>(name) : "";
}

Rasterizer rasterizerNamed(std::string_view name) {
    const bool software = std::ranges::any_of(
        std::array{"llvmpipe", "softpipe", "Software", "SwiftShader", "GDI Generic", "Microsoft Basic Render Driver"},
        [&](const char* word) { return name.find(word) != std::string_view::npos; });
    return software ? Rasterizer::Software : Rasterizer::Gpu;
}

}  // namespace render
