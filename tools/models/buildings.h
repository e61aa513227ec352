// Outdoor buildings. Each stands on z = 0 with its door towards -Y, and has footings that go into the ground.
#pragma once

#include "kit/baker.h"
#include "models/materials.h"

namespace art {

/// A buttressed tower 50 metres tall, with a lit lantern room.
[[nodiscard]] Building watchtower(const materials::Stonework& stone);

/// A domed hall 24 metres square, on a platform, which can be entered from the front and the back.
[[nodiscard]] Building temple();

/// Two tiers of arches along +X, 84 metres long, which have fallen towards the far end.
[[nodiscard]] Building aqueduct();

/// A lone archway in a stump of wall.
[[nodiscard]] Building ruinedGate();

/// A stone hall 10 by 20 metres with lit windows and a bell tower, which can be entered.
[[nodiscard]] Building lakeHall();

/// A wooden deck at z = 0, from the origin along +Y.
[[nodiscard]] Building pier(float length);

}  // namespace art
