// Results go to standard output and messages to standard error, neither with a control character in it.
#pragma once

#include <filesystem>
#include <glm/vec3.hpp>
#include <nlohmann/json_fwd.hpp>
#include <span>

#include "base/error.h"

namespace app {

using Json = nlohmann::ordered_json;

void tell(const base::Diagnostic& diagnostic);
void tell(std::span<const base::Diagnostic> diagnostics);
/// A message about no file in particular.
void tell(base::Severity severity, const std::string& message);

/// These throw if the result cannot be written.
void printText(const std::string& text);
void printLine(const std::string& text);
void printJson(const Json& json);
/// The same values as indented lines, for people.
void printOutline(const Json& json);

/// For the window, which goes on whether anybody reads it or not.
void logLine(const std::string& text);

/// As the shortest decimal that is that float, so that 0.1f does not print as 0.10000000149.
[[nodiscard]] Json toJson(float value);
[[nodiscard]] Json toJson(glm::vec3 value);

}  // namespace app
