#include "app/commands/commands.h"
#include "app/opening.h"
#include "app/output.h"
#include "app/picture.h"
#include "render/canvas.h"

namespace app {

int commands::render(const Request& request) {
    scene::Library library = openLibrary(request);
    const OpenMission mission(library, request);
    std::future<scene::Scene> loading = mission.load();
    const render::Canvas canvas(request.frame.size);
    const scene::Scene scene = loading.get();

    render::Frame frame = request.frame;
    frame.camera = cameraFor(request, scene, mission.text.mission.file);
    render::Renderer renderer(scene);
    drawLook(renderer, request.look, mission.sky, frame);
    for (const std::string& notice : renderer.takeNotices()) tell(base::Severity::Warning, notice);
    savePicture(request.output, frame.size);
    return 0;
}

}  // namespace app
