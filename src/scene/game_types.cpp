#include "scene/game_types.h"

#include <algorithm>
#include <set>

#include "base/text.h"

namespace scene {

std::vector<std::string> gameTypesOf(const formats::Object& object) {
    return base::wordsOf(object.text("missionTypesList"));
}

bool existsInGameType(const std::vector<std::string>& typesOfObject, std::string_view gameType) {
    const auto isThatType = [&](std::string_view type) { return base::equalsNoCase(type, gameType); };
    return typesOfObject.empty() || isThatType(allGameTypes) || std::ranges::any_of(typesOfObject, isThatType);
}

std::string defaultGameType(const formats::Mission& mission) {
    if (mission.gameTypes.empty()) return std::string(allGameTypes);
    std::set<std::string> typesWithFlag;
    for (const formats::Object& object : mission.objects) {
        if (!isFlag(object)) continue;
        const std::vector<std::string> types = gameTypesOf(object);
        if (types.empty()) return mission.gameTypes.front();
        for (const std::string& type : types) typesWithFlag.insert(base::lowerCase(type));
    }
    const auto found = std::ranges::find_if(
        mission.gameTypes, [&](const std::string& type) { return typesWithFlag.contains(base::lowerCase(type)); });
    return found != mission.gameTypes.end() ? *found : mission.gameTypes.front();
}

bool isFlag(const formats::Object& object) {
    if (!object.isA("Item")) return false;
    const std::string block = base::lowerCase(object.text("dataBlock"));
    return block.find("flag") != std::string::npos && block.find("stand") == std::string::npos;
}

}  // namespace scene
