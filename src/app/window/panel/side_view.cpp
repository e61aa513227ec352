#include "app/window/panel/side_view.h"

#include <fmt/core.h>

#include "app/window/panel/chart.h"
#include "app/window/panel/fog_editor.h"
#include "base/limits.h"

namespace app {
namespace {

/// The terrain and the camera, and those edges of volumes that are near enough to leave the terrain some room.
glm::vec2 heightsToShow(const FogFacts& facts) {
    const float eye = facts.frame.camera.position.z;
    const glm::vec2 core(std::min(facts.scene.heightRange.low, eye), std::max(facts.scene.heightRange.high, eye));
    const float room = std::max(core.y - core.x, 50.0f);
    glm::vec2 range = core;
    for (const fog::Volume& volume : facts.tribes.sky().volumesInUse()) {
        for (const float edge : {volume.minHeight, volume.maxHeight}) {
            if (edge > core.x - room && edge < core.y + 1.5f * room)
                range = {std::min(range.x, edge), std::max(range.y, edge)};
        }
    }
    return range + glm::vec2(-0.18f, 0.12f) * std::max(range.y - range.x, 50.0f);
}

void drawGround(const Chart& chart, const FogFacts& facts, glm::vec2 span, float bottom) {
    if (!facts.scene.terrain) return;
    const scene::Pose level{facts.frame.camera.position, facts.frame.camera.yaw};
    const auto ground = [&](int step) {
        const float along = glm::mix(span.x, span.y, static_cast<float>(step) / 160.0f);
        return glm::vec2(along, facts.scene.terrain->heightAt(level.position + level.forward() * along));
    };
    // Smoothed edges would show as lines between the slices.
    const ImDrawListFlags flags = std::exchange(chart.canvas.Flags, ImDrawListFlags_None);
    for (int step = 0; step < 160; ++step) {
        const glm::vec2 a = ground(step);
        const glm::vec2 b = ground(step + 1);
        chart.canvas.AddQuadFilled(chart.at(a), chart.at(b), chart.at({b.x, bottom}), chart.at({a.x, bottom}),
                                   IM_COL32(62, 56, 48, 255));
    }
    chart.canvas.Flags = flags;
    for (int step = 0; step < 160; ++step) chart.line(ground(step), ground(step + 1), {0.72f, 0.65f, 0.53f, 1.0f});
}

/// The ray turns from the accent's colour to grey as fog takes it.
void drawRay(const Chart& chart, const FogFacts& facts, float length) {
    const scene::Pose& camera = facts.frame.camera;
    const glm::vec2 eye(0.0f, camera.position.z);
    const glm::vec2 direction(glm::length(glm::vec2(camera.forward())), camera.forward().z);
    constexpr int steps = 32;
    for (int step = 0; step < steps; ++step) {
        const float far = length * static_cast<float>(step + 1) / steps;
        const float amount = facts.fog.at(camera.position + camera.forward() * far).amount;
        chart.line(eye + direction * (far - length / steps), eye + direction * far,
                   glm::mix(gui::accent, glm::vec4(0.5f, 0.5f, 0.55f, 1.0f), amount), 0.13f);
    }
    chart.canvas.AddCircleFilled(chart.at(eye), gui::em(0.3f), IM_COL32_WHITE);
    chart.canvas.AddCircle(chart.at(eye + direction * length), gui::em(0.25f), gui::packed(gui::accent), 0,
                           gui::em(0.1f));
}

}  // namespace

void SideView::show(const FogFacts& facts, std::optional<float> hit, Document& document, glm::vec2 size) {
    if (!dragged_) heights_ = heightsToShow(facts);
    const float reach = glm::clamp(facts.tribes.visibleDistance(), 10.0f, base::limits::viewDistance);
    // Behind the camera there is room for the heights.
    const glm::vec2 span = glm::vec2(-std::min(gui::em(3.2f) / size.x, 0.4f), 1.04f) * reach;
    const Chart chart("side view", size, {span.x, heights_.x}, {span.y, heights_.y});
    const std::span<const fog::Volume> volumes = facts.tribes.sky().volumesInUse();

    std::optional<Edge> hovered;
    float nearest = gui::em(0.5f);
    for (size_t i = 0; i < volumes.size(); ++i) {
        const fog::Volume& volume = volumes[i];
        const glm::vec3 color = facts.tribes.blendsColors() ? volume.unitColor() : glm::vec3(0.45f, 0.6f, 0.8f);
        const float density = glm::clamp(reach / volume.visibleDistance * volume.percentage, 0.0f, 4.0f);
        chart.canvas.AddRectFilled(chart.at({span.x, volume.maxHeight}), chart.at({span.y, volume.minHeight}),
                                   gui::packed({color, 0.1f + 0.25f * std::sqrt(density)}));
        for (const bool ceiling : {false, true}) {
            // Where two edges meet, the pointer takes the one of the volume that it is in.
            const float y =
                chart.at({0.0f, ceiling ? volume.maxHeight : volume.minHeight}).y + (ceiling ? 1.0f : -1.0f);
            const float gap = std::abs(ImGui::GetMousePos().y - y);
            if (ImGui::IsItemHovered() && gap < nearest) hovered = Edge{i, ceiling};
            nearest = std::min(nearest, gap);
        }
    }
    drawGround(chart, facts, span, heights_.x);

    if (ImGui::IsItemActivated()) dragged_ = hovered;
    if (!ImGui::IsItemActive() || (dragged_ && dragged_->volume >= volumes.size())) dragged_.reset();
    const std::optional<Edge> lit = dragged_ ? dragged_ : hovered;
    for (size_t i = 0; i < volumes.size(); ++i) {
        for (const bool ceiling : {false, true}) {
            const float z = ceiling ? volumes[i].maxHeight : volumes[i].minHeight;
            gui::nameRect(fmt::format("fogVolume{} {}", i + 1, ceiling ? "ceiling" : "floor"),
                          gui::from(chart.at({span.x, z})), gui::from(chart.at({span.y, z})));
            const bool chosen = lit && lit->volume == i && lit->ceiling == ceiling;
            chart.line({span.x, z}, {span.y, z}, chosen ? gui::accent : glm::vec4(0.7f, 0.8f, 0.95f, 0.7f),
                       chosen ? 0.16f : 0.07f);
        }
        const glm::vec2 shown =
            glm::clamp(glm::vec2(volumes[i].minHeight, volumes[i].maxHeight), heights_.x, heights_.y);
        if (shown.x == shown.y) continue;
        chart.label({span.y, (shown.x + shown.y) / 2.0f}, {1.0f, 0.5f},
                    fmt::format("{}: {:g} to {:g} m", i + 1, volumes[i].minHeight, volumes[i].maxHeight),
                    glm::vec4(1.0f));
    }
    const float foot = glm::mix(heights_.x, heights_.y, gui::em(1.1f) / size.y);
    const bool roomy = size.x > gui::em(18.0f);
    chart.ticksAcross(foot, roomy ? " m ahead" : " m");
    chart.ticksUp(foot, roomy ? " m high" : " m");
    drawRay(chart, facts, hit.value_or(reach));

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
