// The words that --help and F1 explain.
#pragma once

#include <array>
#include <utility>

namespace app {

inline constexpr std::array<std::pair<const char*, const char*>, 6> glossary{{
    {"haze", "fog by distance, from fogDistance to visibleDistance"},
    {"volume", "a level slab of fog, between two heights"},
    {"bans", "the rings of fog that the game draws over the sky"},
    {"plain", "all fog has one colour, as in the game"},
    {"specialFog", "the engine's unused switch that gives each volume a colour"},
    {"classic", "fog is worked out at vertices, as in the game, not per pixel"},
}};

}  // namespace app
