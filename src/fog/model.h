// Fog models behind one interface. Only the game's own fog needs more than that interface gives; see Model::tribes.
// docs/models.md says how to add a model.
#pragma once

#include <glm/vec2.hpp>
#include <map>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "fog/tribes_fog.h"

namespace fog {

/// All that a model is made from.
struct Atmosphere {
    Sky sky{};
    Options options{};
    HeightRange terrain{};
    std::string model = "tribes";
    /// Settings by Sky field name, such as `fogDensity`. One that is absent gets the model's default.
    std::map<std::string, float, std::less<>> settings{};
    // The rest is for every model but `tribes`.
    float opacity = 1.0f;             ///< Multiplies the amount: `fogColor`'s alpha.
    glm::vec2 fogAngle{5.0f, 15.0f};  ///< Degrees: the sky is wholly fogged below x, and clear above y.

    bool operator==(const Atmosphere&) const = default;
};

struct Ray {
    float distance = 0.0f;
    float rise = 0.0f;
    float viewDepth = 0.0f;  ///< The distance along the camera's axis.
};

/// One number that a model takes, with the value in force.
struct Setting {
    std::string_view name;  ///< The Sky field, and the shader's uniform.
    std::string_view help;
    glm::vec2 allowed{0.0f};  ///< A value outside is clamped.
    glm::vec2 useful{0.0f};   ///< The ends of a slider.
    bool whole = false;
    float value = 0.0f;
};

/// A shader's input: an array of floats, or of vectors of `width` floats.
struct Uniform {
    std::string_view name;
    int width = 1;
    std::vector<float> values;
};

/// Fog over the sky: a ring around the camera, at a height on the unit sphere.
struct SkyRing {
    float height = 0.0f;
    float alpha = 0.0f;
};

class Model {
public:
    virtual ~Model() = default;

    [[nodiscard]] virtual Sample sample(const Ray& ray) const = 0;

    /// Metres beyond which nothing is drawn.
    [[nodiscard]] virtual float drawDistance() const { return visibleDistance_; }
    /// Lowest first, ending overhead. The first ring's alpha holds for all below it.
    [[nodiscard]] virtual std::vector<SkyRing> skyRings() const;
    /// The engine's fog, if that is what this is: it brings the fog texture and fog culling.
    [[nodiscard]] virtual const TribesFog* tribes() const { return nullptr; }
    /// Whether solid surfaces are drawn clear and then fogged from the depth buffer.
    [[nodiscard]] virtual bool isPostPass() const { return false; }

    /// `sample` in words, a step on each line, with the Sky's fields by name and the distance as `d`.
    [[nodiscard]] virtual std::string_view formula() const { return {}; }

    /// The GLSL twin of `sample` is shaders/fog/NAME.glsl.
    [[nodiscard]] virtual std::string_view shaderName() const = 0;
    /// Constants to compile it with, as `#define` lines.
    [[nodiscard]] virtual std::string shaderConstants() const { return {}; }
    [[nodiscard]] virtual std::vector<Uniform> uniforms() const;

    [[nodiscard]] std::span<const Setting> settings() const { return settings_; }

protected:
    Model(const Atmosphere& atmosphere, const Viewpoint& viewpoint);

    /// Declares a setting, whose `value` is its default, and returns the value in force.
    float take(const Atmosphere& atmosphere, Setting setting);
    /// `amount` times the opacity, in the fog's colour.
    [[nodiscard]] Sample tinted(float amount) const { return {color_, amount * opacity_}; }
    /// The visibility setting shortens every distance of a model, which is to lengthen the ray.
    [[nodiscard]] float stretched(float distance) const { return distance / visibility_; }
    [[nodiscard]] const Viewpoint& viewpoint() const { return viewpoint_; }

private:
    Viewpoint viewpoint_;
    glm::vec3 color_;
    glm::vec2 fogAngle_;
    float opacity_;
    float visibility_;
    float visibleDistance_;
    std::vector<Setting> settings_;
};

struct ModelKind {
    std::string_view name;
    std::string_view summary;
    std::unique_ptr<Model> (*make)(const Atmosphere&, const Viewpoint&);
};

[[nodiscard]] std::span<const ModelKind> modelKinds();
/// "tribes, linear, ...", for messages.
[[nodiscard]] std::string modelNames();
/// By exact name, or null.
[[nodiscard]] const ModelKind* findModelKind(std::string_view name);

/// Throws std::invalid_argument, listing the models, if `atmosphere.model` is none of them.
[[nodiscard]] std::unique_ptr<Model> makeModel(const Atmosphere& atmosphere, const Viewpoint& viewpoint);

}  // namespace fog
