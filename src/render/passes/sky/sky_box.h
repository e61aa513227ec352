// The sky box and its clouds, without the parts that opaque fog would cover.
#pragma once

#include "render/passes/pass_context.h"

namespace render {

void recordSkyBox(const PassContext& context);
void recordClouds(const PassContext& context);

}  // namespace render
