// Against screenshots of the real engine, which lie in `pictures` and `maps` beside the corpus.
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

double medianOf(std::vector<double> values) {
    std::ranges::sort(values);
    return (values[values.size() / 2] + values[(values.size() - 1) / 2]) / 2;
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
    WARN("Against the engine's pictures: median " << medianOf(errors) << ", worst " << std::ranges::max(errors));
    CHECK(medianOf(errors) <= 1.5);
}

TEST_CASE("Real missions look as they do in the engine", "[.maps]") {
    const std::filesystem::path maps = corpusFolder().parent_path() / "maps";
    const Shell shell;
    const auto sources = nlohmann::json::parse(contentsOf(maps / "game.json"));
    for (const auto& [name, source] : sources.items())
        shell.write("game/" + name, contentsOf(maps.parent_path() / source.get<std::string>()));
    std::map<std::string, std::vector<double>> errors;
    for (const auto& pose : nlohmann::json::parse(contentsOf(maps / "index.json"))) {
        const std::string engine = pose["engine"];
        const std::string file = pose["file"];
        CAPTURE(file);
        REQUIRE(shell
                    .run("fogdemo render game/" + pose["mission"].get<std::string>() + " -o a.png --engine " + engine +
                         " --camera " + pose["camera"].get<std::string>() +
                         (pose.value("mountAll", false) ? " --game game" : ""))
                    .code == 0);
        errors[engine].push_back(
            errorBetween(shell.picture("a.png"), formats::readImage(contentsOf(maps / file), file)));
    }
    for (const auto& [engine, maxMedian, maxError] : {std::tuple{"tribes2", 0.75, 2.5}, {"torque", 1.5, 5.0}}) {
        const std::vector<double>& each = errors.at(engine);
        WARN(each.size() << " pictures by the rules of " << engine << ": median " << medianOf(each) << ", worst "
                         << std::ranges::max(each));
        CHECK(medianOf(each) <= maxMedian);
        CHECK(std::ranges::max(each) <= maxError);
    }
}
