// Runs the real fogdemo, as a script would.
#pragma once

#include <map>
#include <nlohmann/json.hpp>

#include "formats/image/image.h"
#include "support/catch.h"
#include "support/files.h"

namespace test {

struct Outcome {
    int code = 0;
    std::string out;
    std::string err;

    [[nodiscard]] nlohmann::json json() const { return nlohmann::json::parse(out); }
};

/// A folder to work in.
class Shell : public TempFolder {
public:
    /// `fogdemo` in the command is the program under test, with no display and no game. FOGDEMO_PROGRAM_FOLDER
    /// names another folder to take it from.
    Outcome run(const std::string& command) const;

    [[nodiscard]] std::string read(const std::string& name) const { return contentsOf(path() / name); }
    [[nodiscard]] formats::Image picture(const std::string& name) const { return formats::readImage(read(name), name); }
    void writeArchive(const std::string& name, const std::map<std::string, std::string>& entries) const;
};

/// A Sky with a volume, on lines 1 to 6, and a camera that looks at a stand-in tower.
inline constexpr std::string_view smallMission =
    "new Sky() {\r\n"
    "\tvisibleDistance = \"400\"; // far\r\n"
    "\tfogDistance = \"100\";\r\n"
    "\tfogVolume1 = \"200 0 60\";\r\n"
    "\tfogVolumeColor1 = \"1 0 0 1\";\r\n"
    "};\r\n"
    "new Camera() { position = \"0 0 10\"; };\r\n"
    "new InteriorInstance() { interiorFile = \"tower.dif\"; position = \"0 60 0\"; };\r\n";

}  // namespace test
