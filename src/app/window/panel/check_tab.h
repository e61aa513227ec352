// What `fogdemo check` finds, with a button for each remedy.
#pragma once

#include "analysis/check/finding.h"
#include "app/window/workbench/workbench.h"

namespace app {

class CheckTab {
public:
    /// Call this every frame, before `show`. It checks the mission again if that has changed.
    size_t countWarnings(const MissionSession& session);
    /// Pointing at a remedy sets the session's preview.
    void show(Workbench& workbench) const;

private:
    /// A fix takes a search to find, so the findings are kept for as long as these stay the same.
    struct Inputs {
        std::shared_ptr<const scene::MissionText> text;
        size_t sceneId = 0;
        Edits edits;

        bool operator==(const Inputs&) const = default;
    };

    base::ChangeDetector<Inputs> inputs_;
    std::vector<analysis::Finding> findings_;
    /// These take a search of the disk, and no edit changes them.
    base::ChangeDetector<Inputs> packagingInputs_;
    std::vector<analysis::Finding> packagingFindings_;
};

}  // namespace app
