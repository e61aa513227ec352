#include <array>

#include "base/text.h"
#include "scene/stand_ins/stand_ins.h"

namespace scene {
namespace {

formats::Datablock datablockOf(std::initializer_list<std::pair<const char*, std::string_view>> fields) {
    formats::Datablock block;
    for (const auto& [name, value] : fields) block.fields[name].text = value;
    return block;
}

}  // namespace

formats::Datablock standInPrecipitation(std::string_view name) {
    const std::string lower = base::lowerCase(name);
    if (lower.find("sand") != std::string::npos) return datablockOf({{"type", "2"}});
    const bool isSnow = lower.find("snow") != std::string::npos;
    return datablockOf(
        {{"type", isSnow ? "1" : "0"}, {"sizex", "0.2"}, {"sizey", isSnow ? "0.2" : "0.45"}, {"divheightval", "1.5"}});
}

formats::Datablock standInForceField(std::string_view name) {
    // The game's fields differ only in their colour. Its plain one is blue.
    constexpr std::array<std::pair<std::string_view, std::string_view>, 4> colors{
        {{"defaultTeamSlowFieldBare", "0.28 0.89 0.31"},
         {"defaultAllSlowFieldBare", "1 0.4 0"},
         {"defaultNoTeamSlowFieldBare", "1 0 0"},
         {"defaultSolidFieldBare", "1 0 0"}}};
    std::string_view color = "0 0.55 0.99";
    for (const auto& [retailName, retailColor] : colors) {
        if (base::equalsNoCase(name, retailName)) color = retailColor;
    }
    return datablockOf({{"color", color}, {"basetranslucency", "0.3"}});
}

}  // namespace scene
