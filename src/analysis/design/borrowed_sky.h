// The images of a sky that one mission borrows from another, and the files that its mapper would have to ship.
#pragma once

#include "scene/load/load.h"

namespace analysis {

/// The code of the notes on files that the mapper may have to ship.
inline constexpr const char* skyFilesCode = "sky-files";

struct BorrowedSky {
    std::string materialList;  ///< As the borrower must write it.
    std::shared_ptr<const scene::SkyImages> images;
    std::vector<base::Diagnostic> notes;
};

/// Looks for the lender's sky among the borrower's files, as the game will, and then among the lender's. Images that
/// are larger than `maxImageSide` pixels are scaled down. Throws base::InputError for a sky past a limit.
[[nodiscard]] BorrowedSky borrowSky(const scene::MissionText& lender, const scene::MissionText& borrower,
                                    std::optional<int> maxImageSide);

}  // namespace analysis
