#include "fog/fog_texture.h"

#include "app/commands/commands.h"
#include "app/opening.h"
#include "app/output.h"
#include "vfs/disk.h"

namespace app {

int commands::fogTexture(const Request& request) {
    scene::Library library = openLibrary(request);
    const OpenMission mission(library, request);
    const scene::Scene scene = mission.survey();
    if (scene.shortfall.groundIsStandIn) {
        tell({mission.text.mission.file, 0, base::Severity::Warning, "missing-asset",
              "its terrain is missing, so the rows span the heights of stand-in ground"});
    }
    const fog::Atmosphere atmosphere = render::atmosphereOf(scene, mission.settings, request.frame.time);
    if (atmosphere.model != fog::Atmosphere().model) {
        tell(base::Severity::Note, "only the tribes model has a fog texture, so this is that one's");
    }
    fog::FogTexture texture;
    fog::updateFogTexture({atmosphere.sky, atmosphere.options, {request.cameraZ}}, atmosphere.terrain, texture);

    formats::Image image(fog::textureSide, fog::textureSide);
    for (int i = 0; i < image.width * image.height; ++i) image.pixels[i] = texture.at(i % image.width, i / image.width);
    vfs::writeFile(request.output, formats::encodePng(image, formats::Channels::Rgba));
    return 0;
}

}  // namespace app
