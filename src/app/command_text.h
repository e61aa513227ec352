// Writes the command line that gives a view again.
#pragma once

#include "app/look.h"

namespace app {

/// The options that give this look again, each word quoted for a shell where it needs it.
[[nodiscard]] std::string optionsOf(const Look& look, const Edits& edits, const render::Frame& frame);

}  // namespace app
