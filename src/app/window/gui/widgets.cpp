#include "app/window/gui/widgets.h"

#include <fmt/format.h>
#include <imgui_stdlib.h>

#include <bit>
#include <cmath>

#include "app/window/gui/typed_number.h"
#include "app/window/gui/widget_map.h"
#include "base/text.h"

namespace app::gui {
namespace {

auto escapeKey() {
#if IMGUI_VERSION_NUM >= 18700
    return ImGuiKey_Escape;
#else
    return ImGui::GetKeyIndex(ImGuiKey_Escape);
#endif
}

}  // namespace

glm::vec4 colorOf(base::Severity severity) {
    return severity == base::Severity::Error     ? glm::vec4(1.0f, 0.47f, 0.42f, 1.0f)
           : severity == base::Severity::Warning ? accent
                                                 : dim;
}

void text(const std::string& words, glm::vec4 color) {
    ImGui::PushStyleColor(ImGuiCol_Text, packed(color));
    ImGui::TextUnformatted(base::printable(words).c_str());
    ImGui::PopStyleColor();
}

void wrapped(const std::string& words, glm::vec4 color) {
    ImGui::PushTextWrapPos();
    text(words, color);
    ImGui::PopTextWrapPos();
}

void tooltip(std::string_view words) {
    if (!ImGui::IsItemHovered() || ImGui::IsItemActive()) return;
    // It goes beside the widget and toward the middle of the window, so as never to cover what it explains.
    const glm::vec2 low = toGlm(ImGui::GetItemRectMin()) - glm::vec2(0.0f, em(0.3f));
    const glm::vec2 high = toGlm(ImGui::GetItemRectMax()) + glm::vec2(0.0f, em(0.3f));
    const glm::vec2 anchor = glm::step(screenSize(), low + high);
    ImGui::SetNextWindowPos({glm::mix(low.x, high.x, anchor.x), glm::mix(high.y, low.y, anchor.y)}, ImGuiCond_Always,
                            toImGui(anchor));
    ImGui::BeginTooltip();
    ImGui::PushTextWrapPos(em(24.0f));
    text(std::string(words));
    ImGui::PopTextWrapPos();
    ImGui::EndTooltip();
}

ImTextureID idOf(unsigned texture) {
    return std::bit_cast<ImTextureID>(
        static_cast<std::conditional_t<sizeof(ImTextureID) == 8, uint64_t, uint32_t>>(texture));
}

void nameRect(const std::string& name, glm::vec2 low, glm::vec2 high) {
    if (auto* map = static_cast<WidgetMap*>(ImGui::GetIO().UserData)) map->add(name, low, high);
}

void nameItem(const std::string& name) {
    nameRect(name, toGlm(ImGui::GetItemRectMin()), toGlm(ImGui::GetItemRectMax()));
}

bool checkbox(const char* label, bool& value, std::string_view help) {
    const bool changed = ImGui::Checkbox(label, &value);
    nameItem(label);
    tooltip(help);
    return changed;
}

bool button(const char* label, std::string_view help, bool enabled) {
    const Enabled scope(enabled);
    const bool pressed = ImGui::Button(label);
    nameItem(label);
    tooltip(help);
    return pressed;
}

bool wideButton(const std::string& words) {
    const glm::vec2 padding = toGlm(ImGui::GetStyle().FramePadding);
    const glm::vec2 corner = toGlm(ImGui::GetCursorScreenPos());
    const float width = ImGui::GetContentRegionAvail().x;
    const float textWidth = width - 2.0f * padding.x;
    const std::string shown = base::printable(words);
    const bool pressed = ImGui::Button(
        "##wide", {width, ImGui::CalcTextSize(shown.c_str(), nullptr, false, textWidth).y + 2.0f * padding.y});
    ImGui::GetWindowDrawList()->AddText(nullptr, 0.0f, toImGui(corner + padding), packed(glm::vec4(1.0f)),
                                        shown.c_str(), nullptr, textWidth);
    nameItem(words);
    return pressed;
}

bool menuItem(const std::string& words) {
    const bool chosen = ImGui::MenuItem(words.c_str());
    nameItem(words);
    return chosen;
}

bool numberField(const char* label, float& value, std::string_view unit) {
    ImGuiStorage& storage = *ImGui::GetStateStorage();
    const ImGuiID id = ImGui::GetID(label);
    const ImGuiID wasTypedIn = id + 1;
    std::string typed = fmt::format("{:.4g}{}", value, unit);
    if (std::abs(value) >= 100.0f) typed = fmt::format("{:.6g}{}", value, unit);
    // While the field has the focus, ImGui reports its text as changed whenever the value differs, as after an undo.
    // Only the callback tells that the user has typed.
    bool isEdited = false;
    const auto noteEdit = [](ImGuiInputTextCallbackData* data) {
        *static_cast<bool*>(data->UserData) = true;
        return 0;
    };
    ImGui::InputText(label, &typed, ImGuiInputTextFlags_AutoSelectAll | ImGuiInputTextFlags_CallbackEdit, noteEdit,
                     &isEdited);
    if (ImGui::IsItemActivated()) {
        storage.SetFloat(id, value);
        storage.SetBool(wasTypedIn, false);
    }
    const std::optional<float> number = parseTypedNumber(typed, unit);
    if (ImGui::IsItemActive() && !number && !typed.empty()) {
        ImGui::SetNextWindowPos({ImGui::GetItemRectMax().x, ImGui::GetItemRectMax().y + em(0.3f)}, ImGuiCond_Always,
                                {1.0f, 0.0f});
        ImGui::BeginTooltip();
        text("Type one number, such as 1200 or 1.2", colorOf(base::Severity::Error));
        ImGui::EndTooltip();
    }
    const float before = value;
    if (isEdited) {
        storage.SetBool(wasTypedIn, true);
        // Text that is no number takes back what its first part may have set.
        value = number.value_or(storage.GetFloat(id));
    } else if (ImGui::IsItemDeactivated() && storage.GetBool(wasTypedIn) && ImGui::IsKeyDown(escapeKey())) {
        value = storage.GetFloat(id);
    }
    return value != before;
}

bool slider(const char* label, float& value, base::Interval ends, const char* format, std::string_view help,
            ImGuiSliderFlags flags) {
    const float before = value;
    ImGui::PushID(label);
    ImGui::SetNextItemWidth(-em(13.6f));
    // The format rounds the value, and "##" keeps it from being written under the handle.
    ImGui::SliderFloat("##slider", &value, ends.low, ends.high, (std::string("##") + format).c_str(),
                       flags | ImGuiSliderFlags_NoInput);
    nameItem(std::string(label) + " slider");
    tooltip(help);
    ImGui::SameLine();
    ImGui::SetNextItemWidth(em(4.8f));
    const glm::vec2 field = toGlm(ImGui::GetCursorScreenPos());
    nameRect(std::string(label) + " field", field, field + glm::vec2(em(4.8f), ImGui::GetFrameHeight()));
    const std::string_view formatText = format;
    numberField(label, value, formatText.substr(formatText.find('f') + 1));
    tooltip(help);
    ImGui::PopID();
    if (!std::isfinite(value)) value = before;
    if (value != before && (flags & ImGuiSliderFlags_AlwaysClamp) != 0) value = ends.clamp(value);
    return value != before;
}

bool colorField(const char* label, const std::string& name, glm::vec3& color, std::string_view help) {
    const float gap = ImGui::GetStyle().ItemInnerSpacing.x;
    const float width = (ImGui::CalcItemWidth() - ImGui::GetFrameHeight()) / 3.0f - gap;
    bool changed = false;
    ImGui::PushID(name.c_str());
    int channel = 0;
    for (const std::string_view channelName : {"red", "green", "blue"}) {
        ImGui::SetNextItemWidth(width);
        changed |= numberField(fmt::format("##{}", channelName).c_str(), color[channel++], "");
        nameItem(fmt::format("{} {}", name, channelName));
        tooltip(fmt::format("The {}, from 0 to 1. {}", channelName, help));
        ImGui::SameLine(0.0f, gap);
    }
    if (ImGui::ColorButton("swatch", {color.r, color.g, color.b, 1.0f}, ImGuiColorEditFlags_NoTooltip))
        ImGui::OpenPopup("picker");
    nameItem(name + " swatch");
    tooltip(help);
    ImGui::SameLine(0.0f, gap);
    ImGui::TextUnformatted(label);
    if (ImGui::BeginPopup("picker")) {
        // The picker shows whole numbers only, since its own fields would drop a decimal comma.
        changed |= ImGui::ColorPicker3("##picker", &color.r, ImGuiColorEditFlags_Uint8 | ImGuiColorEditFlags_NoOptions);
        ImGui::EndPopup();
    }
    ImGui::PopID();
    return changed;
}

bool row(int id, const std::string& words, bool selected, glm::vec4 color, const std::string& aside) {
    // The words are drawn apart from the widget, in whose label "##" would mean something.
    const glm::vec2 corner = toGlm(ImGui::GetCursorScreenPos());
    ImGui::PushID(id);
    const bool chosen = ImGui::Selectable("##row", selected, ImGuiSelectableFlags_DontClosePopups);
    ImGui::PopID();
    if (!ImGui::IsItemVisible()) return chosen;
    nameItem(words);
    const std::string shown = base::printable(words);
    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    canvas.AddText(toImGui(corner), packed(color), shown.c_str());
    canvas.AddText(toImGui(corner + glm::vec2(ImGui::CalcTextSize(shown.c_str()).x + em(0.8f), 0.0f)),
                   packed(dim * glm::vec4(1.0f, 1.0f, 1.0f, 0.7f)), base::printable(aside).c_str());
    return chosen;
}

void sameLineIfRoom(const char* label, float extraEms) {
    ImGui::SameLine();
    if (ImGui::GetContentRegionAvail().x < ImGui::CalcTextSize(label).x + em(extraEms)) ImGui::NewLine();
}

void heading(const char* words) {
    ImGui::Spacing();
    text(words, accent);
    ImGui::Separator();
}

}  // namespace app::gui
