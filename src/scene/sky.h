// A mission's Sky object as plain numbers. It is kept apart from the Scene because it can be edited live.
#pragma once

#include <array>
#include <span>
#include <string>

#include "fog/model.h"
#include "formats/script/mis_edit.h"
#include "scene/sky_fields.h"

namespace scene {

struct CloudLayer {
    float height = 0.0f;  ///< As a share of the sky's radius.
    float speed = 0.0f;   ///< Texture repeats in 32 ms.

    bool operator==(const CloudLayer&) const = default;
};

/// What a Sky says about the sky itself. Its fog is a fog::Atmosphere.
struct SkyBox {
    std::string materialList;
    bool useTextures = true;
    bool drawBottom = false;
    bool drawBans = true;
    glm::vec3 solidColor{0.0f, 1.0f, 0.0f};
    std::array<CloudLayer, 3> clouds{};
    glm::vec2 wind{1.0f, 0.0f};  ///< Of unit length, or zero.
    bool windAffectsPrecipitation = false;

    bool operator==(const SkyBox&) const = default;
};

/// Whether the `high_` distances count, where a Sky sets them.
enum class Distances { Plain, High };

/// The mission's Sky as if the file had `edits`, whose fields are on line 0. Without a Sky, it is one that sees 1000 m.
[[nodiscard]] formats::Object skyObject(const formats::Mission& mission,
                                        std::span<const formats::FieldEdit> edits = {});

[[nodiscard]] formats::Object withEdits(formats::Object sky, std::span<const formats::FieldEdit> edits);

/// Returns the edit that takes a field out of that Sky.
[[nodiscard]] formats::FieldEdit removalOf(const formats::Object& sky, const std::string& field);

/// Returns the edit that gives a volume its visibility, floor and ceiling. `index` counts from 0.
[[nodiscard]] formats::FieldEdit volumeEdit(size_t index, const fog::Volume& volume);

/// Takes "visibleDistance" or "fogDistance", and returns the field that sets it: that one, or its `high_` twin.
[[nodiscard]] std::string distanceFieldInForce(const formats::Object& sky, const std::string& plainField,
                                               Distances distances);

// These two never fail. What is wrong falls back as in the game, and `check` reports it.

/// The options and the range of terrain heights are not the Sky's to say, and keep their defaults.
[[nodiscard]] fog::Atmosphere readAtmosphere(const formats::Object& sky, Distances distances = Distances::Plain);
[[nodiscard]] SkyBox readSkyBox(const formats::Object& sky);

}  // namespace scene
