// Widgets that edit fields of the Sky. Each has a plain label, and names its field in its tooltip.
#pragma once

#include "app/window/session/mission_session.h"

namespace app::gui {

/// Adds the field's name to a tooltip.
[[nodiscard]] std::string helpForField(std::string_view help, std::string_view field);

void editColor(Document& document, const char* words, const std::string& field, glm::vec3 color, std::string_view help);

/// Shows a check box for a field that only Torque reads. A mission for Tribes 2 gets it only if it has the field.
void editTorqueFlag(Document& document, const std::string& words, const std::string& field, const std::string& help);

/// Shows a button that previews `edits` while the pointer is on it, and makes them as one step when it is pressed. It
/// is greyed out while they would change nothing.
void offerEdits(MissionSession& session, const char* words, std::string_view help, const Edits& edits);

}  // namespace app::gui
