#pragma once

#include <future>

#include "app/mission/document.h"
#include "app/options/look.h"
#include "base/parallel.h"

namespace app {

/// Loads a document's scene on another thread. The destructor waits for that thread.
class SceneLoader {
public:
    SceneLoader(const Document& document, const Look& look, const std::optional<std::string>& gameType) {
        // Undo and the split view can show the sky that the file has, whatever the edits say.
        scene::LoadOptions options{look.skiesToLoad(document.text()->mission, document.sky()), gameType};
        options.otherSkies.push_back(scene::readSkyBox(scene::skyObject(document.text()->mission)));
        scene_ = std::async(std::launch::async, [text = document.text(), options, progress = progress_] {
            return scene::loadScene(*text, options.otherSkies.front(), *progress, options);
        });
    }

    [[nodiscard]] const scene::Progress& progress() const { return *progress_; }
    [[nodiscard]] bool isDone() const { return base::isReady(scene_); }
    /// Call this only once. It throws base::InputError if the load failed.
    [[nodiscard]] scene::Scene take() { return scene_.get(); }

private:
    std::shared_ptr<scene::Progress> progress_ = std::make_shared<scene::Progress>();
    std::future<scene::Scene> scene_;
};

}  // namespace app
