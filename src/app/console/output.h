// Results go to standard output and messages to standard error, neither with a control character in it.
#pragma once

#include <filesystem>
#include <glm/vec3.hpp>
#include <nlohmann/json_fwd.hpp>
#include <span>

#include "base/error.h"

namespace app {

using Json = nlohmann::ordered_json;

void report(const base::Diagnostic& diagnostic);
void report(std::span<const base::Diagnostic> diagnostics);
/// Reports a message that is about no file in particular.
void report(base::Severity severity, const std::string& message);

// These throw if the result cannot be written.
void printText(const std::string& text);
void printLine(const std::string& text);
void printJson(const Json& json);
/// Prints JSON values as indented lines, for people.
void printOutline(const Json& json);

/// Prints a line and never throws, since the window must go on whether or not anybody reads its output.
void logLine(const std::string& text);

/// Gives the shortest decimal that reads back as the same float, so that 0.1f does not print as 0.10000000149.
[[nodiscard]] Json toJson(float value);
[[nodiscard]] Json toJson(glm::vec3 value);

}  // namespace app
