// The changes to the fog that keys and widgets share.
#pragma once

#include "analysis/design/borrow.h"
#include "analysis/fit/fit.h"
#include "app/window/session/mission_session.h"

namespace app {

/// Writes a colour as the game's editor does.
[[nodiscard]] std::string colorText(glm::vec3 color, float alpha);

void setVolume(Document& document, size_t index, const fog::Volume& volume);

/// Returns the edit that gives a field of the Sky that colour, and keeps its alpha.
[[nodiscard]] formats::FieldEdit colorEdit(const formats::Object& sky, const std::string& field, glm::vec3 color);

/// Returns the colour of the document's sky at the horizon, or nothing if its images are missing.
[[nodiscard]] std::optional<glm::vec3> horizonColorOf(const MissionSession& session);

/// Makes the edits of a loan as one step, and tells the user what there is to know about it.
void takeLoan(MissionSession& session, const analysis::Loan& loan, const std::string& lenderName);

/// Starts moving the fog volumes toward `target`, from 0 for clear to 1 for their full strength.
void startStorm(MissionSession& session, float target);

/// Gives `model` the settings that bring it nearest to the mission's own fog as the camera sees it, and shows that
/// model. If there is nothing to fit to, it notifies the user and returns nothing.
std::optional<analysis::Fit> fitModel(MissionSession& session, const std::string& model);

/// Whether any water reflects the scene, or would if the mission had water.
[[nodiscard]] bool hasReflections(const MissionSession& session);
void setReflections(MissionSession& session, bool on);

/// Which fields of the Sky have any effect on the view, or on either of its sides. The panel greys out the others.
struct ActiveFields {
    bool fogDistance = false;
    bool volumes = false;
};

[[nodiscard]] ActiveFields activeFields(const MissionSession& session);

}  // namespace app
