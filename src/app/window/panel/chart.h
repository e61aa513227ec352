// A framed area of a window to draw in, with its own units.
#pragma once

#include "app/window/widgets.h"

namespace app {

class Chart {
public:
    /// `low` is the value at the bottom left and `high` at the top right. It is one widget, as far as ImGui knows.
    Chart(const char* id, glm::vec2 size, glm::vec2 low, glm::vec2 high)
        : canvas(*ImGui::GetWindowDrawList()),
          corner_(gui::from(ImGui::GetCursorScreenPos())),
          size_(glm::max(size, 1.0f)),
          low_(low),
          high_(high) {
        ImGui::InvisibleButton(id, gui::at(size_));
        canvas.PushClipRect(gui::at(corner_), gui::at(corner_ + size_), true);
        canvas.AddRectFilled(gui::at(corner_), gui::at(corner_ + size_), IM_COL32(12, 13, 16, 255));
    }
    ~Chart() { canvas.PopClipRect(); }
    Chart(const Chart&) = delete;
    Chart& operator=(const Chart&) = delete;

    /// Values far outside are pulled in, which keeps their pixels finite.
    [[nodiscard]] ImVec2 at(glm::vec2 value) const {
        const glm::vec2 share = glm::clamp((value - low_) / (high_ - low_), -50.0f, 50.0f);
        return gui::at(corner_ + glm::vec2(share.x, 1.0f - share.y) * size_);
    }

    [[nodiscard]] glm::vec2 valueAt(ImVec2 point) const {
        const glm::vec2 share = (gui::from(point) - corner_) / size_;
        return glm::mix(low_, high_, glm::vec2(share.x, 1.0f - share.y));
    }

    void line(glm::vec2 from, glm::vec2 to, glm::vec4 color, float ems = 0.08f) const {
        canvas.AddLine(at(from), at(to), gui::packed(color), gui::em(ems));
    }

    /// `anchor` is the share of the text's size that lies left of and above the point.
    void label(glm::vec2 value, glm::vec2 anchor, const std::string& words, glm::vec4 color = gui::dim) const {
        const glm::vec2 extent = gui::from(ImGui::CalcTextSize(words.c_str())) + glm::vec2(gui::em(0.5f), 0.0f);
        const glm::vec2 place = glm::round(gui::from(at(value)) - anchor * extent + glm::vec2(gui::em(0.25f), 0.0f));
        canvas.AddText(gui::at(place + 1.0f), IM_COL32_BLACK, words.c_str());
        canvas.AddText(gui::at(place), gui::packed(color), words.c_str());
    }

    ImDrawList& canvas;

private:
    glm::vec2 corner_;
    glm::vec2 size_;
    glm::vec2 low_;
    glm::vec2 high_;
};

}  // namespace app
