#pragma once

#include <optional>

#include "formats/dif/dif.h"
#include "formats/dif/stored.h"

namespace formats::dif {

/// Turned round if the top bit of `reference` is set. Unset if there is none such.
[[nodiscard]] std::optional<glm::vec4> planeOf(const StoredInterior& stored, uint16_t reference);

/// Zones only spare work, so a level whose zones are unsound is taken to have none.
[[nodiscard]] InteriorZones zonesOf(const StoredInterior& stored);

}  // namespace formats::dif
