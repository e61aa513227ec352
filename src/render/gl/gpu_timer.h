// Measures the GPU's own time with timer queries, which OpenGL 2.1 has as an extension. It never waits for the GPU, so
// a frame's time is known only a few frames later.
#pragma once

#include <deque>
#include <optional>
#include <vector>

#include "render/gl/objects.h"

namespace render::gl {

class GpuTimer {
public:
    [[nodiscard]] static bool isSupported() { return GLAD_GL_ARB_timer_query != 0 || GLAD_GL_EXT_timer_query != 0; }

    /// The GL calls that are made while this lives count toward the frame. A query also counts the time in which the
    /// GPU waits for calls, so a section should hold no other work. Sections cannot nest.
    class Section {
    public:
        /// With a null timer, it does nothing.
        explicit Section(GpuTimer* timer);
        ~Section();
        Section(const Section&) = delete;
        Section& operator=(const Section&) = delete;

    private:
        bool isTimed_;
    };

    void endFrame();
    /// Returns the seconds of the oldest frame that has not been taken yet, if the GPU has finished it.
    [[nodiscard]] std::optional<float> takeFinishedFrame();

private:
    struct QueryKind {
        static void create(GLuint& name) { glGenQueries(1, &name); }
        static void destroy(GLuint name) { glDeleteQueries(1, &name); }
    };
    using Queries = std::vector<Object<QueryKind>>;

    Queries thisFrame_;
    std::deque<Queries> unfinishedFrames_;
    Queries unused_;
};

}  // namespace render::gl
