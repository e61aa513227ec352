#include "base/text.h"
#include "scene/load/gather.h"

namespace scene {
namespace {

class WaterTextures {
public:
    WaterTextures(Gatherer& gatherer, const formats::Object& object, Liquid liquid)
        : gatherer_(gatherer), object_(object), liquid_(liquid) {}

    /// Returns noTexture if the field names none.
    TextureId named(std::string_view field, TextureUse use, Sampling sampling = {}) const {
        return nameIn(field).empty() ? noTexture : gatherer_.texture(lookUp(field), use, sampling);
    }

    /// The same for a picture of the liquid itself. Its stand-in goes by the kind of liquid if its name says nothing.
    TextureId ofLiquid(std::string_view field) const {
        if (nameIn(field).empty()) return noTexture;
        const Lookup lookup = lookUp(field);
        if (lookup.file != nullptr) return gatherer_.texture(lookup, TextureUse::Liquid);
        gatherer_.noteMissing(gatherer_.scene.loadReport.files, lookup.wanted);
        return standIn(nameIn(field));
    }

    TextureId standIn(std::string_view name) const {
        const char* kind = liquid_ == Liquid::Water ? " water" : liquid_ == Liquid::Lava ? " lava" : " sand";
        return gatherer_.standInTexture(std::string(name) + kind, TextureUse::Liquid);
    }

    /// Returns the first of the two fields if the block has it, and else the second.
    [[nodiscard]] std::string_view either(std::string_view field, std::string_view other) const {
        return object_.find(field) != nullptr ? field : other;
    }

private:
    [[nodiscard]] std::string_view nameIn(std::string_view field) const { return base::trimmed(object_.text(field)); }
    [[nodiscard]] Lookup lookUp(std::string_view field) const {
        return gatherer_.finder.texture(nameIn(field), gatherer_.text.source.folder);
    }

    Gatherer& gatherer_;
    const formats::Object& object_;
    Liquid liquid_;
};

}  // namespace

void gatherWater(Gatherer& gatherer, const formats::Object& object) {
    Water water = readWater(object, gatherer.scene.engine);
    const WaterTextures textures(gatherer, object, water.liquid);
    water.texture = textures.ofLiquid("surfaceTexture");
    if (water.texture == noTexture) water.texture = textures.standIn("");
    const bool isTorque = water.torque.has_value();
    water.envMap = textures.named(isTorque ? textures.either("envMapOverTexture", "envMapTexture")
                                           : textures.either("envMapTexture", "envMapOverTexture"),
                                  TextureUse::Sky, clampedSampling);
    if (isTorque) water.torque->envMapUnder = textures.named("envMapUnderTexture", TextureUse::Sky, clampedSampling);
    if (water.depthMask) {
        water.depthMask->shoreTexture = textures.ofLiquid("ShoreTexture");
        water.depthMask->specularTexture = textures.named("specularMaskTex", TextureUse::Translucent);
    }
    if (water.liquid == Liquid::Lava) {
        // To the engine, an array's name without an index is its first element.
        water.submergeTextures = {textures.ofLiquid(textures.either("submergeTexture0", "submergeTexture")),
                                  textures.ofLiquid("submergeTexture1")};
    }
    // Stand-in terrain has no basins where the real one does.
    water.removeWetEdges = water.removeWetEdges && !gatherer.scene.loadReport.terrainIsStandIn;
    gatherer.scene.waters.push_back(std::move(water));
}

}  // namespace scene
