// The table of the Sky fields that fogdemo reads. Reading, `check`, `--set`, reloading and the panel all go by it.
#pragma once

#include <optional>
#include <span>
#include <string>

#include "base/interval.h"
#include "formats/script/mis.h"

namespace scene {

enum class SkyFieldType {
    Number,
    Color,      ///< Red, green and blue, and perhaps alpha.
    Volume,     ///< Visibility, floor and ceiling.
    AnglePair,  ///< Two angles in degrees.
    Vector,     ///< X, Y and Z.
    Flag,       ///< An empty one is false.
    Text,
    ModelName,     ///< One of fog::modelKinds. An empty one is the game's.
    ModelSetting,  ///< A number for a fog model. If it is empty, the model works out a default for the mission.
};

/// What a field belongs to, which decides whether it is borrowed with another mission's fog, or with its sky.
enum class SkyPart {
    Fog,    ///< The game's fog.
    Box,    ///< The sky box, its clouds and their wind.
    Other,  ///< It is never borrowed.
};

struct SkyField {
    std::string name;  ///< As `--set` takes it.
    SkyFieldType type = SkyFieldType::Number;
    SkyPart part = SkyPart::Other;
    std::string defaultValue{};             ///< Text that means the same as the field's absence.
    std::string fallbackField{};            ///< If this is set, an absent field has that field's value instead.
    std::optional<base::Interval> range{};  ///< A number outside it is clamped.
    bool affectsFog = false;                ///< `check` and `--set` mind its value, and near misses of its name.
    bool isTorqueOnly = false;              ///< Tribes 2 ignores it.
    bool needsReload = false;               ///< It decides which assets the scene loads.
};

[[nodiscard]] std::span<const SkyField> skyFields();

/// Finds a field by name, in any letter case and with any index folded in or not. Returns null for an unknown one.
[[nodiscard]] const SkyField* findSkyField(std::string_view name);

/// The field's text or, if the Sky lacks it, text that means the same as its absence.
[[nodiscard]] std::string valueInForce(const formats::Object& sky, std::string_view name);

/// The field of a numbered family, counted from 0: ("fogVolume", 0) is "fogVolume1".
[[nodiscard]] std::string numbered(std::string_view family, size_t index);

}  // namespace scene
