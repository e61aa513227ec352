#pragma once

#include "render/passes/pass_context.h"

namespace render {

/// Each is a box that adds its light to the picture. This is the shortest whole pass, and a good one to start from.
void recordForceFields(const PassContext& context);

}  // namespace render
