#pragma once

#include <string>
#include <vector>

namespace app {

/// Does what the arguments say. Returns 0 when done, 1 on failure and 2 for wrong usage; never throws.
int runCommandLine(const std::vector<std::string>& arguments);

}  // namespace app
