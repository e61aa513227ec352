// Parses the values of options. Each function throws a UsageError that names `option`.
#pragma once

#include <initializer_list>

#include "app/options/options.h"
#include "base/interval.h"
#include "base/limits.h"

namespace app::cli {

inline constexpr base::Interval coordinates{-base::limits::coordinate, base::limits::coordinate};
inline constexpr base::Interval durations{0.0f, 1e9f};  ///< Seconds.

[[nodiscard]] float parseNumber(const std::string& text, const char* option, base::Interval allowed);
[[nodiscard]] int parseWholeNumber(const std::string& text, const char* option, base::Interval allowed);
/// Parses X,Y,Z.
[[nodiscard]] glm::vec3 parsePoint(const std::string& text, const char* option);

enum class Height { Required, Optional };
/// Parses X,Y,Z or a place's id; or X,Y where the height is optional.
[[nodiscard]] Location parseLocation(const std::string& text, const char* option, Height height = Height::Required);

// These parse the value of the option whose name they bear.
[[nodiscard]] scene::Pose parseCamera(const std::string& text);
[[nodiscard]] glm::ivec2 parseSize(const std::string& text);
[[nodiscard]] int parseSamples(const std::string& text);
[[nodiscard]] fog::Storm parseStorm(const std::string& text);
[[nodiscard]] std::string parseFogModel(const std::string& text);
[[nodiscard]] std::string parseGameType(const std::string& text);
[[nodiscard]] formats::Engine parseEngine(const std::string& text);
[[nodiscard]] render::ViewMode parseView(const std::string& text);
[[nodiscard]] render::Rasterizer parseRasterizer(const std::string& text);
[[nodiscard]] render::OptimizationSwitch parseWithout(const std::string& text);

}  // namespace app::cli
