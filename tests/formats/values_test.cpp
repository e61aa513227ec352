#include "formats/script/values.h"

#include <array>
#include <cfloat>
#include <climits>
#include <clocale>
#include <cstdio>
#include <random>

#include "support/catch.h"

using namespace formats;

TEST_CASE("A number is the longest decimal at the start of the text") {
    const auto [text, number] = GENERATE(table<std::string, float>({{"12", 12},
                                                                    {" \t-1.5", -1.5f},
                                                                    {"+.25", 0.25f},
                                                                    {"5.", 5},
                                                                    {"1e3", 1000},
                                                                    {"25E-2", 0.25f},
                                                                    {"12abc", 12},
                                                                    {"2e", 2},
                                                                    {"2e+", 2},
                                                                    {"0,5", 0},
                                                                    {"007", 7}}));
    CAPTURE(text);
    CHECK(toFloat(text) == number);
}

TEST_CASE("Words, infinities and hexadecimal text are not numbers") {
    const std::string text = GENERATE("", " ", "-", ".", "e5", "inf", "-nan", "0x1F", "--1");
    CAPTURE(text);
    CHECK(toFloat(text) == 0);
    CHECK(toVec3(text, {7, 8, 9}) == glm::vec3(7, 8, 9));
}

TEST_CASE("Overflow and underflow give finite numbers") {
    CHECK(toFloat("1e39") == FLT_MAX);
    CHECK(toFloat("-1e99999999999999999999") == -FLT_MAX);
    CHECK(toFloat(std::string(5000, '9')) == FLT_MAX);
    CHECK(toFloat("1e-9999") == 0);
    CHECK(toFloat("0e9999") == 0);
    CHECK(toFloat("0." + std::string(500, '0') + "5e501") == 5);
    CHECK(toInt("99999999999999999999") == INT_MAX);
    CHECK(toInt("-99999999999999999999") == INT_MIN);
}

TEST_CASE("Any float that is printed in full reads back exactly") {
    std::mt19937 random(7);
    for (int i = 0; i < 2000; ++i) {
        const float number =
            std::ldexp(static_cast<float>(random() % (1U << 24U)), static_cast<int>(random() % 220) - 130);
        std::array<char, 32> text{};
        std::snprintf(text.data(), text.size(), "%.9g", number);
        REQUIRE(toFloat(text.data()) == number);
    }
}

TEST_CASE("A scan stops for good at the first component that fails, and says where") {
    std::array<float, 3> numbers{7, 8, 9};
    const NumberScan scan = scanNumbers(" 1,2 3 ", numbers);
    CHECK(scan.count == 1);
    CHECK(scan.rest == ",2 3");
    CHECK(numbers == std::array<float, 3>{1, 8, 9});
    CHECK(scanNumbers("1 2 3  4", numbers).rest == "4");
}

TEST_CASE("Components that are not given keep their defaults") {
    CHECK(toVec3("2", glm::vec3(1)) == glm::vec3(2, 1, 1));
    CHECK(toVec3("1 2 3 4", glm::vec3(0)) == glm::vec3(1, 2, 3));
    CHECK(toColor("128 0.5") == glm::vec4(128, 0.5f, 0, 1));
    CHECK(toColor("1 1 1 -2") == glm::vec4(1, 1, 1, -2));
}

TEST_CASE("Only true and numbers other than 0 are true") {
    for (const char* text : {"true", " TRUE ", "1", "-0.5"}) CHECK(toBool(text));
    for (const char* text : {"", "false", "yes", "0", "0.0"}) CHECK_FALSE(toBool(text));
}

TEST_CASE("Integers stop at a point, and their lists at the first thing that is no number") {
    CHECK(toInt(" 8.9") == 8);
    CHECK(toIntList(" 1  -2 196620 x 4") == std::vector<int>{1, -2, 196620});
    CHECK(toIntList("").empty());
}

TEST_CASE("A positive angle turns clockwise about an axis of any length") {
    const glm::vec3 forward(0, 1, 0);
    CHECK_THAT(distance(toRotation("0 0 1 90") * forward, glm::vec3(1, 0, 0)), Near(0));
    CHECK_THAT(distance(toRotation("0 0 3e38 450") * forward, glm::vec3(1, 0, 0)), Near(0));
    CHECK_THAT(distance(toRotation("1 0 0 30") * forward, glm::vec3(0, 0.86603f, -0.5f)), Near(0));
}

TEST_CASE("A zero axis or a missing angle is no rotation") {
    CHECK(toRotation("0 0 0 90") == glm::mat3(1));
    CHECK(toRotation("0 0 1") == glm::mat3(1));
}

TEST_CASE("Numbers read the same in a locale with decimal commas") {
    const std::string old = std::setlocale(LC_NUMERIC, nullptr);
    bool found = false;
    for (const char* name : {"de_DE.UTF-8", "fr_FR.UTF-8", "de_DE", "de-DE"})
        found = found || std::setlocale(LC_NUMERIC, name) != nullptr;
    const glm::vec3 numbers = toVec3("0.5 1.25 2,5", glm::vec3(0));
    std::setlocale(LC_NUMERIC, old.c_str());
    if (!found) WARN("No locale with decimal commas is installed, so this ran in the C locale.");
    CHECK(numbers == glm::vec3(0.5f, 1.25f, 2));
}
