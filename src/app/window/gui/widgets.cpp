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

/// Says whether the pointer, which is on the last widget, has been there for long enough to ask about it.
bool hasPointerRested() {
    constexpr float delaySeconds = 0.3f;
    ImGuiStorage& storage = *ImGui::GetStateStorage();
    // A text has no id of its own, so a widget goes by its place.
    const ImGuiID lastFrame =
        ImGui::GetID(fmt::format("tip {} {}", ImGui::GetItemRectMin().x, ImGui::GetItemRectMin().y).c_str());
    float& seconds = *storage.GetFloatRef(lastFrame + 1);
    seconds = storage.GetInt(lastFrame) + 1 == ImGui::GetFrameCount() ? seconds + ImGui::GetIO().DeltaTime : 0.0f;
    const bool hasRested = seconds >= delaySeconds;
    storage.SetInt(lastFrame, ImGui::GetFrameCount());
    return hasRested;
}

}  // namespace

bool isEscapeDown() {
#if IMGUI_VERSION_NUM >= 18700
    return ImGui::IsKeyDown(ImGuiKey_Escape);
#else
    return ImGui::IsKeyDown(ImGui::GetKeyIndex(ImGuiKey_Escape));
#endif
}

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
    if (!ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenDisabled) || ImGui::IsItemActive() || !hasPointerRested())
        return;
    // It goes beside the widget and toward the middle of the window, so as never to cover what it explains.
    const glm::vec2 low = toGlm(ImGui::GetItemRectMin()) - glm::vec2(0.0f, em(0.3f));
    const glm::vec2 high = toGlm(ImGui::GetItemRectMax()) + glm::vec2(0.0f, em(0.3f));
    const glm::vec2 anchor = glm::step(screenSize(), low + high);
    ImGui::SetNextWindowPos({glm::mix(low.x, high.x, anchor.x), glm::mix(high.y, low.y, anchor.y)}, ImGuiCond_Always,
                            toImGui(anchor));
    // A widget that is greyed out explains itself too, and its tooltip must not be grey.
    ImGui::PushStyleVar(ImGuiStyleVar_Alpha, 1.0f);
    ImGui::BeginTooltip();
    ImGui::PushTextWrapPos(em(24.0f));
    text(std::string(words));
    ImGui::PopTextWrapPos();
    ImGui::EndTooltip();
    ImGui::PopStyleVar();
}

ImTextureID idOf(unsigned texture) {
    return std::bit_cast<ImTextureID>(
        static_cast<std::conditional_t<sizeof(ImTextureID) == 8, uint64_t, uint32_t>>(texture));
}

void nameRect(const std::string& name, glm::vec2 low, glm::vec2 high) {
    // Dear ImGui measures a new window by laying it out unseen for one frame, and only then moves it to its place.
    if (ImGui::IsWindowAppearing()) return;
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
    ImGui::BeginDisabled(!enabled);
    const bool pressed = ImGui::Button(label);
    ImGui::EndDisabled();
    nameItem(label);
    tooltip(help);
    return pressed;
}

bool litButton(const char* label, bool isOn, std::string_view help) {
    ImGui::PushStyleColor(ImGuiCol_Button, ImGui::GetColorU32(isOn ? ImGuiCol_Header : ImGuiCol_Button));
    ImGui::PushStyleColor(ImGuiCol_ButtonHovered,
                          ImGui::GetColorU32(isOn ? ImGuiCol_HeaderActive : ImGuiCol_ButtonHovered));
    const bool pressed = button(label, help);
    ImGui::PopStyleColor(2);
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
    } else if (ImGui::IsItemDeactivated() && storage.GetBool(wasTypedIn) && isEscapeDown()) {
        value = storage.GetFloat(id);
    }
    return value != before;
}

void label(const char* words) {
    ImGui::AlignTextToFramePadding();
    const float left = ImGui::GetCursorPosX();
    ImGui::TextUnformatted(words);
    ImGui::SameLine();
    ImGui::SetCursorPosX(std::max(ImGui::GetCursorPosX(), left + em(8.4f)));
}

bool beginCombo(const char* words, const std::string& chosen, std::string_view help) {
    label(words);
    if (ImGui::BeginCombo((std::string("##") + words).c_str(), base::printable(chosen).c_str(),
                          ImGuiComboFlags_HeightLarge))
        return true;
    nameItem(words);
    tooltip(help);
    return false;
}

bool slider(const char* words, float& value, base::Interval ends, const char* format, std::string_view help,
            ImGuiSliderFlags flags) {
    const float before = value;
    const float fieldWidth = em(5.0f);
    ImGui::PushID(words);
    label(words);
    ImGui::SetNextItemWidth(ImGui::CalcItemWidth() - fieldWidth - ImGui::GetStyle().ItemSpacing.x);
    // The format rounds the value, and "##" keeps it from being written under the handle.
    ImGui::SliderFloat("##slider", &value, ends.low, ends.high, (std::string("##") + format).c_str(),
                       flags | ImGuiSliderFlags_NoInput);
    nameItem(std::string(words) + " slider");
    tooltip(help);
    ImGui::SameLine();
    ImGui::SetNextItemWidth(fieldWidth);
    const std::string_view formatText = format;
    numberField("##field", value, formatText.substr(formatText.find('f') + 1));
    nameItem(std::string(words) + " field");
    tooltip(help);
    ImGui::PopID();
    if (!std::isfinite(value)) value = before;
    if (value != before && (flags & ImGuiSliderFlags_AlwaysClamp) != 0) value = ends.clamp(value);
    return value != before;
}

bool colorField(const char* words, const std::string& name, glm::vec3& color, std::string_view help) {
    ImGui::PushID(name.c_str());
    label(words);
    const float gap = ImGui::GetStyle().ItemInnerSpacing.x;
    const float width = std::floor((ImGui::CalcItemWidth() - 3.0f * gap) / 4.0f);
    if (ImGui::ColorButton("swatch", {color.r, color.g, color.b, 1.0f}, ImGuiColorEditFlags_NoTooltip,
                           {width, ImGui::GetFrameHeight()}))
        ImGui::OpenPopup("picker");
    nameItem(name + " swatch");
    tooltip(fmt::format("Click to choose a colour. {}", help));
    bool changed = false;
    int channel = 0;
    for (const std::string_view channelName : {"red", "green", "blue"}) {
        ImGui::SameLine(0.0f, gap);
        ImGui::SetNextItemWidth(width);
        changed |= numberField(fmt::format("##{}", channelName).c_str(), color[channel++], "");
        nameItem(fmt::format("{} {}", name, channelName));
        tooltip(fmt::format("The amount of {}, from 0 to 1. {}", channelName, help));
    }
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
    if (!aside.empty()) nameItem(words + " in " + aside);
    const std::string shown = base::printable(words);
    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    canvas.AddText(toImGui(corner), packed(color), shown.c_str());
    const float asideLeft = corner.x + ImGui::CalcTextSize(shown.c_str()).x + em(0.8f);
    canvas.AddText({asideLeft, corner.y}, packed(dim * glm::vec4(1.0f, 1.0f, 1.0f, selected ? 1.0f : 0.7f)),
                   shortenedToFit(aside, ImGui::GetItemRectMax().x - asideLeft - em(0.3f)).c_str());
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

bool group(const char* words, bool startsOpen) {
    ImGui::Spacing();
    ImGui::PushStyleColor(ImGuiCol_Header, ImGui::GetColorU32(ImGuiCol_TitleBg));
    ImGui::PushStyleColor(ImGuiCol_Text, packed(accent));
    const bool isOpen = ImGui::CollapsingHeader(words, startsOpen ? ImGuiTreeNodeFlags_DefaultOpen : 0);
    ImGui::PopStyleColor(2);
    nameItem(std::string(words) + " group");
    return isOpen;
}

// Dear ImGui's own tabs are filled boxes like its buttons, and the chosen one is not joined to its page.
size_t tabs(std::span<const Tab> all, size_t chosen) {
    const auto widthOf = [](const Tab& tab) {
        return ImGui::CalcTextSize(tab.name).x +
               (tab.badge.empty() ? 0.0f : ImGui::CalcTextSize(tab.badge.c_str()).x + em(0.3f));
    };
    float spare = ImGui::GetContentRegionAvail().x;
    for (const Tab& tab : all) spare -= widthOf(tab);
    const float padding = spare / static_cast<float>(2 * all.size());
    const float height = std::round(em(1.9f));
    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    const glm::vec2 start = toGlm(ImGui::GetCursorScreenPos());
    const float baseline = start.y + height;
    const ImU32 edge = packed({0.42f, 0.44f, 0.5f, 1.0f});
    const auto fill = [&](glm::vec2 low, glm::vec2 high, ImU32 color, float rounding = 0.0f) {
        canvas.AddRectFilled(toImGui(low), toImGui(high), color, rounding, ImDrawFlags_RoundCornersTop);
    };
    fill({ImGui::GetWindowPos().x, baseline - 1.0f}, {ImGui::GetWindowPos().x + ImGui::GetWindowWidth(), baseline},
         edge);

    size_t clicked = chosen;
    float left = start.x;
    for (size_t i = 0; i < all.size(); ++i) {
        const Tab& tab = all[i];
        const glm::vec2 low(std::round(left), start.y);
        left += widthOf(tab) + 2.0f * padding;
        const glm::vec2 high(std::round(left), baseline);
        ImGui::SetCursorScreenPos(toImGui(low));
        if (ImGui::InvisibleButton(tab.name, toImGui(high - low))) clicked = i;
        nameItem(std::string(tab.name) + " tab");
        if (i == chosen) {
            fill(low, high, edge, em(0.3f));
            fill(low, {high.x, low.y + em(0.4f)}, packed(accent), em(0.3f));
            fill(low + glm::vec2(1.0f, std::round(em(0.15f))), high - glm::vec2(1.0f, 0.0f),
                 ImGui::GetColorU32(ImGuiCol_WindowBg), em(0.2f));
        } else {
            fill(low + glm::vec2(1.0f, std::round(em(0.2f))), high - 1.0f,
                 ImGui::GetColorU32(ImGui::IsItemHovered() ? ImGuiCol_FrameBgHovered : ImGuiCol_TitleBg), em(0.3f));
        }
        const glm::vec2 corner = glm::round(low + glm::vec2(padding, em(0.5f)));
        canvas.AddText(toImGui(corner), packed(i == chosen ? glm::vec4(1.0f) : dim), tab.name);
        canvas.AddText({corner.x + ImGui::CalcTextSize(tab.name).x + em(0.3f), corner.y}, packed(accent),
                       tab.badge.c_str());
        tooltip(tab.help);
    }
    return clicked;
}

std::string shortenedToFit(const std::string& path, float width) {
    std::string shown = base::printable(path);
    for (size_t slash = 0; ImGui::CalcTextSize(shown.c_str()).x > width;) {
        slash = path.find('/', slash + 1);
        if (slash == std::string::npos) break;
        shown = "\xE2\x80\xA6" + base::printable(path.substr(slash));
    }
    return shown;
}

}  // namespace app::gui
