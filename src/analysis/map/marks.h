// What is written on a map: the mission area, the places, the target and a scale.
#pragma once

#include "analysis/map/map_frame.h"
#include "formats/image/painter.h"

namespace analysis {

/// `unit` is the height of a label, in pixels.
void drawMarks(formats::Painter& painter, const MapFrame& frame, float unit, const formats::Mission& mission,
               const scene::Scene& scene, const Target& target);

/// About `size` pixels across.
void drawPlace(formats::Painter& painter, glm::vec2 pixel, float size, PlaceKind kind, int team);
void drawMissingInterior(formats::Painter& painter, glm::vec2 pixel, float size);

/// The largest of 1, 2, 5, 10, 20... that is no more than `metres`.
[[nodiscard]] float roundLength(float metres);

}  // namespace analysis
