// What a mapper must know after a save, above all why the game may not show it.
#pragma once

#include "app/mission/saving.h"

namespace app {

/// Returns notes and warnings in whole sentences. `text` is the mission as it was saved, and `games` are the folders
/// that the user has named. Never throws.
[[nodiscard]] std::vector<base::Diagnostic> notesOnSave(const Saved& saved, const scene::MissionText& text,
                                                        std::span<const std::filesystem::path> games);

}  // namespace app
