#include <algorithm>
#include <set>

#include "app/program.h"
#include "formats/script/mis.h"
#include "vfs/file_tree.h"

using namespace test;

namespace {

/// Every key of `expected` is in `found`, with numbers equal to within what the expected files round to.
bool agrees(const nlohmann::json& found, const nlohmann::json& expected, double margin) {
    if (expected.is_number())
        return found.is_number() && std::abs(found.get<double>() - expected.get<double>()) <= margin;
    if (!expected.is_structured()) return found == expected;
    if (found.type() != expected.type() || (expected.is_array() && found.size() != expected.size())) return false;
    size_t index = 0;
    for (const auto& item : expected.items()) {
        if (item.key() == "samples") continue;
        if (!agrees(expected.is_array() ? found[index++] : found.value(item.key(), nlohmann::json("absent")),
                    item.value(), margin))
            return false;
    }
    return true;
}

}  // namespace

TEST_CASE("info gives the expected figures for every real file", "[.corpus]") {
    const Shell shell;
    for (const char* table : {"mis.json", "ter.json", "dts.json", "dif.json"}) {
        const nlohmann::json expected = expectedJson(table);
        REQUIRE(expected.size() >= 5);
        for (const auto& entry : expected.items()) {
            const Outcome outcome = shell.run("fogdemo info --json \"" + (corpusFolder() / entry.key()).string() + '"');
            double size = 1;
            for (int i = 0; i < 3 && entry.value().value("min", nlohmann::json()).is_array(); ++i) {
                size = std::max(size, entry.value()["max"][i].get<double>() - entry.value()["min"][i].get<double>());
            }
            CAPTURE(entry.key(), outcome.out, entry.value().dump());
            CHECK(agrees(outcome.json(), entry.value(), 1e-4 * size));
        }
    }
}

TEST_CASE("check finds the known mistakes of the real missions", "[.corpus]") {
    const nlohmann::json report = Shell().run("fogdemo check --json '" + corpusFolder().string() + "'").json();
    CHECK(report["missions"] == 162);
    std::set<std::string> found;
    for (const auto& finding : report["findings"]) {
        CHECK(finding["severity"] != "error");
        found.insert(std::filesystem::path(finding["file"].get<std::string>()).stem().string() + ' ' +
                     finding["code"].get<std::string>());
    }
    for (const char* known : {"infernosroar volume-inverted", "HighOctane volume-inverted",
                              "TheClocktower volume-inverted", "Machineeggs no-haze", "KataMInfernoT no-haze"}) {
        CAPTURE(known);
        CHECK(found.contains(known));
    }
}

TEST_CASE("edit changes one value of every real mission, and setting it back restores the file", "[.corpus]") {
    const Shell shell;
    const nlohmann::json missions = expectedJson("mis.json");
    REQUIRE(missions.size() == 162);
    for (const auto& entry : missions.items()) {
        CAPTURE(entry.key());
        const std::string source = (corpusFolder() / entry.key()).string();
        const std::string bytes = vfs::fileNamed(source).read();
        const formats::Field field = *formats::readMission(bytes, source).sky()->find("visibleDistance");
        REQUIRE(shell
                    .run("rm -f *.mis; fogdemo edit \"" + source + "\" --set visibleDistance=1234.5 -o a.mis && " +
                         "fogdemo edit a.mis --set 'visibleDistance=" + field.value + "' -o b.mis")
                    .code == 0);
        const std::string edited = shell.read("a.mis");
        CHECK((edited != bytes && edited.starts_with(bytes.substr(0, field.valueBytes.begin)) &&
               edited.ends_with(bytes.substr(field.valueBytes.end))));
        CHECK((shell.read("b.mis") == bytes));
    }
}
