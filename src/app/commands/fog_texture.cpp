#include "fog/fog_texture.h"

#include "app/commands/commands.h"
#include "app/console/output.h"
#include "app/mission/opening.h"
#include "app/picture/picture_file.h"

namespace app {

int commands::fogTexture(const FogTextureOptions& options) {
    scene::Library library = openLibrary(options.mission);
    const OpenMission mission(library, options.mission, options.fog.look);
    const scene::Scene scene = mission.loadGeometry();
    if (scene.loadReport.terrainIsStandIn) {
        report({mission.text.mission.file, 0, base::Severity::Warning, "missing-asset",
                "its terrain is missing, so the rows span the heights of stand-in terrain"});
    }
    const fog::Atmosphere atmosphere = render::atmosphereOf(scene, mission.settings, options.fog.time);
    if (atmosphere.model != fog::Atmosphere().model) {
        report(base::Severity::Note, "only the tribes model has a fog texture, so this is that one's");
    }
    fog::FogTexture texture;
    fog::updateFogTexture({atmosphere.sky, atmosphere.options, {options.cameraZ}}, atmosphere.terrain, texture);

    formats::Image image(fog::textureSide, fog::textureSide);
    for (int i = 0; i < image.width * image.height; ++i) image.pixels[i] = texture.at(i % image.width, i / image.width);
    if (isJpegName(options.output)) {
        report(base::Severity::Warning,
               "a JPEG has no alpha, which is where the fog's amount is, so the texture is laid over black");
        for (formats::Pixel& texel : image.pixels) texel = {glm::ivec3(texel) * int{texel.a} / 255, 255};
    }
    savePicture(options.output, image, formats::Channels::Rgba);
    return 0;
}

}  // namespace app
