// The widgets that change a mission's Sky. Each writes its field as text, just as it will be saved.
#pragma once

#include "app/window/panel/fog_picture.h"

namespace app {

/// Distances, colour and volumes.
void editGameFog(Workbench& bench, const FogFacts& facts);
void editStorm(Workbench& bench, const FogFacts& facts);
/// The choice of model, and that model's own settings.
void editModel(Workbench& bench, const FogFacts& facts);

void setVolume(Document& document, size_t index, const fog::Volume& volume);

}  // namespace app
