// The words that --help and F1 explain.
#pragma once

#include <array>
#include <utility>

namespace app {

inline constexpr std::array<std::pair<const char*, const char*>, 6> glossary{{
    {"haze", "Fog that depends on distance alone. It starts at fogDistance, and is complete at visibleDistance."},
    {"volume", "A level layer of fog between two heights. A mission can have three."},
    {"bans", "The game's name for the rings of fog that it draws over the sky, above the horizon."},
    {"plain fog", "Fog that is all of one colour, as it is in the game."},
    {"specialFog", "A switch in the engine that gives each volume its own colour. The game never turns it on."},
    {"classic fog", "Fog that is worked out at each vertex, as in the game, and not for each pixel."},
}};

}  // namespace app
