#include "app/window/strip/side_view.h"

#include <fmt/core.h>

#include "app/window/gui/chart.h"
#include "app/window/session/fog_editing.h"
#include "base/limits.h"

namespace app {
namespace {

/// Returns heights that hold the terrain, the camera, and those edges of volumes that are near enough to leave the
/// terrain some room.
base::Interval heightsToShow(const FrameFog& frameFog) {
    constexpr float minSpan = 50.0f;  // Metres.
    base::Interval core{frameFog.scene.heightRange.low, frameFog.scene.heightRange.high};
    core.add(frameFog.frame.camera.position.z);
    const float margin = std::max(core.length(), minSpan);
    base::Interval heights = core;
    for (const fog::Volume& volume : frameFog.tribes.sky().volumesInUse()) {
        for (const float edge : {volume.minHeight, volume.maxHeight}) {
            if (edge > core.low - margin && edge < core.high + 1.5f * margin) heights.add(edge);
        }
    }
    const float span = std::max(heights.length(), minSpan);
    return {heights.low - 0.18f * span, heights.high + 0.12f * span};
}

void drawTerrainProfile(const Chart& chart, const FrameFog& frameFog, base::Interval span, float bottom) {
    constexpr int slices = 160;
    if (!frameFog.scene.terrain) return;
    const scene::Pose level{frameFog.frame.camera.position, frameFog.frame.camera.yaw};
    const auto profile = [&](int step) {
        const float along = glm::mix(span.low, span.high, static_cast<float>(step) / slices);
        return glm::vec2(along, frameFog.scene.terrain->heightAt(level.position + level.forward() * along));
    };
    // Smoothed edges would show as lines between the slices.
    const ImDrawListFlags flags = std::exchange(chart.canvas.Flags, ImDrawListFlags_None);
    for (int step = 0; step < slices; ++step) {
        const glm::vec2 a = profile(step);
        const glm::vec2 b = profile(step + 1);
        chart.canvas.AddQuadFilled(chart.toScreen(a), chart.toScreen(b), chart.toScreen({b.x, bottom}),
                                   chart.toScreen({a.x, bottom}), IM_COL32(62, 56, 48, 255));
    }
    chart.canvas.Flags = flags;
    for (int step = 0; step < slices; ++step) chart.line(profile(step), profile(step + 1), {0.72f, 0.65f, 0.53f, 1.0f});
}

/// Writes the volumes' heights at `right`. The labels of thin volumes are moved apart by `lineMetres`.
void labelVolumes(const Chart& chart, std::span<const fog::Volume> volumes, float right, base::Interval heights,
                  float lineMetres) {
    std::optional<float> last;
    for (size_t i = 0; i < volumes.size(); ++i) {
        const base::Interval shown{heights.clamp(volumes[i].minHeight), heights.clamp(volumes[i].maxHeight)};
        if (shown.low == shown.high) continue;
        float z = (shown.low + shown.high) / 2.0f;
        if (last && z > *last - lineMetres) z = std::max(z, *last + lineMetres);
        last = z;
        chart.label({right, z}, {1.0f, 0.5f},
                    fmt::format("{}: {:g} to {:g} m", i + 1, volumes[i].minHeight, volumes[i].maxHeight),
                    glm::vec4(1.0f));
    }
}

/// The ray turns from the accent's colour to grey as fog takes it.
void drawRay(const Chart& chart, const FrameFog& frameFog, float length) {
    const scene::Pose& camera = frameFog.frame.camera;
    const glm::vec2 eye(0.0f, camera.position.z);
    const glm::vec2 direction(glm::length(glm::vec2(camera.forward())), camera.forward().z);
    constexpr int steps = 32;
    for (int step = 0; step < steps; ++step) {
        const float far = length * static_cast<float>(step + 1) / steps;
        const float amount = frameFog.fog.at(camera.position + camera.forward() * far).amount;
        chart.line(eye + direction * (far - length / steps), eye + direction * far,
                   glm::mix(gui::accent, glm::vec4(0.5f, 0.5f, 0.55f, 1.0f), amount), 0.13f);
    }
    chart.canvas.AddCircleFilled(chart.toScreen(eye), gui::em(0.3f), IM_COL32_WHITE);
    chart.canvas.AddCircle(chart.toScreen(eye + direction * length), gui::em(0.25f), gui::packed(gui::accent), 0,
                           gui::em(0.1f));
}

}  // namespace

void SideView::show(const FrameFog& frameFog, std::optional<float> hit, Document& document, glm::vec2 size) {
    if (!dragged_) heights_ = heightsToShow(frameFog);
    const float reach = glm::clamp(frameFog.tribes.visibleDistance(), 10.0f, base::limits::viewDistance);
    // Behind the camera there is room for the heights.
    const base::Interval span{-std::min(gui::em(3.2f) / size.x, 0.4f) * reach, 1.04f * reach};
    const Chart chart("side view", size, {span.low, heights_.low}, {span.high, heights_.high});
    const std::span<const fog::Volume> volumes = frameFog.tribes.sky().volumesInUse();

    std::optional<Edge> hovered;
    float nearest = gui::em(0.5f);
    for (size_t i = 0; i < volumes.size(); ++i) {
        const fog::Volume& volume = volumes[i];
        const glm::vec3 color = frameFog.tribes.blendsColors() ? volume.unitColor() : glm::vec3(0.45f, 0.6f, 0.8f);
        const float density = glm::clamp(reach / volume.visibleDistance * volume.percentage, 0.0f, 4.0f);
        chart.canvas.AddRectFilled(chart.toScreen({span.low, volume.maxHeight}),
                                   chart.toScreen({span.high, volume.minHeight}),
                                   gui::packed({color, 0.1f + 0.25f * std::sqrt(density)}));
        for (const bool ceiling : {false, true}) {
            // Where two edges meet, the pointer takes the one of the volume that it is in.
            const float y =
                chart.toScreen({0.0f, ceiling ? volume.maxHeight : volume.minHeight}).y + (ceiling ? 1.0f : -1.0f);
            const float gap = std::abs(ImGui::GetMousePos().y - y);
            if (ImGui::IsItemHovered() && gap < nearest) hovered = Edge{i, ceiling};
            nearest = std::min(nearest, gap);
        }
    }
    drawTerrainProfile(chart, frameFog, span, heights_.low);

    if (ImGui::IsItemActivated()) dragged_ = hovered;
    if (!ImGui::IsItemActive() || (dragged_ && dragged_->volume >= volumes.size())) dragged_.reset();
    const std::optional<Edge> lit = dragged_ ? dragged_ : hovered;
    for (size_t i = 0; i < volumes.size(); ++i) {
        for (const bool ceiling : {false, true}) {
            const float z = ceiling ? volumes[i].maxHeight : volumes[i].minHeight;
            gui::nameRect(fmt::format("fogVolume{} {}", i + 1, ceiling ? "ceiling" : "floor"),
                          gui::toGlm(chart.toScreen({span.low, z})), gui::toGlm(chart.toScreen({span.high, z})));
            const bool chosen = lit && lit->volume == i && lit->ceiling == ceiling;
            chart.line({span.low, z}, {span.high, z}, chosen ? gui::accent : glm::vec4(0.7f, 0.8f, 0.95f, 0.7f),
                       chosen ? 0.16f : 0.07f);
        }
    }
    labelVolumes(chart, volumes, span.high, heights_, gui::em(1.05f) * heights_.length() / size.y);
    const float foot = glm::mix(heights_.low, heights_.high, gui::em(1.1f) / size.y);
    const bool roomy = size.x > gui::em(18.0f);
    chart.ticksAcross(foot, roomy ? " m ahead" : " m");
    chart.ticksUp(foot, roomy ? " m high" : " m");
    drawRay(chart, frameFog, hit.value_or(reach));

    if (lit) ImGui::SetMouseCursor(ImGuiMouseCursor_ResizeNS);
    if (dragged_ && ImGui::IsMouseDragging(ImGuiMouseButton_Left, 1.0f)) {
        fog::Volume volume = volumes[dragged_->volume];
        const float z = std::round(chart.valueAt(ImGui::GetMousePos()).y);
        if (dragged_->ceiling) {
            volume.maxHeight = std::max(z, volume.minHeight);
        } else {
            volume.minHeight = std::min(z, volume.maxHeight);
        }
        setVolume(document, dragged_->volume, volume);
    }
}

}  // namespace app
