// How a pinned wish looks, in the view, on the map and in the panel.
#pragma once

#include <fmt/core.h>

#include "analysis/solve/wishes.h"

namespace app::gui {

[[nodiscard]] inline glm::vec4 colorOf(analysis::Wish::Kind kind) {
    return kind == analysis::Wish::Kind::Keep ? glm::vec4(0.55f, 0.95f, 0.55f, 1.0f)
                                              : glm::vec4(0.9f, 0.7f, 1.0f, 1.0f);
}

/// Returns "1. Hide Team 1 flag". `index` counts from 0.
[[nodiscard]] inline std::string titleOf(const analysis::Wish& pinned, size_t index) {
    const std::string target = pinned.targets.front().title();
    return pinned.kind == analysis::Wish::Kind::Keep ? fmt::format("{}. Keep {} visible", index + 1, target)
                                                     : fmt::format("{}. Hide {}", index + 1, target);
}

}  // namespace app::gui
