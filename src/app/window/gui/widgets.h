// Small widgets and helpers on top of Dear ImGui.
#pragma once

#include <imgui.h>

#include <glm/glm.hpp>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "base/error.h"
#include "base/interval.h"

namespace app::gui {

inline constexpr glm::vec4 accent{1.0f, 0.72f, 0.35f, 1.0f};
inline constexpr glm::vec4 dim{0.76f, 0.78f, 0.82f, 1.0f};

/// A rectangle of the window, in the window's units.
struct Rect {
    glm::vec2 low{0.0f};
    glm::vec2 high{0.0f};

    [[nodiscard]] bool overlaps(const Rect& other) const {
        return glm::all(glm::lessThan(low, other.high)) && glm::all(glm::greaterThan(high, other.low));
    }
};

/// Lengths are in heights of the font, so that everything scales with it.
[[nodiscard]] inline float em(float count = 1.0f) { return count * ImGui::GetFontSize(); }
[[nodiscard]] inline ImVec2 toImGui(glm::vec2 point) { return {point.x, point.y}; }
[[nodiscard]] inline glm::vec2 toGlm(ImVec2 point) { return {point.x, point.y}; }
[[nodiscard]] inline ImU32 packed(glm::vec4 c) { return ImGui::ColorConvertFloat4ToU32({c.r, c.g, c.b, c.a}); }
[[nodiscard]] inline glm::vec2 screenSize() { return toGlm(ImGui::GetIO().DisplaySize); }
[[nodiscard]] bool isEscapeDown();
[[nodiscard]] glm::vec4 colorOf(base::Severity severity);

/// Converts a GL texture's name. ImGui wants a pointer in old versions, and a number in new ones.
[[nodiscard]] ImTextureID idOf(unsigned texture);

/// `words` is never read as a format, so it may be a user's text.
void text(const std::string& words, glm::vec4 color = glm::vec4(1.0f));
void wrapped(const std::string& words, glm::vec4 color = dim);
/// Shows a tooltip for the last widget.
void tooltip(std::string_view words);

/// Gives the last widget, or a rectangle, a name by which tests of the window find it. See widget_map.h.
void nameItem(const std::string& name);
void nameRect(const std::string& name, glm::vec2 low, glm::vec2 high);

/// These show a check box or a button, with its tooltip.
bool checkbox(const char* label, bool& value, std::string_view help);
bool button(const char* label, std::string_view help, bool enabled = true);
/// Shows a button that is lit while `isOn`, or that is the one to press first.
bool litButton(const char* label, bool isOn, std::string_view help);
/// Shows a button as wide as the window. Its words may be a user's, and wrap.
bool wideButton(const std::string& words);
/// Shows a line of a menu. Its words must be our own, since "##" in them would mean something.
bool menuItem(const std::string& words);
/// Shows a field for a number; see parseTypedNumber. The value follows as the user types. Use no number field of
/// ImGui's own, since those drop a decimal comma.
bool numberField(const char* label, float& value, std::string_view unit);
/// Starts a line with a label, and moves to the column in which the controls of all such lines start.
void label(const char* words);
/// Shows a label and a drop-down list. If it returns true, the list is open and ImGui::EndCombo must follow.
bool beginCombo(const char* words, const std::string& chosen, std::string_view help);
/// Shows a label, a swatch that opens a picker, and a field for each channel. `name` is for nameItem.
bool colorField(const char* label, const std::string& name, glm::vec3& color, std::string_view help);
/// Shows a label, a slider between `ends`, and a field in which any value can be typed. `format` is the precision of
/// the slider and then the unit, as in "%.1f m".
bool slider(const char* label, float& value, base::Interval ends, const char* format, std::string_view help,
            ImGuiSliderFlags flags = 0);
/// Shows a line of a list. Its words may be a user's.
bool row(int id, const std::string& words, bool selected, glm::vec4 color = glm::vec4(1.0f),
         const std::string& aside = "");
/// Keeps the next widget on this line if a label of that text fits there.
void sameLineIfRoom(const char* label, float extraEms = 2.0f);
void heading(const char* words);
/// Shows the heading of a group of controls that the user can fold away, and returns whether the group is open.
bool group(const char* words, bool startsOpen = true);

struct Tab {
    const char* name;
    const char* help;
    std::string badge{};  ///< A short count that follows the name.
};

/// Shows a row of tabs as wide as the window, and returns the index of the chosen one.
size_t tabs(std::span<const Tab> all, size_t chosen);

/// Cuts a path at the front, where it says least, until it fits that width.
[[nodiscard]] std::string shortenedToFit(const std::string& path, float width);

/// While this lives, widgets are greyed out unless `enabled`.
class Enabled {
public:
    explicit Enabled(bool enabled) { ImGui::BeginDisabled(!enabled); }
    ~Enabled() { ImGui::EndDisabled(); }
    Enabled(const Enabled&) = delete;
    Enabled& operator=(const Enabled&) = delete;
};

}  // namespace app::gui
