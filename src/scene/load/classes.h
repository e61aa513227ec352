// What each class of a mission's objects is to a picture.
#pragma once

#include "formats/script/mis.h"

namespace scene {

enum class Role {
    Shape,      ///< The object names its shape file.
    Equipment,  ///< The object's datablock names its shape file.
    Interior,
    MovingPart,
    ForceField,
    Weather,
    Surroundings,  ///< The sky, the terrain, water, fog and light, which gather.cpp reads.
    Invisible,
    NotDrawn,  ///< The game shows it, and we do not.
};

[[nodiscard]] Role roleOf(const formats::Object& object);

}  // namespace scene
