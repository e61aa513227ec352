#pragma once

#include "app/request.h"
#include "render/gl/context.h"

namespace app {

/// Shows the context's window as it was left, and runs it until the user quits. Throws base::InputError, before
/// showing anything, if the request's mission cannot be read.
void runViewer(const render::Context& context, const Request& request);

}  // namespace app
