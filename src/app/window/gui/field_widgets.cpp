#include "app/window/gui/field_widgets.h"

#include <fmt/format.h>

#include "app/window/gui/widgets.h"
#include "app/window/session/fog_editing.h"

namespace app::gui {

std::string helpForField(std::string_view help, std::string_view field) {
    return fmt::format("{} In the mission's file, this is {}.", help, field);
}

void editColor(Document& document, const char* words, const std::string& field, glm::vec3 color,
               std::string_view help) {
    if (colorField(words, field, color, helpForField(help, field)))
        document.set(field, colorEdit(document.sky(), field, color).value);
}

void editTorqueFlag(Document& document, const std::string& words, const std::string& field, const std::string& help) {
    if (document.text()->mission.engine != formats::Engine::Torque && document.sky().find(field) == nullptr) return;
    bool value = document.sky().flag(field, false);
    if (checkbox((words + " (Torque only)").c_str(), value, helpForField(help + " Tribes 2 ignores it.", field)))
        document.set(field, value ? "1" : "0");
}

void offerEdits(MissionSession& session, const char* words, std::string_view help, const Edits& edits) {
    const bool changesSky = !std::ranges::all_of(
        edits, [&](const formats::FieldEdit& edit) { return isInEffect(edit, session.document.sky()); });
    if (button(words, help, changesSky)) {
        session.document.apply(edits);
    } else if (changesSky && ImGui::IsItemHovered()) {
        session.nextPreview = edits;
    }
}

}  // namespace app::gui
