#include "app/cli/values.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

#include "app/console/usage_error.h"
#include "base/text.h"
#include "formats/script/values.h"

namespace app::cli {
namespace {

/// Parses a list whose length is one of `counts`. `form` describes the list in the error message.
std::vector<float> parseList(const std::string& text, const char* option, const char* form,
                             std::initializer_list<size_t> counts, char separator = ',') {
    std::vector<float> numbers;
    bool isValid = true;
    for (size_t start = 0; start <= text.size();) {
        const size_t end = std::min(text.find(separator, start), text.size());
        const auto scan =
            formats::scanNumbers(std::string_view(text).substr(start, end - start), {&numbers.emplace_back(), 1});
        isValid = isValid && scan.count == 1 && scan.rest.empty();
        start = end + 1;
    }
    if (!isValid || std::ranges::find(counts, numbers.size()) == counts.end())
        throw UsageError(fmt::format("{} needs {}, not \"{}\"", option, form, text));
    return numbers;
}

float requireWithin(float value, const char* option, base::Interval allowed) {
    if (allowed.contains(value)) return value;
    throw UsageError(fmt::format("{} must be from {} to {}, not {}", option, allowed.low, allowed.high, value));
}

int requireWhole(float value, const char* option, base::Interval allowed) {
    if (value != std::floor(value)) throw UsageError(fmt::format("{} needs a whole number, not {}", option, value));
    return static_cast<int>(requireWithin(value, option, allowed));
}

/// Takes the first three numbers, or two with a height of 0.
glm::vec3 toPoint(const std::vector<float>& numbers, const char* option) {
    glm::vec3 point(0.0f);
    for (int i = 0; i < std::min(3, static_cast<int>(numbers.size())); ++i)
        point[i] = requireWithin(numbers[i], option, coordinates);
    return point;
}

}  // namespace

float parseNumber(const std::string& text, const char* option, base::Interval allowed) {
    return requireWithin(parseList(text, option, "a number", {1})[0], option, allowed);
}

int parseWholeNumber(const std::string& text, const char* option, base::Interval allowed) {
    return requireWhole(parseList(text, option, "a whole number", {1})[0], option, allowed);
}

glm::vec3 parsePoint(const std::string& text, const char* option) {
    return toPoint(parseList(text, option, "X,Y,Z", {3}), option);
}

Location parseLocation(const std::string& text, const char* option, Height height) {
    const bool isId = !text.empty() && text.find(',') == std::string::npos && text.find_first_of("0123456789+-.") != 0;
    if (isId) return {.place = text};
    const std::vector<float> numbers = height == Height::Optional
                                           ? parseList(text, option, "X,Y or X,Y,Z or a place's id", {2, 3})
                                           : parseList(text, option, "X,Y,Z or a place's id", {3});
    return {.point = toPoint(numbers, option), .onTerrain = numbers.size() == 2};
}

scene::Pose parseCamera(const std::string& text) {
    const std::vector<float> numbers = parseList(text, "--camera", "X,Y,Z,YAW,PITCH", {5});
    return {toPoint(numbers, "--camera"), std::fmod(numbers[3], 360.0f),
            requireWithin(numbers[4], "--camera's PITCH", {-90.0f, 90.0f})};
}

glm::ivec2 parseSize(const std::string& text) {
    const std::vector<float> numbers = parseList(base::lowerCase(text), "--size", "WIDTHxHEIGHT", {2}, 'x');
    const base::Interval sides{1.0f, base::limits::pictureSide};
    return {requireWhole(numbers[0], "--size", sides), requireWhole(numbers[1], "--size", sides)};
}

int parseSamples(const std::string& text) {
    // Many programs spell "no antialiasing" as 0.
    if (parseList(text, "--samples", "a whole number", {1})[0] == 0.0f) return 1;
    return parseWholeNumber(text, "--samples", {1.0f, 16.0f});
}

fog::Storm parseStorm(const std::string& text) {
    const std::vector<float> numbers = parseList(text, "--storm", "PCT,SECONDS", {2, 6});
    const auto share = [&](size_t i) { return requireWithin(numbers[i], "--storm's PCT", {0.0f, 1.0f}); };
    fog::Storm storm{share(0), requireWithin(numbers[1], "--storm's SECONDS", durations)};
    // A command that was copied from the window also has the storm's start time, and each volume's strength then.
    if (numbers.size() == 6) {
        storm.startTime = numbers[2];
        storm.from = fog::Percentages{share(3), share(4), share(5)};
    }
    return storm;
}

std::string parseFogModel(const std::string& text) {
    std::string model = base::lowerCase(parseEdit("fogModel=" + text).value);
    if (fog::findModelKind(model) == nullptr) throw UsageError("--fog-model needs one of " + fog::modelNames());
    return model;
}

std::string parseGameType(const std::string& text) {
    const std::vector<std::string> words = base::wordsOf(text);
    if (words.size() != 1)
        throw UsageError(fmt::format("--game-type needs one name, such as CTF, or \"all\"; not \"{}\"", text));
    return base::equalsNoCase(words.front(), scene::allGameTypes) ? std::string(scene::allGameTypes) : words.front();
}

formats::Engine parseEngine(const std::string& text) {
    for (const formats::Engine engine : {formats::Engine::Tribes2, formats::Engine::Torque}) {
        if (base::equalsNoCase(text, optionName(engine))) return engine;
    }
    throw UsageError(fmt::format("--engine needs tribes2 or torque, not \"{}\"", text));
}

render::ViewMode parseView(const std::string& text) {
    const auto found = std::ranges::find(viewNames, text);
    if (found == viewNames.end())
        throw UsageError(fmt::format("--view needs color, fog, wire or difference, not \"{}\"", text));
    return static_cast<render::ViewMode>(found - viewNames.begin());
}

render::Rasterizer parseRasterizer(const std::string& text) {
    if (text == "gpu") return render::Rasterizer::Gpu;
    if (text == "software") return render::Rasterizer::Software;
    throw UsageError(fmt::format("--rasterizer needs gpu or software, not \"{}\"", text));
}

render::OptimizationSwitch parseWithout(const std::string& text) {
    std::vector<std::string_view> names;
    for (const render::OptimizationSwitch& each : render::optimizationSwitches) {
        if (each.name == text) return each;
        names.push_back(each.name);
    }
    throw UsageError(fmt::format("--without needs one of {}, not \"{}\"", fmt::join(names, ", "), text));
}

}  // namespace app::cli
