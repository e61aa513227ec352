#include "render/gl/gpu_timer.h"

namespace render::gl {

GpuTimer::Section::Section(GpuTimer* timer) : isTimed_(timer != nullptr) {
    if (timer == nullptr) return;
    if (timer->unused_.empty()) timer->unused_.emplace_back();
    timer->thisFrame_.push_back(std::move(timer->unused_.back()));
    timer->unused_.pop_back();
    glBeginQuery(GL_TIME_ELAPSED, timer->thisFrame_.back().name());
}

GpuTimer::Section::~Section() {
    if (isTimed_) glEndQuery(GL_TIME_ELAPSED);
}

void GpuTimer::endFrame() { unfinishedFrames_.push_back(std::exchange(thisFrame_, {})); }

std::optional<float> GpuTimer::takeFinishedFrame() {
    if (unfinishedFrames_.empty()) return std::nullopt;
    Queries& queries = unfinishedFrames_.front();
    // Queries finish in order, so the last one answers for all.
    GLuint isFinished = GL_TRUE;
    if (!queries.empty()) glGetQueryObjectuiv(queries.back().name(), GL_QUERY_RESULT_AVAILABLE, &isFinished);
    if (isFinished == GL_FALSE) return std::nullopt;

    float seconds = 0.0f;
    for (Object<QueryKind>& query : queries) {
        GLuint nanoseconds = 0;  // 32 bits hold four seconds.
        glGetQueryObjectuiv(query.name(), GL_QUERY_RESULT, &nanoseconds);
        seconds += static_cast<float>(nanoseconds) * 1e-9f;
        unused_.push_back(std::move(query));
    }
    unfinishedFrames_.pop_front();
    return seconds;
}

}  // namespace render::gl
