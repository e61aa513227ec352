// What `fogdemo check` finds, with a button for each fix.
#pragma once

#include "analysis/check/finding.h"
#include "app/window/workbench.h"

namespace app {

class CheckTab {
public:
    /// Every frame, before `show`.
    size_t countWarnings(const Workbench& bench);
    /// Pointing at a fix sets the workbench's preview.
    void show(Workbench& bench) const;

private:
    // A fix takes a search to find, so the findings are kept for as long as these stay.
    std::shared_ptr<const scene::MissionText> text_;
    const scene::Scene* scene_ = nullptr;
    Edits edits_;
    std::vector<analysis::Finding> findings_;
};

}  // namespace app
