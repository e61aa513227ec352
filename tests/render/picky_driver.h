// Makes Mesa behave like stricter or weaker drivers, by putting functions of our own in front of its entry points.
#pragma once

#include <glad/gl.h>

#include <functional>
#include <string_view>

namespace test {

template <auto& EntryPoint, typename Pointer = std::remove_reference_t<decltype(EntryPoint)>>
class Intercept;

/// While this lives, calls of one GL function go to `replacement`, which gets the real function as its first argument.
template <auto& EntryPoint, typename Result, typename... Arguments>
class Intercept<EntryPoint, Result (*)(Arguments...)> {
public:
    using Real = Result (*)(Arguments...);

    explicit Intercept(std::function<Result(Real, Arguments...)> replacement) {
        current() = [real = real_, call = std::move(replacement)](Arguments... all) { return call(real, all...); };
        EntryPoint = [](Arguments... all) { return current()(all...); };
    }
    ~Intercept() { EntryPoint = real_; }
    Intercept(const Intercept&) = delete;
    Intercept& operator=(const Intercept&) = delete;

private:
    /// A plain function pointer can carry no state of its own.
    static std::function<Result(Arguments...)>& current() {
        static std::function<Result(Arguments...)> function;
        return function;
    }

    Real real_ = EntryPoint;
};

/// Leaves GL_INVALID_ENUM for glGetError to find.
inline void raiseGlError() { glEnable(0); }

/// The driver refuses every shader whose source has that line.
[[nodiscard]] inline auto refuseShaders(std::string_view line) {
    return Intercept<glad_glShaderSource>([line](auto real, GLuint shader, GLsizei count, const GLchar* const* text,
                                                 const GLint* lengths) {
        const char* nonsense = "not GLSL";
        real(shader, count, std::string_view(*text).find(line) != std::string_view::npos ? &nonsense : text, lengths);
    });
}

/// The driver has no memory for a multisampled renderbuffer.
[[nodiscard]] inline auto refuseMultisampledStorage() {
    return Intercept<glad_glRenderbufferStorageMultisampleEXT>([](auto...) { raiseGlError(); });
}

[[nodiscard]] inline auto refuseAllResolves() {
    return Intercept<glad_glBlitFramebufferEXT>([](auto...) { raiseGlError(); });
}

/// As EXT_framebuffer_multisample allows, the driver resolves only between the very same formats. The multisampled
/// side is always GL_RGBA8.
[[nodiscard]] inline auto refuseResolvesBetweenFormats() {
    return Intercept<glad_glBlitFramebufferEXT>([](auto real, auto... arguments) {
        GLint texture = 0;
        glGetFramebufferAttachmentParameterivEXT(GL_DRAW_FRAMEBUFFER_EXT, GL_COLOR_ATTACHMENT0_EXT,
                                                 GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME_EXT, &texture);
        GLint format = 0;
        glPushAttrib(GL_TEXTURE_BIT);
        glBindTexture(GL_TEXTURE_2D, texture);
        glGetTexLevelParameteriv(GL_TEXTURE_2D, 0, GL_TEXTURE_INTERNAL_FORMAT, &format);
        glPopAttrib();
        if (format != GL_RGBA8) return raiseGlError();
        real(arguments...);
    });
}

}  // namespace test
