#include "app/console/output.h"

#include <fmt/core.h>

#include <cmath>
#include <nlohmann/json.hpp>

#include "base/system/process.h"
#include "base/text.h"

namespace app {
namespace {

std::string oneLine(const Json& json) {
    if (json.is_string()) return json.get<std::string>();
    if (json.is_null() || json.empty()) return "none";
    if (json.is_number_float()) return fmt::format("{:.6g}", json.get<double>());
    if (!json.is_array()) return json.dump();
    std::string text;
    for (const Json& item : json) text.append(text.empty() ? "" : " ").append(oneLine(item));
    return text;
}

void printMembers(const Json& json, const std::string& indent) {
    for (const auto& member : json.items()) {
        const Json& value = member.value();
        const bool nested = !value.empty() && (value.is_object() || (value.is_array() && !value.front().is_number()));
        printLine(fmt::format("{}{}:{}{}", indent, member.key(), nested ? "" : " ", nested ? "" : oneLine(value)));
        if (nested && value.is_object()) printMembers(value, indent + "  ");
        if (!nested || value.is_object()) continue;
        for (const Json& item : value) printLine(indent + "  " + oneLine(item));
    }
}

}  // namespace

void report(const base::Diagnostic& diagnostic) {
    base::system::print(base::system::Stream::Messages, base::toText(diagnostic) + '\n');
}

void report(std::span<const base::Diagnostic> diagnostics) {
    for (const base::Diagnostic& diagnostic : diagnostics) report(diagnostic);
}

void report(base::Severity severity, const std::string& message) { report({"fogdemo", 0, severity, "", message}); }

void printText(const std::string& text) {
    if (!base::system::print(base::system::Stream::Output, text))
        throw std::runtime_error("cannot write to standard output");
}

void printLine(const std::string& text) { printText(base::printable(text) + '\n'); }

void logLine(const std::string& text) {
    base::system::print(base::system::Stream::Output, base::printable(text) + '\n');
}

void printJson(const Json& json) {
    // The output is ASCII only, which escapes the control characters above 127 as well.
    printText(json.dump(2, ' ', true, Json::error_handler_t::replace) + '\n');
}

void printOutline(const Json& json) { printMembers(json, ""); }

Json toJson(float value) {
    return std::isfinite(value) ? Json(Json::parse(fmt::format("{}", value)).get<double>()) : Json();
}

Json toJson(glm::vec3 value) { return {toJson(value.x), toJson(value.y), toJson(value.z)}; }

}  // namespace app
