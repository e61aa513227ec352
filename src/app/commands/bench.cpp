#include <SDL.h>

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

#include "app/bench/baselines.h"
#include "app/bench/sight_times.h"
#include "app/bench/timing.h"
#include "app/commands/commands.h"
#include "app/commands/standalone_view.h"
#include "app/console/output.h"
#include "app/console/usage_error.h"
#include "app/mission/sight_queries.h"
#include "app/picture/drawing.h"
#include "app/window/scene_viewport.h"
#include "base/limits.h"
#include "base/system/process.h"
#include "render/gl/state.h"

namespace app {
namespace {

/// The camera flies round a circle that starts at `start`, at 90 m/s. It looks across the middle and a little down. To
/// keep clear of the terrain without jerks, it stays above a parabola over each point of the second before and after.
scene::Pose poseOnPath(const scene::Scene& scene, const scene::Pose& start, double seconds) {
    constexpr float radius = 140.0f;
    const auto placeAt = [&](double time) {
        const scene::Pose inward{.yaw = start.yaw - glm::degrees(static_cast<float>(time * 90.0 / radius))};
        return scene::Pose{start.position + (scene::Pose{.yaw = start.yaw}.forward() - inward.forward()) * radius,
                           inward.yaw + 25.0f, -6.0f};
    };
    scene::Pose pose = placeAt(seconds);
    for (int step = -30; step <= 30 && scene.terrain; ++step) {
        const float terrainHeight = scene.terrain->heightAt(placeAt(seconds + step / 30.0).position);
        pose.position.z = std::max(pose.position.z, terrainHeight + 12.0f - static_cast<float>(step * step) * 0.1f);
    }
    return pose;
}

/// Returns the median microseconds of each builder of the fog texture. They take turns, so that noise falls on all
/// alike.
Json timeFogTextures(const fog::Atmosphere& atmosphere, float cameraZ) {
    using Builder = void (*)(const fog::TribesFog&, fog::HeightRange, fog::FogTexture&);
    const std::array<std::pair<const char*, Builder>, 3> builders{{{"us", fog::buildFogTexture},
                                                                   {"referenceUs", buildReferenceFogTexture},
                                                                   {"specialUs", fog::buildFogTextureSpecial}}};
    constexpr int builds = 50;
    const fog::TribesFog fog(atmosphere.sky, atmosphere.options, {cameraZ});
    fog::FogTexture texture;
    std::array<std::vector<double>, 3> times;
    for (size_t round = 0; round < 101 * builders.size(); ++round) {
        const BenchClock::time_point start = BenchClock::now();
        for (int i = 0; i < builds; ++i) builders[round % 3].second(fog, atmosphere.terrain, texture);
        times[round % 3].push_back(millisecondsSince(start) * 1000.0 / builds);
    }
    Json json;
    for (size_t i = 0; i < builders.size(); ++i) json[builders[i].first] = percentile(times[i], 0.5);
    return json;
}

/// Times the flight as the window shows it, without the widgets.
Json timeWindow(StandaloneView& view, const commands::BenchOptions& options,
                const std::function<render::Frame(int)>& frameAt) {
    const render::Context& context = *view.window();
    SDL_ShowWindow(context.window());
    SceneViewport viewport(context, options.picture.samples, options.picture.tuning.resolve());
    std::vector<double> frameMs;
    std::vector<double> swapMs;
    std::vector<double> scales;
    for (int i = 0; i < options.frames; ++i) {
        if (SDL_QuitRequested()) throw std::runtime_error("the window was closed before the flight was over");
        BenchClock::time_point before = BenchClock::now();
        viewport.draw(context.drawableSize(), !options.fullResolution,
                      [&](const render::gl::Target& target, glm::ivec2 pixels) {
                          render::Frame frame = frameAt(i);
                          frame.size = pixels;
                          view.draw(frame, target);
                      });
        viewport.show();
        glFinish();
        frameMs.push_back(millisecondsSince(before));
        viewport.frameTook(static_cast<float>(frameMs.back() / 1000.0));
        for (const std::string& warning : viewport.takeWarnings()) report(base::Severity::Warning, warning);
        scales.push_back(viewport.scale());
        before = BenchClock::now();
        SDL_GL_SwapWindow(context.window());
        glFinish();
        swapMs.push_back(millisecondsSince(before));
    }
    render::gl::checkErrors();
    return {{"frameMs", {{"median", percentile(frameMs, 0.5)}, {"p99", percentile(frameMs, 0.99)}}},
            {"swapMs", percentile(swapMs, 0.5)},
            {"scale", percentile(scales, 0.5)},
            {"renderer", render::rendererName()}};
}

/// Returns the percentage of a frame's time that each optimisation saves. Each frame is drawn with all of them and then
/// without each in turn, so that the machine's drift falls on all alike.
Json timeSavings(const StandaloneView& view, const commands::BenchOptions& options,
                 const std::function<render::Frame(int)>& frameAt) {
    const render::RenderTuning withAll = options.picture.tuning.resolve();
    if (withAll.rasterizer != render::Rasterizer::Software)
        throw UsageError("--savings measures the software path, so it needs --rasterizer software");
    // The first renderer has every optimisation, and each of the others lacks the one of that name.
    std::vector<std::string> names{""};
    std::vector<std::unique_ptr<render::Renderer>> renderers;
    renderers.push_back(std::make_unique<render::Renderer>(view.scene(), withAll));
    for (const render::OptimizationSwitch& each : render::optimizationSwitches) {
        // Nothing is copied to a window here, so this one could only show noise.
        if (each.isOn == &render::SoftwareOptimizations::blitShader) continue;
        render::RenderTuning tuning = withAll;
        tuning.software.*each.isOn = false;
        names.emplace_back(each.name);
        renderers.push_back(std::make_unique<render::Renderer>(view.scene(), tuning));
    }
    std::vector<double> totalMs(renderers.size());
    for (int frame = 0; frame <= options.frames; ++frame) {
        for (size_t turn = 0; turn < renderers.size(); ++turn) {
            const size_t i = (turn + frame) % renderers.size();
            const BenchClock::time_point start = BenchClock::now();
            drawPicture(*renderers[i], view.settings(), frameAt(frame), view.offscreenTarget());
            glFinish();
            // The first frame bakes and uploads, so it does not count.
            if (frame > 0) totalMs[i] += millisecondsSince(start);
        }
    }
    Json savings;
    for (size_t i = 1; i < renderers.size(); ++i)
        savings[names[i]] = std::round(1000.0 * (1.0 - totalMs[0] / totalMs[i])) / 10.0;
    return {{"savedPercent", savings}, {"renderer", render::rendererName()}};
}

/// Returns null where the system does not say.
Json peakMebibytes() {
    const std::optional<uint64_t> bytes = base::system::peakBytes();
    return bytes ? Json(*bytes / base::limits::mebibyte) : Json();
}

}  // namespace

int commands::bench(const BenchOptions& options) {
    StandaloneView view(options.mission, options.fog, options.picture,
                        options.inWindow ? StandaloneView::Surface::Window : StandaloneView::Surface::Offscreen);
    const scene::Scene& scene = view.scene();
    const scene::Pose start = view.firstFrame().camera;
    const auto frameAt = [&](int index) {
        render::Frame frame = view.firstFrame();
        frame.camera = options.still ? start : poseOnPath(scene, start, index / 60.0);
        frame.time += index / 60.0;
        return frame;
    };
    if (view.window() != nullptr) {
        (options.json ? printJson : printOutline)(timeWindow(view, options, frameAt));
        return 0;
    }
    if (options.savings) {
        (options.json ? printJson : printOutline)(timeSavings(view, options, frameAt));
        return 0;
    }
    const auto drawFrame = [&](int index) {
        const render::Counters counters = view.draw(frameAt(index), view.offscreenTarget());
        glFinish();
        return counters;
    };
    drawFrame(0);
    const double loadMs = millisecondsSince(options.started);

    const fog::Atmosphere atmosphere = render::atmosphereOf(scene, view.mission().settings, options.fog.time);
    fog::FogTexture fogTexture;
    fog::buildFogTexture({atmosphere.sky, atmosphere.options, {start.position.z}}, atmosphere.terrain, fogTexture);
    const FloorFrame floor(fogTexture, options.picture.tuning.resolve());
    floor.draw(options.picture.sizeOrDefault());
    glFinish();

    std::vector<double> frameMs;
    std::vector<double> floorMs;
    std::vector<double> triangles;
    std::vector<double> drawCalls;
    for (int i = 1; i <= options.frames; ++i) {
        BenchClock::time_point before = BenchClock::now();
        const render::Counters counters = drawFrame(i);
        frameMs.push_back(millisecondsSince(before));
        triangles.push_back(static_cast<double>(counters.triangles));
        drawCalls.push_back(static_cast<double>(counters.drawCalls));
        before = BenchClock::now();
        floor.draw(options.picture.sizeOrDefault());
        glFinish();
        floorMs.push_back(millisecondsSince(before));
    }
    render::gl::checkErrors();

    const Json json{{"frameMs", {{"median", percentile(frameMs, 0.5)}, {"p99", percentile(frameMs, 0.99)}}},
                    {"floorMs", percentile(floorMs, 0.5)},
                    {"loadMs", std::round(loadMs)},
                    {"peakMiB", peakMebibytes()},
                    {"triangles", std::lround(percentile(triangles, 0.5))},
                    {"drawCalls", std::lround(percentile(drawCalls, 0.5))},
                    {"fogTexture", timeFogTextures(atmosphere, start.position.z)},
                    {"sight", timeSight(scene, view.mission().text.mission,
                                        fogSetupOf(scene, view.mission().sky, options.fog.look, options.fog.time))},
                    {"renderer", render::rendererName()}};
    (options.json ? printJson : printOutline)(json);
    return 0;
}

}  // namespace app
