// The bundled missions. Each adds its script and the terrain, sky and buildings that are its own.
#pragma once

#include "write/bytes.h"

namespace art {

void addBeggarsRun(Files& files);
void addThreeMists(Files& files);
/// It also uses the buildings and ground textures of ThreeMists.
void addNightLake(Files& files);
/// It also uses the buildings and ground textures of ThreeMists.
void addFirstSnow(Files& files);
/// It also uses the sky of NightLake.
void addFogCells(Files& files);

}  // namespace art
