// Some features need more of the driver than OpenGL 2.1 promises. One that fails is reported once, and then left out.
#pragma once

#include <set>
#include <string>
#include <utility>
#include <vector>

#include "render/gl/context.h"

namespace render {

enum class OptionalFeature { Reflections, PerPixelFog, DepthFogPass, Ssao, Msaa };

class DriverSupport {
public:
    [[nodiscard]] bool has(OptionalFeature feature) const { return !failed_.contains(feature); }

    /// Calls `work()` unless the feature has failed before. Returns whether it ran without a GlError.
    template <typename Work>
    bool attempt(OptionalFeature feature, const Work& work) {
        if (!has(feature)) return false;
        try {
            work();
            return true;
        } catch (const GlError& error) {
            giveUp(feature, error);
            return false;
        }
    }

    void giveUp(OptionalFeature feature, const GlError& error) {
        failed_.insert(feature);
        warnings_.push_back(std::string("going on without ") + nameOf(feature) + ": " + error.what());
    }

    [[nodiscard]] std::vector<std::string> takeWarnings() { return std::exchange(warnings_, {}); }

private:
    static const char* nameOf(OptionalFeature feature) {
        switch (feature) {
            case OptionalFeature::Reflections: return "reflections";
            case OptionalFeature::PerPixelFog: return "per-pixel fog";
            case OptionalFeature::DepthFogPass: return "the depth model's pass";
            case OptionalFeature::Ssao: return "SSAO";
            case OptionalFeature::Msaa: return "antialiasing";
        }
        return "";
    }

    std::set<OptionalFeature> failed_;
    std::vector<std::string> warnings_;
};

}  // namespace render
