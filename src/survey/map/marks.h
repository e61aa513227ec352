// What is written on a map: the mission area, the places, the target and a scale.
#pragma once

#include "survey/map/brush.h"
#include "survey/map/sheet.h"

namespace survey {

void drawMarks(Brush& brush, const MapFrame& frame, const formats::Mission& mission, const scene::Shortfall& shortfall,
               const Target& target);

/// About `size` pixels across.
void drawPlace(Brush& brush, glm::vec2 pixel, float size, PlaceKind kind, int team);
void drawMissingBuilding(Brush& brush, glm::vec2 pixel, float size);

/// The largest of 1, 2, 5, 10, 20... that is no more than `metres`.
[[nodiscard]] float roundLength(float metres);

}  // namespace survey
