#pragma once

#include <string_view>

namespace formats {

/// Whose rules a mission is held to.
enum class Engine { Tribes2, Torque };

/// As `--engine` spells it.
[[nodiscard]] constexpr std::string_view optionName(Engine engine) {
    return engine == Engine::Torque ? "torque" : "tribes2";
}

}  // namespace formats
