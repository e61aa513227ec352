// Against screenshots of the real engine, which lie in `pictures` beside the corpus.
#include <algorithm>
#include <glm/glm.hpp>

#include "program.h"
#include "support/catch.h"

using namespace test;

namespace {

/// The mean difference, of 255, between the means of 8 x 8 blocks.
double errorBetween(const formats::Image& ours, const formats::Image& engine) {
    REQUIRE((ours.width == engine.width && ours.height == engine.height));
    const int columns = ours.width / 8;
    std::vector<glm::ivec3> blocks(ours.pixels.size() / 64, glm::ivec3(0));
    for (int y = 0; y < ours.height; ++y) {
        for (int x = 0; x < ours.width; ++x)
            blocks[y / 8 * columns + x / 8] += glm::ivec3(ours.at(x, y)) - glm::ivec3(engine.at(x, y));
    }
    double sum = 0;
    for (const glm::ivec3 block : blocks) sum += std::abs(block.r) + std::abs(block.g) + std::abs(block.b);
    return sum / 3 / static_cast<double>(ours.pixels.size());
}

}  // namespace

TEST_CASE("With no switches, the picture is the engine's", "[.pictures]") {
    const std::filesystem::path pictures = corpusFolder().parent_path() / "pictures";
    const Shell shell;
    const std::string mission = "starter.fps/data/missions/village.mis";
    shell.write(mission, contentsOf(pictures / "village.mis"));
    std::vector<double> errors;
    for (const auto& pose : nlohmann::json::parse(contentsOf(pictures / "index.json"))) {
        std::string command = "fogdemo render " + mission + " -o a.png --game '" +
                              (corpusFolder() / "tge/starter.fps").string() + "' --camera " +
                              pose["camera"].get<std::string>();
        for (const auto& field : pose["sky"]) command += " --set '" + field.get<std::string>() + "'";
        const std::string file = pose["file"];
        CAPTURE(file);
        REQUIRE(shell.run(command).code == 0);
        errors.push_back(errorBetween(shell.picture("a.png"), formats::readImage(contentsOf(pictures / file), file)));
        CHECK(errors.back() <= 3.0);
    }
    REQUIRE(errors.size() >= 18);
    std::ranges::sort(errors);
    const double median = (errors[errors.size() / 2] + errors[(errors.size() - 1) / 2]) / 2;
    WARN("Against the engine's pictures: median " << median << ", worst " << errors.back());
    CHECK(median <= 1.5);
}
