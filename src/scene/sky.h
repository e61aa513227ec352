// A mission's Sky object as plain numbers. It is kept apart from the Scene because it can be edited live.
#pragma once

#include <array>
#include <span>
#include <string>
#include <vector>

#include "fog/model.h"
#include "formats/script/mis.h"
#include "formats/script/mis_edit.h"

namespace scene {

struct CloudLayer {
    float height = 0.0f;  ///< As a share of the sky's radius.
    float speed = 0.0f;   ///< Texture repeats in 32 ms.
};

struct Sky {
    fog::Atmosphere atmosphere;  ///< Its options and terrain range are not the Sky's to say.
    std::string materialList;
    bool useTextures = true;
    bool drawBottom = false;
    bool drawBans = true;
    glm::vec3 solidColor{0.0f, 1.0f, 0.0f};
    std::array<CloudLayer, 3> clouds{{{0.0f, 0.0001f}, {0.0f, 0.0002f}, {0.0f, 0.0003f}}};
    glm::vec2 wind{1.0f, 0.0f};  ///< Of unit length, or zero.
};

enum class Distances { Plain, High };

/// The mission's Sky as if the file had `edits`, whose fields are on line 0. Without a Sky, one that sees 1000 m.
[[nodiscard]] formats::Object skyObject(const formats::Mission& mission,
                                        std::span<const formats::FieldEdit> edits = {});

[[nodiscard]] formats::Object withEdits(formats::Object sky, std::span<const formats::FieldEdit> edits);

/// Never fails: what is wrong falls back as in the game, and checkSky tells of it.
[[nodiscard]] Sky readSky(const formats::Object& object, Distances distances = Distances::Plain);

/// A fog field's text or, if the Sky lacks it, text that means the same as its absence.
[[nodiscard]] std::string valueInForce(const formats::Object& object, const std::string& field);

/// Whether the mission names its files as Torque does, by paths from the mod or from itself, and not as Tribes 2 does.
[[nodiscard]] bool isForTorque(const formats::Mission& mission);

/// The field of a numbered family, counted from 0: ("fogVolume", 0) is "fogVolume1".
[[nodiscard]] std::string numbered(std::string_view family, size_t index);

/// The settings of all fog models together, each once, with their defaults for a default Sky.
[[nodiscard]] std::vector<fog::Setting> allModelSettings();

}  // namespace scene
