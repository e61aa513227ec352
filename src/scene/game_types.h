// A mission may serve several game types, such as CTF and Hunters. The game's scripts hide each piece of equipment
// whose `missionTypesList` is set and lacks the type that is being played.
#pragma once

#include <string>
#include <vector>

#include "formats/script/mis.h"

namespace scene {

/// The name that stands for every game type at once, so that nothing is hidden.
inline constexpr std::string_view allGameTypes = "all";

/// Returns the types in which the object exists, or none if it exists in all.
[[nodiscard]] std::vector<std::string> gameTypesOf(const formats::Object& object);

/// Says whether an object with those types exists in that game type.
[[nodiscard]] bool existsInGameType(const std::vector<std::string>& typesOfObject, std::string_view gameType);

/// Returns the first type of the mission's header that has a flag, or else its first, or else allGameTypes.
[[nodiscard]] std::string defaultGameType(const formats::Mission& mission);

/// A flag is known by its class and its datablock's name, so no game file is needed.
[[nodiscard]] bool isFlag(const formats::Object& object);

}  // namespace scene
