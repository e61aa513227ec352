// The simpler fog that is nearest to a mission's, by least squares over rays from a camera to the terrain all round it.
#pragma once

#include <utility>

#include "fog/model.h"
#include "formats/script/mis_edit.h"
#include "scene/scene.h"

namespace analysis {

/// Of the amount, over all the rays.
struct FitError {
    float rms = 0.0f;
    float worst = 0.0f;
};

/// A fog of another renderer.
struct ForeignFit {
    std::string renderer;  ///< "glFog" or "three.js".
    std::string kind;      ///< As that names it.
    std::vector<std::pair<std::string, float>> numbers;
    FitError error;

    /// The line that sets it up there.
    [[nodiscard]] std::string code(glm::vec3 color) const;
};

struct Fit {
    std::string model;
    std::string goalModel;                                ///< The model whose fog it comes near.
    std::vector<std::pair<std::string, float>> settings;  ///< By Sky field.
    FitError error;
    /// Each renderer's kinds, with the nearest first.
    std::vector<ForeignFit> foreign;
    size_t rays = 0;
    bool meetsTerrain = true;  ///< If not, as from far above it, the rays end in the air round the camera.

    [[nodiscard]] std::vector<formats::FieldEdit> edits() const;
};

[[nodiscard]] bool canFit(std::string_view model);
/// "linear, exp, ...", for messages.
[[nodiscard]] std::string fittableModels();

/// `model` is one that can be fitted, and `own` the fog to come near, without the cells. The result is never worse than
/// the model's defaults. Throws base::InputError, naming `file`, if the camera can see nothing.
[[nodiscard]] Fit fitFog(const scene::Scene& scene, const fog::Atmosphere& own, glm::vec3 eye, const std::string& model,
                         const std::string& file);

/// The same for a mission's own fog. If the mission has been given that model already, the goal is the game's fog.
[[nodiscard]] Fit fitToMission(const scene::Scene& scene, fog::Atmosphere own, glm::vec3 eye, const std::string& model,
                               const std::string& file);

}  // namespace analysis
