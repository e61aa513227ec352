// A wholly fogged triangle has the colour that the picture starts with, so it matters only if it hides something else.
#pragma once

#include <initializer_list>

#include "render/draw/draw_list.h"
#include "render/view.h"

namespace render {

/// Takes those that do not out of `solids`. `others` are the rest of the view's lists; `kept` are its store's
/// positions.
void dropIdleBlanks(const View& view, std::span<const glm::vec3> kept, DrawList& solids, const DrawList& sky,
                    std::initializer_list<const DrawList*> others);

}  // namespace render
