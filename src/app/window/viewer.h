#pragma once

#include "app/request.h"
#include "render/gl/context.h"
#include "scene/load/library.h"

namespace app {

/// Runs the window until the user quits.
void runViewer(const render::Context& context, scene::Library& library, const Request& request);

}  // namespace app
