#pragma once

#include "app/options/options.h"
#include "render/gl/context.h"

namespace app {

/// Shows the context's window as it was left, and runs it until the user quits. If the mission cannot be read, this
/// throws base::InputError before showing anything.
void runViewer(const render::Context& context, const WindowOptions& options);

}  // namespace app
