// A framed area of a window to draw in, with its own units.
#pragma once

#include <fmt/format.h>

#include <cmath>

#include "app/window/gui/widgets.h"

namespace app {

class Chart {
public:
    /// `low` is the value at the bottom left and `high` at the top right. It is one widget, as far as ImGui knows.
    Chart(const char* id, glm::vec2 size, glm::vec2 low, glm::vec2 high)
        : canvas(*ImGui::GetWindowDrawList()),
          corner_(gui::toGlm(ImGui::GetCursorScreenPos())),
          size_(glm::max(size, 1.0f)),
          low_(low),
          high_(high) {
        ImGui::InvisibleButton(id, gui::toImGui(size_));
        canvas.PushClipRect(gui::toImGui(corner_), gui::toImGui(corner_ + size_), true);
        canvas.AddRectFilled(gui::toImGui(corner_), gui::toImGui(corner_ + size_), IM_COL32(12, 13, 16, 255));
    }
    ~Chart() { canvas.PopClipRect(); }
    Chart(const Chart&) = delete;
    Chart& operator=(const Chart&) = delete;

    /// Values far outside are pulled in, which keeps their pixels finite.
    [[nodiscard]] ImVec2 toScreen(glm::vec2 value) const {
        const glm::vec2 share = glm::clamp((value - low_) / (high_ - low_), -50.0f, 50.0f);
        return gui::toImGui(corner_ + glm::vec2(share.x, 1.0f - share.y) * size_);
    }

    [[nodiscard]] glm::vec2 valueAt(ImVec2 point) const {
        const glm::vec2 share = (gui::toGlm(point) - corner_) / size_;
        return glm::mix(low_, high_, glm::vec2(share.x, 1.0f - share.y));
    }

    void line(glm::vec2 from, glm::vec2 to, glm::vec4 color, float ems = 0.08f) const {
        canvas.AddLine(toScreen(from), toScreen(to), gui::packed(color), gui::em(ems));
    }

    /// `anchor` is the share of the text's size that lies left of and above the point.
    void label(glm::vec2 value, glm::vec2 anchor, const std::string& words, glm::vec4 color = gui::dim) const {
        const glm::vec2 extent = gui::toGlm(ImGui::CalcTextSize(words.c_str())) + glm::vec2(gui::em(0.5f), 0.0f);
        const glm::vec2 place =
            glm::round(gui::toGlm(toScreen(value)) - anchor * extent + glm::vec2(gui::em(0.25f), 0.0f));
        // A dark box keeps the text legible where lines pass behind it.
        canvas.AddRectFilled(gui::toImGui(place + glm::vec2(-1.0f, gui::em(0.1f))),
                             gui::toImGui(place + extent - glm::vec2(gui::em(0.4f), gui::em(0.05f))),
                             IM_COL32(12, 13, 16, 170), gui::em(0.2f));
        canvas.AddText(gui::toImGui(place), gui::packed(color), words.c_str());
    }

    /// Writes round numbers below the level `y`, the last of them with its `unit`.
    void ticksAcross(float y, const char* unit) const {
        const float pixelsApart = gui::em(2.8f) + 0.7f * ImGui::CalcTextSize(unit).x;
        const float step = roundStep((high_.x - low_.x) * pixelsApart / size_.x);
        const int last = static_cast<int>((high_.x - (high_.x - low_.x) * gui::em(1.2f) / size_.x) / step);
        for (int i = 0; i <= last; ++i) {
            const glm::vec2 value(static_cast<float>(i) * step, y);
            line(value, {value.x, high_.y}, faint);
            label(value,
                  {i == 0 && low_.x == 0.0f ? 0.0f
                   : i == last              ? 0.7f
                                            : 0.5f,
                   0.0f},
                  fmt::format("{:g}{}", value.x, i == last ? unit : ""));
        }
    }

    /// Writes round numbers up the left edge from `y`, the highest with its `unit`.
    void ticksUp(float y, const char* unit) const {
        const float perLine = (high_.y - low_.y) * gui::em() / size_.y;
        const float step = roundStep(1.8f * perLine);
        const float first = std::ceil((y + 0.5f * perLine) / step);
        const int count = static_cast<int>(std::floor((high_.y - 0.5f * perLine) / step) - first) + 1;
        for (int i = 0; i < count; ++i) {
            const glm::vec2 value(low_.x, (first + static_cast<float>(i)) * step);
            line(value, {high_.x, value.y}, faint);
            label(value, {0.0f, 0.5f}, fmt::format("{:g}{}", value.y + 0.0f, i == count - 1 ? unit : ""));
        }
    }

    ImDrawList& canvas;

private:
    static constexpr glm::vec4 faint{1.0f, 1.0f, 1.0f, 0.08f};

    /// Rounds up to the next of 1, 2, 5, 10 and so on.
    [[nodiscard]] static float roundStep(float minimum) {
        const float power = std::pow(10.0f, std::floor(std::log10(minimum)));
        return power * (minimum > 5.0f * power ? 10.0f : minimum > 2.0f * power ? 5.0f : 2.0f);
    }

    glm::vec2 corner_;
    glm::vec2 size_;
    glm::vec2 low_;
    glm::vec2 high_;
};

}  // namespace app
